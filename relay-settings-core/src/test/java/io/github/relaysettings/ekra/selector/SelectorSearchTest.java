package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.ekra.selector.Selectors.HEALTHY;
import static io.github.relaysettings.ekra.selector.Selectors.HEALTHY_BOTH;
import static io.github.relaysettings.ekra.selector.Selectors.RESISTIVE;
import static io.github.relaysettings.ekra.selector.Selectors.bare;
import static io.github.relaysettings.ekra.selector.Selectors.selector;
import static io.github.relaysettings.ekra.selector.Selectors.z;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Verdict;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which variant the search ends on. The line leans by 0.03/0.31, and a box runs from 0.8 to 1.2 of its point. */
class SelectorSearchTest {

    /** Under the usual floor, so only the lower characteristic meets it. */
    private static final MeasuredImpedance LOW = z("low", 60, 7.75);

    private static MeasuredImpedance healthy(String name, double r, double x) {
        return z(name, r, x).at(0.5, ohms(200), ohms(50));
    }

    @Test
    void theHighestFaultSetsTheReachWhateverItsPlace() {
        set(
                selector()
                        .mustOperate(z("higher", 20, 120), z("lower", 20, 50))
                        .calculate()
                        .reach(),
                156,
                "139.5",
                "156.0");
    }

    @Test
    void theCascadeSetGovernsTheReachOnlyIfItServes() {
        var serves = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(HEALTHY)
                .mustOperateInCascade(z("cascade", 30, 120))
                .calculate();
        assertThat(serves.cascade()).isTrue();
        set(serves.reach(), 156);
        var fails = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(HEALTHY)
                .mustOperateInCascade(z("cascade", 115, 120))
                .calculate();
        assertThat(fails.cascade()).isFalse();
        set(fails.reach(), 139.5);
    }

    @Test
    void theVariantsAreTriedAtTheReachThatSensitivityNeeds() {
        // The line alone asks for 62 Ω, which would cut the fault's box off.
        var result = bare(100).mustOperate(RESISTIVE).mustRestrain(HEALTHY_BOTH).calculate();
        set(result.reach(), 104, "62.0", "104.0");
        assertThat(result.variant()).contains(SelectorVariant.RAISED_FLOOR);
    }

    @Test
    void theFloorRisesPastEveryPointInTheWay() {
        var result = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(healthy("first", 120, 30), healthy("second", 120, 40))
                .calculate();
        assertThat(result.variant()).contains(SelectorVariant.RAISED_FLOOR);
        set(result.floor(), 48.025);
    }

    @Test
    void theFloorRisesNoFurtherThanItMust() {
        var result = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(healthy("aside", 200, 45), healthy("in the way", 120, 30))
                .calculate();
        set(result.floor(), 36.025);
        set(result.width(), 154.75, "154.774"); // 160 − 54·0.03/0.31
    }

    @ParameterizedTest
    @CsvSource({"59.9, true", "60, false"})
    void aCriticalPointLiesStrictlyBelowFourTenthsOfTheReach(double x, boolean separated) {
        var result = selector()
                .mustOperate(z("F", 110, 100))
                .mustRestrain(healthy("healthy", 120, x))
                .accept(PhaseSelector.REACH, ohms(150))
                .calculate();
        assertThat(result.variant().isPresent()).isEqualTo(separated);
    }

    @Test
    void aPointUnderTheFloorIsNotCriticalAndDoesNotLowerIt() {
        var result = selector()
                .mustOperate(z("F", 50, 10))
                .mustRestrain(healthy("healthy", 30, 2))
                .calculate();
        set(result.floor(), 13.95);
        assertThat(result.unseparated()).contains("F");
    }

    @Test
    void reducedCompensationFreesTheUpperWidthFromAPointUnderTheFloor() {
        var result = selector()
                .mustOperate(z("F", 100, 60))
                .mustRestrain(LOW.at(0.5, ohms(200), ohms(50)))
                .calculate();
        assertThat(result.variant()).contains(SelectorVariant.REDUCED_COMPENSATION);
        set(result.floor(), 13.95);
        set(result.width(), 184.975);
    }

    @Test
    void atFullCompensationAPointUnderTheFloorNarrowsBothWidthsButBindsOnlyTheLower() {
        // 48 − 9.3·0.03/0.31 = 47.1 falls on a step.
        var result = selector().mustRestrain(LOW).calculate();
        set(result.width(), 47.075, "184.992", "47.100", "47.0875");
        set(result.lowerWidth(), 47.075);
        var wide = selector()
                .mustRestrain(LOW)
                .accept(PhaseSelector.WIDTH, ohms(100))
                .calculate();
        assertThat(wide.width().verdict()).isEqualTo(Verdict.WARNING);
        assertThat(wide.passed()).isTrue();
    }

    @Test
    void aWidthThatReachesItsOwnLimitFails() {
        assertThat(selector()
                        .accept(PhaseSelector.WIDTH, ohms(190))
                        .calculate()
                        .width()
                        .verdict())
                .isEqualTo(Verdict.FAILED);
        var touching = selector().mustRestrain(z("across", 100, 130)).accept(PhaseSelector.WIDTH, ohms(66.5));
        assertThat(touching.calculate().width().verdict()).isEqualTo(Verdict.FAILED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 50})
    void aNarrowAcceptedWidthLeavesTheFaultToReducedCompensation(double width) {
        var result = bare(300)
                .mustOperate(z("F", 100, 60).at(0.5, ohms(100), ohms(60)))
                .accept(PhaseSelector.WIDTH, ohms(width))
                .calculate();
        assertThat(result.variant()).contains(SelectorVariant.REDUCED_COMPENSATION);
        set(result.lowerWidth(), 184.975);
    }

    @Test
    void theReachIsNeverShortenedToClearAPoint() {
        // The lower sides pass under "near" from 126.85 Ω, which would also clear "above" but not cover the line.
        var result = selector()
                .mustOperate(z("near", 10, -15))
                .mustRestrain(z("above", 15, 165))
                .calculate();
        set(result.reach(), 139.5, "139.5", "117.0");
        assertThat(result.unseparated()).containsExactly("above");
    }

    @Test
    void theReachGrowsToTheEndOfItsRangeAndNoFurther() {
        var last = selector().mustOperate(z("near", 0, -130.207)).calculate();
        set(last.reach(), 1250, "139.5", "117.0", "1249.987"); // 8·1.2·130.207
        assertThat(last.variant()).contains(SelectorVariant.SHIFTED);
        var beyond = selector().mustOperate(z("near", 0, -131)).calculate();
        set(beyond.reach(), 139.5);
        assertThat(beyond.unseparated()).containsExactly("near");
    }

    @Test
    void anAcceptedReachOrFloorIsNotSearched() {
        var reach = selector()
                .mustOperate(z("near", 30, -25))
                .accept(PhaseSelector.REACH, ohms(150))
                .calculate();
        set(reach.reach(), 150, "139.5", "117.0");
        assertThat(reach.unseparated()).containsExactly("near");
        var floor = selector()
                .mustOperate(RESISTIVE)
                .mustRestrain(HEALTHY_BOTH)
                .accept(PhaseSelector.FLOOR, ohms(20))
                .calculate();
        set(floor.floor(), 20, "13.95");
        assertThat(floor.variant()).isEmpty();
    }

    @Test
    void aFaultThatNoWidthCanHoldBlamesNoHealthyPhase() {
        var result = selector()
                .mustOperate(z("deep", 150, -100))
                .mustRestrain(HEALTHY)
                .accept(PhaseSelector.REACH, ohms(139.5))
                .calculate();
        assertThat(result.unseparated()).containsExactly("deep");
        assertThat(result.explain(Locale.ENGLISH)).contains("It lies beyond").doesNotContain("would touch");
    }

    @Test
    void aPointThatTheNeededWidthWouldOnlyTouchIsInTheWay() {
        // F needs 72 − 56.88·0.03/0.31 = 66.495, and the next step, 66.5, is the edge of the other box.
        var result = selector()
                .mustOperate(z("F", 60, 71.1))
                .mustRestrain(z("across", 100, 130))
                .accept(PhaseSelector.REACH, ohms(139.5))
                .calculate();
        assertThat(result.unseparated()).containsExactly("F", "across");
    }

    @Test
    void aStepThatClearsABoxByAHairIsTaken() {
        set(selector().mustRestrain(z("across", 100.0025, 130)).calculate().width(), 66.5, "66.502");
        set(
                selector()
                        .mustOperate(RESISTIVE)
                        .mustRestrain(healthy("healthy", 120, 39.998))
                        .calculate()
                        .floor(),
                48,
                "47.9976");
    }

    @Test
    void aTrialThatTouchesAHealthyPhaseDoesNotEndTheSearch() {
        var result = selector().mustRestrain(healthy("on the line", 1, 8)).calculate();
        assertThat(result.variant()).contains(SelectorVariant.REDUCED_COMPENSATION);
    }

    @Test
    void ofTrialsThatFailAlikeTheEarliestStands() {
        var result = selector()
                .mustRestrain(z("on the line", 10, 100).at(0.5, ohms(10), ohms(100)))
                .calculate();
        assertThat(result.unseparated()).containsExactly("on the line");
        set(result.compensation(), 1);
    }
}
