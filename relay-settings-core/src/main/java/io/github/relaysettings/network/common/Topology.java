package io.github.relaysettings.network.common;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.internal.Problems;
import java.util.List;
import java.util.Map;

/**
 * The energised part of a network as a tree. The order of its nodes follows from names alone, never from the order of
 * declaration, so every sum over it comes out the same to the last bit.
 *
 * @param source the source in service
 * @param nodes every parent before its children, the source's bus first
 * @param buses the nodes that are buses, in the same order
 * @param transformers those in service, in the same order
 * @param depthFirst the nodes by their {@link Node#entry()}
 * @param parts every named part, in service or not
 * @param nodesByName each energised bus's node, and for an element or device in service the node that it feeds
 */
public record Topology(
        Source source,
        List<Node> nodes,
        List<Node> buses,
        List<Part.TransformerPart> transformers,
        List<Node> depthFirst,
        Map<String, Part> parts,
        Map<String, Node> nodesByName) {
    Topology(Source source, List<Node> nodes, Map<String, Part> parts, Map<String, Node> nodesByName) {
        this(
                source,
                nodes,
                nodes.stream().filter(Node::isBus).toList(),
                nodes.stream()
                        .map(Node::feed)
                        .filter(Part.TransformerPart.class::isInstance)
                        .map(Part.TransformerPart.class::cast)
                        .toList(),
                byEntry(nodes),
                parts,
                nodesByName);
    }

    public static Topology of(HasTopology network) {
        return network.topology;
    }

    /** The node of an energised bus, or a refusal that says why there is none. */
    public Node bus(String name) {
        Node node = nodesByName.get(name);
        if (node == null || !node.isBus() || !node.name().equals(name)) {
            throw refusal("bus", name, parts.get(name) instanceof Part.Bus, "a bus");
        }
        return node;
    }

    /** The node fed through an element or a device in service, or a refusal that says why there is none. */
    public Node fedThrough(String name) {
        Part part = parts.get(name);
        boolean known = part instanceof Part.Element || part instanceof Part.Device;
        Node node = nodesByName.get(name);
        if (node == null || !known) {
            throw refusal("device", name, known, "a device or an element");
        }
        return node;
    }

    private static InvalidInputException refusal(String field, String name, boolean known, String kind) {
        String rule = known
                ? "is switched out, or cut off from the source by what is"
                : "is not " + kind + " of this network";
        return Problems.single("Network", field, name, rule);
    }

    private static List<Node> byEntry(List<Node> nodes) {
        var ordered = new Node[nodes.size()];
        nodes.forEach(node -> ordered[node.entry()] = node);
        return List.of(ordered);
    }
}
