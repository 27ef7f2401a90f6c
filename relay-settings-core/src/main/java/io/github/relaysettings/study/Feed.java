package io.github.relaysettings.study;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.quantity.Current;
import java.util.Objects;
import java.util.Optional;

/** Works one element with the devices on it, from what lies beyond it. The same input always gives the same findings. */
record Feed(Terms terms, Findings findings) {
    /** What the supplying bus sees through the element that feeds the node. */
    Beyond through(Node node, Beyond beyond) {
        Part.Element element = Objects.requireNonNull(node.feed());
        FaultCurrents fault = terms.faultAt(node);
        if (node.isBus() || node.head() != null) {
            beyond.mainZone = Zone.of(node.name(), fault).and(beyond.mainZone);
        }
        if (element instanceof Part.TransformerPart branch) {
            return throughTransformer(node, branch, beyond);
        } else if (element instanceof Part.MotorPart motor) {
            beyond.unguarded.add(Downstream.of(motor.motor()).at(node.voltage()));
        } else if (element instanceof Part.Load load) {
            beyond.load = load.current();
        }
        if (node.head() instanceof Part.Relay relay) {
            return new FeederRelay(terms, findings, node, relay).set(beyond, fault);
        }
        return node.head() instanceof Part.Fixed fixed ? fixed(node, fixed, beyond, CarriedLoad.NONE) : beyond;
    }

    private Beyond throughTransformer(Node bus, Part.TransformerPart branch, Beyond onBus) {
        Beyond beyond =
                bus.tail() instanceof Part.Fixed breaker ? lvBreaker(bus, branch.transformer(), breaker, onBus) : onBus;
        if (bus.head() instanceof Part.Relay relay) {
            return new TransformerRelay(terms, findings, bus, branch, relay).set(beyond);
        }
        Beyond atHv = beyond.behind(branch.transformer(), bus, terms);
        return bus.head() instanceof Part.Fixed fuse ? fixed(bus, fuse, atHv, CarriedLoad.NONE) : atHv;
    }

    private Beyond lvBreaker(Node bus, Transformer transformer, Part.Fixed breaker, Beyond onBus) {
        CarriedLoad spare = CarriedLoad.NONE;
        if (bus.head() instanceof Part.Relay relay && relay.lvCT().isEmpty()) {
            // That relay counts its transformer as fully loaded, and all of that load passes through this breaker.
            Current full = transformer.hvRatedCurrent().times(1 / Terms.greatestRatio(transformer));
            spare = Beyond.plain(
                            bus.name(),
                            DeviceSheet.otherLoad(full, onBus.total(bus, terms).running()),
                            terms.selfStartAt(bus))
                    .load();
        }
        Beyond guarded = fixed(bus, breaker, onBus, spare);
        // The LV terminals lie before the breaker, in the zone of the device above.
        guarded.mainZone = Zone.of(bus.name(), terms.faultAt(bus));
        return guarded;
    }

    private Beyond fixed(Node node, Part.Fixed device, Beyond beyond, CarriedLoad spare) {
        Node bus = device.onLvSide() ? node : node.parent();
        Characteristic characteristic = device.characteristic().named(device.name());
        CarriedLoad load = beyond.total(node, terms);
        var sheet = new DeviceSheet(
                device.name(),
                Objects.requireNonNull(node.feed()),
                CTScheme.THREE_RELAYS,
                terms.choicesOf(device).own());
        var checks = new FixedDevice(sheet.sheet, characteristic);
        checks.clears(sheet.least("main", beyond.mainZone).orElseThrow());
        checks.carries(
                load,
                node.feed() instanceof Part.MotorPart motor ? motor.motor().startTime() : Optional.empty());
        Downstream feeder = Downstream.of(characteristic).at(bus.voltage()).load(load.plus(spare));
        var placed = new Placed(
                feeder,
                node,
                device.onLvSide(),
                CTScheme.THREE_RELAYS,
                terms.faultAt(bus).maxThreePhase().orElseThrow());
        return findings.place(
                placed,
                sheet,
                beyond,
                () -> Mru.gradingMargin(sheet.sheet, Study.GRADING_MARGIN, terms.gradingMargin()));
    }
}
