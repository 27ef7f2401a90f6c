package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What lies beyond a point of the network, as far as the next devices, in the amperes of that point. The sweep hands one up
 * the tree, adding to it as it goes.
 */
final class Beyond {
    /** A next device, with its load and its largest fault, what lies between it and this point, its scheme and its main zone. */
    record Guard(Downstream feeder, Shift shift, CTScheme scheme, Zone zone) {}

    final List<Guard> guards = new ArrayList<>(0);

    /** Motors, and loads on other voltage levels, that have no device of their own. */
    final List<Downstream> unguarded = new ArrayList<>(0);

    /** The loads on this level that have no device of their own. */
    Current load = amperes(0);

    Zone mainZone = Zone.EMPTY;

    /** The main zones of the next devices. */
    Zone backupZone = Zone.EMPTY;

    /** What the next device towards the source sees of a device that guards the given zone. */
    static Beyond guardedBy(Placed device, Zone zone) {
        var beyond = new Beyond();
        if (device.canTrip()) {
            beyond.guards.add(
                    new Guard(device.feeder().maxFault(device.maxFault()), Shift.NONE, device.scheme(), zone));
        } else {
            // Grading against it would raise the pickups above it without end.
            beyond.unguarded.add(
                    Downstream.named(device.name()).load(device.feeder().load()));
        }
        beyond.backupZone = zone;
        return beyond;
    }

    /** Both together. The smaller is poured into the larger, so that a long unguarded line costs no more than a short one. */
    static Beyond joined(Beyond one, Beyond other) {
        Beyond larger = one.size() >= other.size() ? one : other;
        Beyond smaller = one.size() >= other.size() ? other : one;
        larger.guards.addAll(smaller.guards);
        larger.unguarded.addAll(smaller.unguarded);
        larger.load = larger.load.plus(smaller.load);
        larger.mainZone = larger.mainZone.and(smaller.mainZone);
        larger.backupZone = larger.backupZone.and(smaller.backupZone);
        return larger;
    }

    /** The same from the HV side of the transformer that feeds the bus. */
    Beyond behind(Transformer transformer, Node bus, Terms terms) {
        var referred = new Beyond();
        Shift shift = Shift.of(transformer);
        Voltage hv = bus.parent().voltage();
        double ratio = Terms.greatestRatio(transformer);
        guards.forEach(guard -> referred.guards.add(new Guard(
                guard.feeder().at(bus.voltage()).behind(transformer).at(hv),
                guard.shift().then(shift),
                guard.scheme(),
                guard.zone().behind(ratio, ratio, Shift.NONE))));
        withoutDevice(bus, terms)
                .forEach(feeder -> referred.unguarded.add(
                        feeder.at(bus.voltage()).behind(transformer).at(hv)));
        double leastRatio =
                least(terms.faults().through(transformer.name(), bus.name()).orElseThrow()) / least(terms.faultAt(bus));
        referred.mainZone = mainZone.behind(leastRatio, ratio, shift);
        referred.backupZone = backupZone.behind(leastRatio, ratio, shift);
        return referred;
    }

    /** The devices and the motors, as a calculator takes them. */
    Downstream[] feeders() {
        return withGuards(unguarded);
    }

    /** As {@link #feeders()}, with the plain load as a feeder too. */
    Downstream[] feedersAndLoad(Node node, Terms terms) {
        return withGuards(withoutDevice(node, terms));
    }

    CarriedLoad total(Node node, Terms terms) {
        return Stream.of(feedersAndLoad(node, terms)).map(Downstream::load).reduce(CarriedLoad.NONE, CarriedLoad::plus);
    }

    private Downstream[] withGuards(List<Downstream> others) {
        var all = new Downstream[guards.size() + others.size()];
        Arrays.setAll(all, i -> i < guards.size() ? guards.get(i).feeder() : others.get(i - guards.size()));
        return all;
    }

    private List<Downstream> withoutDevice(Node node, Terms terms) {
        if (load.inAmperes() == 0) {
            return unguarded;
        }
        var all = new ArrayList<>(unguarded);
        all.add(plain(node.isBus() ? node.name() : node.parent().name(), load, terms.selfStartAt(node)));
        return all;
    }

    static Downstream plain(String name, Current running, double selfStartFactor) {
        Current selfStart = running.times(selfStartFactor);
        return Downstream.named(name).load(new CarriedLoad(running, selfStart, selfStart, amperes(0)));
    }

    private int size() {
        return guards.size() + unguarded.size();
    }

    private static double least(FaultCurrents fault) {
        return fault.minThreePhase().orElseThrow().inAmperes();
    }
}
