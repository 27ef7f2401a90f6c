package io.github.relaysettings.quantity;

/** An r.m.s. current (ток). Made by {@link Units#amperes} and its kin. */
public final class Current extends Quantity<Current> {
    Current(double base) {
        super(base);
    }

    /** The value in A. */
    public double inAmperes() {
        return in(Unit.AMPERE);
    }

    /** The value in kA. */
    public double inKiloamperes() {
        return in(Unit.KILOAMPERE);
    }

    /** The value in mA. */
    public double inMilliamperes() {
        return in(Unit.MILLIAMPERE);
    }

    @Override
    public Unit<Current> unit() {
        return Unit.AMPERE;
    }
}
