package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.reclose.Lines.line;
import static io.github.relaysettings.ekra.reclose.Lines.option;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard has no example. The figures are worked from its formulas for a CT of 2000/1 and a VT of 500 kV/100 V. */
class SinglePoleRecloseElementsTest {
    private static final Line LINE = line(500, 150).toBuilder()
            .r0(ohmsPerKilometer(0.18))
            .x0(ohmsPerKilometer(1.0))
            .b1(microsiemensPerKilometer(3.7))
            .b0(microsiemensPerKilometer(2.7))
            .build();

    private static SinglePoleRecloseElements elements(Line line) {
        return new SinglePoleRecloseElements(line)
                .ct(CT.class10P(2000, 1))
                .vt(VT.of(kilovolts(500)))
                .farEndTwoPhaseFault(amperes(800));
    }

    private static Figure worked(Settings result, String id) {
        return result.calculation().steps().stream()
                .filter(step -> step.id().endsWith("." + id))
                .map(Figure.class::cast)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aLineWithoutReactors() {
        var result = elements(LINE)
                .residualUnbalance(volts(5.5))
                .farEndEarthFault(amperes(900), kilovolts(60))
                .calculate();
        set(result.residualCurrentPickup(), 0.05);
        set(result.restraintSlope(), 0.1);
        set(result.blockingCurrent(), 5);
        figure(worked(result, "highest-pickup").variable().value(), "0.3750");
        set(result.residualVoltagePickup(), 6.9, "6.875");
        set(result.negativeSequencePickup(), 0.26, "0.2667");
        figure(worked(result, "induced-voltage").variable().value(), "5.7163");
        set(result.arcVoltagePickup().orElseThrow(), 3.8, "3.8109");
        figure(worked(result, "mutual-impedance").variable().value(), "14.122");
        set(result.arcBlockingCurrent().orElseThrow(), 0.13, "0.13454");
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
        assertThat(option(result, "XB28")).isEqualTo("no");
    }

    /** The pickups are 100 A and 30 kV primary. */
    @ParameterizedTest
    @CsvSource({
        "300, 15, 1.000, PASSED",
        "50, 90, 1.000, PASSED",
        "200, 60, 1.000, PASSED",
        "290, 57, 0.967, FAILED",
        "199, 60, 0.995, FAILED"
    })
    void oneRelayNeedsThreeOrBothNeedTwo(double amperes, double kilovolts, String share, Verdict verdict) {
        check(
                elements(LINE)
                        .farEndEarthFault(amperes(amperes), kilovolts(kilovolts))
                        .calculate()
                        .sensitivity(),
                share,
                verdict);
    }

    @Test
    void aHeavyLoadRestrainsTheResidualRelay() {
        // 0.1·(1.95 − 1.25) = 0.07 A, so 300 A gives a sensitivity of 2.143 in place of 3.
        var result = elements(LINE)
                .farEndEarthFault(amperes(300), kilovolts(15))
                .maxLoad(amperes(3900))
                .calculate();
        check(result.sensitivity(), "0.7143", Verdict.FAILED);
    }

    @Test
    void theOpenDeltaGivesMoreVoltage() {
        var result = elements(LINE)
                .farEndEarthFault(amperes(50), kilovolts(60))
                .residualVoltageFrom(ResidualVoltageSource.OPEN_DELTA)
                .calculate();
        check(result.sensitivity(), "1.1547", Verdict.PASSED);
    }

    @Test
    void aFiveAmpereCTScalesCurrentsAndRanges() {
        var result = elements(LINE).ct(CT.class10P(2000, 5)).calculate();
        set(result.residualCurrentPickup(), 0.25);
        set(result.blockingCurrent(), 25);
        set(result.negativeSequencePickup(), 1.3, "1.3333");
        set(result.arcBlockingCurrent().orElseThrow(), 0.65, "0.6727");
        assertThat(result.negativeSequencePickup().range()).contains(Range.of(0.5, 1.5, 0.05, AMPERE));
        figure(result.cards().get(0).rows().get(0).primary().orElseThrow().value(), "520.0");
    }

    @Test
    void theRangeCapsAStrongFaultAndFailsAWeakOne() {
        set(elements(LINE).farEndTwoPhaseFault(amperes(5000)).calculate().negativeSequencePickup(), 0.3);
        var weak = elements(LINE).farEndTwoPhaseFault(amperes(250)).calculate();
        set(weak.negativeSequencePickup(), 0.08);
        assertThat(weak.passed()).isFalse();
    }

    @Test
    void reactorsLeaveNothingToSetAndMissingDataIsNamed() {
        var reactors = elements(LINE).shuntReactors().calculate();
        assertThat(reactors.arcVoltagePickup()).isEmpty();
        assertThat(option(reactors, "XB28")).isEqualTo("yes");
        List<Check> lacking = elements(line(500, 150)).calculate().notEvaluated();
        assertThat(lacking).hasSize(3);
        lacks(lacking.get(0), "residualUnbalance");
        lacks(lacking.get(1), "farEndEarthFault");
        lacks(lacking.get(2), "line.b0");
    }

    @Test
    void everyProblemIsListed() {
        Line swapped = LINE.toBuilder()
                .b0(microsiemensPerKilometer(4))
                .x0(ohmsPerKilometer(0.3))
                .build();
        refused(
                () -> new SinglePoleRecloseElements(swapped)
                        .ct(CT.class10P(2000, 2))
                        .residualUnbalance(kilovolts(5))
                        .farEndEarthFault(amperes(0.9), volts(60))
                        .calculate(),
                "ct",
                "vt",
                "farEndTwoPhaseFault",
                "farEndEarthFault.residualCurrent",
                "farEndEarthFault.residualVoltage",
                "residualUnbalance",
                "b0",
                "x0");
    }
}
