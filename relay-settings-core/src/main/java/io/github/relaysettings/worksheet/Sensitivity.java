package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.formula.Formula;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The least fault current that sensitivity is proved with. */
public final class Sensitivity {
    private Sensitivity() {}

    /**
     * The least two-phase current under the given key's symbol: as given, or else √3/2 of the least three-phase one,
     * whose symbol is the same key followed by {@code .3}.
     */
    public static Optional<Formula> leastCurrent(Worksheet sheet, String key, @Nullable FaultCurrents fault) {
        if (fault == null) {
            return Optional.empty();
        }
        if (fault.minTwoPhase().isPresent()) {
            return Optional.of(sheet.input(key, fault.minTwoPhase().get()));
        }
        return fault.minThreePhase()
                .map(current -> sheet.let(key, AMPERE, SQRT3.over(TWO).times(sheet.input(key + ".3", current))));
    }
}
