package io.github.relaysettings.bmrz;

import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.CT_ERROR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.HIGH_SET;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.HV_CONVERTER;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.LV_CONVERTER;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SENSITIVE_START_PICKUP;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SENSITIVE_TAP_ERROR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SLOPE2;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SLOPE3;
import static io.github.relaysettings.fault.ThesisSubstation.GRID;
import static io.github.relaysettings.fault.ThesisSubstation.T1;
import static io.github.relaysettings.fault.ThesisSubstation.TAPS;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static io.github.relaysettings.testing.Wordings.advice;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notes;
import static io.github.relaysettings.testing.Wordings.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.ThesisSubstation;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Phasor;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BmrzTransformerDifferentialTest {
    private final BmrzTransformerDifferentialSettings settings = example(T1).calculate();

    private static BmrzTransformerDifferential example(Transformer transformer) {
        return Bmrz.transformerDifferential(transformer)
                .source(GRID)
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(2000, 5));
    }

    private static Check named(Settings result, String key) {
        return result.checks().stream()
                .filter(check -> check.id().equals("bmrz.transformer-differential." + key))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theConvertersOfTheWorkedExample() {
        set(settings.hvConverter(), 5);
        set(settings.lvConverter(), 0.5);
        check(named(settings, "hv-converter-range"), "353.3", Verdict.PASSED);
        check(named(settings, "lv-converter-range"), "45.9", Verdict.PASSED);
        figure(named(settings, "hv-converter-accuracy").required(), "10.04");
        // 3 · 874.8 / 400
        figure(named(settings, "lv-converter-accuracy").required(), "6.561");
    }

    @Test
    void theSettingsOfTheWorkedExample() {
        set(settings.highSet(), 6.91, "4", "6.903");
        set(settings.startPickup(), 0.3, "0.233", "0.3");
        set(settings.coarse().slope2(), 0.53, "0.528");
        set(settings.coarse().slope3(), 0.65, "0.6435");
        set(settings.sensitive().startPickup(), 0.3, "0.153", "0.3", "0.3");
        set(settings.sensitive().slope2(), 0.34, "0.336", "0.53");
        set(settings.sensitive().slope3(), 0.5, "0.494", "0.65");
        set(settings.unbalanceAlarm(), 1.69, "1.687");
        set(settings.inrushBlocking(), 0.15);
        set(settings.crossBlockingTime(), 1);
        check(settings.sensitivity(), "17.747", Verdict.PASSED);
        assertThat(settings.explain(Locale.ENGLISH)).contains("= 296.99 A", "secondary source");
        assertThat(settings.failures()).isEmpty();
        assertThat(settings.warnings()).isEmpty();
        assertThat(settings.notEvaluated()).containsExactly(named(settings, "ranges"));
    }

    @Test
    void theCardHasTheTwelveRowsOfTable3() {
        assertThat(settings.cards().get(0).rows().stream()
                        .map(row -> row.value().orElseThrow().value()))
                .containsExactly(5.0, 0.5, 6.91, 1.69, 0.3, 0.53, 0.65, 0.15, 1.0, 0.3, 0.34, 0.5);
    }

    @Test
    void thePlotHasBothGroups() {
        assertThat(settings.calculation().plots().get(0).series().stream()
                        .filter(series -> series.shape() == Plot.Shape.LINE))
                .satisfiesExactly(
                        coarse -> figure(coarse.points().get(2).y(), "0.8300"),
                        sensitive -> figure(sensitive.points().get(2).y(), "0.6400"));
    }

    @Test
    void thePlotShowsTheExternalAndTheInternalFault() {
        var points = settings.calculation().plots().get(0).series().stream()
                .filter(series -> series.shape() == Plot.Shape.POINTS)
                .map(series -> series.points().get(0))
                .toList();
        assertThat(points).hasSize(2);
        figure(points.get(0).x(), "10.94");
        figure(points.get(0).y(), "5.753"); // 0.4602 · 627.56/50.204
        figure(points.get(1).x(), "2.662");
        figure(points.get(1).y(), "5.324");
    }

    @Test
    void aSourceAboveTheHighestTapDoesNotRaiseTheLeastFault() {
        // 126 kV, not 130, drives it through 21.44 + 174.64 Ω.
        var high = GRID.toBuilder().voltage(kilovolts(130)).build();
        check(example(T1).source(high).calculate().sensitivity(), "19.20", Verdict.PASSED);
    }

    @Test
    void onAVeryWeakGridTheStartPickupClearsTheFault() {
        // The highest tap is the worst: 126 kV over 572.4 + 87.3 Ω passes 1.098 p.u., at a restraint of 0.961.
        var larger = T1.toBuilder().ratedPower(megavoltAmperes(20)).build();
        set(
                example(larger)
                        .source(ThesisSubstation.grid(116, 110))
                        .calculate()
                        .startPickup(),
                0.61,
                "0.233",
                "0.3",
                "0.6065");
    }

    @Test
    void phasorsRestrainWithHalfTheirSum() {
        Current base = settings.baseCurrent();
        // 1.85 and 1.15 p.u. in opposition: 0.7 p.u. at the second knee, between 0.64 and 0.83.
        var hv = Phasor.of(base.times(1.85), degrees(0));
        var lv = Phasor.of(base.times(1.15), degrees(180));
        assertThat(settings.coarse().characteristic().operates(hv, lv)).isFalse();
        assertThat(settings.sensitive().characteristic().operates(hv, lv)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1000, 0.5", "600, 1", "300, 2.5", "150, 5"})
    void theSmallestConverterThatMeasuresTheFaultIsTaken(double primary, double converter) {
        set(example(T1).hvCT(CT.class10P(primary, 5)).calculate().hvConverter(), converter);
    }

    @Test
    void aFaultTooLargeForAnyConverterFails() {
        var result = example(T1).source(ThesisSubstation.grid(20_000, 3500)).calculate();
        check(named(result, "hv-converter-range"), "1333.3", Verdict.FAILED);
        assertThat(result.failures()).hasSize(1);
        set(result.hvConverter(), 5);
    }

    @Test
    void aConverterTooCoarseForTheLoadFails() {
        var result = example(T1).hvCT(CT.class10P(2000, 5)).calculate();
        figure(named(result, "hv-converter-accuracy").required(), "0.3765");
        assertThat(result.failures()).containsExactly(named(result, "hv-converter-accuracy"));
    }

    @Test
    void anAcceptedConverterIsHeldAgainstTheFault() {
        var result = example(T1).accept(HV_CONVERTER, amperes(2.5)).calculate();
        assertThat(result.failures()).containsExactly(named(result, "hv-converter-range"));
        refused(() -> example(T1).accept(LV_CONVERTER, amperes(2)).calculate(), LV_CONVERTER.id());
    }

    @Test
    void onAWeakGridInrushGovernsAndTheSecondSegmentClearsTheFault() {
        // 110 A gives 603.6 Ω, so 1.898 p.u. pass at a restraint of 1.661, and 1.2 · 0.4602 of them is 1.048.
        var result = example(T1).source(ThesisSubstation.grid(110, 100)).calculate();
        set(result.highSet(), 4, "4", "1.048");
        set(result.coarse().slope2(), 0.75, "0.528", "0.748");
        set(result.coarse().slope3(), 0.64, "0.631");
    }

    @Test
    void theSensitiveTapErrorCanBeOverriddenAndThenNeedsNoStep() {
        var ranged = ThesisSubstation.with(TAPS.toBuilder().range(percent(16)).step(Optional.empty()));
        refused(() -> example(ranged).calculate(), "tapChanger.step");
        // 1.2 · 1.5 · (0.25 + 0.1 + 0.05) − 0.3
        set(
                example(ranged)
                        .coefficient(SENSITIVE_TAP_ERROR, 0.1)
                        .calculate()
                        .sensitive()
                        .slope2(),
                0.42);
    }

    @Test
    void withoutATapChangerTheGroupsAreAlike() {
        var result =
                example(T1.toBuilder().tapChanger(Optional.empty()).build()).calculate();
        set(result.coarse().slope2(), 0.24);
        assertThat(result.sensitive().characteristic()).isEqualTo(result.characteristic());
    }

    @Test
    void thePrintedCardDoesNotPassAnAudit() {
        var audit = example(T1)
                .accept(HIGH_SET, perUnit(6.76))
                .accept(SLOPE2, perUnit(0.39))
                .accept(SENSITIVE_START_PICKUP, perUnit(0.35))
                .calculate();
        assertThat(audit.highSet().verdict()).isEqualTo(Verdict.FAILED);
        assertThat(audit.coarse().slope2().verdict()).isEqualTo(Verdict.FAILED);
        assertThat(audit.sensitive().startPickup().verdict()).isEqualTo(Verdict.WARNING);
    }

    @Test
    void slopesThatSwallowTheLeastFaultFailThoughTheStartPickupIsSensitive() {
        var result = example(T1).accept(SLOPE3, perUnit(5)).calculate();
        assertThat(result.failures()).containsExactly(named(result, "operates"));
        // 5.324 p.u. against 0.83 + 5 · (2.662 − 1.5), and against 0.83 + 0.65 · (2.662 − 1.5)
        check(named(result, "operates"), "0.802", Verdict.FAILED);
        check(named(settings, "operates"), "3.358", Verdict.PASSED);
    }

    @Test
    void aLargeTransformerIsBlockedLonger() {
        set(example(T1).largeTransformer().calculate().crossBlockingTime(), 2);
    }

    @Test
    void badInputIsRefusedByName() {
        refused(
                () -> Bmrz.transformerDifferential(
                                ThesisSubstation.with(TAPS.toBuilder().ukAtLowestTap(Optional.empty())))
                        .calculate(),
                "source",
                "hvCT",
                "lvCT",
                "tapChanger.ukAtLowestTap");
        refused(
                () -> example(T1)
                        .hvCT(CT.class10P(2000, 5))
                        .lvCT(CT.class10P(150, 5))
                        .calculate(),
                "lvCT");
        refused(() -> example(T1).coefficient(CT_ERROR, 10).calculate(), CT_ERROR.id());
    }

    @Test
    void theResultNamesItsCTsAndItsDeparturesFromTheThesis() {
        assertThat(givens(settings))
                .anyMatch(given -> given.contains("150/5"))
                .anyMatch(given -> given.contains("2000/5"));
        assertThat(notes(settings))
                .contains(
                        "secondary-source",
                        "converters",
                        "ct-error",
                        "margins",
                        "sensitive-group",
                        "restraint",
                        "hv-side")
                .doesNotContain("weak-through-current");
        assertThat(notes(example(T1).source(ThesisSubstation.grid(110, 100)).calculate()))
                .contains("weak-through-current");
    }

    @Test
    void theAdviceSaysWhetherALargerConverterExists() {
        var small = example(T1).accept(HV_CONVERTER, amperes(2.5)).calculate();
        assertThat(reasons(small.hvConverter())).singleElement().asString().startsWith("The smallest");
        assertThat(advice(named(small, "hv-converter-range"))).startsWith("Take a larger");
        var beyond = example(T1).source(ThesisSubstation.grid(20_000, 3500)).calculate();
        assertThat(reasons(beyond.hvConverter())).singleElement().asString().startsWith("The largest");
        assertThat(advice(named(beyond, "hv-converter-range"))).startsWith("No converter");
    }

    @Test
    void aOneAmpereConverterIsAmongTheSmallOnes() {
        // 3 · 50.204 / 120
        figure(
                named(example(T1).hvCT(CT.class10P(600, 5)).calculate(), "hv-converter-accuracy")
                        .required(),
                "1.255");
    }

    @Test
    void theBlockingTimeSaysWhichSizeItSuits() {
        assertThat(reasons(settings.crossBlockingTime()))
                .singleElement()
                .asString()
                .contains("small");
        assertThat(reasons(example(T1).largeTransformer().calculate().crossBlockingTime()))
                .singleElement()
                .asString()
                .contains("large");
    }

    @Test
    void theSensitiveSecondSlopeRisesToKeepTheThirdNoSteeper() {
        var calculator = example(T1).accept(SLOPE2, perUnit(0.7)).coefficient(SENSITIVE_TAP_ERROR, 0.16);
        var result = calculator.calculate();
        // (6.903 − 1)/9.438, and then 1.2 · 0.46 · 12.5 − 0.63 · 9.438 − 0.3
        set(result.coarse().slope3(), 0.63);
        set(result.sensitive().slope2(), 0.66, "0.528", "0.654", "0.7");
        set(result.sensitive().slope3(), 0.63);
        set(
                calculator
                        .accept(BmrzTransformerDifferential.SENSITIVE_SLOPE3, perUnit(0.65))
                        .calculate()
                        .sensitive()
                        .slope2(),
                0.53,
                "0.528",
                "0.7");
    }

    @Test
    void aCoarseThirdSlopeThatFailsIsNoMeasureForTheSensitiveGroup() {
        set(example(T1).accept(SLOPE3, perUnit(0.3)).calculate().sensitive().slope2(), 0.34, "0.336", "0.53");
    }

    @Test
    void aHighStartPickupNeverMakesASlopeFall() {
        // The second knee needs 1.2 · 1.5 · 0.4602 = 0.828 p.u.
        set(
                example(T1)
                        .accept(BmrzTransformerDifferential.START_PICKUP, perUnit(1))
                        .calculate()
                        .coarse()
                        .slope2(),
                0,
                "-0.172",
                "0");
        set(
                example(T1)
                        .accept(BmrzTransformerDifferential.START_PICKUP, perUnit(0.83))
                        .calculate()
                        .coarse()
                        .slope2(),
                0,
                "-0.002");
    }

    @Test
    void aWeakFaultMeetsThePickupOfItsOwnSegment() {
        // 1.229 p.u. against 0.3 + 0.75 · (0.6146 − 0.5)
        check(
                named(example(T1).source(ThesisSubstation.grid(110, 100)).calculate(), "operates"),
                "3.185",
                Verdict.PASSED);
        // 0.746 p.u. against the start pickup of 0.61
        var larger = T1.toBuilder().ratedPower(megavoltAmperes(20)).build();
        var result = example(larger).source(ThesisSubstation.grid(116, 110)).calculate();
        check(named(result, "operates"), "1.223", Verdict.PASSED);
        set(result.coarse().slope2(), 0.22, "0.218");
    }

    @Test
    void anErrorIsAFractionOfAtMostOneHalf() {
        for (var error : List.of(CT_ERROR, BmrzTransformerDifferential.MATCHING_ERROR, SENSITIVE_TAP_ERROR)) {
            assertThat(example(T1)
                            .coefficient(error, 0.5)
                            .calculate()
                            .calculation()
                            .coefficients())
                    .anyMatch(used -> used.id().equals(error.id()) && used.overridden());
            refused(example(T1).coefficient(error, 0.51)::calculate, error.id());
            refused(example(T1).coefficient(error, -0.1)::calculate, error.id());
        }
    }

    @Test
    void anHvConverterThatIsNotMadeIsRefused() {
        refused(example(T1).accept(HV_CONVERTER, amperes(2))::calculate, HV_CONVERTER.id());
    }

    @Test
    void theSettingsPrintAsTheirCalculationAndAGroupAsItsCharacteristic() {
        assertThat(settings).hasToString(settings.calculation().toString());
        assertThat(settings.sensitive())
                .hasToString(settings.sensitive().characteristic().toString());
    }
}
