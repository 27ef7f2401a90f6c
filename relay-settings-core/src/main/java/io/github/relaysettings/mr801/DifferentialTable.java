package io.github.relaysettings.mr801;

import static io.github.relaysettings.mr801.Mr801MotorDifferential.GRADING_MARGIN;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.HIGH_SET;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.HIGH_SET_MARGIN;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.KEYS;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.MIN_SENSITIVITY;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.MOTOR_CURRENT;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.START_PICKUP;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.SUPERVISION_DELAY;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.SUPERVISION_PICKUP;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.UNBALANCE_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.MILLISECOND;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.number;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.DifferentialPlot;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The МР801двг recommendations section by section, and the card of their appendices. */
final class DifferentialTable {
    /** The step of every per-unit setting, as in the appendices. */
    static final double STEP = 0.01;

    private static final Formula OPEN_CT_PICKUP = constant(perUnit(1.2));
    private static final Formula LOAD_UNBALANCE_PICKUP = constant(perUnit(0.3));
    private static final Formula LEAST_SHARE_OF_CT = number(0.08);

    record Given(
            Motor motor,
            CT ct,
            @Nullable FaultCurrents terminalFault,
            @Nullable Impedance reactor,
            boolean selfStart,
            boolean rideThroughOpenCT,
            @Nullable Time slowestDelay,
            @Nullable TwoSlopes twoSlopes) {}

    private final Given given;
    private final Worksheet sheet;
    private final MotorCurrents motor;
    private final Variable ctRating;
    private final Formula floor;

    DifferentialTable(Given given, Overrides overrides) {
        this.given = given;
        sheet = new Worksheet(KEYS, given.motor().name(), KEYS.texts().message("cite.method"), overrides)
                .cite(section(1));
        sheet.given("given.ct", Instruments.describe(given.ct()));
        motor = new MotorCurrents(sheet, given.motor());
        ctRating = sheet.input("ct-rating", given.ct().primary());
        floor = LEAST_SHARE_OF_CT.times(ctRating).over(motor.rated());
    }

    static Message section(int number) {
        return KEYS.texts().message("cite.section", Integer.toString(number));
    }

    Mr801MotorDifferentialSettings calculate() {
        Variable rated = motor.rated();
        var motorCurrent = sheet.setting(MOTOR_CURRENT)
                .equalTo("motor-current.nameplate", rated.over(ctRating))
                .step(STEP)
                .choose();
        sheet.note("note.base");
        var largest = sheet.figure("largest-current", AMPERE, largestCurrent());

        var start = sheet.cite(section(2))
                .setting(START_PICKUP)
                .atLeast(
                        given.rideThroughOpenCT() ? "start-pickup.open-ct" : "start-pickup.load",
                        given.rideThroughOpenCT() ? OPEN_CT_PICKUP : LOAD_UNBALANCE_PICKUP)
                .atLeast("floor", floor)
                .step(STEP)
                .choose();
        sheet.note(given.rideThroughOpenCT() ? "note.rides-through" : "note.trips-on-open-ct");
        TwoSlopes two = given.twoSlopes();
        var slopes = two == null ? Slopes.single(sheet, start) : Slopes.two(sheet, start, two);
        var highSet = highSet(largest, start);

        if (two != null) {
            checkStart(largest, start, slopes);
        }

        Current base = amperes(rated.value());
        var characteristic = new DifferentialCharacteristic(
                base, DifferentialCharacteristic.Restraint.SUM, start.value(), slopes.segments(), highSet.value());
        sheet.note("note.restraint");
        sheet.cite(section(6));
        Optional<Variable> fault = Sensitivity.leastCurrent(sheet, "min-fault", given.terminalFault())
                .map(current -> sheet.figure("relative-fault", PER_UNIT, current.over(rated)));
        var branches = new TerminalSensitivity(sheet, characteristic, start.variable(), slopes, highSet.variable());
        var sensitivity = sheet.check("sensitivity")
                .of(fault.map(branches::at), "terminalFault.minThreePhase")
                .otherwise("sensitivity.advice")
                .atLeast(MIN_SENSITIVITY);

        sheet.cite(section(7));
        var supervisionPickup = supervisionPickup(start);
        var supervisionDelay = supervisionDelay();
        sheet.cite(sheet.text("cite.card")).check("ranges").notEvaluated(sheet.text("ranges.unknown"));

        CT ct = given.ct();
        sheet.cards(() -> {
            var card = new CardDraft(KEYS.texts(), "card.title", KEYS.texts().message("cite.card"))
                    .setting(
                            "card.motor-current",
                            motorCurrent,
                            Amount.of(base, AMPERE),
                            Amount.of(ct.secondary().times(motorCurrent.value().inPerUnit()), AMPERE))
                    .section("card.restrained")
                    .current("card.start-pickup", start, base, ct)
                    .current("card.first-knee", slopes.firstKnee(), base, ct)
                    .setting("card.first-slope", slopes.firstSlope())
                    .current("card.second-knee", slopes.secondKnee(), base, ct)
                    .setting("card.second-slope", slopes.secondSlope())
                    .section("card.unrestrained")
                    .current("card.high-set", highSet, base, ct);
            supervisionPickup.ifPresent(pickup -> card.section("card.supervision")
                    .option("card.mode", KEYS.texts().message("card.mode.blocks"), null)
                    .current("card.supervision-pickup", pickup, base, ct));
            supervisionDelay.ifPresent(delay -> card.setting("card.supervision-delay", delay));
            return List.of(card.build());
        });
        sheet.plots(() -> List.of(plot(characteristic, largest.value() / rated.value(), fault)));
        return new Mr801MotorDifferentialSettings(
                motorCurrent,
                amperes(largest.value()),
                start,
                slopes.firstSlope(),
                slopes.firstKnee(),
                slopes.secondSlope(),
                slopes.secondKnee(),
                highSet,
                supervisionPickup,
                supervisionDelay,
                sensitivity,
                characteristic,
                sheet.finish());
    }

    private Formula largestCurrent() {
        Impedance reactor = given.reactor();
        if (given.selfStart()) {
            sheet.given("given.self-start");
            if (reactor != null) {
                sheet.note("note.reactor-unused", reactor);
            }
            return motor.selfStart();
        }
        if (reactor == null) {
            sheet.given("given.direct-start");
            return motor.directStart();
        }
        sheet.given("given.reactor-start");
        return motor.reactorStart(
                reactor, requireNonNull(given.terminalFault()).maxThreePhase().orElseThrow());
    }

    private Setting<Ratio> highSet(Variable largest, Setting<Ratio> start) {
        var rows = sheet.cite(section(5))
                .setting(HIGH_SET)
                .atLeast(
                        "high-set.start",
                        sheet.coefficient(HIGH_SET_MARGIN)
                                .times(sheet.coefficient(UNBALANCE_FACTOR))
                                .times(largest)
                                .over(motor.rated()))
                .step(STEP);
        // Below the start pickup, the high set would trip on the very unbalance that the start pickup clears.
        if (rows.preview() < start.value().inPerUnit()) {
            rows.atLeast("high-set.above-start", start.variable());
        }
        return rows.choose();
    }

    /** The usual 26° clears KНБ·Iмакс at a restraint of 2·Iмакс; the engineer's own slopes may not. */
    private void checkStart(Variable largest, Setting<Ratio> start, Slopes slopes) {
        Formula through = largest.over(motor.rated());
        var restraint = sheet.let("start-restraint", PER_UNIT, TWO.times(through));
        sheet.cite(section(3))
                .check("clears-start")
                .of(PER_UNIT, slopes.pickup(start.variable(), restraint))
                .advisory()
                .otherwise("clears-start.advice")
                .atLeast(sheet.coefficient(UNBALANCE_FACTOR).times(through));
    }

    private Optional<Setting<Ratio>> supervisionPickup(Setting<Ratio> start) {
        if (!given.rideThroughOpenCT() && given.slowestDelay() == null) {
            return Optional.empty();
        }
        var pickup = sheet.setting(SUPERVISION_PICKUP)
                .recommended("supervision-pickup.usual", 0.3)
                .atLeast("floor", floor)
                .step(STEP)
                .choose();
        if (!given.rideThroughOpenCT()) {
            sheet.check("supervision-in-time")
                    .ofValue(start.variable())
                    .advisory()
                    .otherwise("supervision-in-time.advice")
                    .atLeast(OPEN_CT_PICKUP);
        }
        return Optional.of(pickup);
    }

    private Optional<Setting<Time>> supervisionDelay() {
        Time slowest = given.slowestDelay();
        if (slowest == null) {
            if (given.rideThroughOpenCT()) {
                sheet.check("supervision-delay").notEvaluated("ctSupervision");
            }
            return Optional.empty();
        }
        return Optional.of(sheet.setting(SUPERVISION_DELAY)
                .atLeast(
                        "supervision-delay.outlasts",
                        sheet.input("slowest-delay", slowest, MILLISECOND).plus(sheet.coefficient(GRADING_MARGIN)))
                .step(1)
                .choose());
    }

    private static Plot plot(DifferentialCharacteristic characteristic, double largest, Optional<Variable> fault) {
        Catalog texts = KEYS.texts();
        var points = new ArrayList<>(List.of(DifferentialPlot.point(texts.message("plot.start"), 2 * largest, 0)));
        fault.ifPresent(current -> points.add(
                DifferentialPlot.point(texts.message("plot.internal-fault"), current.value(), current.value())));
        return DifferentialPlot.of(
                texts.id() + ".characteristic", texts.message("plot.characteristic"), characteristic, points);
    }
}
