package io.github.relaysettings.quantity;

/** A susceptance or conductance (проводимость). Made by {@link Units#siemens} and its kin. */
public final class Admittance extends Quantity<Admittance> {
    Admittance(double base) {
        super(base);
    }

    /** The value in S. */
    public double inSiemens() {
        return in(Unit.SIEMENS);
    }

    /** The value in µS. */
    public double inMicrosiemens() {
        return in(Unit.MICROSIEMENS);
    }

    @Override
    public Unit<Admittance> unit() {
        return Unit.MICROSIEMENS;
    }
}
