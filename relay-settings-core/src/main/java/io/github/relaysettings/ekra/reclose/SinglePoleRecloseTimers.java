package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The timers and logic of single-pole reclose (ОАПВ) in ШЭ 2710 582 at one end of a line, by section 9.6.
 *
 * <p>It needs {@link #localBreakerOpening} and {@link #remoteBreakerOpening}. A line of a class other than 330, 500 or
 * 750 kV also needs {@link #arcCurrent} or {@link #ARC_CURRENT_FACTOR}.
 */
public final class SinglePoleRecloseTimers
        extends Calculator<SinglePoleRecloseTimers, SinglePoleRecloseTimersSettings> {
    static final Keys KEYS = Sto.keys("single-pole-reclose-timers", SinglePoleRecloseTimers.class, Reclose.TEXTS);

    /** The dead time (расчётная пауза, DT22). */
    public static final SettingKey<Time> DEAD_TIME = KEYS.setting("dead-time", SECOND);

    /** The dead time with the compensating reactor (расчётная пауза с АКР). */
    public static final SettingKey<Time> COMPENSATED_DEAD_TIME = KEYS.setting("compensated-dead-time", SECOND);

    /** The delay after which arc-extinction control trips three poles (ОТФ от ОКПДУВ, DT30). */
    public static final SettingKey<Time> THREE_POLE_TRIP_DELAY = KEYS.setting("three-pole-trip-delay", SECOND);

    /** The time after which the latched start resets (сброс ФП, DT2). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND);

    /** For how long the selectors may trip on their own (ввод ИПФ, DT6). */
    public static final SettingKey<Time> SELECTOR_WINDOW = KEYS.setting("selector-window", SECOND);

    /** The delay of the backup for a selector that fails at a single-phase fault (DT17). */
    public static final SettingKey<Time> SINGLE_PHASE_BACKUP_DELAY = KEYS.setting("single-phase-backup-delay", SECOND);

    /** The delay of the backup for a selector that fails at a two-phase fault (DT19). */
    public static final SettingKey<Time> TWO_PHASE_BACKUP_DELAY = KEYS.setting("two-phase-backup-delay", SECOND);

    /** The readiness time of the breakers (tгот, DT21). */
    public static final SettingKey<Time> READINESS_TIME = KEYS.setting("readiness-time", SECOND);

    /** The secondary arc current in A per km: 0.1 at 330 kV, 0.13 at 500 kV, 0.185 at 750 kV; other classes have no default. */
    public static final Coefficient<Ratio> ARC_CURRENT_FACTOR = KEYS.coefficient("arc-current-factor", 0.13);

    /** The time for the arc's path to regain its strength: 0.2 s. */
    public static final Coefficient<Time> RECOVERY_TIME = Reclose.time(KEYS, "recovery-time", 0.2);

    /** Δt of the three-pole trip: 0.3 s. */
    public static final Coefficient<Time> THREE_POLE_TRIP_MARGIN = Reclose.time(KEYS, "three-pole-trip-margin", 0.3);

    /** Δt of the reset: 0.5 s. */
    public static final Coefficient<Time> RESET_MARGIN = Reclose.time(KEYS, "reset-margin", 0.5);

    /** The operating time of a selector: 0.02 s. */
    public static final Coefficient<Time> SELECTOR_TIME = Reclose.time(KEYS, "selector-time", 0.02);

    /** The reset time of the line's protection: 0.05 s. */
    public static final Coefficient<Time> PROTECTION_RESET_TIME = Reclose.time(KEYS, "protection-reset-time", 0.05);

    /** tзап of both backup delays: 0.02 s. */
    public static final Coefficient<Time> BACKUP_MARGIN = Reclose.time(KEYS, "backup-margin", 0.02);

    private final Line line;
    private final Map<SinglePoleSwitch, Boolean> switches = new HashMap<>();
    private @Nullable Time localBreakerOpening;
    private @Nullable Time remoteBreakerOpening;
    private @Nullable Time breakerReadiness;
    private @Nullable Time swingTime;
    private @Nullable Current arcCurrent;
    private @Nullable Current compensatedArcCurrent;

    /** The same as {@code Ekra.singlePoleRecloseTimers(line)}. */
    public SinglePoleRecloseTimers(Line line) {
        this.line = Problems.given("Single-pole reclose", "line", line);
    }

    /** The time that the breaker at this end takes to clear (tов). Required. */
    public SinglePoleRecloseTimers localBreakerOpening(Time time) {
        localBreakerOpening = time;
        return this;
    }

    /** The time that the breaker at the other end takes to clear. Required. */
    public SinglePoleRecloseTimers remoteBreakerOpening(Time time) {
        remoteBreakerOpening = time;
        return this;
    }

    /** The pause that the breaker's maker requires between two close-open operations. Without it the timer is at its longest. */
    public SinglePoleRecloseTimers breakerReadiness(Time time) {
        breakerReadiness = time;
        return this;
    }

    /** How soon in the cycle a swing can operate the healthy phases' selectors. It caps {@link #SELECTOR_WINDOW}. */
    public SinglePoleRecloseTimers swingTime(Time time) {
        swingTime = time;
        return this;
    }

    /** The steady secondary arc current (ток дуги подпитки) as a peak value in primary amperes, in place of the estimate from the length. */
    public SinglePoleRecloseTimers arcCurrent(Current peak) {
        arcCurrent = peak;
        return this;
    }

    /** As {@link #arcCurrent}, with the compensating reactor in circuit. It gives {@link #COMPENSATED_DEAD_TIME}. */
    public SinglePoleRecloseTimers compensatedArcCurrent(Current peak) {
        compensatedArcCurrent = peak;
        return this;
    }

    /** Sets a logic switch. The card leaves those that are not set to the scheme's designer. */
    public SinglePoleRecloseTimers option(SinglePoleSwitch which, boolean on) {
        switches.put(Problems.given("Single-pole reclose", "switch", which), on);
        return this;
    }

    @Override
    public SinglePoleRecloseTimersSettings calculate() {
        var problems = RelayCircuits.problems(line, overrides());
        Reclose.checkBreakerTime(problems, "localBreakerOpening", localBreakerOpening);
        Reclose.checkBreakerTime(problems, "remoteBreakerOpening", remoteBreakerOpening);
        Reclose.checkReadiness(problems, breakerReadiness);
        problems.between("swingTime", swingTime, milliseconds(10), seconds(30));
        problems.between("arcCurrent", arcCurrent, amperes(0.5), amperes(1000));
        problems.between("compensatedArcCurrent", compensatedArcCurrent, amperes(0.5), amperes(1000));
        problems.check(
                arcCurrent != null
                        || overrides().coefficients().containsKey(ARC_CURRENT_FACTOR.id())
                        || VoltageClass.arcAmperesPerKilometer(line).isPresent(),
                "ratedVoltage",
                line.ratedVoltage(),
                "has no arc current in the standard, which covers 330, 500 and 750 kV;"
                        + " give arcCurrent or the coefficient ARC_CURRENT_FACTOR");
        problems.throwIfAny();
        var given = new TimersTable.Given(
                line,
                requireNonNull(localBreakerOpening),
                requireNonNull(remoteBreakerOpening),
                breakerReadiness,
                swingTime,
                arcCurrent,
                compensatedArcCurrent,
                Map.copyOf(switches));
        return new TimersTable(given, overrides()).calculate();
    }
}
