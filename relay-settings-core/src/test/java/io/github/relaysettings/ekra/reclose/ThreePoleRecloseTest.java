package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.common.CardLines.card;
import static io.github.relaysettings.ekra.reclose.Lines.line;
import static io.github.relaysettings.ekra.reclose.Lines.option;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreePoleRecloseTest {
    private static ThreePoleReclose reclose(double kilovolts, double kilometers) {
        return new ThreePoleReclose(line(kilovolts, kilometers)).breakerClosing(seconds(0.1));
    }

    @Test
    void theSynchronismCheckOfTheStandardsOwnExample() {
        var result = reclose(500, 300).calculate();
        SynchronismCheck synchronism = result.synchronismCheck();
        set(synchronism.slip(), 0.4);
        set(synchronism.angle(), 75, "75.6");
        set(synchronism.voltageDifference(), 100);
        set(synchronism.delay(), 0.2);
        set(synchronism.phaseCorrection(), 0);
        set(result.resetTime(), 60);
        assertThat(result.summary(Locale.ENGLISH)).contains("60.6");
        assertThat(result.passed()).isTrue();
    }

    @Test
    void aSmallerSlipWidensTheAngleUpToTheRange() {
        set(
                reclose(500, 300)
                        .accept(ThreePoleReclose.SLIP, hertz(0.2))
                        .calculate()
                        .synchronismCheck()
                        .angle(),
                82,
                "82.8");
        set(
                reclose(500, 300)
                        .accept(ThreePoleReclose.SLIP, hertz(0.1))
                        .calculate()
                        .synchronismCheck()
                        .angle(),
                85,
                "86.4");
    }

    @ParameterizedTest
    @CsvSource({
        "330, 100, 0.3, 0.30, 0.25, 0.40", "330, 101, 0.4, 0.30, 0.30, 0.50", "500, 100, 0.4, 0.40, 0.35, 0.45",
                "500, 101, 0.5, 0.40, 0.40, 0.60",
        "750, 100, 0.5, 0.45, 0.40, 0.60", "750, 101, 0.6, 0.45, 0.50, 0.70", "1150, 100, 0.6, 0.50, 0.50, 0.65",
                "1150, 101, 0.7, 0.50, 0.60, 0.80"
    })
    void everyCellOfTheTables(
            double kilovolts, double kilometers, String delay, String formula, String least, String most) {
        var result = reclose(kilovolts, kilometers).calculate();
        set(result.fastDelay(), Double.parseDouble(delay), formula, delay, least, most);
        set(result.secondSideDelay(), Double.parseDouble(delay), formula, delay);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aFastBreakerMakesTheFormulaGovern() {
        var result = reclose(500, 80).breakerClosing(milliseconds(40)).calculate();
        set(result.fastDelay(), 0.46);
        assertThat(result.fastDelay().verdict()).isEqualTo(Verdict.WARNING);
    }

    @Test
    void belowTheTableWarnsAndBelowTheFormulaFails() {
        assertThat(reclose(500, 300)
                        .accept(ThreePoleReclose.FAST_DELAY, seconds(0.45))
                        .calculate()
                        .fastDelay()
                        .verdict())
                .isEqualTo(Verdict.WARNING);
        assertThat(reclose(500, 300)
                        .accept(ThreePoleReclose.FAST_DELAY, seconds(0.39))
                        .calculate()
                        .passed())
                .isFalse();
    }

    @Test
    void deadLineRecloseWaitsForTheRemoteBackup() {
        var result = reclose(750, 300).remoteBackupDelay(seconds(0.8)).calculate();
        set(result.deadLineDelay().orElseThrow(), 1.45, "1.450");
        assertThat(option(result, "XB10")).isEqualTo("provided");
        var without = reclose(750, 300).calculate();
        assertThat(without.deadLineDelay()).isEmpty();
        lacks(without.notEvaluated().get(0), "remoteBackupDelay");
    }

    @Test
    void aSecondLineHasItsOwnDelayAndMayGovernFastReclose() {
        var result = reclose(500, 80).secondLine(line(500, 200), seconds(1.2)).calculate();
        set(result.secondSideDelay(), 1.8);
        set(result.fastDelay(), 0.5);
        assertThat(option(result, "Side 2")).isEqualTo("line");
    }

    @Test
    void theVoltageChecks() {
        VoltageCheck voltages = reclose(500, 300)
                .secondaryU2Unbalance(volts(5.6))
                .secondaryU0Unbalance(volts(8))
                .calculate()
                .voltageCheck();
        set(voltages.negativeSequenceVoltage(), 34, "33.6");
        set(voltages.zeroSequenceVoltage(), 100, "48");
        set(voltages.deadVoltage(), 225);
        assertThat(voltages.isLive(kilovolts(375), kilovolts(5), kilovolts(5))).isTrue();
        assertThat(voltages.isLive(kilovolts(370), kilovolts(5), kilovolts(5))).isFalse();
        assertThat(voltages.isLive(kilovolts(500), kilovolts(35), kilovolts(5))).isFalse();
        assertThat(voltages.isDead(kilovolts(220), kilovolts(5), kilovolts(5))).isTrue();
        assertThat(voltages.isDead(kilovolts(300), kilovolts(5), kilovolts(5))).isFalse();
        assertThat(voltages.isDead(kilovolts(150), kilovolts(5), kilovolts(125)))
                .isFalse();
    }

    @Test
    void theOptions() {
        var result = reclose(500, 300)
                .restorationOrder(3)
                .phaseShift(degrees(-30))
                .breakerReadiness(seconds(60))
                .vt(VT.of(kilovolts(500), volts(110)))
                .option(ThreePoleSwitch.FAST_UNCHECKED_1, true)
                .calculate();
        set(result.synchronismCheck().delay(), 0.8);
        set(result.synchronismCheck().phaseCorrection(), -30);
        set(result.synchronismCheck().voltageDifference(), 100);
        assertThat(card(result)).anyMatch(row -> row.endsWith(": 22 V, 100 kV, 5–50 V"));
        set(result.readinessTime(), 60);
        assertThat(result.warnings()).extracting(Check::id).containsExactly("ekra.three-pole-reclose.fast-checked");
    }

    @Test
    void anotherClassIsRefusedOrTakesTheEngineersFigure() {
        assertThat(refused(() -> reclose(220, 80).calculate(), "ratedVoltage"))
                .hasMessageContainingAll("220 kV", "DEIONIZATION_TIME");
        set(
                reclose(220, 80)
                        .coefficient(ThreePoleReclose.DEIONIZATION_TIME, seconds(0.17))
                        .calculate()
                        .fastDelay(),
                0.27,
                "0.27");
    }

    @Test
    void everyProblemIsListed() {
        refused(
                () -> new ThreePoleReclose(line(500, 300))
                        .option(ThreePoleSwitch.DEAD_RECLOSE_1, true)
                        .secondLine(line(330, 50), seconds(800))
                        .restorationOrder(0)
                        .secondaryU2Unbalance(kilovolts(5))
                        .calculate(),
                "breakerClosing",
                "remoteBackupDelay",
                "secondLine",
                "secondLine.remoteBackupDelay",
                "restorationOrder",
                "secondaryU2Unbalance");
    }

    @Test
    void theCardHasSecondaryVoltagesAndEveryRange() {
        assertThat(card(reclose(330, 80).remoteBackupDelay(seconds(0.8)).calculate()))
                .hasSize(33)
                .map(row -> row.substring(row.indexOf(": ") + 2))
                .startsWith(
                        "45 V, 148.5 kV, 30–60 V",
                        "45 V, 30–60 V",
                        "6 V, 19.8 kV, 6–10 V",
                        "6 V, 6–10 V",
                        "20 V, 66 kV, 20–40 V",
                        "20 V, 20–40 V",
                        "20 V, 66 kV, 5–50 V",
                        "75°, 5–85°",
                        "0.4 Hz, 0.05–0.4 Hz",
                        "0°, −179…179°",
                        "1.3 s, 0.2–10 s",
                        "0.3 s, 0.2–10 s",
                        "0.2 s, 0.2–2.5 s",
                        "0.3 s, 0.05–1 s",
                        "180 s, 20–180 s",
                        "60 s, 15–60 s");
    }

    @Test
    void anAssumedVTIsSaid() {
        assertThat(reclose(500, 300).calculate().explain(Locale.ENGLISH)).contains("The VT is not given");
        assertThat(reclose(500, 300).vt(VT.of(kilovolts(500))).calculate().explain(Locale.ENGLISH))
                .doesNotContain("The VT is not given");
    }

    @Test
    void slipsInTheOptionalInputsAreRefused() {
        refused(
                () -> reclose(500, 300)
                        .vt(VT.of(kilovolts(220)))
                        .breakerReadiness(milliseconds(20))
                        .remoteBackupDelay(seconds(800))
                        .secondaryU0Unbalance(kilovolts(10))
                        .phaseShift(degrees(330))
                        .calculate(),
                "vt",
                "breakerReadiness",
                "remoteBackupDelay",
                "secondaryU0Unbalance",
                "phaseShift");
    }

    @Test
    void theReportSaysWhatSideTwoIs() {
        assertThat(reclose(500, 80).calculate().calculation().givens())
                .asString()
                .contains("Side 2: a busbar");
        var result = reclose(500, 200).secondLine(line(500, 80), seconds(1)).calculate();
        assertThat(result.calculation().givens())
                .asString()
                .contains("Side 2: line L1, 80 km")
                .doesNotContain("busbar");
        set(result.fastDelay(), 0.5);
    }

    @Test
    void theNotesFollowTheData() {
        assertThat(reclose(500, 300).calculate().calculation().notes())
                .asString()
                .contains(
                        "are primary",
                        "referred through",
                        "the larger is taken",
                        "system operator",
                        "closing angle",
                        "duty cycle is not given")
                .doesNotContain("do not cover", "sign of the phase correction", "engineer's own");
        var own = reclose(220, 80)
                .coefficient(ThreePoleReclose.DEIONIZATION_TIME, seconds(0.17))
                .phaseShift(degrees(30))
                .breakerReadiness(seconds(60));
        assertThat(own.calculate().calculation().notes())
                .asString()
                .contains("do not cover", "sign of the phase correction", "engineer's own")
                .doesNotContain("the larger is taken", "duty cycle is not given");
    }

    @Test
    void anUnbalanceMayBeAnythingFromZeroToTheWholeSecondaryVoltage() {
        var voltages = reclose(500, 300)
                .secondaryU2Unbalance(volts(0))
                .secondaryU0Unbalance(volts(100))
                .calculate()
                .voltageCheck();
        set(voltages.negativeSequenceVoltage(), 30);
        assertThat(voltages.zeroSequenceVoltage().verdict()).isEqualTo(Verdict.FAILED);
        refused(reclose(500, 300).secondaryU2Unbalance(volts(-1))::calculate, "secondaryU2Unbalance");
    }

    @Test
    void theCardLeavesOpenWhatIsNotDecided() {
        var result = reclose(500, 300)
                .option(ThreePoleSwitch.FAST_NEEDS_DEAD_1, true)
                .calculate();
        assertThat(card(result))
                .hasSize(33)
                .filteredOn(row -> row.endsWith(": Not calculated"))
                .hasSize(1);
        assertThat(option(result, "XB10")).isEqualTo("As designed");
        assertThat(option(result, "XB06")).isEqualTo("no voltage");
        assertThat(option(result, "Side 1")).isEqualTo("line");
        assertThat(option(result, "Side 2")).isEqualTo("busbar or autotransformer");
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = reclose(500, 300).calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }

    @Test
    void aVoltageAcceptedAsPrintedIsEnteredOnItsStep() {
        // 7 V of 110 V is 31.818… kV of 500 kV.
        var result = reclose(500, 300)
                .vt(VT.of(kilovolts(500), volts(110)))
                .accept(ThreePoleReclose.NEGATIVE_SEQUENCE_VOLTAGE, kilovolts(31.818))
                .calculate();
        assertThat(result.cards().get(0).rows().get(2).value().orElseThrow().value())
                .isEqualTo(7);
    }
}
