package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.degrees;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/**
 * 67N, the directional earth-fault protection of any feeder (направленная ЗОЗЗ), by table ЗОЗЗ.3.
 *
 * <p>It needs {@link #ct} and {@link #neutral}, and with phase CTs also {@link #externalFault}. The table gives an angle only
 * for type 3 with an isolated or high-resistance neutral; otherwise it needs {@link #angle} too.
 */
public final class DirectionalEarthFault extends DirectionalCalculator<DirectionalEarthFault> {
    private static final Keys KEYS =
            Mru.keys("directional-earth-fault", DirectionalEarthFault.class, EarthFaultRows.TEXTS);
    private static final Message TABLE = Mru.table("ЗОЗЗ.3");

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

    /** The error of the CTs of a three-CT filter (ε): 0.05. */
    public static final Coefficient<Ratio> CT_ERROR = KEYS.coefficient("ct-error", 0.05);

    /** The 3U0 that clears the unbalance in normal service, over the VT's rating: 0.15. */
    public static final Coefficient<Ratio> VOLTAGE_FACTOR = KEYS.coefficient("voltage-factor", 0.15);

    /** The least pickup with a core-balance CT, in <b>secondary</b> amperes: 50 mA. */
    public static final Coefficient<Current> LEAST_SECONDARY_PICKUP = EarthFaultRows.leastSecondaryKey(KEYS);

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** The least Kч: 1.25 for a cable, 1.5 for an {@link #overheadLine}. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = FeederInputs.minSensitivityKey(KEYS);

    private final String name;
    private final FeederInputs feeder = new FeederInputs();

    /** The same as {@code Mir.directionalEarthFault(feeder)}; results and errors call the feeder by this name. */
    public DirectionalEarthFault(String feeder) {
        super(
                new SharedKeys(DELAY, ANGLE, RESET_TIME, GRADING_MARGIN, ZONE_HALF_WIDTH),
                DirectionalCharacteristic.TYPE_3);
        name = Problems.given("Directional earth-fault protection", "name", feeder);
    }

    /** The largest phase fault through the phase CTs, in primary amperes. Required with them, and only with them. */
    public DirectionalEarthFault externalFault(FaultCurrents fault) {
        feeder.externalFault(fault);
        return this;
    }

    /** The feeder is an overhead line, which needs a Kч of 1.5 where a cable needs 1.25. */
    public DirectionalEarthFault overheadLine() {
        feeder.overheadLine();
        return this;
    }

    @Override
    public DirectionalEarthFaultSettings calculate() {
        var problems = problems("Feeder", name);
        feeder.check(problems, givenCT());
        checkDirection(problems);
        problems.throwIfAny();

        var sheet = new Worksheet(KEYS, name, Mru.method("ЗОЗЗ.3"), overrides())
                .cite(TABLE)
                .citeRanges(EarthFaultRows.CURRENT_CARD);
        var least = feeder.minSensitivity(sheet, MIN_SENSITIVITY);
        var rows =
                clearUnbalance(sheet, sheet.setting(PICKUP), UNBALANCE_MARGIN, feeder.filterUnbalance(sheet, CT_ERROR));
        feeder.gradePickup(sheet, rows);
        rows.atMost("pickup.sensitive", leastFault(sheet).map(fault -> fault.over(least)), "internalFault");
        var pickup = EarthFaultRows.choosePickup(sheet, rows, checkedCT(), LEAST_SECONDARY_PICKUP);
        var sensitivity = sensitivity(
                sheet,
                pickup,
                least,
                checkedCT().isCoreBalance() ? "sensitivity.use-voltage" : "sensitivity.use-core-balance");
        var voltage = EarthFaultRows.chooseVoltage(
                sheet,
                sheet.citeRanges(EarthFaultRows.VOLTAGE_CARD)
                        .setting(VOLTAGE_PICKUP)
                        .atLeast("voltage-pickup.unbalance", sheet.coefficient(VOLTAGE_FACTOR)));
        return complete(sheet, TABLE, pickup, voltage, sensitivity);
    }

    @Override
    void gradePickupAgainst(ResidualCurrentSettings relay) {
        feeder.downstream(relay);
    }

    @Override
    Optional<Angle> recommendedAngle(NeutralEarthing earthing, DirectionalCharacteristic type) {
        if (type == DirectionalCharacteristic.TYPE_1) {
            return Optional.empty();
        }
        return switch (earthing) {
            case ISOLATED -> Optional.of(degrees(90));
            case HIGH_RESISTANCE -> Optional.of(degrees(45));
            case LOW_RESISTANCE, COMPENSATED -> Optional.empty();
        };
    }
}
