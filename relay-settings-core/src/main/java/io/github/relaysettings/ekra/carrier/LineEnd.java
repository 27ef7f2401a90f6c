package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Length;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One fed end of a line, with its half-set of the protection (полукомплект). It is immutable. All values are
 * <b>primary</b>, as this end's relay measures them. The calculator checks them together with the rest of the line.
 */
public final class LineEnd {
    static final String TERMINAL = "terminalFault";
    static final String FAR_END = "farEndFault";
    private static final String OWNER = "Line end";

    /** A fault with the input method that took it and, at a tap, the tap's name. */
    record Placed(String place, @Nullable String tap, SequenceFault fault) {}

    /** The currents of one external fault: through this end, and the largest through any other. */
    record Split(Current own, Current others) {}

    record Measured(Impedance r, Impedance x) {}

    record Behind(Impedance impedance, double distributionFactor) {}

    record Transfer(Voltage voltage, Current current) {}

    private final String name;
    final @Nullable CT ct;
    final @Nullable VT vt;
    final boolean brokenDelta;
    final List<Placed> faults;
    final List<Measured> arcFaults;
    final @Nullable Current maxFarEndFault;
    final @Nullable Current remoteInfeed;
    final Map<String, Length> distances;
    final @Nullable Split phaseSplit;
    final @Nullable Split i2Split;
    final boolean neverLargestCurrent;
    final @Nullable Current maxSwing;
    final @Nullable Behind source;
    final @Nullable Transfer transfer;
    final Map<CabinetSwitch, Boolean> options;
    final Overrides overrides;

    private LineEnd(Builder from) {
        name = Problems.given(OWNER, "name", from.name);
        ct = from.ct;
        vt = from.vt;
        brokenDelta = from.brokenDelta;
        faults = List.copyOf(from.faults);
        arcFaults = List.copyOf(from.arcFaults);
        maxFarEndFault = from.maxFarEndFault;
        remoteInfeed = from.remoteInfeed;
        distances = new TreeMap<>(from.distances);
        phaseSplit = from.phaseSplit;
        i2Split = from.i2Split;
        neverLargestCurrent = from.neverLargestCurrent;
        maxSwing = from.maxSwing;
        source = from.source;
        transfer = from.transfer;
        options = new TreeMap<>(from.options);
        overrides = from.overrides;
    }

    /** Starts a description. It needs a name, a CT and a VT. */
    public static Builder builder() {
        return new Builder();
    }

    /** The name that results, taps and other ends call it by. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return OWNER + " " + name;
    }

    /** Collects an end's values. It can be changed and built again. */
    public static final class Builder {
        private final List<Placed> faults = new ArrayList<>();
        private final List<Measured> arcFaults = new ArrayList<>();
        private final Map<String, Length> distances = new TreeMap<>();
        private final Map<CabinetSwitch, Boolean> options = new TreeMap<>();
        private @Nullable String name;
        private @Nullable CT ct;
        private @Nullable VT vt;
        private boolean brokenDelta;
        private @Nullable Current maxFarEndFault;
        private @Nullable Current remoteInfeed;
        private @Nullable Split phaseSplit;
        private @Nullable Split i2Split;
        private boolean neverLargestCurrent;
        private @Nullable Current maxSwing;
        private @Nullable Behind source;
        private @Nullable Transfer transfer;
        private Overrides overrides = Overrides.none();

        private Builder() {}

        /** The substation's name. Required. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** The CT, of 1 A or 5 A. Required. */
        public Builder ct(CT ct) {
            this.ct = ct;
            return this;
        }

        /** The VT. Required. */
        public Builder vt(VT vt) {
            this.vt = vt;
            return this;
        }

        /**
         * M0 takes 3U0 from a broken-delta winding that gives the VT's secondary rating per phase, so its secondary
         * value is √3 times that of the sum of the star's phases.
         */
        public Builder brokenDelta() {
            brokenDelta = true;
            return this;
        }

        /** Adds a fault on the line just in front of this end. The standard asks for these on ШЭ 2710 581. */
        public Builder terminalFault(SequenceFault fault) {
            return fault(TERMINAL, null, fault);
        }

        /** Adds a fault on the line at another end. No sensitivity is proved without one. */
        public Builder farEndFault(SequenceFault fault) {
            return fault(FAR_END, null, fault);
        }

        /** Adds a fault on the HV bus of the named tap. A three-phase one with U1 and I1 proves the zone's reach. */
        public Builder tapFault(String tap, SequenceFault fault) {
            return fault("tapFault", Problems.given(OWNER, "tapFault", tap), fault);
        }

        /**
         * The largest current through this end in a three-phase fault at the farthest end, with no third end
         * feeding on the way. It gives the source's reactance, so a tapped line requires it.
         */
        public Builder maxFarEndFault(Current throughThisEnd) {
            maxFarEndFault = throughThisEnd;
            remoteInfeed = null;
            return this;
        }

        /** The same, with what the other ends feed into that fault, which magnifies the resistance of an arc. */
        public Builder maxFarEndFault(Current throughThisEnd, Current fromOtherEnds) {
            maxFarEndFault = Problems.given(OWNER, "maxFarEndFault", throughThisEnd);
            remoteInfeed = fromOtherEnds;
            return this;
        }

        /** Adds what this end measures in a fault through an arc at another end or at a tap (Rчувст, Xчувст). */
        public Builder arcFault(Impedance r, Impedance x) {
            arcFaults.add(new Measured(Problems.given(OWNER, "arcFault", r), Problems.given(OWNER, "arcFault", x)));
            return this;
        }

        /** With three or more ends, the route to the named one. The distance zones need each pair once, from either side. */
        public Builder distanceTo(String end, Length distance) {
            distances.put(Problems.given(OWNER, "distanceTo", end), Problems.given(OWNER, "distanceTo", distance));
            return this;
        }

        /**
         * With three or more ends, the phase currents of the external fault in which this end carries the most and the
         * others share it most evenly. They give the branch factor of Iл and DI1; without them it is the number of other ends.
         */
        public Builder phaseCurrentSplit(Current throughThisEnd, Current largestOfTheOthers) {
            phaseSplit = split("phaseCurrentSplit", throughThisEnd, largestOfTheOthers);
            return this;
        }

        /** As {@link #phaseCurrentSplit}, for the negative-sequence currents and the branch factor of I2 and DI2. */
        public Builder i2Split(Current throughThisEnd, Current largestOfTheOthers) {
            i2Split = split("i2Split", throughThisEnd, largestOfTheOthers);
            return this;
        }

        /** With three or more ends: no external fault puts the largest current through this one, so its branch factor is 1. */
        public Builder neverLargestCurrent() {
            neverLargestCurrent = true;
            return this;
        }

        /** The largest swing current through this end (Iкач макс), for the restraint of ШЭ 2607 031. */
        public Builder maxSwing(Current throughThisEnd) {
            maxSwing = throughThisEnd;
            return this;
        }

        /**
         * The source behind this end (Z1с), for the restrained trip of ШЭ 2607 031.
         *
         * @param distributionFactor the largest share of the source's I2 that flows through this end in a far-end fault
         */
        public Builder sourceImpedance(Impedance z1, double distributionFactor) {
            source = new Behind(Problems.given(OWNER, "sourceImpedance", z1), distributionFactor);
            transfer = null;
            return this;
        }

        /**
         * In place of {@link #sourceImpedance} in a meshed network: the impedance of source and line together, as the
         * phase voltage of a far-end fault over the largest current that it drives through this end.
         */
        public Builder transferImpedance(Voltage phase, Current throughThisEnd) {
            transfer = new Transfer(
                    Problems.given(OWNER, "transferImpedance", phase),
                    Problems.given(OWNER, "transferImpedance", throughThisEnd));
            source = null;
            return this;
        }

        /** Sets a switch at this end, whatever the calculator has for the line. */
        public Builder option(CabinetSwitch option, boolean on) {
            options.put(Problems.given(OWNER, "option", option), on);
            return this;
        }

        /** Puts in the engineer's own value at this end. The other ends are coordinated with it. */
        public <Q extends Quantity<Q>> Builder accept(SettingKey<Q> key, Q value) {
            return with(Overrides.none().accept(key, value));
        }

        /** Overrides a coefficient that has a unit at this end. */
        public <Q extends Quantity<Q>> Builder coefficient(Coefficient<Q> key, Q value) {
            return with(Overrides.none().coefficient(key, value));
        }

        /** Overrides a coefficient that is a plain number at this end. */
        public Builder coefficient(Coefficient<Ratio> key, double value) {
            return with(Overrides.none().coefficient(key, value));
        }

        /** Adds a prepared set of accepted values and coefficients at this end. */
        public Builder with(Overrides more) {
            overrides = overrides.and(more);
            return this;
        }

        /** The end as described so far. */
        public LineEnd build() {
            return new LineEnd(this);
        }

        private Builder fault(String place, @Nullable String tap, SequenceFault fault) {
            faults.add(new Placed(place, tap, Problems.given(OWNER, place, fault)));
            return this;
        }

        private static Split split(String field, Current own, Current others) {
            return new Split(Problems.given(OWNER, field, own), Problems.given(OWNER, field, others));
        }
    }
}
