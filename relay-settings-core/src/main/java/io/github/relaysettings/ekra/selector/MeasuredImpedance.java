package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one phase's selector measures in one case of a fault study (замер), in primary ohms. It is immutable.
 *
 * <p>The measurement depends on Kум, the share of zero-sequence compensation. It is always given for Kум = 1; each value
 * added with {@link #at} is one more that the search may choose for the lower characteristic.
 */
public final class MeasuredImpedance {
    /** Kум is kept in hundredths, its step, so that equal values are equal keys. */
    static final int FULL_COMPENSATION = 100;

    private static final String KIND = "Measurement";
    private static final Impedance LARGEST = ohms(1e6);

    private final String name;
    private final SortedMap<Integer, Point> planes;

    private MeasuredImpedance(String name, SortedMap<Integer, Point> planes) {
        this.name = name;
        this.planes = planes;
    }

    /** The measurement with full compensation, Kум = 1. Results call it by its name. R and X may be negative. */
    public static MeasuredImpedance of(String name, Impedance r, Impedance x) {
        var problems = new Problems(KIND, name);
        problems.requiredName();
        return new MeasuredImpedance(name, new TreeMap<>()).with(problems, FULL_COMPENSATION, r, x);
    }

    /** This measurement with its R and X at a reduced Kум, from 0 to 0.99 in steps of 0.01. */
    public MeasuredImpedance at(double compensation, Impedance r, Impedance x) {
        var problems = new Problems(KIND, name);
        int plane = plane(compensation);
        problems.check(plane >= 0, "compensation", compensation, "must be from 0 to 0.99 in steps of 0.01");
        problems.check(!planes.containsKey(plane), "compensation", compensation, "is already given");
        return with(problems, plane, r, x);
    }

    /** The name that results call it by. */
    public String name() {
        return name;
    }

    /** Kум in hundredths, or −1 if the relay cannot be set to it. */
    static int plane(double compensation) {
        double hundredths = compensation * FULL_COMPENSATION;
        boolean settable = compensation >= 0 && compensation <= 1 && Decimals.same(hundredths, Math.rint(hundredths));
        return settable ? (int) Math.rint(hundredths) : -1;
    }

    static Ratio compensation(int plane) {
        return perUnit(plane / (double) FULL_COMPENSATION);
    }

    SortedMap<Integer, Point> planes() {
        return Collections.unmodifiableSortedMap(planes);
    }

    private MeasuredImpedance with(Problems problems, int plane, Impedance r, Impedance x) {
        problems.required("r", r);
        problems.between("r", r, LARGEST.times(-1), LARGEST);
        problems.required("x", x);
        problems.between("x", x, LARGEST.times(-1), LARGEST);
        problems.throwIfAny();
        var more = new TreeMap<>(planes);
        more.put(plane, new Point(r.inOhms(), x.inOhms()));
        return new MeasuredImpedance(name, more);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeasuredImpedance that && name.equals(that.name) && planes.equals(that.planes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, planes);
    }

    /** The name, then R and X for each Kум. */
    @Override
    public String toString() {
        var text = new StringJoiner("; ", name + ": ", "");
        planes.forEach((plane, point) -> text.add("R = " + ohms(point.r()) + ", X = " + ohms(point.x()) + " at "
                + Amount.of(compensation(plane), NUMBER)));
        return text.toString();
    }
}
