package io.github.relaysettings.quantity;

/** A temperature (температура). Made by {@link Units#celsius}. */
public final class Temperature extends Quantity<Temperature> {
    Temperature(double base) {
        super(base);
    }

    /** The value in °C. */
    public double inCelsius() {
        return in(Unit.CELSIUS);
    }

    @Override
    public Unit<Temperature> unit() {
        return Unit.CELSIUS;
    }
}
