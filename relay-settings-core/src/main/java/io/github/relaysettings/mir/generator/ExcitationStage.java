package io.github.relaysettings.mir.generator;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;

/**
 * One stage of the loss-of-excitation protection: a circle whose diameter runs from −X1 to −X2 on the X axis.
 *
 * @param x1 the near end of the diameter, in primary ohms
 * @param x2 the far end of the diameter, in primary ohms
 * @param delay the time from entering the circle to the trip
 */
public record ExcitationStage(Setting<Impedance> x1, Setting<Impedance> x2, Setting<Time> delay) {
    /**
     * Whether the circle, its edge included, holds this positive-sequence impedance. It is in primary ohms, looking from
     * the generator into the network, so a machine that draws reactive power has a negative reactance.
     */
    public boolean contains(Impedance resistance, Impedance reactance) {
        double r = Problems.given("ExcitationStage", "resistance", resistance).inBaseUnit();
        double x = Problems.given("ExcitationStage", "reactance", reactance).inBaseUnit();
        return Decimals.atMost(StrictMath.hypot(r, x - centre()), radius());
    }

    double centre() {
        return -(x1.value().inBaseUnit() + x2.value().inBaseUnit()) / 2;
    }

    double radius() {
        return Math.abs(x2.value().inBaseUnit() - x1.value().inBaseUnit()) / 2;
    }

    @Override
    public String toString() {
        return x1.amount() + " to " + x2.amount() + ", " + delay.amount();
    }
}
