package io.github.relaysettings.quantity;

/** A frequency (частота). Made by {@link Units#hertz}. */
public final class Frequency extends Quantity<Frequency> {
    Frequency(double base) {
        super(base);
    }

    /** The value in Hz. */
    public double inHertz() {
        return in(Unit.HERTZ);
    }

    @Override
    public Unit<Frequency> unit() {
        return Unit.HERTZ;
    }
}
