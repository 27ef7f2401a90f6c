package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import org.jspecify.annotations.Nullable;

/**
 * 40, the loss-of-excitation protection of a generator (ЗПВ), by table ЗМ.11 and card ЗМ.26.
 *
 * <p>It needs the generator's {@code xd} and {@code xdTransient}. Each stage is a circle on the negative X axis, from −X1
 * to −X2. Reactances are in primary ohms and are set as positive numbers.
 */
public final class GeneratorLossOfExcitation
        extends Calculator<GeneratorLossOfExcitation, GeneratorLossOfExcitationSettings> {
    static final Keys KEYS = Mru.keys("generator-loss-of-excitation", GeneratorLossOfExcitation.class, Machine.TEXTS);

    /** The near end of both circles (X1). */
    public static final SettingKey<Impedance> X1 = KEYS.setting("x1", OHM);
    /** The far end of the circle of stage I (X2 I). */
    public static final SettingKey<Impedance> FIRST_X2 = KEYS.setting("first-x2", OHM);
    /** The delay of stage I (tI). */
    public static final SettingKey<Time> FIRST_DELAY = KEYS.setting("first-delay", SECOND);
    /** The far end of the circle of stage II (X2 II). */
    public static final SettingKey<Impedance> SECOND_X2 = KEYS.setting("second-x2", OHM);
    /** The delay of stage II (tII). */
    public static final SettingKey<Time> SECOND_DELAY = KEYS.setting("second-delay", SECOND);
    /** The noise level of the voltage (уровень шума по U), as a share of the rated one. */
    public static final SettingKey<Ratio> VOLTAGE_NOISE = KEYS.setting("voltage-noise", PERCENT);
    /** The noise level of the current (уровень шума по I), as a share of the rated one. */
    public static final SettingKey<Ratio> CURRENT_NOISE = KEYS.setting("current-noise", PERCENT);
    /** The reset ratio (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);
    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND);

    /** The margin over the permitted out-of-step time (Δt): 0.3 s. */
    public static final Coefficient<Time> TIME_MARGIN =
            KEYS.coefficient("time-margin", SECOND, 0.3, Range.of(0.3, 0.3, SECOND));

    private final Generator generator;
    private @Nullable CT ct;
    private @Nullable VT vt;
    private @Nullable Time permittedOutOfStepTime;

    /** The same as {@code Mir.generatorLossOfExcitation(generator)}. */
    public GeneratorLossOfExcitation(Generator generator) {
        this.generator = Problems.given("Generator loss of excitation", "generator", generator);
    }

    /** The CT. With it and {@link #vt} the card shows secondary ohms too. */
    public GeneratorLossOfExcitation ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /** The VT on the bus. With it and {@link #ct} the card shows secondary ohms too. */
    public GeneratorLossOfExcitation vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /** How long the machine may run out of step (tдлит.доп); zero if it may not. Without it that row is not evaluated. */
    public GeneratorLossOfExcitation permittedOutOfStepTime(Time time) {
        permittedOutOfStepTime = time;
        return this;
    }

    @Override
    public GeneratorLossOfExcitationSettings calculate() {
        var problems = Inputs.problems("Generator", generator.name(), overrides());
        problems.required("xd", generator.xd().orElse(null), "the generator's synchronous reactance");
        problems.required("xdTransient", generator.xdTransient().orElse(null), "the generator's transient reactance");
        Inputs.ctFits(problems, "ct", ct, generator.ratedCurrent());
        Inputs.vtFits(problems, "vt", vt, generator.ratedVoltage());
        Machine.checkPermittedTime(problems, "permittedOutOfStepTime", permittedOutOfStepTime);
        problems.throwIfAny();
        return new ExcitationTable(new ExcitationTable.Given(generator, ct, vt, permittedOutOfStepTime), overrides())
                .calculate();
    }
}
