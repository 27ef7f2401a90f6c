package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.HERTZ;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.seconds;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Three-pole reclose (ТАПВ) of one breaker in ШЭ 2710 511, by section 10. The line is on side 1 of the breaker (Э1);
 * side 2 (Э2) is a busbar or an autotransformer unless {@link #secondLine} is given.
 *
 * <p>It needs {@link #breakerClosing}. A line of a class other than 330, 500, 750 or 1150 kV also needs
 * {@link #DEIONIZATION_TIME}. Voltage settings are primary, referred through the line's {@link #vt}; the card has
 * the secondary values to enter.
 */
public final class ThreePoleReclose extends Calculator<ThreePoleReclose, ThreePoleRecloseSettings> {
    static final Keys KEYS = Sto.keys("three-pole-reclose", ThreePoleReclose.class, Reclose.TEXTS);

    /** The delay of fast reclose (tср УТАПВ). */
    public static final SettingKey<Time> FAST_DELAY = KEYS.setting("fast-delay", SECOND);

    /** The delay of dead-line reclose (tср ТАПВ-ОН Э1). */
    public static final SettingKey<Time> DEAD_LINE_DELAY = KEYS.setting("dead-line-delay", SECOND);

    /** The delay that recloses a dead side 2: the busbar (tср АПВШ), or the second line (tср ТАПВ-ОН Э2). */
    public static final SettingKey<Time> SECOND_SIDE_DELAY = KEYS.setting("second-side-delay", SECOND);

    /** The primary line-to-line U1 below which a side counts as dead (Uср РН U1.2). */
    public static final SettingKey<Voltage> DEAD_VOLTAGE = KEYS.setting("dead-voltage", KILOVOLT);

    /** The pickup of the U2 relays, primary (Uср РН U2). */
    public static final SettingKey<Voltage> NEGATIVE_SEQUENCE_VOLTAGE =
            KEYS.setting("negative-sequence-voltage", KILOVOLT);

    /** The pickup of the U0 relays, primary (Uср РН U0). */
    public static final SettingKey<Voltage> ZERO_SEQUENCE_VOLTAGE = KEYS.setting("zero-sequence-voltage", KILOVOLT);

    /** The largest frequency difference (Реле КС по DF). */
    public static final SettingKey<Frequency> SLIP = KEYS.setting("slip", HERTZ);

    /** The largest angle, either way (Реле КС по DFI, δуст). */
    public static final SettingKey<Angle> ANGLE = KEYS.setting("angle", DEGREE);

    /** The largest voltage difference, primary (Реле КС по DU). */
    public static final SettingKey<Voltage> VOLTAGE_DIFFERENCE = KEYS.setting("voltage-difference", KILOVOLT);

    /** The turn given to Ubc of side 2 (доворот Ubc Э2). */
    public static final SettingKey<Angle> PHASE_CORRECTION = KEYS.setting("phase-correction", DEGREE);

    /** The delay of synchronism-check reclose (tср ТАПВ-КС). */
    public static final SettingKey<Time> SYNCHRONISM_DELAY = KEYS.setting("synchronism-delay", SECOND);

    /** The readiness time of the breaker (tгот). */
    public static final SettingKey<Time> READINESS_TIME = KEYS.setting("readiness-time", SECOND);

    /** The time after which an open breaker loses its readiness (tсбр.гот). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND);

    /** tдс: 0.2, 0.3, 0.35 and 0.4 s at 330, 500, 750 and 1150 kV; other classes have no default. */
    public static final Coefficient<Time> DEIONIZATION_TIME = Reclose.time(KEYS, "deionization-time", 0.3);

    /** tзап of fast reclose: 0.2 s. */
    public static final Coefficient<Time> FAST_MARGIN = Reclose.time(KEYS, "fast-margin", 0.2);

    /** tзап of dead-line reclose: 0.4 s. */
    public static final Coefficient<Time> DEAD_LINE_MARGIN = Reclose.time(KEYS, "dead-line-margin", 0.4);

    /** tзап of busbar reclose: 0.2 s. */
    public static final Coefficient<Time> BUSBAR_MARGIN = Reclose.time(KEYS, "busbar-margin", 0.2);

    /** Kотс of the U2 and U0 relays: 1.2. */
    public static final Coefficient<Ratio> UNBALANCE_MARGIN = KEYS.coefficient("unbalance-margin", 1.2);

    /** The slip up to which the systems pull into step (sкр): 1 %. */
    public static final Coefficient<Ratio> CRITICAL_SLIP =
            KEYS.coefficient("critical-slip", PERCENT, 1, Range.of(0, 1, PERCENT));

    /** The angle up to which the breaker may close (δкр): 90°. */
    public static final Coefficient<Angle> CRITICAL_ANGLE =
            KEYS.coefficient("critical-angle", DEGREE, 90, Range.of(0, 90, DEGREE));

    /** The voltage difference as a share of the rated voltage: 0.2. */
    public static final Coefficient<Ratio> VOLTAGE_DIFFERENCE_FACTOR =
            KEYS.coefficient("voltage-difference-factor", 0.2);

    /** The interval between breakers that restore a busbar in turn: 0.3 s, up to 0.5 s. */
    public static final Coefficient<Time> RESTORATION_INTERVAL =
            KEYS.coefficient("restoration-interval", SECOND, 0.3, Range.of(0.3, 0.5, SECOND));

    private static final String OWNER = "Three-pole reclose";

    private final Line line;
    private final Map<ThreePoleSwitch, Boolean> switches = new HashMap<>();
    private @Nullable VT vt;
    private @Nullable Time breakerClosing;
    private @Nullable Time breakerReadiness;
    private @Nullable Time remoteBackupDelay;
    private ThreePoleTable.@Nullable SecondLine secondLine;
    private @Nullable Voltage negativeSequenceUnbalance;
    private @Nullable Voltage zeroSequenceUnbalance;
    private @Nullable Angle phaseShift;
    private int restorationOrder = 1;

    /** The same as {@code Ekra.threePoleReclose(line)}. */
    public ThreePoleReclose(Line line) {
        this.line = Problems.given(OWNER, "line", line);
    }

    /** The time that the breaker takes to close (tвв). Required. */
    public ThreePoleReclose breakerClosing(Time time) {
        breakerClosing = time;
        return this;
    }

    /** The pause that the breaker's maker requires between two close-open operations. Without it the timer is at its longest. */
    public ThreePoleReclose breakerReadiness(Time time) {
        breakerReadiness = time;
        return this;
    }

    /**
     * The delay of the phase-fault protection at the other end that surely covers the whole line, usually its second
     * zone (tзащ.II). Dead-line reclose needs it.
     */
    public ThreePoleReclose remoteBackupDelay(Time delay) {
        remoteBackupDelay = delay;
        return this;
    }

    /** Side 2 is another line, as for the middle breaker of a diameter, with its own {@link #remoteBackupDelay}. */
    public ThreePoleReclose secondLine(Line line, Time remoteBackupDelay) {
        secondLine = new ThreePoleTable.SecondLine(
                Problems.given(OWNER, "secondLine", line),
                Problems.given(OWNER, "secondLine.remoteBackupDelay", remoteBackupDelay));
        return this;
    }

    /** The line's VT. Without it the VT is taken to give 100 V at the line's nominal voltage. */
    public ThreePoleReclose vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /** The <b>secondary</b> U2 under normal load (U2нб), on whichever side it is larger. */
    public ThreePoleReclose secondaryU2Unbalance(Voltage secondary) {
        negativeSequenceUnbalance = secondary;
        return this;
    }

    /** The <b>secondary</b> unbalance at the U0 relay under normal load (U0нб), on whichever side it is larger. */
    public ThreePoleReclose secondaryU0Unbalance(Voltage secondary) {
        zeroSequenceUnbalance = secondary;
        return this;
    }

    /**
     * The turn that brings Ubc of side 2 into phase with that of side 1, when it comes from an autotransformer's
     * low-voltage VT. It goes on the card with its sign unchanged.
     */
    public ThreePoleReclose phaseShift(Angle turn) {
        phaseShift = turn;
        return this;
    }

    /** This breaker's place, from 1, among those that close in turn to restore a busbar. The default is 1. */
    public ThreePoleReclose restorationOrder(int place) {
        restorationOrder = place;
        return this;
    }

    /** Sets a logic switch. The card leaves those that are not set to the scheme's designer. */
    public ThreePoleReclose option(ThreePoleSwitch which, boolean on) {
        switches.put(Problems.given(OWNER, "switch", which), on);
        return this;
    }

    @Override
    public ThreePoleRecloseSettings calculate() {
        var problems = RelayCircuits.problems(line, overrides());
        Reclose.checkBreakerTime(problems, "breakerClosing", breakerClosing);
        Reclose.checkReadiness(problems, breakerReadiness);
        problems.between("remoteBackupDelay", remoteBackupDelay, seconds(0), seconds(20));
        if (switches.getOrDefault(ThreePoleSwitch.DEAD_RECLOSE_1, false)) {
            problems.required("remoteBackupDelay", remoteBackupDelay, "DEAD_RECLOSE_1 is on");
        }
        if (secondLine != null) {
            problems.between("secondLine.remoteBackupDelay", secondLine.remoteBackupDelay(), seconds(0), seconds(20));
            Voltage other = secondLine.line().ratedVoltage();
            problems.check(
                    other.equals(line.ratedVoltage()),
                    "secondLine",
                    other,
                    "must be of the line's class, " + line.ratedVoltage());
        }
        Inputs.vtFits(problems, "vt", vt, line.ratedVoltage());
        Reclose.checkUnbalance(problems, "secondaryU2Unbalance", negativeSequenceUnbalance);
        Reclose.checkUnbalance(problems, "secondaryU0Unbalance", zeroSequenceUnbalance);
        problems.between("phaseShift", phaseShift, degrees(-180), degrees(180));
        problems.between("restorationOrder", restorationOrder, 1, 50);
        problems.check(
                VoltageClass.of(line).isPresent() || overrides().coefficients().containsKey(DEIONIZATION_TIME.id()),
                "ratedVoltage",
                line.ratedVoltage(),
                "has no deionization time in the standard, which covers 330, 500, 750 and 1150 kV;"
                        + " give the coefficient DEIONIZATION_TIME");
        problems.throwIfAny();
        var given = new ThreePoleTable.Given(
                line,
                vt,
                requireNonNull(breakerClosing),
                breakerReadiness,
                remoteBackupDelay,
                secondLine,
                negativeSequenceUnbalance,
                zeroSequenceUnbalance,
                phaseShift,
                restorationOrder,
                Map.copyOf(switches));
        return new ThreePoleTable(given, overrides()).calculate();
    }
}
