package io.github.relaysettings.study;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** Walks the tree from its leaves to the source, setting each device from what lies beyond it. It never recurses. */
final class Sweep {
    final Stations stations;

    /** What no device lies above. */
    final Zone unprotected;

    private final Terms terms;

    Sweep(Terms terms) {
        this.terms = terms;
        stations = new Stations(terms.topology());
        List<Node> nodes = terms.topology().depthFirst();
        var problems = new Problems("Study", null);
        unprotected = gather(
                        nodes.get(0), nodes.subList(1, nodes.size()), (node, beyond) -> set(node, beyond, problems))
                .mainZone;
        problems.throwIfAny();
    }

    /** The whole working of a station, done again from the stations next below it. */
    Findings findings(Station station) {
        Node top = station.node();
        var near = new ArrayList<Node>();
        for (int entry = top.entry() + 1; entry < top.exit(); ) {
            Node node = terms.topology().depthFirst().get(entry);
            near.add(node);
            entry = node.head() == null ? entry + 1 : node.exit();
        }
        Beyond input = gather(
                top,
                near,
                (node, beyond) -> node.head() == null
                        ? new Feed(terms, new Findings()).through(node, beyond)
                        : stations.at(node).orElseThrow().seenFromAbove());
        var findings = new Findings();
        new Feed(terms, findings).through(top, input);
        return findings;
    }

    /** What lies beyond the top, from the nodes below it in depth-first order and the step from each to its parent. */
    private static Beyond gather(Node top, List<Node> below, BiFunction<Node, Beyond, Beyond> step) {
        var open = new HashMap<Integer, Beyond>();
        for (int i = below.size() - 1; i >= 0; i--) {
            Node node = below.get(i);
            Beyond beyond = Objects.requireNonNullElseGet(open.remove(node.index()), Beyond::new);
            open.merge(node.parent().index(), step.apply(node, beyond), Beyond::joined);
        }
        return Objects.requireNonNullElseGet(open.get(top.index()), Beyond::new);
    }

    private Beyond set(Node node, Beyond beyond, Problems problems) {
        var findings = new Findings();
        boolean isLast = beyond.guards.isEmpty();
        try {
            Beyond seen = new Feed(terms, findings).through(node, beyond);
            if (!findings.devices.isEmpty()) {
                stations.add(Station.of(node, findings, seen.backupZone, isLast));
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
