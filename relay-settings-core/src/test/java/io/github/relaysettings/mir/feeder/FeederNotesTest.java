package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.Substation.BUS;
import static io.github.relaysettings.mir.feeder.Substation.M1;
import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.mir.feeder.Substation.fault;
import static io.github.relaysettings.mir.feeder.Substation.largest;
import static io.github.relaysettings.mir.feeder.Substation.least;
import static io.github.relaysettings.mir.feeder.Substation.motor;
import static io.github.relaysettings.mir.feeder.Substation.t3;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Wordings.check;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notesText;
import static io.github.relaysettings.testing.Wordings.reasonsText;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;

/** A result explains each choice that it made, and no other. */
class FeederNotesTest {
    private static final Downstream K = Downstream.named("K").delayed(amperes(300), seconds(0.5));

    private static LineOvercurrent line() {
        return new LineOvercurrent("W", BUS).farEndFault(fault(1000, 800));
    }

    private static DirectionalOvercurrent directional() {
        return new DirectionalOvercurrent("W", BUS)
                .lineAngle(degrees(70))
                .maxLoad(amperes(100))
                .farEndFault(largest(1000));
    }

    private static String notesOf(Calculator<?, ?> calculator) {
        return notesText(calculator.calculate());
    }

    @Test
    void theInstrumentsAreListed() {
        var s = line().motor(M1)
                .ct(CT.class10P(600, 5))
                .voltageControl(VT.of(BUS))
                .calculate();
        assertThat(givens(s))
                .satisfiesExactly(
                        ct -> assertThat(ct).startsWith("CT: 600/5"),
                        vt -> assertThat(vt).startsWith("VT: 6"));
    }

    @Test
    void theSumOfTheLoadsOverridesASmallerLargestLoad() {
        String note = "their sum is used";
        assertThat(notesOf(line().load(amperes(100)).maxLoad(amperes(99)))).contains(note, "no load counts twice");
        assertThat(notesOf(line().load(amperes(100)).maxLoad(amperes(100)))).doesNotContain(note);
        assertThat(notesOf(line().load(amperes(100)))).doesNotContain(note);
    }

    @Test
    void aSelfStartFactorWithNoLoadToActOnIsPointedOut() {
        String note = "has no load to act on";
        assertThat(notesOf(line().motor(M1).selfStartFactor(2))).contains(note);
        assertThat(notesOf(line().motor(M1))).doesNotContain(note);
        assertThat(notesOf(line().load(amperes(50)).selfStartFactor(2))).doesNotContain(note);
        assertThat(notesOf(line().maxLoad(amperes(50)).selfStartFactor(2))).doesNotContain(note);
    }

    @Test
    void theHeavierKindOfSelfStartIsNamed() {
        String motors = "every motor draws its starting current";
        String transformers = "transformers' load is heavier";
        var even = new CarriedLoad(amperes(100), amperes(300), amperes(300), amperes(50));
        var heavier = new CarriedLoad(amperes(100), amperes(300), amperes(301), amperes(50));
        assertThat(notesOf(line().downstream(K.load(even)))).contains(motors).doesNotContain(transformers);
        assertThat(notesOf(line().downstream(K.load(heavier))))
                .contains(transformers)
                .doesNotContain(motors);
        assertThat(notesOf(line().downstream(K.load(amperes(100), 3)))).doesNotContain(motors, transformers);
    }

    @Test
    void aLoneRelayIsSaidToCarryTheRestOfTheLoad() {
        String note = "The only relay below";
        assertThat(notesOf(line().downstream(K).maxLoad(amperes(100)))).contains(note);
        assertThat(notesOf(line().downstream(K).load(amperes(100)))).doesNotContain(note);
        assertThat(notesOf(line().downstream(K.load(amperes(10), 1)).maxLoad(amperes(100))))
                .doesNotContain(note);
    }

    @Test
    void theSelfStartRowOfACutOffIsAddedOnlyWhereItGoverns() {
        String note = "would not clear the self-start";
        // With no margins the self-start is the other load itself, against 1.3·1000 A.
        var calculator =
                line().coefficient(FeederOvercurrent.LOAD_MARGIN, 1).accept(FeederOvercurrent.RESET_RATIO, perUnit(1));
        assertThat(notesOf(calculator.otherLoad(amperes(1300)))).doesNotContain(note);
        assertThat(notesOf(calculator.otherLoad(amperes(1)))).contains(note);
    }

    @Test
    void aMissingDelayedCutOffIsExplained() {
        assertThat(notesOf(BusOvercurrent.incomer("Q", BUS).motor(M1))).contains("no relay below to grade it against");
        assertThat(notesOf(BusOvercurrent.incomer("Q", BUS).downstream(K))).contains("K has no cut-off");
    }

    @Test
    void theWeakestOfSeveralBackupFaultsIsSaidToBeChecked() {
        String note = "places in the backup zone";
        var calculator = line().motor(M1);
        assertThat(notesOf(calculator.backupFault(least(500), least(600)))).contains("Of 2 " + note);
        assertThat(notesOf(calculator.backupFault(least(500)))).doesNotContain(note);
        assertThat(notesOf(calculator.backupFault(least(500), largest(600)))).doesNotContain(note);
    }

    @Test
    void voltageControlIsAdvisedOnlyWhereTheSelfStartGoverns() {
        Check byLoad = line().maxLoad(amperes(400)).calculate().sensitivity();
        Expect.check(byLoad, "1.133", Verdict.FAILED); // 800/706
        assertThat(byLoad.remark().orElseThrow().toString()).contains("voltageControl");
        Check byRelay = line().downstream(K.delayed(amperes(600), seconds(0.5)))
                .calculate()
                .sensitivity();
        Expect.check(byRelay, "1.212", Verdict.FAILED); // 800/660
        assertThat(byRelay.remark().orElseThrow().toString()).contains("settings below");
    }

    @Test
    void voltageControlExplainsItsPickupAndChecksItsNegativeSequenceElement() {
        var s = line().motor(M1)
                .voltageControl(VT.of(BUS))
                .faultNegativeSequenceVoltage(volts(900))
                .calculate();
        assertThat(notesText(s)).contains("clears only the running load");
        Expect.check(check(s, "negative-sequence-sensitivity"), "2.500", Verdict.PASSED); // 900/(0.06·6000)
    }

    @Test
    void theSecondHarmonicIsSetOnlyWhenAStageIsBlocked() {
        Expect.set(line().motor(M1).calculate().secondHarmonic().orElseThrow(), 10);
        assertThat(line().motor(M1).harmonicBlocking(false).calculate().secondHarmonic())
                .isEmpty();
    }

    @Test
    void theNeedForDirectionIsStatedForEachStage() {
        var calculator = directional().reverseLoad(amperes(50)).accept(FeederOvercurrent.DELAYED_DELAY, seconds(1));
        assertThat(notesOf(calculator.reverseFault(largest(900)).reverseDelay(seconds(0.9))))
                .contains("cut-off need not be directional", "delayed stage must be directional");
        assertThat(notesOf(calculator.reverseFault(largest(1100)).reverseDelay(seconds(0.5))))
                .contains("cut-off must be directional", "delayed stage need not be directional");
    }

    @Test
    void anUndecidedDirectionNamesTheFirstInputThatItLacks() {
        var calculator = directional().curve(Curve.IEC_VERY_INVERSE);
        Expect.lacks(check(calculator.calculate(), "delayed-direction"), "reverseLoad");
        Expect.lacks(check(calculator.reverseLoad(amperes(50)).calculate(), "delayed-direction"), "reverseDelay");
        Expect.lacks(
                check(calculator.reverseDelay(seconds(1)).calculate(), "delayed-direction"),
                "reverseFault.maxThreePhase");
    }

    @Test
    void aDirectionalLineHasAChartAndAResetOnItsCard() {
        var s = directional().downstream(K).calculate();
        assertThat(s.calculation().plots().get(0).series())
                .extracting(series -> series.label().toString())
                .startsWith("W", "K");
        assertThat(cardRow(s, "Reset ratio")).containsExactly("0.935", "0.935");
    }

    @Test
    void theStagesOfACardAreNumberedFromOne() {
        assertThat(motor().calculate().cards().get(0).toString()).containsSubsequence("Stage 1", "Stage 2", "Stage 3");
    }

    @Test
    void anInverseCurveIsNamedAndItsUnknownCardNumberPointedOut() {
        String note = "number of this curve";
        var definite = line().motor(M1).calculate();
        assertThat(givens(definite)).isEmpty();
        assertThat(reasonsText(definite.delayed().delay())).contains("with no relay below");
        var inverse = line().motor(M1).curve(Curve.RI).calculate();
        assertThat(givens(inverse))
                .singleElement()
                .asString()
                .startsWith("Curve of the stage")
                .endsWith("RI");
        assertThat(reasonsText(inverse.delayed().delay())).contains("at the largest current");
        assertThat(notesText(inverse)).contains(note);
        assertThat(notesOf(line().motor(M1).curve(Curve.ULTRA_INVERSE))).doesNotContain(note);
    }

    @Test
    void eachKindOfFeederCitesItsOwnTables() {
        cites(BusOvercurrent.busSection("Q", BUS).motor(M1).calculate(), "МТЗ.14", "МТЗ.25");
        cites(BusOvercurrent.incomer("Q", BUS).motor(M1).calculate(), "МТЗ.17", "МТЗ.26");
        cites(t3("T3").calculate(), "МТЗ.8", "МТЗ.23");
        cites(t3("T3").curve(Curve.ULTRA_INVERSE).calculate(), "МТЗ.11", "МТЗ.24");
    }

    @Test
    void aLineSaysHowItsCutOffIsJudgedAndWhyItIsLeftOut() {
        String leftOut = "left out of service";
        var calculator = line().motor(M1);
        assertThat(notesOf(calculator.terminalFault(largest(1560))))
                .contains("largest three-phase fault")
                .doesNotContain(leftOut); // 1.2·1300
        assertThat(notesOf(calculator.terminalFault(largest(1559)))).contains(leftOut);
    }

    @Test
    void aMotorHasAChartAndExplainsItsStartCheck() {
        var s = motor().blockedDuringStart().calculate();
        assertThat(s.calculation().plots().get(0).series().get(0).label()).hasToString("M1");
        assertThat(notesText(s)).contains("the motor's own start");
        assertThat(givens(s)).contains("The delayed stage is blocked while the motor starts");
    }

    private static void cites(OvercurrentSettings result, String sensitivity, String card) {
        assertThat(result.sensitivity().source().toString()).endsWith(sensitivity);
        assertThat(result.calculation().source().toString()).endsWith(card);
    }
}
