package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * 51N, the non-directional earth-fault protection of any feeder (ненаправленная ЗОЗЗ), by table ЗОЗЗ.1 and card ЗОЗЗ.10.
 *
 * <p>It needs {@link #ct} and {@link #capacitiveCurrent}, and with phase CTs also {@link #externalFault}.
 */
public final class EarthFault extends ResidualCurrentCalculator<EarthFault, EarthFaultSettings> {
    private static final Keys KEYS = Mru.keys("earth-fault", EarthFault.class, EarthFaultRows.TEXTS);

    /** The pickup (IЗОЗЗ), as 3I0 in primary amperes. */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "PTOC.StrVal");

    /** The delay (tЗОЗЗ). */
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

    /** The error of the CTs of a three-CT filter (ε): 0.1. */
    public static final Coefficient<Ratio> CT_ERROR = KEYS.coefficient("ct-error", 0.1);

    /** The least pickup with a core-balance CT, in <b>secondary</b> amperes: 50 mA. */
    public static final Coefficient<Current> LEAST_SECONDARY_PICKUP = EarthFaultRows.leastSecondaryKey(KEYS);

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** The least Kч: 1.25 for a cable, 1.5 for an {@link #overheadLine}. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = FeederInputs.minSensitivityKey(KEYS);

    private final String name;
    private final FeederInputs feeder = new FeederInputs();
    private final AwaitedRelays awaited = new AwaitedRelays();
    private @Nullable Current capacitiveCurrent;

    /** The same as {@code Mir.earthFault(feeder)}; results and errors call the feeder by this name. */
    public EarthFault(String feeder) {
        name = Problems.given("Earth-fault protection", "name", feeder);
    }

    /** The capacitive current of all that lies beyond the CT (Iс), in primary amperes. Required. */
    public EarthFault capacitiveCurrent(Current own) {
        capacitiveCurrent = own;
        return this;
    }

    /** The largest phase fault through the phase CTs, in primary amperes. Required with them, and only with them. */
    public EarthFault externalFault(FaultCurrents fault) {
        feeder.externalFault(fault);
        return this;
    }

    /** The feeder is an overhead line, which needs a Kч of 1.5 where a cable needs 1.25. */
    public EarthFault overheadLine() {
        feeder.overheadLine();
        return this;
    }

    /** The earth-fault relays further down: this one is slower and no more sensitive. Each call adds to those given before. */
    public EarthFault downstream(ResidualCurrentSettings... relays) {
        for (ResidualCurrentSettings relay : AwaitedRelays.given("Feeder " + name, relays)) {
            awaited.add(relay, relay.stage());
            feeder.downstream(relay);
        }
        return this;
    }

    /** The longest delay of the earth-fault relays further down that are set elsewhere. */
    public EarthFault downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return this;
    }

    /** No earth-fault relay lies further down, as on the feeder of a motor or a transformer. */
    public EarthFault withoutDownstream() {
        awaited.declareNone();
        return this;
    }

    /** What the delay is graded against; digital relays by default. */
    public EarthFault gradingMargin(GradingMargin kind) {
        awaited.margin(kind);
        return this;
    }

    @Override
    public EarthFaultSettings calculate() {
        validate();
        ResidualCT ct = checkedCT();
        var sheet = new Worksheet(KEYS, name, Mru.method("ЗОЗЗ.1, ЗОЗЗ.10"), overrides())
                .cite(Mru.table("ЗОЗЗ.1"))
                .citeRanges(EarthFaultRows.CURRENT_CARD);
        var own = sheet.input("capacitive-current", Objects.requireNonNull(capacitiveCurrent));
        var rows = EarthFaultRows.clearOwnCurrent(sheet, sheet.setting(PICKUP), CAPACITIVE_MARGIN, SURGE_FACTOR, own);
        clearUnbalance(sheet, rows, UNBALANCE_MARGIN, feeder.filterUnbalance(sheet, CT_ERROR));
        feeder.gradePickup(sheet, rows);
        var stage = new OvercurrentStage(
                EarthFaultRows.choosePickup(sheet, rows, ct, LEAST_SECONDARY_PICKUP),
                EarthFaultRows.gradedDelay(sheet, DELAY, awaited, GRADING_MARGIN));
        var resetRatio = Mru.resetRatio(sheet, RESET_RATIO);
        var resetTime = Mru.resetTime(sheet.cite(EarthFaultRows.CURRENT_CARD), RESET_TIME, Mru.RESET_TIME_RANGE);
        sheet.cite(Mru.table("ЗОЗЗ.3, ЗОЗЗ.5"));
        var sensitivity = sensitivity(
                sheet,
                stage.pickup(),
                feeder.minSensitivity(sheet, MIN_SENSITIVITY),
                ct.isCoreBalance() ? "sensitivity.go-directional" : "sensitivity.use-core-balance");
        sheet.cards(() -> List.of(EarthFaultCards.nonDirectional(stage, ct, false, resetRatio, resetTime)));
        return new EarthFaultSettings(stage, resetRatio, resetTime, ct, sensitivity, sheet.finish());
    }

    private void validate() {
        var problems = problems("Feeder", name);
        problems.required("capacitiveCurrent", capacitiveCurrent, "the feeder's own capacitive current");
        problems.between("capacitiveCurrent", capacitiveCurrent, amperes(0), amperes(500));
        feeder.check(problems, givenCT());
        awaited.check(problems);
        problems.throwIfAny();
    }
}
