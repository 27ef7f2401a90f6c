package io.github.relaysettings.quantity;

/** An apparent power (полная мощность). Made by {@link Units#voltAmperes} and its kin. */
public final class ApparentPower extends Quantity<ApparentPower> {
    ApparentPower(double base) {
        super(base);
    }

    /** The value in VA. */
    public double inVoltAmperes() {
        return in(Unit.VOLT_AMPERE);
    }

    /** The value in kVA. */
    public double inKilovoltAmperes() {
        return in(Unit.KILOVOLT_AMPERE);
    }

    /** The value in MVA. */
    public double inMegavoltAmperes() {
        return in(Unit.MEGAVOLT_AMPERE);
    }

    @Override
    public Unit<ApparentPower> unit() {
        return Math.abs(base) < 1e6 ? Unit.KILOVOLT_AMPERE : Unit.MEGAVOLT_AMPERE;
    }
}
