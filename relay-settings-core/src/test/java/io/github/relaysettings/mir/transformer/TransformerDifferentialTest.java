package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerDifferential.ALPHA1;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.HIGH_SET;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.SECOND_KNEE;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.START_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.TRANSIENT_FACTOR;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.quantity.Phasor;
import io.github.relaysettings.quantity.Units;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** АПДЛ.650309 МРУ, tables ЗТ.4, ЗТ.5 and ЗТ.10, recalculated without rounding midway. */
class TransformerDifferentialTest {
    static final Transformer T1 = Transformer.builder()
            .name("T1")
            .ratedPower(megavoltAmperes(6.3))
            .hvVoltage(kilovolts(35))
            .lvVoltage(kilovolts(6.3))
            .tapChanger(TapChanger.range(percent(12)))
            .build();

    private final TransformerDifferential calculator = Mir.transformerDifferential(T1)
            .hvCT(CT.class10P(150, 5))
            .lvCT(CT.class10P(1000, 5))
            .lvBusFault(FaultCurrents.builder()
                    .maxThreePhase(amperes(1300))
                    .minTwoPhase(amperes(620))
                    .build())
            .maxLoad(amperes(70));

    @Test
    void publishedExample() {
        var s = calculator.calculate();
        Expect.figure(s.baseCurrent().inAmperes(), "103.92");
        Expect.set(s.highSet(), 8.26, "8.256");
        Expect.set(s.startPickup(), 0.38, "0.374");
        Expect.set(s.firstKnee(), 1);
        Expect.set(s.secondKnee(), 1.49, "1.482");
        Expect.set(s.alpha1(), 25, "24.61");
        Expect.set(s.alpha2(), 60, "60", "35");
        Expect.set(s.secondHarmonic(), 10);
        Expect.set(s.highSetDelay(), 0);
        Expect.set(s.restrainedDelay(), 0.05);
        Expect.set(s.resetTime(), 0);
        Expect.check(s.sensitivity(), "15.70", Verdict.PASSED);
        assertThat(s.checks()).containsExactly(s.sensitivity());
    }

    @Test
    void thePrintedSettingsPassAnAudit() {
        var s = calculator
                .accept(HIGH_SET, perUnit(9))
                .accept(START_PICKUP, perUnit(0.4))
                .accept(ALPHA1, degrees(25))
                .accept(SECOND_KNEE, perUnit(2))
                .calculate();
        assertThat(s.passed()).isTrue();
        Expect.check(s.sensitivity(), "14.91", Verdict.PASSED); // 620/103.92/0.4
        Expect.set(s.alpha1(), 25, "24.51"); // arctan((1.1·4.2532 − 0.4)/9.3827)
    }

    @Test
    void aHighSetAcceptedTooLowStandsAndFails() {
        var s = calculator.accept(HIGH_SET, perUnit(8)).calculate();
        assertThat(s.highSet().value()).isEqualTo(perUnit(8));
        assertThat(s.highSet().calculated()).isEqualTo(perUnit(8.26));
        assertThat(s.failures()).singleElement().satisfies(check -> {
            assertThat(check.id()).isEqualTo("mir.transformer-differential.high-set.external-fault-unbalance");
            Expect.figure(check.margin(), "-0.256");
        });
    }

    @Test
    void theWorseCTSetsTheError() {
        Expect.set(calculator.hvCT(CT.class5P(150, 5)).calculate().highSet(), 8.26);
        var both = calculator.lvCT(CT.class5P(1000, 5)).calculate();
        Expect.set(both.highSet(), 5.45, "5.442"); // 1.5·(0.15 + 0.14)·12.509
        Expect.set(both.startPickup(), 0.3, "0.264");
        assertThat(both.startPickup().governing().relation()).isEqualTo(Relation.WITHIN);
    }

    @Test
    void unlikeCTsRaiseTheTransientFactorAndItsBand() {
        Expect.set(calculator.unlikeCTs().calculate().startPickup(), 0.43, "0.429"); // 1.1·(0.25 + 0.14)
        assertThat(calculator.coefficient(TRANSIENT_FACTOR, 3).calculate().warnings())
                .isEmpty();
        assertThat(calculator.coefficient(TRANSIENT_FACTOR, 1.5).calculate().warnings())
                .hasSize(1);
    }

    @Test
    void starAndDeltaCTsTakeTheUpperEndOfTheBand() {
        var s = calculator.mixedConnections().calculate();
        Expect.set(s.startPickup(), 0.43, "0.429"); // 1.1·(0.25 + 0.14)
        assertThat(s.explain(Locale.ENGLISH)).contains("the other in delta");
        Expect.set(calculator.unlikeCTs().calculate().startPickup(), 0.49, "0.484"); // 1.1·(0.3 + 0.14)
    }

    @Test
    void eachCTMustFitItsSide() {
        // Half the rated currents: 51.96 and 288.7 A.
        assertThat(calculator
                        .hvCT(CT.class10P(52, 5))
                        .lvCT(CT.class10P(289, 5))
                        .calculate()
                        .passed())
                .isTrue();
        assertThat(Expect.refused(
                        calculator.hvCT(CT.class10P(51, 5)).lvCT(CT.class10P(288, 5))::calculate, "hvCT", "lvCT"))
                .hasMessageNotContaining("swapped");
        assertThat(Expect.refused(calculator.hvCT(CT.class10P(1000, 5)).lvCT(CT.class10P(150, 5))::calculate, "lvCT"))
                .hasMessageContaining("swapped");
    }

    @Test
    void thePlotShowsTheExternalAndTheInternalFault() {
        var points = calculator.calculate().calculation().plots().get(0).series().stream()
                .filter(series -> series.shape() == Plot.Shape.POINTS)
                .map(series -> series.points().get(0))
                .toList();
        assertThat(points).hasSize(2);
        Expect.figure(points.get(0).x(), "10.383"); // 12.509 − 4.2532/2
        Expect.figure(points.get(0).y(), "4.253");
        Expect.figure(points.get(1).x(), "0.000");
        Expect.figure(points.get(1).y(), "5.966"); // 620/103.92
    }

    @Test
    void withoutOptionalDataItRecommendsAndSaysWhatItCouldNotCheck() {
        var s = Mir.transformerDifferential(T1)
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(1000, 5))
                .lvBusFault(FaultCurrents.builder().maxThreePhase(amperes(1300)).build())
                .calculate();
        Expect.set(s.secondKnee(), 2);
        Expect.lacks(s.sensitivity(), "lvBusFault.minTwoPhase");
        assertThatThrownBy(() -> s.sensitivity().actual()).hasMessageContaining("lvBusFault.minTwoPhase");
    }

    @Test
    void aThreePhaseMinimumServesForTheTwoPhaseOne() {
        var s = calculator
                .lvBusFault(FaultCurrents.builder()
                        .maxThreePhase(amperes(1300))
                        .minThreePhase(amperes(800))
                        .build())
                .calculate();
        Expect.check(s.sensitivity(), "17.54", Verdict.PASSED); // 692.82/39.491
    }

    @Test
    void aThroughFaultBelowTheKneeIsClearedByTheStartPickup() {
        var s = calculator
                .lvBusFault(FaultCurrents.builder()
                        .maxThreePhase(amperes(120))
                        .minTwoPhase(amperes(80))
                        .build())
                .calculate();
        Expect.set(s.startPickup(), 0.44, "0.374", "0.4319"); // 1.1·0.34·1.1547
        Expect.set(s.alpha1(), 25, "24.26"); // arctan(0.374/0.83)
        Expect.check(s.sensitivity(), "1.750", Verdict.FAILED);
    }

    @Test
    void aHighSetBeyondTheRangeIsNotClamped() {
        var s = calculator
                .lvBusFault(FaultCurrents.builder().maxThreePhase(amperes(4000)).build())
                .calculate();
        Expect.set(s.highSet(), 25.41, "25.403");
        assertThat(s.failures()).extracting(Check::id).containsExactly("mir.transformer-differential.high-set.range");
    }

    @Test
    void theCharacteristicAnswersForPointsAndPhasors() {
        var characteristic = calculator.calculate().characteristic();
        Expect.figure(characteristic.pickup(perUnit(1.49)).inPerUnit(), "0.6085"); // 0.38 + 0.49·tan 25°
        Expect.figure(characteristic.pickup(perUnit(3)).inPerUnit(), "3.2239"); // + 1.51·tan 60°
        assertThat(characteristic.pickup(perUnit(20))).isEqualTo(perUnit(8.26));
        assertThat(characteristic.operates(perUnit(0.38), perUnit(1))).isTrue();
        assertThat(characteristic.operates(perUnit(0.37), perUnit(0))).isFalse();
        assertThat(characteristic.operates(phasor(1300, -80), phasor(1000, 100)))
                .isFalse();
        assertThat(characteristic.operates(phasor(620, -80), phasor(0, 0))).isTrue();
        assertThat(characteristic.operates(phasor(300, -80), phasor(300, -70))).isTrue();
        // 4.81 p.u. against a restraint of 4.33 would not operate; with the other side under 2 % there is no restraint.
        assertThat(characteristic.operates(phasor(700, 0), phasor(200, 180))).isFalse();
        assertThat(characteristic.operates(phasor(700, 0), phasor(10, 180))).isTrue();
    }

    @Test
    void theCardHasEveryRowOfTheTable() {
        SettingCard card = calculator.calculate().cards().get(0);
        assertThat(card.rows()).hasSize(16);
        assertThat(card.rows().stream().flatMap(row -> row.range().stream()).map(Range::toString))
                .containsExactly(
                        "0–30 %, step 1 %",
                        "2–20 p.u., step 0.01 p.u.",
                        "0–100 s, step 0.001 s",
                        "0.3–1 p.u., step 0.01 p.u.",
                        "0–100 s, step 0.001 s",
                        "0–60°, step 1°",
                        "0.4–1 p.u., step 0.01 p.u.",
                        "1–100 p.u., step 0.01 p.u.",
                        "30–90°, step 1°",
                        "0–100 s, step 0.001 s");
        SettingCard.Row highSet = card.rows().get(6);
        assertThat(highSet.settingId()).contains(HIGH_SET.id());
        Expect.figure(highSet.primary().orElseThrow().value(), "858.4");
        Expect.figure(highSet.secondary().orElseThrow().value(), "28.61");
    }

    @Test
    void theNoteReadsInBothLanguages() {
        var s = calculator.calculate();
        assertThat(s.explain(Expect.RU))
                .contains(
                        "Iд1 ≥ Kотс·Iнб1 = 1,1·0,34 = 0,374 о.е.",
                        "Принято: Iд1 = 0,38 о.е.",
                        "табл. ЗТ.1",
                        "Kч = 15,7 ≥ 2");
        assertThat(s.explain(Locale.ENGLISH))
                .contains("Id1 ≥ Krel·Iunb1 = 1.1·0.34 = 0.374 p.u.", "Accepted: Id1 = 0.38 p.u.", "table ЗТ.1");
    }

    @Test
    void aResultDoesNotFollowItsCalculator() {
        var first = calculator.calculate();
        String card = first.cards().toString();
        assertThat(calculator.calculate()).isEqualTo(first);
        assertThat(calculator.hvCT(CT.class10P(200, 5)).calculate()).isNotEqualTo(first);
        assertThat(first.cards().toString()).isEqualTo(card);
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(
                () -> Mir.transformerDifferential(T1)
                        .maxLoad(amperes(0.07))
                        .accept(HIGH_SET, perUnit(-1))
                        .calculate(),
                "hvCT",
                "lvCT",
                "lvBusFault",
                "maxLoad",
                HIGH_SET.id());
        Expect.refused(
                () -> calculator
                        .hvCT(CT.class10P(1000, 5))
                        .lvCT(CT.class10P(150, 5))
                        .lvBusFault(FaultCurrents.builder()
                                .maxThreePhase(amperes(1.3))
                                .build())
                        .calculate(),
                "lvCT",
                "lvBusFault.maxThreePhase");
    }

    @Test
    void aFaultOnTheWrongSideIsRefusedWhenUkIsKnown() {
        var wrongSide = Mir.transformerDifferential(
                        T1.toBuilder().uk(percent(7.5)).build())
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(1000, 5))
                .lvBusFault(FaultCurrents.builder().maxThreePhase(amperes(7222)).build());
        assertThat(Expect.refused(wrongSide::calculate, "lvBusFault.maxThreePhase"))
                .hasMessageContainingAll("Transformer T1", "7222 A", "wrong side");
    }

    @Test
    void anotherCalculatorsKeyIsRefused() {
        Expect.refused(
                calculator.accept(TransformerOvercurrent.LV_PICKUP, amperes(1))::calculate,
                "accept(mir.transformer-overcurrent.lv-pickup)");
    }

    private static Phasor phasor(double amperes, double degrees) {
        return Phasor.of(Units.amperes(amperes), Units.degrees(degrees));
    }
}
