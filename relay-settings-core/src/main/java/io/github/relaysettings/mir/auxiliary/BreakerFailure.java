package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** 50BF, breaker-failure protection (УРОВ), by table УРОВ 1 and card УРОВ.4. It needs {@link #ct}. */
public final class BreakerFailure extends Calculator<BreakerFailure, BreakerFailureSettings> {
    private static final Keys KEYS = Mru.keys("breaker-failure", BreakerFailure.class, AuxiliaryRows.TEXTS);

    /** The pickup (IУРОВ), in primary amperes. */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "RBRF.DetValA");

    /** The delay (tУРОВ): 0.2 s (0.2–0.3 s), or more if the breaker is slow. */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "RBRF.FailTmms");

    /** The recommended pickup over the rated current: 0.1 (0.05–0.1). */
    public static final Coefficient<Ratio> CURRENT_FACTOR = KEYS.coefficient("current-factor", 0.1, 0.05, 0.1);

    /** The time in hand (tзап): 0.1 s. */
    public static final Coefficient<Time> TIME_MARGIN =
            KEYS.coefficient("time-margin", SECOND, 0.1, Range.of(0.1, 0.1, SECOND));

    /** The least Kч. The table names no figure; the default is the 1.5 of overcurrent protection. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY =
            KEYS.coefficient("min-sensitivity", NUMBER, 1.5, Range.from(1, NUMBER));

    private final String name;
    private @Nullable CT ct;
    private @Nullable Current ratedCurrent;
    private @Nullable Current minFault;
    private @Nullable Time breakerOpening;
    private @Nullable Time relayResetTime;
    private @Nullable Time timerError;

    /** The same as {@code Mir.breakerFailure(breaker)}; results and errors call the breaker by this name. */
    public BreakerFailure(String breaker) {
        name = Problems.given("Breaker-failure protection", "name", breaker);
    }

    /** The phase CT at the breaker. Required. */
    public BreakerFailure ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /** The rated current of the feeder, in primary amperes. Without it the CT's stands in. */
    public BreakerFailure ratedCurrent(Current current) {
        ratedCurrent = current;
        return this;
    }

    /** The least phase current through the breaker in any fault that starts 50BF (Iмин), in primary amperes. */
    public BreakerFailure minFault(Current least) {
        minFault = least;
        return this;
    }

    /** The breaker's full clearing time (tоткл). It goes with {@link #relayResetTime} and {@link #timerError}. */
    public BreakerFailure breakerOpening(Time time) {
        breakerOpening = time;
        return this;
    }

    /** How long the protection that starts 50BF takes to reset (tвозвр.РЗ). It goes with {@link #breakerOpening}. */
    public BreakerFailure relayResetTime(Time time) {
        relayResetTime = time;
        return this;
    }

    /** How early the 50BF timer can run out (tош). It goes with {@link #breakerOpening}. */
    public BreakerFailure timerError(Time time) {
        timerError = time;
        return this;
    }

    @Override
    public BreakerFailureSettings calculate() {
        CT phaseCT = validated();
        var sheet = AuxiliaryRows.sheet(KEYS, name, "УРОВ 1", "УРОВ.4", overrides());
        sheet.given("given.ct", Instruments.describe(phaseCT));
        Optional<Variable> fault = Optional.ofNullable(minFault).map(current -> sheet.input("min-fault", current));
        fault.ifPresent(unused -> sheet.note("note.sensitivity"));
        var pickup = pickup(sheet, phaseCT, fault);
        var delay = sheet.setting(DELAY)
                .atLeast("delay.opens", timeToOpen(sheet), "breakerOpening, relayResetTime, timerError")
                .recommended("delay.usual", 0.2, 0.2, 0.3)
                .range(Mru.DELAY_RANGE)
                .choose();
        var sensitivity = sheet.check("sensitivity")
                .of(fault.map(current -> current.over(pickup.variable())), "minFault")
                .otherwise("sensitivity.advice")
                .atLeast(MIN_SENSITIVITY);
        sheet.cards(() -> List.of(Mru.card(KEYS.texts(), "card.50bf", Mru.table("УРОВ.4"))
                .flag("card.stage-on", true)
                .flagByDesign("card.latched")
                .current("card.pickup", pickup, phaseCT)
                .setting("card.delay", delay)
                .build()));
        return new BreakerFailureSettings(new OvercurrentStage(pickup, delay), sensitivity, sheet.finish());
    }

    private Setting<Current> pickup(Worksheet sheet, CT phaseCT, Optional<Variable> fault) {
        if (ratedCurrent == null) {
            sheet.note("note.ct-rating");
        }
        var rated = ratedCurrent == null
                ? sheet.input("ct-current", phaseCT.primary())
                : sheet.input("rated-current", ratedCurrent);
        double ctRating = phaseCT.primary().inAmperes();
        var rows = sheet.setting(PICKUP)
                .atMost(
                        "pickup.sensitive",
                        fault.map(current -> current.over(sheet.coefficient(MIN_SENSITIVITY))),
                        "minFault")
                .recommended(
                        "pickup.usual",
                        sheet.coefficient(CURRENT_FACTOR).times(rated),
                        AuxiliaryRows.bandOf(CURRENT_FACTOR, rated, AMPERE))
                .range(Range.of(ctRating / 100, ctRating, 1, AMPERE))
                .otherwise("range.other-ct");
        // The range leads: a bound below the first step would round the pickup to zero, and an open breaker would count
        // as closed.
        return rows.chooseLowest();
    }

    private Optional<Formula> timeToOpen(Worksheet sheet) {
        if (breakerOpening == null || relayResetTime == null || timerError == null) {
            return Optional.empty();
        }
        return Optional.of(sum(List.of(
                sheet.input("breaker-opening", breakerOpening),
                sheet.input("relay-reset-time", relayResetTime),
                sheet.input("timer-error", timerError),
                sheet.coefficient(TIME_MARGIN))));
    }

    private CT validated() {
        var problems = AuxiliaryRows.problems("Breaker", name, overrides());
        problems.required("ct", ct, "the range of the pickup is a share of its rating");
        if (ct != null) {
            Inputs.loadFits(problems, "ratedCurrent", ratedCurrent, ct.primary());
            problems.between("minFault", minFault, ct.primary().times(0.005), kiloamperes(500));
        }
        if (breakerOpening != null || relayResetTime != null || timerError != null) {
            checkTerm(problems, "breakerOpening", breakerOpening, milliseconds(10));
            checkTerm(problems, "relayResetTime", relayResetTime, seconds(0));
            checkTerm(problems, "timerError", timerError, seconds(0));
        }
        problems.throwIfAny();
        return Objects.requireNonNull(ct);
    }

    private static void checkTerm(Problems problems, String field, @Nullable Time time, Time least) {
        problems.required(field, time, "breakerOpening, relayResetTime and timerError go together");
        problems.between(field, time, least, seconds(1));
    }
}
