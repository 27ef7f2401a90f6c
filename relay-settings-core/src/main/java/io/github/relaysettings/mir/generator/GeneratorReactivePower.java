package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.KILOVAR;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.ReactivePower;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;

/**
 * 32Q, the directional reactive-power protection of a generator (ЗРМ), by table ЗМ.10 and card ЗМ.25. It detects the
 * reactive power that an underexcited machine draws, and needs nothing but the nameplate.
 */
public final class GeneratorReactivePower extends Calculator<GeneratorReactivePower, GeneratorReactivePowerSettings> {
    static final Keys KEYS = Mru.keys("generator-reactive-power", GeneratorReactivePower.class, Machine.TEXTS);

    /** The pickup (Qуст): primary, three-phase and positive towards the machine. */
    public static final SettingKey<ReactivePower> PICKUP = KEYS.setting("pickup", KILOVAR, "PDOP.StrVal");
    /** The delay (tЗРМ). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PDOP.OpDlTmms");
    /** The least Q/P at which it operates (допустимое отношение Q/P). */
    public static final SettingKey<Ratio> POWER_RATIO = KEYS.setting("power-ratio", PERCENT);
    /** The reset ratio (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);
    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND);

    /** The pickup over the rated apparent power: 0.1. */
    public static final Coefficient<Ratio> PICKUP_FACTOR = KEYS.coefficient("pickup-factor", 0.1);

    private final Generator generator;

    /** The same as {@code Mir.generatorReactivePower(generator)}. */
    public GeneratorReactivePower(Generator generator) {
        this.generator = Problems.given("Generator reactive power", "generator", generator);
    }

    @Override
    public GeneratorReactivePowerSettings calculate() {
        Inputs.problems("Generator", generator.name(), overrides()).throwIfAny();
        return ReactivePowerTable.calculate(generator, overrides());
    }
}
