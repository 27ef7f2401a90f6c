package io.github.relaysettings.network.common;

import io.github.relaysettings.quantity.Voltage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An energised bus, or the terminals of a motor or load, with the element that feeds it. Its tree never changes once built. */
public final class Node {
    private final int index;
    private final String name;
    private final Voltage voltage;
    private final @Nullable Node parent;
    private final Part.@Nullable Element feed;

    Part.@Nullable Device head;
    Part.@Nullable Device tail;
    List<Node> children = List.of();

    int entry;

    /** How many places of the depth-first walk its subtree takes. */
    int size = 1;

    Node(int index, String name, Voltage voltage, @Nullable Node parent, Part.@Nullable Element feed) {
        this.index = index;
        this.name = name;
        this.voltage = voltage;
        this.parent = parent;
        this.feed = feed;
    }

    /** The place in {@link Topology#nodes()}. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public Voltage voltage() {
        return voltage;
    }

    public boolean isRoot() {
        return parent == null;
    }

    public boolean isBus() {
        return feed == null || feed instanceof Part.Branch;
    }

    public Node parent() {
        return Objects.requireNonNull(parent, "the source's bus has no parent");
    }

    /** The element between the parent and this node; null at the source's bus. */
    public Part.@Nullable Element feed() {
        return feed;
    }

    /** The device at the supply end of the feed. */
    public Part.@Nullable Device head() {
        return head;
    }

    /** The device on the LV side of the feed, if that is a transformer. */
    public Part.@Nullable Device tail() {
        return tail;
    }

    /** The place in a depth-first walk, which keeps each feeder's nodes together. */
    public int entry() {
        return entry;
    }

    /** The first place of that walk after its subtree. */
    public int exit() {
        return entry + size;
    }

    /** Whether the other node is this one or is fed through it. */
    public boolean feeds(Node other) {
        return other.entry >= entry && other.entry < exit();
    }
}
