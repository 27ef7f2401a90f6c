package io.github.relaysettings.grading;

import static io.github.relaysettings.grading.SelectivityTest.BREAKER;
import static io.github.relaysettings.grading.SelectivityTest.definite;
import static io.github.relaysettings.grading.SelectivityTest.inverse;
import static io.github.relaysettings.grading.SelectivityTest.upTo;
import static io.github.relaysettings.grading.TimeOvercurrentTest.fault;
import static io.github.relaysettings.grading.TimeOvercurrentTest.feeder;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Expect;
import io.github.relaysettings.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the grading calculators tell the engineer who signs them: givens, notes, figures and charts. */
class GradingReportTest {
    private static final DownstreamDevice K2 = upTo(definite(300, 0.7).named("K2"), 4000);
    private static final DownstreamDevice K3 =
            upTo(inverse(Curve.IEC_VERY_INVERSE, 100, 0.1).named("K3"), 3000);
    private static final SelfStart SELF_START = SelfStart.of(amperes(450), seconds(2));

    private static TimeOvercurrent stage() {
        return feeder(1000).selfStartFactor(2.5);
    }

    private static List<String> givens(Settings result) {
        return result.calculation().givens().stream().map(Message::toString).toList();
    }

    private static String notes(Settings result) {
        return result.calculation().notes().toString();
    }

    private static List<String> inputs(Settings result) {
        return result.calculation().inputs().stream()
                .map(input -> input.symbol().toString())
                .toList();
    }

    private static Optional<Variable> figure(Settings result, String key) {
        return result.calculation().steps().stream()
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .filter(figure -> figure.id().endsWith("." + key))
                .map(Figure::variable)
                .findFirst();
    }

    private static List<Plot.Series> chart(Settings result) {
        return result.calculation().plots().get(0).series();
    }

    private static Settings recorded(int samples) {
        return feeder(700)
                .rideThrough(SelfStart.recorded(seconds(0.5), Collections.nCopies(samples, amperes(450))))
                .calculate();
    }

    @Test
    void aSelectivityCheckListsBothDevicesAndItsCurrents() {
        var result = Grading.selectivity(definite(500, 1).named("K1"), K2.otherLoad(amperes(50)))
                .calculate();
        assertThat(result.calculation().subject()).isEqualTo("K1 / K2");
        assertThat(givens(result))
                .containsExactly("Upstream device: K1: 1 s from 500 A", "Downstream device: K2: 0.7 s from 300 A");
        assertThat(inputs(result)).contains("Iload");
        assertThat(notes(result)).contains("in full and in phase");
    }

    @Test
    void anUnnamedDeviceIsDescribedByItsStagesAlone() {
        var result = Grading.selectivity(definite(500, 1), upTo(inverse(Curve.IEC_VERY_INVERSE, 100, 0.1), 3000))
                .calculate();
        assertThat(givens(result))
                .containsExactly(
                        "Upstream device: 1 s from 500 A",
                        "Downstream device: IEC very inverse, pickup 100 A, multiplier 0.1 s");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aMarginAwayFromAStepNeedsNoNote(double delay) {
        assertThat(Grading.selectivity(definite(500, 1), upTo(definite(100, delay), 3000))
                        .calculate()
                        .calculation()
                        .notes())
                .isEmpty();
    }

    @Test
    void downstreamDevicesAreNumberedOnlyIfThereAreSeveral() {
        assertThat(givens(stage().downstream(K2).calculate()))
                .containsExactly("Curve: " + Curve.DEFINITE_TIME, "Downstream device: K2: 0.7 s from 300 A");
        var both = stage().downstream(K2).downstream(K3).calculate();
        assertThat(givens(both).toString()).contains("[1] K2", "[2] K3");
        assertThat(both.calculation().parts()).extracting(Calculation::subject).containsExactly("K1 / K2", "K1 / K3");
    }

    @Test
    void eachDepartureFromFormula4IsNotedWhereItApplies() {
        assertThat(stage().downstream(K2).calculate().calculation().notes()).isEmpty();
        assertThat(notes(stage().downstream(upTo(BREAKER, 457)).calculate())).contains("QF is known by points");
        assertThat(notes(stage().downstream(K2.otherLoad(amperes(40))).calculate()))
                .contains("more than that device's own");
        assertThat(notes(stage().curve(Curve.IEC_VERY_INVERSE).calculate())).contains("no finite time at its pickup");
    }

    @Test
    void twoDelaysAreGradedByFormula1AndCurvesAtACurrent() {
        var delays = stage().downstream(K2).calculate();
        assertThat(delays.delay().conditions().get(0).source().toString()).contains("formula (1)");
        assertThat(figure(delays, "fault")).isEmpty();
        var curve = stage().curve(Curve.IEC_VERY_INVERSE).downstream(K2).calculate();
        assertThat(curve.delay().conditions().get(0).source().toString()).doesNotContain("formula");
        assertThat(figure(curve, "fault").map(Variable::value)).contains(4000.0);
    }

    @Test
    void theBackupCheckNamesWhatItLacks() {
        assertThat(stage().calculate()
                        .backupSensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("backupFault")
                .doesNotContain("minTwoPhase");
        Expect.lacks(
                stage().backupFault(FaultCurrents.builder()
                                .maxThreePhase(amperes(1000))
                                .build())
                        .calculate()
                        .backupSensitivity(),
                "backupFault.minTwoPhase");
    }

    @Test
    void ridingThroughIsAdvisedOnlyToAStageThatDoesNotYet() {
        assertThat(feeder(200)
                        .selfStartFactor(2.5)
                        .calculate()
                        .sensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("Ride through");
        assertThat(feeder(200)
                        .rideThrough(SELF_START)
                        .calculate()
                        .sensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("voltage control")
                .doesNotContain("Ride through");
    }

    @Test
    void aRideThroughShowsItsSelfStartAndTheSensitivityWithoutIt() {
        var result = feeder(700).rideThrough(SELF_START).calculate();
        assertThat(givens(result)).contains("Self-start, assumed: 2 s in all, 450 A at the most");
        assertThat(notes(result)).contains("dt/t(I)").doesNotContain("not written out", "does not start");
        assertThat(inputs(result)).contains("Iss", "tss");
        // 700/516, where 516 A is 1.1·450/0.96 on the step.
        Expect.figure(figure(result, "by-current-sensitivity").orElseThrow().value(), "1.3566");
    }

    @Test
    void aSelfStartBelowThePickupIsSaidToAskNothing() {
        assertThat(notes(feeder(1000)
                        .rideThrough(SELF_START)
                        .accept(TimeOvercurrent.PICKUP, amperes(600))
                        .calculate()))
                .contains("does not start");
    }

    @Test
    void upToEightStepsAreWrittenOut() {
        assertThat(givens(recorded(8))).contains("Self-start, recorded: 4 s in all, 450 A at the most");
        assertThat(inputs(recorded(8))).contains("Iss[1]", "Iss[8]");
        assertThat(notes(recorded(8))).doesNotContain("not written out");
        assertThat(inputs(recorded(9))).doesNotContain("Iss[1]");
        assertThat(notes(recorded(9))).contains("the 9 steps");
        assertThat(figure(recorded(9), "self-start-travel").map(Variable::value))
                .contains(4.5);
    }

    @Test
    void theChartOfAStageHasItsDevicesFaultsAndSelfStart() {
        List<Plot.Series> chart = chart(feeder(700)
                .rideThrough(SELF_START.then(amperes(300), seconds(1)))
                .backupFault(fault(1000, 500))
                .downstream(K2)
                .calculate());
        assertThat(chart)
                .extracting(series -> series.label().toString())
                .containsExactly(
                        "K2", "K1", "Largest fault", "Least fault", "Self-start", "Least fault in the backup zone");
        assertThat(chart.get(4).points())
                .endsWith(new Plot.Point(450, 2), new Plot.Point(300, 2), new Plot.Point(300, 3));
        assertThat(chart.get(5).points()).extracting(Plot.Point::x).containsExactly(500.0);
    }

    @Test
    void aComparisonShowsEachCurvesTimeAndWorksOutTheBest() {
        var stage = stage().terminalFault(fault(10_000, 7000)).downstream(K2).maxClearingTime(seconds(5));
        var comparison = Grading.compareCurves(stage).curves(Curve.DEFINITE_TIME, Curve.IEC_VERY_INVERSE);
        var result = comparison.calculate();
        assertThat(givens(result)).singleElement().asString().contains("mean");
        assertThat(notes(result)).contains("Recommended: " + Curve.DEFINITE_TIME);
        assertThat(result.calculation().parts())
                .containsExactly(result.recommended().calculation());
        assertThat(chart(result))
                .extracting(Plot.Series::label)
                .contains(Curve.DEFINITE_TIME.name(), Curve.IEC_VERY_INVERSE.name());
        Variable first = figure(result, "time.1").orElseThrow();
        assertThat(first.value()).isEqualTo(1);
        assertThat(first.symbol().name()).isEqualTo(Curve.DEFINITE_TIME.name());
        Variable second = figure(result, "time.2").orElseThrow();
        // 0.615·13.5·(1/(10000/430 − 1) + 1/(1000/430 − 1))/2
        Expect.figure(second.value(), "3.318");
        assertThat(second.symbol().name().toString()).contains("ruled out");
        assertThat(result.explain(Locale.ENGLISH)).contains("tset[1]", "T[2]");
        stage.maxClearingTime(seconds(0.5));
        assertThat(notes(comparison.calculate())).doesNotContain("Recommended");
    }

    @Test
    void aTransformerAndElectromechanicalRelaysAreListed() {
        var result = Grading.selectivity(definite(500, 1), K2.behindDeltaStar())
                .electromechanical()
                .calculate();

        assertThat(givens(result).toString()).contains("K2 is behind a Δ/Y", "Electromechanical relays");
    }

    @Test
    void theTimeOfACurveIsWorkedOutAndADelayIsQuoted() {
        assertThat(inputs(Grading.selectivity(definite(500, 1), K3).calculate()))
                .contains("tup", "Tdown", "Iset.down")
                .doesNotContain("Tup", "tdown");
    }

    @Test
    void aMarginBelowTheUsualIsInItsBandOnlyBetweenTwoDelays() {
        var check = Grading.selectivity(definite(500, 1), K2).coefficient(Selectivity.GRADING_MARGIN, seconds(0.2));
        var withCurve = Grading.selectivity(definite(500, 2), K3).coefficient(Selectivity.GRADING_MARGIN, seconds(0.2));

        assertThat(check.calculate().warnings()).isEmpty();
        assertThat(withCurve.calculate().warnings()).hasSize(1);
    }

    @Test
    void aResultPrintsAsItsCalculation() {
        for (Settings result : List.<Settings>of(
                stage().calculate(),
                Grading.selectivity(definite(500, 1), K2).calculate(),
                Grading.compareCurves(stage()).curves(Curve.RI).calculate())) {
            assertThat(result).hasToString(result.calculation().toString());
        }
    }
}
