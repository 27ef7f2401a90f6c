/**
 * The search behind every time grading. All currents are referred to one voltage, usually the upstream device's.
 *
 * <pre>{@code
 * var search = MarginSearch.against(breaker.referred(lv, hv), maxFaultAtTheBreaker).withLoad(otherLoad);
 *
 * // The least multiplier (for definite time, the delay). Empty if the stage and the breaker share no known current.
 * Optional<Demand> demand = search.demand(curve, pickup, gradingMargin);
 * GradingPoint at = demand.get().point();   // where it binds, for the row of the setting:
 * //   atLeast("grading", curve.multiplier(tDown.plus(dt), current, pickup)), with at.downstreamTime() and
 * //   at.upstreamCurrent() as variables. Or, with no worksheet: demand.get().onStep(milliseconds(1)).
 *
 * // The proof, with all the stages of the upstream device.
 * Margin margin = search.margin(Characteristic.inverse(curve, pickup, multiplier).and(cutOff));
 * margin.tightest();    // the least margin and its current
 * margin.unguarded();   // the upstream device trips and the downstream one does not: FAILED
 * margin.unjudged();    // outside a device's points: NOT_EVALUATED
 *
 * Plot plot = new TimeCurrentPlot().device(relay).device(referredBreaker).fault(label, maxFault).margin(margin)
 *         .referredTo(hv).plot(id, title);
 * }</pre>
 *
 * <p>The margin is the upstream device's earliest time less the downstream one's latest. An upstream cut-off is a stage
 * like any other: if it reaches into the range it spoils the margin, and no multiplier mends that. Where the upstream
 * device does not pick up there is nothing to grade. Where it does and the downstream one does not, the pair is not
 * selective whatever the times. At a step of either device both sides count, so the least margin may be the limit just
 * below a pickup.
 */
@NullMarked
package io.github.relaysettings.grading.common;

import org.jspecify.annotations.NullMarked;
