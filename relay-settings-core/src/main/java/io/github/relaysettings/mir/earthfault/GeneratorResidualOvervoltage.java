package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Objects;

/** 59N, the non-selective earth-fault protection of a generator by 3U0, by table ЗМ.7 and card ЗОЗЗ.12. It needs {@link #vt}. */
public final class GeneratorResidualOvervoltage
        extends Calculator<GeneratorResidualOvervoltage, ResidualOvervoltageSettings> {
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
    private final AwaitedRelays awaited = new AwaitedRelays();
    private VoltageInput voltage = VoltageInput.UNKNOWN;

    /** The same as {@code Mir.generatorResidualOvervoltage(generator)}. */
    public GeneratorResidualOvervoltage(Generator generator) {
        this.generator = Problems.given("Residual overvoltage protection", "generator", generator);
    }

    /** The VT that gives 3U0. Required. */
    public GeneratorResidualOvervoltage vt(VT vt) {
        voltage = voltage.with(vt);
        return this;
    }

    /** The VT stands on the cable (ТН на КЛ), not on the busbar. */
    public GeneratorResidualOvervoltage vtOnCable() {
        voltage = voltage.movedToCable();
        return this;
    }

    /** A selective earth-fault relay in the same network, to wait for. Call it once for each. */
    public GeneratorResidualOvervoltage downstream(ResidualCurrentSettings relay) {
        awaited.add(Problems.given("Generator " + generator.name(), "downstream", relay), relay.stage());
        return this;
    }

    /** The longest delay of the selective earth-fault relays that are set elsewhere. */
    public GeneratorResidualOvervoltage downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return this;
    }

    /** There is no selective earth-fault relay to wait for, as in a generator-transformer unit. */
    public GeneratorResidualOvervoltage withoutDownstream() {
        awaited.declareNone();
        return this;
    }

    /** What the delay is graded against; digital relays by default. */
    public GeneratorResidualOvervoltage gradingMargin(GradingMargin kind) {
        awaited.margin(kind);
        return this;
    }

    @Override
    public ResidualOvervoltageSettings calculate() {
        VoltageInput input = voltage;
        var problems = Inputs.problems("Generator", generator.name(), overrides());
        EarthFaultRows.checkGeneratorVT(problems, input.vt(), generator);
        awaited.check(problems);
        problems.throwIfAny();

        var sheet = new Worksheet(KEYS, generator.name(), Mru.method("ЗМ.7, ЗОЗЗ.12"), overrides())
                .cite(Mru.table("ЗМ.7"))
                .citeRanges(EarthFaultRows.VOLTAGE_CARD);
        input.describe(sheet);
        sheet.note("note.figures-of-67n");
        var stage = new Stage<>(
                EarthFaultRows.clearUnbalanceVoltage(
                                sheet, PICKUP, VOLTAGE_MARGIN, UNBALANCE_VOLTAGE, Objects.requireNonNull(input.vt()))
                        .recommended("voltage-pickup.usual", 15)
                        .range(EarthFaultRows.VOLTAGE_RANGE)
                        .choose(),
                AwaitedRelays.outlastTransients(awaited.rows(sheet, sheet.setting(DELAY), GRADING_MARGIN))
                        .recommended("delay.usual", constant(seconds(10)), Range.from(10, SECOND))
                        .range(Mru.DELAY_RANGE)
                        .choose());
        sheet.cards(() -> List.of(EarthFaultCards.residualOvervoltage(stage, input)));
        return new ResidualOvervoltageSettings(stage, sheet.finish());
    }
}
