package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DownstreamLoads;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The load through a relay: what its feeders bring, what it feeds directly, and what its largest load leaves unexplained. */
final class FeederLoad {
    private final Worksheet sheet;
    private final @Nullable Formula ratio;
    private final DownstreamLoads feeders;
    private final Variable factor;

    /** On the far bus, in its amperes. */
    private final @Nullable Formula direct;

    private final @Nullable Formula other;
    private final @Nullable Formula known;

    /** At the relay. */
    private final @Nullable Formula rest;

    private final @Nullable Formula running;
    private @Nullable Formula selfStart;

    /**
     * Adds up the load.
     *
     * @param whole the largest current at the relay, if it is known
     * @param ratio amperes at the relay per ampere on the far bus, if a transformer lies between
     */
    FeederLoad(
            Worksheet sheet,
            RadialOvercurrent<?, ?> given,
            List<Downstream> below,
            @Nullable Formula whole,
            @Nullable Formula ratio,
            Variable factor) {
        this.sheet = sheet;
        this.ratio = ratio;
        this.factor = factor;
        feeders = new DownstreamLoads(sheet, below);
        direct = positive("direct-load", given.load());
        other = positive("other-load", given.otherLoad());
        var terms = new ArrayList<>(feeders.running());
        addPresent(terms, direct);
        addPresent(terms, other);
        known = terms.isEmpty() ? null : terms.size() == 1 ? terms.get(0) : sheet.let("bus-load", AMPERE, sum(terms));
        Formula knownAtRelay = known == null ? null : atRelay(known);
        if (whole != null && !Decimals.atMost(whole.value(), knownAtRelay == null ? 0 : knownAtRelay.value())) {
            running = whole;
            rest = knownAtRelay == null ? whole : sheet.let("rest-load", AMPERE, whole.minus(knownAtRelay));
        } else {
            running = knownAtRelay;
            rest = null;
            if (whole != null && knownAtRelay != null && !Decimals.same(whole.value(), knownAtRelay.value())) {
                sheet.note("note.sum-stands");
            }
        }
        if (direct == null && rest == null && given.overrides(SELF_START_FACTOR)) {
            sheet.note("note.factor-idle");
        }
    }

    /** A current on the far bus as the relay sees it. */
    Formula atRelay(Formula onBus) {
        return ratio == null ? onBus : onBus.times(ratio);
    }

    Optional<Formula> running() {
        return Optional.ofNullable(running);
    }

    /** Iзап.макс. */
    Optional<Formula> selfStart() {
        if (selfStart == null && running != null) {
            var onBus = new ArrayList<>(feeders.selfStart());
            addPresent(onBus, direct == null ? null : factor.times(direct));
            addPresent(onBus, other);
            var terms = new ArrayList<Formula>();
            addPresent(terms, rest == null ? null : factor.times(rest));
            addPresent(terms, onBus.isEmpty() ? null : atRelay(sum(onBus)));
            selfStart = sheet.let("self-start", AMPERE, sum(terms));
            sheet.note("note.load-once");
        }
        return Optional.ofNullable(selfStart);
    }

    /** The current while one motor starts and all else runs; empty without motors. */
    Optional<Formula> motorStart() {
        return feeders.startRise().map(rise -> Objects.requireNonNull(running).plus(atRelay(rise)));
    }

    /** The running current of the far bus in its own amperes, with or without what is unexplained. */
    Optional<Formula> onBus(boolean withRest) {
        if (withRest && rest != null) {
            return running().map(current -> ratio == null ? current : current.over(ratio));
        }
        return Optional.ofNullable(known);
    }

    Optional<Formula> ratio() {
        return Optional.ofNullable(ratio);
    }

    boolean hasRest() {
        return rest != null;
    }

    /** The totals for the relay above. */
    CarriedLoad carried() {
        CarriedLoad onBus = feeders.total()
                .plus(DownstreamLoads.plain(valueOf(direct), factor.value()))
                .plus(DownstreamLoads.plain(valueOf(other), 1));
        return ratio == null
                ? onBus.plus(DownstreamLoads.plain(valueOf(rest), factor.value()))
                : onBus.times(ratio.value()).plus(DownstreamLoads.ofTransformer(valueOf(rest), factor.value()));
    }

    private @Nullable Formula positive(String key, Current current) {
        return current.inAmperes() > 0 ? sheet.input(key, current) : null;
    }

    private static double valueOf(@Nullable Formula formula) {
        return formula == null ? 0 : formula.value();
    }

    private static void addPresent(List<Formula> terms, @Nullable Formula term) {
        if (term != null) {
            terms.add(term);
        }
    }
}
