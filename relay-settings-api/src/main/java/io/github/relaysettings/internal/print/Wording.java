package io.github.relaysettings.internal.print;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The sentences that every output format shares, in one language. */
public final class Wording {
    public static final Catalog TEXTS = new Catalog("note", "Wording", file -> Wording.class.getResourceAsStream(file));

    private final Locale locale;

    public Wording(Locale locale) {
        this.locale = locale;
    }

    public String say(String key, Object... arguments) {
        return TEXTS.message(key, arguments).text(locale);
    }

    /** The equipment and what was calculated for it. */
    public String heading(Calculation calculation) {
        String title = calculation.title().text(locale);
        return calculation.subject().isEmpty() ? title : Languages.printable(calculation.subject()) + " — " + title;
    }

    public String verdict(Verdict verdict) {
        return say("verdict." + verdict.name().toLowerCase(Locale.ROOT));
    }

    /** The sign that a condition asks for. */
    public static String sign(Relation relation) {
        return switch (relation) {
            case AT_LEAST -> "≥";
            case AT_MOST -> "≤";
            default -> "=";
        };
    }

    public String range(Range range) {
        String limits = limits(range);
        return range.step()
                .map(step -> say("range.step", limits, Figures.exact(step, locale)))
                .orElse(limits);
    }

    /** A range without its step. */
    public String limits(Range range) {
        String min = Figures.exact(range.min(), locale);
        if (range.max().isEmpty()) {
            return say("range.open", min);
        }
        Amount max = range.max().get();
        if (max.equals(range.min())) {
            return min;
        }
        boolean oneUnit = max.unit().equals(range.min().unit());
        String from = oneUnit ? Numeral.exact(range.min().value()).text(locale) : min;
        return from + (range.min().value() < 0 ? "…" : "–") + Figures.exact(max, locale);
    }

    /** What a check found, as a true statement: {@code Ks = 1.218 < 1.5}. Empty if it has no figures. */
    public String finding(Check check) {
        return check.comparison()
                .map(comparison -> comparison.actual().symbol().text(locale) + " = " + figures(comparison))
                .orElse("");
    }

    /** The two figures of a check with the sign that truly stands between them. */
    public String figures(Check.Comparison comparison) {
        Amount actual = comparison.actual().amount();
        var required = new Amount(comparison.required().value(), actual.unit());
        int digits = Figures.digitsToTellApart(actual.value(), required.value());
        String sign = switch (comparison.relation()) {
            case AT_LEAST -> Decimals.atLeast(actual.inBaseUnit(), required.inBaseUnit()) ? "≥" : "<";
            case AT_MOST -> Decimals.atMost(actual.inBaseUnit(), required.inBaseUnit()) ? "≤" : ">";
            default -> Decimals.same(actual.inBaseUnit(), required.inBaseUnit()) ? "=" : "≠";
        };
        return Figures.text(actual, digits, locale) + " " + sign + " " + Figures.text(required, digits, locale);
    }

    /** The margin of a check that has figures, to four digits. */
    public String margin(Check check) {
        double rounded =
                BigDecimal.valueOf(check.margin()).round(new MathContext(4)).doubleValue();
        return Numeral.of(rounded).text(locale) + Figures.unitSuffix(check.unit(), locale);
    }

    /** The band of a coefficient and whether the user set it; empty when there is nothing to say. */
    public String about(UsedCoefficient coefficient) {
        var about = new StringJoiner("; ");
        if (coefficient.overridden()) {
            about.add(say("coefficient.overridden"));
        }
        Range band = coefficient.band();
        boolean single = band.max().equals(Optional.of(band.min()));
        if (coefficient.overridden() || (!single && band.max().isPresent())) {
            about.add(say("coefficient.band", band));
        }
        return about.toString();
    }

    /** One sentence on the whole: whether it passed, and how many checks need attention. */
    public String conclusion(Calculation calculation) {
        return conclusion(calculation.andParts().stream().flatMap(part -> part.checks().stream()));
    }

    public String conclusion(Stream<Check> checks) {
        var counts = new int[Verdict.values().length];
        checks.forEach(check -> counts[index(check.verdict())]++);
        var tally = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (Verdict verdict : List.of(Verdict.FAILED, Verdict.WARNING, Verdict.NOT_EVALUATED)) {
            if (counts[index(verdict)] > 0) {
                tally.add(say("count." + verdict.name().toLowerCase(Locale.ROOT), counts[index(verdict)]));
            }
        }
        return say(counts[index(Verdict.FAILED)] > 0 ? "conclusion.failed" : "conclusion.passed") + tally;
    }

    private static int index(Verdict verdict) {
        return Arrays.asList(Verdict.values()).indexOf(verdict);
    }
}
