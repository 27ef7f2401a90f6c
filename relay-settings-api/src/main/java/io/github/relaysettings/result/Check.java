package io.github.relaysettings.result;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.print.Summary;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.text.Message;
import java.util.Locale;
import java.util.Optional;

/**
 * A requirement held against the result (проверка): a sensitivity, a margin, or a condition that a setting misses.
 *
 * @param id stable across releases
 * @param subject the name of the equipment, relay or line end that it was made for
 * @param title what is checked
 * @param comparison the figures; empty when data is absent, or when the check is a yes or no
 * @param verdict how it came out
 * @param source the table or formula that requires it
 * @param remark the absent data, or what the source advises next
 */
public record Check(
        String id,
        String subject,
        Message title,
        Optional<Comparison> comparison,
        Verdict verdict,
        Message source,
        Optional<Message> remark)
        implements Step {

    /**
     * The figures of a check.
     *
     * @param actual what was found, with its formula
     * @param relation at least, at most or equal
     * @param required what it is held against, in the same unit
     */
    public record Comparison(Variable actual, Relation relation, Formula required) {}

    /**
     * What was found, in {@link #unit()}.
     *
     * @throws IllegalStateException if the check has no {@link #comparison()}
     */
    public double actual() {
        return figures().actual().amount().value();
    }

    /**
     * What is required, in {@link #unit()}.
     *
     * @throws IllegalStateException if the check has no {@link #comparison()}
     */
    public double required() {
        return unit().fromBase(figures().required().value());
    }

    /**
     * How far the actual value lies on the good side of the required one, in {@link #unit()}; negative when it misses.
     *
     * @throws IllegalStateException if the check has no {@link #comparison()}
     */
    public double margin() {
        double excess =
                Decimals.same(figures().actual().value(), figures().required().value()) ? 0 : actual() - required();
        return switch (figures().relation()) {
            case AT_LEAST -> excess;
            case AT_MOST -> 0.0 - excess;
            default -> 0.0 - Math.abs(excess);
        };
    }

    /**
     * The unit of the figures.
     *
     * @throws IllegalStateException if the check has no {@link #comparison()}
     */
    public Unit<?> unit() {
        return figures().actual().unit();
    }

    private Comparison figures() {
        return comparison.orElseThrow(() -> new IllegalStateException("This check has no figures. " + this));
    }

    @Override
    public String toString() {
        return Summary.of(this, Locale.ROOT);
    }
}
