package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.CHARGING_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.INRUSH_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.Lines.LINE;
import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.bare;
import static io.github.relaysettings.ekra.carrier.Lines.directional;
import static io.github.relaysettings.ekra.carrier.Lines.loaded;
import static io.github.relaysettings.ekra.carrier.Lines.phaseComparison;
import static io.github.relaysettings.ekra.carrier.Lines.site;
import static io.github.relaysettings.ekra.carrier.Lines.strong;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.ekra.carrier.Lines.transformer;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.result.Check;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CarrierInputTest {
    @Test
    void everythingMissingIsListedAtOnce() {
        refused(
                () -> new PhaseComparison(LINE)
                        .end(LineEnd.builder().name("A").build())
                        .calculate(),
                "end",
                "maxLoad",
                "loadAngle",
                "end(A).ct",
                "end(A).vt");
        refused(() -> loaded(new EhvPhaseComparison(LINE), a(), b()).calculate(), "b1");
        refused(
                () -> phaseComparison(a(), bare("B"))
                        .tap(Tap.builder().name("P").build())
                        .calculate(),
                "end(B).maxFarEndFault",
                "tap(P).distanceFrom(A)",
                "tap(P).distanceFrom(B)",
                "tap(P).maxLoad",
                "tap(P).transformer");
        refused(
                () -> directional(a().distanceTo("B", kilometers(60)), b(), strong("C"))
                        .calculate(),
                "end(A).distanceTo(C)",
                "end(B).distanceTo(C)");
    }

    @Test
    void theUsualSlipsAreCaught() {
        var a = bare("A")
                .ct(CT.class10P(1000, 2))
                .vt(VT.of(kilovolts(110)))
                .farEndFault(SequenceFault.singlePhase().i2(amperes(0.75)).u2(volts(8)))
                .farEndFault(SequenceFault.threePhase().i2(amperes(900)))
                .terminalFault(SequenceFault.twoPhase())
                .tapFault("X", SequenceFault.threePhase().i1(amperes(900)))
                .maxFarEndFault(kiloamperes(12))
                .neverLargestCurrent()
                .option(CabinetSwitch.U2_START, true)
                .accept(FILTER, perUnit(8))
                .accept(I2_TRIPPING, amperes(-1));
        refused(
                () -> phaseComparison(a, b())
                        .loadAngle(degrees(80))
                        .sustainedLoad(amperes(700))
                        .calculate(),
                "sustainedLoad",
                "loadAngle",
                "end(A).ct",
                "end(A).vt",
                "end(A).farEndFault.i2",
                "end(A).farEndFault.u2",
                "end(A).farEndFault.i2",
                "end(A).terminalFault",
                "end(A).tapFault",
                "end(A).maxFarEndFault",
                "end(A).neverLargestCurrent",
                "end(A).option",
                "end(A).accept(ekra.carrier.filter)",
                "end(A).ekra.carrier.i2-tripping");
        refused(() -> phaseComparison(a(), a()).calculate(), "end");
        refused(
                () -> loaded(
                                new PhaseComparison(LINE.toBuilder()
                                        .r1(LINE.x1())
                                        .x1(LINE.r1())
                                        .build()),
                                bare("A"),
                                bare("B"))
                        .loadAngle(degrees(10))
                        .calculate(),
                "r1");
        refused(
                () -> phaseComparison(a(), b())
                        .tap(tap().distanceFrom("B", kilometers(30)).build())
                        .calculate(),
                "tap(P).distanceFrom");
        refused(() -> phaseComparison(a(), b()).calculate().end("C"), "end");
    }

    @Test
    void aVoltageClassThatTheTablesLackIsRefusedOrTakesTheUsersCoefficient() {
        VT vt = VT.of(kilovolts(500));
        Tap tap = site().transformer(transformer("T1", 100).toBuilder()
                        .hvVoltage(kilovolts(500))
                        .build())
                .build();
        var calculator = loaded(
                        new PhaseComparison(
                                LINE.toBuilder().ratedVoltage(kilovolts(500)).build()),
                        a().vt(vt),
                        b().vt(vt))
                .loadAngle(degrees(30))
                .tap(tap);
        assertThat(refused(calculator::calculate, "coefficient(CHARGING_CURRENT)", "coefficient(INRUSH_FACTOR)"))
                .hasMessageContaining("500 kV");
        var line = calculator
                .coefficient(CHARGING_CURRENT, amperes(0.5))
                .coefficient(INRUSH_FACTOR, 1.4)
                .calculate();
        set(line.end("A").i2().tripping(), 350, "350", "104", "88.4", "52.5");
        assertThat(line.warnings()).isEmpty();
    }

    @Test
    void anotherCabinetsKeyIsAWarningAndAnotherCalculatorsIsRefused() {
        assertThat(phaseComparison(a().accept(U2_TRIPPING, kilovolts(10)), b())
                        .calculate()
                        .warnings())
                .extracting(Check::id)
                .containsExactly("ekra.carrier.u2-tripping.unused");
        refused(
                () -> phaseComparison(a(), b())
                        .accept(TransformerDifferential.HIGH_SET, perUnit(5))
                        .calculate(),
                "accept(mir.transformer-differential.high-set)");
    }

    @Test
    void aResultDoesNotFollowItsCalculator() {
        var calculator = phaseComparison(a(), b());
        var first = calculator.calculate();
        calculator
                .tractionLoad()
                .tap(tap().build())
                .option(CabinetSwitch.VT_ON_LINE, true)
                .calculate();
        assertThat(first).isEqualTo(phaseComparison(a(), b()).calculate());
    }

    @Test
    void anEndsOptionalDataIsCheckedToo() {
        var a = a().ct(CT.class10P(5, 5))
                .arcFault(ohms(-1), ohms(9000))
                .maxSwing(amperes(3.8))
                .sourceImpedance(ohms(0), 80)
                .maxFarEndFault(amperes(2.4), amperes(4.8));
        var b = b().transferImpedance(kilovolts(220), amperes(2))
                .distanceTo("B", kilometers(90))
                .i2Split(amperes(0.7), amperes(0.5));
        refused(
                () -> directional(a, b).arcResistance(ohms(-1)).calculate(),
                "arcResistance",
                "end(A).ct",
                "end(A).arcFault.r",
                "end(A).arcFault.x",
                "end(A).maxSwing",
                "end(A).sourceImpedance",
                "end(A).sourceImpedance.distributionFactor",
                "end(A).maxFarEndFault",
                "end(A).maxFarEndFault.fromOtherEnds",
                "end(B).transferImpedance",
                "end(B).transferImpedance",
                "end(B).distanceTo",
                "end(B).distanceTo",
                "end(B).distanceTo",
                "end(B).i2Split",
                "end(B).i2Split",
                "end(B).i2Split");
    }

    @Test
    void threeEndsMustAgree() {
        refused(
                () -> phaseComparison(
                                a().distanceTo("B", kilometers(60))
                                        .distanceTo("C", kilometers(50))
                                        .phaseCurrentSplit(amperes(2000), amperes(3000)),
                                b().distanceTo("A", kilometers(55)).distanceTo("C", kilometers(50)),
                                strong("C").neverLargestCurrent().i2Split(amperes(700), amperes(500)))
                        .calculate(),
                "end(A).distanceTo(B)",
                "end(A).phaseCurrentSplit",
                "end(C).i2Split");
    }

    @Test
    void aTapMustFitItsLine() {
        var wrong = transformer("T1", 40).toBuilder()
                .hvVoltage(kilovolts(115))
                .uk(Optional.empty())
                .build();
        var tap = site().distanceFrom("X", kilometers(90))
                .spur(kilometers(5000))
                .maxLoad(amperes(2100))
                .transformer(wrong)
                .transformer(transformer("T1", 40));
        refused(
                () -> phaseComparison(a(), b())
                        .tap(tap.build())
                        .tap(tap().build())
                        .calculate(),
                "tap",
                "tap(P).spur",
                "tap(P).distanceFrom",
                "tap(P).distanceFrom",
                "tap(P).distanceFrom",
                "tap(P).transformer",
                "tap(P).T1.uk",
                "tap(P).T1.hvVoltage",
                "tap(P).maxLoad");
    }

    @Test
    void theCabinetMustSuitTheLine() {
        var line = LINE.toBuilder().b1(microsiemensPerKilometer(2.7));
        refused(
                () -> loaded(new EhvPhaseComparison(line.build()), bare("A"), bare("B"), bare("C"), bare(" "))
                        .maxLoad(amperes(0.6))
                        .calculate(),
                "end",
                "end",
                "maxLoad");
        VT vt = VT.of(kilovolts(35));
        refused(
                () -> loaded(
                                new EhvPhaseComparison(
                                        line.ratedVoltage(kilovolts(35)).build()),
                                bare("A").vt(vt),
                                bare("B").vt(vt))
                        .calculate(),
                "ratedVoltage");
    }
}
