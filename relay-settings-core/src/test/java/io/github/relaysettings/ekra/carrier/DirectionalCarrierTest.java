package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.bare;
import static io.github.relaysettings.ekra.carrier.Lines.checkOf;
import static io.github.relaysettings.ekra.carrier.Lines.directional;
import static io.github.relaysettings.ekra.carrier.Lines.largeTap;
import static io.github.relaysettings.ekra.carrier.Lines.option;
import static io.github.relaysettings.ekra.carrier.Lines.row;
import static io.github.relaysettings.ekra.carrier.Lines.strong;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.result.Verdict.FAILED;
import static io.github.relaysettings.result.Verdict.NOT_EVALUATED;
import static io.github.relaysettings.result.Verdict.PASSED;
import static io.github.relaysettings.result.Verdict.WARNING;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Check;
import org.junit.jupiter.api.Test;

/** Section 8, against figures worked out apart from the library. */
class DirectionalCarrierTest {
    private static LineEnd.Builder fedA() {
        return a().maxSwing(amperes(8000)).sourceImpedance(ohms(20), 0.8);
    }

    private static LineEnd.Builder fedB() {
        return b().maxSwing(amperes(3000)).sourceImpedance(ohms(10), 1);
    }

    @Test
    void aPlainLine() {
        var line = directional(fedA(), fedB()).arcResistance(ohms(5)).calculate();
        var end = line.end("A");
        set(end.i2().tripping(), 350, "350", "50", "20.8", "26.25");
        set(end.i2().blocking(), 175, "175", "333.3", "21.399");
        set(end.u2().tripping(), 10_340, "10435", "7920", "5544");
        set(end.u2().blocking(), 5500, "6893.3", "9847.6", "5065.7");
        check(end.u2Sensitivity(), "2.018", PASSED);
        set(end.di2().blocking(), 123);
        set(end.di2().tripping(), 246);
        set(end.di1().blocking(), 492);
        set(end.di1().tripping(), 984);
        set(end.restrainedI2().blocking(), 175);
        set(end.restraint(), 0.01, "0.0093");
        set(line.end("B").restraint(), 0, "0");
        set(end.restrainedI2().tripping(), 244, "175", "183.75", "182.71", "243.34");
        set(line.end("B").restrainedI2().tripping(), 244);
        set(end.trippingZone().x(), 68.64);
        set(end.trippingZone().r(), 89.518);
        set(end.supplementaryZone().x(), 68.64);
        set(end.supplementaryZone().r(), 89.518);
        set(end.blockingZone().x(), 68.64);
        set(end.blockingZone().r(), 94.006, "93.994", "143.24");
        check(checkOf(end, "arc-sensitivity"), "34.26", PASSED);
        assertThat(end.i0()).isEmpty();
        assertThat(option(end, "XB2")).isEqualTo("1 (no)");
        assertThat(option(end, "XB12")).isEqualTo("0 (no)");
        assertThat(row(end, "Blocking zone slope").value().orElseThrow().value())
                .isEqualTo(77);
        assertThat(line.failures()).isEmpty();
        assertThat(line.warnings()).isEmpty();
    }

    @Test
    void aTapLimitsTheTrippingZoneAndWidensTheBlockingOne() {
        var line = directional(
                        fedA().tapFault(
                                        "P",
                                        SequenceFault.threePhase()
                                                .u1(kilovolts(60))
                                                .i1(amperes(1200))),
                        fedB())
                .tap(tap().build())
                .calculate();
        var end = line.end("A");
        set(end.i2().tripping(), 350, "350", "54", "23.868", "26.25");
        set(end.i2().blocking(), 162);
        set(end.restrainedI2().tripping(), 324);
        set(end.i0().orElseThrow(), 50, "30.12");
        set(end.trippingZone().x(), 117.216, "117.225", "323.9");
        figure(checkOf(end, "line-coverage").required(), "68.64");
        figure(checkOf(end, "tap-coverage.P").required(), "73.117");
        lacks(checkOf(line.end("B"), "tap-coverage.P"), "tapFault");
        set(end.blockingZone().x(), 180.356);
        set(line.end("B").blockingZone().x(), 165.792);
        assertThat(end.calculation().plots().get(0).series().get(2).points()).allMatch(point -> point.y() <= 0);
    }

    @Test
    void aLargeTapNeedsAPartialSet() {
        Check coverage = checkOf(
                directional(fedA(), fedB()).tap(largeTap().build()).calculate().end("A"), "line-coverage");
        check(coverage, "46.60", FAILED);
        assertThat(coverage.remark().orElseThrow().toString()).contains("partialSet", "Q");
    }

    @Test
    void aBypassOrAMeshedSourceChangesTheMatchingCurrent() {
        set(
                directional(a(), b())
                        .bypass()
                        .calculate()
                        .end("A")
                        .restrainedI2()
                        .tripping(),
                625,
                "175",
                "183.75",
                "624.93",
                "624.93");
        var meshed = directional(fedA(), b().transferImpedance(kilovolts(100), amperes(2000)))
                .calculate();
        set(meshed.end("A").restrainedI2().tripping(), 220, "175", "183.75", "182.71", "220");
    }

    @Test
    void theRestrainedTripMakesUpForAnInsensitiveU2() {
        var calculator = directional(
                fedA().farEndFault(SequenceFault.singlePhase().i2(amperes(750)).u2(kilovolts(1))), fedB());
        var line = calculator.calculate();
        check(line.end("A").u2Sensitivity(), "1.7513", WARNING);
        assertThat(line.ends())
                .extracting(DirectionalCarrierSettings.End::restrainedTripInService)
                .containsExactly(true, false);
        set(line.end("A").restrainedI2().tripping(), 234);
        check(checkOf(line.end("A"), "restrained-sensitivity"), "2.857", PASSED);
        assertThat(line.passed()).isTrue();
        check(
                calculator
                        .option(CabinetSwitch.RESTRAINED_TRIP, false)
                        .calculate()
                        .end("A")
                        .u2Sensitivity(),
                "1.7513",
                FAILED);
    }

    @Test
    void aSwingWithinTheCTsRatingIsClearedByThePickup() {
        var line = directional(bare("A").maxSwing(amperes(1000)), bare("B")).calculate();
        set(line.end("A").restrainedI2().blocking(), 30, "25", "30");
        set(line.end("A").restraint(), 0);
        assertThat(line.end("B").restraint().verdict()).isEqualTo(NOT_EVALUATED);
    }

    @Test
    void withThreeEndsEachRuleTakesItsWorstRoute() {
        var line = directional(
                        fedA().distanceTo("B", kilometers(60)).distanceTo("C", kilometers(40)),
                        fedB().distanceTo("C", kilometers(50)),
                        strong("C"))
                .calculate();
        var end = line.end("A");
        set(end.i2().tripping(), 100, "100", "41.6", "26.25");
        set(end.trippingZone().x(), 51.48);
        // B reaches 51.48 Ω and C 42.9 Ω, each 25.74 Ω past this end.
        set(end.blockingZone().x(), 51.48, "51.48", "51.48");
        // U2 is compensated for half of the shorter route: (8000 + 750·8.58)/2 is below the least tripping level.
        check(end.u2Sensitivity(), "1.8226", WARNING);
        set(end.restrainedI2().tripping(), 330, "50", "26.25", "247.9", "330.0");
        assertThat(end.warnings()).extracting(Check::id).contains("ekra.carrier.di2-external-fault");
    }

    @Test
    void aRestrainedTripBelowItsMatchingCurrentFailsOnlyInService() {
        var calculator = directional(fedA(), fedB()).accept(CarrierKeys.RESTRAINED_TRIPPING, amperes(200));
        assertThat(calculator.calculate().end("A").restrainedI2().tripping().verdict())
                .isEqualTo(WARNING);
        assertThat(calculator
                        .option(CabinetSwitch.RESTRAINED_TRIP, true)
                        .calculate()
                        .end("A")
                        .restrainedI2()
                        .tripping()
                        .verdict())
                .isEqualTo(FAILED);
    }

    @Test
    void aTractionLoadIsOnTheCard() {
        assertThat(option(directional(a(), b()).tractionLoad().calculate().end("A"), "XB12"))
                .isEqualTo("1 (yes)");
    }
}
