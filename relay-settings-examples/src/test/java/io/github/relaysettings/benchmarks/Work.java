package io.github.relaysettings.benchmarks;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.study.Study;

/** What the network benchmarks time. */
public enum Work {
    FAULTS,
    DEFINITE_TIME,
    INVERSE_TIME;

    Settings on(Network network) {
        return switch (this) {
            case FAULTS -> Faults.iec60909(network);
            case DEFINITE_TIME -> Study.of(network).calculate();
            case INVERSE_TIME ->
                Study.of(network).curve(Curve.IEC_STANDARD_INVERSE).calculate();
        };
    }
}
