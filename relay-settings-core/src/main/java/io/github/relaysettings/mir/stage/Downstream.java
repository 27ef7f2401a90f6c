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
import io.github.relaysettings.mir.common.MotorCurrents;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.Inputs;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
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
 */
public final class Downstream {
    private static final String KIND = "Downstream";

    private final String name;
    private final @Nullable Voltage voltage;
    private final @Nullable CurveStage instantaneous;
    private final @Nullable CurveStage delayedInstantaneous;
    private final @Nullable CurveStage delayed;
    private final @Nullable Characteristic device;
    private final CarriedLoad load;
    private final @Nullable Current maxFault;

    private Downstream(
            String name,
            @Nullable Voltage voltage,
            @Nullable CurveStage instantaneous,
            @Nullable CurveStage delayedInstantaneous,
            @Nullable CurveStage delayed,
            @Nullable Characteristic device,
            CarriedLoad load,
            @Nullable Current maxFault) {
        this.maxFault = maxFault;
        this.device = device;
        this.name = name;
        this.voltage = voltage;
        this.instantaneous = instantaneous;
        this.delayedInstantaneous = delayedInstantaneous;
        this.delayed = delayed;
        this.load = load;
    }

    /** Starts a feeder with no stage and no load. */
    public static Downstream named(String name) {
        var problems = new Problems(KIND, name);
        problems.requiredName();
        problems.throwIfAny();
        return new Downstream(name, null, null, null, null, null, CarriedLoad.NONE, null);
    }

    /** A fuse, a low-voltage breaker or any other device known by its characteristic, under the name of that. */
    public static Downstream of(Characteristic device) {
        Downstream feeder = named(Problems.given(KIND, "device", device).name().toString());
        return new Downstream(feeder.name, null, null, null, null, device, CarriedLoad.NONE, null);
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
        return new Downstream(name, busVoltage, instantaneous, delayedInstantaneous, delayed, device, load, maxFault);
    }

    /** With a cut-off that trips at once (ТО). */
    public Downstream instantaneous(Current pickup) {
        return new Downstream(
                name,
                voltage,
                checked("instantaneous", pickup, seconds(0)),
                delayedInstantaneous,
                delayed,
                device,
                load,
                maxFault);
    }

    /** With a calculated cut-off. */
    public Downstream instantaneous(OvercurrentStage stage) {
        return new Downstream(name, voltage, stageOf(stage), delayedInstantaneous, delayed, device, load, maxFault);
    }

    /** The cut-off, if it has one in service. */
    public Optional<CurveStage> instantaneous() {
        return Optional.ofNullable(instantaneous);
    }

    /** With a delayed cut-off (ТОВ). */
    public Downstream delayedInstantaneous(Current pickup, Time delay) {
        return new Downstream(
                name,
                voltage,
                instantaneous,
                checked("delayedInstantaneous", pickup, delay),
                delayed,
                device,
                load,
                maxFault);
    }

    /** With a calculated delayed cut-off. */
    public Downstream delayedInstantaneous(OvercurrentStage stage) {
        return new Downstream(name, voltage, instantaneous, stageOf(stage), delayed, device, load, maxFault);
    }

    /** The delayed cut-off, if it has one. */
    public Optional<CurveStage> delayedInstantaneous() {
        return Optional.ofNullable(delayedInstantaneous);
    }

    /** With a definite-time delayed stage (МТЗ), or the selective cut-off of a low-voltage breaker. */
    public Downstream delayed(Current pickup, Time delay) {
        return new Downstream(
                name,
                voltage,
                instantaneous,
                delayedInstantaneous,
                checked("delayed", pickup, delay),
                device,
                load,
                maxFault);
    }

    /** With an inverse-time delayed stage. */
    public Downstream delayed(Curve curve, Current pickup, Time multiplier) {
        checked("delayed", pickup, multiplier);
        return new Downstream(
                name,
                voltage,
                instantaneous,
                delayedInstantaneous,
                new CurveStage(curve, pickup, multiplier),
                device,
                load,
                maxFault);
    }

    /** With a calculated delayed stage. */
    public Downstream delayed(OvercurrentStage stage) {
        return new Downstream(
                name, voltage, instantaneous, delayedInstantaneous, stageOf(stage), device, load, maxFault);
    }

    /** The delayed stage, if it has one. */
    public Optional<CurveStage> delayed() {
        return Optional.ofNullable(delayed);
    }

    /** The characteristic that it was made {@linkplain #of(Characteristic) of}, if any. */
    public Optional<Characteristic> device() {
        return Optional.ofNullable(device);
    }

    /** All its stages together; empty for a feeder with no protection. */
    public Optional<Characteristic> characteristic() {
        Stream<Characteristic> stages = Stream.of(instantaneous(), delayedInstantaneous(), delayed())
                .flatMap(Optional::stream)
                .map(stage -> Characteristic.inverse(stage.curve(), stage.pickup(), stage.multiplier()));
        return Stream.concat(stages, device().stream())
                .reduce(Characteristic::and)
                .map(all -> all.named(name));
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
        return new Downstream(
                name,
                voltage,
                instantaneous,
                delayedInstantaneous,
                delayed,
                device,
                load.plus(Problems.given(KIND, "load", more)),
                maxFault);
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
        double regulation = transformer
                .tapChanger()
                .map(taps -> taps.regulation().inPerUnit())
                .orElse(0.0);
        double ratio =
                transformer.lvVoltage().inVolts() / (transformer.hvVoltage().inVolts() * (1 - regulation));
        return new Downstream(
                name,
                transformer.hvVoltage(),
                referred(instantaneous, ratio),
                referred(delayedInstantaneous, ratio),
                referred(delayed, ratio),
                device == null
                        ? null
                        : device.referred(
                                transformer.lvVoltage(), transformer.hvVoltage().times(1 - regulation)),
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
        return new Downstream(name, voltage, instantaneous, delayedInstantaneous, delayed, device, load, current);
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

    private static @Nullable CurveStage referred(@Nullable CurveStage stage, double ratio) {
        return stage == null
                ? null
                : new CurveStage(stage.curve(), stage.pickup().times(ratio), stage.multiplier());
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

    private static String text(CurveStage stage) {
        return stage.pickup() + ", " + (stage.curve().isDefinite() ? "" : stage.curve() + ", T = ")
                + stage.multiplier();
    }

    private List<Object> content() {
        return List.of(name, voltage(), instantaneous(), delayedInstantaneous(), delayed(), device(), load, maxFault());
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
        instantaneous().ifPresent(stage -> text.add("cut-off " + text(stage)));
        delayedInstantaneous().ifPresent(stage -> text.add("delayed cut-off " + text(stage)));
        delayed().ifPresent(stage -> text.add("delayed " + text(stage)));
        device().ifPresent(curve -> text.add(curve.stages().toString()));
        return text.add("load " + load.running()).toString();
    }
}
