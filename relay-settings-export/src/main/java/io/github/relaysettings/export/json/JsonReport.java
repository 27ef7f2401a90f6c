package io.github.relaysettings.export.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.export.note.Resources;
import io.github.relaysettings.export.note.Section;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.print.Definitions;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.UsedCoefficient;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The report as JSON. People store it, so every field is written by name here and no change to a Java type can alter
 * it unnoticed. Within a version fields may be added, to this class and to the schema, but none may change or go.
 */
public final class JsonReport {
    private static final int VERSION = 1;
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Locale locale;
    private final Fields out;
    private final Runnable progress;

    private JsonReport(Manuscript manuscript, JsonGenerator json) {
        this.locale = manuscript.locale();
        this.out = new Fields(json, locale);
        this.progress = manuscript.progress();
    }

    public static String schema() {
        return Resources.text(JsonReport.class, "report-" + VERSION + ".schema.json");
    }

    public static void write(Manuscript manuscript, OutputStream stream) throws IOException {
        // Brackets stay open after a failure, so that a cut-off report never reads as a whole one.
        try (JsonGenerator json =
                FACTORY.createGenerator(stream).disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)) {
            var lines = new DefaultIndenter(" ", "\n");
            var separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            json.writeStartObject();
            json.writeStringField("format", "relay-settings-report");
            json.writeNumberField("version", VERSION);
            new JsonReport(manuscript, json).report(manuscript);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void report(Manuscript manuscript) throws IOException {
        out.string("libraryVersion", Resources.VERSION);
        out.string("language", manuscript.language());
        out.string("title", manuscript.title());
        out.constant("verdict", manuscript.verdict());
        out.objects("calculations", manuscript.roots(), this::calculation);
    }

    private void calculation(Section section) throws IOException {
        Calculation calculation = section.calculation();
        out.string("id", calculation.id());
        out.string("subject", calculation.subject());
        out.text("title", calculation.title());
        out.text("source", calculation.source());
        out.constant("verdict", section.verdict());
        out.objects("inputs", calculation.inputs(), this::keyed);
        out.objects("givens", calculation.givens(), out::keyAndText);
        out.objects("coefficients", calculation.coefficients(), this::coefficient);
        List<Figure> figures = calculation.steps().stream()
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .toList();
        out.objects("intermediates", intermediates(calculation, figures), this::keyed);
        out.objects("figures", figures, this::figure);
        out.objects("settings", calculation.settings(), this::setting);
        out.objects("checks", calculation.checks(), this::check);
        out.objects("notes", calculation.notes(), out::keyAndText);
        out.objects("cards", calculation.cards(), this::card);
        out.objects("plots", calculation.plots(), this::plot);
        progress.run();
        out.objects("parts", section.parts(), this::calculation);
    }

    private static List<Variable> intermediates(Calculation calculation, List<Figure> figures) {
        var definitions = new Definitions();
        var found = new LinkedHashSet<Variable>();
        Consumer<Formula> collect = formula -> found.addAll(definitions.newIn(formula));
        for (Step step : calculation.steps()) {
            if (step instanceof Figure figure) {
                figure.variable().definition().ifPresent(collect);
            } else if (step instanceof Setting<?> setting) {
                setting.conditions().forEach(condition -> condition.formula().ifPresent(collect));
            } else if (step instanceof Check check) {
                check.comparison().ifPresent(comparison -> {
                    comparison.actual().definition().ifPresent(collect);
                    collect.accept(comparison.required());
                });
            }
        }
        figures.forEach(figure -> found.remove(figure.variable()));
        return List.copyOf(found);
    }

    private void keyed(Variable variable) throws IOException {
        out.string("key", variable.symbol().name().key());
        variable(variable);
    }

    private void variable(Variable variable) throws IOException {
        out.text("name", variable.symbol().name());
        out.string("symbol", variable.symbol().text(locale));
        out.formula(variable.definition());
        out.amount("amount", variable.amount());
    }

    private void coefficient(UsedCoefficient coefficient) throws IOException {
        out.string("id", coefficient.id());
        variable(coefficient.variable());
        out.range("band", Optional.of(coefficient.band()));
        out.flag("overridden", coefficient.overridden());
    }

    private void figure(Figure figure) throws IOException {
        out.string("id", figure.id());
        variable(figure.variable());
        out.text("source", figure.source());
    }

    private void setting(Setting<?> setting) throws IOException {
        out.string("id", setting.id());
        variable(setting.variable());
        out.constant("verdict", setting.verdict());
        out.flag("acceptedByEngineer", setting.accepted());
        out.amount(
                "calculated",
                new Amount(setting.calculated().inBaseUnit(), setting.key().unit()));
        out.range("range", setting.range());
        out.ifPresent(
                setting.key().iec61850(),
                name -> out.object("iec61850", name.split("\\.", 2), parts -> {
                    out.string("logicalNode", parts[0]);
                    out.string("dataObject", parts[1]);
                }));
        out.objects("conditions", setting.conditions(), condition -> condition(setting, condition));
    }

    private void condition(Setting<?> setting, Condition condition) throws IOException {
        out.message("reason", condition.reason());
        out.constant("relation", condition.relation());
        out.formula(condition.formula());
        out.amount(
                "amount",
                condition
                        .formula()
                        .map(formula ->
                                new Amount(formula.value(), setting.key().unit())));
        out.range("range", condition.range());
        out.flag("governing", condition.equals(setting.governing()));
        out.constant("verdict", condition.verdict());
        out.text("source", condition.source());
        out.message("remark", condition.remark());
    }

    private void check(Check check) throws IOException {
        out.string("id", check.id());
        out.string("subject", check.subject());
        out.text("title", check.title());
        out.constant("verdict", check.verdict());
        out.ifPresent(
                check.comparison(),
                present -> out.object("comparison", present, comparison -> {
                    out.object("actual", comparison.actual(), this::keyed);
                    out.constant("relation", comparison.relation());
                    out.object("required", comparison.required(), required -> {
                        out.formula(Optional.of(required));
                        out.amount("amount", new Amount(required.value(), check.unit()));
                    });
                    out.amount("margin", new Amount(check.unit().toBase(check.margin()), check.unit()));
                }));
        out.text("source", check.source());
        out.message("remark", check.remark());
    }

    private void card(SettingCard card) throws IOException {
        out.message("title", card.title());
        out.text("source", card.source());
        out.objects("rows", card.rows(), row -> {
            out.message("section", row.section());
            out.message("name", row.name());
            out.ifPresent(row.settingId(), id -> out.string("settingId", id));
            out.amount("amount", row.value());
            out.message("option", row.option());
            out.amount("primary", row.primary());
            out.amount("secondary", row.secondary());
            out.range("range", row.range());
            out.message("choices", row.choices());
        });
    }

    private void plot(Plot plot) throws IOException {
        out.string("id", plot.id());
        out.text("title", plot.title());
        out.constant("scale", plot.scale());
        out.object("x", plot.x(), this::axis);
        out.object("y", plot.y(), this::axis);
        out.objects("series", plot.series(), series -> {
            out.message("label", series.label());
            out.constant("shape", series.shape());
            out.points(series.points());
        });
    }

    private void axis(Plot.Axis axis) throws IOException {
        out.text("title", axis.title());
        out.unit("unit", axis.unit());
    }
}
