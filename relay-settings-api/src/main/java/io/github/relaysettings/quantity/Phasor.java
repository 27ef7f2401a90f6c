package io.github.relaysettings.quantity;

import io.github.relaysettings.internal.Problems;

/**
 * An alternating current as a magnitude and a phase angle (вектор тока).
 *
 * @param magnitude the r.m.s. value, not negative
 * @param angle the phase, against any reference that the phasors to be compared share
 */
public record Phasor(Current magnitude, Angle angle) {
    /** Refuses a missing part or a negative magnitude. */
    public Phasor {
        var problems = new Problems("Phasor", null);
        problems.required("magnitude", magnitude);
        problems.notNegative("magnitude", magnitude);
        problems.required("angle", angle);
        problems.throwIfAny();
    }

    /** The phasor of this magnitude and phase. */
    public static Phasor of(Current magnitude, Angle angle) {
        return new Phasor(magnitude, angle);
    }

    /** The vector sum. */
    public Phasor plus(Phasor other) {
        return add(other, 1);
    }

    /** The vector difference. */
    public Phasor minus(Phasor other) {
        return add(other, -1);
    }

    private Phasor add(Phasor other, int sign) {
        double turn = Math.toRadians(other.angle.inDegrees() - angle.inDegrees());
        double along = magnitude.inAmperes() + sign * other.magnitude.inAmperes() * Math.cos(turn);
        double across = sign * other.magnitude.inAmperes() * Math.sin(turn);
        return new Phasor(
                Units.amperes(Math.hypot(along, across)),
                Units.degrees(angle.inDegrees() + Math.toDegrees(Math.atan2(across, along))));
    }

    @Override
    public String toString() {
        return magnitude + " ∠ " + angle;
    }
}
