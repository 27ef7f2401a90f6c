package io.github.relaysettings.export.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the small values that recur in a report. What is absent is left out, never null. */
final class Fields {
    /** Writes the fields of one item. */
    @FunctionalInterface
    interface Body<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;
    private final Locale locale;

    Fields(JsonGenerator json, Locale locale) {
        this.json = json;
        this.locale = locale;
    }

    <T> void object(String name, T item, Body<T> body) throws IOException {
        json.writeObjectFieldStart(name);
        body.write(item);
        json.writeEndObject();
    }

    <T> void objects(String name, List<? extends T> items, Body<T> body) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            body.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    <T> void ifPresent(Optional<T> item, Body<T> body) throws IOException {
        if (item.isPresent()) {
            body.write(item.get());
        }
    }

    void string(String name, String value) throws IOException {
        json.writeStringField(name, value);
    }

    void flag(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    void constant(String name, Enum<?> value) throws IOException {
        string(name, value.name());
    }

    /** The words alone, for something that has an id of its own. */
    void text(String name, Message message) throws IOException {
        String text = message.text(locale);
        string(name, text.contains("\\u") ? withNamesAsGiven(text, message) : text);
    }

    void message(String name, Message message) throws IOException {
        object(name, message, this::keyAndText);
    }

    void message(String name, Optional<Message> message) throws IOException {
        ifPresent(message, present -> message(name, present));
    }

    void keyAndText(Message message) throws IOException {
        string("key", message.key());
        text("text", message);
    }

    void unit(String name, Unit<?> unit) throws IOException {
        string(name, unit.symbol(Locale.ROOT));
    }

    /** On one line, so that a changed setting is one line of a diff. No unit's symbol needs escaping. */
    void amount(String name, Amount amount) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue("{\"value\": " + number(amount.value()) + ", \"unit\": \""
                + amount.unit().symbol(Locale.ROOT) + "\"}");
    }

    void amount(String name, Optional<Amount> amount) throws IOException {
        ifPresent(amount, present -> amount(name, present));
    }

    void range(String name, Optional<Range> range) throws IOException {
        ifPresent(
                range,
                present -> object(name, present, limits -> {
                    amount("min", limits.min());
                    amount("max", limits.max());
                    amount("step", limits.step());
                }));
    }

    void formula(Optional<Formula> formula) throws IOException {
        ifPresent(formula.filter(present -> !(present instanceof Constant)), present -> {
            string("formula", present.symbolic(locale));
            string("substitution", present.substituted(locale));
        });
    }

    void points(List<Plot.Point> points) throws IOException {
        json.writeFieldName("points");
        json.writeRawValue(points.stream()
                .map(point -> "[" + number(point.x()) + ", " + number(point.y()) + "]")
                .collect(Collectors.joining(", ", "[", "]")));
    }

    /** Jackson's own digits, since those of Double.toString differ between JDKs. */
    private static String number(double value) {
        String digits = NumberOutput.toString(Decimals.tidy(value), true);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    /** A message spells out the control characters of a name; JSON can hold them, so they are put back. */
    private static String withNamesAsGiven(String text, Object argument) {
        if (argument instanceof String name) {
            return text.replace(Languages.printable(name), name);
        }
        String restored = text;
        for (Object inner : argument instanceof Message message
                ? message.arguments()
                : argument instanceof List<?> list ? list : List.of()) {
            restored = withNamesAsGiven(restored, inner);
        }
        return restored;
    }
}
