package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.degrees;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Objects;
import java.util.Optional;

/**
 * 67N, the directional stator earth-fault protection of a generator (направленная ЗОЗЗ генератора), by table ЗМ.6.
 *
 * <p>It needs {@link #ct}, {@link #vt} and {@link #neutral}. The table's angles serve type 1 with an isolated or high-resistance
 * neutral; otherwise it needs {@link #angle} too.
 */
public final class GeneratorDirectionalEarthFault extends DirectionalCalculator<GeneratorDirectionalEarthFault> {
    private static final Keys KEYS =
            Mru.keys("generator-directional-earth-fault", GeneratorDirectionalEarthFault.class, EarthFaultRows.TEXTS);
    private static final Message TABLE = Mru.table("ЗМ.6");

    /** The pickup (IЗОЗЗ), as 3I0 in primary amperes. */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "PSDE.GndOp");

    /** The 3U0 that releases the stage (UЗОЗЗ), as a share of the VT's rating. */
    public static final SettingKey<Ratio> VOLTAGE_PICKUP = KEYS.setting("voltage-pickup", PERCENT, "PSDE.GndStr");

    /** The delay (tЗОЗЗ). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PSDE.OpDlTmms");

    /** The angle of greatest sensitivity (φмч). */
    public static final SettingKey<Angle> ANGLE = KEYS.setting("angle", DEGREE, "PSDE.Ang");

    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND);

    /** How far the operating zone reaches on either side of φмч: 90°. Type 3 can be narrowed. */
    public static final Coefficient<Angle> ZONE_HALF_WIDTH = EarthFaultRows.zoneKey(KEYS);

    /** Kотс against the unbalance current: 2 (1.5–2). */
    public static final Coefficient<Ratio> UNBALANCE_MARGIN = EarthFaultRows.unbalanceMarginKey(KEYS);

    /** Kотс against the unbalance voltage: 1.5. */
    public static final Coefficient<Ratio> VOLTAGE_MARGIN = KEYS.coefficient("voltage-margin", 1.5);

    /** The largest unbalance at the VT's terminals (Uнб.макс), in <b>secondary</b> volts: 7 V unless measured. */
    public static final Coefficient<Voltage> UNBALANCE_VOLTAGE = EarthFaultRows.unbalanceVoltageKey(KEYS);

    /** The least pickup with a core-balance CT, in <b>secondary</b> amperes: 50 mA. */
    public static final Coefficient<Current> LEAST_SECONDARY_PICKUP = EarthFaultRows.leastSecondaryKey(KEYS);

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** The greatest pickup that spares the stator, in primary amperes: 5 A. */
    public static final Coefficient<Current> STATOR_LIMIT = EarthFaultRows.statorLimitKey(KEYS);

    /** The least Kч: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 2);

    private final Generator generator;

    /** The same as {@code Mir.generatorDirectionalEarthFault(generator)}. */
    public GeneratorDirectionalEarthFault(Generator generator) {
        super(
                new SharedKeys(DELAY, ANGLE, RESET_TIME, GRADING_MARGIN, ZONE_HALF_WIDTH),
                DirectionalCharacteristic.TYPE_1);
        this.generator = Problems.given("Directional earth-fault protection", "generator", generator);
    }

    @Override
    public DirectionalEarthFaultSettings calculate() {
        var problems = problems("Generator", generator.name());
        EarthFaultRows.checkGeneratorVT(problems, givenVT(), generator);
        checkDirection(problems);
        problems.throwIfAny();

        var sheet = new Worksheet(KEYS, generator.name(), Mru.method("ЗМ.6"), overrides())
                .cite(TABLE)
                .citeRanges(EarthFaultRows.CURRENT_CARD);
        String advice = checkedCT().isCoreBalance() ? "sensitivity.use-voltage" : "sensitivity.use-core-balance";
        var rows = clearUnbalance(sheet, sheet.setting(PICKUP), UNBALANCE_MARGIN, Optional.empty())
                .atMost("pickup.stator", sheet.coefficient(STATOR_LIMIT))
                .otherwise(advice);
        var pickup = EarthFaultRows.choosePickup(sheet, rows, checkedCT(), LEAST_SECONDARY_PICKUP);
        var sensitivity =
                sensitivity(sheet.cite(Mru.table("ЗМ.17")), pickup, sheet.coefficient(MIN_SENSITIVITY), advice);
        sheet.cite(TABLE).citeRanges(EarthFaultRows.VOLTAGE_CARD).note("note.angle-convention");
        sheet.note("note.borrowed-rows");
        var voltage = EarthFaultRows.chooseVoltage(
                sheet,
                EarthFaultRows.clearUnbalanceVoltage(
                        sheet, VOLTAGE_PICKUP, VOLTAGE_MARGIN, UNBALANCE_VOLTAGE, Objects.requireNonNull(givenVT())));
        return complete(sheet, TABLE, pickup, voltage, sensitivity);
    }

    @Override
    Optional<Angle> recommendedAngle(NeutralEarthing earthing, DirectionalCharacteristic type) {
        // The same relay takes 90° as type 3 on a feeder, so these angles would turn a type 3 zone away from the fault.
        if (type == DirectionalCharacteristic.TYPE_3) {
            return Optional.empty();
        }
        return switch (earthing) {
            case ISOLATED -> Optional.of(degrees(-55));
            case HIGH_RESISTANCE -> Optional.of(degrees(-135));
            case LOW_RESISTANCE, COMPENSATED -> Optional.empty();
        };
    }
}
