package io.github.relaysettings.mir.common;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Coefficient;
import org.jspecify.annotations.Nullable;

/** Rules for the input that the phase overcurrent calculators share. */
public final class OvercurrentInputs {
    private OvercurrentInputs() {}

    /** Refuses a Kзап that is a share or a percentage. */
    public static void selfStartFactor(Problems problems, Overrides overrides, Coefficient<Ratio> key) {
        Amount factor = overrides.coefficients().get(key.id());
        if (factor != null && factor.inBaseUnit() >= 0) {
            problems.between("selfStartFactor", factor.inBaseUnit(), 1, 20);
        }
    }

    /** Refuses a fault further from the source that is larger than one at the relay. */
    public static void fallsWithDistance(
            Problems problems, String field, @Nullable FaultCurrents further, @Nullable FaultCurrents terminal) {
        if (further != null && terminal != null) {
            problems.notAbove(
                    field + ".maxThreePhase",
                    further.maxThreePhase().orElse(null),
                    "terminalFault.maxThreePhase",
                    terminal.maxThreePhase().orElse(null));
        }
    }
}
