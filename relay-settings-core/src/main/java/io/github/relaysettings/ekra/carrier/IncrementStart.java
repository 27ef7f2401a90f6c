package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.DI1_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.DI2_BLOCKING_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.DI2_TRIPPING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;

/** DI2 and DI1, the starts by a step in current: clauses 6.4, 6.5, 7.4, 7.5, 8.3 and 8.4. */
final class IncrementStart {
    private IncrementStart() {}

    static void set(LineSheets line) {
        line.raiseAlike(DI2_BLOCKING, (end, draft) -> {
            end.cite("6-17", "7-15", "8-13");
            draft.atLeast("di2-blocking.share", end.k(DI2_BLOCKING_FACTOR).times(end.value(I2_BLOCKING)));
        });
        line.raiseAlike(DI2_TRIPPING, (end, draft) -> {
            end.cite("6-18", "7-16", "8-14");
            draft.atLeast("above-all", end.k(DI2_TRIPPING_MARGIN).times(line.greatest(end, DI2_BLOCKING)));
        });
        line.raiseAlike(DI1_BLOCKING, (end, draft) -> {
            end.cite("6-19", "7-17", "8-15");
            draft.atLeast("di1.multiple", end.k(DI1_FACTOR).times(end.value(DI2_BLOCKING)));
        });
        line.raiseAlike(DI1_TRIPPING, (end, draft) -> {
            end.cite("6-20", "7-18", "8-16");
            draft.atLeast("di1.multiple", end.k(DI1_FACTOR).times(end.value(DI2_TRIPPING)));
            Coordination.above(end, draft, "above-all", line.greatest(end, DI1_BLOCKING));
        });
    }
}
