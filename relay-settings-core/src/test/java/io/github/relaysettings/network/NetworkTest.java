package io.github.relaysettings.network;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.testing.Expect;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    private final Network.Builder builder = Networks.threeCables();

    @Test
    void everyProblemIsNamedAtOnce() {
        builder.line("D", "B", Networks.cable("Tie"))
                .bus("X", kilovolts(10))
                .bus("Y", kilovolts(10))
                .line("X", "Y", Networks.cable("W9"))
                .bus("E", kilovolts(6))
                .line("C", "E", Networks.cable("W8"))
                .line("A", "Nowhere", Networks.cable("W7"))
                .bus("K1", kilovolts(10))
                .source("A", Networks.GRID_10.toBuilder().name("Diesel").build())
                .relay("K9", "W99", CT.class10P(100, 5))
                .switchOut("W0");
        var refusal = Expect.refused(
                builder::build, "loop", "island", "buses", "bus", "name", "source", "element", "switchOut", "hvBus");
        assertThat(refusal)
                .hasMessageContainingAll(
                        "X, Y", "Line W8", "10 kV and 6 kV", "Nowhere", "Relay K1", "Diesel, Grid", "W99", "W0");
    }

    @Test
    void aLoopIsNamedByAllItsElementsAndNoOthers() {
        var refusal = Expect.refused(builder.line("D", "B", Networks.cable("Tie"))::build, "loop");
        assertThat(refusal.problems().get(0).value().split(", ")).containsExactlyInAnyOrder("Tie", "W2", "W3");
        Expect.refused(Networks.threeCables().line("A", "B", Networks.cable("Parallel"))::build, "loop");
        Expect.refused(Networks.threeCables().line("B", "B", Networks.cable("Itself"))::build, "loop");
    }

    @Test
    void aTieThatIsSwitchedOutClosesNoLoopAndCanTakeOver() {
        Network normal =
                builder.line("D", "A", Networks.cable("Tie")).switchOut("Tie").build();
        assertThat(normal.energisedBuses()).containsExactly("Q", "A", "B", "C", "D");
        assertThat(normal.toBuilder().switchIn("Tie").switchOut("W1").build().energisedBuses())
                .containsExactly("Q", "A", "D", "C", "B");
    }

    @Test
    void whatIsSwitchedOutLeavesDeadBusesAndNoIsland() {
        assertThat(builder.switchOut("W2").build().energisedBuses()).containsExactly("Q", "A", "B");
        assertThat(builder.switchOut("B").build().energisedBuses()).containsExactly("Q", "A");
        Expect.refused(builder.switchOut("Grid")::build, "source");
    }

    @Test
    void equipmentMustFitItsBusesAndDevicesTheirPlaces() {
        builder.bus("L", volts(400))
                .transformer("L", "D", Networks.T2)
                .motor(
                        "A",
                        Motor.builder()
                                .name("M")
                                .ratedPower(kilowatts(200))
                                .ratedVoltage(kilovolts(6))
                                .build())
                .load("A", amperes(0))
                .relay("Second", "W1", CT.class10P(100, 5))
                .relay("Both", "W2", CT.class10P(100, 5), CT.class10P(100, 5));
        Expect.refused(
                builder::build, "hvVoltage", "lvVoltage", "hvBus", "ratedVoltage", "current", "element", "element");
    }

    @Test
    void theBusAfterTheLimitIsRefusedAtOnce() {
        var large = Network.builder();
        Voltage voltage = kilovolts(10);
        for (int i = 0; i < Network.MAX_BUSES; i++) {
            large.bus("B", voltage);
        }
        Expect.refused(() -> large.bus("Last", voltage), "bus");
    }

    @ParameterizedTest
    @CsvSource({"100, 99", "1200000, 1200001"})
    void aBusHasAPlausibleVoltage(double last, double beyond) {
        DoubleFunction<Network.Builder> at = voltage -> Network.builder()
                .bus("A", volts(voltage))
                .source("A", Networks.GRID.toBuilder().voltage(volts(last)).build());
        assertThat(at.apply(last).build().energisedBuses()).containsExactly("A");
        Expect.refused(at.apply(beyond)::build, "voltage");
    }

    @ParameterizedTest
    @CsvSource({"8.5, 8.49", "12, 12.01"})
    void equipmentIsRatedFrom85To120PerCentOfItsBus(double last, double beyond) {
        DoubleFunction<Network.Builder> rated = voltage -> Network.builder()
                .bus("A", kilovolts(10))
                .source(
                        "A",
                        Networks.GRID_10.toBuilder().voltage(kilovolts(voltage)).build());
        assertThat(rated.apply(last).build().energisedBuses()).containsExactly("A");
        Expect.refused(rated.apply(beyond)::build, "voltage");
    }

    @Test
    void aLineIsRatedForItsBusesAndALoadIsAtMost50kA() {
        Function<Double, Network.Builder> rated = voltage -> Networks.chain(0)
                .bus("B1", kilovolts(10))
                .line(
                        "B0",
                        "B1",
                        Networks.cable("W").toBuilder()
                                .ratedVoltage(kilovolts(voltage))
                                .build());
        assertThat(rated.apply(8.5).load("B1", amperes(50_000)).build().energisedBuses())
                .containsExactly("B0", "B1");
        assertThat(Expect.refused(
                        rated.apply(8.49).load("B1", amperes(50_001)).load("P", "B1", amperes(0))::build,
                        "ratedVoltage",
                        "current",
                        "current"))
                .hasMessageContainingAll("Load at B1", "Load P");
    }

    @Test
    void aWrongNameIsReportedOnceAndBringsNoOtherProblem() {
        Expect.refused(Networks.threeCables().transformer("D", "Nowhere", Networks.T2)::build, "bus");
        Expect.refused(Networks.threeCables().relay("K", "B", CT.class10P(100, 5))::build, "element");
        Expect.refused(Networks.threeCables().load(" ", "D", amperes(5))::build, "name");
        Expect.refused(
                Networks.threeCables()
                        .source(
                                "Nowhere",
                                Networks.GRID.toBuilder().name("Other").build())::build,
                "bus");
        assertThat(Expect.refused(
                        builder.lvBreaker("QF", "W1", Characteristic.definite(amperes(100), seconds(1)))::build,
                        "element"))
                .hasMessageContaining("Device QF");
        Expect.refused(() -> builder.switchIn("W1"), "switchIn");
    }

    @Test
    void networksAreEqualWhateverTheOrderOfDeclaration() {
        Network one = feeders("X", "Y").build();
        Network other = feeders("Y", "X").build();
        assertThat(other.energisedBuses()).containsExactly("B0", "X", "Y");
        Network open = one.toBuilder().switchOut("WX").build();
        assertThat(one)
                .isEqualTo(other)
                .hasSameHashCodeAs(other)
                .isNotEqualTo(open)
                .doesNotHaveSameHashCodeAs(open)
                .isNotEqualTo(feeders("X").build())
                .isNotEqualTo(builder);
        assertThat(open.toBuilder().build()).isEqualTo(open);
    }

    @Test
    void aNetworkCountsItsParts() {
        assertThat(builder.toString()).contains("16 parts", "build()");
        assertThat(builder.switchOut("K1").build())
                .hasToString("Network fed by Grid: buses 5, elements 7, devices 3, switched out 1");
    }

    @Test
    void twentyNamesAreListed() {
        String loop = Expect.refused(Networks.chain(30).line("B0", "B30", Networks.cable("Tie"))::build, "loop")
                .problems()
                .get(0)
                .value();
        assertThat(loop).endsWith(" and more");
        assertThat(loop.split(", ")).hasSize(20);
        var apart = Networks.chain(0).bus("I0", kilovolts(10));
        for (int i = 1; i < 20; i++) {
            apart.bus("I" + i, kilovolts(10)).line("I0", "I" + i, Networks.cable("J" + i));
        }
        assertThat(Expect.refused(apart::build, "island").problems().get(0).value())
                .endsWith("I19");
    }

    private static Network.Builder feeders(String... buses) {
        var network = Networks.chain(0);
        for (String bus : buses) {
            network.bus(bus, kilovolts(10)).line("B0", bus, Networks.cable("W" + bus));
        }
        return network;
    }

    @Test
    void aLongIslandIsNamedBriefly() {
        var cut = Networks.chain(1000)
                .bus("Alone", kilovolts(10))
                .switchOut("Grid")
                .source("Alone", Networks.GRID_10.toBuilder().name("Other").build());
        assertThat(cut.build().energisedBuses()).containsExactly("Alone");
        for (int i = 0; i < 50; i++) {
            builder.bus("I" + i, kilovolts(10));
            if (i > 0) {
                builder.line("I" + (i - 1), "I" + i, Networks.cable("J" + i));
            }
        }
        assertThat(Expect.refused(builder::build, "island")).hasMessageContaining("I19 and 30 more");
    }
}
