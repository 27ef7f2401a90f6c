package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;

/**
 * 59N, the non-selective earth-fault protection by 3U0 (неселективная ЗОЗЗ), by table ЗОЗЗ.4 and card ЗОЗЗ.12. It needs no
 * input. The table does not grade it in time, but it waits for the selective relays given to {@link #downstream}.
 */
public final class ResidualOvervoltage extends ResidualVoltageCalculator<ResidualOvervoltage> {
    private static final Keys KEYS = Mru.keys("residual-overvoltage", ResidualOvervoltage.class, EarthFaultRows.TEXTS);

    /** The pickup (UЗОЗЗ), as 3U0 over the VT's rating: 15 % is recommended. */
    public static final SettingKey<Ratio> PICKUP = KEYS.setting("pickup", PERCENT, "PTOV.StrVal");

    /** The delay (tЗОЗЗ): 9 s as in the worked example, and no less than 0.1 s. */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOV.OpDlTmms");

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    private final String name;

    /** The same as {@code Mir.residualOvervoltage(busbar)}; results and errors call the busbar by this name. */
    public ResidualOvervoltage(String busbar) {
        name = Problems.given("Residual overvoltage protection", "name", busbar);
    }

    @Override
    public ResidualOvervoltageSettings calculate() {
        problems("Busbar", name).throwIfAny();

        var sheet = sheet(KEYS, name, "ЗОЗЗ.4");
        var pickup =
                EarthFaultRows.chooseVoltage(sheet, sheet.setting(PICKUP).recommended("voltage-pickup.unbalance", 15));
        var delay = AwaitedRelays.outlastTransients(sheet.setting(DELAY))
                .recommended("awaited.as-example", constant(seconds(9)), Range.from(0.1, SECOND))
                .citing(Mru.table("ЗОЗЗ.9"));
        return complete(
                sheet, pickup, awaited().knownRows(sheet.cite(sheet.text("cite.added")), delay, GRADING_MARGIN));
    }
}
