package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.Substation.BUS;
import static io.github.relaysettings.mir.feeder.Substation.M1;
import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.mir.feeder.Substation.fault;
import static io.github.relaysettings.mir.feeder.Substation.feedingTheBus;
import static io.github.relaysettings.mir.feeder.Substation.largest;
import static io.github.relaysettings.mir.feeder.Substation.least;
import static io.github.relaysettings.mir.feeder.Substation.motor;
import static io.github.relaysettings.mir.feeder.Substation.t3;
import static io.github.relaysettings.mir.feeder.Substation.transformer;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import io.github.relaysettings.testing.Invariants;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Relays in series, and the rows that no published example reaches. Each figure is worked out beside it. */
class FeederChainTest {
    private static LineOvercurrent line(String name) {
        return new LineOvercurrent(name, BUS).ct(CT.class10P(600, 5)).farEndFault(fault(4000, 2000));
    }

    @Test
    void loadCarriesUpAChain() {
        var k3 = line("K3").load(amperes(50)).selfStartFactor(2.5).calculate();
        var k2 =
                line("K2").load(amperes(60)).selfStartFactor(2.5).downstream(k3).calculate();
        var k1 =
                line("K1").load(amperes(80)).selfStartFactor(2.5).downstream(k2).calculate();
        Expect.set(k3.delayed().pickup(), 148, "147.06");
        Expect.set(k2.delayed().pickup(), 324, "323.53", "228.8");
        Expect.set(k1.delayed().pickup(), 559, "558.82", "444.4");
        assertThat(List.of(k3, k2, k1))
                .extracting(s -> s.delayed().delay().value().inSeconds())
                .containsExactly(0.1, 0.4, 0.7);
    }

    @Test
    void motorsCarryUpThroughRecords() {
        var bus = feedingTheBus(BusOvercurrent.incomer("Q", BUS)).calculate();
        var s = line("W").downstream(bus).calculate();
        Expect.set(s.instantaneous().orElseThrow().pickup(), 5200, "5200", "413.7");
        Expect.set(s.delayed().pickup(), 358, "324.5", "357.5");
    }

    @Test
    void transformersAloneSelfStartByTheirOwnFactor() {
        var s = line("W").downstream(t3("T3").calculate(), t3("T4").calculate()).calculate();
        Expect.set(s.delayed().pickup(), 274, "135.88", "273.35"); // 1.1·1.5·77/0.935; 1.1·(210 + 38.5)
    }

    @Test
    void directLoadsOfEveryKindAddUp() {
        var s = line("W")
                .motor(M1)
                .load(amperes(40))
                .otherLoad(amperes(10))
                .maxLoad(amperes(100))
                .calculate();
        // 198.8 + 1.5·40 + 10, and 1.5 times the 21.6 A that is left of 100 A
        Expect.set(s.delayed().pickup(), 355, "354.35");
        assertThat(s.asDownstream().load().running()).isEqualTo(amperes(100));
        Expect.figure(s.asDownstream().load().selfStart().inAmperes(), "301.2");
    }

    @Test
    void theFeederWithTheLeastLoadUnderItsPickupGoverns() {
        var s = line("W")
                .downstream(
                        Downstream.named("A").delayed(amperes(300), seconds(1)).load(amperes(200), 1),
                        Downstream.named("B")
                                .delayed(amperes(290), seconds(0.5))
                                .load(amperes(20), 1))
                .calculate();
        Expect.set(s.delayed().pickup(), 539, "258.8", "539"); // 1.1·(290 + 200), not 1.1·(300 + 20)
        Expect.set(s.delayed().delay(), 1.3);
    }

    @Test
    void anInsensitiveCutOffIsLeftOutAndNotGradedAgainst() {
        var calculator = line("W").load(amperes(50)).terminalFault(largest(6000));
        var s = calculator.calculate();
        assertThat(s.instantaneous()).isEmpty();
        Expect.check(s.instantaneousSensitivity().orElseThrow(), "1.154", Verdict.WARNING);
        assertThat(s.passed()).isTrue();
        assertThat(BusOvercurrent.incomer("Q", BUS).downstream(s).calculate().delayedInstantaneous())
                .isEmpty();

        var kept = calculator.instantaneous(true).calculate();
        Expect.set(
                BusOvercurrent.incomer("Q", BUS)
                        .downstream(kept)
                        .calculate()
                        .delayedInstantaneous()
                        .orElseThrow()
                        .pickup(),
                5720);
    }

    @Test
    void aDelayedCutOffAboveManyFeedersClearsTheirLoad() {
        var calculator = BusOvercurrent.incomer("Q", BUS);
        IntStream.range(0, 20).forEach(i -> calculator.downstream(t3("T" + i).calculate()));
        Expect.set(
                calculator.calculate().delayedInstantaneous().orElseThrow().pickup(),
                1359,
                "431.2",
                "1358.8"); // 1.1·1.5·770/0.935
    }

    @Test
    void voltageControlClearsOnlyTheRunningLoad() {
        var calculator = line("W").maxLoad(amperes(200)).selfStartFactor(3).voltageControl(VT.of(kilovolts(6.3)));
        assertThat(calculator.calculate().notEvaluated())
                .extracting(Check::id)
                .contains("mir.feeder-overcurrent.undervoltage-sensitivity");
        var s = calculator
                .faultVoltage(kilovolts(3.2))
                .faultNegativeSequenceVoltage(kilovolts(1))
                .calculate();
        Expect.set(s.delayed().pickup(), 236, "235.29");
        Expect.set(s.voltageControl().orElseThrow().undervoltage(), 57, "57.14"); // 0.6·6/6.3
        Expect.set(s.voltageControl().orElseThrow().negativeSequenceVoltage().orElseThrow(), 6, "5.714");
        assertThat(s.failures())
                .singleElement()
                .satisfies(check -> Expect.figure(check.actual(), "1.122")); // 3591/3200
        assertThat(s.cards()).hasSize(2);
        assertThat(s.asDownstream().load().selfStart()).isEqualTo(amperes(600));
    }

    @Test
    void aLinesOverloadStageWaitsForItsDelayedStage() {
        var stage = line("W")
                .load(amperes(50))
                .overload(amperes(240))
                .calculate()
                .overload()
                .orElseThrow();
        Expect.set(stage.pickup(), 283, "282.35");
        Expect.set(stage.delay(), 0.4);
    }

    @Test
    void aFastStageBelowTheInrushIsBlocked() {
        var calculator = new DistributionTransformerOvercurrent(transformer("T", 400)).lvBusFault(largest(120));
        var s = calculator.calculate();
        Expect.set(s.delayed().pickup(), 126, "125.07"); // 1.1·2.9·36.66/0.935
        assertThat(cardRow(s, "Blocking by IH2")).containsExactly("On", "On", "Off");
        var unblocked = calculator.harmonicBlocking(false).calculate();
        Expect.set(unblocked.instantaneous().pickup(), 184, "156", "183.3");
        assertThat(unblocked.warnings()).extracting(Check::id).containsExactly("mir.feeder-overcurrent.clears-inrush");
    }

    @Test
    void aBreakerIsSeenThroughATransformerWithNoRelay() {
        var tapped = transformer("T", 400).toBuilder()
                .tapChanger(TapChanger.range(percent(5)))
                .build();
        var breaker =
                Downstream.named("QF").delayed(amperes(3000), seconds(0.03)).load(amperes(500), 2);
        // 0.4/(6.3·0.95) of 1000 A and of 3000 A
        Expect.set(
                line("W")
                        .downstream(breaker.behind(tapped))
                        .calculate()
                        .delayed()
                        .pickup(),
                221,
                "78.63",
                "220.55");
    }

    @Test
    void aSupplyTransformerTakesRecordsToo() {
        var t1 = Transformer.builder()
                .name("T1")
                .ratedPower(megavoltAmperes(6.3))
                .hvVoltage(kilovolts(35))
                .lvVoltage(kilovolts(6.3))
                .build();
        var s = new TransformerOvercurrent(t1)
                .lvBusFault(fault(1300, 620))
                .downstream(feedingTheBus(BusOvercurrent.busSection("Q", BUS)).calculate())
                .calculate();
        Expect.set(s.lvDelayed().pickup(), 358, "353.97", "357.5"); // 1.2·275.8/0.935; 1.1·325
        Expect.set(s.lvDelayed().delay(), 0.93);
        Expect.figure(s.asDownstream().load().running().inAmperes(), "18.972"); // 105.4·6.3/35
        Expect.set(
                new LineOvercurrent("W", kilovolts(35))
                        .instantaneous(false)
                        .downstream(s)
                        .calculate()
                        .delayed()
                        .delay(),
                1.53);
    }

    @Test
    void aChainTooLongToSetFailsAndStaysFinite() {
        LineOvercurrentSettings s = line("W").load(amperes(1)).calculate();
        for (int i = 0; i < 3000; i++) {
            s = line("W").load(amperes(1)).downstream(s).calculate();
        }
        assertThat(s.failures()).extracting(Check::id).contains("mir.feeder-overcurrent.feeder-settable");
        Invariants.allIsFinite(s);
    }

    @Test
    void badInputIsListedAtOnce() {
        Motor bare = Motor.builder()
                .name("M")
                .ratedPower(kilowatts(200))
                .ratedVoltage(BUS)
                .build();
        Expect.refused(
                () -> new MotorOvercurrent(bare).selfStartFactor(250).calculate(),
                "ratedCurrent",
                "startingRatio",
                "startTime",
                "selfStartFactor");
        Expect.refused(() -> motor().terminalFault(least(1.2)).calculate(), "terminalFault.minTwoPhase");
        Expect.refused(() -> new LineOvercurrent("W", BUS).calculate(), "maxLoad", "farEndFault");
        Expect.refused(
                () -> line("W")
                        .terminalFault(largest(3000))
                        .motor(bare)
                        .load(amperes(-1))
                        .calculate(),
                "farEndFault.maxThreePhase",
                "ratedCurrent",
                "startingRatio",
                "load");
        Expect.refused(
                () -> BusOvercurrent.incomer("Q", kilovolts(35))
                        .downstream(motor().calculate())
                        .calculate(),
                "downstream(M1)");
        Expect.refused(
                () -> t3("T").maxLoad(amperes(577))
                        .downstream(motor().calculate())
                        .calculate(),
                "maxLoad",
                "downstream(M1)");
        Expect.refused(
                () -> new DirectionalOvercurrent("W", BUS)
                        .reverseDelay(seconds(1850))
                        .calculate(),
                "lineAngle",
                "farEndFault",
                "maxLoad",
                "reverseDelay");
        Expect.refused(
                () -> Downstream.named("QF").delayed(amperes(0.3), seconds(300)), "delayed.pickup", "delayed.delay");
    }
}
