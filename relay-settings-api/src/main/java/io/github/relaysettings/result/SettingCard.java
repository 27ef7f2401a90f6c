package io.github.relaysettings.result;

import io.github.relaysettings.internal.print.CardText;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What is entered into one relay function (карта уставок).
 *
 * @param title the function, as the relay names it
 * @param source the table that the card follows
 * @param rows the parameters, in the relay's order
 */
public record SettingCard(Message title, Message source, List<Row> rows) {
    /** Copies the rows. */
    public SettingCard {
        rows = List.copyOf(rows);
    }

    /**
     * One parameter: a number or an option.
     *
     * @param section the input or stage that it belongs to; empty for the function as a whole
     * @param name the parameter's name
     * @param settingId the id of the setting that it holds, if it was calculated
     * @param value the number as it is entered; empty for an option
     * @param option the choice as it is entered; empty for a number
     * @param primary the number in primary terms, where that is known
     * @param secondary the number in secondary terms, where a CT or VT is known
     * @param range the range and step of a number, in the terms of the value
     * @param choices what an option can be
     */
    public record Row(
            Optional<Message> section,
            Message name,
            Optional<String> settingId,
            Optional<Amount> value,
            Optional<Message> option,
            Optional<Amount> primary,
            Optional<Amount> secondary,
            Optional<Range> range,
            Optional<Message> choices) {}

    /** The card as a plain-text table, in Russian for a Russian locale and otherwise in English. */
    public String text(Locale locale) {
        return CardText.of(this, locale);
    }

    @Override
    public String toString() {
        return text(Locale.ROOT);
    }
}
