package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.result.Verdict.FAILED;
import static io.github.relaysettings.result.Verdict.PASSED;
import static io.github.relaysettings.result.Verdict.WARNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The curves of the fuses and breakers here are made up. */
class HardNetworksTest {
    private static final CT CT_100 = CT.class10P(100, 5);
    private static final Transformer DELTA_STAR = Networks.T2.toBuilder()
            .connection(Transformer.Connection.DELTA_STAR)
            .build();
    private static final Motor PUMP = Motor.builder()
            .name("M")
            .ratedPower(kilowatts(55))
            .ratedVoltage(volts(380))
            .ratedCurrent(amperes(100))
            .startingRatio(7)
            .startTime(seconds(2))
            .build();

    /** The pump takes 700 A for 2 s. */
    @ParameterizedTest
    @CsvSource({"690, 0.02, FAILED", "690, 1.9, FAILED", "690, 2, PASSED", "710, 0.02, PASSED"})
    void aMotorsBreakerMustCarryItsStart(double pickup, double delay, Verdict verdict) {
        var network = lowVoltage()
                .motor("L", PUMP)
                .breaker("QF", "M", Characteristic.definite(amperes(pickup), seconds(delay)));
        assertThat(verdict(Study.of(network.build()), "QF", "rides-through.start"))
                .isEqualTo(verdict);
    }

    /** 100 A self-starts at 290 A. */
    @Test
    void theSelfStartOfALoadIsOnlyAssumed() {
        Network network = lowVoltage()
                .load("P", "L", amperes(100))
                .breaker("QF", "P", Characteristic.definite(amperes(280), seconds(2)))
                .build();
        assertThat(verdict(Study.of(network), "QF", "rides-through.start")).isEqualTo(WARNING);
        assertThat(verdict(
                        Study.of(network).coefficient("QF", Study.SELF_START_TIME, seconds(2)),
                        "QF",
                        "rides-through.start"))
                .isEqualTo(PASSED);
    }

    /** The weakest fault is 8 kA·√3/2·(5/8) = 4330 A, and the load 100 A that self-starts at 150 A. */
    @ParameterizedTest
    @CsvSource({
        "200, 100, 2000, 0.01, PASSED, PASSED, NOT_EVALUATED, PASSED",
        "200, 1, 2000, 0.01, PASSED, PASSED, NOT_EVALUATED, NOT_EVALUATED",
        "2000, 1000, 9000, 10, PASSED, WARNING, NOT_EVALUATED, PASSED",
        "6000, 100, 9000, 1, NOT_EVALUATED, WARNING, NOT_EVALUATED, PASSED",
        "10, 100, 50, 0.01, PASSED, PASSED, FAILED, WARNING",
        "6000, 5, 9000, 1, NOT_EVALUATED, WARNING, NOT_EVALUATED, PASSED",
        "10, 100, 50, 3, PASSED, PASSED, FAILED, NOT_EVALUATED",
        "10, 100, 50, 4, PASSED, PASSED, FAILED, NOT_EVALUATED"
    })
    void aFuseIsJudgedOutsideItsPointsWhereTheNearestOneDecides(
            double first,
            double firstTime,
            double last,
            double lastTime,
            Verdict clears,
            Verdict soon,
            Verdict carries,
            Verdict rides) {
        var fuse = Characteristic.fuse("F")
                .point(amperes(first), seconds(firstTime))
                .point(amperes(last), seconds(lastTime))
                .build();
        Network network = Networks.chain(0)
                .load("P", "B0", amperes(100))
                .fuse("FU", "P", fuse)
                .build();
        assertThat(Study.of(network).calculate().checks())
                .extracting(Check::verdict)
                .containsExactly(clears, soon, carries, rides);
    }

    /** Of a fault behind Δ/Y two relays may see half of what three see, and on a curve the upper relay then wins. */
    @Test
    void twoRelaysUnderThreeAreNotSelectiveOnACurve() {
        Function<CTScheme, Study> withScheme = scheme -> Study.of(Networks.chain(1)
                        .bus("L", volts(400))
                        .transformer("B1", "L", DELTA_STAR)
                        .load("L", amperes(500))
                        .relay("K2", "T2", CT_100, scheme)
                        .relay("K1", "W1", CT_100)
                        .build())
                .selfStartFactor(1.5);

        StudySettings inverse = withScheme
                .apply(CTScheme.TWO_RELAYS)
                .curve(Curve.IEC_STANDARD_INVERSE)
                .accept("K2", FeederOvercurrent.TIME_MULTIPLIER, seconds(0.5))
                .calculate();
        double threePhase =
                inverse.faults().at("L").minThreePhase().orElseThrow().inAmperes() / 25;
        assertThat(inverse.trips("L", StudySettings.FaultKind.MIN_TWO_PHASE))
                .extracting(trip ->
                        trip.device() + " " + Math.round(10 * trip.current().inAmperes() / threePhase))
                .containsExactly("K1 10", "K2 5");
        assertThat(inverse.failures()).extracting(Check::id).contains("study.two-phase.K2");
        assertThat(inverse.explain(Locale.ENGLISH)).contains("can trip first in a bolted fault");
        assertThat(inverse.pairs()).extracting(StudySettings.Pair::verdict).containsExactly(FAILED);

        assertThat(verdict(withScheme.apply(CTScheme.TWO_RELAYS), "K1", "two-phase.K2"))
                .isEqualTo(PASSED);
        assertThat(withScheme
                        .apply(CTScheme.THREE_RELAYS)
                        .curve(Curve.IEC_EXTREMELY_INVERSE)
                        .calculate()
                        .checks())
                .noneMatch(check -> check.id().contains("two-phase"));
    }

    @Test
    void ctsInDeltaAreNotedAndGradedAgainstAStar() {
        StudySettings s = Study.of(Networks.chain(2)
                        .load("B2", amperes(50))
                        .relay("K1", "W1", CT_100, CTScheme.DELTA)
                        .relay("K2", "W2", CT_100)
                        .build())
                .calculate();
        assertThat(s.explain(Locale.ENGLISH)).contains("√3 times the secondary currents");
        assertThat(s.pairs())
                .extracting(StudySettings.Pair::verdict)
                .containsExactly(WARNING); // 2/√3 exceeds Kотс = 1.1
    }

    @Test
    void aFeederWithNoDeviceAboveItIsAWarning() {
        assertThat(Study.of(Networks.chain(2)
                                .load("B2", amperes(50))
                                .relay("K", "W2", CT_100)
                                .build())
                        .calculate()
                        .warnings())
                .extracting(Check::id)
                .contains("study.protected");
        assertThat(Study.of(Networks.chain(2)
                                .load("B2", amperes(50))
                                .relay("K", "W1", CT_100)
                                .build())
                        .calculate()
                        .checks())
                .extracting(Check::id)
                .doesNotContain("study.protected");
    }

    /** Each pickup is 1.1 of the last, so it soon passes every fault, and would pass every number. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRelayOnEveryLineOfALongChainIsAVerdictNotARefusal(boolean inverse) {
        var chain = Networks.chain(3000).load("B3000", amperes(50));
        IntStream.rangeClosed(1, 3000).forEach(i -> chain.relay("K" + i, "W" + i, CT_100));
        StudySettings s = Study.of(chain.build())
                .curve(inverse ? Curve.IEC_VERY_INVERSE : Curve.DEFINITE_TIME)
                .calculate();
        assertThat(s.relays()).hasSize(3000);
        assertThat(s.failures()).extracting(Check::id).contains("study.can-trip.fault");
    }

    @Test
    void emptyFeedersAndALowVoltageMotorRelayAreSet() {
        StudySettings s = Study.of(lowVoltage()
                        .motor("L", PUMP)
                        .relay("KM", "M", CT_100)
                        .relay("KT", "T2", CT_100)
                        .bus("E", kilovolts(10))
                        .line("B0", "E", Networks.cable("Spare"))
                        .relay("KE", "Spare", CT_100)
                        .build())
                .calculate();
        assertThat(s.failures()).isEmpty();

        assertThat(s.trips("E")).extracting(StudySettings.Trip::device).containsExactly("KE");
        Expect.set(s.relay("KM").delayed().pickup(), 824); // 1.1·700/0.935
    }

    @ParameterizedTest
    @CsvSource({"200, 1, 2000, 0.01, below the points", "10, 100, 50, 4, above the points"})
    void aStartThatCannotBeJudgedSaysWhichPointsAreMissing(
            double first, double firstTime, double last, double lastTime, String why) {
        var fuse = Characteristic.fuse("F")
                .point(amperes(first), seconds(firstTime))
                .point(amperes(last), seconds(lastTime))
                .build();
        Network network = Networks.chain(0)
                .load("P", "B0", amperes(100))
                .fuse("FU", "P", fuse)
                .build();
        assertThat(Study.of(network).calculate().checks()).last().satisfies(check -> Expect.lacks(check, why));
    }

    @Test
    void aLineRelayCarriesAndReachesWhatLiesBehindAnUnguardedTransformer() {
        StudySettings s = Study.of(Networks.chain(1)
                        .bus("L", volts(400))
                        .transformer("B1", "L", DELTA_STAR)
                        .load("L", amperes(1000))
                        .relay("K", "W1", CT_100)
                        .build())
                .selfStartFactor(2.5)
                .calculate();
        Expect.set(s.relay("K").delayed().pickup(), 118); // 1.1·2.5·40/0.935
        assertThat(s.relay("K").sensitivity().actual() * 118 * 25)
                .isCloseTo(s.faults().at("L").minThreePhase().orElseThrow().inAmperes(), within(1e-6));
    }

    @Test
    void feedersWithAndWithoutADeviceAddUp() {
        Network network = lowVoltage()
                .motor("L", PUMP)
                .load("P", "L", amperes(50))
                .breaker("QP", "P", Characteristic.definite(amperes(200), seconds(0.1)))
                .lvBreaker("QF", "T2", Characteristic.definite(amperes(2000), seconds(0.5)))
                .build();
        assertThat(Study.of(network).calculate().explain(Locale.ENGLISH)).contains("Carries its load of 150 A");
        Expect.refused(Study.of(network).curve("QF", Curve.RI)::calculate, "curve");
    }

    @Test
    void theSelfStartOfLowVoltageHoldsUpToOneKilovolt() {
        Network network = Network.builder()
                .bus("A", kilovolts(1))
                .source("A", Networks.GRID_10.toBuilder().voltage(kilovolts(1)).build())
                .load("P", "A", amperes(100))
                .breaker("QF", "P", Characteristic.definite(amperes(500), seconds(0.1)))
                .build();
        assertThat(Study.of(network).calculate().explain(Locale.ENGLISH)).contains("Carries a start at 290 A");
    }

    @Test
    void aRelaySetAboveEveryFaultProtectsNothingAndIsNotGradedAgainst() {
        Network network = Networks.chain(2)
                .load("B2", amperes(50))
                .relay("K1", "W1", CT_100)
                .relay("K2", "W2", CT.class10P(1000, 5))
                .build();
        StudySettings s = Study.of(network)
                .instantaneous("K2", false)
                .accept("K2", FeederOvercurrent.DELAYED_PICKUP, amperes(9000))
                .calculate();
        assertThat(s.failures()).extracting(Check::id).contains("study.can-trip.fault");
        assertThat(s.pairs()).isEmpty();
        Expect.set(s.relay("K1").delayed().pickup(), 89); // 1.1·1.5·50/0.935
    }

    @Test
    void aLinesCutOffCanBeForcedEitherWay() {
        Network network = Networks.threeCables()
                .load("P", "D", amperes(5))
                .relay("KP", "P", CT_100)
                .build();
        Function<Study, List<Boolean>> inService = study -> Stream.of("K1", "K3")
                .map(study.calculate()::relay)
                .map(relay -> relay.asDownstream().instantaneous().isPresent())
                .toList();
        assertThat(inService.apply(Study.of(network).instantaneous("K1", true).instantaneous("K3", false)))
                .containsExactly(true, false);
        assertThat(inService.apply(Study.of(network).instantaneous("K1", false).instantaneous("K3", true)))
                .containsExactly(false, true);
        Expect.refused(Study.of(network).instantaneous("KP", true)::calculate, "instantaneous");
    }

    private static Network.Builder lowVoltage() {
        return Networks.chain(0).bus("L", volts(400)).transformer("B0", "L", DELTA_STAR);
    }

    private static Verdict verdict(Study study, String device, String id) {
        return study.calculate().checks().stream()
                .filter(check -> check.subject().equals(device) && check.id().equals("study." + id))
                .findFirst()
                .orElseThrow()
                .verdict();
    }
}
