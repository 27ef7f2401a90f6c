package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.testing.Expect;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NetworkFaultsTest {
    private static final Network LOW_VOLTAGE = Network.builder()
            .bus("A", kilovolts(10))
            .bus("L", volts(400))
            .source("A", Networks.GRID_10)
            .transformer("A", "L", Networks.T2)
            .build();

    /** The maxima are pandapower 3.3.2's. The minima leave out K_T, and the ratio is the rated 115/11, not 110/10. */
    @Test
    void iec60909AgreesWithAnIndependentCalculation() {
        NetworkFaults faults = Faults.iec60909(Networks.threeCables().build());
        Expect.figure(max(faults.at("Q")), "18370.24");
        Expect.figure(max(faults.at("A")), "11884.7");
        Expect.figure(max(faults.at("B")), "8092.6");
        Expect.figure(max(faults.at("D")), "4074.4");
        Expect.figure(faults.at("A").minTwoPhase().orElseThrow().inAmperes(), "8876.5");
        Expect.figure(faults.at("D").minTwoPhase().orElseThrow().inAmperes(), "2155.7");
        Expect.figure(max(faults.through("T1", "D").orElseThrow()), "389.7"); // 4074.4·11/115
        assertThat(faults.through("K2", "D")).contains(faults.at("D"));
        assertThat(faults.through("K3", "C")).isEmpty();
    }

    /** Worked separately in complex arithmetic. */
    @Test
    void lowVoltageHasItsOwnVoltageFactors() {
        FaultCurrents usual = Faults.iec60909(LOW_VOLTAGE).at("L");
        Expect.figure(max(usual), "23188.1");
        Expect.figure(min(usual), "18164.6");
        NetworkFaults tight = Faults.iec60909(
                LOW_VOLTAGE,
                Overrides.none().coefficient(NetworkFaults.LV_C_MAX, 1.05).coefficient(NetworkFaults.LV_C_MIN, 0.95));
        Expect.figure(max(tight.at("L")), "23061.1");
        Expect.figure(min(tight.at("L")), "19173.7");
        assertThat(tight.checks()).isEmpty();
        assertThat(Faults.iec60909(LOW_VOLTAGE, Overrides.none().coefficient(NetworkFaults.C_MAX, 1.2))
                        .warnings())
                .hasSize(1);
        Expect.refused(
                () -> Faults.iec60909(LOW_VOLTAGE, Overrides.none().coefficient(NetworkFaults.C_MAX, 110)),
                NetworkFaults.C_MAX.id());
    }

    /** The 110/6 kV transformer of the БМРЗ-ТД thesis, then 0.4 + j0.16 Ω of cable at 6.3 kV. */
    @Test
    void theAverageVoltageMethodTakesTheExtremeTaps() {
        var taps = TapChanger.builder()
                .positions(19)
                .step(percent(1.78))
                .ukAtLowestTap(percent(10))
                .ukAtHighestTap(percent(11))
                .build();
        var t1 = Transformer.builder()
                .name("T1")
                .ratedPower(megavoltAmperes(10))
                .hvVoltage(kilovolts(115))
                .lvVoltage(kilovolts(6.6))
                .uk(percent(10.5))
                .tapChanger(taps)
                .build();
        var grid = Source.builder()
                .name("Grid")
                .voltage(kilovolts(115))
                .maxFaultCurrent(amperes(5300))
                .minFaultCurrent(amperes(3500))
                .build();
        NetworkFaults faults = Faults.averageVoltage(Network.builder()
                .bus("Q", kilovolts(110))
                .bus("A", kilovolts(6))
                .bus("B", kilovolts(6))
                .source("Q", grid)
                .transformer("Q", "A", t1)
                .line("A", "B", Networks.cable("W", 2, 0.2, 0.08, 20))
                .build());
        Expect.figure(max(faults.at("A")), "9183");
        Expect.figure(min(faults.at("A")), "7173");
        Expect.figure(max(faults.through("T1", "A").orElseThrow()), "627.6");
        Expect.figure(min(faults.through("T1", "A").orElseThrow()), "375.7");
        Expect.figure(max(faults.at("B")), "5310");
        Expect.figure(min(faults.at("B")), "4676");
        assertThat(faults.explain("A", Expect.RU)).contains("на нижнем ответвлении", "на верхнем ответвлении");
    }

    @Test
    void aSwitchedOutLineLeavesTheRestAsItWas() {
        NetworkFaults faults =
                Faults.iec60909(Networks.threeCables().switchOut("W3").build());
        Expect.figure(max(faults.at("B")), "8092.6");
        assertThat(Expect.refused(() -> faults.at("D"), "bus")).hasMessageContaining("switched out");
        assertThat(Expect.refused(() -> faults.at("W1"), "bus")).hasMessageContaining("not a bus");
        Expect.refused(() -> faults.through("K3", "C"), "device");
    }

    @Test
    void aTransformerWithoutUkIsRefusedByName() {
        Network network = Network.builder()
                .bus("A", kilovolts(10))
                .bus("L", volts(400))
                .source("A", Networks.GRID_10)
                .transformer(
                        "A", "L", Networks.T2.toBuilder().uk(Optional.empty()).build())
                .build();
        assertThat(Expect.refused(() -> Faults.averageVoltage(network), "uk")).hasMessageContaining("Transformer T2");
    }

    @Test
    @Tag("slow")
    void aChainAHundredThousandBusesDeepWorks() {
        NetworkFaults faults = Faults.averageVoltage(Networks.chain(100_000).build());
        double phase = 10_500 / Math.sqrt(3);
        assertThat(max(faults.at("B100000")))
                .isCloseTo(phase / Math.hypot(2, 2 + phase / 8000), withinPercentage(1e-6));
        assertThat(faults.toString()).contains("and 99986 more");
    }

    private static double max(FaultCurrents fault) {
        return fault.maxThreePhase().orElseThrow().inAmperes();
    }

    private static double min(FaultCurrents fault) {
        return fault.minThreePhase().orElseThrow().inAmperes();
    }
}
