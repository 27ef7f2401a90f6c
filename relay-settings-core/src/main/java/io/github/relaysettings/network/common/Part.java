package io.github.relaysettings.network.common;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;

/** Something named in a network, as the user declared it. */
public sealed interface Part {
    String name();

    /** As an error names it. */
    default String label() {
        return getClass().getSimpleName().replace("Part", "") + " " + name();
    }

    record Bus(String name, Voltage voltage) implements Part {}

    record SourcePart(String bus, Source source) implements Part {
        @Override
        public String name() {
            return source.name();
        }
    }

    /** What carries current away from a bus, and so can have a device. */
    sealed interface Element extends Part {
        String bus();
    }

    /** An element between two buses. */
    sealed interface Branch extends Element {
        String otherBus();
    }

    record LinePart(String bus, String otherBus, Line line) implements Branch {
        @Override
        public String name() {
            return line.name();
        }
    }

    record TransformerPart(String bus, String otherBus, Transformer transformer) implements Branch {
        @Override
        public String name() {
            return transformer.name();
        }
    }

    record MotorPart(String bus, Motor motor) implements Element {
        @Override
        public String name() {
            return motor.name();
        }
    }

    /** A load; its name is empty if the user gave none. */
    record Load(String name, String bus, Current current) implements Element {
        @Override
        public String label() {
            return name.isEmpty() ? "Load at " + bus : "Load " + name;
        }
    }

    /** What clears a fault. It stands at the supply end of its element unless it is on a transformer's LV side. */
    sealed interface Device extends Part {
        String element();

        boolean onLvSide();
    }

    record Relay(String name, String element, CT ct, Optional<CT> lvCT, CTScheme scheme) implements Device {
        @Override
        public boolean onLvSide() {
            return false;
        }
    }

    /** A fuse or a low-voltage breaker: its characteristic is given, not calculated. */
    record Fixed(String name, String element, boolean onLvSide, Characteristic characteristic) implements Device {
        @Override
        public String label() {
            return "Device " + name;
        }
    }
}
