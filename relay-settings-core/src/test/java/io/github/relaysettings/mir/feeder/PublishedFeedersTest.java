package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_DELAY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.feeder.Substation.BUS;
import static io.github.relaysettings.mir.feeder.Substation.M1;
import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.mir.feeder.Substation.fault;
import static io.github.relaysettings.mir.feeder.Substation.feedingTheBus;
import static io.github.relaysettings.mir.feeder.Substation.largest;
import static io.github.relaysettings.mir.feeder.Substation.least;
import static io.github.relaysettings.mir.feeder.Substation.motor;
import static io.github.relaysettings.mir.feeder.Substation.t3;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The worked examples МТЗ.4–МТЗ.21 and МТЗН.2–МТЗН.3, and their cards. */
class PublishedFeedersTest {
    @Test
    void motorTripsAtEveryStart() {
        var s = motor().calculate();
        Expect.set(s.instantaneous().pickup(), 299, "298.2");
        Expect.set(s.delayed().pickup(), 84, "83.53");
        Expect.set(s.delayed().delay(), 0.1);
        Expect.set(s.overload().pickup(), 37, "36.75");
        Expect.set(s.overload().delay(), 7.5);
        Expect.check(s.instantaneousSensitivity(), "7.090", Verdict.PASSED);
        assertThat(s.instantaneousSensitivity().required()).isEqualTo(2);
        assertThat(s.failures()).containsExactly(s.ridesThroughStart());
        assertThat(cardRow(s, "Current pickup")).containsExactly("299 A", "84 A", "37 A");
        assertThat(cardRow(s, "Blocking by IH2")).containsExactly("Off", "Off", "Off");
    }

    @Test
    void motorStartsOnceTheStageClearsOutlastsOrIsBlocked() {
        Expect.set(new MotorOvercurrent(M1).calculate().delayed().pickup(), 234, "233.88"); // 1.1·7·28.4/0.935
        assertThat(new MotorOvercurrent(M1).calculate().passed()).isTrue();
        assertThat(motor().accept(DELAYED_DELAY, seconds(5)).calculate().passed())
                .isFalse();
        assertThat(motor().accept(DELAYED_DELAY, seconds(6)).calculate().passed())
                .isTrue();
        assertThat(motor().blockedDuringStart().calculate().passed()).isTrue();
    }

    @Test
    void transformerT3IsNotSensitive() {
        var s = t3("T3").calculate();
        Expect.set(s.instantaneous().pickup(), 392, "391.3");
        Expect.set(s.delayed().pickup(), 210, "67.94", "209.5");
        Expect.set(s.delayed().delay(), 0.33);
        Expect.check(s.instantaneousSensitivity(), "5.296", Verdict.PASSED);
        Expect.check(s.sensitivity(), "1.076", Verdict.FAILED);
        Expect.set(s.overload().pickup(), 44, "43.13"); // 1.1·36.66/0.935
        Expect.set(s.overload().delay(), 9, "0.63", "9");
        assertThat(cardRow(s, "IH2 level")).containsExactly("10 %", "0 %", "0 %");
        assertThat(cardRow(s, "Trips the breaker")).containsExactly("On", "On", "Off");
    }

    @Test
    void busSectionAndIncomerTakeEverythingFromTheRecords() {
        var section = feedingTheBus(BusOvercurrent.busSection("СВ1", BUS))
                .busFault(least(2157))
                .calculate();
        var incomer = feedingTheBus(BusOvercurrent.incomer("ВВ1", BUS))
                .busFault(least(3930))
                .calculate();
        for (var s : List.of(section, incomer)) {
            Expect.set(s.delayedInstantaneous().orElseThrow().pickup(), 432, "431.2", "413.7");
            Expect.set(s.delayedInstantaneous().orElseThrow().delay(), 0.3);
            Expect.set(s.delayed().pickup(), 325, "324.5", "304.6");
            Expect.set(s.delayed().delay(), 0.63);
            // With T4 and the motor running, a fault just short of T3's cut-off already starts the delayed cut-off.
            assertThat(s.warnings()).singleElement().satisfies(check -> Expect.figure(check.required(), "458.9"));
            assertThat(cardRow(s, "IH2 level")).containsExactly("0 %", "0 %");
        }
        Expect.check(section.delayedInstantaneousSensitivity().orElseThrow(), "4.993", Verdict.PASSED);
        Expect.check(section.sensitivity(), "6.637", Verdict.PASSED);
        Expect.check(incomer.delayedInstantaneousSensitivity().orElseThrow(), "9.097", Verdict.PASSED);
        Expect.check(incomer.sensitivity(), "12.09", Verdict.PASSED);
    }

    @Test
    void anAuditFindsThePrintedPickupsBelowTheirBounds() {
        var s = feedingTheBus(BusOvercurrent.busSection("СВ1", BUS))
                .accept(DELAYED_PICKUP, amperes(305))
                .accept(DELAYED_DELAY, seconds(0.65))
                .calculate();
        assertThat(s.failures()).extracting(Check::id).containsExactly(DELAYED_PICKUP.id() + ".resets-in-self-start");
        assertThat(t3("T3").accept(INSTANTANEOUS_PICKUP, amperes(391))
                        .calculate()
                        .instantaneous()
                        .pickup()
                        .verdict())
                .isEqualTo(Verdict.FAILED);
    }

    @Test
    void incomerAtTheHeadOfALine() {
        var calculator = new LineOvercurrent("ВВ2", BUS)
                .farEndFault(fault(4673, 3930))
                .terminalFault(largest(7004))
                .downstream(Downstream.named("ВВ1").delayed(amperes(431), seconds(0.65)));
        var s = calculator.coefficient(INSTANTANEOUS_MARGIN, 1.1).calculate();
        Expect.set(s.instantaneous().orElseThrow().pickup(), 5141, "5140.3");
        Expect.check(s.instantaneousSensitivity().orElseThrow(), "1.362", Verdict.PASSED);
        Expect.set(s.delayed().pickup(), 475, "474.1");
        Expect.set(s.delayed().delay(), 0.95);
        Expect.check(s.sensitivity(), "8.274", Verdict.PASSED);
        assertThat(s.warnings()).extracting(Check::id).containsExactly(INSTANTANEOUS_MARGIN.id() + ".band");
        assertThat(cardRow(s, "IH2 level")).containsExactly("10 %", "0 %");
    }

    @Test
    void secondBusSection() {
        var s = BusOvercurrent.busSection("СВ2", BUS)
                .busFault(largest(7004))
                .otherLoad(amperes(100))
                .downstream(Downstream.named("ВВ2").instantaneous(amperes(5141)).delayed(amperes(523), seconds(0.95)))
                .calculate();
        Expect.set(s.delayedInstantaneous().orElseThrow().pickup(), 5656, "5655.1");
        Expect.set(s.delayedInstantaneous().orElseThrow().delay(), 0.3);
        Expect.set(s.delayed().pickup(), 686, "117.6", "685.3");
        Expect.set(s.delayed().delay(), 1.25);
        Expect.lacks(s.sensitivity(), "busFault.minTwoPhase");
        Expect.lacks(s.delayedInstantaneousSensitivity().orElseThrow(), "busFault.minTwoPhase");
    }

    private static DirectionalOvercurrent directional() {
        return new DirectionalOvercurrent("Л1", kilovolts(35))
                .lineAngle(degrees(70))
                .maxLoad(amperes(140))
                .reverseLoad(amperes(130))
                .farEndFault(fault(3300, 2700))
                .terminalFault(largest(5200))
                .reverseDelay(seconds(1.85))
                .downstream(Downstream.named("Л2").delayed(amperes(318), seconds(1.9)));
    }

    @Test
    void directionalLine() {
        var s = directional().backupFault(least(2150), least(152)).calculate();
        Expect.set(s.instantaneous().pickup(), 4290, "4290");
        Expect.set(s.delayed().pickup(), 350, "247.1", "152.9", "349.8");
        Expect.set(s.delayed().delay(), 2.2);
        Expect.set(s.angle(), 70);
        Expect.check(s.instantaneousSensitivity(), "1.212", Verdict.PASSED);
        Expect.check(s.sensitivity(), "7.714", Verdict.PASSED);
        Expect.check(s.backupSensitivity(), "0.434", Verdict.WARNING);
        Expect.check(directional().backupFault(least(2150)).calculate().backupSensitivity(), "6.143", Verdict.PASSED);
        assertThat(s.instantaneousNeedsDirection()).isTrue();
        assertThat(s.delayedNeedsDirection()).isFalse();
        assertThat(s.explain(Locale.ENGLISH)).contains("0.825", "1.678", "0.35 s");
        assertThat(cardRow(s, "Angle")).containsExactly("70°", "70°");
        assertThat(cardRow(s, "IH2 level")).containsExactly("10 %", "0 %");
    }

    @Test
    void eachHalfOfTheDirectionTestCanDecide() {
        assertThat(directional().accept(DELAYED_DELAY, seconds(2.1)).calculate().delayedNeedsDirection())
                .isTrue();
        assertThat(directional().reverseLoad(amperes(190)).calculate().delayedNeedsDirection())
                .isTrue(); // 350·0.935/285 = 1.148
        assertThat(directional().reverseFault(largest(3300)).calculate().instantaneousNeedsDirection())
                .isFalse();
    }

    @Test
    void withoutDataBothStagesStayDirectional() {
        var line = Line.builder()
                .name("W")
                .ratedVoltage(kilovolts(35))
                .length(kilometers(10))
                .r1(ohmsPerKilometer(0.25))
                .x1(ohmsPerKilometer(0.4))
                .build();
        var s = new DirectionalOvercurrent(line)
                .maxLoad(amperes(140))
                .farEndFault(largest(3300))
                .calculate();
        Expect.set(s.angle(), 58, "57.99");
        assertThat(s.instantaneousNeedsDirection()).isTrue();
        assertThat(s.delayedNeedsDirection()).isTrue();
        assertThat(s.notEvaluated())
                .extracting(Check::id)
                .contains("mir.feeder-overcurrent.instantaneous-direction", "mir.feeder-overcurrent.delayed-direction");
    }
}
