package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.UNDERVOLTAGE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.StageKind;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** АПДЛ.650309 МРУ, tables ЗТ.6–ЗТ.9, ЗТ.11 and ЗТ.12, recalculated. */
class TransformerOvercurrentTest {
    private static final Transformer T1 =
            TransformerDifferentialTest.T1.toBuilder().hvVoltage(kilovolts(37)).build();
    private static final FaultCurrents BUS = FaultCurrents.builder()
            .maxThreePhase(amperes(1300))
            .minTwoPhase(amperes(620))
            .build();

    private final TransformerOvercurrent calculator = bare().hvCT(CT.class10P(150, 5))
            .lvCT(CT.class10P(1000, 5))
            .vt(VT.of(kilovolts(6)))
            .terminalFault(least(1900))
            .lvBusFault(BUS, least(5900))
            .backupFault(least(400), least(4000))
            .maxLoad(amperes(150));

    @Test
    void publishedPlainStages() {
        var s = calculator.voltageControl(false).calculate();
        Expect.set(s.instantaneous().pickup(), 1560, "1560");
        Expect.set(s.instantaneous().delay(), 0);
        Expect.set(s.lvDelayed().pickup(), 3851, "3850.3");
        Expect.set(s.delayed().pickup(), 895, "606.4", "894.2");
        Expect.set(s.lvDelayed().delay(), 1.55);
        Expect.set(s.lvSecondDelay(), 1.85);
        Expect.set(s.delayed().delay(), 1.85);
        Expect.set(s.resetRatio(), 0.935);
        Expect.check(s.instantaneousSensitivity(), "1.218", Verdict.WARNING);
        Expect.check(s.lvSensitivity(), "1.532", Verdict.PASSED);
        Expect.check(s.lvBackupSensitivity(), "1.039", Verdict.WARNING);
        Expect.check(s.sensitivity(), "0.693", Verdict.FAILED);
        Expect.check(s.backupSensitivity(), "0.447", Verdict.WARNING);
        assertThat(s.voltageControl()).isEmpty();
        assertThat(s.sensitivity().remark().orElseThrow().toString()).contains("Voltage control");
    }

    @Test
    void publishedExampleGoesOverToVoltageControlAndSaysWhy() {
        var s = calculator.calculate();
        Expect.set(s.voltageControl().orElseThrow().undervoltage(), 61, "75.00", "61.25"); // 4500 and 3675 V of 6 kV
        Expect.set(s.voltageControl().orElseThrow().negativeSequenceVoltage().orElseThrow(), 7, "6.30"); // 378 V
        Expect.set(s.lvDelayed().pickup(), 1284, "1283.4");
        Expect.set(s.delayed().pickup(), 299, "202.1", "298.1");
        Expect.check(s.lvSensitivity(), "4.595", Verdict.PASSED);
        Expect.check(s.lvBackupSensitivity(), "3.115", Verdict.PASSED);
        Expect.check(s.sensitivity(), "2.074", Verdict.PASSED);
        Expect.check(s.backupSensitivity(), "1.338", Verdict.PASSED);
        assertThat(s.passed()).isTrue();
        assertThat(s.explain(Locale.ENGLISH))
                .contains("not sensitive enough", "0.69274 < 1.5", "= 4500 V", "= 3675 V", "= 378 V");
    }

    @Test
    void sensitivePlainStagesStayPlainUnlessForced() {
        calculator.selfStartFactor(1.1).lvMaxLoad(amperes(500));
        assertThat(calculator.calculate().voltageControl()).isEmpty();
        assertThat(calculator.voltageControl(true).calculate().voltageControl()).isPresent();
    }

    @Test
    void anAuditFindsThePrintedValuesThatAreOnTheUnsafeSide() {
        var s = calculator
                .accept(UNDERVOLTAGE, percent(62))
                .accept(LV_PICKUP, amperes(1280))
                .accept(DELAYED_PICKUP, amperes(370))
                .accept(INSTANTANEOUS_PICKUP, amperes(1600))
                .calculate();
        assertThat(s.failures())
                .extracting(Check::id)
                .containsExactly(UNDERVOLTAGE.id() + ".self-start", LV_PICKUP.id() + ".resets-under-load");
    }

    @Test
    void withoutHarmonicBlockingTheCutOffClearsTheInrush() {
        var s = bare().lvBusFault(
                        FaultCurrents.builder().maxThreePhase(amperes(400)).build())
                .harmonicBlocking(false)
                .downstreamDelay(seconds(0))
                .gradingMargin(GradingMargin.FAST_BREAKERS)
                .calculate();
        Expect.set(s.instantaneous().pickup(), 492, "480", "491.5"); // 5·6300/(√3·37)
        Expect.set(s.delayed().delay(), 0.4);
        assertThat(s.secondHarmonic()).isEmpty();
        assertThat(s.warnings()).extracting(Check::id).contains("mir.transformer-overcurrent.outlasts-inrush");
    }

    @Test
    void theMarginFollowsTheKindOfRelay() {
        Expect.set(
                calculator
                        .gradingMargin(GradingMargin.ELECTROMECHANICAL_RELAYS)
                        .calculate()
                        .delayed()
                        .delay(),
                2.25);
    }

    @Test
    void anInsensitiveCutOffFailsWhenItIsTheMainProtection() {
        Expect.check(calculator.withoutDifferential().calculate().instantaneousSensitivity(), "1.218", Verdict.FAILED);
    }

    @Test
    void absentDataIsNamedAndWithoutAVTTheStagesStayPlain() {
        var s = bare().calculate();
        Expect.set(s.delayed().pickup(), 895, "397.4", "894.2"); // the rated 98.3 A
        Expect.check(s.lvSensitivity(), "0.832", Verdict.FAILED); // 620·37·0.88/6.3/3851
        Expect.lacks(s.backupSensitivity(), "backupFault");
        Expect.lacks(s.instantaneousSensitivity(), "terminalFault");
        assertThat(s.notEvaluated().toString()).contains("hvCT", "lvCT");
        assertThat(s.sensitivity().remark().orElseThrow().toString()).contains("(vt)");
    }

    @Test
    void theCardsHaveEveryRowWithPrimaryAndSecondaryValues() {
        List<SettingCard> cards = calculator.calculate().cards();
        assertThat(cards.get(0).rows()).hasSize(1 + 4 * 12);
        assertThat(cards.get(0).toString().replaceAll(" +", " "))
                .contains(
                        "1560 A 1560 A 52 A 15–3750 A, step 1 A",
                        "1284 A 1284 A 6.42 A 100–25000 A, step 1 A",
                        "0.935 0.8–1, step 0.001",
                        "0 s 0–10 s");
        assertThat(cards.get(1).rows()).hasSize(1 + 2 * 7 + 1);
        assertThat(cards.get(1).toString().replaceAll(" +", " "))
                .contains("61 % 3660 V 61 V 5–100 %, step 1 %", "7 % 420 V 7 V");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(
                Mir.transformerOvercurrent(T1).voltageControl(true)::calculate,
                "vt",
                "lvBusFault",
                "lvMaxLoad",
                "downstreamDelay");
        Expect.refused(
                calculator
                        .vt(VT.of(kilovolts(35)))
                        .backupFault(least(1200), least(400))
                        .downstreamDelay(seconds(1250))::calculate,
                "vt",
                "backupFault.minTwoPhase",
                "downstreamDelay");
    }

    @Test
    void theLoadThatTheFeedersLeaveSelfStartsTogetherWithThem() {
        var s = bare().selfStartFactor(1.5)
                .downstream(Downstream.named("Motors").load(amperes(300), 6))
                .calculate();
        // 1.2·1.5·1000/0.935, and 1.2·(6·300 + 1.5·700)/0.935
        Expect.set(s.lvDelayed().pickup(), 3658, "1925.1", "3657.8");
        assertThat(s.stage(StageKind.INSTANTANEOUS)).contains(s.instantaneous());
        assertThat(s.stage(StageKind.DELAYED)).contains(s.delayed());
        assertThat(s.stage(StageKind.OVERLOAD)).isEmpty();
    }

    @Test
    void aCurveOnTheLvSideIsGradedUpToTheLargestFaultByTheRatedRatio() {
        var inverse = bare().selfStartFactor(1.5).curve(Curve.IEC_VERY_INVERSE);
        // 1.55·(I/1926 − 1)/13.5, at 1300·37/6.3 A and at the given 7000 A
        Expect.set(inverse.calculate().lvDelayed().delay(), 0.341, "0.3403");
        var atLv = FaultCurrents.builder().maxThreePhase(amperes(7000)).build();
        Expect.set(inverse.lvBusFault(BUS, atLv).calculate().lvDelayed().delay(), 0.303, "0.3025");
    }

    @Test
    void slipsOfSideAndOfScaleAreRefused() {
        Expect.refused(
                bare().selfStartFactor(300)
                        .backupFault(least(1500))
                        .terminalFault(FaultCurrents.builder()
                                .maxThreePhase(amperes(1000))
                                .build())::calculate,
                "selfStartFactor",
                "backupFault.minTwoPhase",
                "lvBusFault.maxThreePhase");
    }

    @Test
    void theLoadTravelsUpwardAtTheLowestTap() {
        var loaded = bare().selfStartFactor(1.5)
                .downstream(Downstream.named("Motors").load(amperes(300), 6));
        // 1000, 6·300 + 700 and 6·300 + 1.5·700 A, times 6.3/(37·0.88)
        CarriedLoad load = loaded.calculate().asDownstream().load();
        Expect.figure(load.running().inAmperes(), "193.49");
        Expect.figure(load.motorSelfStart().inAmperes(), "483.72");
        Expect.figure(load.selfStart().inAmperes(), "551.44");
        Expect.figure(
                loaded.lvMaxLoad(amperes(500))
                        .maxLoad(amperes(150))
                        .calculate()
                        .asDownstream()
                        .load()
                        .running()
                        .inAmperes(),
                "150.00");
    }

    @Test
    void theCardPutsTheDelayedStagesUnderControlAndBlocksOnlyTheFastOnes() {
        var s = calculator.calculate();
        String controlled = "2. By 27, stage 1";
        assertThat(cardRow(s, "Voltage control")).containsExactly("1. None", controlled, controlled, controlled);
        assertThat(cardRow(s, "Delay")).containsExactly("0 s", "1.85 s", "1.55 s", "1.85 s");
        assertThat(cardRow(s, "IH2 level")).containsExactly("10 %", "0 %", "0 %", "0 %");
        assertThat(s.lvCharacteristic().latest(amperes(1284)).time()).contains(seconds(1.55));

        calculator.gradingMargin(GradingMargin.FAST_BREAKERS);
        assertThat(cardRow(calculator.downstreamDelay(seconds(0.099)).calculate(), "IH2 level"))
                .containsExactly("10 %", "10 %", "0 %", "0 %");
        assertThat(cardRow(calculator.downstreamDelay(seconds(0.1)).calculate(), "IH2 level"))
                .containsExactly("10 %", "0 %", "0 %", "0 %");
    }

    @Test
    void swappedCTsAndFiguresOfTheWrongScaleOrBusAreRefused() {
        Expect.refused(
                bare().hvCT(CT.class10P(1000, 5))
                        .lvCT(CT.class10P(150, 5))
                        .terminalFault(least(1.9))
                        .maxLoad(amperes(1000))
                        .lvMaxLoad(amperes(1))
                        .downstream(Downstream.named("K").at(kilovolts(35)))::calculate,
                "lvCT",
                "terminalFault.minTwoPhase",
                "maxLoad",
                "lvMaxLoad",
                "downstream(K)");
        Expect.refused(
                bare().lvBusFault(BUS, least(5900)).backupFault(least(0.4), least(4))::calculate,
                "backupFault.minTwoPhase",
                "backupFault(atLv).minTwoPhase");
    }

    @Test
    void aFaultIsLargerOnTheLvSideUnlessTheVoltagesAreClose() {
        var atHv = BUS.toBuilder().minThreePhase(amperes(720)).build();
        var atLv = FaultCurrents.builder().minThreePhase(amperes(700)).build();
        Expect.refused(bare().lvBusFault(atHv, atLv)::calculate, "lvBusFault.minThreePhase");
        var close =
                T1.toBuilder().hvVoltage(kilovolts(9)).lvVoltage(kilovolts(6)).build();
        var s = Mir.transformerOvercurrent(close)
                .lvBusFault(BUS, least(600))
                .lvMaxLoad(amperes(100))
                .downstreamDelay(seconds(1))
                .calculate();
        Expect.check(s.lvSensitivity(), "1.554", Verdict.PASSED); // 600/386, from 1.2·3·100/0.935
    }

    @Test
    void theLvLoadFlowsBesideAFeederUnlessItIsTheOnlyOne() {
        var feeding = bare().downstream(Downstream.named("A").delayed(amperes(5000), seconds(1)));
        Expect.set(feeding.calculate().lvDelayed().pickup(), 5500);
        feeding.downstream(Downstream.named("B").delayed(amperes(100), seconds(1)));
        Expect.set(feeding.calculate().lvDelayed().pickup(), 6600); // 1.1·(5000 + 1000)
    }

    private static TransformerOvercurrent bare() {
        return Mir.transformerOvercurrent(T1)
                .lvBusFault(BUS)
                .lvMaxLoad(amperes(1000))
                .downstreamDelay(seconds(1.25));
    }

    private static FaultCurrents least(double twoPhase) {
        return FaultCurrents.builder().minTwoPhase(amperes(twoPhase)).build();
    }
}
