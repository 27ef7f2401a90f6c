package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.TIME_MULTIPLIER;
import static io.github.relaysettings.mir.feeder.Substation.BUS;
import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.mir.feeder.Substation.fault;
import static io.github.relaysettings.mir.feeder.Substation.largest;
import static io.github.relaysettings.mir.feeder.Substation.least;
import static io.github.relaysettings.mir.feeder.Substation.motor;
import static io.github.relaysettings.mir.feeder.Substation.transformer;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;

/** Transformer Т5 (tables МТЗ.9–МТЗ.11), and curves elsewhere with each figure worked out beside it. */
class InverseTimeTest {
    private static final Characteristic BREAKER = Characteristic.breaker("QF")
            .point(amperes(2800), seconds(6.5))
            .point(amperes(3000), seconds(5))
            .point(amperes(3000), seconds(0.03))
            .point(amperes(20_000), seconds(0.03))
            .build();

    /** t = 1000·(100/I)⁴, exactly straight on log-log paper. */
    private static final Characteristic FUSE = Characteristic.fuse("F1")
            .point(amperes(100), seconds(1000))
            .point(amperes(1000), seconds(0.1))
            .build();

    private static DistributionTransformerOvercurrent t5() {
        return new DistributionTransformerOvercurrent(transformer("T5", 630))
                .ct(CT.class10P(100, 5))
                .maxLoad(amperes(52))
                .selfStartFactor(2.5)
                .lvBusFault(fault(457, 396))
                .terminalFault(least(2076))
                .downstream(BREAKER)
                .curve(Curve.ULTRA_INVERSE);
    }

    private static LineOvercurrent line() {
        return new LineOvercurrent("W", BUS).instantaneous(false).farEndFault(fault(2000, 1200));
    }

    private static double time(Characteristic device, double amperes) {
        return device.earliest(amperes(amperes)).time().orElseThrow().inSeconds();
    }

    @Test
    void publishedTransformerT5() {
        Expect.set(t5().calculate().instantaneous().pickup(), 595, "594.1");
        Expect.set(t5().calculate().delayed().pickup(), 153, "152.9");
        var s = t5().accept(DELAYED_PICKUP, amperes(155)).calculate();
        Expect.set(s.delayed().delay(), 0.015, "0.01459", "0.00442");
        Expect.check(s.sensitivity(), "2.323", Verdict.PASSED);
        Characteristic atLv = s.characteristic().referred(kilovolts(6.3), kilovolts(0.4));
        Expect.figure(time(atLv, 2800), "11.56");
        Expect.figure(time(atLv, 3000), "7.01");
        Expect.figure(time(atLv, 7198), "0.339");
        assertThat(s.passed()).isTrue();
        assertThat(cardRow(s, "Curve").get(1)).startsWith("5. ");
        assertThat(cardRow(s, "IH2 level")).containsExactly("10 %", "0 %", "0 %");
        assertThat(s.calculation().plots())
                .singleElement()
                .satisfies(plot -> assertThat(plot.series())
                        .extracting(series -> series.label().toString())
                        .contains("T5", "QF"));
        // The source gives no point of the breaker between the stage's pickup and 2800 A.
        assertThat(s.notEvaluated())
                .anySatisfy(check ->
                        assertThat(check.remark().orElseThrow().toString()).contains("QF", "2441", "2800"));
    }

    @Test
    void thePrintedMultiplierIsOffTheStepAndOneStepLessIsNotSelective() {
        var calculator = t5().accept(DELAYED_PICKUP, amperes(155));
        assertThat(calculator
                        .accept(TIME_MULTIPLIER, seconds(0.0146))
                        .calculate()
                        .failures())
                .hasSize(1);
        assertThat(calculator
                        .accept(TIME_MULTIPLIER, seconds(0.014))
                        .calculate()
                        .failures())
                .extracting(Check::id)
                .contains("mir.feeder-overcurrent.least-margin.time-multiplier");
    }

    @Test
    void definiteTimeAboveABreakersPointsGivesWhatItsFiguresGive() {
        var s = t5().selfStartFactor(1.5).curve(Curve.DEFINITE_TIME).calculate();
        Expect.set(s.delayed().pickup(), 210);
        Expect.set(s.delayed().delay(), 0.33);
    }

    @Test
    void definiteTimeAboveACurveWaitsForItAtItsOwnPickup() {
        var below = Downstream.named("K").delayed(Curve.IEC_VERY_INVERSE, amperes(100), seconds(0.1));
        var s = line().downstream(below)
                .otherLoad(amperes(50))
                .accept(DELAYED_PICKUP, amperes(450))
                .calculate();
        Expect.set(s.delayed().delay(), 0.75, "0.75"); // 0.1·13.5/(400/100 − 1) + 0.3
    }

    @Test
    void definiteTimeAboveAFuseStaysOffTheSlowPartOfItsCurve() {
        var s = line().downstream(FUSE).calculate();
        Expect.set(s.delayed().pickup(), 497, "496.4"); // 1.1·120·200^¼
        Expect.set(s.delayed().delay(), 3.699, "3.6986", "0.4"); // 1000·(120/497)⁴ + 0.3
    }

    @Test
    void aPickupBeyondAFusesLastPointStillWaitsForIt() {
        var s = line().downstream(FUSE)
                .otherLoad(amperes(10))
                .accept(DELAYED_PICKUP, amperes(1500))
                .calculate();
        Expect.set(s.delayed().delay(), 0.4, "0.4");
        assertThat(s.notEvaluated())
                .extracting(Check::id)
                .contains("mir.feeder-overcurrent.margin-outside-points.delayed-delay");
    }

    @Test
    void aCurveAboveARelayKeepsThePickupRow() {
        var calculator = line().curve(Curve.IEC_VERY_INVERSE)
                .downstream(Downstream.named("K").delayed(amperes(200), seconds(0.5)));
        var s = calculator.calculate();
        Expect.set(s.delayed().pickup(), 220);
        Expect.set(s.delayed().delay(), 0.48, "0.4795", "0.0599"); // 0.8·(2000/220 − 1)/13.5
        Expect.check(s.sensitivity(), "4.959", Verdict.PASSED); // 1200/(1.1·220)
        assertThat(calculator.accept(DELAYED_PICKUP, amperes(150)).calculate().failures())
                .extracting(Check::id)
                .contains("mir.feeder-overcurrent.feeders-trip-first.time-multiplier");
    }

    @Test
    void aMotorRidesThroughItsStartOnACurve() {
        var s = motor().curve(Curve.IEC_VERY_INVERSE).calculate();
        Expect.set(s.delayed().delay(), 0.76, "0.7593", "0.0190"); // 1.5·5·(198.8/84 − 1)/13.5; 0.1·(299/84 − 1)/13.5
        assertThat(s.passed()).isTrue();
    }

    @Test
    void aDirectionalCurveIsJudgedAtTheReverseFault() {
        var calculator = new DirectionalOvercurrent("W", BUS)
                .lineAngle(degrees(70))
                .maxLoad(amperes(100))
                .reverseLoad(amperes(50))
                .reverseDelay(seconds(0.5))
                .farEndFault(largest(2000))
                .curve(Curve.IEC_VERY_INVERSE)
                .downstream(Downstream.named("K").delayed(amperes(200), seconds(0.5)));
        // 0.48·13.5/(I/220 − 1) is 1.83 s at 1000 A and 0.51 s at 3000 A.
        assertThat(calculator.reverseFault(largest(1000)).calculate().delayedNeedsDirection())
                .isFalse();
        assertThat(calculator.reverseFault(largest(3000)).calculate().delayedNeedsDirection())
                .isTrue();
    }

    @Test
    void aSupplyTransformerGradesThreeCurves() {
        var t1 = Transformer.builder()
                .name("T1")
                .ratedPower(megavoltAmperes(6.3))
                .hvVoltage(kilovolts(35))
                .lvVoltage(kilovolts(7))
                .build();
        var s = new TransformerOvercurrent(t1)
                .lvBusFault(fault(1300, 900))
                .lvMaxLoad(amperes(500))
                .selfStartFactor(1.5)
                .downstreamDelay(seconds(0.5))
                .curve(Curve.IEC_VERY_INVERSE)
                .calculate();
        Expect.set(s.lvDelayed().pickup(), 963);
        Expect.set(s.lvDelayed().delay(), 0.341, "0.3407"); // 0.8·(6500/963 − 1)/13.5
        Expect.set(s.lvSecondDelay(), 0.469, "0.4688");
        Expect.set(s.delayed().pickup(), 232); // 1.2·963/5
        Expect.set(s.delayed().delay(), 0.376, "0.3753"); // (0.8006 + 0.3)·(1300/232 − 1)/13.5
        Expect.check(s.sensitivity(), "3.527", Verdict.PASSED); // 900/(1.1·232)
    }

    @Test
    void aCurveNeedsTheLargestFault() {
        Expect.refused(
                () -> BusOvercurrent.incomer("Q", BUS)
                        .maxLoad(amperes(100))
                        .curve(Curve.RI)
                        .calculate(),
                "busFault");
        Expect.refused(
                () -> line().maxLoad(amperes(100))
                        .farEndFault(least(900))
                        .curve(Curve.RI)
                        .calculate(),
                "farEndFault.maxThreePhase");
    }

    @Test
    void aFeederBeyondTheBusIsGradedUpToItsOwnLargestFault() {
        var below = Downstream.named("K").delayed(amperes(200), seconds(0.5)).maxFault(amperes(1100));
        var s = line().curve(Curve.IEC_VERY_INVERSE).downstream(below).calculate();
        Expect.set(s.delayed().delay(), 0.238, "0.2370", "0.0599"); // 0.8·(1100/220 − 1)/13.5
    }

    @Test
    void aCurveStaysAboveTheCurrentThatAFuseNeverClears() {
        var fuse = Characteristic.fuse("F")
                .point(amperes(100), seconds(1000))
                .point(amperes(1000), seconds(0.1))
                .noTripBelow(amperes(63))
                .build();
        Expect.set(
                line().curve(Curve.IEC_VERY_INVERSE)
                        .downstream(fuse)
                        .calculate()
                        .delayed()
                        .pickup(),
                70,
                "69.3");
    }

    @Test
    void aDeviceWithNoFastStepIsTakenWhereItComesNearestToFiveSeconds() {
        var slow = Characteristic.breaker("Q").point(amperes(100), seconds(100)).point(amperes(400), seconds(10));
        Expect.set(line().downstream(slow.build()).calculate().delayed().pickup(), 440);
        var fast = Characteristic.breaker("Q").point(amperes(300), seconds(2)).point(amperes(1000), seconds(0.1));
        Expect.set(line().downstream(fast.build()).calculate().delayed().pickup(), 330);
        // A step down to 10 s is no cut-off, and 5 s lies halfway from it to the next point: 1.1·400·√2.
        slow.point(amperes(400), seconds(50)).point(amperes(800), seconds(2.5));
        Expect.set(line().downstream(slow.build()).calculate().delayed().pickup(), 623, "622.3");
    }

    @Test
    void theChartDrawsTheSixSlowestFeeders() {
        var calculator = line();
        for (int i = 1; i <= 7; i++) {
            calculator.downstream(Downstream.named("K" + i).delayed(amperes(200), seconds(0.1 * i)));
        }
        assertThat(calculator.calculate().calculation().plots().get(0).series())
                .extracting(series -> series.label().toString())
                .startsWith("W", "K7", "K6", "K5", "K4", "K3", "K2")
                .hasSize(8);
    }
}
