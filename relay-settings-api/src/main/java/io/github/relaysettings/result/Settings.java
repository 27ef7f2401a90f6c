package io.github.relaysettings.result;

import io.github.relaysettings.internal.print.Explanation;
import io.github.relaysettings.internal.print.Summary;
import java.util.List;
import java.util.Locale;

/** The result of a calculator: typed accessors of its own, and the whole proof in a form common to all. */
public interface Settings {
    /** The whole working: inputs, steps, notes, cards, plots and parts. */
    Calculation calculation();

    /** Every setting in the order of working, those of the parts included. */
    default List<Setting<?>> settings() {
        return calculation().andParts().stream()
                .flatMap(part -> part.settings().stream())
                .toList();
    }

    /** Every check, those of the parts included, with one for each condition that a setting does not meet. */
    default List<Check> checks() {
        return calculation().andParts().stream()
                .flatMap(part -> part.checks().stream())
                .toList();
    }

    /** The checks that failed. */
    default List<Check> failures() {
        return checks().stream()
                .filter(check -> check.verdict() == Verdict.FAILED)
                .toList();
    }

    /** The checks that ended in a warning. */
    default List<Check> warnings() {
        return checks().stream()
                .filter(check -> check.verdict() == Verdict.WARNING)
                .toList();
    }

    /** The checks that lack data. They do not count against {@link #passed()}, so look at them. */
    default List<Check> notEvaluated() {
        return checks().stream()
                .filter(check -> check.verdict() == Verdict.NOT_EVALUATED)
                .toList();
    }

    /** Whether no check failed. */
    default boolean passed() {
        return calculation().verdict() != Verdict.FAILED;
    }

    /** The setting cards, those of the parts included. */
    default List<SettingCard> cards() {
        return calculation().andParts().stream()
                .flatMap(part -> part.cards().stream())
                .toList();
    }

    /** The calculation note as plain text, in Russian for a Russian locale and otherwise in English. */
    default String explain(Locale locale) {
        return Explanation.of(calculation(), locale);
    }

    /** A short table of the settings, what governed each, and the checks. {@code toString()} is shorter still. */
    default String summary(Locale locale) {
        return Summary.of(calculation(), locale);
    }
}
