package io.github.relaysettings.quantity;

/** A share of some base value (относительная величина): 12 % and 0.12 p.u. are the same ratio. Made by {@link Units#perUnit} and its kin. */
public final class Ratio extends Quantity<Ratio> {
    Ratio(double base) {
        super(base);
    }

    /** The value in p.u.. */
    public double inPerUnit() {
        return in(Unit.PER_UNIT);
    }

    /** The value in %. */
    public double inPercent() {
        return in(Unit.PERCENT);
    }

    @Override
    public Unit<Ratio> unit() {
        return Unit.PER_UNIT;
    }
}
