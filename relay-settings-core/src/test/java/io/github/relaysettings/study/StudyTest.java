package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.mir.feeder.LineOvercurrentSettings;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    private static final Network THREE_CABLES = Networks.threeCables().build();
    private static final Characteristic BREAKER = Characteristic.definite(amperes(5000), seconds(0.1));

    private final Study study =
            Study.of(THREE_CABLES).faults(Faults.iec60909(THREE_CABLES)).selfStartFactor(2.5);

    /** 1.1·2.5/0.935 of 50, 110 and 190 A; the last relay at the 0.1 s floor. */
    @Test
    void setsAChainFromItsEnd() {
        StudySettings s = study.calculate();
        assertThat(s.relays().keySet()).containsExactly("K3", "K2", "K1");
        assertThat(s.relays().values())
                .extracting(relay -> relay.delayed().toString())
                .containsExactly("148 A, 0.1 s", "324 A, 0.4 s", "559 A, 0.7 s");
        Expect.check(s.relay("K3").sensitivity(), "14.57", Verdict.PASSED); // 2155.7/148
        assertThat(check(s, "K2", "backup-sensitivity").actual()).isCloseTo(2155.7 / 324, within(1e-3));
        assertThat(s.pairs())
                .extracting(
                        StudySettings.Pair::upstream,
                        StudySettings.Pair::downstream,
                        pair -> pair.leastMargin().orElseThrow(),
                        StudySettings.Pair::verdict)
                .containsExactly(
                        tuple("K2", "K3", seconds(0.3), Verdict.PASSED),
                        tuple("K1", "K2", seconds(0.3), Verdict.PASSED));
        assertThat(s.passed()).isTrue();
        assertThat(s.explain(Locale.ENGLISH)).contains("No device of this network clears a fault at A");
    }

    /** 11884.7/(1.3·8092.6) = 1.13, short of 1.2. */
    @Test
    void aLineCutOffThatMissesItsSensitivityIsLeftOutWithAWarning() {
        var k1 = (LineOvercurrentSettings) study.calculate().relay("K1");
        assertThat(k1.instantaneous()).isEmpty();
        Expect.check(k1.instantaneousSensitivity().orElseThrow(), "1.13", Verdict.WARNING);
    }

    @Test
    void tellsWhatTripsInWhichOrder() {
        StudySettings s = study.calculate();
        assertThat(s.trips("D")).hasToString("[K3: 0.1 s at 4074.4 A, K2: 0.4 s at 4074.4 A, K1: 0.7 s at 4074.4 A]");
        assertThat(s.trips("D", StudySettings.FaultKind.MIN_TWO_PHASE).get(0)).hasToString("K3: 0.1 s at 2155.7 A");
        assertThat(s.trips("B")).extracting(StudySettings.Trip::device).containsExactly("K1");
        assertThat(s.trips("A")).isEmpty();
    }

    @Test
    void anAcceptedValuePropagatesUpstream() {
        StudySettings s = study.accept("K3", FeederOvercurrent.DELAYED_PICKUP, amperes(400))
                .accept("K3", FeederOvercurrent.DELAYED_DELAY, seconds(0.5))
                .coefficient("K1", FeederOvercurrent.GRADING_MARGIN, seconds(0.5))
                .calculate();
        assertThat(s.relay("K2").delayed()).hasToString("506 A, 0.8 s"); // 1.1·(400 + 60)
        assertThat(s.relay("K1").delayed()).hasToString("645 A, 1.3 s"); // 1.1·(506 + 80)
        assertThat(check(s, "K1", "margin.K2").required()).isEqualTo(0.5);
    }

    @Test
    void aPairThatIsNotSelectiveFailsUnderItsRelaysName() {
        StudySettings s = study.accept("K2", FeederOvercurrent.DELAYED_DELAY, seconds(0.2))
                .accept("K1", FeederOvercurrent.DELAYED_PICKUP, amperes(380))
                .calculate();
        Expect.check(check(s, "K2", "margin.K3"), "0.1", Verdict.FAILED);
        assertThat(check(s, "K1", "trips-first.K2").remark().orElseThrow().toString())
                .contains("300", "324"); // 380 A less its own 80 A of load
        assertThat(s.pairs()).allMatch(pair -> pair.verdict() == Verdict.FAILED);
        assertThat(s.toString()).contains("Failed at: K1, K2");
    }

    @ParameterizedTest
    @CsvSource({
        "DELTA_STAR, THREE_RELAYS, 1",
        "DELTA_STAR, TWO_RELAYS, 0.5",
        "DELTA_STAR, DELTA, 0.866",
        "STAR_STAR, THREE_RELAYS, 0.866",
        "STAR_STAR, TWO_RELAYS, 0.866",
        ", THREE_RELAYS, 0.866",
        ", TWO_RELAYS, 0.5",
        ", DELTA, 0.866"
    })
    void aTwoPhaseFaultBehindATransformerIsAsTheSchemeSeesIt(
            Transformer.Connection connection, CTScheme scheme, double share) {
        StudySettings s = Study.of(distribution(Networks.T2.toBuilder()
                                .connection(Optional.ofNullable(connection))
                                .build())
                        .relay("K", "T2", CT.class10P(100, 5), scheme)
                        .build())
                .calculate();
        double threePhase = s.faults().at("L").minThreePhase().orElseThrow().inAmperes() / 25;
        assertThat(s.relay("K").sensitivity().actual()
                        * s.relay("K").delayed().pickup().value().inAmperes())
                .isCloseTo(share * threePhase, withinPercentage(0.01));
        assertThat(s.trips("L", StudySettings.FaultKind.MIN_TWO_PHASE)
                        .get(0)
                        .current()
                        .inAmperes())
                .isCloseTo(share * threePhase, withinPercentage(0.01));
    }

    /** 1.1·5000/25 = 220 A keeps the order in a three-phase fault, but 2/√3·200 = 231 A passes it. */
    @Test
    void aRelayIsGradedAgainstTheLvBreakerAndWarnsOfTheTwoPhaseFault() {
        var deltaStar = distribution(Networks.T2.toBuilder()
                        .connection(Transformer.Connection.DELTA_STAR)
                        .build())
                .lvBreaker("QF", "T2", BREAKER)
                .relay("K", "T2", CT.class10P(100, 5));
        StudySettings s = Study.of(deltaStar.build()).calculate();
        assertThat(s.relay("K").delayed()).hasToString("220 A, 0.4 s");
        assertThat(s.trips("L")).extracting(StudySettings.Trip::device).containsExactly("QF", "K");
        assertThat(check(s, "K", "two-phase.QF").verdict()).isEqualTo(Verdict.WARNING);
        assertThat(check(
                                Study.of(deltaStar.build())
                                        .accept("K", FeederOvercurrent.DELAYED_PICKUP, amperes(232))
                                        .calculate(),
                                "K",
                                "two-phase.QF")
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        Plot chart = s.chart("QF");
        assertThat(chart.series())
                .filteredOn(series -> series.label().toString().equals("K"))
                .singleElement()
                .satisfies(series -> assertThat(series.points().get(0).x()).isCloseTo(220 * 25, within(1e-6)));
        assertThat(s.calculation().plots()).containsExactly(chart);
    }

    @Test
    void aFuseOrBreakerIsHeldAgainstItsLoadItsWeakestFaultAndWhatIsBelowIt() {
        var network = distribution(Networks.T2)
                .lvBreaker("QF", "T2", Characteristic.definite(amperes(900), seconds(0.1)))
                .fuse("FU", "T2", Characteristic.definite(amperes(2000), seconds(0.2)))
                .build();
        assertThat(Study.of(network).calculate().failures())
                .extracting(check -> check.subject() + " " + check.id())
                .containsExactly("QF study.carries.load", "FU study.clears.fault");

        var close = distribution(Networks.T2)
                .lvBreaker("QF", "T2", BREAKER)
                .fuse("FU", "T2", Characteristic.definite(amperes(300), seconds(0.2)))
                .build();
        Expect.check(check(Study.of(close).calculate(), "FU", "margin.QF"), "0.1", Verdict.FAILED);
        assertThat(Study.of(close)
                        .coefficient("FU", Study.GRADING_MARGIN, seconds(0.1))
                        .calculate()
                        .passed())
                .isTrue();
    }

    @Test
    void aLargeTransformerGetsItsDifferentialOrFailsForWantOfACT() {
        StudySettings s = Study.of(Networks.threeCables()
                        .relay("K0", "T1", CT.class10P(200, 5), CT.class10P(1500, 5))
                        .build())
                .accept("K0", TransformerDifferential.HIGH_SET, perUnit(9))
                .calculate();
        assertThat(s.differential("K0").orElseThrow().highSet().accepted()).isTrue();
        assertThat(s.differential("K1")).isEmpty();
        assertThat(s.trips("D"))
                .extracting(trip -> trip.device() + " " + trip.latest())
                .containsExactly("K3 0.1 s", "K2 0.4 s", "K1 0.7 s", "K0 (A) 1 s", "K0 1.3 s");
        assertThat(s.passed()).isTrue();

        StudySettings oneCT = Study.of(Networks.threeCables()
                        .relay("K0", "T1", CT.class10P(200, 5))
                        .build())
                .calculate();
        assertThat(oneCT.failures()).extracting(Check::id).containsExactly("study.has-differential");
    }

    @Test
    void aMiddlingTransformerGetsADifferentialOnlyWhenItsCutOffIsWeakAndItsDelayLong() {
        Source weak = Networks.GRID_10.toBuilder()
                .maxFaultCurrent(amperes(1500))
                .minFaultCurrent(amperes(1000))
                .build();
        Function<Source, StudySettings> fedBy = source -> Study.of(Network.builder()
                        .bus("A", kilovolts(10))
                        .bus("L", volts(400))
                        .source("A", source)
                        .transformer("A", "L", Networks.T2)
                        .load("L", amperes(500))
                        .relay("K", "T2", CT.class10P(100, 5), CT.class10P(1500, 5))
                        .build())
                .calculate();
        assertThat(fedBy.apply(Networks.GRID_10).differential("K")).isEmpty();
        assertThat(fedBy.apply(weak).differential("K")).isPresent();
    }

    /** The motor at 6 times its 40 A and the load at 2.5 times its 50 A: 1.1·365/0.935. */
    @Test
    void aMotorSelfStartsByItsStartingRatioAndALoadByTheFactor() {
        Motor motor = Motor.builder()
                .name("M")
                .ratedPower(kilowatts(570))
                .ratedVoltage(kilovolts(10))
                .ratedCurrent(amperes(40))
                .startingRatio(6)
                .startTime(seconds(4))
                .build();
        Expect.set(
                Study.of(Networks.threeCables().motor("D", motor).build())
                        .selfStartFactor(2.5)
                        .calculate()
                        .relay("K3")
                        .delayed()
                        .pickup(),
                430);
        StudySettings own = Study.of(Networks.threeCables()
                        .motor("D", motor)
                        .relay("KM", "M", CT.class10P(75, 5))
                        .build())
                .selfStartFactor(2.5)
                .calculate();
        assertThat(own.relay("KM").delayed()).hasToString("283 A, 0.1 s"); // 1.1·240/0.935
        assertThat(own.relay("K3").delayed()).hasToString("430 A, 0.4 s");
    }

    @Test
    void aRelayThatIsSwitchedOutHandsItsZoneToTheNext() {
        Network network = Networks.threeCables().switchOut("K3").build();
        StudySettings s = Study.of(network)
                .faults(Faults.iec60909(network))
                .selfStartFactor(2.5)
                .curve("K3", Curve.RI)
                .calculate();
        assertThat(s.relay("K2").delayed()).hasToString("324 A, 0.1 s");
        Expect.check(s.relay("K2").sensitivity(), "6.653", Verdict.PASSED); // 2155.7/324
        assertThat(s.explain(Locale.ENGLISH)).contains("K3 is out of service");
        Expect.refused(() -> s.relay("K3"), "relay");
    }

    @Test
    void aFaultTooWeakForTheMainTransformerIsAVerdictNotARefusal() {
        Transformer tiny = Networks.T2.toBuilder()
                .ratedPower(kilovoltAmperes(25))
                .loadLoss(Optional.empty())
                .build();
        var network = Networks.threeCables()
                .relay("K0", "T1", CT.class10P(200, 5), CT.class10P(1500, 5))
                .bus("L", volts(400))
                .transformer("A", "L", tiny);
        assertThat(Study.of(network.build()).calculate().failures())
                .extracting(Check::id)
                .containsOnly("study.reaches.main");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(
                study.curve("K9", Curve.RI)
                        .vt("K1", VT.of(kilovolts(10)))
                        .selfStartFactor(250)
                        .faults(Faults.iec60909(Networks.chain(1).build()))::calculate,
                "device",
                "device",
                "selfStartFactor",
                "faults");
        var bare = Motor.builder()
                .ratedPower(kilowatts(500))
                .ratedVoltage(kilovolts(10))
                .ratedCurrent(amperes(36));
        Network network = Networks.threeCables()
                .motor("B", bare.name("M1").build())
                .motor("D", bare.name("M2").startingRatio(6).build())
                .relay("KM", "M2", CT.class10P(75, 5))
                .build();
        assertThat(Expect.refused(Study.of(network)::calculate, "startingRatio", "startTime"))
                .hasMessageContainingAll("Motor M1", "Relay KM on M2");
    }

    @Test
    @Tag("slow")
    void aChainAHundredThousandBusesDeepWorks() {
        StudySettings s = Study.of(Networks.chain(100_000)
                        .load("B100000", amperes(50))
                        .relay("K1", "W1", CT.class10P(100, 5))
                        .relay("K2", "W99999", CT.class10P(100, 5))
                        .build())
                .calculate();
        assertThat(s.trips("B100000")).extracting(StudySettings.Trip::device).containsExactly("K2", "K1");
        assertThat(s.pairs())
                .singleElement()
                .extracting(StudySettings.Pair::verdict)
                .isEqualTo(Verdict.PASSED);
    }

    private static Network.Builder distribution(Transformer transformer) {
        return Network.builder()
                .bus("A", kilovolts(10))
                .bus("L", volts(400))
                .source("A", Networks.GRID_10)
                .transformer("A", "L", transformer)
                .load("L", amperes(1000));
    }

    private static Check check(StudySettings study, String device, String idEnding) {
        return study.checks().stream()
                .filter(check -> check.subject().equals(device) && check.id().endsWith("." + idEnding))
                .findFirst()
                .orElseThrow();
    }
}
