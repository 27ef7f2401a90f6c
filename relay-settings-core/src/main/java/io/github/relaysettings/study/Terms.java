package io.github.relaysettings.study;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.NetworkFaults;
import io.github.relaysettings.mir.common.LowestTap;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checked input of a study. */
record Terms(
        Topology topology,
        NetworkFaults faults,
        @Nullable Double selfStartFactor,
        GradingMargin gradingMargin,
        Curve curve,
        Map<String, DeviceChoices> choices) {
    /** Table МТЗ.1: a load without high-voltage motors, and the unknown load of a distribution transformer. */
    static final double HV_SELF_START = 1.5;

    static final double LV_SELF_START = 2.9;

    DeviceChoices choicesOf(Part.Device device) {
        return choices.getOrDefault(device.name(), DeviceChoices.NONE);
    }

    Curve curveOf(Part.Relay relay) {
        return Objects.requireNonNullElse(choicesOf(relay).curve(), curve);
    }

    double selfStartAt(Node node) {
        if (selfStartFactor != null) {
            return selfStartFactor;
        }
        return node.voltage().inKilovolts() > 1 ? HV_SELF_START : LV_SELF_START;
    }

    /** The fault at a bus, or on the terminals of a motor or load. */
    FaultCurrents faultAt(Node node) {
        return faults.at(node.isBus() ? node.name() : node.parent().name());
    }

    /** HV amperes per LV ampere at the lowest tap, where a current shows largest. The МИР calculators refer by this too. */
    static double greatestRatio(Transformer transformer) {
        return transformer.lvVoltage().inVolts()
                / LowestTap.voltage(transformer).inVolts();
    }
}
