package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.HERTZ;
import static io.github.relaysettings.quantity.Unit.HERTZ_PER_SECOND;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.FrequencyRate;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/**
 * 81L, underfrequency load shedding (АЧР) in two stages, by table АЧР.1 and card АЧР.4. It needs no input: the defaults are those
 * of the worked example, and {@code accept} puts in what the system operator prescribes.
 */
public final class Underfrequency extends VoltageCalculator<Underfrequency, UnderfrequencySettings> {
    private static final Keys KEYS = Mru.keys("underfrequency", Underfrequency.class, AuxiliaryRows.TEXTS);

    /** The pickup of stage I: 48.7 Hz (48.6–48.8 Hz). */
    public static final SettingKey<Frequency> FIRST_PICKUP = KEYS.setting("first-pickup", HERTZ, "PTUF.StrVal");

    /** The delay of stage I: 0.3 s (0.15–0.4 s). */
    public static final SettingKey<Time> FIRST_DELAY = KEYS.setting("first-delay", SECOND, "PTUF.OpDlTmms");

    /** The pickup of stage II: 48.9 Hz (48.7–49.1 Hz). */
    public static final SettingKey<Frequency> SECOND_PICKUP = KEYS.setting("second-pickup", HERTZ, "PTUF.StrVal");

    /** The delay of stage II: 15 s (5–70 s). */
    public static final SettingKey<Time> SECOND_DELAY = KEYS.setting("second-delay", SECOND, "PTUF.OpDlTmms");

    /** The voltage below which both stages are blocked, as a share of the VT's rating: 35 % (20–50 %). */
    public static final SettingKey<Ratio> BLOCKING_VOLTAGE = KEYS.setting("blocking-voltage", PERCENT, "PTUF.BlkVal");

    /** The df/dt above which both stages are blocked: 5 Hz/s (1–15 Hz/s). */
    public static final SettingKey<FrequencyRate> BLOCKING_RATE = KEYS.setting("blocking-rate", HERTZ_PER_SECOND);

    /** The same as {@code Mir.underfrequency(busbar)}; results and errors call the busbar by this name. */
    public Underfrequency(String busbar) {
        super("Underfrequency protection", busbar);
    }

    @Override
    public UnderfrequencySettings calculate() {
        problems("Busbar").throwIfAny();
        var sheet = sheet(KEYS, "АЧР.1", "АЧР.4");
        sheet.note("note.range");
        var first = new Stage<>(
                pickup(sheet, sheet.setting(FIRST_PICKUP).recommended("first.arrests", 48.7, 48.6, 48.8)),
                sheet.setting(FIRST_DELAY)
                        .recommended("first.arrests", 0.3, 0.15, 0.4)
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var second = new Stage<>(
                pickup(sheet, sheet.setting(SECOND_PICKUP).recommended("second.restores", 48.9, 48.7, 49.1)),
                sheet.setting(SECOND_DELAY)
                        .recommended("second.restores", 15, 5, 70)
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var voltage = AuxiliaryRows.blockingVoltage(sheet, BLOCKING_VOLTAGE);
        var rate = sheet.setting(BLOCKING_RATE)
                .recommended("blocking-rate.jumps", 5, 1, 15)
                .range(Range.of(1, 15, 1, HERTZ_PER_SECOND))
                .choose();
        VoltageInput input = input();
        sheet.cards(() ->
                List.of(VoltageCards.frequency("card.81l", "АЧР.4", input, List.of(first, second), voltage, rate)));
        return new UnderfrequencySettings(first, second, voltage, rate, sheet.finish());
    }

    private static Setting<Frequency> pickup(Worksheet sheet, SettingDraft<Frequency> rows) {
        return rows.atMost("frequency.off-rated", constant(hertz(49.99)))
                .citing(sheet.text("cite.added"))
                .range(Range.of(45, 50, 0.01, HERTZ))
                .choose();
    }
}
