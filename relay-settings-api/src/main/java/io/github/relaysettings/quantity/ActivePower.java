package io.github.relaysettings.quantity;

/** An active power (активная мощность). Made by {@link Units#watts} and its kin. */
public final class ActivePower extends Quantity<ActivePower> {
    ActivePower(double base) {
        super(base);
    }

    /** The value in W. */
    public double inWatts() {
        return in(Unit.WATT);
    }

    /** The value in kW. */
    public double inKilowatts() {
        return in(Unit.KILOWATT);
    }

    /** The value in MW. */
    public double inMegawatts() {
        return in(Unit.MEGAWATT);
    }

    @Override
    public Unit<ActivePower> unit() {
        return Math.abs(base) < 1e6 ? Unit.KILOWATT : Unit.MEGAWATT;
    }
}
