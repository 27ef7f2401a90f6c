package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.DELAYED_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.UNDERVOLTAGE;
import static io.github.relaysettings.mir.generator.Published.CT_1000;
import static io.github.relaysettings.mir.generator.Published.G1;
import static io.github.relaysettings.mir.generator.Published.VT_6;
import static io.github.relaysettings.mir.generator.Published.largest;
import static io.github.relaysettings.mir.generator.Published.least;
import static io.github.relaysettings.mir.generator.Published.ratedAt;
import static io.github.relaysettings.mir.generator.Published.text;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.generator.GeneratorOvercurrent.Release;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables ЗМ.14–ЗМ.16 and ЗМ.23 recalculated; the other figures are worked from the formulas of ЗМ.2 and ЗМ.3. */
class GeneratorOvercurrentTest {
    private final GeneratorOvercurrent calculator = bare(G1).ct(CT_1000)
            .outOfStepCurrent(amperes(3076))
            .internalFault(least(2200))
            .backupFault(least(1820))
            .backupFaultVoltage(kilovolts(1))
            .backupFaultNegativeSequenceVoltage(kilovolts(1.32));

    @Test
    void publishedExample() {
        var s = calculator.calculate();
        Expect.set(s.instantaneous().pickup(), 3999, "2958.8", "3998.8");
        Expect.set(s.instantaneous().delay(), 0);
        Expect.set(s.delayed().pickup(), 809, "808.6");
        Expect.set(s.delayed().delay(), 0.95, "0.95");
        Expect.set(s.resetRatio(), 0.935);
        Expect.set(s.voltageControl().orElseThrow().undervoltage(), 52, "52.50", "63.00"); // 3150 and 3780 V of 6 kV
        Expect.set(s.voltageControl().orElseThrow().negativeSequenceVoltage().orElseThrow(), 11, "10.50"); // 630 V
        Expect.check(s.instantaneousSensitivity(), "0.550", Verdict.WARNING);
        Expect.check(s.sensitivity(), "2.719", Verdict.PASSED);
        Expect.check(s.backupSensitivity(), "2.250", Verdict.PASSED);
        Expect.check(s.undervoltageSensitivity().orElseThrow(), "3.12", Verdict.PASSED);
        Expect.check(s.negativeSequenceSensitivity().orElseThrow(), "2.00", Verdict.PASSED);
        assertThat(s.warnings()).containsExactly(s.instantaneousSensitivity());
        assertThat(s.failures()).isEmpty();
        assertThat(s.notEvaluated()).isEmpty();
        assertThat(s.explain(Locale.ENGLISH)).contains("= 3150 V", "= 3780 V", "= 630 V", "60–70 %");
    }

    @Test
    void anAuditFindsThePrintedUndervoltageOnTheUnsafeSide() {
        var s = calculator
                .accept(INSTANTANEOUS_PICKUP, amperes(4000))
                .accept(DELAYED_PICKUP, amperes(809))
                .accept(DELAYED_DELAY, seconds(0.95))
                .accept(UNDERVOLTAGE, percent(53))
                .accept(NEGATIVE_SEQUENCE_VOLTAGE, percent(11))
                .calculate();
        assertThat(s.failures()).extracting(Check::id).containsExactly(UNDERVOLTAGE.id() + ".out-of-step");
    }

    @ParameterizedTest
    @CsvSource({"1, false, false", "1.001, true, true", "30, true, true", "30.001, true, false"})
    void theRatingChoosesTheVoltageElements(double megawatts, boolean undervoltage, boolean negativeSequence) {
        var s = bare(ratedAt(megawatts)).calculate();
        assertThat(s.voltageControl().isPresent()).isEqualTo(undervoltage);
        assertThat(s.undervoltageSensitivity().isPresent()).isEqualTo(undervoltage);
        assertThat(s.voltageControl()
                        .flatMap(VoltageControl::negativeSequenceVoltage)
                        .isPresent())
                .isEqualTo(negativeSequence);
        assertThat(s.negativeSequenceSensitivity().isPresent()).isEqualTo(negativeSequence);
        assertThat(s.cards()).hasSize(undervoltage ? 2 : 1);
    }

    @Test
    void aSmallMachineNeedsNoVTAndItsCutOffIsTheMainProtection() {
        var small = new GeneratorOvercurrent(ratedAt(0.8))
                .externalFault(largest(600))
                .withoutOutOfStep()
                .internalFault(least(1500))
                .downstreamDelay(seconds(0.5))
                .gradingMargin(GradingMargin.ELECTROMECHANICAL_RELAYS);
        var s = small.calculate();
        Expect.set(s.instantaneous().pickup(), 780, "780");
        Expect.set(s.delayed().pickup(), 108, "107.8"); // 1.1·91.64/0.935
        Expect.set(s.delayed().delay(), 1);
        Expect.check(s.instantaneousSensitivity(), "1.923", Verdict.FAILED);
        Expect.check(small.withDifferential().calculate().instantaneousSensitivity(), "1.923", Verdict.WARNING);
        Expect.check(calculator.withoutDifferential().calculate().instantaneousSensitivity(), "0.550", Verdict.FAILED);
    }

    @Test
    void aLargeMachineIsAdvisedFunction46() {
        var large = bare(ratedAt(32).toBuilder().ratedVoltage(kilovolts(10.5)).build())
                .vt(VT.of(kilovolts(10)))
                .externalFault(largest(15_000));
        var s = large.calculate();
        Expect.set(s.delayed().pickup(), 2588, "2587.6"); // 1.1·2199.4/0.935
        Expect.set(s.voltageControl().orElseThrow().undervoltage(), 52, "52.5", "63");
        assertThat(s.voltageControl().orElseThrow()).hasToString("U < 52 %");
        assertThat(s.warnings()).singleElement().asString().contains("46");
        assertThat(text(s.cards().get(1))).contains("52 % 5200 V 52 V").doesNotContain("Negative-sequence");
        assertThat(large.withNegativeSequenceProtection().calculate().warnings())
                .isEmpty();
    }

    @Test
    void otherVoltageElementsThanTheRatingCallsForAreAWarning() {
        var s = bare(G1).voltageControl(Release.NONE).calculate();
        assertThat(s.voltageControl()).isEmpty();
        assertThat(s.warnings()).singleElement().asString().contains("6 MW", "undervoltage or U2");
    }

    @Test
    void voltageElementsThatMissTheBackupZoneWarn() {
        var s = calculator
                .backupFaultVoltage(kilovolts(3))
                .backupFaultNegativeSequenceVoltage(volts(726))
                .calculate();
        Expect.check(s.undervoltageSensitivity().orElseThrow(), "1.040", Verdict.WARNING);
        Expect.check(s.negativeSequenceSensitivity().orElseThrow(), "1.100", Verdict.WARNING);
    }

    @Test
    void theDelayedStageIsGradedAgainstRecordsAndFigures() {
        var motor = Mir.motorOvercurrent(Motor.builder()
                        .name("M1")
                        .ratedPower(kilowatts(200))
                        .ratedVoltage(kilovolts(6))
                        .ratedCurrent(amperes(28.4))
                        .startingRatio(7)
                        .startTime(seconds(5))
                        .build())
                .calculate();
        var line = Downstream.named("L1").delayed(amperes(800), seconds(1.2)).load(amperes(300), 2);
        var s = ungraded().downstream(motor).downstream(line).calculate();
        Expect.set(s.delayed().pickup(), 912, "808.6", "911.24"); // 1.1·(800 + 28.4)
        Expect.set(s.delayed().delay(), 1.5, "1.5");
        assertThat(s.delayed().delay().governing().source().toString()).contains("ЗМ.2");
        assertThat(s.explain(Locale.ENGLISH)).contains("grades by time only").doesNotContain("prescribes");
        assertThat(s.calculation().plots()).singleElement().asString().contains("G1", "M1", "L1");
        Expect.set(
                ungraded()
                        .downstream(line)
                        .downstreamDelay(seconds(2))
                        .calculate()
                        .delayed()
                        .delay(),
                2.3);
        assertThat(calculator.calculate().explain(Locale.ENGLISH)).doesNotContain("grades by time only");
    }

    @Test
    void anInverseTimeStageWaitsAtTheLargestExternalFault() {
        var s = calculator.curve(Curve.IEC_VERY_INVERSE).calculate();
        assertThat(s.delayed().delay().key()).isEqualTo(GeneratorOvercurrent.TIME_MULTIPLIER);
        Expect.set(s.delayed().delay(), 0.128, "0.12761"); // 0.95·(2276/809 − 1)/13.5
        Expect.check(s.sensitivity(), "2.472", Verdict.PASSED); // 2200/(1.1·809)
        Expect.check(s.backupSensitivity(), "2.045", Verdict.PASSED);
        Expect.check(s.instantaneousSensitivity(), "0.550", Verdict.WARNING);
        Expect.figure(
                s.characteristic().latest(amperes(1618)).time().orElseThrow().inSeconds(), "1.728");
        assertThat(s.characteristic().latest(amperes(4000)).time()).contains(seconds(0));
        assertThat(s.explain(Locale.ENGLISH)).contains("ЗМ.2 prescribes definite time");
    }

    @Test
    void aDefiniteTimeStageWaitsForACurveAtItsOwnPickup() {
        var s = ungraded()
                .downstream(Characteristic.inverse(Curve.IEC_VERY_INVERSE, amperes(200), seconds(0.2)))
                .calculate();
        Expect.set(s.delayed().delay(), 1.187, "1.1867"); // 0.2·13.5/(809/200 − 1) + 0.3
    }

    @Test
    void feedersMustHaveARelayAndBeOnTheGeneratorsBus() {
        var load = Downstream.named("L1").load(amperes(100), 1);
        Expect.refused(ungraded().downstream(load.at(kilovolts(35)))::calculate, "downstream(L1)", "downstreamDelay");
    }

    @Test
    void absentDataIsNamed() {
        var s = bare(G1).calculate();
        Expect.lacks(s.sensitivity(), "internalFault");
        Expect.lacks(s.backupSensitivity(), "backupFault");
        Expect.lacks(s.undervoltageSensitivity().orElseThrow(), "backupFaultVoltage");
        Expect.lacks(s.negativeSequenceSensitivity().orElseThrow(), "backupFaultNegativeSequenceVoltage");
        assertThat(s.notEvaluated().toString()).contains("given: outOfStepCurrent", "given: ct");
    }

    @Test
    void theCardsHaveEveryRow() {
        List<SettingCard> cards = calculator.calculate().cards();
        assertThat(cards.get(0).rows()).hasSize(1 + 2 * 12 + 1);
        assertThat(text(cards.get(0)))
                .contains("809 A 809 A 4.045 A 100–25000 A, step 1 A")
                .containsSubsequence("1. None", "2. By 27");
        assertThat(text(cards.get(1))).contains("52 % 3120 V 52 V", "11 % 660 V 11 V");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(new GeneratorOvercurrent(G1)::calculate, "vt", "externalFault", "downstreamDelay");
        Expect.refused(
                calculator
                        .vt(VT.of(kilovolts(35)))
                        .backupFault(least(9000))
                        .backupFaultVoltage(volts(1))
                        .backupFaultNegativeSequenceVoltage(kilovolts(1320))
                        .downstreamDelay(seconds(650))::calculate,
                "vt",
                "backupFault.minTwoPhase",
                "backupFaultVoltage",
                "backupFaultNegativeSequenceVoltage",
                "downstreamDelay");
    }

    @Test
    void theReportStatesTheScheme() {
        var controlled = calculator.calculate().calculation();
        assertThat(controlled.givens())
                .asString()
                .contains("1000/5", "6 kV", "main protection is 87M", "Voltage control: undervoltage or U2");
        assertThat(controlled.source()).asString().contains("ЗМ.3");
        assertThat(controlled.notes()).asString().contains("backup zone only");
        var plain = calculator
                .voltageControl(Release.NONE)
                .withoutDifferential()
                .calculate()
                .calculation();
        assertThat(plain.givens()).asString().contains("There is no 87M", "Voltage control: none");
        assertThat(plain.source()).asString().doesNotContain("ЗМ.3");
    }

    @Test
    void theAdviceOnAnInsensitiveCutOffDependsOnTheMainProtection() {
        assertThat(calculator.calculate().instantaneousSensitivity().remark().orElseThrow())
                .asString()
                .contains("acceptable only because");
        assertThat(calculator
                        .withoutDifferential()
                        .calculate()
                        .instantaneousSensitivity()
                        .remark()
                        .orElseThrow())
                .asString()
                .contains("needs a differential");
    }

    @Test
    void slipsInTheCTAndTheCurrentsAreRefused() {
        Expect.refused(
                calculator.ct(CT.class10P(100, 5)).backupFault(least(1.82)).outOfStepCurrent(amperes(3.076))::calculate,
                "ct",
                "backupFault.minTwoPhase",
                "outOfStepCurrent");
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = calculator.calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }

    private static GeneratorOvercurrent bare(Generator generator) {
        return new GeneratorOvercurrent(generator)
                .vt(VT_6)
                .externalFault(largest(2276))
                .downstreamDelay(seconds(0.65));
    }

    private static GeneratorOvercurrent ungraded() {
        return new GeneratorOvercurrent(G1).vt(VT_6).externalFault(largest(2276));
    }
}
