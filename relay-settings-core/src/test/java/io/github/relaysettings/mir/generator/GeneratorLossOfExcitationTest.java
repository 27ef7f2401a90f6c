package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.FIRST_X2;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.SECOND_X2;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.X1;
import static io.github.relaysettings.mir.generator.Published.CT_1000;
import static io.github.relaysettings.mir.generator.Published.G1;
import static io.github.relaysettings.mir.generator.Published.VT_6;
import static io.github.relaysettings.mir.generator.Published.ratedAt;
import static io.github.relaysettings.mir.generator.Published.text;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables ЗМ.21 and ЗМ.26 recalculated; the other figures are worked from the formulas of ЗМ.11. */
class GeneratorLossOfExcitationTest {
    private final GeneratorLossOfExcitation calculator = new GeneratorLossOfExcitation(G1);

    @Test
    void publishedExample() {
        var s = calculator.calculate();
        Expect.set(s.first().x1(), 0.529, "0.5292");
        Expect.set(s.first().x2(), 5.821, "5.8212");
        Expect.set(s.second().x1(), 0.529);
        Expect.set(s.second().x2(), 11.113, "11.1132");
        Expect.set(s.first().delay(), 0.1);
        Expect.set(s.second().delay(), 3);
        Expect.set(s.voltageNoise(), 10);
        Expect.set(s.currentNoise(), 2);
        Expect.set(s.resetRatio(), 1.05);
        Expect.set(s.resetTime(), 0);
        assertThat(s.notEvaluated()).singleElement().satisfies(check -> Expect.lacks(check, "permittedOutOfStepTime"));
        assertThat(s.warnings()).isEmpty();
    }

    @Test
    void anAuditTellsTheMisprintFromRoundingByHand() {
        var s = calculator
                .accept(X1, ohms(0.53))
                .accept(FIRST_X2, ohms(5.28))
                .accept(SECOND_X2, ohms(11.11))
                .calculate();
        assertThat(s.failures()).extracting(Check::id).containsExactly(FIRST_X2.id() + ".lost");
        assertThat(s.warnings())
                .extracting(Check::id)
                .containsExactly(X1.id() + ".offset", SECOND_X2.id() + ".reduced");
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "2.7, 3", "2.8, 3.1", "20, 20.3"})
    void stageTwoWaitsOutThePermittedOutOfStepTime(double permitted, double delay) {
        var s = calculator.permittedOutOfStepTime(seconds(permitted)).calculate();
        Expect.set(s.second().delay(), delay);
        assertThat(s.calculation().verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void theCirclesLieOnTheNegativeAxis() {
        var s = calculator.calculate();
        assertThat(s.first().contains(ohms(2.646), ohms(-3.175))).isTrue(); // centre −3.175 Ω, radius 2.646 Ω
        assertThat(s.first().contains(ohms(2.647), ohms(-3.175))).isFalse();
        assertThat(s.first().contains(ohms(0), ohms(3.175))).isFalse();
        assertThat(s.first().contains(ohms(0), ohms(-8))).isFalse();
        assertThat(s.second().contains(ohms(0), ohms(-8))).isTrue();

        Plot plot = s.calculation().plots().get(0);
        assertThat(plot.scale()).isEqualTo(Plot.Scale.EQUAL);
        var extent = plot.series().get(1).points().stream()
                .mapToDouble(Plot.Point::y)
                .summaryStatistics();
        Expect.figure(extent.getMax(), "-0.5290");
        Expect.figure(extent.getMin(), "-11.1130");
        Plot.Point load = plot.series().get(2).points().get(0);
        Expect.figure(load.x(), "4.2336"); // 5.292·0.8
        Expect.figure(load.y(), "3.1752");
    }

    @Test
    void aLowXdAndARatingBeyondTheCardWarn() {
        var s = new GeneratorLossOfExcitation(
                        ratedAt(60).toBuilder().xd(percent(90)).build())
                .calculate();
        assertThat(s.warnings())
                .extracting(Check::id)
                .containsExactly(
                        "mir.generator-loss-of-excitation.second-encloses-first",
                        "mir.generator-loss-of-excitation.rating-fits");
    }

    @ParameterizedTest
    @CsvSource({"40, 0", "40.5, 1"})
    void aVoltageBeyondTheCardWarns(double kilovolts, int warnings) {
        var s = new GeneratorLossOfExcitation(
                        G1.toBuilder().ratedVoltage(kilovolts(kilovolts)).build())
                .calculate();
        assertThat(s.warnings()).hasSize(warnings).allMatch(check -> check.id().endsWith(".voltage-fits"));
    }

    @Test
    void theCardHasEveryRowAndSecondaryOhms() {
        SettingCard card = calculator.ct(CT_1000).vt(VT_6).calculate().cards().get(0);
        assertThat(card.rows()).hasSize(7 + 2 * 11);
        // 5.821·200/60
        assertThat(text(card))
                .contains("7500 kVA", "6300 V", "200 % 1–1000 %", "5.821 Ω 5.821 Ω 19.403 Ω", "1.05 1–1.2, step 0.001");
    }

    @Test
    void badInputIsListedAtOnce() {
        Generator bare = G1.toBuilder()
                .xd(Optional.empty())
                .xdTransient(Optional.empty())
                .build();
        Expect.refused(
                new GeneratorLossOfExcitation(bare)
                        .vt(VT.of(kilovolts(10)))
                        .ct(CT.class5P(50, 5))
                        .permittedOutOfStepTime(seconds(-1))::calculate,
                "xd",
                "xdTransient",
                "vt",
                "ct",
                "permittedOutOfStepTime");
    }

    @Test
    void theReportStatesTheDirectionAndTheInstrumentTransformers() {
        assertThat(calculator.ct(CT_1000).vt(VT_6).calculate().calculation().givens())
                .asString()
                .contains("direction is negative", "1000/5", "6 kV");
    }

    @ParameterizedTest
    @CsvSource({"2.7, false", "2.8, true"})
    void aDelayBeyondTheRecommendedBandIsExplained(double permitted, boolean noted) {
        var notes = calculator
                .permittedOutOfStepTime(seconds(permitted))
                .calculate()
                .calculation()
                .notes();
        assertThat(notes.toString().contains("read as a floor")).isEqualTo(noted);
    }

    @Test
    void everyPlottedPointLiesOnItsCircle() {
        var points = calculator
                .calculate()
                .calculation()
                .plots()
                .get(0)
                .series()
                .get(0)
                .points();
        assertThat(points)
                .doesNotHaveDuplicates()
                .allSatisfy(point -> Expect.figure(Math.hypot(point.x(), point.y() + 3.175), "2.6460"));
    }

    @Test
    void aStagePrintsItsReachAndDelay() {
        assertThat(calculator.calculate().first()).hasToString("0.529 Ω to 5.821 Ω, 0.1 s");
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = calculator.calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }
}
