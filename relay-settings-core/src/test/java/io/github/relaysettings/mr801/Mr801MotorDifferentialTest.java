package io.github.relaysettings.mr801;

import static io.github.relaysettings.mr801.Mr801MotorDifferential.SECOND_SLOPE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notes;
import static io.github.relaysettings.testing.Wordings.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Phasor;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mr801MotorDifferentialTest {
    private static final Motor M1 = Motor.builder()
            .name("M1")
            .ratedPower(kilowatts(2000))
            .ratedVoltage(kilovolts(6))
            .powerFactor(0.88)
            .efficiency(0.978)
            .startingRatio(7)
            .build();
    private static final Motor M2 = M1.toBuilder()
            .name("M2")
            .ratedPower(kilowatts(3200))
            .powerFactor(0.9)
            .efficiency(0.96)
            .startingRatio(5.2)
            .build();

    private static Mr801MotorDifferential direct() {
        return Mr801.motorDifferential(M1)
                .ct(CT.class10P(300, 5))
                .terminalFault(
                        FaultCurrents.builder().minThreePhase(kiloamperes(5.32)).build());
    }

    private static Mr801MotorDifferential appendix1() {
        return direct().selfStart().rideThroughOpenCT().ctSupervision(milliseconds(900));
    }

    private static Mr801MotorDifferential appendix2() {
        return Mr801.motorDifferential(M2)
                .ct(CT.class5P(600, 5))
                .reactorStart(ohms(0.3))
                .terminalFault(FaultCurrents.builder()
                        .maxThreePhase(kiloamperes(10.3))
                        .minThreePhase(kiloamperes(9.43))
                        .build());
    }

    @Test
    void theSelfStartingMotorOfAppendix1() {
        var settings = appendix1().calculate();
        figure(settings.baseCurrent().inAmperes(), "223.6");
        figure(settings.largestCurrent().inAmperes(), "3287");
        set(settings.motorCurrent(), 0.75);
        set(settings.startPickup(), 1.2);
        set(settings.firstSlope(), 26);
        set(settings.secondSlope(), 26);
        set(settings.firstKnee(), 2.46);
        set(settings.secondKnee(), 2.46);
        set(settings.highSet(), 19.85, "19.845");
        check(settings.sensitivity(), "2.050", Verdict.PASSED);
        set(settings.supervisionPickup().orElseThrow(), 0.3);
        set(settings.supervisionDelay().orElseThrow(), 1200);
        assertThat(settings.failures()).isEmpty();
        assertThat(settings.warnings()).isEmpty();
        assertThat(settings.notEvaluated()).extracting(Check::id).containsExactly("mr801.motor-differential.ranges");
    }

    @Test
    void theReactorStartedMotorOfAppendix2() {
        var settings = appendix2().calculate();
        figure(settings.baseCurrent().inAmperes(), "356.4");
        figure(settings.largestCurrent().inAmperes(), "1373");
        set(settings.motorCurrent(), 0.59);
        set(settings.startPickup(), 0.3);
        set(settings.secondSlope(), 26);
        set(settings.secondKnee(), 0.62);
        set(settings.highSet(), 5.21, "5.202");
        check(settings.sensitivity(), "4.398", Verdict.PASSED);
        assertThat(settings.supervisionPickup()).isEmpty();
        assertThat(settings.supervisionDelay()).isEmpty();
    }

    /** U/(√3·(Uср/(√3·10.3 kA) + U/(√3·5.2·400 A) + 0.3 Ω)). */
    @ParameterizedTest
    @CsvSource({"3.15, 1346.2", "4.16, 1413.2", "6.6, 1533.3", "10, 1575.6"})
    void theGridStandsOnTheAverageVoltageOfItsNetwork(double kilovolts, String largest) {
        var motor = Motor.builder()
                .name("M3")
                .ratedPower(kilowatts(500 * kilovolts))
                .ratedVoltage(kilovolts(kilovolts))
                .ratedCurrent(amperes(400))
                .startingRatio(5.2)
                .build();
        var settings = Mr801.motorDifferential(motor)
                .ct(CT.class5P(600, 5))
                .reactorStart(ohms(0.3))
                .terminalFault(
                        FaultCurrents.builder().maxThreePhase(kiloamperes(10.3)).build())
                .calculate();
        figure(settings.largestCurrent().inAmperes(), largest);
    }

    /** Table П1.2, which works the secondary knee and high set from rounded amperes. */
    @ParameterizedTest
    @CsvSource({
        "motor-current, 3.75, 223.6",
        "start-pickup, 4.47, 268",
        "supervision-pickup, 1.12, 67.1",
        "second-knee, 9.2, 550",
        "high-set, 74, 4439"
    })
    void theCardHasSecondaryAndPrimaryValues(String key, String secondary, String primary) {
        var row = appendix1().calculate().cards().get(0).rows().stream()
                .filter(each -> each.settingId().equals(Optional.of("mr801.motor-differential." + key)))
                .findFirst()
                .orElseThrow();
        figure(row.secondary().orElseThrow().value(), secondary);
        figure(row.primary().orElseThrow().value(), primary);
    }

    @Test
    void aDirectStartDrawsTheStartingCurrent() {
        set(direct().calculate().highSet(), 9.45, "9.450");
    }

    @Test
    void aSelfStartIgnoresTheReactor() {
        // 1.5 · 0.9 · 1.4 · 1.5 · 5.2
        set(appendix2().selfStart().calculate().highSet(), 14.75, "14.742");
    }

    @Test
    void aRatedCurrentOnTheNameplateStands() {
        var motor = Motor.builder()
                .name("M")
                .ratedPower(kilowatts(2000))
                .ratedVoltage(kilovolts(6))
                .ratedCurrent(amperes(240))
                .startingRatio(6)
                .build();
        set(Mr801.motorDifferential(motor).ct(CT.class10P(300, 5)).calculate().motorCurrent(), 0.8);
    }

    @Test
    void anOversizedCTLiftsBothPickupsToTheFloor() {
        var settings =
                direct().ct(CT.class10P(1500, 5)).ctSupervision(seconds(1)).calculate();
        set(settings.startPickup(), 0.54, "0.3", "0.5366");
        set(settings.supervisionPickup().orElseThrow(), 0.54);
    }

    @Test
    void aFaultBelowTheKneeIsHeldAgainstTheStartPickup() {
        var settings = appendix1()
                .terminalFault(FaultCurrents.builder().minTwoPhase(amperes(500)).build())
                .calculate();
        check(settings.sensitivity(), "1.863", Verdict.FAILED);
    }

    @Test
    void twoSlopesChangeTheSensitivity() {
        var settings =
                appendix1().twoSlopes(degrees(20), perUnit(8), degrees(35)).calculate();
        set(settings.firstKnee(), 3.3, "3.297");
        set(settings.secondKnee(), 8);
        // 20.604 / (1.2 + 4.7 · tg 20° + 12.604 · tg 35°)
        check(settings.sensitivity(), "1.756", Verdict.FAILED);
        assertThat(settings.secondSlope().verdict()).isEqualTo(Verdict.WARNING);
    }

    /** A direct start restrains with 14 p.u., and its unbalance is 0.9 · 7 p.u. */
    @ParameterizedTest
    @CsvSource({"10, 20, 2.469, WARNING", "20, 2, 6.582, PASSED", "1, 30, 0.300, WARNING"})
    void twoSlopesAreHeldAgainstTheUnbalanceOfAStart(double firstSlope, double knee, String pickup, Verdict verdict) {
        var clears = direct().twoSlopes(degrees(firstSlope), perUnit(knee), degrees(26)).calculate().checks().stream()
                .filter(each -> each.id().endsWith(".clears-start"))
                .findFirst()
                .orElseThrow();
        check(clears, pickup, verdict);
        figure(clears.required(), "6.300");
    }

    @Test
    void thePlotShowsTheStartAndTheLeastFault() {
        var points = direct().calculate().calculation().plots().get(0).series().stream()
                .filter(series -> series.shape() == Plot.Shape.POINTS)
                .map(series -> series.points().get(0))
                .toList();
        assertThat(points).hasSize(2);
        figure(points.get(0).x(), "14.00");
        figure(points.get(0).y(), "0.00");
        figure(points.get(1).x(), "20.60");
        figure(points.get(1).y(), "20.60");
    }

    @Test
    void aThroughCurrentRestrainsWithTheSumOfBothSides() {
        var characteristic = direct().calculate().characteristic();
        Current base = characteristic.base();
        var supply = Phasor.of(base.times(7), degrees(0));
        // 4 p.u. against 10 · tg 26° = 4.88; half the sum would give 2.44 and trip.
        assertThat(characteristic.operates(supply, Phasor.of(base.times(3), degrees(180))))
                .isFalse();
        assertThat(characteristic.operates(supply, Phasor.of(base.times(2), degrees(180))))
                .isTrue();
    }

    @Test
    void anOpenCTAtRatedLoadTripsUnlessRiddenThrough() {
        var load = Phasor.of(direct().calculate().baseCurrent(), degrees(0));
        var open = Phasor.of(amperes(0), degrees(0));
        assertThat(direct().calculate().characteristic().operates(load, open)).isTrue();
        assertThat(appendix1().calculate().characteristic().operates(load, open))
                .isFalse();
        assertThat(direct().ctSupervision(seconds(1)).calculate().warnings())
                .extracting(Check::id)
                .containsExactly("mr801.motor-differential.supervision-in-time");
    }

    @Test
    void theHighSetStaysAboveTheStartPickup() {
        set(appendix2().reactorStart(ohms(20)).rideThroughOpenCT().calculate().highSet(), 1.2);
    }

    @Test
    void absentDataIsNamed() {
        var settings = Mr801.motorDifferential(M1)
                .ct(CT.class10P(300, 5))
                .rideThroughOpenCT()
                .calculate();
        lacks(settings.sensitivity(), "terminalFault");
        lacks(settings.notEvaluated().get(1), "ctSupervision");
    }

    @Test
    void badInputIsRefusedByName() {
        var bare = Motor.builder()
                .name("M")
                .ratedPower(kilowatts(2000))
                .ratedVoltage(kilovolts(6))
                .build();
        refused(() -> Mr801.motorDifferential(bare).calculate(), "ct", "powerFactor", "efficiency", "startingRatio");
        refused(() -> direct().reactorStart(ohms(300)).calculate(), "reactorStart", "terminalFault.maxThreePhase");
        refused(
                () -> direct().ct(CT.class10P(30, 5))
                        .ctSupervision(seconds(900))
                        .terminalFault(FaultCurrents.builder()
                                .minThreePhase(amperes(5.32))
                                .build())
                        .calculate(),
                "ct",
                "ctSupervision",
                "terminalFault.minThreePhase");
        refused(
                () -> direct().twoSlopes(degrees(0.45), perUnit(1500), degrees(26))
                        .accept(SECOND_SLOPE, degrees(90))
                        .calculate(),
                "twoSlopes.firstSlope",
                "twoSlopes.secondKnee",
                SECOND_SLOPE.id());
    }

    @Test
    void theResultSaysHowTheMotorStarts() {
        assertThat(givens(direct().calculate()))
                .anyMatch(given -> given.contains("300/5"))
                .contains("Direct start, no self-start");
        assertThat(givens(appendix2().calculate())).contains("Reactor start, no self-start");
        assertThat(givens(appendix1().calculate())).contains("The motor self-starts");
        assertThat(notes(appendix2().selfStart().calculate())).contains("reactor-unused");
    }

    @Test
    void theResultSaysWhatAnOpenCTDoes() {
        var riding = appendix1().calculate();
        assertThat(notes(riding)).containsExactlyInAnyOrder("base", "rides-through", "restraint", "branch.slope");
        assertThat(reasons(riding.startPickup())).startsWith("Ride through a broken CT circuit");
        var tripping = appendix2().calculate();
        assertThat(notes(tripping))
                .containsExactlyInAnyOrder("base", "trips-on-open-ct", "restraint", "branch.high-set");
        assertThat(reasons(tripping.startPickup())).startsWith("Clear the unbalance under load");
    }

    @ParameterizedTest
    @CsvSource({"615, branch.flat", "616, branch.slope"})
    void theKneeItselfBelongsToTheFlatBranch(double fault, String branch) {
        // The knee is 2.46 · 250 A.
        var settings = rated(250, 300)
                .rideThroughOpenCT()
                .terminalFault(
                        FaultCurrents.builder().minTwoPhase(amperes(fault)).build())
                .calculate();
        assertThat(notes(settings)).contains(branch);
    }

    @Test
    void aSlopeThatMissesTheOriginIsReadOffTheCharacteristic() {
        var settings = appendix1()
                .accept(Mr801MotorDifferential.SECOND_KNEE, perUnit(2.47))
                .calculate();
        assertThat(notes(settings)).contains("branch.own-slopes");
        // 20.604 / (1.2 + 18.134 · tg 26°)
        check(settings.sensitivity(), "2.0513", Verdict.PASSED);
    }

    @Test
    void aFaultOnTheFirstOfTwoSlopesMeetsThatSlopeAlone() {
        // 20.604 / (1.2 + 17.304 · tg 20°)
        check(
                appendix1()
                        .twoSlopes(degrees(20), perUnit(30), degrees(35))
                        .calculate()
                        .sensitivity(),
                "2.748",
                Verdict.PASSED);
    }

    @Test
    void aSingleSlopeIsOneSegment() {
        assertThat(direct().calculate().characteristic().segments()).hasSize(1);
    }

    @Test
    void aHighSetThatReachesTheStartPickupNeedsNoAddedCondition() {
        set(
                direct().accept(Mr801MotorDifferential.START_PICKUP, perUnit(9.45))
                        .calculate()
                        .highSet(),
                9.45,
                "9.450");
    }

    @Test
    void theSupervisionDelayIsOnTheCard() {
        assertThat(appendix1().calculate().cards().get(0).rows())
                .last()
                .satisfies(row -> figure(row.value().orElseThrow().value(), "1200"));
    }

    @Test
    void theMotorDrawsFromAFiftiethToTwiceTheCTsRating() {
        set(rated(240, 120).calculate().motorCurrent(), 2);
        set(rated(240, 12_000).calculate().motorCurrent(), 0.02);
        refused(rated(240, 119)::calculate, "ct");
        refused(rated(240, 12_001)::calculate, "ct");
        // M1 draws 223.6 A.
        set(direct().ct(CT.class10P(112, 5)).calculate().motorCurrent(), 2);
        refused(direct().ct(CT.class10P(111, 5))::calculate, "ct");
    }

    @Test
    void eachSlopeIsCheckedByItsOwnName() {
        refused(
                direct().twoSlopes(degrees(20), perUnit(8), degrees(90))
                        .accept(Mr801MotorDifferential.FIRST_SLOPE, degrees(0.5))::calculate,
                "twoSlopes.secondSlope",
                Mr801MotorDifferential.FIRST_SLOPE.id());
    }

    @Test
    void theSettingsPrintAsTheirCalculation() {
        var settings = direct().calculate();
        assertThat(settings).hasToString(settings.calculation().toString());
    }

    private static Mr801MotorDifferential rated(double amperes, double ctPrimary) {
        return Mr801.motorDifferential(
                        M1.toBuilder().ratedCurrent(amperes(amperes)).build())
                .ct(CT.class10P(ctPrimary, 5));
    }

    @Test
    void theHighSetTakesOverOnlyBelowTheRestrainedPickup() {
        // 500 A is 2 p.u., before the knee, where the restrained pickup is 1.2 p.u.
        var calculator = rated(250, 300)
                .rideThroughOpenCT()
                .terminalFault(FaultCurrents.builder().minTwoPhase(amperes(500)).build());
        assertThat(notes(calculator
                        .accept(Mr801MotorDifferential.HIGH_SET, perUnit(1.2))
                        .calculate()))
                .contains("branch.flat");
        assertThat(notes(calculator
                        .accept(Mr801MotorDifferential.HIGH_SET, perUnit(1.19))
                        .calculate()))
                .contains("branch.high-set");
    }
}
