package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.milliamperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notesText;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FeederEarthFaultTest {
    private static final FaultCurrents PHASE_FAULT =
            FaultCurrents.builder().maxThreePhase(amperes(2400)).build();

    static EarthFault motor() {
        return new EarthFault("M1")
                .ct(ResidualCT.coreBalance(25))
                .capacitiveCurrent(amperes(0.1))
                .primaryUnbalance(milliamperes(30))
                .internalFault(amperes(4))
                .withoutDownstream();
    }

    private static EarthFault line() {
        return new EarthFault("L1")
                .ct(ResidualCT.coreBalance(20))
                .capacitiveCurrent(amperes(0.3))
                .primaryUnbalance(amperes(0.1));
    }

    private static DirectionalEarthFault directional() {
        return new DirectionalEarthFault("L1").ct(ResidualCT.coreBalance(25)).neutral(NeutralEarthing.ISOLATED);
    }

    @Test
    void thePublishedMotor() {
        var result = motor().calculate();
        Expect.set(result.stage().pickup(), 1.3, "0.24", "0.06", "1.25");
        Expect.set(result.stage().delay(), 0.1);
        Expect.set(result.resetRatio(), 0.935);
        Expect.set(result.resetTime(), 0);
        Expect.check(result.sensitivity(), "3.077", Verdict.PASSED);
        assertThat(result.sensitivity().required()).isEqualTo(1.25);
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
        assertThat(result.cards().get(0).text(Expect.RU)).contains("Вход I0", "1,3 А", "0,052 А", "шаг 0,1 А");
    }

    @Test
    void thePublishedTransformerHasNoMeasuredUnbalance() {
        var result = new EarthFault("T3")
                .ct(ResidualCT.coreBalance(30))
                .capacitiveCurrent(amperes(0.05))
                .internalFault(amperes(3.9))
                .withoutDownstream()
                .calculate();
        Expect.set(result.stage().pickup(), 1.5, "0.12", "1.5");
        Expect.set(result.stage().delay(), 0.1);
        Expect.check(result.sensitivity(), "2.6", Verdict.PASSED);
        assertThat(result.notEvaluated()).singleElement().satisfies(check -> Expect.lacks(check, "primaryUnbalance"));
    }

    @Test
    void anAuditPassesThePrintedValuesAndFailsLowerOnes() {
        assertThat(motor().accept(EarthFault.PICKUP, amperes(1.3))
                        .accept(EarthFault.DELAY, seconds(0.1))
                        .calculate()
                        .calculation()
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        assertThat(motor().accept(EarthFault.PICKUP, amperes(1.2))
                        .accept(EarthFault.DELAY, seconds(0.05))
                        .calculate()
                        .failures())
                .extracting(Check::id)
                .containsExactly(
                        "mir.earth-fault.pickup.measurable",
                        "mir.earth-fault.pickup.range",
                        "mir.earth-fault.delay.transients");
    }

    @Test
    void aFilterClearsATenthOfThePhaseFaultTwiceOver() {
        var result = new EarthFault("L1")
                .ct(ResidualCT.summed(CT.class10P(300, 5)))
                .capacitiveCurrent(amperes(2))
                .externalFault(PHASE_FAULT)
                .internalFault(amperes(40))
                .calculate();
        Expect.set(result.stage().pickup(), 480, "4.8", "480");
        Expect.check(result.sensitivity(), "0.0833", Verdict.FAILED);
        assertThat(result.sensitivity().remark().orElseThrow().toString()).contains("core-balance");
        assertThat(result.cards().get(0).text(Expect.RU)).containsPattern("Измерение I0 +Сумма 3I  ");
    }

    @Test
    void anOverheadLineNeedsMoreSensitivityThanACable() {
        Expect.check(line().internalFault(amperes(1.4)).calculate().sensitivity(), "1.4", Verdict.PASSED);
        Expect.check(
                line().internalFault(amperes(1.4)).overheadLine().calculate().sensitivity(), "1.4", Verdict.FAILED);
    }

    @Test
    void anUpstreamRelayIsGradedAgainstRecordsAndPlainDelays() {
        var below = motor().calculate();
        var result = line().downstream(below)
                .downstreamDelay(seconds(0.5))
                .gradingMargin(GradingMargin.ELECTROMECHANICAL_RELAYS)
                .calculate();
        Expect.set(result.stage().pickup(), 1.3, "0.72", "0.2", "1.3", "1.0");
        Expect.set(result.stage().delay(), 1, "0.6", "1.0", "0.1");

        var aboveHarmonics =
                line().downstream(new HarmonicEarthFault(below).calculate()).calculate();
        Expect.set(aboveHarmonics.stage().pickup(), 1);
        Expect.set(aboveHarmonics.stage().delay(), 2.3);
    }

    @Test
    void absentDataIsNamed() {
        var lacking = line().calculate().notEvaluated();
        assertThat(lacking).hasSize(2);
        Expect.lacks(lacking.get(0), "downstream");
        Expect.lacks(lacking.get(1), "internalFault");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(() -> new EarthFault(" ").calculate(), "name", "ct", "capacitiveCurrent");
        Expect.refused(
                () -> motor().primaryUnbalance(amperes(30))
                        .internalFault(milliamperes(4))
                        .externalFault(PHASE_FAULT)
                        .downstreamDelay(seconds(300))
                        .calculate(),
                "primaryUnbalance",
                "internalFault",
                "externalFault",
                "downstreamDelay",
                "withoutDownstream");
        Expect.refused(() -> line().ct(ResidualCT.filter(CT.class10P(300, 5))).calculate(), "externalFault");
        Expect.refused(() -> ResidualCT.coreBalance(0.04), "ratio");
        Expect.refused(() -> new DirectionalEarthFault("L1").calculate(), "ct", "neutral");
    }

    @Test
    void anglesCurrentsAndDelaysOutOfScaleAreRefused() {
        Expect.refused(
                directional().angle(degrees(361)).faultAngle(degrees(-361)).downstreamDelay(seconds(500))::calculate,
                "angle",
                "faultAngle",
                "downstreamDelay");
        Expect.refused(line().capacitiveCurrent(amperes(501))::calculate, "capacitiveCurrent");
    }

    @Test
    void aDirectionalStageSaysThatNothingIsBelowItAndWhoseRangesItTakes() {
        var result = directional().withoutDownstream().calculate();
        assertThat(givens(result)).contains("There is no relay to wait for");
        assertThat(result.stage().delay().verdict()).isEqualTo(Verdict.PASSED);
        assertThat(notesText(result)).contains("no card for 67N");
    }

    @Test
    void residualCTsHashByContent() {
        assertThat(ResidualCT.coreBalance(25))
                .hasSameHashCodeAs(ResidualCT.coreBalance(25))
                .doesNotHaveSameHashCodeAs(ResidualCT.coreBalance(30));
    }

    @Test
    void theHarmonicStageFollowsTheFundamentalOneDownToTheLeastPickup() {
        Expect.set(
                new HarmonicEarthFault(motor().calculate()).calculate().stage().pickup(), 1.3, "0.091", "1.25");
        var result = new HarmonicEarthFault(line().capacitiveCurrent(amperes(9)).calculate()).calculate();
        Expect.set(result.stage().pickup(), 1.6, "1.512", "1.0");
        Expect.set(result.stage().delay(), 2);
        assertThat(result.cards().get(0).text(Expect.RU)).containsPattern("Тип сигнала +3I0 ВГ");
    }

    @Test
    void aDirectionalRelayLiesBetweenUnbalanceAndSensitivity() {
        var result = directional()
                .primaryUnbalance(amperes(0.82))
                .internalFault(amperes(6))
                .overheadLine()
                .downstream(motor().calculate())
                .faultAngle(degrees(80))
                .calculate();
        Expect.set(result.stage().pickup(), 1.7, "1.64", "1.3", "4.0", "1.25");
        Expect.set(result.stage().delay(), 0.4);
        Expect.set(result.voltagePickup(), 15);
        Expect.set(result.angle(), 90);
        Expect.check(result.sensitivity(), "3.529", Verdict.PASSED);
        Expect.check(result.direction(), "10", Verdict.PASSED);
        assertThat(result.cards().get(0).toString())
                .containsPattern("Lower limit of the zone +0°")
                .containsPattern("Upper limit of the zone +180°");
    }

    @Test
    void conflictingRowsLeaveThePickupAboveTheUnbalance() {
        var result = directional()
                .ct(ResidualCT.filter(CT.class10P(300, 5)))
                .externalFault(PHASE_FAULT)
                .internalFault(amperes(200))
                .calculate();
        Expect.set(result.stage().pickup(), 240, "240", "160");
        Expect.check(result.sensitivity(), "0.833", Verdict.FAILED);
    }

    @Test
    void theAngleFollowsTheNeutralOrMustBeGiven() {
        Expect.set(
                directional()
                        .neutral(NeutralEarthing.HIGH_RESISTANCE)
                        .calculate()
                        .angle(),
                45);
        Expect.refused(() -> directional().neutral(NeutralEarthing.COMPENSATED).calculate(), "angle");
        Expect.refused(
                () -> directional()
                        .characteristic(DirectionalCharacteristic.TYPE_1)
                        .calculate(),
                "angle");
        Expect.set(
                directional()
                        .characteristic(DirectionalCharacteristic.TYPE_1)
                        .angle(degrees(-60))
                        .calculate()
                        .angle(),
                -60);
        assertThat(directional().angle(degrees(70)).calculate().angle().verdict())
                .isEqualTo(Verdict.WARNING);
    }

    @Test
    void theDirectionIsJudgedTheShortWayRound() {
        Expect.check(directional().faultAngle(degrees(-90)).calculate().direction(), "180", Verdict.FAILED);
        Expect.check(directional().faultAngle(degrees(-260)).calculate().direction(), "10", Verdict.PASSED);
        Expect.check(
                directional()
                        .faultAngle(degrees(20))
                        .coefficient(DirectionalEarthFault.ZONE_HALF_WIDTH, degrees(60))
                        .calculate()
                        .direction(),
                "70",
                Verdict.FAILED);
        Expect.lacks(directional().calculate().direction(), "faultAngle");
    }

    @Test
    void thePublishedResidualOvervoltage() {
        var result = new ResidualOvervoltage("Bus 1")
                .vt(VT.of(kilovolts(6)))
                .vtOnCable()
                .calculate();
        Expect.set(result.stage().pickup(), 15);
        Expect.set(result.stage().delay(), 9);
        assertThat(result.cards().get(0).toString()).contains("15 V").containsPattern("VT +Cable VT  ");
        assertThat(new ResidualOvervoltage("Bus 1")
                        .accept(ResidualOvervoltage.DELAY, seconds(0.5))
                        .calculate()
                        .calculation()
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        assertThat(new ResidualOvervoltage("Bus 1")
                        .accept(ResidualOvervoltage.DELAY, seconds(0.05))
                        .calculate()
                        .passed())
                .isFalse();
    }

    @Test
    void aSecondaryReadingIsReferredToThePrimarySide() {
        var feeder = new EarthFault("M1").ct(ResidualCT.coreBalance(25)).capacitiveCurrent(amperes(0.1));
        // 2·25·0.03 A, where the same figure taken as primary would leave 1.3 A.
        var result = feeder.secondaryUnbalance(milliamperes(30)).calculate();
        Expect.set(result.stage().pickup(), 1.5, "0.24", "1.50", "1.25");
        assertThat(result.explain(Locale.ENGLISH)).contains("multiplied by the CT's ratio");
        Expect.refused(() -> feeder.secondaryUnbalance(amperes(0.5)).calculate(), "secondaryUnbalance");
        Expect.refused(() -> motor().secondaryUnbalance(milliamperes(30)).calculate(), "secondaryUnbalance");
    }

    @Test
    void aFilterClearsBothItsCalculatedAndItsMeasuredUnbalance() {
        var filter = new EarthFault("L1")
                .ct(ResidualCT.filter(CT.class10P(300, 5)))
                .capacitiveCurrent(amperes(2))
                .externalFault(PHASE_FAULT)
                .withoutDownstream()
                .internalFault(amperes(900));
        assertThat(filter.calculate().notEvaluated()).isEmpty();
        var result = filter.secondaryUnbalance(amperes(4.5)).calculate();
        Expect.set(result.stage().pickup(), 540, "4.8", "480", "540");
        assertThat(result.cards().get(0).toString())
                .containsPattern("measurement +I0 input")
                .contains(" 9 A");
        Expect.refused(
                () -> filter.externalFault(FaultCurrents.builder()
                                .maxThreePhase(amperes(2.4))
                                .build())
                        .calculate(),
                "externalFault.maxThreePhase");
    }

    @Test
    void everyRelayGivenIsGradedAgainst() {
        var coarse = motor().accept(EarthFault.PICKUP, amperes(2.2)).calculate();
        var slow = line().downstreamDelay(seconds(0.6)).calculate();
        for (ResidualCurrentSettings result : List.of(
                line().downstream(coarse, slow).calculate(),
                directional().downstream(slow, coarse).calculate())) {
            Expect.set(result.stage().pickup(), 2.2);
            Expect.set(result.stage().delay(), 1.2);
        }
        Expect.refused(() -> line().downstream(coarse, null), "downstream");
    }

    @Test
    void aPhaseFaultIsNotTakenForAnEarthFault() {
        Expect.refused(() -> directional().internalFault(amperes(2120)).calculate(), "internalFault");
        Expect.check(directional().internalFault(amperes(500)).calculate().sensitivity(), "384.6", Verdict.PASSED);
        Expect.check(
                directional()
                        .neutral(NeutralEarthing.LOW_RESISTANCE)
                        .angle(degrees(0))
                        .internalFault(amperes(650))
                        .calculate()
                        .sensitivity(),
                "500",
                Verdict.PASSED);
    }

    @Test
    void aVoltagePickupThatNoFaultReachesFails() {
        assertThat(directional()
                        .accept(DirectionalEarthFault.VOLTAGE_PICKUP, percent(150))
                        .calculate()
                        .failures())
                .extracting(Check::id)
                .containsExactly("mir.directional-earth-fault.voltage-pickup.reached");
        assertThat(new ResidualOvervoltage("Bus 1")
                        .accept(ResidualOvervoltage.PICKUP, percent(100))
                        .calculate()
                        .passed())
                .isFalse();
    }

    @Test
    void theBusbarsRelayWaitsForTheSelectiveOnesThatItIsGiven() {
        var busbar = new ResidualOvervoltage("Bus 1")
                .downstream(line().downstream(motor().calculate()).calculate());
        Expect.set(busbar.calculate().stage().delay(), 9, "0.1", "9", "0.7");
        assertThat(busbar.accept(ResidualOvervoltage.DELAY, seconds(0.5))
                        .calculate()
                        .failures())
                .singleElement()
                .satisfies(check -> assertThat(check.source().toString()).contains("rule of this library"));
        Expect.set(
                new ResidualOvervoltage("Bus 1")
                        .downstreamDelay(seconds(9))
                        .gradingMargin(GradingMargin.ELECTROMECHANICAL_RELAYS)
                        .calculate()
                        .stage()
                        .delay(),
                9.5);
        Expect.refused(
                () -> new ResidualOvervoltage(" ")
                        .downstreamDelay(seconds(1))
                        .withoutDownstream()
                        .calculate(),
                "name",
                "withoutDownstream");
    }

    @Test
    void aResidualCTIsAValue() {
        CT phase = CT.class10P(300, 5);
        assertThat(ResidualCT.filter(phase))
                .isEqualTo(ResidualCT.filter(phase))
                .hasSameHashCodeAs(ResidualCT.filter(phase))
                .isNotEqualTo(ResidualCT.summed(phase))
                .isNotEqualTo(ResidualCT.coreBalance(60));
        assertThat(ResidualCT.coreBalance(25))
                .isNotEqualTo(ResidualCT.coreBalance(30))
                .hasToString("core-balance CT, ratio 25");
        assertThat(ResidualCT.summed(phase).toString()).startsWith("three phases summed");
        assertThat(ResidualCT.filter(phase).toString()).startsWith("three-CT filter");
    }

    @Test
    void theKindOfFeederAndTheVTAreListed() {
        assertThat(givens(line().calculate())).contains("Cable feeder");
        assertThat(givens(line().overheadLine().calculate())).contains("Overhead line");
        assertThat(String.join(
                        "\n",
                        givens(new ResidualOvervoltage("Bus 1")
                                .vt(VT.of(kilovolts(6)))
                                .calculate())))
                .contains("VT: 6");
    }

    @Test
    void aDirectionalStageOnPhaseCTsNeedsThePhaseFaultAndIsAdvisedByItsCT() {
        var filter = directional().ct(ResidualCT.filter(CT.class10P(300, 5))).internalFault(amperes(4));
        Expect.refused(filter::calculate, "externalFault");
        assertThat(filter.externalFault(PHASE_FAULT)
                        .calculate()
                        .sensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("A core-balance CT allows");
        assertThat(directional()
                        .internalFault(amperes(0.5))
                        .calculate()
                        .sensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("only 59N");
    }

    @Test
    void aCoreBalanceCTIsListedWithItsRange() {
        var result = motor().calculate();
        assertThat(String.join("\n", givens(result)))
                .contains(ResidualCT.coreBalance(25).toString());
        assertThat(notesText(result)).contains("the step is taken as 0.1 A");
    }

    @Test
    void theHarmonicStageRefusesANegativePickupAndOwnsToHavingNoSensitivityCheck() {
        var harmonic = new HarmonicEarthFault(motor().calculate());
        assertThat(notesText(harmonic.calculate())).contains("no sensitivity check");
        Expect.refused(
                harmonic.accept(HarmonicEarthFault.PICKUP, amperes(-1))::calculate, HarmonicEarthFault.PICKUP.id());
    }
}
