package io.github.relaysettings.network.common;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks what a user declared, part by part, and keeps the parts that can be wired into a tree. */
final class Declarations {
    /** How far a rated voltage may lie from its bus's nominal one: 0.38 on 0.4 kV, 6.6 on 6 kV. */
    private static final double LEAST_SHARE = 0.85;

    private static final double GREATEST_SHARE = 1.2;

    final Problems problems = new Problems("Network", null);
    final Map<String, Part> byName;
    final List<Part.Bus> buses = new ArrayList<>();
    final List<Part.SourcePart> sources = new ArrayList<>();
    final List<Part.Element> elements = new ArrayList<>();
    final List<Part.Device> devices = new ArrayList<>();

    Declarations(List<Part> parts, Set<String> switchedOut) {
        byName = new HashMap<>(parts.size() * 3 / 2);
        var distinct = new ArrayList<Part>(parts.size());
        for (Part part : parts) {
            if (register(part)) {
                distinct.add(part);
            }
        }
        distinct.forEach(this::sort);
        for (String name : switchedOut) {
            problems.check(byName.containsKey(name), "switchOut", name, "is not a name in this network");
        }
    }

    private boolean register(Part part) {
        if (part instanceof Part.Load && part.name().isEmpty()) {
            return true;
        }
        if (part.name().isBlank()) {
            problems.addFor(part.label(), "name", "blank", "must not be blank");
        }
        Part earlier = byName.putIfAbsent(part.name(), part);
        if (earlier != null) {
            problems.addFor(part.label(), "name", part.name(), "is already the name of " + earlier.label());
        }
        return earlier == null;
    }

    private void sort(Part part) {
        if (part instanceof Part.Bus bus) {
            Voltage voltage = bus.voltage();
            if (voltage.inVolts() < 100 || voltage.inKilovolts() > 1200) {
                problems.addFor(bus.label(), "voltage", voltage, "must be from 100 V to 1200 kV; check the unit");
            }
            buses.add(bus);
        } else if (part instanceof Part.SourcePart source) {
            if (fits(source, "voltage", source.source().voltage(), source.bus())) {
                sources.add(source);
            }
        } else if (part instanceof Part.Element element) {
            if (isWired(element)) {
                elements.add(element);
            }
        } else if (part instanceof Part.Device device && isPlaced(device)) {
            devices.add(device);
        }
    }

    private boolean isWired(Part.Element element) {
        if (element instanceof Part.LinePart line) {
            return isWired(line);
        } else if (element instanceof Part.TransformerPart branch) {
            boolean hv = fits(branch, "hvVoltage", branch.transformer().hvVoltage(), branch.bus());
            boolean lv = fits(branch, "lvVoltage", branch.transformer().lvVoltage(), branch.otherBus());
            return hv && lv;
        } else if (element instanceof Part.MotorPart motor) {
            return fits(motor, "ratedVoltage", motor.motor().ratedVoltage(), motor.bus());
        }
        Current current = ((Part.Load) element).current();
        if (current.inAmperes() <= 0 || current.inKiloamperes() > 50) {
            problems.addFor(element.label(), "current", current, "must be above zero and at most 50 kA");
        }
        return bus(element, element.bus()) != null;
    }

    private boolean isWired(Part.LinePart line) {
        Part.Bus from = bus(line, line.bus());
        Part.Bus to = bus(line, line.otherBus());
        if (from == null || to == null) {
            return false;
        }
        if (!from.voltage().equals(to.voltage())) {
            problems.addFor(
                    line.label(),
                    "buses",
                    from.name() + ", " + to.name(),
                    "must be of one voltage, not " + from.voltage() + " and " + to.voltage());
        } else if (line.line().ratedVoltage().inVolts()
                < LEAST_SHARE * from.voltage().inVolts()) {
            problems.addFor(
                    line.label(),
                    "ratedVoltage",
                    line.line().ratedVoltage(),
                    "is below the " + from.voltage() + " of its buses");
        }
        return true;
    }

    private boolean isPlaced(Part.Device device) {
        if (!(byName.get(device.element()) instanceof Part.Element element)) {
            problems.addFor(
                    device.label(),
                    "element",
                    device.element(),
                    "is not a line, transformer, motor or named load of this network");
            return false;
        }
        boolean needsLvSide = device.onLvSide()
                || (device instanceof Part.Relay relay && relay.lvCT().isPresent());
        if (needsLvSide && !(element instanceof Part.TransformerPart)) {
            problems.addFor(
                    device.label(),
                    "element",
                    device.element(),
                    "must be a transformer, since only that has an LV side");
            return false;
        }
        return true;
    }

    /** Whether the bus exists; a rated voltage that does not fit it is a problem, but the part can still be wired. */
    private boolean fits(Part part, String field, Voltage rated, String busName) {
        Part.Bus bus = bus(part, busName);
        if (bus != null) {
            double share = rated.inVolts() / bus.voltage().inVolts();
            if (!(share >= LEAST_SHARE && share <= GREATEST_SHARE)) {
                problems.addFor(part.label(), field, rated, "does not fit bus " + busName + " at " + bus.voltage());
            }
        }
        return bus != null;
    }

    private Part.@Nullable Bus bus(Part user, String name) {
        if (byName.get(name) instanceof Part.Bus bus) {
            return bus;
        }
        problems.addFor(user.label(), "bus", name, "is not a bus of this network");
        return null;
    }
}
