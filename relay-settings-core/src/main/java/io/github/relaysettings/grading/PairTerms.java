package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;

import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.grading.common.GradingPoint;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;

/** Writes what the search found about a pair of devices as terms of a worksheet's formulas. */
final class PairTerms {
    private final Worksheet sheet;
    private final DownstreamDevice downstream;
    private final String mark;

    /** The mark tells this pair's symbols from those of others on the sheet; it is empty if there are none. */
    PairTerms(Worksheet sheet, DownstreamDevice downstream, String mark) {
        this.sheet = sheet;
        this.downstream = downstream;
        this.mark = mark;
    }

    DownstreamDevice downstream() {
        return downstream;
    }

    void listGivens() {
        Message device = Stages.describe(downstream.device);
        sheet.given(
                "given.downstream",
                mark.isEmpty()
                        ? device
                        : Message.of("grading.numbered", "[{0}] {1}", "[{0}] {1}")
                                .with(mark, device));
        if (downstream.behindDeltaStar) {
            sheet.given("given.delta-star", downstream.device.name());
        }
    }

    Variable input(String key, Quantity<?> value) {
        return sheet.input(symbol(key), value);
    }

    /** Records the current that the search found. */
    Variable fault(GradingPoint point) {
        return sheet.figure(mark.isEmpty() ? "fault" : "fault." + mark, Paper.found(symbol("fault"), point.current()));
    }

    boolean currentsDiffer() {
        return downstream.behindDeltaStar || downstream.otherLoad != null;
    }

    /** What the upstream device carries when the downstream one carries this. */
    Formula throughUpstream(Formula current) {
        Formula share = downstream.behindDeltaStar ? TWO.over(SQRT3).times(current) : current;
        return downstream.otherLoad == null ? share : share.plus(input("other-load", downstream.otherLoad));
    }

    Variable upstreamCurrent(Variable fault) {
        return currentsDiffer() ? sheet.let(symbol("upstream-current"), AMPERE, throughUpstream(fault)) : fault;
    }

    Variable upstreamTime(GradingPoint point, Variable fault) {
        return time("upstream", point.upstreamStage(), point.upstreamTime(), upstreamCurrent(fault));
    }

    Variable downstreamTime(GradingPoint point, Variable fault) {
        return time("downstream", point.downstreamStage(), point.downstreamTime(), fault);
    }

    private Variable time(String side, TripStage stage, Time found, Variable current) {
        if (stage instanceof CurveStage relay && !relay.curve().isDefinite()) {
            return sheet.let(
                    symbol(side + ".time"),
                    SECOND,
                    relay.curve()
                            .time(
                                    input(side + ".multiplier", relay.multiplier()),
                                    current,
                                    input(side + ".pickup", relay.pickup())));
        }
        return input(side + ".time", found);
    }

    private Symbol symbol(String key) {
        return sheet.symbol(key).at(mark);
    }
}
