package io.github.relaysettings.fault;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.RandomNetwork;
import io.github.relaysettings.testing.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NetworkFaultsProperties {
    @Property(tries = 300, seed = "1")
    void currentNeverRisesAlongALineAwayFromTheSource(@ForAll long seed, @ForAll boolean iec) {
        var random = new RandomNetwork(Dice.realistic(seed));
        NetworkFaults faults = faults(random.build(), iec);
        random.branches.stream().filter(RandomNetwork.Branch::isLine).forEach(line -> {
            assertThat(faults.at(line.to()).maxThreePhase().orElseThrow())
                    .isLessThan(faults.at(line.from()).maxThreePhase().orElseThrow());
            assertThat(faults.at(line.to()).minTwoPhase().orElseThrow())
                    .isLessThan(faults.at(line.from()).minTwoPhase().orElseThrow());
        });
    }

    @Property(tries = 100, seed = "2")
    void theOrderOfDeclarationChangesNothing(@ForAll long seed, @ForAll boolean iec) {
        var random = new RandomNetwork(Dice.realistic(seed));
        NetworkFaults first = faults(random.build(), iec);
        NetworkFaults second = faults(random.shuffled(seed), iec);
        assertThat(second).isEqualTo(first).hasSameHashCodeAs(first);
        assertThat(second.calculation()).isEqualTo(first.calculation());
    }

    private static NetworkFaults faults(Network network, boolean iec) {
        return iec ? Faults.iec60909(network) : Faults.averageVoltage(network);
    }
}
