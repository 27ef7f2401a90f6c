package io.github.relaysettings.internal.print;

import io.github.relaysettings.formula.Symbol;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Formulas on one line of Unicode text. */
public final class PlainNotation extends Notation<String> {
    private static final Pattern INTEGER = Pattern.compile("−?\\d+");

    public PlainNotation(Locale locale) {
        super(locale);
    }

    @Override
    protected String number(String digits) {
        return digits;
    }

    @Override
    public String symbol(Symbol symbol) {
        return symbol.text(locale);
    }

    @Override
    protected String sign(String sign) {
        return sign;
    }

    @Override
    protected String word(String word) {
        return word;
    }

    @Override
    protected String row(List<String> pieces) {
        return String.join("", pieces);
    }

    @Override
    protected String parenthesized(String inner) {
        return "(" + inner + ")";
    }

    @Override
    protected String absolute(String inner) {
        return "|" + inner + "|";
    }

    @Override
    protected String fraction(String numerator, String denominator) {
        return numerator + "/" + denominator;
    }

    @Override
    protected String root(String radicand) {
        return "√" + radicand;
    }

    @Override
    protected String power(String base, String exponent) {
        return base
                + (INTEGER.matcher(exponent).matches() ? Figures.raised(exponent.replace('−', '-')) : "^" + exponent);
    }

    @Override
    protected boolean isTwoDimensional() {
        return false;
    }
}
