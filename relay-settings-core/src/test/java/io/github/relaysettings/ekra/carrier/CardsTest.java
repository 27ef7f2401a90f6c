package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.directional;
import static io.github.relaysettings.ekra.carrier.Lines.option;
import static io.github.relaysettings.ekra.carrier.Lines.phaseComparison;
import static io.github.relaysettings.ekra.carrier.Lines.row;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.result.Settings;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The cards against appendix 1 and tables 6-5, 7-3 and 8-4. */
class CardsTest {
    /** The ranges with a 1 A CT, in the order of the card. */
    private static String ranges(Settings end) {
        return end.cards().get(0).rows().stream()
                .flatMap(row -> row.range().stream())
                .map(range -> plain(range.min().value()) + ".."
                        + plain(range.max().orElseThrow().value()))
                .collect(Collectors.joining(" "));
    }

    /** Each switch with the position that means yes. */
    private static String switches(Settings end) {
        return end.cards().get(0).rows().stream()
                .filter(row -> row.name().toString().startsWith("XB"))
                .map(row -> row.name().toString().replaceAll(" .*", "") + "="
                        + row.choices().orElseThrow().toString().replaceAll(" .*", ""))
                .collect(Collectors.joining(" "));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static double entered(Settings end, String name) {
        return row(end, name).value().orElseThrow().value();
    }

    @Test
    void phaseComparisonCard() {
        var end = phaseComparison(a(), b())
                .tap(tap().build())
                .accept(CarrierKeys.KEYING_SHIFT, degrees(0))
                .accept(CarrierKeys.DELAY, seconds(0.02))
                .accept(CarrierKeys.FAULT_LOCATOR_DELAY, seconds(0.02))
                .accept(CarrierKeys.BREAKER_FAILURE_PICKUP, amperes(100))
                .accept(CarrierKeys.BREAKER_FAILURE_DELAY, seconds(0.3))
                .calculate()
                .end("A");
        assertThat(ranges(end))
                .isEqualTo(
                        "0.1..2 2..12 0.1..1 0.2..2 0.05..0.5 0.1..1 0.2..4 0.4..8 0.08..3 0.12..5 0.04..1.5 0.06..2.5"
                                + " 4..10 40..65 -90..90 1..250 1..250 45..89 -89..0 91..179 1..250 1..250 0.01..0.15 0.01..0.06 0.04..0.4 0.1..0.6");
        assertThat(switches(end))
                .isEqualTo("XB1=0 XB2=0 XB3=0 XB4=1 XB5=0 XB6=1 XB7=1 XB8=1 XB9=1 XB10=1 XB11=1 XB12=1 XB13=1");
        assertThat(entered(end, "Pickup")).isEqualTo(0.1);
        assertThat(option(phaseComparison(a(), b()).calculate().end("A"), "M0 current"))
                .isEqualTo("Not used");
    }

    @Test
    void ehvPhaseComparisonCard() {
        var end = EhvPhaseComparisonTest.line()
                .accept(CarrierKeys.DELAY, seconds(0.02))
                .option(CabinetSwitch.SHUNT_REACTORS, false)
                .calculate()
                .end("A");
        assertThat(ranges(end))
                .isEqualTo(
                        "0.025..0.5 0.05..1 0.02..1.5 0.04..2.5 0.08..3 0.16..5 0.2..4 0.4..8 2..6 4..12 0..1 6..10 50..70 0.01..0.05");
        assertThat(switches(end)).isEqualTo("XB1=1 XB2=1 XB3=1 XB4=1 XB5=1 XB6=1 XB7=1 XB28=yes");
        assertThat(option(end, "XB28")).isEqualTo("no");
        assertThat(entered(end, "Length")).isEqualTo(300);
        assertThat(entered(end, "b1")).isEqualTo(3.6);
        assertThat(option(end, "Reactor current")).isEqualTo("As designed");
        assertThat(option(end, "Phase that")).isEqualTo("As designed");
        assertThat(option(end, "X0")).isEqualTo("As designed");
    }

    @Test
    void directionalCard() {
        var end = directional(a(), b())
                .tap(tap().build())
                .accept(CarrierKeys.DEAD_LINE_VOLTAGE, kilovolts(88))
                .accept(CarrierKeys.SWING_RELEASE_TIME, seconds(0.4))
                .accept(CarrierKeys.SWING_BLOCK_TIME, seconds(9))
                .accept(CarrierKeys.SWITCH_ON_TIME, seconds(1))
                .accept(CarrierKeys.FAULT_LOCATOR_DELAY, seconds(0.02))
                .accept(CarrierKeys.BREAKER_FAILURE_PICKUP, amperes(100))
                .accept(CarrierKeys.BREAKER_FAILURE_DELAY, seconds(0.3))
                .calculate()
                .end("A");
        assertThat(ranges(end))
                .isEqualTo(
                        "0.025..0.5 1..2.5 0.05..1 1.5..5 0.05..1 0.025..0.5 0..0.15 0.05..3.2 10..80 0.04..1.5 0.06..2.5 0.08..3 0.12..5"
                                + " 1..500 1..500 45..89 0..89 91..179 1..500 1..500 45..89 1..500 1..500 45..89 0.2..1 3..12 0.7..2 0.01..0.06 0.04..0.4 0.1..0.6");
        assertThat(switches(end))
                .isEqualTo("XB1=0 XB2=0 XB3=0 XB4=0 XB5=0 XB6=1 XB7=0 XB8=1 XB9=0 XB10=1 XB11=1 XB12=1 XB13=1 XB14=1");
        assertThat(entered(end, "Dead-line")).isEqualTo(40);
        assertThat(end.failures()).isEmpty();
    }

    @Test
    void theLinesParametersAreOnTheCard() {
        var line = Lines.LINE.toBuilder()
                .r0(ohmsPerKilometer(0.25))
                .x0(ohmsPerKilometer(1.29))
                .mutualR0(ohmsPerKilometer(0.15))
                .mutualX0(ohmsPerKilometer(0.7))
                .build();
        var end = Lines.loaded(new PhaseComparison(line), a(), b())
                .loadAngle(degrees(30))
                .calculate()
                .end("A");
        assertThat(Stream.of("Length", "R1", "X1", "R0", "X0", "Mutual R0", "Mutual X0")
                        .map(name -> entered(end, name)))
                .containsExactly(80.0, 0.098, 0.429, 0.25, 1.29, 0.15, 0.7);
    }

    @Test
    void anAwkwardRatioStillGivesRoundSecondaryValues() {
        CT ct = CT.class10P(600, 5);
        var end = phaseComparison(a().ct(ct), b().ct(ct)).calculate().end("A");
        // 1351 A is 11.258 A secondary, and 89.524 Ω is 4.8831 Ω: each goes to the step on its safe side.
        set(end.il().blocking(), 1351.2);
        assertThat(entered(end, "IL blocking")).isEqualTo(11.26);
        assertThat(entered(end, "Tripping zone R")).isEqualTo(4.88);
    }
}
