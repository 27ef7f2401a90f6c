package io.github.relaysettings.network.common;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Voltage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Wires declared parts into a tree, or refuses them with every loop, island and slip named. It never recurses. */
public final class Wiring {
    /** How many names an error lists before it only counts the rest. */
    private static final int NAMES_LISTED = 20;

    private static final Comparator<Part.Element> BY_NAME = Comparator.comparing(Part.Element::name)
            .thenComparingDouble(element ->
                    element instanceof Part.Load load ? load.current().inAmperes() : 0);

    private final Declarations declared;
    private final Set<String> switchedOut;
    private final Problems problems;
    private final Map<String, List<Part.Element>> elementsAt;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Node> nodesByName;
    private final Set<String> closingLoops = new HashSet<>();

    private Wiring(List<Part> parts, Set<String> switchedOut) {
        this.declared = new Declarations(parts, switchedOut);
        this.switchedOut = switchedOut;
        this.problems = declared.problems;
        this.elementsAt = new HashMap<>(declared.buses.size() * 3 / 2);
        this.nodesByName = new HashMap<>(parts.size() * 3 / 2);
    }

    public static Topology of(List<Part> parts, Set<String> switchedOut) {
        return new Wiring(parts, switchedOut).wire();
    }

    private Topology wire() {
        for (Part.Element element : declared.elements) {
            attach(element.bus(), element);
            if (element instanceof Part.Branch branch) {
                attach(branch.otherBus(), element);
            }
        }
        List<Part.SourcePart> sources = declared.sources.stream()
                .filter(source -> isIn(source.name()) && isIn(source.bus()))
                .sorted(Comparator.comparing(Part::name))
                .toList();
        if (sources.isEmpty()) {
            problems.required("source", null, "one source in service, on a bus of the network");
        } else {
            problems.check(
                    sources.size() == 1,
                    "source",
                    listed(sources.stream().map(Part::name).toList()),
                    "a radial network has one source in service; switch the others out");
            grow(sources.get(0).bus());
            findIslands();
        }
        placeDevices();
        problems.throwIfAny();
        number();
        return new Topology(
                sources.get(0).source(),
                Collections.unmodifiableList(nodes),
                Collections.unmodifiableMap(declared.byName),
                Collections.unmodifiableMap(nodesByName));
    }

    private void attach(String bus, Part.Element element) {
        elementsAt.computeIfAbsent(bus, name -> new ArrayList<>(2)).add(element);
    }

    private void grow(String sourceBus) {
        nodesByName.put(sourceBus, add(sourceBus, voltageOf(sourceBus), null, null));
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            List<Part.Element> elements = node.isBus() ? elementsAt.get(node.name()) : null;
            if (elements != null) {
                int first = nodes.size();
                elements.sort(BY_NAME);
                elements.forEach(element -> follow(node, element));
                node.children = List.copyOf(nodes.subList(first, nodes.size()));
            }
        }
    }

    private void follow(Node from, Part.Element element) {
        if (element.equals(from.feed()) || !isIn(element.name())) {
            return;
        }
        if (!(element instanceof Part.Branch branch)) {
            Node terminals = add(element.name(), from.voltage(), from, element);
            if (!element.name().isEmpty()) {
                nodesByName.put(element.name(), terminals);
            }
            return;
        }
        String far = farEnd(branch, from.name());
        Node reached = nodesByName.get(far);
        if (reached != null) {
            reportLoop(branch, from, reached);
        } else if (isIn(far)) {
            if (branch instanceof Part.TransformerPart && far.equals(branch.bus())) {
                problems.addFor(
                        branch.label(),
                        "hvBus",
                        far,
                        "must be the side nearer to the source; step-up transformers are not covered");
            }
            Node node = add(far, voltageOf(far), from, branch);
            nodesByName.put(far, node);
            nodesByName.put(branch.name(), node);
        }
    }

    private void reportLoop(Part.Branch closing, Node oneEnd, Node otherEnd) {
        if (!closingLoops.add(closing.name())) {
            return;
        }
        var names = new ArrayList<>(List.of(closing.name()));
        Node one = oneEnd;
        Node other = otherEnd;
        // A parent comes before its children, so the later node is never the common ancestor.
        while (one.index() != other.index() && names.size() < NAMES_LISTED) {
            Node later = one.index() > other.index() ? one : other;
            other = one.index() > other.index() ? other : one;
            names.add(Objects.requireNonNull(later.feed()).name());
            one = later.parent();
        }
        problems.add(
                "loop",
                String.join(", ", names) + (one.index() == other.index() ? "" : " and more"),
                "a radial network has no loop; switch one of these out");
    }

    /** A bus that only a switched-out part separates from a source is dead, not an island. */
    private void findIslands() {
        if (declared.buses.stream().allMatch(bus -> nodesByName.containsKey(bus.name()))) {
            return;
        }
        var seen = new HashSet<String>();
        declared.sources.forEach(source -> connectedTo(source.bus(), seen));
        for (Part.Bus bus : declared.buses) {
            List<String> island = connectedTo(bus.name(), seen);
            if (!island.isEmpty()) {
                problems.add("island", listed(island), "no line or transformer connects these buses to the source");
            }
        }
    }

    private List<String> connectedTo(String start, Set<String> seen) {
        var found = new ArrayList<String>();
        if (seen.add(start)) {
            found.add(start);
        }
        for (int i = 0; i < found.size(); i++) {
            String bus = found.get(i);
            for (Part.Element element : elementsAt.getOrDefault(bus, List.of())) {
                if (element instanceof Part.Branch branch && seen.add(farEnd(branch, bus))) {
                    found.add(farEnd(branch, bus));
                }
            }
        }
        return found;
    }

    private void placeDevices() {
        for (Part.Device device : declared.devices) {
            Node node = nodesByName.get(device.element());
            if (node == null || !isIn(device.name())) {
                continue;
            }
            Part.Device earlier = device.onLvSide() ? node.tail : node.head;
            if (earlier != null) {
                problems.addFor(
                        device.label(), "element", device.element(), "already has " + earlier.label() + " at that end");
            } else if (device.onLvSide()) {
                node.tail = device;
            } else {
                node.head = device;
            }
            nodesByName.put(device.name(), node);
        }
    }

    private void number() {
        for (int i = nodes.size() - 1; i > 0; i--) {
            nodes.get(i).parent().size += nodes.get(i).size;
        }
        for (Node node : nodes) {
            int next = node.entry + 1;
            for (Node child : node.children) {
                child.entry = next;
                next += child.size;
            }
        }
    }

    private Node add(String name, Voltage voltage, @Nullable Node parent, Part.@Nullable Element feed) {
        var node = new Node(nodes.size(), name, voltage, parent, feed);
        nodes.add(node);
        return node;
    }

    private boolean isIn(String name) {
        return !switchedOut.contains(name);
    }

    private Voltage voltageOf(String bus) {
        return ((Part.Bus) Objects.requireNonNull(declared.byName.get(bus))).voltage();
    }

    private static String farEnd(Part.Branch branch, String nearEnd) {
        return branch.bus().equals(nearEnd) ? branch.otherBus() : branch.bus();
    }

    private static String listed(List<String> names) {
        int more = names.size() - NAMES_LISTED;
        return more <= 0
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMES_LISTED)) + " and " + more + " more";
    }
}
