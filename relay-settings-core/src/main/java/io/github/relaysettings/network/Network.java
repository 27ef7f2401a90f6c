package io.github.relaysettings.network;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.HasTopology;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import io.github.relaysettings.network.common.Wiring;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A radial network (радиальная сеть) with one source: its buses, what joins them, what they feed, and the devices that
 * protect it. It is immutable. Buses, equipment and devices share one set of names.
 */
public final class Network extends HasTopology {
    /** The most buses that a network may have. */
    public static final int MAX_BUSES = 1_000_000;

    private final List<Part> parts;
    private final Set<String> switchedOut;

    private Network(List<Part> parts, Set<String> switchedOut) {
        super(Wiring.of(parts, switchedOut));
        this.parts = parts;
        this.switchedOut = switchedOut;
    }

    /** Starts a description. Its parts may be added in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a description from this one, for a variant with something added or switched. */
    public Builder toBuilder() {
        var builder = new Builder();
        parts.forEach(builder::add);
        builder.switchedOut.addAll(switchedOut);
        return builder;
    }

    /** The names of the buses that the source feeds, each before those beyond it. */
    public List<String> energisedBuses() {
        return Topology.of(this).buses().stream().map(Node::name).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Network that
                        && switchedOut.equals(that.switchedOut)
                        && counted().equals(that.counted()));
    }

    @Override
    public int hashCode() {
        return parts.stream().mapToInt(Part::hashCode).sum() + switchedOut.hashCode();
    }

    private Map<Part, Long> counted() {
        return parts.stream().collect(Collectors.groupingBy(part -> part, Collectors.counting()));
    }

    @Override
    public String toString() {
        return "Network fed by "
                + Languages.printable(Topology.of(this).source().name()) + ": buses " + count(Part.Bus.class)
                + ", elements " + count(Part.Element.class) + ", devices " + count(Part.Device.class)
                + ", switched out " + switchedOut.size();
    }

    private long count(Class<? extends Part> kind) {
        return parts.stream().filter(kind::isInstance).count();
    }

    /** Collects the parts; {@link #build()} reports all that is wrong with them at once. */
    public static final class Builder {
        private final List<Part> parts = new ArrayList<>();
        private final Set<String> switchedOut = new TreeSet<>();
        private int buses;

        private Builder() {}

        /** A bus (шины) of this nominal voltage. One more than {@link #MAX_BUSES} is refused at once. */
        public Builder bus(String name, Voltage nominalVoltage) {
            return add(new Part.Bus(given("bus", name), given("nominalVoltage", nominalVoltage)));
        }

        /** The source, at the bus where its fault currents are stated. */
        public Builder source(String bus, Source source) {
            return add(new Part.SourcePart(given("bus", bus), given("source", source)));
        }

        /** A step-down transformer. Fault currents need its {@code uk}. */
        public Builder transformer(String hvBus, String lvBus, Transformer transformer) {
            return add(new Part.TransformerPart(
                    given("hvBus", hvBus), given("lvBus", lvBus), given("transformer", transformer)));
        }

        /** A line between two buses of one voltage, in either order. */
        public Builder line(String oneBus, String otherBus, Line line) {
            return add(new Part.LinePart(given("bus", oneBus), given("bus", otherBus), given("line", line)));
        }

        /** A motor on a bus. It self-starts by its starting ratio. */
        public Builder motor(String bus, Motor motor) {
            return add(new Part.MotorPart(given("bus", bus), given("motor", motor)));
        }

        /** A load on a bus, by its largest current there. It self-starts as a whole, by the study's factor. */
        public Builder load(String bus, Current maxCurrent) {
            return add(new Part.Load("", given("bus", bus), given("maxCurrent", maxCurrent)));
        }

        /** A load with a name, so that it can have a device or be switched out. */
        public Builder load(String name, String bus, Current maxCurrent) {
            return add(new Part.Load(given("load", name), given("bus", bus), given("maxCurrent", maxCurrent)));
        }

        /** A relay that measures three phases, at the supply end of a line, transformer, motor or named load. */
        public Builder relay(String name, String element, CT ct) {
            return relay(name, element, ct, CTScheme.THREE_RELAYS);
        }

        /** A relay with its CTs in the given scheme. */
        public Builder relay(String name, String element, CT ct, CTScheme scheme) {
            return add(new Part.Relay(
                    given("relay", name),
                    given("element", element),
                    given("ct", ct),
                    Optional.empty(),
                    given("scheme", scheme)));
        }

        /** A transformer's relay with CTs on both sides, which its LV stage and its differential protection need. */
        public Builder relay(String name, String transformer, CT hvCT, CT lvCT) {
            return relay(name, transformer, hvCT, lvCT, CTScheme.THREE_RELAYS);
        }

        /** A transformer's relay with CTs on both sides, those on the HV side in the given scheme. */
        public Builder relay(String name, String transformer, CT hvCT, CT lvCT, CTScheme hvScheme) {
            return add(new Part.Relay(
                    given("relay", name),
                    given("transformer", transformer),
                    given("hvCT", hvCT),
                    Optional.of(given("lvCT", lvCT)),
                    given("hvScheme", hvScheme)));
        }

        /** A fuse at the supply end of an element, with its curve in the amperes of that place. */
        public Builder fuse(String name, String element, Characteristic curve) {
            return add(new Part.Fixed(given("fuse", name), given("element", element), false, given("curve", curve)));
        }

        /** A breaker with its own trip unit at the supply end of an element, with its curve in the amperes of that place. */
        public Builder breaker(String name, String element, Characteristic curve) {
            return add(new Part.Fixed(given("breaker", name), given("element", element), false, given("curve", curve)));
        }

        /** A breaker with its own trip unit on the LV side of a transformer, with its curve in LV amperes. */
        public Builder lvBreaker(String name, String transformer, Characteristic curve) {
            return add(new Part.Fixed(
                    given("lvBreaker", name), given("transformer", transformer), true, given("curve", curve)));
        }

        /**
         * Takes a part out of service. What it alone feeds goes dead, and a loop that it closes is open. A device that is
         * switched out protects nothing, but its element stays in service.
         */
        public Builder switchOut(String name) {
            switchedOut.add(given("switchOut", name));
            return this;
        }

        /** Puts back a part that was switched out. */
        public Builder switchIn(String name) {
            if (!switchedOut.remove(given("switchIn", name))) {
                throw Problems.single("Network", "switchIn", name, "is not switched out");
            }
            return this;
        }

        /**
         * Wires the parts.
         *
         * @throws InvalidInputException naming every loop, island, unknown or duplicate name, voltage that does not fit, and second source
         */
        public Network build() {
            return new Network(List.copyOf(parts), Collections.unmodifiableSet(new LinkedHashSet<>(switchedOut)));
        }

        private Builder add(Part part) {
            if (part instanceof Part.Bus) {
                if (buses == MAX_BUSES) {
                    throw Problems.single(
                            "Network", "bus", part.name(), "is one more than the limit of " + MAX_BUSES + " buses");
                }
                buses++;
            }
            parts.add(part);
            return this;
        }

        private static <T> T given(String field, T value) {
            return Problems.given("Network", field, value);
        }

        @Override
        public String toString() {
            return "Network builder with " + parts.size() + " parts: add the rest, then call build()";
        }
    }
}
