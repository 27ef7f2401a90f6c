package io.github.relaysettings.quantity;

/** A reactive power (реактивная мощность). Made by {@link Units#vars} and its kin. */
public final class ReactivePower extends Quantity<ReactivePower> {
    ReactivePower(double base) {
        super(base);
    }

    /** The value in var. */
    public double inVars() {
        return in(Unit.VAR);
    }

    /** The value in kvar. */
    public double inKilovars() {
        return in(Unit.KILOVAR);
    }

    /** The value in Mvar. */
    public double inMegavars() {
        return in(Unit.MEGAVAR);
    }

    @Override
    public Unit<ReactivePower> unit() {
        return Math.abs(base) < 1e6 ? Unit.KILOVAR : Unit.MEGAVAR;
    }
}
