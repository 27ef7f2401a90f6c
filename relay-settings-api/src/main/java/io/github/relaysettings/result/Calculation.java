package io.github.relaysettings.result;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Misses;
import io.github.relaysettings.internal.Trace;
import io.github.relaysettings.internal.print.Summary;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole working of one calculator on one piece of equipment, in a form that needs no knowledge of the calculator.
 * A result made of several, such as a line with its ends, has them as {@link #parts()}. Every other list here is this
 * calculation's own.
 */
public final class Calculation {
    private final Trace trace;

    /**
     * For the library's calculators: an argument of a hidden type keeps everyone else out.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc honours @hidden on a constructor.
    public Calculation(Trace trace) {
        this.trace = trace;
    }

    /** The calculator's stable id, such as {@code mir.transformer-differential}. */
    public String id() {
        return trace.id();
    }

    /** What was calculated. */
    public Message title() {
        return trace.title();
    }

    /** The name of the equipment, exactly as the user gave it. */
    public String subject() {
        return trace.subject();
    }

    /** The methodology and its tables. */
    public Message source() {
        return trace.source();
    }

    /** The figures that went in. */
    public List<Variable> inputs() {
        return trace.inputs().stream().distinct().toList();
    }

    /** What went in that is not a figure: instrument transformers, options. */
    public List<Message> givens() {
        return trace.givens();
    }

    /** The coefficients that were used. */
    public List<UsedCoefficient> coefficients() {
        return trace.coefficients();
    }

    /** Figures, settings and checks in the order of working. */
    public List<Step> steps() {
        return trace.steps();
    }

    /** Assumptions, decisions, and departures from the printed source. */
    public List<Message> notes() {
        return trace.notes();
    }

    /** The calculations that this one is made of. */
    public List<Calculation> parts() {
        return trace.parts();
    }

    /** This calculation, then each part followed by its own parts. */
    public List<Calculation> andParts() {
        var all = new ArrayList<Calculation>();
        all.add(this);
        parts().forEach(part -> all.addAll(part.andParts()));
        return Collections.unmodifiableList(all);
    }

    /** The setting cards. */
    public List<SettingCard> cards() {
        return List.copyOf(trace.cards().get());
    }

    /** The data of the charts. */
    public List<Plot> plots() {
        return List.copyOf(trace.plots().get());
    }

    /** The settings among the steps. */
    public List<Setting<?>> settings() {
        var settings = new ArrayList<Setting<?>>();
        for (Step step : steps()) {
            if (step instanceof Setting<?> setting) {
                settings.add(setting);
            }
        }
        return Collections.unmodifiableList(settings);
    }

    /** The checks among the steps, with one for each condition that a setting does not meet. */
    public List<Check> checks() {
        var checks = new ArrayList<Check>();
        for (Step step : steps()) {
            if (step instanceof Check check) {
                checks.add(check);
            } else if (step instanceof Setting<?> setting) {
                checks.addAll(Misses.of(setting, subject()));
            }
        }
        return Collections.unmodifiableList(checks);
    }

    /** The worst verdict here and in the parts. */
    public Verdict verdict() {
        Verdict worst = Verdict.PASSED;
        for (Step step : steps()) {
            if (step instanceof Check check) {
                worst = worse(worst, check.verdict());
            } else if (step instanceof Setting<?> setting) {
                worst = worse(worst, setting.verdict());
            }
        }
        for (Calculation part : parts()) {
            worst = worse(worst, part.verdict());
        }
        return worst;
    }

    private static Verdict worse(Verdict one, Verdict other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    private List<Object> content() {
        return List.of(
                id(), title(), subject(), source(), inputs(), givens(), coefficients(), steps(), notes(), parts());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Calculation that
                        && content().equals(that.content())
                        && cards().equals(that.cards())
                        && plots().equals(that.plots()));
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    /** A short English table, the same under any default locale. */
    @Override
    public String toString() {
        return Summary.brief(this);
    }
}
