package io.github.relaysettings.network;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;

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
