package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import java.util.Objects;

/** 59N, the non-selective earth-fault protection of a generator by 3U0, by table ЗМ.7 and card ЗОЗЗ.12. It needs {@link #vt}. */
public final class GeneratorResidualOvervoltage extends ResidualVoltageCalculator<GeneratorResidualOvervoltage> {
    private static final Keys KEYS =
            Mru.keys("generator-residual-overvoltage", GeneratorResidualOvervoltage.class, EarthFaultRows.TEXTS);

    /** The pickup (UЗОЗЗ), as 3U0 over the VT's rating: 15 % is recommended. */
    public static final SettingKey<Ratio> PICKUP = KEYS.setting("pickup", PERCENT, "PTOV.StrVal");

    /** The delay (tЗОЗЗ): 10 s or more is recommended. */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOV.OpDlTmms");

    /** Kотс against the unbalance voltage: 1.5. */
    public static final Coefficient<Ratio> VOLTAGE_MARGIN = KEYS.coefficient("voltage-margin", 1.5);

    /** The largest unbalance at the VT's terminals (Uнб.макс), in <b>secondary</b> volts: 7 V unless measured. */
    public static final Coefficient<Voltage> UNBALANCE_VOLTAGE = EarthFaultRows.unbalanceVoltageKey(KEYS);

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    private final Generator generator;

    /** The same as {@code Mir.generatorResidualOvervoltage(generator)}. */
    public GeneratorResidualOvervoltage(Generator generator) {
        this.generator = Problems.given("Residual overvoltage protection", "generator", generator);
    }

    @Override
    public ResidualOvervoltageSettings calculate() {
        var problems = problems("Generator", generator.name());
        EarthFaultRows.checkGeneratorVT(problems, givenVT(), generator);
        problems.throwIfAny();

        var sheet = sheet(KEYS, generator.name(), "ЗМ.7");
        sheet.note("note.figures-of-67n");
        var pickup = EarthFaultRows.chooseVoltage(
                sheet,
                EarthFaultRows.clearUnbalanceVoltage(
                                sheet, PICKUP, VOLTAGE_MARGIN, UNBALANCE_VOLTAGE, Objects.requireNonNull(givenVT()))
                        .recommended("voltage-pickup.usual", 15));
        var delay = AwaitedRelays.outlastTransients(awaited().rows(sheet, sheet.setting(DELAY), GRADING_MARGIN))
                .recommended("delay.usual", constant(seconds(10)), Range.from(10, SECOND));
        return complete(sheet, pickup, delay);
    }
}
