package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.ekra.common.CardLines.card;
import static io.github.relaysettings.ekra.selector.Selectors.FAR_END;
import static io.github.relaysettings.ekra.selector.Selectors.HEALTHY;
import static io.github.relaysettings.ekra.selector.Selectors.HEALTHY_BOTH;
import static io.github.relaysettings.ekra.selector.Selectors.RESISTIVE;
import static io.github.relaysettings.ekra.selector.Selectors.at;
import static io.github.relaysettings.ekra.selector.Selectors.bare;
import static io.github.relaysettings.ekra.selector.Selectors.line;
import static io.github.relaysettings.ekra.selector.Selectors.selector;
import static io.github.relaysettings.ekra.selector.Selectors.z;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard has no example. The figures are worked from its formulas, with 2.5 primary ohms per secondary one. */
class PhaseSelectorTest {
    @Test
    void thePreliminaryCharacteristicsAreLimitedByTheLoad() {
        var result = selector().calculate();
        assertThat(result.variant()).contains(SelectorVariant.PRELIMINARY);
        figure(result.angle().inDegrees(), "84.472");
        set(result.reach(), 139.5, "139.5", "117.0");
        set(result.floor(), 13.95);
        set(result.width(), 184.975, "184.992");
        set(result.lowerReach(), 139.5);
        set(result.lowerWidth(), 184.975);
        set(result.compensation(), 1);
        check(result.sensitivity(), "1.55", Verdict.PASSED);
        assertThat(result.explain(Locale.ENGLISH)).contains("244.14", "88.859");
        assertThat(result.notEvaluated()).singleElement().satisfies(check -> lacks(check, "mustRestrain"));
    }

    @Test
    void aShortLineIsCoveredTwiceAndTheReachGrowsForSensitivity() {
        set(bare(149).mustOperate(z("F", 5, 40)).calculate().reach(), 92.4, "92.38", "52.0");
        set(bare(150).mustOperate(z("F", 5, 40)).calculate().reach(), 69.75);
        var result = bare(100).mustOperate(z("F", 20, 60)).calculate();
        set(result.reach(), 78.0, "62.0", "78.0");
        check(result.sensitivity(), "1.3", Verdict.PASSED);
    }

    @Test
    void aMeasurementAboveTheReachIsStruckOut() {
        set(selector().mustRestrain(z("high", 30, 175)).calculate().width(), 184.975);
    }

    @Test
    void aBoxAcrossTheTopLimitsTheWidthWhereTheTopCutsIt() {
        // 0.8·100 − 139.5·0.03/0.31 = 66.5 falls on a step, which would touch the box.
        var result = selector().mustRestrain(z("across", 100, 130)).calculate();
        set(result.width(), 66.475);
        assertThat(result.passed()).isTrue();
        var touching = selector()
                .mustRestrain(z("across", 100, 130))
                .accept(PhaseSelector.WIDTH, ohms(66.5))
                .calculate();
        assertThat(touching.unseparated()).containsExactly("across");
    }

    @Test
    void variantTwoNarrowsTheWidth() {
        var result = selector().mustRestrain(z("left", -30, 100)).calculate();
        assertThat(result.variant()).contains(SelectorVariant.NARROWED);
        set(result.width(), 31.725, "184.992", "31.742");
        set(result.lowerWidth(), 31.725);
    }

    @Test
    void variantTwoThenTakesTheHighestCompensationThatServes() {
        var result = selector()
                .mustOperate(z("near", 100, 20)
                        .at(0.8, ohms(104), ohms(22))
                        .at(0.5, ohms(110), ohms(25))
                        .at(0.2, ohms(115), ohms(28)))
                .mustRestrain(HEALTHY_BOTH.at(0.8, ohms(140), ohms(44)).at(0.2, ohms(260), ohms(60)))
                .calculate();
        assertThat(result.variant()).contains(SelectorVariant.REDUCED_COMPENSATION);
        set(result.compensation(), 0.5);
        set(result.width(), 91.35, "91.355");
        set(result.lowerWidth(), 154.175, "154.194");
        set(result.floor(), 13.95);
        assertThat(result.calculation().plots()).hasSize(2);
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
    }

    @ParameterizedTest
    @CsvSource({"30, -25, 188.575, 188.554", "-10, -2, 225.075, 225.073"})
    void variantThreeMovesTheLowerSidesDown(double r, double x, double reach, String bound) {
        var result = selector().mustOperate(z("near", r, x)).calculate();
        assertThat(result.variant()).contains(SelectorVariant.SHIFTED);
        set(result.reach(), reach, "139.5", "117.0", bound);
    }

    @Test
    void variantFourRaisesTheFloorOverTheCriticalPoint() {
        var result = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(HEALTHY_BOTH)
                .mustOperateInCascade(z("cascade", 30, 90))
                .calculate();
        assertThat(result.variant()).contains(SelectorVariant.RAISED_FLOOR);
        assertThat(result.cascade()).isFalse();
        set(result.floor(), 48.025, "48.0", "48.0125");
        set(result.width(), 184.975);
        set(result.lowerWidth(), 154.175);
    }

    @Test
    void theFloorIsNotRaisedOverAPointAboveFourTenthsOfTheReach() {
        var high = z("healthy", 120, 56).at(0.5, ohms(200), ohms(50));
        assertThat(selector()
                        .mustOperate(z("F", 110, 100))
                        .mustRestrain(high)
                        .calculate()
                        .passed())
                .isFalse();
        var low = z("healthy", 120, 55).at(0.5, ohms(200), ohms(50));
        assertThat(selector()
                        .mustOperate(z("F", 110, 100))
                        .mustRestrain(low)
                        .calculate()
                        .passed())
                .isTrue();
    }

    @Test
    void theCascadeSetIsTheFallbackAndWarns() {
        var result = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(HEALTHY)
                .mustOperateInCascade(z("cascade", 30, 90))
                .calculate();
        assertThat(result.cascade()).isTrue();
        assertThat(result.passed()).isTrue();
        assertThat(result.warnings()).extracting(Check::id).containsExactly("ekra.phase-selector.without-cascade");
        set(result.floor(), 13.95);
        assertThat(result.explain(Locale.ENGLISH)).contains("other end has opened: resistive.");
    }

    @Test
    void pointsThatCannotBeSeparatedAreNamedAndRestraintIsKept() {
        var result = selector().mustOperate(RESISTIVE).mustRestrain(HEALTHY).calculate();
        assertThat(result.variant()).isEmpty();
        assertThat(result.unseparated()).containsExactly("resistive", "healthy");
        set(result.width(), 91.35);
        assertThat(result.failures())
                .extracting(Check::id)
                .containsExactly("ekra.phase-selector.operates.2", "ekra.phase-selector.separated");
        assertThat(result.calculation().plots().get(0).series())
                .extracting(series -> series.label().toString())
                .contains("Error box of resistive", "Error box of healthy");
    }

    @Test
    void aRestrainingPointOnTheLineItselfIsNamedAlone() {
        assertThat(selector().mustRestrain(z("on the line", 5, 50)).calculate().unseparated())
                .containsExactly("on the line");
    }

    @Test
    void thePlotHasThePolygonsInPrimaryOhms() {
        List<Plot.Series> series =
                selector().calculate().calculation().plots().get(0).series();
        // The top right corner, 184.975 + 139.5·0.03/0.31, and the lower sides' apex at −139.5/8.
        assertThat(series.get(0).points()).anySatisfy(point -> at(point, "198.475", "139.500"));
        assertThat(series.get(0).points()).anySatisfy(point -> at(point, "-6.505", "13.950"));
        assertThat(series.get(1).points()).anySatisfy(point -> at(point, "0.000", "-17.4375"));
        assertThat(series.get(2).points()).containsExactly(new Plot.Point(20, 90));
    }

    @Test
    void aFiveAmpereCTHasAFifthOfTheOhmsAndOfTheRanges() {
        var result = selector().ct(CT.class10P(2000, 5)).calculate();
        set(result.reach(), 139.5);
        set(result.width(), 184.875);
        assertThat(result.reach().range()).contains(Range.of(12.5, 1250, OHM));
        assertThat(card(result))
                .containsExactly(
                        "Reach: 11.16 Ω, 139.5 Ω, 1–100 Ω",
                        "Floor: 1.12 Ω, 14 Ω, 0.2–50 Ω",
                        "Width: 14.79 Ω, 184.875 Ω, 0.2–50 Ω",
                        "Lower reach: 11.16 Ω, 139.5 Ω, 0.2–50 Ω",
                        "Lower width: 14.79 Ω, 184.875 Ω, 0.2–50 Ω",
                        "Compensation: 1, 0–1",
                        "Angle, worked out by the relay: 84.47°");
        assertThat(result.explain(Locale.ENGLISH)).contains("divided by 5");
        assertThat(selector().calculate().explain(Locale.ENGLISH)).doesNotContain("divided by 5", "reaches differ");
    }

    @Test
    void aRatioThatDoesNotTerminateStillGivesValuesThatCanBeEntered() {
        // 184.992·3/5 = 110.995, so the relay takes 110.99, which is 184.98333… primary.
        var result = selector().ct(CT.class10P(3000, 1)).calculate();
        set(result.reach(), 139.5);
        figure(result.width().value().inOhms(), "184.983333333");
        assertThat(entered(result, 0)).isEqualTo(83.7);
        assertThat(entered(result, 2)).isEqualTo(110.99);
        assertThat(result.passed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"184.98, 110.99", "184.9833, 110.99", "184.97, 110.98", "184.975, 110.985"})
    void anAcceptedValueMayLieBetweenTwoSteps(double typed, double secondary) {
        var result = selector()
                .ct(CT.class10P(3000, 1))
                .accept(PhaseSelector.WIDTH, ohms(typed))
                .calculate();
        assertThat(entered(result, 2)).isCloseTo(secondary, within(1e-9));
        assertThat(result.passed()).isTrue();
    }

    private static double entered(Settings result, int row) {
        return result.cards().get(0).rows().get(row).value().orElseThrow().value();
    }

    @Test
    void eachMeasurementHasItsMarginInPrimaryOhms() {
        // The top lies 139.5 − 1.2·90 above the fault's box, and 0.8·200 − 139.5 below the healthy phase's.
        var result = selector().mustRestrain(z("high", 30, 200)).calculate();
        check(
                result.checks().stream()
                        .filter(each -> each.id().endsWith("operates.1"))
                        .findFirst()
                        .orElseThrow(),
                "31.500",
                Verdict.PASSED);
        check(
                result.checks().stream()
                        .filter(each -> each.id().endsWith("restrains.1"))
                        .findFirst()
                        .orElseThrow(),
                "20.500",
                Verdict.PASSED);
    }

    @Test
    void aCascadeSetThatFailsTooLeavesTheDirectSetNamed() {
        var result = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(HEALTHY)
                .mustOperateInCascade(z("cascade", 115, 80))
                .calculate();
        assertThat(result.cascade()).isFalse();
        assertThat(result.unseparated()).containsExactly("resistive", "healthy");
        assertThat(result.explain(Locale.ENGLISH)).contains("Nor can the cascade set", "would touch: healthy");
    }

    @Test
    void theNearestMissIsTheTrialThatLosesFewestFaults() {
        // A longer reach takes "near" in; nothing takes "resistive" in.
        var result = selector()
                .mustOperate(RESISTIVE, z("near", 30, -25))
                .mustRestrain(HEALTHY)
                .calculate();
        set(result.reach(), 188.575);
        assertThat(result.unseparated()).containsExactly("resistive", "healthy");
    }

    @Test
    void coefficientsAndAcceptedValuesThatBreakTheGeometryAreRefused() {
        refused(
                () -> selector()
                        .accept(PhaseSelector.WIDTH, ohms(0))
                        .coefficient(PhaseSelector.HIGH_ERROR_FACTOR, 20)
                        .coefficient(PhaseSelector.FLOOR_FACTOR, 10)
                        .coefficient(PhaseSelector.CRITICAL_HEIGHT_FACTOR, 40)
                        .coefficient(PhaseSelector.LOWEST_VOLTAGE_FACTOR, 90)
                        .coefficient(PhaseSelector.REACH_FACTOR, 150)
                        .coefficient(PhaseSelector.MIN_SENSITIVITY, 130)
                        .calculate(),
                Stream.of(
                                "width",
                                "high-error-factor",
                                "floor-factor",
                                "critical-height-factor",
                                "lowest-voltage-factor",
                                "reach-factor",
                                "min-sensitivity")
                        .map(key -> "ekra.phase-selector." + key)
                        .toArray(String[]::new));
    }

    @Test
    void aMeasurementIsAValue() {
        assertThat(HEALTHY_BOTH)
                .isEqualTo(HEALTHY.at(0.5, ohms(200), ohms(50)))
                .hasSameHashCodeAs(HEALTHY.at(0.5, ohms(200), ohms(50)))
                .isNotEqualTo(HEALTHY)
                .hasToString("healthy: R = 200 Ω, X = 50 Ω at 0.5; R = 120 Ω, X = 40 Ω at 1");
        assertThat(HEALTHY).isNotEqualTo(z("other", 120, 40)).doesNotHaveSameHashCodeAs(HEALTHY_BOTH);
    }

    @Test
    void theRangeCapsTheLowerReachAndFailsTheUpper() {
        var capped = bare(1400).mustOperate(FAR_END).calculate();
        set(capped.reach(), 651);
        set(capped.lowerReach(), 625);
        assertThat(capped.passed()).isTrue();
        assertThat(bare(1400)
                        .ct(CT.class10P(4000, 1))
                        .mustOperate(FAR_END)
                        .calculate()
                        .reach()
                        .verdict())
                .isEqualTo(Verdict.FAILED);
    }

    @Test
    void anAcceptedValueStaysWhileTheRestIsSearched() {
        var result = selector()
                .mustRestrain(HEALTHY_BOTH)
                .accept(PhaseSelector.COMPENSATION, perUnit(0.5))
                .accept(PhaseSelector.REACH, ohms(150))
                .calculate();
        set(result.floor(), 15);
        set(result.lowerWidth(), 154.175);
        assertThat(result.passed()).isTrue();
    }

    @Test
    void everyProblemIsListed() {
        refused(() -> new PhaseSelector(line(300)).calculate(), "ct", "vt", "maxLoad", "mustOperate");
        refused(
                () -> selector()
                        .vt(VT.of(kilovolts(220)))
                        .maxLoad(amperes(1.2), degrees(200))
                        .mustOperate(FAR_END.at(0.5, ohms(1), ohms(1)))
                        .mustRestrain(HEALTHY)
                        .accept(PhaseSelector.COMPENSATION, perUnit(0.7))
                        .coefficient(PhaseSelector.LOW_ERROR_FACTOR, 80)
                        .calculate(),
                "vt",
                "maxLoad",
                "maxLoad.angle",
                "measurement",
                "mustRestrain",
                "ekra.phase-selector.compensation",
                "ekra.phase-selector.low-error-factor");
        refused(() -> FAR_END.at(50, ohms(1), ohms(1)), "compensation");
        refused(() -> FAR_END.at(0.333, ohms(1), ohms(1)), "compensation");
        refused(() -> FAR_END.at(1, ohms(1), ohms(1)), "compensation");
        refused(() -> z(" ", 1, 1e9), "name", "x");
    }

    @Test
    void bothEndsOfTheCompensationsRangeCanBeUsed() {
        var selector = selector().mustRestrain(HEALTHY.at(0, ohms(200), ohms(50)));
        set(selector.accept(PhaseSelector.COMPENSATION, perUnit(0)).calculate().lowerWidth(), 154.175);
        set(selector.accept(PhaseSelector.COMPENSATION, perUnit(1)).calculate().lowerWidth(), 91.35);
    }

    @Test
    @SuppressWarnings("NullAway")
    void missingAndAbsurdPartsOfAnInputAreNamed() {
        refused(() -> MeasuredImpedance.of("F", null, null), "r", "x");
        refused(() -> z("F", -1e9, 1), "r");
        refused(() -> selector().maxLoad(amperes(1000), null).calculate(), "maxLoad.angle");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.32})
    void theLinesAngleMustLieBetween45And90Degrees(double r1) {
        var selector =
                new PhaseSelector(line(300).toBuilder().r1(ohmsPerKilometer(r1)).build());
        refused(selector::calculate, "r1", "ct", "vt", "maxLoad", "mustOperate");
    }
}
