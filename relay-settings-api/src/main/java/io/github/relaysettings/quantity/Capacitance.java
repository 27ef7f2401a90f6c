package io.github.relaysettings.quantity;

/** A capacitance (ёмкость). Made by {@link Units#farads} and its kin. */
public final class Capacitance extends Quantity<Capacitance> {
    Capacitance(double base) {
        super(base);
    }

    /** The value in F. */
    public double inFarads() {
        return in(Unit.FARAD);
    }

    /** The value in µF. */
    public double inMicrofarads() {
        return in(Unit.MICROFARAD);
    }

    @Override
    public Unit<Capacitance> unit() {
        return Unit.MICROFARAD;
    }
}
