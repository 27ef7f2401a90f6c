package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.grading.common.Demand;
import io.github.relaysettings.grading.common.GradingPoint;
import io.github.relaysettings.grading.common.Margin;
import io.github.relaysettings.grading.common.MarginSearch;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time of a delayed stage, definite or inverse (tables МТЗ.1 and МТЗ.9–МТЗ.11). Between definite-time relays one row
 * does. Wherever a curve takes part, the margin is kept over the whole range of current, not at the table's three points.
 *
 * <p>Make one for a chosen pickup, hand the rows of the delay or the multiplier to {@link #graded}, and end with {@link
 * #choose}. The calculator's catalog must share {@link DownstreamStages#TEXTS}.
 */
public final class DelayedTiming {
    /** An inverse-time stage surely trips at this multiple of its pickup, and is judged there (after table МТЗ.11). */
    private static final double SURE_MULTIPLE = 1.1;

    private static final Message MULTIPLIER = Mru.table("МТЗ.10");
    private static final Message PROOF = Mru.table("МТЗ.11");

    private final Worksheet sheet;
    private final Curve curve;
    private final Setting<Current> pickup;
    private final FedBus bus;
    private final List<Pair> pairs = new ArrayList<>();
    private @Nullable Variable margin;

    /** A feeder that needs a search, up to the top current in the bus's amperes. */
    private record Pair(Downstream feeder, MarginSearch search, Current top) {}

    private record Asked(Downstream feeder, Demand demand) {}

    private record Found(Downstream feeder, GradingPoint point) {}

    public DelayedTiming(Worksheet sheet, Curve curve, Setting<Current> pickup, FedBus bus) {
        this.sheet = sheet;
        this.curve = curve;
        this.pickup = pickup;
        this.bus = bus;
        for (Downstream feeder : bus.below().relays()) {
            if (!curve.isDefinite() || !DownstreamStages.isDefinite(feeder)) {
                pairs.add(pair(feeder));
            }
        }
        pairs.sort(Comparator.comparing(pair -> pair.feeder().name()));
    }

    /** The key of the multiple of its pickup at which the sensitivity of an inverse-time stage is judged. */
    public static Coefficient<Ratio> sureMultipleKey(Keys keys) {
        return keys.threshold("sure-multiple", SURE_MULTIPLE);
    }

    /** The current that Kч is reckoned against: the pickup, or for an inverse-time stage 1.1 of it. */
    public static Formula sureCurrent(Worksheet sheet, OvercurrentStage stage, Coefficient<Ratio> sureMultiple) {
        Variable pickup = stage.pickup().variable();
        return stage.curve().isDefinite()
                ? pickup
                : sheet.coefficient(sureMultiple).times(pickup);
    }

    /** The stage's time at a current; one that barely starts it counts as 1.1 of the pickup. */
    public static Variable timeAt(Worksheet sheet, String key, OvercurrentStage stage, Formula current) {
        Variable delay = stage.delay().variable();
        Variable pickup = stage.pickup().variable();
        return stage.curve().isDefinite()
                ? delay
                : sheet.let(key, SECOND, stage.curve().time(delay, surely(current, pickup), pickup));
    }

    /** The delay or multiplier that gives this time at this current, which counts as in {@link #timeAt}. */
    public static Formula toLast(Formula time, Curve curve, Formula current, Variable pickup) {
        return curve.multiplier(time, surely(current, pickup), pickup);
    }

    /** The delay or multiplier that gives this time at the largest fault on the bus, where the stage is fastest. */
    public Formula toLast(Formula time) {
        return curve.isDefinite() ? time : toLast(time, curve, bus.maxFault().orElseThrow(), pickup.variable());
    }

    /**
     * Adds the rows that wait for the devices on the bus.
     *
     * @return whether there was any to wait for
     */
    public boolean graded(SettingDraft<Time> rows, String reason, Supplier<Variable> gradingMargin) {
        if (bus.below().isEmpty() && bus.plainDelay().isEmpty()) {
            return false;
        }
        Variable step = gradingMargin.get();
        margin = step;
        var delays = new ArrayList<Formula>();
        bus.plainDelay().ifPresent(delays::add);
        if (curve.isDefinite()) {
            bus.below().longestDelay().ifPresent(delays::add);
        }
        if (!delays.isEmpty()) {
            rows.atLeast(reason, toLast(max(delays).plus(step)));
        }
        if (pairs.isEmpty()) {
            return true;
        }
        boolean searched = overTheRange(rows, step);
        return beyondThePoints(rows, step) || searched || !delays.isEmpty();
    }

    /** Ends the rows and proves the margin with the accepted value. Checks take the setting's name, so a sheet may time several stages. */
    public OvercurrentStage choose(SettingDraft<Time> rows) {
        var stage = new OvercurrentStage(pickup, rows.range(Mru.DELAY_RANGE).choose(), curve);
        if (!curve.isDefinite()) {
            sheet.given("given.curve", stage.delay().key().symbol(), curve.name());
            if (OvercurrentCard.number(curve).isEmpty()) {
                sheet.note("note.curve-number");
            }
        }
        if (!pairs.isEmpty()) {
            prove(stage, Objects.requireNonNull(margin));
        }
        return stage;
    }

    private Pair pair(Downstream feeder) {
        // No time rises with the current, so a definite-time stage is tightest at its pickup, whatever the fault.
        double largest = bus.maxFault().isPresent() ? bus.maxFault().get().value() : 0;
        Current top =
                bus.onBus(curve.isDefinite() ? Math.max(largest, pickup.value().inAmperes()) : largest);
        if (!curve.isDefinite() && feeder.maxFault().isPresent()) {
            top = Collections.min(List.of(top, feeder.maxFault().get()));
        }
        double others = Math.max(
                0,
                (bus.load().isPresent() ? bus.load().get().value() : 0)
                        - feeder.load().running().inAmperes());
        return new Pair(
                feeder,
                MarginSearch.against(feeder.characteristic().orElseThrow(), top).withLoad(amperes(others)),
                top);
    }

    private boolean overTheRange(SettingDraft<Time> rows, Variable step) {
        Current onBus = bus.onBus(pickup.value().inAmperes());
        Asked most = null;
        for (Pair pair : pairs) {
            Demand demand =
                    pair.search().demand(curve, onBus, seconds(step.value())).orElse(null);
            if (demand != null
                    && (most == null
                            || demand.multiplier().compareTo(most.demand().multiplier()) > 0)) {
                most = new Asked(pair.feeder(), demand);
            }
        }
        if (most == null) {
            return false;
        }
        GradingPoint point = most.demand().point();
        Formula time = sheet.input(sheet.symbol("feeder-time").at(most.feeder().name()), point.downstreamTime())
                .plus(step);
        Formula bound = time;
        if (!curve.isDefinite()) {
            Formula current = through("grading-current", most.feeder(), point.current());
            // A curve with a finite time at its pickup may bind right there, where noise must not put the current below
            // it.
            bound = curve.multiplier(
                    time,
                    current.value() < pickup.value().inAmperes() ? pickup.variable() : current,
                    pickup.variable());
        }
        rows.atLeast(sheet.text("graded.whole-range", bus.below().label(most.feeder()), point.current()), bound)
                .citing(MULTIPLIER);
        return true;
    }

    /** A device is no slower beyond its last point than at it, so that time bounds the rest of the range. */
    private boolean beyondThePoints(SettingDraft<Time> rows, Variable step) {
        Pair slowest = null;
        Time time = seconds(0);
        for (Pair pair : pairs) {
            CurvePoint last = DevicePickups.lastPointBelow(pair.search().downstream(), pair.top())
                    .orElse(null);
            if (last != null && last.time().compareTo(time) > 0) {
                slowest = pair;
                time = last.time();
            }
        }
        if (slowest == null) {
            return false;
        }
        Formula wait = sheet.input(
                        sheet.symbol("feeder-last-time").at(slowest.feeder().name()), time)
                .plus(step);
        if (!curve.isDefinite()) {
            Formula largest = bus.maxFault().orElseThrow();
            wait = toLast(
                    wait,
                    curve,
                    bus.load().isPresent() ? largest.plus(bus.atRelay(bus.load().get())) : largest,
                    pickup.variable());
        }
        rows.atLeast(sheet.text("graded.beyond-points", bus.below().label(slowest.feeder())), wait)
                .citing(MULTIPLIER);
        return true;
    }

    private void prove(OvercurrentStage stage, Variable step) {
        var own = Characteristic.inverse(
                curve, bus.onBus(pickup.value().inAmperes()), stage.delay().value());
        var unguarded = new ArrayList<Message>();
        var unjudged = new ArrayList<Message>();
        Found tightest = null;
        for (Pair pair : pairs) {
            Margin found = pair.search().margin(own);
            found.unguarded()
                    .forEach(span ->
                            unguarded.add(sheet.text("span", bus.below().label(pair.feeder()), span.describe())));
            found.unjudged()
                    .forEach(span ->
                            unjudged.add(sheet.text("span", bus.below().label(pair.feeder()), span.describe())));
            GradingPoint point = found.tightest().orElse(null);
            if (point != null
                    && (tightest == null
                            || point.margin().compareTo(tightest.point().margin()) < 0)) {
                tightest = new Found(pair.feeder(), point);
            }
        }
        String id = stage.delay().id().substring(stage.delay().id().lastIndexOf('.') + 1);
        sheet.cite(PROOF);
        if (tightest != null) {
            GradingPoint point = tightest.point();
            String name = tightest.feeder().name();
            Formula difference = sheet.input(sheet.symbol("own-time").at(name), point.upstreamTime())
                    .minus(sheet.input(sheet.symbol("feeder-tightest-time").at(name), point.downstreamTime()));
            sheet.check("least-margin")
                    .each(id)
                    .of(SECOND, difference)
                    .otherwise("least-margin.advice", bus.below().label(tightest.feeder()), point.current())
                    .atLeast(step);
        }
        if (!unguarded.isEmpty()) {
            sheet.check("feeders-trip-first")
                    .each(id)
                    .otherwise("feeders-trip-first.advice", List.copyOf(unguarded))
                    .holds(false);
        }
        if (!unjudged.isEmpty()) {
            sheet.check("margin-outside-points")
                    .each(id)
                    .notEvaluated(sheet.text("margin-outside-points.why", List.copyOf(unjudged)));
        }
    }

    /** What the relay carries while the feeder carries this fault current and the others run. */
    private Formula through(String key, Downstream feeder, Current fault) {
        Formula current = sheet.input(sheet.symbol(key).at(feeder.name()), fault);
        return bus.atRelay(DownstreamStages.othersLoad(sheet, feeder, bus.load())
                .map(current::plus)
                .orElse(current));
    }

    private static Formula surely(Formula current, Variable pickup) {
        Formula least = number(SURE_MULTIPLE).times(pickup);
        return current.value() < least.value() ? least : current;
    }
}
