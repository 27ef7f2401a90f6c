package io.github.relaysettings.study;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;

/** Walks the tree from its leaves to the source, setting each device from what lies beyond it. It never recurses. */
final class Sweep {
    private final Terms terms;
    private final Stations stations;
    private final Problems problems = new Problems("Study", null);

    Sweep(Terms terms) {
        this.terms = terms;
        this.stations = new Stations(terms.topology());
    }

    StudySettings run() {
        List<Node> nodes = terms.topology().nodes();
        var depthFirst = new Node[nodes.size()];
        nodes.forEach(node -> depthFirst[node.entry()] = node);
        var open = new HashMap<Integer, Beyond>();
        for (int i = depthFirst.length - 1; i > 0; i--) {
            Node node = depthFirst[i];
            Beyond beyond = Objects.requireNonNullElseGet(open.remove(node.index()), Beyond::new);
            open.merge(node.parent().index(), through(node, beyond), Beyond::joined);
        }
        problems.throwIfAny();
        return new StudySettings(terms, stations, Objects.requireNonNullElseGet(open.get(0), Beyond::new).mainZone);
    }

    private Beyond through(Node node, Beyond beyond) {
        var findings = new Findings();
        Beyond input = node.head() == null && node.tail() == null ? null : beyond.copy();
        try {
            Beyond seen = new Feed(terms, findings).through(node, beyond);
            if (input != null) {
                stations.add(Station.of(node, input, findings));
            }
            return seen;
        } catch (InvalidInputException refusal) {
            // The sweep goes on, so that one exception can list the problems of every feeder.
            Part.Element element = Objects.requireNonNull(node.feed());
            String where = node.head() == null ? element.label() : node.head().label() + " on " + element.name();
            refusal.problems()
                    .forEach(problem -> problems.addFor(where, problem.field(), problem.value(), problem.rule()));
            return new Beyond();
        }
    }
}
