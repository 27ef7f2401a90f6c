package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.testing.Expect;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AverageVoltageProperties {
    /** Nominal, average and winding voltages at HV, then the LV bus and winding, in kV. */
    private static final double[][] LEVELS = {
        {110, 115, 115, 10, 11},
        {110, 115, 121, 6, 6.6},
        {35, 37, 35, 6, 6.3},
        {10, 10.5, 10, 0.4, 0.4},
        {220, 230, 230, 35, 38.5}
    };

    /** Both take reactances only when no load loss is given, and one voltage when the source is stated at the average. */
    @Property(tries = 300, seed = "3")
    void aTransformersLvBusIsAsBehindThatTransformerAlone(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double[] level = LEVELS[random.nextInt(LEVELS.length)];
        double uk = random.nextDouble(5, 14);
        var builder = Transformer.builder()
                .name("T")
                .ratedPower(kilovoltAmperes(level[0] * random.nextDouble(40, 200)))
                .hvVoltage(kilovolts(level[2]))
                .lvVoltage(kilovolts(level[4]))
                .uk(percent(uk));
        if (random.nextInt(4) > 0) {
            builder.tapChanger(TapChanger.builder()
                    .range(percent(random.nextDouble(2, 16)))
                    .ukAtLowestTap(percent(uk * random.nextDouble(0.8, 1.2)))
                    .ukAtHighestTap(percent(uk * random.nextDouble(0.8, 1.2)))
                    .build());
        }
        Transformer transformer = builder.build();
        double least = random.nextDouble(300, 10_000);
        Source source = Source.builder()
                .name("Grid")
                .voltage(kilovolts(level[1]))
                .minFaultCurrent(amperes(least))
                .maxFaultCurrent(amperes(least * random.nextDouble(1, 3)))
                .build();

        NetworkFaults network = Faults.averageVoltage(between(transformer, source, level[0], level[3]));
        TransformerFaults alone = Faults.behind(transformer, source);

        FaultCurrents atLv = network.at("L");
        assertThat(of(atLv.maxThreePhase())).isCloseTo(of(alone.lv().maxThreePhase()), withinPercentage(1e-7));
        assertThat(of(atLv.minThreePhase())).isCloseTo(of(alone.lv().minThreePhase()), withinPercentage(1e-7));
        FaultCurrents atHv = network.through("T", "L").orElseThrow();
        assertThat(of(atHv.maxThreePhase())).isGreaterThan(of(alone.hv().maxThreePhase()) * (1 - 1e-9));
        assertThat(of(atHv.minThreePhase())).isLessThan(of(alone.hv().minThreePhase()) * (1 + 1e-9));
    }

    @net.jqwik.api.Example
    void aCapBelowTheRatedVoltageIsRefused() {
        Transformer capped = Networks.T1.toBuilder()
                .tapChanger(TapChanger.builder()
                        .range(percent(16))
                        .voltageCap(kilovolts(12.6))
                        .build())
                .build();
        Expect.refused(() -> Faults.averageVoltage(between(capped, Networks.GRID, 110, 10)), "tapChanger.voltageCap");
    }

    private static Network between(Transformer transformer, Source source, double hv, double lv) {
        return Network.builder()
                .bus("H", kilovolts(hv))
                .bus("L", kilovolts(lv))
                .source("H", source)
                .transformer("H", "L", transformer)
                .build();
    }

    private static double of(Optional<Current> current) {
        return current.orElseThrow().inAmperes();
    }
}
