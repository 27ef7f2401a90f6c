package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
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

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard has no example. The figures are worked from its formulas, with 0.4 secondary ohms per primary ohm. */
class PhaseSelectorTest {
    private static final MeasuredImpedance FAR_END = z("far end", 20, 90);
    private static final MeasuredImpedance HEALTHY = z("healthy", 120, 40);
    private static final MeasuredImpedance HEALTHY_BOTH = HEALTHY.at(0.5, ohms(200), ohms(50));
    private static final MeasuredImpedance RESISTIVE = z("resistive", 110, 80);

    private static MeasuredImpedance z(String name, double r, double x) {
        return MeasuredImpedance.of(name, ohms(r), ohms(x));
    }

    private static Line line(double kilometers) {
        return Line.builder()
                .name("L1")
                .ratedVoltage(kilovolts(500))
                .length(kilometers(kilometers))
                .r1(ohmsPerKilometer(0.03))
                .x1(ohmsPerKilometer(0.31))
                .build();
    }

    private static PhaseSelector bare(double kilometers) {
        return new PhaseSelector(line(kilometers))
                .ct(CT.class10P(2000, 1))
                .vt(VT.of(kilovolts(500)))
                .maxLoad(amperes(1000), degrees(20));
    }

    private static PhaseSelector selector() {
        return bare(300).mustOperate(FAR_END);
    }

    @Test
    void thePreliminaryCharacteristicsAreLimitedByTheLoad() {
        var result = selector().calculate();
        assertThat(result.variant()).contains(SelectorVariant.PRELIMINARY);
        figure(result.angle().inDegrees(), "84.472");
        set(result.reach(), 55.8, "55.8", "46.8");
        set(result.floor(), 5.58);
        set(result.width(), 73.99, "73.997");
        set(result.lowerReach(), 55.8);
        set(result.lowerWidth(), 73.99);
        set(result.compensation(), 1);
        check(result.sensitivity(), "1.55", Verdict.PASSED);
        assertThat(result.explain(Locale.ENGLISH)).contains("244.14", "88.859");
        assertThat(result.notEvaluated()).singleElement().satisfies(check -> lacks(check, "mustRestrain"));
    }

    @Test
    void aShortLineIsCoveredTwiceAndTheReachGrowsForSensitivity() {
        set(bare(149).mustOperate(z("F", 5, 40)).calculate().reach(), 36.96, "36.952", "20.8");
        set(bare(150).mustOperate(z("F", 5, 40)).calculate().reach(), 27.9);
        var result = bare(100).mustOperate(z("F", 20, 60)).calculate();
        set(result.reach(), 31.2, "24.8", "31.2");
        check(result.sensitivity(), "1.3", Verdict.PASSED);
    }

    @Test
    void aMeasurementAboveTheReachIsStruckOut() {
        set(selector().mustRestrain(z("high", 30, 175)).calculate().width(), 73.99);
    }

    @Test
    void aBoxAcrossTheTopLimitsTheWidthWhereTheTopCutsIt() {
        // (0.8·100 − 139.5·0.03/0.31)·0.4 = 26.6 falls on a step, which would touch the box.
        var result = selector().mustRestrain(z("across", 100, 130)).calculate();
        set(result.width(), 26.59);
        assertThat(result.passed()).isTrue();
        var touching = selector()
                .mustRestrain(z("across", 100, 130))
                .accept(PhaseSelector.WIDTH, ohms(26.6))
                .calculate();
        assertThat(touching.unseparated()).containsExactly("across");
    }

    @Test
    void variantTwoNarrowsTheWidth() {
        var result = selector().mustRestrain(z("left", -30, 100)).calculate();
        assertThat(result.variant()).contains(SelectorVariant.NARROWED);
        set(result.width(), 12.69, "73.997", "12.697");
        set(result.lowerWidth(), 12.69);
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
        set(result.width(), 36.54, "36.542");
        set(result.lowerWidth(), 61.67, "61.677");
        set(result.floor(), 5.58);
        assertThat(result.calculation().plots()).hasSize(2);
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
    }

    @ParameterizedTest
    @CsvSource({"30, -25, 75.43, 75.422", "-10, -2, 90.03, 90.029"})
    void variantThreeMovesTheLowerSidesDown(double r, double x, double reach, String bound) {
        var result = selector().mustOperate(z("near", r, x)).calculate();
        assertThat(result.variant()).contains(SelectorVariant.SHIFTED);
        set(result.reach(), reach, "55.8", "46.8", bound);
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
        set(result.floor(), 19.21, "19.2", "19.205");
        set(result.width(), 73.99);
        set(result.lowerWidth(), 61.67);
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
        set(result.floor(), 5.58);
        assertThat(result.explain(Locale.ENGLISH)).contains("other end has opened: resistive.");
    }

    @Test
    void pointsThatCannotBeSeparatedAreNamedAndRestraintIsKept() {
        var result = selector().mustOperate(RESISTIVE).mustRestrain(HEALTHY).calculate();
        assertThat(result.variant()).isEmpty();
        assertThat(result.unseparated()).containsExactly("resistive", "healthy");
        set(result.width(), 36.54);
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
        // The top right corner, 73.99/0.4 + 139.5·0.03/0.31, and the lower sides' apex at −139.5/8.
        assertThat(series.get(0).points()).anySatisfy(point -> at(point, "198.475", "139.500"));
        assertThat(series.get(0).points()).anySatisfy(point -> at(point, "-6.505", "13.950"));
        assertThat(series.get(1).points()).anySatisfy(point -> at(point, "0.000", "-17.4375"));
        assertThat(series.get(2).points()).containsExactly(new Plot.Point(20, 90));
    }

    private static void at(Plot.Point point, String r, String x) {
        figure(point.x(), r);
        figure(point.y(), x);
    }

    @Test
    void aFiveAmpereCTHasAFifthOfTheOhmsAndOfTheRanges() {
        var result = selector().ct(CT.class10P(2000, 5)).calculate();
        set(result.reach(), 11.16);
        assertThat(result.reach().range()).contains(Range.of(1, 100, 0.01, OHM));
        assertThat(result.width().range()).contains(Range.of(0.2, 50, 0.01, OHM));
        SettingCard.Row row = result.cards().get(0).rows().get(0);
        figure(row.primary().orElseThrow().value(), "139.500");
    }

    @Test
    void theRangeCapsTheLowerReachAndFailsTheUpper() {
        var capped = bare(1400).mustOperate(FAR_END).calculate();
        set(capped.reach(), 260.4);
        set(capped.lowerReach(), 250);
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
                .accept(PhaseSelector.REACH, ohms(60))
                .calculate();
        set(result.floor(), 6);
        set(result.lowerWidth(), 61.67);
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
}
