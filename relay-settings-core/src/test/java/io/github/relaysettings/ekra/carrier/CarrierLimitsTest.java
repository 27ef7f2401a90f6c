package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.Lines.LINE;
import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.bare;
import static io.github.relaysettings.ekra.carrier.Lines.loaded;
import static io.github.relaysettings.ekra.carrier.Lines.phaseComparison;
import static io.github.relaysettings.ekra.carrier.Lines.site;
import static io.github.relaysettings.ekra.carrier.Lines.strong;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.ekra.carrier.Lines.transformer;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.testing.Expect.refused;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import org.junit.jupiter.api.Test;

/** Each input rule takes the value on its limit and refuses the one beyond. */
class CarrierLimitsTest {
    private static void taken(PhaseComparison calculator) {
        assertThatCode(calculator::calculate).doesNotThrowAnyException();
    }

    private static PhaseComparison of(double r1, double x1, double loadAngle) {
        Line line = LINE.toBuilder()
                .r1(ohmsPerKilometer(r1))
                .x1(ohmsPerKilometer(x1))
                .build();
        return loaded(new PhaseComparison(line), bare("A"), bare("B")).loadAngle(degrees(loadAngle));
    }

    private static PhaseComparison rated(double kilovolts) {
        VT vt = VT.of(kilovolts(kilovolts));
        return loaded(
                        new PhaseComparison(LINE.toBuilder()
                                .ratedVoltage(kilovolts(kilovolts))
                                .build()),
                        bare("A").vt(vt),
                        bare("B").vt(vt))
                .loadAngle(degrees(30));
    }

    private static Tap.Builder tapRated(double kilovolts) {
        return site().transformer(transformer("T1", 40).toBuilder()
                .hvVoltage(kilovolts(kilovolts))
                .build());
    }

    private static PhaseComparison tapped(Tap.Builder tap) {
        return phaseComparison(a(), b()).tap(tap.build());
    }

    private static PhaseComparison with(SequenceFault fault) {
        return phaseComparison(a().terminalFault(fault), b());
    }

    @Test
    void aCTIsOfFiftyAmperesOrMore() {
        taken(phaseComparison(a().ct(CT.class10P(50, 5)), b()));
        refused(phaseComparison(a().ct(CT.class10P(49, 5)), b())::calculate, "end(A).ct");
    }

    @Test
    void aFaultsVoltageIsAtMostAQuarterAboveTheRatedOne() {
        // 1.25 · 220 kV/√3 is 158.77 kV, and 3U0 may be three times that.
        taken(with(SequenceFault.singlePhase().u2(kilovolts(158.7)).tripleU0(kilovolts(476.3))));
        refused(
                with(SequenceFault.singlePhase().u2(kilovolts(158.8)).tripleU0(kilovolts(476.4)))::calculate,
                "end(A).terminalFault.u2",
                "end(A).terminalFault.tripleU0");
    }

    @Test
    void aFaultHasOnlyTheSequencesOfItsKind() {
        refused(
                with(SequenceFault.twoPhase()
                        .u1(kilovolts(60))
                        .tripleI0(amperes(900))
                        .tripleU0(kilovolts(20)))::calculate,
                "end(A).terminalFault.u1",
                "end(A).terminalFault.tripleI0",
                "end(A).terminalFault.tripleU0");
        taken(with(SequenceFault.twoPhaseToEarth().tripleI0(amperes(900)).tripleU0(kilovolts(20))));
    }

    @Test
    void aFaultAtAnotherTapIsRefused() {
        refused(
                phaseComparison(a().tapFault("X", SequenceFault.threePhase().i1(amperes(900))), b())
                        .tap(tap().build())::calculate,
                "end(A).tapFault");
    }

    @Test
    void theFarEndFaultMustPassTheLongestRoute() {
        // 158.77 kV drives 4626.2 A through 80 km and 6168.3 A through 60 km.
        taken(phaseComparison(a().maxFarEndFault(amperes(4626), amperes(0)), b()));
        refused(phaseComparison(a().maxFarEndFault(amperes(4627)), b())::calculate, "end(A).maxFarEndFault");
        var a = a().distanceTo("B", kilometers(60)).distanceTo("C", kilometers(50));
        var b = b().distanceTo("C", kilometers(50));
        taken(phaseComparison(a.maxFarEndFault(amperes(6168)), b, strong("C")));
        refused(phaseComparison(a.maxFarEndFault(amperes(6169)), b, strong("C"))::calculate, "end(A).maxFarEndFault");
    }

    @Test
    void aTapWithASeparateSetNeedsNoDataForItsInrush() {
        taken(rated(330).tap(tapRated(330).separateSet().build()));
        refused(
                rated(330).tap(tapRated(330).build())::calculate,
                "coefficient(INRUSH_FACTOR)",
                "end(A).maxFarEndFault",
                "end(B).maxFarEndFault");
    }

    @Test
    void theLeastVoltageIs110Kilovolts() {
        taken(rated(110).coefficient(CarrierCoefficients.CHARGING_CURRENT, amperes(0.06)));
        refused(rated(109).coefficient(CarrierCoefficients.CHARGING_CURRENT, amperes(0.06))::calculate, "ratedVoltage");
    }

    @Test
    void theResistanceIsPositiveAndAtMostOneAndAHalfReactances() {
        taken(of(0.75, 0.5, 10));
        refused(of(0.76, 0.5, 10)::calculate, "r1");
        refused(of(0, 0.5, 10)::calculate, "r1");
    }

    @Test
    void theLoadAngleRunsFromZeroToBelowTheLines() {
        taken(of(0.5, 0.5, 0));
        taken(of(0.5, 0.5, 44));
        refused(of(0.5, 0.5, -1)::calculate, "loadAngle");
        refused(of(0.5, 0.5, 45)::calculate, "loadAngle");
    }

    @Test
    void aSustainedLoadInKiloamperesIsRefused() {
        refused(phaseComparison(a(), b()).sustainedLoad(amperes(0.4))::calculate, "sustainedLoad");
    }

    @Test
    void aTapsDistancesAddUpWithinOnePercent() {
        taken(tapped(tap().distanceFrom("B", kilometers(49.3))));
        taken(tapped(tap().distanceFrom("B", kilometers(50.7))));
        refused(tapped(tap().distanceFrom("B", kilometers(49.1)))::calculate, "tap(P).distanceFrom");
        refused(tapped(tap().distanceFrom("B", kilometers(50.9)))::calculate, "tap(P).distanceFrom");
    }

    @Test
    void aTapsTransformerIsRatedForAboutTheLinesVoltage() {
        taken(tapped(tapRated(176)));
        taken(tapped(tapRated(275)));
        refused(tapped(tapRated(175))::calculate, "tap(P).T1.hvVoltage");
        refused(tapped(tapRated(276))::calculate, "tap(P).T1.hvVoltage");
    }
}
