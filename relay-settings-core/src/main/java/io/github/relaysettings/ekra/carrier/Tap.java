package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Units.kilometers;

import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A tapped substation with no source of its own (ответвление без питания). It is immutable. */
public final class Tap {
    private static final String OWNER = "Tap";

    record Bank(Transformer transformer, boolean auto) {}

    private final String name;
    final Map<String, Length> distances;
    final Length spur;
    final List<Bank> banks;
    final @Nullable Current maxLoad;
    final boolean partialSet;
    final boolean separateSet;

    private Tap(Builder from) {
        name = Problems.given(OWNER, "name", from.name);
        distances = new TreeMap<>(from.distances);
        spur = from.spur;
        banks = List.copyOf(from.banks);
        maxLoad = from.maxLoad;
        partialSet = from.partialSet;
        separateSet = from.separateSet;
    }

    /** Starts a description. It needs a name, a distance, a transformer and the load. */
    public static Builder builder() {
        return new Builder();
    }

    /** The name that results and faults call it by. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return OWNER + " " + name;
    }

    /** Collects a tap's values. It can be changed and built again. */
    public static final class Builder {
        private final Map<String, Length> distances = new TreeMap<>();
        private final List<Bank> banks = new ArrayList<>();
        private @Nullable String name;
        private Length spur = kilometers(0);
        private @Nullable Current maxLoad;
        private boolean partialSet;
        private boolean separateSet;

        private Builder() {}

        /** The substation's name. Required. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** How far along the line the tee lies from the named end. One end is enough on a two-ended line; otherwise give all. */
        public Builder distanceFrom(String end, Length distance) {
            distances.put(Problems.given(OWNER, "distanceFrom", end), Problems.given(OWNER, "distanceFrom", distance));
            return this;
        }

        /** The length from the tee to the substation, of the line's own conductor; none by default. */
        public Builder spur(Length length) {
            spur = Problems.given(OWNER, "spur", length);
            return this;
        }

        /** Adds a transformer, which must have its uk. Several are taken to run in parallel. */
        public Builder transformer(Transformer transformer) {
            banks.add(new Bank(Problems.given(OWNER, "transformer", transformer), false));
            return this;
        }

        /** Adds an autotransformer, described by its least uk from the HV winding. */
        public Builder autotransformer(Transformer autotransformer) {
            banks.add(new Bank(Problems.given(OWNER, "autotransformer", autotransformer), true));
            return this;
        }

        /** The substation's largest load current, <b>on the line's side</b>. Required. */
        public Builder maxLoad(Current atHv) {
            maxLoad = atHv;
            return this;
        }

        /** A partial set (неполный комплект) here blocks for faults behind the transformers, so zones may reach past them. */
        public Builder partialSet() {
            partialSet = true;
            return this;
        }

        /** A separate set (отдельный комплект) here does that and blocks on inrush too, so this tap limits no zone. */
        public Builder separateSet() {
            separateSet = true;
            return this;
        }

        /** The tap as described so far. */
        public Tap build() {
            return new Tap(this);
        }
    }
}
