package io.github.relaysettings.mir.stage;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.LowestTap;
import io.github.relaysettings.mir.common.MotorCurrents;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.Inputs;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One feeder as the relay above it sees it (смежный элемент): the stages to grade against and the load behind them. A settings
 * record gives one through {@link OvercurrentSettings#asDownstream()}; build one for a relay set elsewhere, a low-voltage
 * breaker or fuse ({@link #of(Characteristic)}), or a load with no protection of its own:
 *
 * <pre>{@code Downstream.named("QF1").delayed(amperes(3000), seconds(0.03))}</pre>
 *
 * <p>Currents are primary amperes on the feeder's own side. It is immutable: each method returns a new one. It holds figures
 * only, never the records below it.
 *
 * <p>The МИР calculators take this, and refer its currents themselves. Those of {@code Grading} take a {@code DownstreamDevice},
 * whose currents are already referred; {@link #characteristic()} gives the device for one.
 */
public final class Downstream {
    private static final String KIND = "Downstream";

    private final String name;
    private final @Nullable Voltage voltage;
    private final FeederStages stages;
    private final CarriedLoad load;
    private final @Nullable Current maxFault;

    private Downstream(
            String name, @Nullable Voltage voltage, FeederStages stages, CarriedLoad load, @Nullable Current maxFault) {
        this.name = name;
        this.voltage = voltage;
        this.stages = stages;
        this.load = load;
        this.maxFault = maxFault;
    }

    /** Starts a feeder with no stage and no load. */
    public static Downstream named(String name) {
        var problems = new Problems(KIND, name);
        problems.requiredName();
        problems.throwIfAny();
        return new Downstream(name, null, FeederStages.NONE, CarriedLoad.NONE, null);
    }

    /** A fuse, a low-voltage breaker or any other device known by its characteristic, under the name of that. */
    public static Downstream of(Characteristic device) {
        return named(Problems.given(KIND, "device", device).name().toString())
                .with(new FeederStages(null, null, null, device));
    }

    /** A motor with no relay of its own. It needs its rated current and its starting ratio. */
    public static Downstream of(Motor motor) {
        var problems =
                new Problems("Motor", Problems.given(KIND, "motor", motor).name());
        MotorCurrents.check(problems, motor);
        problems.throwIfAny();
        Current rated = MotorCurrents.rated(motor);
        Current start = rated.times(motor.startingRatio().orElseThrow());
        return named(motor.name())
                .at(motor.ratedVoltage())
                .load(new CarriedLoad(rated, start, rated, start.minus(rated)));
    }

    /** With the voltage of its bus, so that a relay on another level refuses it. Without one it is on the bus that relay feeds. */
    public Downstream at(Voltage busVoltage) {
        var problems = new Problems(KIND, name);
        problems.requiredPositive("at", busVoltage);
        problems.throwIfAny();
        return new Downstream(name, busVoltage, stages, load, maxFault);
    }

    /** With a cut-off that trips at once (ТО). */
    public Downstream instantaneous(Current pickup) {
        return with(stages.withInstantaneous(checked("instantaneous", pickup, seconds(0))));
    }

    /** With a calculated cut-off. */
    public Downstream instantaneous(OvercurrentStage stage) {
        return with(stages.withInstantaneous(cutOff("instantaneous", stage)));
    }

    /** The cut-off, if it has one in service. */
    public Optional<CurveStage> instantaneous() {
        return Optional.ofNullable(stages.instantaneous());
    }

    /** With a delayed cut-off (ТОВ). */
    public Downstream delayedInstantaneous(Current pickup, Time delay) {
        return with(stages.withDelayedInstantaneous(checked("delayedInstantaneous", pickup, delay)));
    }

    /** With a calculated delayed cut-off. */
    public Downstream delayedInstantaneous(OvercurrentStage stage) {
        return with(stages.withDelayedInstantaneous(cutOff("delayedInstantaneous", stage)));
    }

    /** The delayed cut-off, if it has one. */
    public Optional<CurveStage> delayedInstantaneous() {
        return Optional.ofNullable(stages.delayedInstantaneous());
    }

    /** With a definite-time delayed stage (МТЗ), or the selective cut-off of a low-voltage breaker. */
    public Downstream delayed(Current pickup, Time delay) {
        return with(stages.withDelayed(checked("delayed", pickup, delay)));
    }

    /** With an inverse-time delayed stage. */
    public Downstream delayed(Curve curve, Current pickup, Time multiplier) {
        checked("delayed", pickup, multiplier);
        return with(stages.withDelayed(new CurveStage(curve, pickup, multiplier)));
    }

    /** With a calculated delayed stage. */
    public Downstream delayed(OvercurrentStage stage) {
        return with(stages.withDelayed(stageOf(stage)));
    }

    /** The delayed stage, if it has one. */
    public Optional<CurveStage> delayed() {
        return Optional.ofNullable(stages.delayed());
    }

    /** The characteristic that it was made {@linkplain #of(Characteristic) of}, if any. */
    public Optional<Characteristic> device() {
        return Optional.ofNullable(stages.device());
    }

    /** All its stages together; empty for a feeder with no protection. */
    public Optional<Characteristic> characteristic() {
        return stages.together().map(all -> all.named(name));
    }

    /** With more load, which self-starts as a whole at this multiple of its current (Kзап); 1 if it does not. */
    public Downstream load(Current running, double selfStartFactor) {
        var problems = new Problems(KIND, name);
        problems.required("load", running);
        problems.between("load", running, amperes(0), kiloamperes(100));
        problems.between("selfStartFactor", selfStartFactor, 1, 20);
        problems.throwIfAny();
        Current selfStart = running.times(selfStartFactor);
        return load(new CarriedLoad(running, selfStart, selfStart, amperes(0)));
    }

    /** With more load, given by its totals. */
    public Downstream load(CarriedLoad more) {
        return new Downstream(name, voltage, stages, load.plus(Problems.given(KIND, "load", more)), maxFault);
    }

    /** All the load behind it. */
    public CarriedLoad load() {
        return load;
    }

    /**
     * This feeder seen through a transformer that has no relay of its own. Currents are referred to the high-voltage side at
     * the lowest tap, where they show largest.
     */
    public Downstream behind(Transformer transformer) {
        var problems = new Problems(KIND, name);
        DownstreamStages.checkLevel(
                problems,
                "behind",
                this,
                Problems.given(KIND, "behind", transformer).lvVoltage());
        problems.throwIfAny();
        Voltage lowest = LowestTap.voltage(transformer);
        double ratio = transformer.lvVoltage().inVolts() / lowest.inVolts();
        return new Downstream(
                name,
                transformer.hvVoltage(),
                stages.referred(transformer.lvVoltage(), lowest),
                load.times(ratio),
                maxFault == null ? null : maxFault.times(ratio));
    }

    /**
     * With the largest fault current that it can carry, for a feeder that stands some way beyond the bus. An inverse-time stage
     * above it is then graded up to this current, not up to the largest fault on the bus.
     */
    public Downstream maxFault(Current current) {
        var problems = new Problems(KIND, name);
        problems.requiredPositive("maxFault", current);
        problems.throwIfAny();
        return new Downstream(name, voltage, stages, load, current);
    }

    /** The largest fault current that it can carry, if that is given. */
    public Optional<Current> maxFault() {
        return Optional.ofNullable(maxFault);
    }

    /** The name that results and errors call it by. */
    public String name() {
        return name;
    }

    /** The voltage that its currents are referred to, if it is known. */
    public Optional<Voltage> voltage() {
        return Optional.ofNullable(voltage);
    }

    private Downstream with(FeederStages others) {
        return new Downstream(name, voltage, others, load, maxFault);
    }

    /** The relay above waits for a cut-off's delay, which on a curve would be a multiplier and no time. */
    private CurveStage cutOff(String field, OvercurrentStage stage) {
        CurveStage cutOff = stageOf(stage);
        if (!cutOff.curve().isDefinite()) {
            throw Problems.single(name, field, stage, "must be definite time; give an inverse-time stage to delayed");
        }
        return cutOff;
    }

    /** A calculated stage may be beyond any relay's range and has failed if so. Only one that cannot be a curve is refused. */
    private CurveStage stageOf(OvercurrentStage stage) {
        Setting<Current> pickup = Problems.given(KIND, "stage", stage).pickup();
        if (pickup.value().inMilliamperes() < 1) {
            throw Problems.single(name, pickup.id(), pickup.value(), "must be at least 1 mA; check the unit");
        }
        return new CurveStage(
                stage.curve(), stage.pickup().value(), stage.delay().value());
    }

    private CurveStage checked(String field, Current pickup, Time delay) {
        var problems = new Problems(KIND, name);
        problems.required(field + ".pickup", pickup);
        problems.between(field + ".pickup", pickup, amperes(1), kiloamperes(500));
        problems.required(field + ".delay", delay);
        Inputs.delay(problems, field + ".delay", delay);
        problems.throwIfAny();
        return new CurveStage(Curve.DEFINITE_TIME, pickup, delay);
    }

    private List<Object> content() {
        return List.of(name, voltage(), stages, load, maxFault());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Downstream that && content().equals(that.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    @Override
    public String toString() {
        var text = new StringJoiner("; ", Languages.printable(name) + ": ", "");
        stages.describe(text);
        return text.add("load " + load.running()).toString();
    }
}
