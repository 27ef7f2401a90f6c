package io.github.relaysettings.quantity;

/** An angle (угол). Made by {@link Units#degrees}. */
public final class Angle extends Quantity<Angle> {
    Angle(double base) {
        super(base);
    }

    /** The value in degrees. */
    public double inDegrees() {
        return in(Unit.DEGREE);
    }

    @Override
    public Unit<Angle> unit() {
        return Unit.DEGREE;
    }
}
