package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.ekra.selector.Selectors.FAR_END;
import static io.github.relaysettings.ekra.selector.Selectors.HEALTHY;
import static io.github.relaysettings.ekra.selector.Selectors.HEALTHY_BOTH;
import static io.github.relaysettings.ekra.selector.Selectors.RESISTIVE;
import static io.github.relaysettings.ekra.selector.Selectors.at;
import static io.github.relaysettings.ekra.selector.Selectors.bare;
import static io.github.relaysettings.ekra.selector.Selectors.selector;
import static io.github.relaysettings.ekra.selector.Selectors.z;
import static io.github.relaysettings.quantity.Units.ohms;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the selector's report shows besides the values. */
class SelectorReportTest {

    private static String notes(PhaseSelector selector) {
        return selector.calculate().calculation().notes().toString();
    }

    private static PhaseSelector raisedFloor() {
        return selector().mustOperate(RESISTIVE).mustRestrain(HEALTHY_BOTH);
    }

    private static List<Plot.Point> lowerOutline(PhaseSelector selector) {
        return selector.calculate().calculation().plots().get(0).series().get(1).points();
    }

    @Test
    void theNotesNameTheVariantAndTheCompensationsTried() {
        assertThat(notes(selector()))
                .contains("Variant 1", "are primary", "replaced by geometry", "open to the search: 1.")
                .doesNotContain("cuts off", "reaches differ");
        assertThat(notes(raisedFloor())).contains("Variant 4").containsPattern("open to the search: 1. 0.5");
        assertThat(notes(selector().mustOperate(RESISTIVE).mustRestrain(HEALTHY)))
                .contains("No variant", "not for service");
    }

    @Test
    void aCutCornerAndUnequalReachesAreNoted() {
        assertThat(notes(selector().mustRestrain(z("across", 100, 130)))).contains("corner of the box of across");
        assertThat(notes(selector().mustRestrain(z("left", -30, 100)))).doesNotContain("cuts off");
        assertThat(notes(bare(1400).mustOperate(FAR_END))).contains("reaches differ");
    }

    @Test
    void eachSettingCitesTheFormulaOfItsCase() {
        var usual = selector().calculate();
        assertThat(usual.reach().governing().source()).asString().endsWith("(7-28)");
        assertThat(bare(100)
                        .mustOperate(z("F", 5, 40))
                        .calculate()
                        .reach()
                        .governing()
                        .source())
                .asString()
                .endsWith("(7-29)");
        assertThat(usual.floor().governing().source()).asString().endsWith("(7-32)");
        assertThat(usual.compensation().governing().source()).asString().endsWith("section 7.8");
        assertThat(usual.compensation().governing().reason()).asString().startsWith("Full");
        var raised = raisedFloor().calculate();
        assertThat(raised.floor().governing().source()).asString().endsWith("(7-42)");
        assertThat(raised.compensation().governing().source()).asString().endsWith("section 7.17");
        assertThat(raised.compensation().governing().reason()).asString().startsWith("Reduced");
    }

    @Test
    void eachLimitOfTheWidthNamesItsPointAndSide() {
        assertThat(selector().mustRestrain(z("H", -30, 100)).calculate().width().conditions())
                .map(row -> row.reason() + "; " + row.source())
                .startsWith(
                        "Clear Z6, on the right; " + Sto.formula("7-33"),
                        "Clear H, on the left; " + Sto.formula("7-40"));
    }

    @Test
    void measurementsThatLimitNothingAreStillListed() {
        var result = raisedFloor()
                .mustRestrain(z("far", 701, 702).at(0.5, ohms(703), ohms(704)))
                .calculate();
        assertThat(result.calculation().inputs()).extracting(Variable::value).contains(701.0, 702.0, 703.0, 704.0);
    }

    @Test
    void faultsWithNoPositiveReactanceHaveNoSensitivity() {
        assertThat(bare(300)
                        .mustOperate(z("F", 50, 0))
                        .calculate()
                        .sensitivity()
                        .verdict())
                .isEqualTo(Verdict.NOT_EVALUATED);
    }

    @Test
    void aNarrowLowerCharacteristicHasFiveCorners() {
        // The sides R = 0.03/0.31·X ± 31.725 meet the top and the rays at −15° and 115° from X = −139.5/8.
        assertThat(lowerOutline(selector().mustRestrain(z("left", -30, 100))))
                .satisfiesExactlyInAnyOrder(
                        point -> at(point, "45.225", "139.50"),
                        point -> at(point, "-18.225", "139.50"),
                        point -> at(point, "-27.67", "41.90"),
                        point -> at(point, "0.00", "-17.44"),
                        point -> at(point, "29.28", "-25.28"));
    }

    @Test
    void theWidestLowerCharacteristicIsDrawnToItsLowestCorner() {
        // The load passes over a reach of 62 Ω, so the width is the relay's greatest, 625 Ω.
        assertThat(lowerOutline(bare(100).mustOperate(z("F", 5, 40))))
                .satisfiesExactlyInAnyOrder(
                        point -> at(point, "631.00", "62.00"), point -> at(point, "-32.52", "62.00"),
                        point -> at(point, "0.00", "-7.75"), point -> at(point, "608.47", "-170.79"));
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = selector().calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }

    @Test
    void aBoxThatEndsOnTheTopOperates() {
        var result = selector().accept(PhaseSelector.REACH, ohms(108)).calculate(); // 1.2·90
        assertThat(result.unseparated()).isEmpty();
        assertThat(result.checks())
                .filteredOn(each -> each.id().endsWith("operates.1"))
                .singleElement()
                .satisfies(operates -> {
                    Expect.check(operates, "0.000", Verdict.PASSED);
                    assertThat(operates.remark()).isEmpty();
                });
    }

    @Test
    void aMeasurementIsNamedByItsCompensationAndTheLoadIsNotOne() {
        var inputs = raisedFloor().calculate().calculation().inputs();
        assertThat(inputs)
                .filteredOn(input -> input.symbol().name().toString().contains("reduced compensation"))
                .extracting(Variable::value)
                .containsExactlyInAnyOrder(200.0, 50.0);
        assertThat(inputs)
                .filteredOn(input -> input.symbol().name().toString().contains("full compensation"))
                .extracting(Variable::value)
                .containsExactlyInAnyOrder(20.0, 90.0, 110.0, 80.0, 120.0, 40.0);
    }

    @Test
    void aPlotHasNoEmptySeriesAndNoBoxOfASeparatedPoint() {
        // No fault is measured at the reduced compensation.
        assertThat(raisedFloor().calculate().calculation().plots().get(1).series())
                .map(series -> series.label().toString())
                .containsExactly("Lower characteristic", "Must restrain");
    }

    @Test
    void theMarginOfAPointBelowIsTakenFromTheLowerSide() {
        // (800 − 139.5/8)·cos 15°
        assertThat(selector().mustRestrain(z("below", 0, -1000)).calculate().checks())
                .filteredOn(each -> each.id().endsWith("restrains.1"))
                .singleElement()
                .satisfies(restrains -> Expect.check(restrains, "755.90", Verdict.PASSED));
    }
}
