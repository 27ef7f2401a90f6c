package io.github.relaysettings.internal.print;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** The calculation note as plain text: reason, formula, substitution, result and source for every figure. */
public final class Explanation {
    private static final String BODY = "   ";
    private static final String WORKING = "      ";

    private final Locale locale;
    private final Wording wording;
    private final Definitions definitions = new Definitions();
    private final List<String> lines = new ArrayList<>();

    private Explanation(Locale locale) {
        this.locale = Problems.given("explain", "locale", locale);
        this.wording = new Wording(locale);
    }

    public static String of(Calculation whole, Locale locale) {
        var parts = new StringJoiner("\n\n");
        for (Calculation part : whole.andParts()) {
            var note = new Explanation(locale);
            note.calculation(part);
            parts.add(String.join("\n", note.lines));
        }
        return parts + "\n\n" + new Wording(locale).conclusion(whole);
    }

    public static String of(Setting<?> setting, Locale locale) {
        var note = new Explanation(locale);
        note.setting("", setting);
        return String.join("\n", note.lines);
    }

    private void calculation(Calculation calculation) {
        lines.add(wording.heading(calculation));
        lines.add(wording.say("method", calculation.source()));
        inputs(calculation);
        coefficients(calculation);
        int number = 0;
        for (Step step : calculation.steps()) {
            String label = ++number + ". ";
            lines.add("");
            if (step instanceof Setting<?> setting) {
                setting(label, setting);
            } else if (step instanceof Check check) {
                check(label, check);
            } else if (step instanceof Figure figure) {
                figure(label, figure);
            }
        }
        section(
                "notes",
                calculation.notes().stream()
                        .map(note -> BODY + "– " + note.text(locale))
                        .toList());
    }

    private void inputs(Calculation calculation) {
        var table = new TextTable();
        calculation
                .inputs()
                .forEach(
                        input -> table.row(valueOf(input), input.symbol().name().text(locale)));
        calculation.givens().forEach(given -> table.row(given.text(locale)));
        section("inputs", table.lines(BODY));
    }

    private void coefficients(Calculation calculation) {
        var table = new TextTable();
        for (UsedCoefficient coefficient : calculation.coefficients()) {
            String about = wording.about(coefficient);
            Variable variable = coefficient.variable();
            table.row(
                    valueOf(variable),
                    variable.symbol().name().text(locale) + (about.isEmpty() ? "" : " (" + about + ")"));
        }
        section("coefficients", table.lines(BODY));
    }

    private void section(String title, List<String> body) {
        if (!body.isEmpty()) {
            lines.add("");
            lines.add(wording.say(title));
            lines.addAll(body);
        }
    }

    private void figure(String label, Figure figure) {
        lines.add(label + figure.variable().symbol().name().text(locale) + cited(figure.source()));
        workOut(figure.variable());
    }

    private void setting(String label, Setting<?> setting) {
        Symbol symbol = setting.key().symbol();
        lines.add(label + symbol.name().text(locale) + " " + symbol.text(locale));
        setting.conditions().forEach(condition -> condition(setting, condition));
        lines.add(BODY + wording.say("governing", setting.governing().reason()));
        String value = symbol.text(locale) + " = " + Figures.exact(setting.amount(), locale);
        lines.add(BODY
                + (setting.accepted()
                        ? wording.say(
                                "accepted.engineer",
                                value,
                                new Amount(
                                        setting.calculated().inBaseUnit(),
                                        setting.key().unit()))
                        : wording.say("accepted", value)));
    }

    private void condition(Setting<?> setting, Condition condition) {
        String range =
                condition.range().map(limits -> ": " + limits.text(locale)).orElse("");
        lines.add(BODY + "– " + condition.reason().text(locale) + range + cited(condition.source()));
        condition.formula().ifPresent(formula -> {
            defineWhatIsNewIn(formula);
            lines.add(WORKING + setting.key().symbol().text(locale) + " " + Wording.sign(condition.relation()) + " "
                    + working(formula, setting.key().unit()));
        });
        if (condition.verdict() != Verdict.PASSED) {
            lines.add(WORKING + wording.verdict(condition.verdict()) + remark(condition.remark()));
        }
    }

    private void check(String label, Check check) {
        lines.add(label + check.title().text(locale) + cited(check.source()));
        String outcome = wording.verdict(check.verdict());
        if (check.comparison().isPresent()) {
            Check.Comparison comparison = check.comparison().get();
            if (comparison.actual().definition().isPresent()) {
                workOut(comparison.actual());
            }
            defineWhatIsNewIn(comparison.required());
            if (comparison.required() instanceof Operation) {
                lines.add(WORKING + comparison.actual().symbol().text(locale) + " "
                        + Wording.sign(comparison.relation()) + " " + working(comparison.required(), check.unit()));
            }
            outcome = wording.say("outcome", wording.finding(check), wording.margin(check), outcome);
        }
        lines.add(BODY + outcome + remark(check.remark()));
    }

    /** Works out the subject of a step, even if an earlier step has done so in passing. */
    private void workOut(Variable variable) {
        List<Variable> fresh = definitions.newIn(variable);
        fresh.stream().filter(needed -> !needed.equals(variable)).forEach(this::define);
        lines.add(WORKING + equation(variable));
    }

    private void defineWhatIsNewIn(Formula formula) {
        definitions.newIn(formula).forEach(this::define);
    }

    private void define(Variable variable) {
        lines.add(
                WORKING + equation(variable) + "  — " + variable.symbol().name().text(locale));
    }

    private String equation(Variable variable) {
        return variable.definition()
                .map(formula -> variable.symbol().text(locale) + " = " + working(formula, variable.unit()))
                .orElseGet(() -> valueOf(variable));
    }

    /** Formula = substitution = result, without a member that would only repeat its neighbour. */
    private String working(Formula formula, Unit<?> unit) {
        String result = new Amount(formula.value(), unit).text(locale);
        if (formula instanceof Constant) {
            return result;
        }
        String symbolic = formula.symbolic(locale);
        String substituted = formula.substituted(locale);
        boolean repeats = formula instanceof Variable || substituted.equals(symbolic);
        return symbolic + " = " + (repeats ? "" : substituted + " = ") + result;
    }

    private String valueOf(Variable variable) {
        return Figures.argument(variable, locale);
    }

    private String cited(Message source) {
        return " [" + source.text(locale) + "]";
    }

    private String remark(Optional<Message> remark) {
        return remark.map(text -> ". " + text.text(locale)).orElse("");
    }
}
