package io.github.relaysettings.quantity;

/** A shunt susceptance per length of line (удельная ёмкостная проводимость). Made by {@link Units#siemensPerKilometer} and its kin. */
public final class AdmittancePerLength extends Quantity<AdmittancePerLength> {
    AdmittancePerLength(double base) {
        super(base);
    }

    /** The value in S/km. */
    public double inSiemensPerKilometer() {
        return in(Unit.SIEMENS_PER_KILOMETER);
    }

    /** The value in µS/km. */
    public double inMicrosiemensPerKilometer() {
        return in(Unit.MICROSIEMENS_PER_KILOMETER);
    }

    @Override
    public Unit<AdmittancePerLength> unit() {
        return Unit.MICROSIEMENS_PER_KILOMETER;
    }
}
