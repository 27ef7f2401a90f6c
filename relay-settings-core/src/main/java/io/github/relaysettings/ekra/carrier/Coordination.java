package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.OWN_BLOCKING_MARGIN;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.Comparator;
import java.util.function.Function;

/** The rule of every starting pair: no end may prepare a trip before every transmitter has started. */
final class Coordination {
    private Coordination() {}

    /** The coarsest blocking level among the other ends, which is the one that governs. */
    static Variable remote(LineSheets line, EndSheet end, Function<EndSheet, Variable> blocking) {
        return line.others(end).stream()
                .sorted(Comparator.comparing(other -> other.name))
                .map(other -> other.marked(blocking.apply(other)))
                .max(Comparator.comparingDouble(Variable::value))
                .orElseThrow();
    }

    /** Keeps a tripping level above a blocking one by the least margin that the standard allows. */
    static void above(EndSheet end, SettingDraft<?> tripping, String reason, Formula blocking) {
        end.cite("6.2.2", "8.1.2");
        tripping.atLeast(reason, end.k(OWN_BLOCKING_MARGIN).times(blocking));
    }
}
