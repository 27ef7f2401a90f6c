package io.github.relaysettings.quantity;

/** A resistance or reactance per length of line (удельное сопротивление). Made by {@link Units#ohmsPerKilometer}. */
public final class ImpedancePerLength extends Quantity<ImpedancePerLength> {
    ImpedancePerLength(double base) {
        super(base);
    }

    /** The value in Ω/km. */
    public double inOhmsPerKilometer() {
        return in(Unit.OHM_PER_KILOMETER);
    }

    @Override
    public Unit<ImpedancePerLength> unit() {
        return Unit.OHM_PER_KILOMETER;
    }
}
