package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.MotorCurrents;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * 48/51LR, the protection of a motor against a prolonged start (ЗЗПД), by table ЗЗПД.1 and card ЗЗПД.4.
 *
 * <p>The motor needs its start time, and its rated current or else its power factor and efficiency.
 */
public final class ProlongedStart extends Calculator<ProlongedStart, ProlongedStartSettings> {
    private static final Keys KEYS = Mru.keys("prolonged-start", ProlongedStart.class, AuxiliaryRows.TEXTS);

    /** The multiples of Iнагр at which the relay sees a start begin and end. They are built in, so they are not keys. */
    private static final Formula STARTS_AT = number(1.5);

    private static final Formula RESETS_AT = number(1.25);

    /** The rated load current (Iнагр), in primary amperes. */
    public static final SettingKey<Current> PICKUP = KEYS.setting("pickup", AMPERE, "PMSS.SetA");

    /** The longest start that is allowed (tз.пуск). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PMSS.SetTms");

    /** The delay over the motor's start time: 1.75 (1.5–2). A delay below 1.5 times it fails. */
    public static final Coefficient<Ratio> START_TIME_FACTOR = KEYS.coefficient("start-time-factor", 1.75, 1.5, 2);

    private final Motor motor;
    private @Nullable CT ct;

    /** The same as {@code Mir.prolongedStart(motor)}. */
    public ProlongedStart(Motor motor) {
        this.motor = Problems.given("Prolonged-start protection", "motor", motor);
    }

    /** The phase CT. Without it the range of the current is not evaluated. */
    public ProlongedStart ct(CT ct) {
        this.ct = ct;
        return this;
    }

    @Override
    public ProlongedStartSettings calculate() {
        validate();
        var sheet = AuxiliaryRows.sheet(KEYS, motor.name(), "ЗЗПД.1", "ЗЗПД.4", overrides());
        CT phaseCT = ct;
        if (phaseCT != null) {
            sheet.given("given.ct", Instruments.describe(phaseCT));
        }
        var rated = ratedCurrent(sheet);
        var pickup = Mru.choosePickup(sheet.setting(PICKUP).equalTo("pickup.rated", rated), phaseCT, "ct");
        var start = sheet.input("start-time", motor.startTime().orElseThrow());
        var delay = sheet.setting(DELAY)
                .atLeast(
                        "delay.outlasts",
                        number(START_TIME_FACTOR.band().min().inBaseUnit()).times(start))
                .recommended(
                        "delay.spares",
                        sheet.coefficient(START_TIME_FACTOR).times(start),
                        AuxiliaryRows.bandOf(START_TIME_FACTOR, start, SECOND))
                .range(Mru.DELAY_RANGE)
                .choose();
        var sensitivity = sheet.cite(sheet.text("cite.added"))
                .check("sensitivity")
                .of(
                        motor.startingRatio().stream()
                                .mapToObj(ratio -> sheet.input("starting-ratio", ratio)
                                        .times(rated)
                                        .over(pickup.variable()))
                                .findFirst(),
                        "Motor.startingRatio")
                .otherwise("sensitivity.advice")
                .atLeast(STARTS_AT);
        sheet.check("resets")
                .of(rated.over(pickup.variable()))
                .otherwise("resets.advice")
                .atMost(RESETS_AT);
        sheet.cards(() -> List.of(Mru.stageSwitches(Mru.card(KEYS.texts(), "card.48", Mru.table("ЗЗПД.4")), true)
                .current("card.load-current", pickup, phaseCT)
                .setting("card.delay", delay)
                .build()));
        return new ProlongedStartSettings(new OvercurrentStage(pickup, delay), sensitivity, sheet.finish());
    }

    private Variable ratedCurrent(Worksheet sheet) {
        return motor.ratedCurrent()
                .map(current -> sheet.input("rated-current", current))
                .orElseGet(() -> sheet.let(
                        "rated-current",
                        AMPERE,
                        MotorCurrents.fromPower(
                                sheet.input("rated-power", motor.ratedPower()),
                                sheet.input("rated-voltage", motor.ratedVoltage()),
                                sheet.input("power-factor", motor.powerFactor().orElseThrow()),
                                sheet.input("efficiency", motor.efficiency().orElseThrow()))));
    }

    private void validate() {
        var problems = Inputs.problems("Motor", motor.name(), overrides());
        problems.check(
                MotorCurrents.hasRated(motor), "ratedCurrent", null, "is required, or else powerFactor and efficiency");
        problems.required("startTime", motor.startTime().orElse(null), "the delay is a multiple of it");
        if (MotorCurrents.hasRated(motor)) {
            Inputs.ctFits(problems, "ct", ct, MotorCurrents.rated(motor));
        }
        problems.throwIfAny();
    }
}
