package io.github.relaysettings.study;

import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stations of a study. Only the sweep adds to it. */
final class Stations {
    /** One large array would start in the old generation, and from there keep a discarded study alive. */
    private static final int PAGE = 1024;

    private final Topology topology;
    private final @Nullable Station[][] byEntry;

    Stations(Topology topology) {
        this.topology = topology;
        int nodes = topology.nodes().size();
        byEntry = new Station[nodes / PAGE + 1][Math.min(nodes, PAGE)];
    }

    void add(Station station) {
        int entry = station.node().entry();
        byEntry[entry / PAGE][entry % PAGE] = station;
    }

    /** Each after those below it. */
    Stream<Station> all() {
        return IntStream.iterate(topology.nodes().size() - 1, entry -> entry > 0, entry -> entry - 1)
                .mapToObj(this::atEntry)
                .flatMap(Optional::stream);
    }

    Optional<Station> at(Node node) {
        return atEntry(node.entry());
    }

    private Optional<Station> atEntry(int entry) {
        return Optional.ofNullable(byEntry[entry / PAGE][entry % PAGE]);
    }

    List<Placed> devicesAt(Node node) {
        return at(node).map(Station::devices).orElse(List.of());
    }

    Optional<Station> ofRelay(String name) {
        return Optional.ofNullable(
                        topology.parts().get(name) instanceof Part.Relay
                                ? topology.nodesByName().get(name)
                                : null)
                .flatMap(this::at);
    }

    Optional<Placed> device(String name) {
        // The LV stage of a transformer's relay is the one device whose name the network does not know.
        Node node = topology.nodesByName().get(name);
        Stream<Placed> candidates =
                node != null ? devicesAt(node).stream() : all().flatMap(station -> station.devices().stream());
        return candidates.filter(device -> device.name().equals(name)).findFirst();
    }

    /** The devices with none below them. */
    List<Placed> last() {
        return all().filter(Station::isLast)
                .map(station -> station.devices().get(0))
                .toList();
    }
}
