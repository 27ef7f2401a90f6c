package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.grading.common.MarginSearch;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A device to be graded against (нижестоящая защита), with the currents that it carries. It is immutable: each method
 * returns a changed copy. The device and every current are <b>referred to the voltage of the upstream device</b>; see
 * {@link Characteristic#referred}.
 *
 * <p>The calculators of {@link Grading} take this. The МИР ones take a {@code Downstream}, which is in amperes on its own bus and
 * carries the feeder's load as well.
 */
public final class DownstreamDevice {
    private static final String KIND = "Downstream device";

    /** A two-phase fault over a three-phase one at the same place. */
    private static final double TWO_PHASE = Math.sqrt(3) / 2;

    final Characteristic device;
    final Current maxFault;
    final @Nullable Current minFault;
    final @Nullable Current otherLoad;
    final boolean behindDeltaStar;

    private DownstreamDevice(
            Characteristic device,
            Current maxFault,
            @Nullable Current minFault,
            @Nullable Current otherLoad,
            boolean behindDeltaStar) {
        this.device = device;
        this.maxFault = maxFault;
        this.minFault = minFault;
        this.otherLoad = otherLoad;
        this.behindDeltaStar = behindDeltaStar;
    }

    /** The device and the largest current through it: a three-phase fault just behind it. */
    public static DownstreamDevice of(Characteristic device, Current maxFault) {
        var problems = new Problems(KIND, null);
        problems.required("device", device);
        problems.required("maxFault", maxFault);
        problems.throwIfAny();
        return new DownstreamDevice(device, maxFault, null, null, false);
    }

    /** Leaves smaller currents out. Without it every current is judged, overloads and arcing faults included. */
    public DownstreamDevice minFault(Current current) {
        return new DownstreamDevice(
                device, maxFault, Problems.given(KIND, "minFault", current), otherLoad, behindDeltaStar);
    }

    /** The load that flows through the upstream device but not through this one. It makes the upstream one faster. */
    public DownstreamDevice otherLoad(Current current) {
        return new DownstreamDevice(
                device, maxFault, minFault, Problems.given(KIND, "otherLoad", current), behindDeltaStar);
    }

    /**
     * A Δ/Y or Y/Δ transformer lies between the two. In a two-phase fault one upstream phase then carries 2/√3 of what
     * this device does, and that fault is graded in place of the three-phase one, being the worse.
     */
    public DownstreamDevice behindDeltaStar() {
        return new DownstreamDevice(device, maxFault, minFault, otherLoad, true);
    }

    void check(Problems problems) {
        Stages.check(problems, "downstream", device);
        Stages.checkCurrent(problems, "downstream.maxFault", maxFault);
        problems.notNegative("downstream.minFault", minFault);
        problems.notAbove("downstream.minFault", minFault, "maxFault", maxFault);
        problems.between("downstream.otherLoad", otherLoad, amperes(0), kiloamperes(50));
    }

    /** The largest current through this device in the fault that is graded. */
    Current gradedFault() {
        return behindDeltaStar ? maxFault.times(TWO_PHASE) : maxFault;
    }

    MarginSearch search() {
        Current to = gradedFault();
        Current from = minFault == null ? amperes(0) : Collections.min(List.of(minFault, to));
        return MarginSearch.against(device, from, to)
                .withLoad(otherLoad == null ? amperes(0) : otherLoad)
                .withUpstreamShare(behindDeltaStar ? 1 / TWO_PHASE : 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DownstreamDevice that
                && device.equals(that.device)
                && maxFault.equals(that.maxFault)
                && Objects.equals(minFault, that.minFault)
                && Objects.equals(otherLoad, that.otherLoad)
                && behindDeltaStar == that.behindDeltaStar;
    }

    @Override
    public int hashCode() {
        return Objects.hash(device, maxFault, minFault, otherLoad, behindDeltaStar);
    }

    @Override
    public String toString() {
        return device + " up to " + maxFault;
    }
}
