package io.github.relaysettings.examples;

import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Many results on one screen: a line for each, then the checks that fail. */
final class Overview {
    private static final int SETTINGS_SHOWN = 4;

    /** Settings that are the same in every relay, and say nothing about this one. */
    private static final Pattern ROUTINE =
            Pattern.compile(".*(reset-|second-harmonic|instantaneous-delay$|high-set-delay|noise).*");

    private Overview() {}

    static String of(List<Settings> results) {
        var lines = new StringJoiner("\n");
        for (Settings result : results) {
            Calculation calculation = result.calculation();
            String values = result.settings().stream()
                    .filter(setting -> !ROUTINE.matcher(setting.id()).matches())
                    .limit(SETTINGS_SHOWN)
                    .map(setting -> setting.key().symbol() + " " + setting.amount())
                    .collect(Collectors.joining(", "));
            lines.add(String.format(
                    Locale.ROOT,
                    "%-11s  %-28s  %-13s  %s",
                    calculation.subject(),
                    calculation.id().replace("mir.", ""),
                    calculation.verdict(),
                    values));
        }
        lines.add("");
        results.forEach(result -> result.failures()
                .forEach(check -> lines.add("FAILED  " + check.subject() + ": " + check.title() + figures(check))));
        return lines.toString();
    }

    private static String figures(Check check) {
        return check.comparison()
                .map(found -> ": " + found.actual() + ", required "
                        + new Amount(found.required().value(), check.unit()))
                .orElse("");
    }
}
