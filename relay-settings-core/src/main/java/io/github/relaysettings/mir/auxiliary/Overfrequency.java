package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.HERTZ;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import java.util.List;

/**
 * 81H, overfrequency protection (ЗМЧ), by table ЗМЧ.1 and card ЗМЧ.4. It needs no input: the defaults are those of the worked
 * example, and {@code accept} puts in what the machine and its process call for.
 */
public final class Overfrequency extends VoltageCalculator<Overfrequency, OverfrequencySettings> {
    private static final Keys KEYS = Mru.keys("overfrequency", Overfrequency.class, AuxiliaryRows.TEXTS);

    /** The pickup (fЗМЧ): 51 Hz (50–55 Hz). */
    public static final SettingKey<Frequency> PICKUP = KEYS.setting("pickup", HERTZ, "PTOF.StrVal");

    /** The delay (tЗМЧ): 1 s, and no less than 0.1 s. */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOF.OpDlTmms");

    /** The voltage below which it is blocked, as a share of the VT's rating: 35 % (20–50 %). */
    public static final SettingKey<Ratio> BLOCKING_VOLTAGE = KEYS.setting("blocking-voltage", PERCENT, "PTOF.BlkVal");

    /** The same as {@code Mir.overfrequency(name)}; results and errors call the busbar or machine by this name. */
    public Overfrequency(String name) {
        super("Overfrequency protection", name);
    }

    @Override
    public OverfrequencySettings calculate() {
        problems("Busbar").throwIfAny();
        var sheet = sheet(KEYS, "ЗМЧ.1", "ЗМЧ.4");
        sheet.note("note.band");
        var stage = new Stage<>(
                sheet.setting(PICKUP)
                        .recommended("pickup.overspeed", 51, 50, 55)
                        .citing(Mru.table("ЗМЧ.3"))
                        .atLeast("frequency.off-rated", constant(hertz(50.01)))
                        .citing(sheet.text("cite.added"))
                        .range(Range.of(50, 55, 0.01, HERTZ))
                        .choose(),
                AwaitedRelays.outlastTransients(sheet.setting(DELAY))
                        .recommended("awaited.as-example", constant(seconds(1)), Range.from(0.1, SECOND))
                        .citing(Mru.table("ЗМЧ.3"))
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var blocking = AuxiliaryRows.blockingVoltage(sheet, BLOCKING_VOLTAGE);
        VoltageInput input = input();
        sheet.cards(() -> List.of(VoltageCards.frequency("card.81h", "ЗМЧ.4", input, List.of(stage), blocking, null)));
        return new OverfrequencySettings(stage, blocking, sheet.finish());
    }
}
