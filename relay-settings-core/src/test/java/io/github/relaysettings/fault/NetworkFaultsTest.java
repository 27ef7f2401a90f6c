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
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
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
        Expect.refused(() -> Faults.iec60909(network), "uk");
    }

    @Test
    void theNoteHasAPartForEachBusAndNoneForALoad() {
        NetworkFaults faults = Faults.iec60909(Networks.threeCables().build());
        assertThat(faults.passed()).isTrue();
        assertThat(faults.calculation().notes().toString()).contains("Faults are bolted", "rated ratio");
        assertThat(faults.calculation().coefficients()).hasSize(4);
        assertThat(faults.calculation().parts())
                .extracting(part -> part.subject() + part.givens())
                .containsExactly("Q[Fed by Grid]", "A[Fed by T1]", "B[Fed by W1]", "C[Fed by W2]", "D[Fed by W3]");
        assertThat(faults.calculation().parts()).allSatisfy(part -> {
            assertThat(part.title()).hasToString("Fault currents at the bus");
            assertThat(part.notes()).isEmpty();
        });
    }

    @Test
    void whatIsAssumedIsNoted() {
        Network bare = Network.builder()
                .bus("A", kilovolts(10))
                .bus("B", kilovolts(10))
                .bus("L", volts(500))
                .source("A", Networks.GRID_10)
                .line(
                        "A",
                        "B",
                        Networks.cable("W").toBuilder()
                                .endTemperature(Optional.empty())
                                .build())
                .transformer(
                        "B",
                        "L",
                        Networks.T2.toBuilder()
                                .lvVoltage(volts(500))
                                .loadLoss(Optional.empty())
                                .tapChanger(TapChanger.range(percent(5)))
                                .build())
                .build();
        NetworkFaults iec = Faults.iec60909(bare);
        assertThat(iec.explain(Locale.ENGLISH)).contains("is taken as 0.1.", "250 °C is taken", "pure reactance");
        // 10 kV/√3 behind 1.1547 Ω at R/X = 0.1, and 0.2·(1 + 0.004·230) + j0.08 Ω
        Expect.figure(min(iec.at("B")), "4353");
        assertThat(Faults.averageVoltage(bare).explain(Locale.ENGLISH))
                .contains(
                        "is taken as 0.",
                        "heating during the fault is not counted",
                        "500 V has no standard average",
                        "that of the middle tap is used",
                        "both extreme taps");
        Expect.figure(max(Faults.averageVoltage(bare).at("B")), "7038"); // 10.5 kV/√3 behind 0.2 + j(0.7578 + 0.08) Ω
        assertThat(Faults.averageVoltage(Networks.threeCables().build())
                        .calculation()
                        .parts())
                .allMatch(part -> part.notes().isEmpty());
    }

    @Test
    void aCapBelowTheRatedVoltageIsRefused() {
        DoubleFunction<Network> capped = cap -> Networks.chain(0)
                .bus("L", volts(400))
                .transformer(
                        "B0",
                        "L",
                        Networks.T2.toBuilder()
                                .tapChanger(TapChanger.builder()
                                        .range(percent(5))
                                        .voltageCap(kilovolts(cap))
                                        .build())
                                .build())
                .build();
        assertThat(Faults.averageVoltage(capped.apply(10)).passed()).isTrue();
        Expect.refused(() -> Faults.averageVoltage(capped.apply(9.9)), "tapChanger.voltageCap");
    }

    @Test
    void oneKilovoltIsStillLowVoltage() {
        Network network = Network.builder()
                .bus("A", kilovolts(1))
                .source("A", Networks.GRID_10.toBuilder().voltage(kilovolts(1)).build())
                .build();
        assertThat(Faults.iec60909(network).calculation().parts().get(0).inputs())
                .extracting(Variable::symbol)
                .contains(NetworkFaults.LV_C_MIN.symbol());
    }

    @Test
    void faultsAreEqualWhenNetworkAndMethodAre() {
        NetworkFaults faults = Faults.iec60909(LOW_VOLTAGE);
        assertThat(faults)
                .isEqualTo(Faults.iec60909(LOW_VOLTAGE))
                .hasSameHashCodeAs(Faults.iec60909(LOW_VOLTAGE))
                .isNotEqualTo(LOW_VOLTAGE);
        for (NetworkFaults other : List.of(
                Faults.averageVoltage(LOW_VOLTAGE),
                Faults.iec60909(Networks.chain(1).build()))) {
            assertThat(faults).isNotEqualTo(other).doesNotHaveSameHashCodeAs(other);
        }
    }

    @Test
    void theSummaryIsATableOfFifteenBuses() {
        assertThat(Faults.iec60909(Networks.chain(14).load("B0", amperes(5)).build())
                        .toString())
                .containsPattern("Bus +Max 3-phase +Min 3-phase +Min 2-phase\n +B0 +8000 A +5000 A +4330.1 A")
                .contains("B14")
                .doesNotContain("more");
        assertThat(Faults.iec60909(Networks.chain(16).build()).toString())
                .contains("and 2 more")
                .doesNotContain("B15");
    }

    @Test
    void theAverageVoltageMethodHeatsALineForTheMinimum() {
        Network network = Networks.chain(0)
                .bus("B", kilovolts(10))
                .line("B0", "B", Networks.cable("W"))
                .build();
        // 10.5 kV/√3 behind 0.2·(1 + 0.004·140) + j(1.2124 + 0.08) Ω
        Expect.figure(min(Faults.averageVoltage(network).at("B")), "4560");
    }

    @Test
    void theVoltageOfTheHighestTapDrivesTheFaultThere() {
        // 10.25 kV/√3 behind 1.2124 + 6.3038 Ω, times 10.25/0.4
        NetworkFaults sagging = tapped(Networks.GRID_10, 2.5);
        Expect.figure(min(sagging.at("L")), "20176");
        assertThat(sagging.explain("L", Locale.ENGLISH)).contains("least at the highest tap");
        // 11 kV/√3 behind 60.622 + 7.26 Ω, times 11/0.4
        Source weak = Networks.GRID_10.toBuilder()
                .maxFaultCurrent(amperes(100))
                .minFaultCurrent(amperes(100))
                .build();
        Expect.figure(max(tapped(weak, 10).at("L")), "2573");
    }

    @Test
    void theMinimumNeverExceedsTheMaximum() {
        Source steady =
                Networks.GRID_10.toBuilder().minFaultCurrent(amperes(8000)).build();
        Network network = Network.builder()
                .bus("A", kilovolts(10))
                .bus("B", kilovolts(10))
                .source("A", steady)
                .line("A", "B", Networks.cable("W", 1, 0, 0.4, 20))
                .build();
        FaultCurrents fault = Faults.iec60909(network, Overrides.none().coefficient(NetworkFaults.C_MIN, 1.2))
                .at("B");
        assertThat(min(fault)).isEqualTo(max(fault));
    }

    @Test
    void noCurrentFlowsThroughTheNeighbouringFeeder() {
        NetworkFaults faults = Faults.iec60909(Networks.chain(1)
                .bus("X", kilovolts(10))
                .line("B0", "X", Networks.cable("W2"))
                .build());
        assertThat(faults.through("W1", "X")).isEmpty();
        assertThat(faults.through("W2", "B1")).isEmpty();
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

    private static NetworkFaults tapped(Source source, double range) {
        Transformer transformer = Networks.T2.toBuilder()
                .loadLoss(Optional.empty())
                .tapChanger(TapChanger.range(percent(range)))
                .build();
        return Faults.averageVoltage(Network.builder()
                .bus("A", kilovolts(10))
                .bus("L", volts(400))
                .source("A", source)
                .transformer("A", "L", transformer)
                .build());
    }

    private static double max(FaultCurrents fault) {
        return fault.maxThreePhase().orElseThrow().inAmperes();
    }

    private static double min(FaultCurrents fault) {
        return fault.minThreePhase().orElseThrow().inAmperes();
    }
}
