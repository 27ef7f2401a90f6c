package io.github.relaysettings.internal.print;

import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts figures into a language. */
public final class Figures {
    private static final String LOW = "0123456789()+-";
    private static final String HIGH = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻";

    private Figures() {}

    public static String text(Amount amount, int digits, Locale locale) {
        return Numeral.of(amount.value(), digits).text(locale) + unitSuffix(amount.unit(), locale);
    }

    /** Every digit: for a value that goes into a relay. */
    public static String exact(Amount amount, Locale locale) {
        return Numeral.exact(amount.value()).text(locale) + unitSuffix(amount.unit(), locale);
    }

    /** The unit as it follows a number: after a space, except for the degree. */
    public static String unitSuffix(Unit<?> unit, Locale locale) {
        String symbol = unit.symbol(locale);
        return symbol.isEmpty() || unit.equals(Unit.DEGREE) ? symbol : " " + symbol;
    }

    /** The digits needed to tell two figures apart, so that a failed check never reads "1.5 &lt; 1.5". */
    public static int digitsToTellApart(double one, double other) {
        int digits = Numeral.DIGITS;
        while (digits < Numeral.ALL_DIGITS
                && !Decimals.same(one, other)
                && Numeral.of(one, digits).equals(Numeral.of(other, digits))) {
            digits++;
        }
        return digits;
    }

    /** An argument of a message. */
    public static String argument(Object value, Locale locale) {
        if (value instanceof Message message) {
            return message.text(locale);
        } else if (value instanceof Symbol symbol) {
            return symbol.text(locale);
        } else if (value instanceof Amount amount) {
            return amount.text(locale);
        } else if (value instanceof Quantity<?> quantity) {
            return Amount.of(quantity).text(locale);
        } else if (value instanceof Variable variable) {
            return variable.symbol().text(locale) + " = " + variable.amount().text(locale);
        } else if (value instanceof Range range) {
            return range.text(locale);
        } else if (value instanceof Double number) {
            return Numeral.of(number).text(locale);
        } else if (value instanceof List<?> list) {
            return list.stream().map(item -> argument(item, locale)).collect(Collectors.joining("; "));
        }
        return Languages.printable(value.toString());
    }

    /** A superscript in plain text; characters that have no raised form stay on the line. */
    public static String raised(String text) {
        var out = new StringBuilder();
        text.chars().forEach(c -> out.append(LOW.indexOf(c) < 0 ? (char) c : HIGH.charAt(LOW.indexOf(c))));
        return out.toString();
    }
}
