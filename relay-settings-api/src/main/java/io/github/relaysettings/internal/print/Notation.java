package io.github.relaysettings.internal.print;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.quantity.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Writes a formula in some format. Where parentheses go is decided here, once; a format supplies only the pieces.
 *
 * @param <T> a piece of output
 */
public abstract class Notation<T> {
    /** How tightly a piece holds together, loosest first. */
    private enum Binding {
        NEGATIVE,
        SUM,
        QUOTIENT,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Piece<P>(P output, Binding binding) {}

    protected final Locale locale;

    protected Notation(Locale locale) {
        this.locale = locale;
    }

    /** Digits, already in the language's form. */
    protected abstract T number(String digits);

    public abstract T symbol(Symbol symbol);

    /** An operator sign, a separator or a degree sign. */
    protected abstract T sign(String sign);

    /** The upright name of a function or of π. */
    protected abstract T word(String word);

    protected abstract T row(List<T> pieces);

    protected abstract T parenthesized(T inner);

    protected abstract T absolute(T inner);

    protected abstract T fraction(T numerator, T denominator);

    protected abstract T root(T radicand);

    protected abstract T power(T base, T exponent);

    /** Whether fraction bars, root bars and raised exponents group their contents, as they do outside plain text. */
    protected abstract boolean isTwoDimensional();

    public final T symbolic(Formula formula) {
        return write(formula, false).output();
    }

    public final T substituted(Formula formula) {
        return write(formula, true).output();
    }

    /** A figure without its unit. */
    public final T numeral(Numeral numeral) {
        T digits = number(numeral.mantissaText(locale));
        if (numeral.exponent() == 0) {
            return digits;
        }
        T exponent = number(Integer.toString(numeral.exponent()).replace('-', '−'));
        return row(List.of(digits, sign("·"), power(number("10"), exponent)));
    }

    private Piece<T> write(Formula formula, boolean figures) {
        if (formula instanceof Operation operation) {
            return operation(operation, figures);
        }
        if (formula instanceof Variable variable) {
            return figures
                    ? figure(variable.value(), variable.unit())
                    : new Piece<>(symbol(variable.symbol()), Binding.ATOM);
        }
        return figure(formula.value(), ((Constant) formula).unit());
    }

    private Piece<T> figure(double value, Unit<?> unit) {
        var numeral = Numeral.of(value);
        boolean angle = unit.equals(Unit.DEGREE);
        T output = angle ? row(List.of(numeral(numeral), sign("°"))) : numeral(numeral);
        if (value < 0) {
            return new Piece<>(output, Binding.NEGATIVE);
        }
        return new Piece<>(output, numeral.exponent() == 0 ? Binding.ATOM : Binding.PRODUCT);
    }

    private Piece<T> operation(Operation operation, boolean figures) {
        List<Piece<T>> parts = operation.operands().stream()
                .map(operand -> write(operand, figures))
                .toList();
        return switch (operation.operator()) {
            case ADD -> chain(parts, "+", Binding.NEGATIVE, Binding.SUM, Binding.SUM);
            case SUBTRACT -> chain(parts, "−", Binding.NEGATIVE, Binding.QUOTIENT, Binding.SUM);
            case MULTIPLY -> chain(parts, "·", Binding.PRODUCT, Binding.PRODUCT, Binding.PRODUCT);
            case DIVIDE -> quotient(parts.get(0), parts.get(1));
            case POWER ->
                new Piece<>(
                        power(held(parts.get(0), Binding.ATOM), grouped(parts.get(1), Binding.ATOM)), Binding.POWER);
            case NEGATE -> new Piece<>(row(List.of(sign("−"), held(parts.get(0), Binding.QUOTIENT))), Binding.NEGATIVE);
            case SQRT -> new Piece<>(root(grouped(parts.get(0), Binding.ATOM)), Binding.POWER);
            case ABS -> new Piece<>(absolute(parts.get(0).output()), Binding.ATOM);
            case PI -> new Piece<>(word("π"), Binding.ATOM);
            default -> call(operation.operator(), parts);
        };
    }

    private Piece<T> chain(List<Piece<T>> parts, String sign, Binding first, Binding rest, Binding whole) {
        var pieces = new ArrayList<T>();
        pieces.add(held(parts.get(0), first));
        for (Piece<T> part : parts.subList(1, parts.size())) {
            pieces.add(sign(whole == Binding.SUM ? " " + sign + " " : sign));
            pieces.add(held(part, rest));
        }
        // A sum that opens with a minus must not follow another sign unguarded.
        boolean opensWithMinus = whole == Binding.SUM && parts.get(0).binding() == Binding.NEGATIVE;
        return new Piece<>(row(pieces), opensWithMinus ? Binding.NEGATIVE : whole);
    }

    private Piece<T> quotient(Piece<T> numerator, Piece<T> denominator) {
        T output = fraction(grouped(numerator, Binding.PRODUCT), grouped(denominator, Binding.POWER));
        return new Piece<>(output, isTwoDimensional() ? Binding.POWER : Binding.QUOTIENT);
    }

    private Piece<T> call(Operator function, List<Piece<T>> arguments) {
        var pieces = new ArrayList<T>();
        for (Piece<T> argument : arguments) {
            if (!pieces.isEmpty()) {
                pieces.add(sign("; "));
            }
            pieces.add(argument.output());
        }
        return new Piece<>(row(List.of(word(name(function)), parenthesized(row(pieces)))), Binding.POWER);
    }

    private String name(Operator function) {
        boolean russian = Languages.isRussian(locale);
        return switch (function) {
            case TAN -> russian ? "tg" : "tan";
            case ATAN -> russian ? "arctg" : "arctan";
            case ASIN -> "arcsin";
            case ACOS -> "arccos";
            default -> function.name().toLowerCase(Locale.ROOT);
        };
    }

    private T held(Piece<T> piece, Binding needed) {
        return piece.binding().compareTo(needed) < 0 ? parenthesized(piece.output()) : piece.output();
    }

    private T grouped(Piece<T> piece, Binding neededOnOneLine) {
        return isTwoDimensional() ? piece.output() : held(piece, neededOnOneLine);
    }
}
