package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The stages that a relay is graded against (table МТЗ.1), like against like. Of many feeders only the one that governs a
 * row appears in it. Currents are in amperes on the feeders' bus.
 */
public final class DownstreamStages {
    /** The texts of the rows that grade against feeders; a calculator that uses them shares this catalog. */
    public static final Catalog TEXTS = Keys.catalog("mir.downstream", DownstreamStages.class, Mru.TEXTS);

    /** Pickups grow by Kотс at every relay, so a very long chain would overflow. No relay can be set anywhere near this. */
    private static final Current CEILING = amperes(1e9);

    private final Worksheet sheet;
    private final List<Downstream> relays = new ArrayList<>();
    private boolean ceilingReported;

    public DownstreamStages(Worksheet sheet, List<Downstream> feeders) {
        this.sheet = sheet;
        for (Downstream feeder : feeders) {
            if (hasStage(feeder)) {
                relays.add(feeder);
            }
        }
    }

    /** Records as feeders; a missing one is refused. */
    public static List<Downstream> of(String owner, OvercurrentSettings[] records) {
        return Arrays.stream(Problems.given(owner, "downstream", records))
                .map(settings -> Problems.given(owner, "downstream", settings).asDownstream())
                .toList();
    }

    /** Feeders as given; a missing one is refused. */
    public static List<Downstream> of(String owner, Downstream[] feeders) {
        return Arrays.stream(Problems.given(owner, "downstream", feeders))
                .map(feeder -> Problems.given(owner, "downstream", feeder))
                .toList();
    }

    public static boolean hasStage(Downstream feeder) {
        return feeder.delayed().isPresent() || fast(feeder).isPresent();
    }

    /** Refuses a feeder that belongs to another voltage level than the bus. */
    public static void checkLevel(Problems problems, String field, Downstream feeder, Voltage bus) {
        feeder.voltage().ifPresent(voltage -> {
            double share = voltage.inVolts() / bus.inVolts();
            if (share < 0.8 || share > 1.25) {
                problems.add(
                        field + "(" + feeder.name() + ")",
                        voltage,
                        "is not on the bus of " + bus
                                + "; across a transformer with no relay, use asDownstream().behind(transformer)");
            }
        });
    }

    public boolean isEmpty() {
        return relays.isEmpty();
    }

    /** Whether there is just one relay and nothing is known of its load. */
    public boolean isOneWithoutLoad() {
        return relays.size() == 1 && relays.get(0).load().running().inAmperes() == 0;
    }

    /** The name of a relay that has no cut-off of either kind, so that no delayed cut-off can be selective above it. */
    public Optional<String> withoutCutOff() {
        return relays.stream()
                .filter(relay -> fast(relay).isEmpty())
                .map(Downstream::name)
                .min(Comparator.naturalOrder());
    }

    /** The highest pickup of the cut-offs. Every relay must have one. */
    public Variable cutOffPickup() {
        Downstream relay = greatest(each -> fast(each).orElseThrow().pickup().inAmperes());
        return pickup("feeder-cut-off", relay, fast(relay).orElseThrow());
    }

    /** The longest delay of the cut-offs. Every relay must have one. */
    public Variable cutOffDelay() {
        Downstream relay = greatest(each -> fast(each).orElseThrow().delay().inSeconds());
        return sheet.input(
                sheet.symbol("feeder-cut-off-delay").at(relay.name()),
                fast(relay).orElseThrow().delay());
    }

    /** The highest pickup of the delayed stages. */
    public Variable delayedPickup() {
        Downstream relay = greatest(each -> slow(each).pickup().inAmperes());
        return pickup("feeder-pickup", relay, slow(relay));
    }

    /**
     * The most that flows into the bus while one feeder is at its pickup and the others carry their load.
     *
     * @param busLoad the running current of all feeders together, if there is any
     */
    public Formula delayedPickupWithOthers(Optional<? extends Formula> busLoad) {
        Downstream relay = greatest(
                each -> slow(each).pickup().inAmperes() - each.load().running().inAmperes());
        Variable pickup = pickup("feeder-pickup", relay, slow(relay));
        Current own = relay.load().running();
        if (busLoad.isEmpty() || Decimals.atMost(busLoad.get().value(), own.inAmperes())) {
            return pickup;
        }
        return pickup.plus(
                own.inAmperes() == 0
                        ? busLoad.get()
                        : sheet.let(
                                "others-load",
                                AMPERE,
                                busLoad.get()
                                        .minus(sheet.input(
                                                sheet.symbol("feeder-load").at(relay.name()), own))));
    }

    /** The longest delay of any stage. */
    public Variable longestDelay() {
        Downstream relay = greatest(each -> longestDelay(each).inSeconds());
        return sheet.input(sheet.symbol("feeder-delay").at(relay.name()), longestDelay(relay));
    }

    private static Time longestDelay(Downstream relay) {
        Time delay = slow(relay).delay();
        return fast(relay)
                .map(Downstream.Stage::delay)
                .filter(other -> other.compareTo(delay) > 0)
                .orElse(delay);
    }

    /** A delayed cut-off reaches further than a plain one, so it is the one to grade against where there are both. */
    private static Optional<Downstream.Stage> fast(Downstream relay) {
        return relay.delayedInstantaneous().or(relay::instantaneous);
    }

    private static Downstream.Stage slow(Downstream relay) {
        return relay.delayed().or(() -> fast(relay)).orElseThrow();
    }

    /** Ties go by name, so that the order of the feeders changes nothing. */
    private Downstream greatest(ToDoubleFunction<Downstream> figure) {
        return Collections.max(
                relays, Comparator.comparingDouble(figure).thenComparing(Downstream::name, Comparator.reverseOrder()));
    }

    private Variable pickup(String key, Downstream relay, Downstream.Stage stage) {
        boolean beyond = stage.pickup().compareTo(CEILING) > 0;
        if (beyond && !ceilingReported) {
            ceilingReported = true;
            sheet.check("feeder-settable")
                    .otherwise("feeder-settable.advice", relay.name(), CEILING)
                    .holds(false);
        }
        return sheet.input(sheet.symbol(key).at(relay.name()), beyond ? CEILING : stage.pickup());
    }
}
