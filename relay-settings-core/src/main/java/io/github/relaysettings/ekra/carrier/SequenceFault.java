package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Voltage;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What one end measures in one fault of your fault study: <b>primary</b> magnitudes at that end's relay. It is immutable:
 * each method returns a copy, as in {@code SequenceFault.singlePhase().i2(amperes(750)).u2(kilovolts(18))}.
 *
 * <p>Give as many faults and network states as you have; each rule takes the worst of those that have its values. The
 * standard asks for currents with this end's source at its weakest, and voltages with every source at its strongest.
 */
public final class SequenceFault {
    enum Kind {
        SINGLE_PHASE("single-phase", "singlePhase", "(1)"),
        TWO_PHASE("two-phase", "twoPhase", "(2)"),
        TWO_PHASE_TO_EARTH("two-phase-to-earth", "twoPhaseToEarth", "(1,1)"),
        THREE_PHASE("three-phase", "threePhase", "(3)");

        final String key;
        final String method;
        final String mark;

        Kind(String key, String method, String mark) {
            this.key = key;
            this.method = method;
            this.mark = mark;
        }

        boolean has(Part part) {
            return switch (part) {
                case I1 -> true;
                case U1 -> this == THREE_PHASE;
                case I2, U2 -> this != THREE_PHASE;
                case I0, U0 -> this == SINGLE_PHASE || this == TWO_PHASE_TO_EARTH;
            };
        }
    }

    enum Part {
        I1("i1"),
        I2("i2"),
        I0("tripleI0"),
        U1("u1"),
        U2("u2"),
        U0("tripleU0");

        final String method;

        Part(String method) {
            this.method = method;
        }
    }

    final Kind kind;
    final Map<Part, Quantity<?>> values;

    private SequenceFault(Kind kind, Map<Part, Quantity<?>> values) {
        this.kind = kind;
        this.values = values;
    }

    /** One phase to earth, К(1). */
    public static SequenceFault singlePhase() {
        return new SequenceFault(Kind.SINGLE_PHASE, Map.of());
    }

    /** Two phases clear of earth, К(2). It takes part in the sensitivity of I2 and U2 only. */
    public static SequenceFault twoPhase() {
        return new SequenceFault(Kind.TWO_PHASE, Map.of());
    }

    /** Two phases to earth, К(1,1). */
    public static SequenceFault twoPhaseToEarth() {
        return new SequenceFault(Kind.TWO_PHASE_TO_EARTH, Map.of());
    }

    /** Three phases, К(3). */
    public static SequenceFault threePhase() {
        return new SequenceFault(Kind.THREE_PHASE, Map.of());
    }

    /** The positive-sequence current through this end. */
    public SequenceFault i1(Current primary) {
        return with(Part.I1, primary);
    }

    /** The negative-sequence current through this end. */
    public SequenceFault i2(Current primary) {
        return with(Part.I2, primary);
    }

    /** The residual current 3I0 through this end. */
    public SequenceFault tripleI0(Current primary) {
        return with(Part.I0, primary);
    }

    /** The phase voltage that remains at this end in a three-phase fault (Uост). */
    public SequenceFault u1(Voltage phase) {
        return with(Part.U1, phase);
    }

    /** The negative-sequence phase voltage at this end. */
    public SequenceFault u2(Voltage phase) {
        return with(Part.U2, phase);
    }

    /** The residual voltage 3U0 at this end. */
    public SequenceFault tripleU0(Voltage primary) {
        return with(Part.U0, primary);
    }

    private SequenceFault with(Part part, Quantity<?> value) {
        var more = new EnumMap<Part, Quantity<?>>(Part.class);
        more.putAll(values);
        more.put(part, Problems.given("Fault", part.method, value));
        return new SequenceFault(kind, more);
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", kind.key + " fault: ", "");
        values.forEach((part, value) -> text.add(part.method + " " + value));
        return text.toString();
    }
}
