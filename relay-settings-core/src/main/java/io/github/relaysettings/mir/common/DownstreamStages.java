package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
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
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The stages that a relay is graded against (table МТЗ.1), like against like. Of many feeders only the one that governs a
 * row appears in it. Currents are in amperes on the feeders' bus.
 */
public final class DownstreamStages {
    /** The texts of the rows that grade against feeders; a calculator that uses them or {@link DelayedTiming} shares this catalog. */
    public static final Catalog TEXTS = Keys.catalog("mir.downstream", DownstreamStages.class, Mru.TEXTS);

    /** Pickups grow by Kотс at every relay, so a very long chain would overflow. No relay can be set anywhere near this. */
    private static final Current CEILING = amperes(1e9);

    private final Worksheet sheet;
    private final List<Downstream> relays = new ArrayList<>();
    private boolean ceilingReported;
    private @Nullable Message ownStage;

    public DownstreamStages(Worksheet sheet, List<Downstream> feeders) {
        this.sheet = sheet;
        for (Downstream feeder : feeders) {
            if (hasStage(feeder)) {
                relays.add(feeder);
            }
        }
    }

    /** Another stage of the same relay, which texts call by this label since the user has given it no name. */
    public static DownstreamStages ownStage(Worksheet sheet, Downstream stage, Message label) {
        var stages = new DownstreamStages(sheet, List.of(stage));
        stages.ownStage = label;
        return stages;
    }

    /** What texts call one of the relays. */
    Message label(Downstream relay) {
        return ownStage != null ? ownStage : Message.verbatim(relay.name());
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

    /** Devices as feeders; a missing one is refused. */
    public static List<Downstream> of(String owner, Characteristic[] devices) {
        return Arrays.stream(Problems.given(owner, "downstream", devices))
                .map(Downstream::of)
                .toList();
    }

    public static boolean hasStage(Downstream feeder) {
        return feeder.delayed().isPresent()
                || fast(feeder).isPresent()
                || feeder.device().isPresent();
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

    /** Whether all its stages are definite time, so that one delay says how long to wait for it. */
    static boolean isDefinite(Downstream relay) {
        return relay.device().isEmpty() && slow(relay).orElseThrow().curve().isDefinite();
    }

    /** The running current of the feeders other than this one, if there is any. */
    static Optional<Formula> othersLoad(Worksheet sheet, Downstream relay, Optional<? extends Formula> busLoad) {
        Current own = relay.load().running();
        if (busLoad.isEmpty() || Decimals.atMost(busLoad.get().value(), own.inAmperes())) {
            return Optional.empty();
        }
        return Optional.of(
                own.inAmperes() == 0
                        ? busLoad.get()
                        : sheet.let(
                                sheet.symbol("others-load").at(relay.name()),
                                AMPERE,
                                busLoad.get()
                                        .minus(sheet.input(
                                                sheet.symbol("feeder-load").at(relay.name()), own))));
    }

    public boolean isEmpty() {
        return relays.isEmpty();
    }

    List<Downstream> relays() {
        return relays;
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
        Downstream relay =
                greatest(relays, each -> fast(each).orElseThrow().pickup().inAmperes());
        return pickup("feeder-cut-off", relay, fast(relay).orElseThrow().pickup());
    }

    /** The most that flows into the bus while one feeder is at its cut-off and the others run. Every relay must have one. */
    public Formula cutOffInflow(Optional<? extends Formula> busLoad) {
        return inflow("feeder-cut-off", busLoad, relay -> fast(relay).map(CurveStage::pickup))
                .orElseThrow();
    }

    /** The longest delay of the cut-offs. Every relay must have one. */
    public Variable cutOffDelay() {
        Downstream relay =
                greatest(relays, each -> fast(each).orElseThrow().multiplier().inSeconds());
        return sheet.input(
                sheet.symbol("feeder-cut-off-delay").at(relay.name()),
                fast(relay).orElseThrow().multiplier());
    }

    /**
     * Adds the rows that keep a delayed stage less sensitive than the feeders.
     *
     * @param busLoad the running current of all feeders together, if there is any
     * @param bound makes the bound from what flows into the bus while one feeder is at its pickup and the others run
     */
    public void gradePickup(
            SettingDraft<Current> rows,
            String reason,
            Curve curve,
            Optional<? extends Formula> busLoad,
            UnaryOperator<Formula> bound) {
        inflow("feeder-pickup", busLoad, relay -> pickupOf(relay, curve))
                .ifPresent(current -> rows.atLeast(reason, bound.apply(current)));
        if (curve.isDefinite()) {
            inflow("feeder-melting", busLoad, relay -> relay.device().flatMap(DevicePickups::melting))
                    .ifPresent(current ->
                            rows.atLeast("graded.fuse", bound.apply(current)).advisory());
        } else if (relays.stream().anyMatch(relay -> relay.device().isPresent())) {
            sheet.note("note.graded-by-time");
        }
    }

    /** The longest delay of the relays that are wholly definite time. */
    Optional<Variable> longestDelay() {
        List<Downstream> definite =
                relays.stream().filter(DownstreamStages::isDefinite).toList();
        if (definite.isEmpty()) {
            return Optional.empty();
        }
        Downstream relay = greatest(definite, each -> longestDelay(each).inSeconds());
        return Optional.of(sheet.input(sheet.symbol("feeder-delay").at(relay.name()), longestDelay(relay)));
    }

    private Optional<Formula> inflow(
            String key, Optional<? extends Formula> busLoad, Function<Downstream, Optional<Current>> pickupOf) {
        List<Downstream> having = relays.stream()
                .filter(relay -> pickupOf.apply(relay).isPresent())
                .toList();
        if (having.isEmpty()) {
            return Optional.empty();
        }
        Downstream relay = greatest(
                having,
                each -> pickupOf.apply(each).orElseThrow().inAmperes()
                        - (busLoad.isPresent() ? each.load().running().inAmperes() : 0));
        Variable pickup = pickup(key, relay, pickupOf.apply(relay).orElseThrow());
        return Optional.of(othersLoad(sheet, relay, busLoad).map(pickup::plus).orElse(pickup));
    }

    private static Optional<Current> pickupOf(Downstream relay, Curve upstream) {
        Optional<Current> ofDevice = relay.device().flatMap(device -> DevicePickups.pickup(device, upstream));
        // A cut-off beside a device's curve matters to an inverse-time stage only through the time margin.
        Optional<CurveStage> stage =
                relay.device().isPresent() && !upstream.isDefinite() ? relay.delayed() : slow(relay);
        return stage.map(CurveStage::pickup).or(() -> ofDevice);
    }

    private static Time longestDelay(Downstream relay) {
        Time delay = slow(relay).orElseThrow().multiplier();
        return fast(relay)
                .map(CurveStage::multiplier)
                .filter(other -> other.compareTo(delay) > 0)
                .orElse(delay);
    }

    /** A delayed cut-off reaches further than a plain one, so it is the one to grade against where there are both. */
    private static Optional<CurveStage> fast(Downstream relay) {
        return relay.delayedInstantaneous().or(relay::instantaneous);
    }

    private static Optional<CurveStage> slow(Downstream relay) {
        return relay.delayed().or(() -> fast(relay));
    }

    /** Ties go by name, so that the order of the feeders changes nothing. */
    private static Downstream greatest(List<Downstream> among, ToDoubleFunction<Downstream> figure) {
        return Collections.max(
                among, Comparator.comparingDouble(figure).thenComparing(Downstream::name, Comparator.reverseOrder()));
    }

    private Variable pickup(String key, Downstream relay, Current pickup) {
        boolean beyond = pickup.compareTo(CEILING) > 0;
        if (beyond && !ceilingReported) {
            ceilingReported = true;
            sheet.check("feeder-settable")
                    .otherwise("feeder-settable.advice", relay.name(), CEILING)
                    .holds(false);
        }
        return sheet.input(sheet.symbol(key).at(relay.name()), beyond ? CEILING : pickup);
    }
}
