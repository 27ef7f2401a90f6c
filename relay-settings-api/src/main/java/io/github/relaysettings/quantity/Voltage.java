package io.github.relaysettings.quantity;

/** An r.m.s. voltage (напряжение), line to line unless its user says otherwise. Made by {@link Units#volts} and its kin. */
public final class Voltage extends Quantity<Voltage> {
    Voltage(double base) {
        super(base);
    }

    /** The value in V. */
    public double inVolts() {
        return in(Unit.VOLT);
    }

    /** The value in kV. */
    public double inKilovolts() {
        return in(Unit.KILOVOLT);
    }

    @Override
    public Unit<Voltage> unit() {
        return Math.abs(base) < 1e3 ? Unit.VOLT : Unit.KILOVOLT;
    }
}
