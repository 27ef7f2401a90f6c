package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/**
 * 51N on the higher harmonics of 3I0 (ЗОЗЗ на высших гармониках), by table ЗОЗЗ.2 for a feeder and its twin ЗМ.5 for a
 * generator. It needs only the settings of the 50 Hz stage.
 */
public final class HarmonicEarthFault extends Calculator<HarmonicEarthFault, HarmonicEarthFaultSettings> {
    private static final Keys KEYS = Mru.keys("harmonic-earth-fault", HarmonicEarthFault.class, EarthFaultRows.TEXTS);
    private static final String OWNER = "Harmonic earth-fault protection";

    /** The pickup (IЗОЗЗ ВГ), as the higher harmonics of 3I0 in primary amperes. */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "PTOC.StrVal");

    /** The delay (tЗОЗЗ ВГ): 2 s (1–2 s). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOC.OpDlTmms");

    /** The reset ratio (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);

    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PTOC.RsDlTmms");

    /** The harmonic unbalance in normal service over the 50 Hz pickup: 0.07. */
    public static final Coefficient<Ratio> HARMONIC_FACTOR = KEYS.coefficient("harmonic-factor", 0.07);

    /** The least pickup with a core-balance CT, in <b>secondary</b> amperes: 50 mA. */
    public static final Coefficient<Current> LEAST_SECONDARY_PICKUP = EarthFaultRows.leastSecondaryKey(KEYS);

    private final ResidualCurrentSettings fundamental;
    private final ResidualCT ct;
    private final String table;

    /** The same as {@code Mir.harmonicEarthFault(feeder)}. */
    public HarmonicEarthFault(EarthFaultSettings feeder) {
        this(Problems.given(OWNER, "feeder", feeder), feeder.ct(), "ЗОЗЗ.2");
    }

    /** The same as {@code Mir.harmonicEarthFault(generator)}. */
    public HarmonicEarthFault(GeneratorEarthFaultSettings generator) {
        this(Problems.given(OWNER, "generator", generator), generator.ct(), "ЗМ.5");
    }

    private HarmonicEarthFault(ResidualCurrentSettings fundamental, ResidualCT ct, String table) {
        this.fundamental = fundamental;
        this.ct = ct;
        this.table = table;
    }

    @Override
    public HarmonicEarthFaultSettings calculate() {
        String name = fundamental.calculation().subject();
        Inputs.problems(OWNER, name, overrides()).throwIfAny();
        var sheet = new Worksheet(KEYS, name, Mru.method(table + ", ЗОЗЗ.10"), overrides())
                .cite(Mru.table(table))
                .citeRanges(EarthFaultRows.CURRENT_CARD);
        var rows = sheet.setting(PICKUP)
                .atLeast(
                        "pickup.harmonics",
                        sheet.coefficient(HARMONIC_FACTOR)
                                .times(sheet.input(
                                        "fundamental-pickup",
                                        fundamental.stage().pickup().value())));
        var stage = new OvercurrentStage(
                EarthFaultRows.choosePickup(sheet, rows, ct, LEAST_SECONDARY_PICKUP),
                sheet.setting(DELAY)
                        .recommended("awaited.transients", 2, 1, 2)
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var resetRatio = Mru.resetRatio(sheet, RESET_RATIO);
        var resetTime = Mru.resetTime(sheet.cite(EarthFaultRows.CURRENT_CARD), RESET_TIME, Mru.RESET_TIME_RANGE);
        sheet.note("note.no-sensitivity");
        ResidualCT measured = ct;
        sheet.cards(() -> List.of(EarthFaultCards.nonDirectional(stage, measured, true, resetRatio, resetTime)));
        return new HarmonicEarthFaultSettings(stage, resetRatio, resetTime, sheet.finish());
    }
}
