package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.IL_BLOCKING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.IL_TRIPPING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.function.BiConsumer;

/** Iл, the start by the difference of phase currents: clauses 6.1 and 7.1. */
final class PhaseCurrentStart {
    private PhaseCurrentStart() {}

    static void set(LineSheets line) {
        line.raiseAlike(IL_BLOCKING, (end, draft) -> {
            end.cite("6-1", "7-1");
            draft.atLeast(
                    "il-blocking.load", SQRT3.times(end.k(IL_BLOCKING_MARGIN)).times(line.load));
        });
        BiConsumer<EndSheet, SettingDraft<Current>> tripping = (end, draft) -> {
            end.cite("6-2", "7-2");
            Variable remote = Coordination.remote(line, end, other -> other.value(IL_BLOCKING));
            draft.atLeast(
                    "above-remote",
                    BranchFactor.times(BranchFactor.ofPhaseCurrent(line, end, remote), end.k(IL_TRIPPING_MARGIN))
                            .times(remote));
            Coordination.above(end, draft, "above-own", end.value(IL_BLOCKING));
        };
        if (line.data.isMultiEnded()) {
            line.setEach(IL_TRIPPING, tripping);
        } else {
            line.raiseAlike(IL_TRIPPING, tripping);
        }
    }
}
