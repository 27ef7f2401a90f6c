package io.github.relaysettings.study;

import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stations of a study, each after those below it. Only the sweep adds to it. */
final class Stations {
    private final Topology topology;
    private final List<Station> all = new ArrayList<>();
    private final @Nullable Station[] byNode;

    Stations(Topology topology) {
        this.topology = topology;
        byNode = new Station[topology.nodes().size()];
    }

    void add(Station station) {
        all.add(station);
        byNode[station.node().index()] = station;
    }

    List<Station> all() {
        return all;
    }

    List<Placed> devicesAt(Node node) {
        Station station = byNode[node.index()];
        return station == null ? List.of() : station.devices();
    }

    Optional<Station> ofRelay(String name) {
        return Optional.ofNullable(
                        topology.parts().get(name) instanceof Part.Relay
                                ? topology.nodesByName().get(name)
                                : null)
                .map(node -> byNode[node.index()]);
    }

    Optional<Placed> device(String name) {
        // The LV stage of a transformer's relay is the one device whose name the network does not know.
        Node node = topology.nodesByName().get(name);
        Stream<Placed> candidates =
                node != null ? devicesAt(node).stream() : all.stream().flatMap(station -> station.devices().stream());
        return candidates.filter(device -> device.name().equals(name)).findFirst();
    }

    /** The devices with none below them. */
    List<Placed> last() {
        return all.stream()
                .filter(Station::isLast)
                .map(station -> station.devices().get(0))
                .toList();
    }
}
