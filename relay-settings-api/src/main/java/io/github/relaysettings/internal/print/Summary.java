package io.github.relaysettings.internal.print;

import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Step;
import java.util.ArrayList;
import java.util.Locale;
import java.util.StringJoiner;

/** The short tables of a result: the settings, then the checks. */
public final class Summary {
    private static final String INDENT = "  ";

    private final Locale locale;
    private final Wording wording;
    private final boolean withReasons;

    private Summary(Locale locale, boolean withReasons) {
        this.locale = Problems.given("summary", "locale", locale);
        this.wording = new Wording(locale);
        this.withReasons = withReasons;
    }

    /** With each setting's symbol and governing condition, and each check's advice. */
    public static String of(Calculation whole, Locale locale) {
        return new Summary(locale, true).tables(whole);
    }

    /** Names and figures alone, so that one calculator's result fits the 1,000 characters that JShell shows. */
    public static String brief(Calculation whole) {
        return new Summary(Locale.ROOT, false).tables(whole);
    }

    public static String of(Setting<?> setting, Locale locale) {
        Symbol symbol = setting.key().symbol();
        return symbol.name().text(locale) + " " + symbol.text(locale) + " = " + Figures.exact(setting.amount(), locale)
                + " (" + new Summary(locale, true).origin(setting) + ")";
    }

    public static String of(Check check, Locale locale) {
        var wording = new Wording(locale);
        String finding = wording.finding(check);
        return Languages.printable(check.subject()) + " — " + check.title().text(locale) + ": "
                + (finding.isEmpty() ? "" : finding + ", ")
                + wording.verdict(check.verdict())
                + check.remark().map(remark -> ". " + remark.text(locale)).orElse("");
    }

    private String tables(Calculation whole) {
        var blocks = new StringJoiner("\n\n");
        for (Calculation part : whole.andParts()) {
            var lines = new ArrayList<String>();
            lines.add(wording.heading(part));
            lines.addAll(values(part).lines(INDENT));
            lines.addAll(checks(part).lines(INDENT));
            blocks.add(String.join("\n", lines));
        }
        return blocks + (whole.parts().isEmpty() ? "\n" : "\n\n") + wording.conclusion(whole);
    }

    private TextTable values(Calculation calculation) {
        var table = new TextTable();
        for (Step step : calculation.steps()) {
            if (step instanceof Setting<?> setting) {
                value(table, setting.key().symbol(), Figures.exact(setting.amount(), locale), origin(setting));
            } else if (step instanceof Figure figure) {
                value(
                        table,
                        figure.variable().symbol(),
                        figure.variable().amount().text(locale),
                        "");
            }
        }
        return table;
    }

    private void value(TextTable table, Symbol symbol, String value, String origin) {
        if (withReasons) {
            table.row(symbol.name().text(locale), symbol.text(locale), value, origin);
        } else {
            table.row(symbol.name().text(locale), value);
        }
    }

    private TextTable checks(Calculation calculation) {
        var table = new TextTable();
        for (Check check : calculation.checks()) {
            String finding = withReasons
                    ? wording.finding(check)
                    : check.comparison().map(wording::figures).orElse("");
            table.row(
                    wording.verdict(check.verdict()),
                    check.title().text(locale) + (finding.isEmpty() ? "" : ": " + finding));
            if (withReasons) {
                check.remark().ifPresent(remark -> table.row("", remark.text(locale)));
            }
        }
        return table;
    }

    private String origin(Setting<?> setting) {
        return setting.accepted()
                ? wording.say("engineer")
                : setting.governing().reason().text(locale);
    }
}
