package io.github.relaysettings.network.common;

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
 * @param parts every named part, in service or not
 * @param nodesByName each energised bus's node, and for an element or device in service the node that it feeds
 */
public record Topology(
        Source source,
        List<Node> nodes,
        List<Node> buses,
        List<Part.TransformerPart> transformers,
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
                parts,
                nodesByName);
    }

    public static Topology of(HasTopology network) {
        return network.topology;
    }

    /** The node of an energised bus, or a refusal that says why there is none. */
    public Node bus(String name) {
        // A study asks for every bus several times, so a hit skips the second map.
        Node node = nodesByName.get(name);
        return node != null && node.isBus() && node.name().equals(name)
                ? node
                : find("bus", name, parts.get(name) instanceof Part.Bus, "a bus");
    }

    /** The node fed through an element or a device in service, or a refusal that says why there is none. */
    public Node fedThrough(String name) {
        Part part = parts.get(name);
        return find(
                "device", name, part instanceof Part.Element || part instanceof Part.Device, "a device or an element");
    }

    private Node find(String field, String name, boolean known, String kind) {
        if (!known) {
            throw Problems.single("Network", field, name, "is not " + kind + " of this network");
        }
        Node node = nodesByName.get(name);
        if (node == null) {
            throw Problems.single("Network", field, name, "is switched out, or cut off from the source by what is");
        }
        return node;
    }
}
