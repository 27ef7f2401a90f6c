package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.FILTER_ERROR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.FREQUENCY_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.OWN_BLOCKING_MARGIN;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.worksheet.Formulas.THREE;
import static io.github.relaysettings.worksheet.Formulas.sqrt;
import static io.github.relaysettings.worksheet.Formulas.squared;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The chain that I2 and U2 share in every cabinet: the blocking level clears the unbalance, the tripping level clears the
 * other ends' blocking ones, and both are then coarsened as far as sensitivity allows.
 */
abstract class NegativeSequenceStart<Q extends Quantity<Q>> {
    final LineSheets line;
    private final String element;
    private final SettingKey<Q> blocking;
    private final SettingKey<Q> tripping;
    private final Coefficient<Ratio> minSensitivity;

    NegativeSequenceStart(
            LineSheets line,
            String element,
            SettingKey<Q> blocking,
            SettingKey<Q> tripping,
            Coefficient<Ratio> minSensitivity) {
        this.line = line;
        this.element = element;
        this.blocking = blocking;
        this.tripping = tripping;
        this.minSensitivity = minSensitivity;
    }

    /** Writes the row that sets the blocking level off from the unbalance. */
    abstract void clearUnbalance(EndSheet end, SettingDraft<Q> draft);

    /** How many times this end's tripping level must exceed the given blocking level of another end. */
    abstract Formula ratio(EndSheet end, Variable remoteBlocking);

    /** Writes the tripping level's rows against the given blocking level of another end. */
    abstract void clearRemote(EndSheet end, SettingDraft<Q> draft, Variable remoteBlocking);

    /** The least that this end measures in a fault on the line. */
    abstract Optional<Variable> least(EndSheet end);

    /** √((ε/3)² + (kf·Df)² + Dф² + k2²): what a healthy load puts through a negative-sequence filter. */
    final Formula unbalanceShare(EndSheet end, Variable error, Variable deviation, Variable asymmetry) {
        line.top.note("note.root");
        return sqrt(sum(List.of(
                squared(error.over(THREE)),
                squared(end.k(FREQUENCY_FACTOR).times(deviation)),
                squared(end.k(FILTER_ERROR)),
                squared(asymmetry))));
    }

    final void setBlocking() {
        line.raiseAlike(blocking, this::clearUnbalance);
    }

    final void floors(EndSheet end, SettingDraft<Q> draft) {
        floors(end, draft, each -> each.value(blocking));
    }

    /** Sets both levels, coarsened if the faults leave room. */
    final void setCoarsened(Message coarseningSource, Message refinementSource) {
        double needed = line.ends.stream()
                .mapToDouble(end -> end.preview(blocking, draft -> clearUnbalance(end, draft)))
                .max()
                .orElseThrow();
        Function<EndSheet, Variable> preliminary = end -> new Variable(
                end.sheet.symbol(element + "-preliminary"),
                end.accepted(blocking).map(Amount::inBaseUnit).orElse(needed),
                blocking.unit(),
                Optional.empty());
        var coarsening = new Coarsening<>(
                line,
                tripping,
                (end, draft) -> floors(end, draft, preliminary),
                this::least,
                end -> end.k(minSensitivity));
        if (!coarsening.hasRoom()) {
            setBlocking();
            line.raiseAlike(tripping, this::floors);
            return;
        }
        line.top.note("note.coarsening");
        line.ends.forEach(
                end -> end.sheet.cite(coarseningSource).figure(element + "-preliminary", preliminary.apply(end)));
        coarsening.set(coarseningSource);
        line.lowerAlike(blocking, (end, draft) -> {
            end.sheet.cite(refinementSource);
            for (EndSheet other : line.others(end)) {
                Variable ratio = other.sheet.let(
                        "level-ratio", NUMBER, ratio(other, Coordination.remote(line, other, preliminary)));
                draft.atMost("below-remote", other.marked(other.value(tripping)).over(other.marked(ratio)));
            }
            end.cite("6.2.2", "8.1.2");
            draft.atMost("below-own", end.value(tripping).over(end.k(OWN_BLOCKING_MARGIN)));
            clearUnbalance(end, draft);
        });
    }

    /** Kч of the tripping level; empty without the faults. */
    final Optional<Formula> sensitivity(EndSheet end) {
        return least(end).map(least -> least.over(end.value(tripping)));
    }

    private void floors(EndSheet end, SettingDraft<Q> draft, Function<EndSheet, Variable> blockingLevel) {
        clearRemote(end, draft, Coordination.remote(line, end, blockingLevel));
        Coordination.above(end, draft, "above-own", blockingLevel.apply(end));
    }
}
