package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.IL_TRIPPING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.OWN_BLOCKING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.SettingKey;

/**
 * With three or more ends, one end carries the sum of the others' currents in an external fault, so it can prepare a trip
 * before their transmitters start. The standard gives the increments, and all of ШЭ 2710 581, no branch factor against
 * that. Their values stay as printed, and these checks, the library's own, only warn.
 */
final class ExternalSplit {
    private ExternalSplit() {}

    static void check(LineSheets line) {
        if (!line.data.isMultiEnded()) {
            return;
        }
        line.top.note("note.external-split");
        for (EndSheet end : line.ends) {
            end.sheet.cite(Carrier.text("cite.own", Sto.formula("6-4")));
            Variable phase = BranchFactor.ofPhaseSplit(line, end);
            Variable margin = end.k(OWN_BLOCKING_MARGIN);
            if (line.cabinet == Cabinet.EHV_PHASE_COMPARISON) {
                check(line, end, "il", IL_BLOCKING, IL_TRIPPING, phase.times(end.k(IL_TRIPPING_MARGIN)));
            }
            check(line, end, "di1", DI1_BLOCKING, DI1_TRIPPING, phase.times(margin));
            end.sheet.cite(Carrier.text("cite.own", Sto.formula("6-9")));
            check(
                    line,
                    end,
                    "di2",
                    DI2_BLOCKING,
                    DI2_TRIPPING,
                    BranchFactor.ofI2Split(line, end).times(margin));
        }
    }

    private static void check(
            LineSheets line,
            EndSheet end,
            String element,
            SettingKey<?> blocking,
            SettingKey<?> tripping,
            Formula ratio) {
        end.sheet
                .check(element + "-external-fault")
                .ofValue(end.value(tripping))
                .advisory()
                .otherwise("external-fault.advice", element.equals("di2") ? "i2Split" : "phaseCurrentSplit")
                .atLeast(ratio.times(Coordination.remote(line, end, other -> other.value(blocking))));
    }
}
