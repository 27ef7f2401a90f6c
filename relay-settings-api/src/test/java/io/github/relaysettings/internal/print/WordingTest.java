package io.github.relaysettings.internal.print;

import static io.github.relaysettings.internal.Samples.*;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.MILLISECOND;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private final Wording wording = new Wording(EN);

    @ParameterizedTest
    @CsvSource({
        "1.5, AT_LEAST, 1.5 ≥ 1.5",
        "1.49999912345, AT_LEAST, 1.499999 < 1.5",
        "1.23456789, AT_MOST, 1.2346 ≤ 1.5",
        "2, AT_MOST, 2 > 1.5",
        "1.5, EQUAL, 1.5 = 1.5",
        "1, EQUAL, 1 ≠ 1.5",
        "1.5000000000001, AT_MOST, 1.5 ≤ 1.5"
    })
    void aFindingIsATrueStatement(double actual, Relation relation, String figures) {
        assertThat(wording.finding(check(actual, relation, number(1.5), Verdict.PASSED)))
                .isEqualTo("Ks = " + figures);
    }

    @Test
    void aMarginHasFourDigits() {
        assertThat(wording.margin(check(2.734567, Relation.AT_LEAST, number(1.5), Verdict.PASSED)))
                .isEqualTo("1.235");
    }

    @Test
    void rangesOfEveryKind() {
        var mixed = new Range(new Amount(0.02, MILLISECOND), Optional.of(new Amount(5, SECOND)), Optional.empty());
        assertThat(List.of(
                        Range.from(1.5, NUMBER),
                        Range.of(2, 2, SECOND),
                        Range.of(-90, 90, 1, DEGREE),
                        Range.of(0, 12, PERCENT),
                        mixed))
                .map(Object::toString)
                .containsExactly("1.5 or more", "2 s", "−90…90°, step 1°", "0–12 %", "20 ms–5 s");
    }

    @Test
    void aCoefficientsBandIsToldOnlyWhereItSaysSomething() {
        BiFunction<Range, Boolean, String> about =
                (band, own) -> wording.about(new UsedCoefficient("k", MARGIN, band, own));
        assertThat(about.apply(Range.of(1.2, 1.2, NUMBER), false)).isEmpty();
        assertThat(about.apply(Range.from(1.2, NUMBER), false)).isEmpty();
        assertThat(about.apply(Range.of(1.1, 1.3, NUMBER), false)).isEqualTo("the method allows 1.1–1.3");
        assertThat(about.apply(Range.of(1.1, 1.1, NUMBER), true)).isEqualTo("given; the method allows 1.1");
    }

    @Test
    void theConclusionCountsThePartsToo() {
        Calculation part =
                bare("P", List.of(yesOrNo(Verdict.FAILED), yesOrNo(Verdict.WARNING), yesOrNo(Verdict.NOT_EVALUATED)));
        assertThat(wording.conclusion(bare("W", List.of(yesOrNo(Verdict.WARNING)), part)))
                .isEqualTo("Result: FAILED (failed: 1, warnings: 2, not evaluated: 1)");
        assertThat(wording.conclusion(bare("W", List.of(yesOrNo(Verdict.PASSED)))))
                .isEqualTo("Result: no check failed");
    }

    @Test
    void argumentsArePutIntoTheReadersLanguage() {
        assertThat(Figures.argument(
                        List.of(TABLE, LOAD, LOAD.symbol(), LOAD.amount(), seconds(0.5), 1.5, RANGE, 7), RU))
                .isEqualTo("Таблица 1; Iн = 100 А; Iн; 100 А; 0,5 с; 1,5; 10–1000 А, шаг 1 А; 7");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1234.567, 1234.567",
        "1234.5678, 1234.6",
        "123456.789, 123457",
        "999999, 999999",
        "1e6, 1·10⁶",
        "0.0001, 0.0001",
        "0.00009, 90·10⁻⁶",
        "-0.30000000000000004, −0.3"
    })
    void aFigureIsShortButNeverShownAsZero(double value, String text) {
        assertThat(Numeral.of(value).text(EN)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0x1B, true",
        "0x2027, false",
        "0x2028, true",
        "0x202E, true",
        "0x202F, false",
        "0x2065, false",
        "0x2066, true",
        "0x2069, true",
        "0x206A, false",
        "0xD800, true",
        "0xFFFE, true",
        "0xFFFF, true",
        "0x416, false"
    })
    void aCharacterThatCouldSpoilALineIsSpelledOut(int code, boolean spelled) {
        assertThat(Languages.printable("a" + (char) code))
                .isEqualTo("a" + (spelled ? String.format(Locale.ROOT, "\\u%04X", code) : String.valueOf((char) code)));
    }
}
