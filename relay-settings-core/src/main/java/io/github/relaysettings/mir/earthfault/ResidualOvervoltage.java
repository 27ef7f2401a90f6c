package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/**
 * 59N, the non-selective earth-fault protection by 3U0 (неселективная ЗОЗЗ), by table ЗОЗЗ.4 and card ЗОЗЗ.12. It needs no
 * input.
 */
public final class ResidualOvervoltage extends Calculator<ResidualOvervoltage, ResidualOvervoltageSettings> {
    private static final Keys KEYS = Mru.keys("residual-overvoltage", ResidualOvervoltage.class, EarthFaultRows.TEXTS);

    /** The pickup (UЗОЗЗ), as 3U0 over the VT's rating: 15 % is recommended. */
    public static final SettingKey<Ratio> PICKUP = KEYS.setting("pickup", PERCENT, "PTOV.StrVal");

    /** The delay (tЗОЗЗ): 9 s as in the worked example, and no less than 0.1 s. */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOV.OpDlTmms");

    private final String name;
    private VoltageInput voltage = VoltageInput.UNKNOWN;

    /** The same as {@code Mir.residualOvervoltage(busbar)}; results and errors call the busbar by this name. */
    public ResidualOvervoltage(String busbar) {
        name = Problems.given("Residual overvoltage protection", "name", busbar);
    }

    /** The VT that gives 3U0. With it the card shows the pickup in secondary volts. */
    public ResidualOvervoltage vt(VT vt) {
        voltage = voltage.with(vt);
        return this;
    }

    /** The VT stands on the cable (ТН на КЛ), not on the busbar. */
    public ResidualOvervoltage vtOnCable() {
        voltage = voltage.movedToCable();
        return this;
    }

    @Override
    public ResidualOvervoltageSettings calculate() {
        var problems = Inputs.problems("Busbar", name, overrides());
        problems.requiredName();
        problems.throwIfAny();

        var sheet = new Worksheet(KEYS, name, Mru.method("ЗОЗЗ.4, ЗОЗЗ.12"), overrides())
                .cite(Mru.table("ЗОЗЗ.4"))
                .citeRanges(EarthFaultRows.VOLTAGE_CARD);
        VoltageInput input = voltage;
        input.describe(sheet);
        var stage = new Stage<>(
                sheet.setting(PICKUP)
                        .recommended("voltage-pickup.unbalance", 15)
                        .range(EarthFaultRows.VOLTAGE_RANGE)
                        .choose(),
                AwaitedRelays.outlastTransients(sheet.setting(DELAY))
                        .recommended("awaited.as-example", constant(seconds(9)), Range.from(0.1, SECOND))
                        .citing(Mru.table("ЗОЗЗ.9"))
                        .range(Mru.DELAY_RANGE)
                        .choose());
        sheet.cards(() -> List.of(EarthFaultCards.residualOvervoltage(stage, input)));
        return new ResidualOvervoltageSettings(stage, sheet.finish());
    }
}
