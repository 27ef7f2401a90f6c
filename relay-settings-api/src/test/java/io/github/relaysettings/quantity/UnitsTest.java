package io.github.relaysettings.quantity;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.farads;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.quantity.Units.hertzPerSecond;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovars;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megavars;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.meters;
import static io.github.relaysettings.quantity.Units.microfarads;
import static io.github.relaysettings.quantity.Units.microsiemens;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.milliamperes;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.siemens;
import static io.github.relaysettings.quantity.Units.siemensPerKilometer;
import static io.github.relaysettings.quantity.Units.vars;
import static io.github.relaysettings.quantity.Units.voltAmperes;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.quantity.Units.watts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitsTest {
    @Test
    void aQuantityIsReadInEveryUnitOfItsKind() {
        assertThat(kiloamperes(2).inAmperes()).isEqualTo(2000);
        assertThat(amperes(2).inMilliamperes()).isEqualTo(2000);
        assertThat(milliamperes(2000).inKiloamperes()).isEqualTo(0.002);
        assertThat(seconds(2).inMilliseconds()).isEqualTo(2000);
        assertThat(megavoltAmperes(2).inKilovoltAmperes()).isEqualTo(2000);
        assertThat(voltAmperes(2000).inMegavoltAmperes()).isEqualTo(0.002);
        assertThat(megawatts(2).inKilowatts()).isEqualTo(2000);
        assertThat(watts(2000).inMegawatts()).isEqualTo(0.002);
        assertThat(megavars(2).inKilovars()).isEqualTo(2000);
        assertThat(kilovars(2).inVars()).isEqualTo(2000);
        assertThat(vars(2000).inMegavars()).isEqualTo(0.002);
        assertThat(siemens(0.002).inMicrosiemens()).isEqualTo(2000);
        assertThat(microsiemens(2000).inSiemens()).isEqualTo(0.002);
        assertThat(siemensPerKilometer(0.002).inMicrosiemensPerKilometer()).isEqualTo(2000);
        assertThat(microsiemensPerKilometer(2000).inSiemensPerKilometer()).isEqualTo(0.002);
        assertThat(farads(0.002).inMicrofarads()).isEqualTo(2000);
        assertThat(microfarads(2000).inFarads()).isEqualTo(0.002);
        assertThat(kilometers(2).inMeters()).isEqualTo(2000);
        assertThat(meters(2000).inKilometers()).isEqualTo(2);
        assertThat(ohms(2).inOhms()).isEqualTo(2);
        assertThat(ohmsPerKilometer(2).inOhmsPerKilometer()).isEqualTo(2);
        assertThat(hertz(2).inHertz()).isEqualTo(2);
        assertThat(hertzPerSecond(2).inHertzPerSecond()).isEqualTo(2);
        assertThat(celsius(2).inCelsius()).isEqualTo(2);
    }

    @Test
    void theLargerUnitIsShownFromOneOfIt() {
        assertThat(List.of(volts(999), volts(1000))).hasToString("[999 V, 1 kV]");
        assertThat(List.of(kilowatts(999), kilowatts(1000))).hasToString("[999 kW, 1 MW]");
        assertThat(List.of(kilovars(999), kilovars(1000))).hasToString("[999 kvar, 1 Mvar]");
        assertThat(List.of(kilovoltAmperes(999), kilovoltAmperes(1000))).hasToString("[999 kVA, 1 MVA]");
    }

    @Test
    void everyKindShowsItsUnit() {
        assertThat(List.of(
                        microsiemens(2),
                        microsiemensPerKilometer(2),
                        microfarads(2),
                        meters(2000),
                        ohms(2),
                        ohmsPerKilometer(2),
                        hertz(2),
                        hertzPerSecond(2),
                        celsius(2)))
                .hasToString("[2 µS, 2 µS/km, 2 µF, 2 km, 2 Ω, 2 Ω/km, 2 Hz, 2 Hz/s, 2 °C]");
        assertThat(Unit.KILOAMPERE).hasToString("kA");
        assertThat(Phasor.of(amperes(3), degrees(10))).hasToString("3 A ∠ 10°");
    }

    @Test
    void zeroHasNoSignAndHashesTellValuesApart() {
        assertThat(amperes(-0.0)).isEqualByComparingTo(amperes(0));
        assertThat(new Amount(-0.0, Unit.AMPERE)).isEqualTo(new Amount(0, Unit.AMPERE));
        assertThat(amperes(1)).doesNotHaveSameHashCodeAs(amperes(2));
    }

    @Test
    void phasorsSubtractAsVectors() {
        Phasor difference = Phasor.of(amperes(2), degrees(10)).minus(Phasor.of(amperes(2), degrees(70)));
        assertThat(difference.magnitude().inAmperes()).isCloseTo(2, within(1e-12));
        assertThat(difference.angle().inDegrees()).isCloseTo(-50, within(1e-9));
    }

    @Test
    @SuppressWarnings("NullAway") // As a script would call it.
    void aPhasorNeedsAMagnitudeAndAnAngle() {
        assertThatThrownBy(() -> Phasor.of(null, null))
                .hasMessageContainingAll("magnitude = missing", "angle = missing");
        assertThatThrownBy(() -> Phasor.of(amperes(-1), degrees(0))).hasMessageContaining("must not be negative");
    }

    @Test
    void whatIsNotFiniteIsRefusedInTheBaseUnitToo() {
        assertThatThrownBy(() -> Unit.AMPERE.ofBase(Double.NaN)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new Amount(Double.NaN, Unit.AMPERE)).isInstanceOf(InvalidInputException.class);
    }
}
