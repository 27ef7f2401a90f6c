package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.fault.NetworkFaults;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.common.Topology;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Sets every relay of a radial network (расчёт уставок сети), from the loads up to the source, each with the МИР calculator
 * for what it protects, and proves each pair of neighbouring devices selective over the whole range of fault current.
 *
 * <p>A relay on a line, motor or load, or on a transformer with one CT, takes the keys of {@link FeederOvercurrent}. One on a
 * transformer with CTs on both sides takes those of {@link TransformerOvercurrent} and {@link TransformerDifferential}.
 *
 * <p>Each method changes this study and returns it, so one study belongs to one thread; its result can be shared.
 */
public final class Study {
    static final Keys KEYS = new Keys("study", Study.class, Mru.TEXTS);

    /** Δt between a fuse or breaker and the devices below it; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** The time in which a fuse or breaker should clear the weakest fault of its zone: 5 s, the library's own figure. */
    public static final Coefficient<Time> MAX_CLEARING_TIME =
            KEYS.coefficient("max-clearing-time", SECOND, 5, Range.from(0, SECOND));

    /** How long a fuse or breaker should carry a self-start: 3 s, the library's own figure. One on a motor takes its start time. */
    public static final Coefficient<Time> SELF_START_TIME =
            KEYS.coefficient("self-start-time", SECOND, 3, Range.from(0, SECOND));

    private final Network network;
    private final Map<String, DeviceChoices> choices = new TreeMap<>();
    private @Nullable NetworkFaults faults;
    private @Nullable Double selfStartFactor;
    private GradingMargin gradingMargin = GradingMargin.DIGITAL_RELAYS;
    private Curve curve = Curve.DEFINITE_TIME;

    private Study(Network network) {
        this.network = network;
    }

    /** Starts a study of the network. */
    public static Study of(Network network) {
        return new Study(given("network", network));
    }

    /** The fault currents of this same network; {@link Faults#averageVoltage} by default. */
    public Study faults(NetworkFaults faults) {
        this.faults = given("faults", faults);
        return this;
    }

    /**
     * The self-starting current of every {@code load} over its running one (Kзап). By default it is table МТЗ.1's: 1.5 above
     * 1 kV, where motors are declared apart, and 2.9 at low voltage.
     */
    public Study selfStartFactor(double factor) {
        selfStartFactor = factor;
        return this;
    }

    /** What the delays are graded against; digital relays by default. */
    public Study gradingMargin(GradingMargin kind) {
        gradingMargin = given("gradingMargin", kind);
        return this;
    }

    /** The curve of the delayed stage of every relay but the motors'; definite time by default. */
    public Study curve(Curve curve) {
        this.curve = given("curve", curve);
        return this;
    }

    /** The curve of one relay's delayed stage. */
    public Study curve(String relay, Curve curve) {
        return choose(relay, own -> own.withCurve(given("curve", curve)));
    }

    /**
     * Keeps the cut-off of a line's relay in service whatever its sensitivity, or leaves it out. By default it is in service if it
     * reaches its Kч.
     */
    public Study instantaneous(String relay, boolean inService) {
        return choose(relay, own -> own.withInstantaneous(inService));
    }

    /** The VT on the LV bus of a transformer with CTs on both sides. Its relay then takes voltage control if it needs it. */
    public Study vt(String relay, VT vt) {
        return choose(relay, own -> own.withVt(given("vt", vt)));
    }

    /** Puts in the engineer's own value for one relay. The relays above it are graded against that value. */
    public <Q extends Quantity<Q>> Study accept(String relay, SettingKey<Q> key, Q value) {
        return choose(
                relay, own -> own.with(given("key", key).id(), Overrides.none().accept(key, value)));
    }

    /** Overrides a coefficient that has a unit, for one device. */
    public <Q extends Quantity<Q>> Study coefficient(String device, Coefficient<Q> key, Q value) {
        return choose(
                device, own -> own.with(given("key", key).id(), Overrides.none().coefficient(key, value)));
    }

    /** Overrides a coefficient that is a plain number, for one relay. */
    public Study coefficient(String relay, Coefficient<Ratio> key, double value) {
        return choose(
                relay, own -> own.with(given("key", key).id(), Overrides.none().coefficient(key, value)));
    }

    /**
     * Sets the relays. A setting that cannot be met, or a pair that is not selective, is a failed check in the result.
     *
     * @throws InvalidInputException listing what is wrong with the choices, or what any equipment lacks
     */
    public StudySettings calculate() {
        Topology topology = Topology.of(network);
        var problems = new Problems("Study", null);
        choices.forEach((name, own) -> own.check(problems, name, topology.parts()));
        if (selfStartFactor != null) {
            problems.between("selfStartFactor", selfStartFactor, 1, 20);
        }
        problems.check(
                faults == null || faults.network().equals(network),
                "faults",
                "another network's",
                "must be those of the network being studied");
        problems.throwIfAny();
        var terms = new Terms(
                topology,
                faults == null ? Faults.averageVoltage(network) : faults,
                selfStartFactor,
                gradingMargin,
                curve,
                Map.copyOf(choices));
        return new StudySettings(terms, new Sweep(terms));
    }

    private Study choose(String device, UnaryOperator<DeviceChoices> change) {
        choices.put(device, change.apply(choices.getOrDefault(given("device", device), DeviceChoices.NONE)));
        return this;
    }

    private static <T> T given(String field, T value) {
        return Problems.given("Study", field, value);
    }

    @Override
    public String toString() {
        return "Study: give its options, then call calculate()";
    }
}
