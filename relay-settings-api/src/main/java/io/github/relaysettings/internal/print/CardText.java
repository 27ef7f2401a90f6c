package io.github.relaysettings.internal.print;

import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import java.util.Locale;
import java.util.Optional;

/** A setting card as a plain-text table. */
public final class CardText {
    private CardText() {}

    public static String of(SettingCard card, Locale locale) {
        var wording = new Wording(locale);
        var table = new TextTable();
        boolean primary = card.rows().stream().anyMatch(row -> row.primary().isPresent());
        boolean secondary = card.rows().stream().anyMatch(row -> row.secondary().isPresent());
        table.row(
                wording.say("card.parameter"),
                wording.say("card.value"),
                primary ? wording.say("card.primary") : "",
                secondary ? wording.say("card.secondary") : "",
                wording.say("card.range"));
        Optional<Message> section = Optional.empty();
        for (SettingCard.Row row : card.rows()) {
            if (!row.section().equals(section)) {
                section = row.section();
                section.ifPresent(name -> table.row(name.text(locale)));
            }
            table.row(
                    (section.isPresent() ? "  " : "") + row.name().text(locale),
                    row.value()
                            .map(value -> Figures.exact(value, locale))
                            .or(() -> row.option().map(option -> option.text(locale)))
                            .orElse(""),
                    row.primary().map(value -> value.text(locale)).orElse(""),
                    row.secondary().map(value -> value.text(locale)).orElse(""),
                    row.range()
                            .map(range -> range.text(locale))
                            .or(() -> row.choices().map(choices -> choices.text(locale)))
                            .orElse(""));
        }
        return card.title().text(locale) + " (" + card.source().text(locale) + ")\n"
                + String.join("\n", table.lines("  "));
    }
}
