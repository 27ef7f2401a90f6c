package io.github.relaysettings.internal;

import io.github.relaysettings.internal.print.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A number as a note prints it. Very large and very small numbers get a power of ten, so none shows as 0.
 *
 * @param mantissa the digits
 * @param exponent a multiple of three; 0 for most numbers
 */
public record Numeral(BigDecimal mantissa, int exponent) {
    /** Significant digits of a computed figure. */
    public static final int DIGITS = 5;

    /** Enough digits for any figure that a person types, and too few to show noise. */
    public static final int ALL_DIGITS = 12;

    private static final int ENDS_WITHIN = 10;

    /** A figure this short is most likely an input, which must be printed as given. */
    private static final int SHORT = 7;

    public static Numeral of(double value) {
        return of(value, DIGITS);
    }

    /** Every digit of a figure that ends, such as a setting; one that does not, such as 100/√3, gets a digit more than usual. */
    public static Numeral exact(double value) {
        Numeral whole = of(value, ALL_DIGITS);
        return whole.mantissa.precision() <= ENDS_WITHIN ? whole : of(value, DIGITS + 1);
    }

    public static Numeral of(double value, int digits) {
        var number =
                BigDecimal.valueOf(value).round(new MathContext(ALL_DIGITS)).stripTrailingZeros();
        if (number.precision() > SHORT) {
            int kept = magnitude(number) == DIGITS ? Math.max(digits, DIGITS + 1) : digits;
            number = number.round(new MathContext(kept)).stripTrailingZeros();
        }
        int magnitude = magnitude(number);
        if (number.signum() == 0 || (magnitude >= -4 && magnitude < 6)) {
            return new Numeral(number, 0);
        }
        int exponent = Math.floorDiv(magnitude, 3) * 3;
        return new Numeral(number.scaleByPowerOfTen(-exponent), exponent);
    }

    /** The digits with the language's decimal separator and a true minus sign. */
    public String mantissaText(Locale locale) {
        String digits = mantissa.toPlainString().replace('-', '−');
        return Languages.isRussian(locale) ? digits.replace('.', ',') : digits;
    }

    public String text(Locale locale) {
        return exponent == 0
                ? mantissaText(locale)
                : mantissaText(locale) + "·10" + Figures.raised(Integer.toString(exponent));
    }

    private static int magnitude(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
