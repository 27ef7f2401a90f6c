package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import org.jspecify.annotations.Nullable;

/**
 * 32P, the directional active-power protection of a generator (ЗАМ), by tables ЗМ.8 and ЗМ.9 and card ЗМ.24.
 *
 * <p>It needs {@link #permittedMotoringTime}, and either the generator's prime mover or {@link #motoringPower}. Both stages
 * look towards the machine (ЗМ.8): the first releases a routine shutdown and the second ends prolonged motoring. With
 * {@link #overloadStage} they look opposite ways (ЗМ.9): the first ends motoring and the second an overload. Powers are
 * primary, three-phase and positive in the stage's own direction.
 */
public final class GeneratorActivePower extends Calculator<GeneratorActivePower, GeneratorActivePowerSettings> {
    static final Keys KEYS = Mru.keys("generator-active-power", GeneratorActivePower.class, Machine.TEXTS);

    /** The pickup of stage I (Pуст I). */
    public static final SettingKey<ActivePower> FIRST_PICKUP = KEYS.setting("first-pickup", KILOWATT, "PDOP.StrVal");
    /** The delay of stage I (tI). */
    public static final SettingKey<Time> FIRST_DELAY = KEYS.setting("first-delay", SECOND, "PDOP.OpDlTmms");
    /** The pickup of stage II (Pуст II). */
    public static final SettingKey<ActivePower> SECOND_PICKUP = KEYS.setting("second-pickup", KILOWATT, "PDOP.StrVal");
    /** The delay of stage II (tII). */
    public static final SettingKey<Time> SECOND_DELAY = KEYS.setting("second-delay", SECOND, "PDOP.OpDlTmms");
    /** The least P/Q at which either stage operates (допустимое отношение P/Q). */
    public static final SettingKey<Ratio> POWER_RATIO = KEYS.setting("power-ratio", PERCENT);
    /** The reset ratio (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);
    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND);

    /** Kотс below the motoring power: 1.2. */
    public static final Coefficient<Ratio> MOTORING_MARGIN = KEYS.coefficient("motoring-margin", 1.2);
    /** The motoring power over the rated one: 0.03 (0.01–0.03) for a steam turbine, 0.05 for a gas turbine, 0.25 for a diesel. */
    public static final Coefficient<Ratio> MOTORING_FACTOR = KEYS.coefficient("motoring-factor", 0.03, 0.01, 0.03);
    /** Kотс above the permitted power: 1.1. */
    public static final Coefficient<Ratio> OVERLOAD_MARGIN = KEYS.coefficient("overload-margin", 1.1);

    private final Generator generator;
    private @Nullable ActivePower motoringPower;
    private @Nullable Time permittedMotoringTime;
    private ActivePowerTable.@Nullable Overload overload;

    /** The same as {@code Mir.generatorActivePower(generator)}. */
    public GeneratorActivePower(Generator generator) {
        this.generator = Problems.given("Generator active power", "generator", generator);
    }

    /**
     * The power that the set draws as a motor (Pг.дв), measured or from its maker. It replaces the prime mover's typical figure.
     * Without it a steam turbine gets a warning: its typical 3 % is the top of the band, and the pickup would miss one that draws less.
     */
    public GeneratorActivePower motoringPower(ActivePower drawn) {
        motoringPower = drawn;
        return this;
    }

    /** How long the set may run as a motor (tдоп). Required; for want of data the published example takes 20 s. */
    public GeneratorActivePower permittedMotoringTime(Time time) {
        permittedMotoringTime = time;
        return this;
    }

    /** Turns stage II towards the bus, from the largest permitted output (Pперегр) and how long an overload may last. */
    public GeneratorActivePower overloadStage(ActivePower permittedPower, Time permittedTime) {
        String owner = "Generator " + generator.name();
        overload = new ActivePowerTable.Overload(
                Problems.given(owner, "overloadStage.permittedPower", permittedPower),
                Problems.given(owner, "overloadStage.permittedTime", permittedTime));
        return this;
    }

    @Override
    public GeneratorActivePowerSettings calculate() {
        var problems = Inputs.problems("Generator", generator.name(), overrides());
        ActivePower rated = generator.ratedPower();
        if (generator.primeMover().isEmpty()) {
            problems.required("motoringPower", motoringPower, "give it, or the generator's primeMover");
        }
        problems.between("motoringPower", motoringPower, rated.times(0.001), rated);
        problems.required("permittedMotoringTime", permittedMotoringTime, "how long the set may run as a motor");
        Machine.checkPermittedTime(problems, "permittedMotoringTime", permittedMotoringTime);
        if (overload != null) {
            problems.between("overloadStage.permittedPower", overload.power(), rated.times(0.5), rated.times(2));
            Machine.checkPermittedTime(problems, "overloadStage.permittedTime", overload.time());
        }
        problems.throwIfAny();
        var given =
                new ActivePowerTable.Given(generator, motoringPower, requireNonNull(permittedMotoringTime), overload);
        return new ActivePowerTable(given, overrides()).calculate();
    }
}
