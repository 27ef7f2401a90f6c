package io.github.relaysettings.quantity;

/** A resistance, a reactance or the magnitude of an impedance (сопротивление). Made by {@link Units#ohms}. */
public final class Impedance extends Quantity<Impedance> {
    Impedance(double base) {
        super(base);
    }

    /** The value in Ω. */
    public double inOhms() {
        return in(Unit.OHM);
    }

    @Override
    public Unit<Impedance> unit() {
        return Unit.OHM;
    }
}
