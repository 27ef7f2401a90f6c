package io.github.relaysettings.fault;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.RandomNetwork;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

public final class NetworkFaultsCases implements Cases {
    @Override
    public Settings calculate(Dice dice, Overrides overrides) {
        Network network = new RandomNetwork(dice).build();
        return dice.flip() ? Faults.averageVoltage(network) : Faults.iec60909(network, overrides);
    }
}
