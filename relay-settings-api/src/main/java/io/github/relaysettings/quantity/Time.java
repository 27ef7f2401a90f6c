package io.github.relaysettings.quantity;

/** A delay or a duration (время). Made by {@link Units#seconds} and its kin. */
public final class Time extends Quantity<Time> {
    Time(double base) {
        super(base);
    }

    /** The value in s. */
    public double inSeconds() {
        return in(Unit.SECOND);
    }

    /** The value in ms. */
    public double inMilliseconds() {
        return in(Unit.MILLISECOND);
    }

    @Override
    public Unit<Time> unit() {
        return Unit.SECOND;
    }
}
