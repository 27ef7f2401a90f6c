package io.github.relaysettings.quantity;

/** A length (длина). Made by {@link Units#kilometers} and its kin. */
public final class Length extends Quantity<Length> {
    Length(double base) {
        super(base);
    }

    /** The value in km. */
    public double inKilometers() {
        return in(Unit.KILOMETER);
    }

    /** The value in m. */
    public double inMeters() {
        return in(Unit.METER);
    }

    @Override
    public Unit<Length> unit() {
        return Unit.KILOMETER;
    }
}
