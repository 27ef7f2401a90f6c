package io.github.relaysettings.grading.common;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Time;
import java.util.List;
import java.util.Optional;

/**
 * How two devices stand over a range of fault current.
 *
 * @param tightest the least margin; empty if at no current both are known to trip. Next to an unguarded range an inverse
 *     downstream time has no limit, and that stretch counts by its upper end only. Where two curves share a
 *     pickup and the upstream one is the faster there, the pickup is unguarded and the margin counts from 1.1 times it
 * @param unguarded where the upstream device trips and the downstream one does not
 * @param unjudged where the upstream device may trip and the time of either is unknown
 */
public record Margin(Optional<GradingPoint> tightest, List<CurrentSpan> unguarded, List<CurrentSpan> unjudged) {
    /** Whether the pair is selective by this margin wherever it could be judged. */
    public boolean keeps(Time required) {
        return unguarded.isEmpty()
                && (tightest.isEmpty()
                        || Decimals.atLeast(tightest.get().margin().inSeconds(), required.inSeconds()));
    }
}
