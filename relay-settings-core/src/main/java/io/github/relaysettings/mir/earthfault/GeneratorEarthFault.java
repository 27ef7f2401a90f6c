package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.MICROFARAD;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.farads;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.quantity.Units.microfarads;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.PI;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.THREE;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.sqrt;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Capacitance;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * 51N, the non-directional stator earth-fault protection of a generator (ЗОЗЗ генератора), by tables ЗМ.4 and ЗМ.17.
 *
 * <p>It needs {@link #ct} and {@link #cableCapacitiveCurrent}.
 */
public final class GeneratorEarthFault
        extends ResidualCurrentCalculator<GeneratorEarthFault, GeneratorEarthFaultSettings> {
    private static final Keys KEYS = Mru.keys("generator-earth-fault", GeneratorEarthFault.class, EarthFaultRows.TEXTS);
    private static final Message TABLE = Mru.table("ЗМ.4");
    private static final Message EXAMPLE = Mru.table("ЗМ.17");

    /** The pickup (IЗОЗЗ), as 3I0 in primary amperes. */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "PTOC.StrVal");

    /** The delay (tЗОЗЗ): 1 s or more is recommended. */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOC.OpDlTmms");

    /** The reset ratio (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);

    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PTOC.RsDlTmms");

    /** Kотс against the own capacitive current: 1.2 (1.2–1.3). */
    public static final Coefficient<Ratio> CAPACITIVE_MARGIN = EarthFaultRows.capacitiveMarginKey(KEYS);

    /** The rise of that current in an intermittent arcing fault (Kбр): 2. */
    public static final Coefficient<Ratio> SURGE_FACTOR = KEYS.coefficient("surge-factor", 2);

    /** Kотс against the unbalance current: 2 (1.5–2). */
    public static final Coefficient<Ratio> UNBALANCE_MARGIN = EarthFaultRows.unbalanceMarginKey(KEYS);

    /** The least pickup with a core-balance CT, in <b>secondary</b> amperes: 50 mA. */
    public static final Coefficient<Current> LEAST_SECONDARY_PICKUP = EarthFaultRows.leastSecondaryKey(KEYS);

    /** The greatest pickup that spares the stator, in primary amperes: 5 A. */
    public static final Coefficient<Current> STATOR_LIMIT = EarthFaultRows.statorLimitKey(KEYS);

    /** The least Kч: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 2);

    /** The leading factor of the estimate of the stator's capacitance, for MVA, kV and µF: 0.0187. */
    public static final Coefficient<Ratio> CAPACITANCE_FACTOR = KEYS.coefficient("capacitance-factor", 0.0187);

    private final Generator generator;
    private @Nullable Capacitance statorCapacitance;
    private @Nullable Current cableCapacitiveCurrent;

    /** The same as {@code Mir.generatorEarthFault(generator)}. */
    public GeneratorEarthFault(Generator generator) {
        this.generator = Problems.given("Generator earth-fault protection", "generator", generator);
    }

    /** The maker's capacitance of <b>one phase</b> of the stator to earth. Without it, it is estimated from the ratings. */
    public GeneratorEarthFault statorCapacitance(Capacitance perPhase) {
        statorCapacitance = perPhase;
        return this;
    }

    /** The capacitive current of the cable between the CT and the machine, in primary amperes. Required; zero if none. */
    public GeneratorEarthFault cableCapacitiveCurrent(Current own) {
        cableCapacitiveCurrent = own;
        return this;
    }

    @Override
    public GeneratorEarthFaultSettings calculate() {
        validate();
        ResidualCT ct = checkedCT();
        var sheet = new Worksheet(KEYS, generator.name(), Mru.method("ЗМ.4, ЗМ.17, ЗОЗЗ.10"), overrides())
                .cite(EXAMPLE)
                .citeRanges(EarthFaultRows.CURRENT_CARD);
        var voltage = sheet.input("rated-voltage", generator.ratedVoltage());
        var capacitance = capacitance(sheet, voltage);
        Formula omega = TWO.times(PI).times(sheet.input("frequency", hertz(50)));
        var ofStator = sheet.figure(
                "stator-current",
                AMPERE,
                THREE.times(omega).times(capacitance).times(voltage).over(SQRT3));
        var own = sheet.let(
                "capacitive-current",
                AMPERE,
                ofStator.plus(sheet.input("cable-current", Objects.requireNonNull(cableCapacitiveCurrent))));

        var rows = EarthFaultRows.clearOwnCurrent(
                sheet, sheet.cite(TABLE).setting(PICKUP), CAPACITIVE_MARGIN, SURGE_FACTOR, own);
        clearUnbalance(sheet, rows, UNBALANCE_MARGIN, Optional.empty())
                .atMost("pickup.stator", sheet.coefficient(STATOR_LIMIT))
                .otherwise(ct.isCoreBalance() ? "pickup.stator.go-directional" : "sensitivity.use-core-balance");
        var stage = new OvercurrentStage(
                EarthFaultRows.choosePickup(sheet, rows, ct, LEAST_SECONDARY_PICKUP),
                sheet.setting(DELAY)
                        .recommended("awaited.transients", constant(seconds(1)), Range.from(1, SECOND))
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var resetRatio = Mru.resetRatio(sheet, RESET_RATIO);
        var resetTime = Mru.resetTime(sheet.cite(EarthFaultRows.CURRENT_CARD), RESET_TIME, Mru.RESET_TIME_RANGE);
        var sensitivity = sensitivity(
                sheet.cite(EXAMPLE),
                stage.pickup(),
                sheet.coefficient(MIN_SENSITIVITY),
                ct.isCoreBalance() ? "sensitivity.go-directional" : "sensitivity.use-core-balance");
        sheet.cards(() -> List.of(EarthFaultCards.nonDirectional(stage, ct, false, resetRatio, resetTime)));
        return new GeneratorEarthFaultSettings(
                stage,
                resetRatio,
                resetTime,
                ct,
                farads(capacitance.value()),
                amperes(ofStator.value()),
                sensitivity,
                sheet.finish());
    }

    private Variable capacitance(Worksheet sheet, Variable voltage) {
        if (statorCapacitance != null) {
            return sheet.input("stator-capacitance", statorCapacitance, MICROFARAD);
        }
        sheet.note("note.estimated-capacitance");
        // The estimate is empirical, in MVA, kV and µF, so unlike other formulas it has to carry unit factors.
        var power = sheet.let(
                "megavolt-amperes",
                NUMBER,
                sheet.input("rated-power", generator.ratedPower())
                        .over(sheet.input("power-factor", generator.powerFactor())
                                .times(number(1e6))));
        var level = sheet.let("kilovolts", NUMBER, voltage.over(number(1000)));
        Formula insulation =
                number(1.2).times(sqrt(level)).times(ONE.plus(number(0.08).times(level)));
        return sheet.figure(
                "stator-capacitance",
                MICROFARAD,
                sheet.coefficient(CAPACITANCE_FACTOR)
                        .times(power)
                        .over(insulation)
                        .times(number(1e-6)));
    }

    private void validate() {
        var problems = problems("Generator", generator.name());
        problems.between("statorCapacitance", statorCapacitance, microfarads(0.001), microfarads(10));
        problems.required(
                "cableCapacitiveCurrent",
                cableCapacitiveCurrent,
                "that of the cable between the CT and the machine, or zero");
        problems.between("cableCapacitiveCurrent", cableCapacitiveCurrent, amperes(0), amperes(30));
        problems.throwIfAny();
    }
}
