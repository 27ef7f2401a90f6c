package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A delayed overcurrent stage (МТЗ) of any make, on any curve: the pickup by the three conditions of the paper's
 * formula (4), and the least delay or time multiplier that keeps the margin at every fault current.
 *
 * <p>It needs {@link #maxLoad}, {@link #farEndFault}, and {@link #selfStartFactor} or {@link #rideThrough}. Every current
 * is in primary amperes <b>at this relay</b>.
 */
public final class TimeOvercurrent extends Calculator<TimeOvercurrent, TimeOvercurrentSettings> {
    static final Keys KEYS = Paper.keys("overcurrent", TimeOvercurrent.class);

    /** The pickup (Iс.з). */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "PTOC.StrVal");

    /** The delay of a definite-time stage (tс.з). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOC.OpDlTmms");

    /** The time multiplier of an inverse-time stage (T). A TMS of 0.1 is 0.1 s. */
    public static final SettingKey<Time> TIME_MULTIPLIER = KEYS.setting("time-multiplier", SECOND, "PTOC.TmMult");

    /** Kотс: 1.1. */
    public static final Coefficient<Ratio> LOAD_MARGIN = KEYS.coefficient("load-margin", 1.1);

    /** Kв: 0.96, which is a digital relay's. */
    public static final Coefficient<Ratio> RESET_RATIO = KEYS.coefficient("reset-ratio", 0.96);

    /** Kн, by which the pickup exceeds the downstream one: 1.1. */
    public static final Coefficient<Ratio> COORDINATION_MARGIN = KEYS.coefficient("coordination-margin", 1.1);

    /** Δt: 0.3 s, and down to 0.15 s between definite-time stages; see also {@link #electromechanical()}. */
    public static final Coefficient<Time> GRADING_MARGIN = Paper.gradingMarginKey(KEYS);

    /** The least Kч in the main zone: the usual 1.5. The paper gives no figure. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 1.5);

    /** The least Kч in the backup zone: the usual 1.2. The paper gives no figure. */
    public static final Coefficient<Ratio> MIN_BACKUP_SENSITIVITY = KEYS.threshold("min-backup-sensitivity", 1.2);

    /** The multiple of the pickup at which sensitivity is taken on a curve with no finite time at its pickup: 1.1. */
    public static final Coefficient<Ratio> SURE_MULTIPLE = KEYS.threshold("sure-multiple", 1.1);

    /** The time at the largest fault of a stage with nothing to grade against: 0.1 s. It is the library's own. */
    public static final Coefficient<Time> TRANSIENT_TIME =
            KEYS.coefficient("transient-time", SECOND, 0.1, Range.from(0, SECOND));

    /** The margin on the duration of a self-start that is ridden through by time: 1.2. It is the library's own. */
    public static final Coefficient<Ratio> RIDE_THROUGH_MARGIN =
            KEYS.coefficient("ride-through-margin", NUMBER, 1.2, Range.from(1, NUMBER));

    private final String name;
    private final List<DownstreamDevice> downstream = new ArrayList<>();
    private Curve curve = Curve.DEFINITE_TIME;
    private @Nullable Current maxLoad;
    private OptionalDouble selfStartFactor = OptionalDouble.empty();
    private @Nullable SelfStart selfStart;
    private @Nullable FaultCurrents terminalFault;
    private @Nullable FaultCurrents farEndFault;
    private @Nullable FaultCurrents backupFault;
    private @Nullable Time maxClearingTime;
    private @Nullable Range pickupRange;
    private @Nullable Range delayRange;
    private @Nullable Range multiplierRange;
    private boolean electromechanical;

    TimeOvercurrent(String name) {
        this.name = Problems.given("Overcurrent stage", "name", name);
    }

    /** The curve; definite time by default. */
    public TimeOvercurrent curve(Curve curve) {
        this.curve = curve;
        return this;
    }

    /** The largest steady load (Iн.макс). Required. */
    public TimeOvercurrent maxLoad(Current current) {
        maxLoad = current;
        return this;
    }

    /**
     * The self-start current over the largest load (Kсзп), which the pickup then clears. The paper takes 2.5–3, or
     * 1.1–1.3 for a load with no high-voltage motors and a stage slower than 0.3 s.
     */
    public TimeOvercurrent selfStartFactor(double factor) {
        selfStartFactor = OptionalDouble.of(factor);
        return this;
    }

    /**
     * Rides through this self-start by time rather than by current (отстройка по времени): the pickup clears only the
     * steady load, and the stage is made slow enough. The result tells the sensitivity gained over a pickup that clears
     * the {@link #selfStartFactor}, or without one the peak of this self-start.
     */
    public TimeOvercurrent rideThrough(SelfStart selfStart) {
        this.selfStart = selfStart;
        return this;
    }

    /** Adds a device to grade against. Call it once for each. */
    public TimeOvercurrent downstream(DownstreamDevice device) {
        downstream.add(Problems.given("Overcurrent stage " + name, "downstream", device));
        return this;
    }

    /** A fault at the relay. Its maximum is the largest current of the zone; without it, that at the far end is. */
    public TimeOvercurrent terminalFault(FaultCurrents fault) {
        terminalFault = fault;
        return this;
    }

    /** A fault at the end of the main zone. Its maximum is required, and its minimum proves sensitivity. */
    public TimeOvercurrent farEndFault(FaultCurrents fault) {
        farEndFault = fault;
        return this;
    }

    /** A fault at the end of the backup zone. Its minimum proves sensitivity there. */
    public TimeOvercurrent backupFault(FaultCurrents fault) {
        backupFault = fault;
        return this;
    }

    /** Adds a check that the stage trips within this time at the least fault of its main zone. */
    public TimeOvercurrent maxClearingTime(Time time) {
        maxClearingTime = time;
        return this;
    }

    /** The relay's range of pickup in primary amperes, with its step. Without it the step is 1 A. */
    public TimeOvercurrent pickupRange(Range range) {
        pickupRange = range;
        return this;
    }

    /** The relay's range of definite delay, with its step. Without it the step is 1 ms. */
    public TimeOvercurrent delayRange(Range range) {
        delayRange = range;
        return this;
    }

    /** The relay's range of time multiplier, in seconds, with its step. Without it the step is 0.001. */
    public TimeOvercurrent multiplierRange(Range range) {
        multiplierRange = range;
        return this;
    }

    /**
     * This relay or one below it is electromechanical: Δt is 0.6 s (0.4–0.6) between definite-time stages, otherwise
     * 1 s (0.6–1). If it is this relay, give its {@link #RESET_RATIO} too.
     */
    public TimeOvercurrent electromechanical() {
        electromechanical = true;
        return this;
    }

    @Override
    public TimeOvercurrentSettings calculate() {
        var problems = problems();
        problems.required("curve", curve);
        problems.throwIfAny();
        return calculateOn(curve);
    }

    TimeOvercurrentSettings calculateOn(Curve curve) {
        return new OvercurrentTable(given(), curve, overrides()).calculate();
    }

    /** The inputs, once {@link #problems()} has found none. */
    StageInputs given() {
        return new StageInputs(
                name,
                Objects.requireNonNull(maxLoad),
                selfStartFactor,
                selfStart,
                List.copyOf(downstream),
                terminalFault,
                Objects.requireNonNull(farEndFault),
                backupFault,
                maxClearingTime,
                pickupRange,
                delayRange,
                multiplierRange,
                electromechanical);
    }

    /** The problems, with those that only a comparison of curves has. */
    Problems comparisonProblems() {
        var problems = problems();
        if (farEndFault != null) {
            problems.required(
                    "farEndFault.minTwoPhase",
                    farEndFault.minTwoPhase().or(farEndFault::minThreePhase).orElse(null),
                    "it or minThreePhase, at which the curves are compared");
        }
        for (SettingKey<Time> key : List.of(DELAY, TIME_MULTIPLIER)) {
            Amount accepted = overrides().accepted().get(key.id());
            problems.check(
                    accepted == null,
                    key.id(),
                    accepted,
                    "cannot be accepted in a comparison, which finds it for each curve");
        }
        return problems;
    }

    private Problems problems() {
        var problems = Inputs.problems("Overcurrent stage", name, overrides());
        problems.requiredName();
        problems.required("maxLoad", maxLoad);
        Stages.checkCurrent(problems, "maxLoad", maxLoad);
        problems.check(
                selfStartFactor.isPresent() || selfStart != null,
                "selfStartFactor",
                null,
                "is required, unless rideThrough is given");
        problems.between("selfStartFactor", selfStartFactor, 1, 10);
        Inputs.requiredMaximum(problems, "farEndFault", farEndFault, "a fault at the end of the main zone");
        if (maxLoad != null) {
            Inputs.faultFits(problems, "terminalFault", terminalFault, maxLoad);
            Inputs.faultFits(problems, "farEndFault", farEndFault, maxLoad);
            Inputs.faultFits(problems, "backupFault", backupFault, maxLoad);
            problems.check(
                    selfStart == null || selfStart.peak().compareTo(maxLoad) >= 0,
                    "rideThrough",
                    selfStart,
                    "must reach maxLoad (" + maxLoad + "); give the whole current, in primary amperes");
        }
        if (terminalFault != null && farEndFault != null) {
            problems.notAbove(
                    "farEndFault.maxThreePhase",
                    farEndFault.maxThreePhase().orElse(null),
                    "terminalFault.maxThreePhase",
                    terminalFault.maxThreePhase().orElse(null));
        }
        Inputs.backupBeyond(problems, backupFault, "farEndFault.maxThreePhase", farEndFault);
        for (DownstreamDevice device : downstream) {
            device.check(problems);
            problems.notAbove("downstream.otherLoad", device.otherLoad, "maxLoad", maxLoad);
        }
        Inputs.delay(problems, "maxClearingTime", maxClearingTime);
        checkRange(problems, "pickupRange", pickupRange, AMPERE);
        checkRange(problems, "delayRange", delayRange, SECOND);
        checkRange(problems, "multiplierRange", multiplierRange, SECOND);
        Amount pickup = overrides().accepted().get(PICKUP.id());
        if (pickup != null && pickup.inBaseUnit() >= 0) {
            Stages.checkCurrent(problems, PICKUP.id(), amperes(pickup.inBaseUnit()));
        }
        Amount reset = overrides().coefficients().get(RESET_RATIO.id());
        if (reset != null && reset.inBaseUnit() >= 0) {
            problems.between(RESET_RATIO.id(), reset.inBaseUnit(), 0.1, 1);
        }
        return problems;
    }

    private static void checkRange(Problems problems, String field, @Nullable Range range, Unit<?> unit) {
        if (range != null) {
            boolean sound = range.min().unit().of(0).getClass() == unit.of(0).getClass()
                    && range.min().inBaseUnit() >= 0
                    && range.max()
                            .map(max -> max.inBaseUnit() >= range.min().inBaseUnit())
                            .orElse(true)
                    && range.step().map(step -> step.inBaseUnit() >= 1e-6).orElse(false);
            problems.check(
                    sound,
                    field,
                    range,
                    "must rise from zero or more, with a step, in " + unit + ": Range.of(min, max, step, unit)");
        }
    }
}
