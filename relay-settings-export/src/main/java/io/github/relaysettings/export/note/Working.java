package io.github.relaysettings.export.note;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.print.Definitions;
import io.github.relaysettings.internal.print.Figures;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The steps of one calculation as a methodology tabulates them: condition, formula, substitution, accepted value. */
final class Working {
    private final Manuscript manuscript;
    private final Locale locale;
    private final Wording wording;
    private final Definitions definitions = new Definitions();
    private final String method;
    private final Table table;

    private Working(Manuscript manuscript, Message method) {
        this.method = method.text(manuscript.locale());
        this.manuscript = manuscript;
        this.locale = manuscript.locale();
        this.wording = manuscript.wording();
        this.table = new Table(
                new Table.Column(manuscript.say("column.condition"), 29),
                new Table.Column(manuscript.say("column.formula"), 54),
                new Table.Column(manuscript.say("column.result"), 17));
    }

    static Table of(Manuscript manuscript, Calculation calculation) {
        var working = new Working(manuscript, calculation.source());
        int number = 0;
        for (Step step : calculation.steps()) {
            String label = ++number + ". ";
            if (step instanceof Setting<?> setting) {
                working.setting(label, setting);
            } else if (step instanceof Check check) {
                working.check(label, check);
            } else if (step instanceof Figure figure) {
                working.figure(label, figure);
            }
        }
        return working.table;
    }

    static Phrase verdict(Wording wording, Verdict verdict) {
        return new Phrase.Words(wording.verdict(verdict), Tone.of(verdict));
    }

    /** The figures of a check with its margin, and its remark. */
    static List<Phrase> outcome(Manuscript manuscript, Check check) {
        Wording wording = manuscript.wording();
        var outcome = new ArrayList<Phrase>();
        check.comparison().ifPresent(comparison -> {
            outcome.add(new Phrase.Notated(comparison.actual().symbol()));
            outcome.add(Phrase.plain(
                    " = " + wording.figures(comparison) + "; " + manuscript.say("margin", wording.margin(check))));
        });
        check.remark().ifPresent(remark -> line(outcome, Phrase.plain(remark.text(manuscript.locale()))));
        return outcome;
    }

    private void figure(String label, Figure figure) {
        Variable variable = figure.variable();
        List<Variable> needed = neededBy(variable);
        Phrase title = Phrase.strong(label + name(variable));
        if (needed.isEmpty()) {
            define(List.of(title, citation(figure.source())), variable, Tone.STRONG);
        } else {
            band(List.of(title), figure.source());
            needed.forEach(this::define);
            define(Table.text(name(variable)), variable, Tone.STRONG);
        }
    }

    private void setting(String label, Setting<?> setting) {
        Symbol symbol = setting.key().symbol();
        Message source = setting.governing().source();
        band(List.of(Phrase.strong(label + symbol.name().text(locale) + " "), new Phrase.Notated(symbol)), source);
        setting.conditions().forEach(condition -> condition(setting, condition, source));
        var value = new ArrayList<Phrase>(
                List.of(new Phrase.Notated(symbol), Phrase.strong(" = " + Figures.exact(setting.amount(), locale))));
        if (setting.accepted()) {
            var own =
                    new Amount(setting.calculated().inBaseUnit(), setting.key().unit());
            value.add(Phrase.muted(" (" + manuscript.say("calculated", Figures.exact(own, locale)) + ")"));
        }
        table.add(
                Table.Kind.RESULT,
                List.of(
                        List.of(Phrase.strong(manuscript.say(setting.accepted() ? "engineer" : "accepted"))),
                        value,
                        List.of(verdict(wording, setting.verdict()))));
    }

    private void condition(Setting<?> setting, Condition condition, Message cited) {
        var reason = new ArrayList<>(Table.text(condition.reason().text(locale)));

        var working = new ArrayList<Phrase>();
        var result = new ArrayList<Phrase>();
        condition.formula().ifPresent(formula -> {
            definitions.newIn(formula).forEach(this::define);
            String sign = Wording.sign(condition.relation());
            Symbol symbol = setting.key().symbol();
            String value = new Amount(formula.value(), setting.key().unit()).text(locale);
            working.addAll(
                    formula instanceof Constant
                            ? stated(symbol, sign, value)
                            : List.of(new Phrase.Equation(symbol, sign, formula)));
            result.add(Phrase.plain(sign.equals("=") ? value : sign + " " + value));
        });
        condition
                .range()
                .ifPresent(range -> line(
                        working,
                        Phrase.plain(
                                condition.relation() == Relation.WITHIN
                                        ? range.text(locale)
                                        : manuscript.say("coefficient.band", range))));
        if (!condition.source().equals(cited)) {
            (condition.range().isPresent() ? working : reason).add(citation(condition.source()));
        }
        if (condition.equals(setting.governing())) {
            line(result, Phrase.muted(manuscript.say("governs")));
        }
        if (condition.verdict() != Verdict.PASSED) {
            line(result, verdict(wording, condition.verdict()));
        }
        condition.remark().ifPresent(remark -> line(working, Phrase.plain(remark.text(locale))));
        table.add(List.of(reason, working, result));
    }

    private void check(String label, Check check) {
        band(List.of(Phrase.strong(label + check.title().text(locale))), check.source());
        check.comparison().ifPresent(comparison -> {
            Variable actual = comparison.actual();
            if (actual.definition().isPresent()) {
                neededBy(actual).forEach(this::define);
                define(actual);
            }
            definitions.newIn(comparison.required()).forEach(this::define);
            if (!(comparison.required() instanceof Constant)) {
                String sign = Wording.sign(comparison.relation());
                table.add(List.of(
                        Table.text(manuscript.say("column.required")),
                        List.of(new Phrase.Equation(actual.symbol(), sign, comparison.required())),
                        Table.text(sign + " " + new Amount(comparison.required().value(), check.unit()).text(locale))));
            }
        });
        table.add(
                Table.Kind.RESULT,
                List.of(
                        List.of(Phrase.strong(manuscript.say("outcome"))),
                        outcome(manuscript, check),
                        List.of(verdict(wording, check.verdict()))));
    }

    /** What must be worked out before the subject of a step, which is shown even if an earlier step has shown it. */
    private List<Variable> neededBy(Variable variable) {
        return definitions.newIn(variable).stream()
                .filter(needed -> !needed.equals(variable))
                .toList();
    }

    private void define(Variable variable) {
        define(List.of(Phrase.muted(name(variable))), variable, Tone.PLAIN);
    }

    private void define(List<Phrase> name, Variable variable, Tone tone) {
        String value = variable.amount().text(locale);
        List<Phrase> working = variable.definition()
                .filter(formula -> !(formula instanceof Constant))
                .<List<Phrase>>map(formula -> List.of(new Phrase.Equation(variable.symbol(), "=", formula)))
                .orElseGet(() -> stated(variable.symbol(), "=", value));
        table.add(List.of(name, working, List.of(new Phrase.Words(value, tone))));
    }

    private void band(List<Phrase> title, Message source) {
        var phrases = new ArrayList<>(title);
        phrases.add(citation(source));
        table.add(Table.Kind.BAND, List.of(phrases));
    }

    /** Without the document's designation where the section has just named it as the method. */
    private Phrase citation(Message source) {
        String[] cited = source.text(locale).split(", ", 2);
        return cited.length == 2 && method.startsWith(cited[0])
                ? Phrase.citation(cited[1])
                : Phrase.citation(source.text(locale));
    }

    private String name(Variable variable) {
        return variable.symbol().name().text(locale);
    }

    private static List<Phrase> stated(Symbol symbol, String sign, String value) {
        return List.of(new Phrase.Notated(symbol), Phrase.plain(" " + sign + " " + value));
    }

    private static void line(List<Phrase> cell, Phrase phrase) {
        if (!cell.isEmpty()) {
            cell.add(Phrase.NEW_LINE);
        }
        cell.add(phrase);
    }
}
