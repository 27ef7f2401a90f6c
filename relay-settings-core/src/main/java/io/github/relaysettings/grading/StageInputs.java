package io.github.relaysettings.grading;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The checked inputs of a {@link TimeOvercurrent}, all but its curve. */
record StageInputs(
        String name,
        Current maxLoad,
        OptionalDouble selfStartFactor,
        @Nullable SelfStart selfStart,
        List<DownstreamDevice> downstream,
        @Nullable FaultCurrents terminalFault,
        FaultCurrents farEndFault,
        @Nullable FaultCurrents backupFault,
        @Nullable Time maxClearingTime,
        @Nullable Range pickupRange,
        @Nullable Range delayRange,
        @Nullable Range multiplierRange,
        boolean electromechanical) {

    /** The largest current in the main zone that is known. */
    Current greatestFault() {
        return Optional.ofNullable(terminalFault)
                .flatMap(FaultCurrents::maxThreePhase)
                .or(farEndFault::maxThreePhase)
                .orElseThrow();
    }

    double pickupStep() {
        return pickupRange == null ? 1 : pickupRange.step().orElseThrow().inBaseUnit();
    }
}
