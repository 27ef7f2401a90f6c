package io.github.relaysettings.quantity;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.internal.print.Figures;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @Test
    void theUnitOfAValueChangesNothing() {
        assertThat(kiloamperes(1.3)).isEqualTo(amperes(1300)).hasSameHashCodeAs(amperes(1300));
        assertThat(kiloamperes(1.005)).isEqualTo(amperes(1005));
        assertThat(percent(7)).isEqualTo(perUnit(0.07));
        assertThat(perUnit(0.07).inPercent()).isEqualTo(7);
        assertThat(milliseconds(350)).isEqualTo(seconds(0.35));
        assertThat(amperes(-0.0)).isEqualTo(amperes(0));
    }

    @Test
    void differentDimensionsAreNeverEqual() {
        assertThat((Object) amperes(1)).isNotEqualTo(volts(1));
    }

    @Test
    void arithmeticShowsNoNoise() {
        assertThat(seconds(0.65).plus(seconds(0.3))).isEqualTo(seconds(0.95));
        assertThat(seconds(0.3).minus(seconds(0.1))).isEqualTo(seconds(0.2));
        assertThat(amperes(431).times(1.1)).isEqualTo(amperes(474.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE})
    void whatIsNotFiniteIsRefused(double value) {
        assertThatThrownBy(() -> kiloamperes(value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("finite");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "103.92304845;103,92 А",
                "18370.24;18370,24 А",
                "123456.789;123457 А",
                "6300000;6,3·10⁶ А",
                "0.0000000322;32,2·10⁻⁹ А",
                "-0.5;−0,5 А",
                "0;0 А",
                "0.9500000000000001;0,95 А"
            })
    void figuresArePrintedAsANoteHasThem(double value, String russian) {
        assertThat(Amount.of(amperes(value)).text(Locale.forLanguageTag("ru"))).isEqualTo(russian);
    }

    @Test
    void aSettingIsPrintedWholeUnlessItNeverEnds() {
        assertThat(Figures.exact(Amount.of(amperes(123456.789)), Locale.ROOT)).isEqualTo("123456.789 A");
        assertThat(Figures.exact(Amount.of(volts(100 / Math.sqrt(3))), Locale.ROOT))
                .isEqualTo("57.735 V");
    }

    @Test
    void aQuantityShowsItsUsualUnit() {
        assertThat(List.of(volts(6300), volts(400), kilovoltAmperes(400), degrees(25)))
                .hasToString("[6.3 kV, 400 V, 400 kVA, 25°]");
    }

    @Test
    void phasorsAddAsVectors() {
        Phasor sum = Phasor.of(amperes(3), degrees(10)).plus(Phasor.of(amperes(4), degrees(100)));
        assertThat(sum.magnitude().inAmperes()).isCloseTo(5, within(1e-12));
        assertThat(sum.angle().inDegrees()).isCloseTo(63.130, within(1e-3));
    }
}
