package io.github.relaysettings.export.note;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.print.Figures;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables that hold no formula: input data, coefficients and setting cards. */
final class DataTables {
    private final Manuscript manuscript;
    private final Locale locale;

    DataTables(Manuscript manuscript) {
        this.manuscript = manuscript;
        this.locale = manuscript.locale();
    }

    Table inputs(Calculation calculation) {
        var table = new Table(column("column.quantity", 64), column("column.symbol", 18), column("card.value", 18));
        calculation.inputs().forEach(input -> table.add(cells(input)));
        calculation.givens().forEach(given -> table.add(List.of(Table.text(given.text(locale)))));
        return table;
    }

    Table coefficients(Calculation calculation) {
        var table = new Table(
                column("column.quantity", 49),
                column("column.symbol", 14),
                column("card.value", 11),
                column("column.remark", 26));
        for (UsedCoefficient coefficient : calculation.coefficients()) {
            var cells = new ArrayList<>(cells(coefficient.variable()));
            cells.add(List.of(Phrase.muted(manuscript.wording().about(coefficient))));
            table.add(cells);
        }
        return table;
    }

    Table card(SettingCard card, Verdict verdict) {
        boolean converted = card.rows().stream()
                .anyMatch(row -> row.primary().isPresent() || row.secondary().isPresent());
        var table = converted
                ? new Table(
                        column("card.parameter", 30),
                        column("card.value", 16),
                        column("card.primary", 13),
                        column("card.secondary", 13),
                        column("card.range", 28))
                : new Table(column("card.parameter", 42), column("card.value", 22), column("card.range", 36));
        table.keepWhole();
        // A card is often printed alone, and must not look sound when its calculation is not.
        if (verdict == Verdict.FAILED) {
            table.add(Table.Kind.BAND, List.of(List.of(new Phrase.Words(manuscript.say("card.failed"), Tone.FAILED))));
        }
        Optional<Message> section = Optional.empty();
        for (SettingCard.Row row : card.rows()) {
            if (!row.section().equals(section)) {
                section = row.section();
                table.add(
                        Table.Kind.BAND,
                        List.of(List.of(
                                Phrase.strong(section.orElse(card.title()).text(locale)))));
            }
            var cells = new ArrayList<List<Phrase>>();
            cells.add(Table.text(row.name().text(locale)));
            cells.add(List.of(row.value()
                    .map(value -> Phrase.strong(Figures.exact(value, locale)))
                    .orElseGet(() -> Phrase.plain(
                            row.option().map(option -> option.text(locale)).orElse("")))));
            if (converted) {
                cells.add(amount(row.primary()));
                cells.add(amount(row.secondary()));
            }
            cells.add(List.of(Phrase.muted(row.range()
                    .map(range -> range.text(locale))
                    .or(() -> row.choices().map(choices -> choices.text(locale)))
                    .orElse(""))));
            table.add(cells);
        }
        return table;
    }

    private List<List<Phrase>> cells(Variable variable) {
        return List.of(
                Table.text(variable.symbol().name().text(locale)),
                List.of(new Phrase.Notated(variable.symbol())),
                Table.text(variable.amount().text(locale)));
    }

    private List<Phrase> amount(Optional<Amount> amount) {
        return amount.map(value -> Table.text(value.text(locale))).orElse(List.of());
    }

    private Table.Column column(String key, int width) {
        return new Table.Column(manuscript.say(key), width);
    }
}
