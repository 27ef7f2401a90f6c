package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.ANGLE;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.BUSBAR_MARGIN;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.CRITICAL_ANGLE;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.CRITICAL_SLIP;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.DEAD_LINE_DELAY;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.DEAD_LINE_MARGIN;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.DEAD_VOLTAGE;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.DEIONIZATION_TIME;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.FAST_DELAY;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.FAST_MARGIN;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.KEYS;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.PHASE_CORRECTION;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.READINESS_TIME;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.RESET_TIME;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.RESTORATION_INTERVAL;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.SECOND_SIDE_DELAY;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.SLIP;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.SYNCHRONISM_DELAY;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.UNBALANCE_MARGIN;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.VOLTAGE_DIFFERENCE;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.VOLTAGE_DIFFERENCE_FACTOR;
import static io.github.relaysettings.ekra.reclose.ThreePoleReclose.ZERO_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.HERTZ;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.negate;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.SecondaryRange;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Length;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Section 10, setting by setting. */
final class ThreePoleTable {
    static final Range DEAD_RECLOSE_RANGE = Reclose.timer(0.2, 10);

    private static final double LIVE_SECONDARY_VOLTS = 75;
    private static final Formula FULL_TURN = constant(degrees(360));
    private static final double LEAST_SYNCHRONISM_DELAY = 0.2;

    record SecondLine(Line line, Time remoteBackupDelay) {}

    record Given(
            Line line,
            @Nullable VT vt,
            Time closing,
            @Nullable Time readiness,
            @Nullable Time remoteBackupDelay,
            @Nullable SecondLine secondLine,
            @Nullable Voltage negativeSequenceUnbalance,
            @Nullable Voltage zeroSequenceUnbalance,
            @Nullable Angle phaseShift,
            int restorationOrder,
            Map<ThreePoleSwitch, Boolean> switches) {}

    /** The voltage ranges of appendix 1. */
    record Ranges(
            SecondaryRange<Voltage> dead,
            SecondaryRange<Voltage> negativeSequence,
            SecondaryRange<Voltage> zeroSequence,
            SecondaryRange<Voltage> difference) {
        static Ranges of(double ratio) {
            return new Ranges(
                    Reclose.voltage(DEAD_VOLTAGE, 30, 60, ratio),
                    Reclose.voltage(NEGATIVE_SEQUENCE_VOLTAGE, 6, 10, ratio),
                    Reclose.voltage(ZERO_SEQUENCE_VOLTAGE, 20, 40, ratio),
                    Reclose.voltage(VOLTAGE_DIFFERENCE, 5, 50, ratio));
        }

        List<SecondaryRange<?>> all() {
            return List.of(dead, negativeSequence, zeroSequence, difference);
        }
    }

    private final Given given;
    private final Ranges ranges;
    private final Worksheet sheet;
    private final Variable rated;
    private final Variable vtRatio;
    private final Variable closing;
    private final Variable deionization;
    private final Optional<VoltageClass.FastReclose> tabulated;

    ThreePoleTable(Given given, Overrides overrides) {
        this.given = given;
        VT vt = Objects.requireNonNullElseGet(
                given.vt(), () -> VT.of(given.line().ratedVoltage()));
        ranges = Ranges.of(vt.ratio());
        sheet = new Worksheet(
                        KEYS, given.line().name(), Sto.section("10"), SecondaryRange.onSteps(overrides, ranges.all()))
                .citeRanges(Sto.ranges());
        rated = sheet.input("rated-voltage", given.line().ratedVoltage());
        vtRatio = RelayCircuits.ratio(sheet, vt);
        sheet.note("note.primary");
        if (given.vt() == null) {
            sheet.note("note.usual-vt");
        }
        sheet.note("note.referred");
        Length longest = given.line().length();
        sheet.input("length", longest);
        SecondLine second = given.secondLine();
        if (second == null) {
            sheet.given("given.busbar");
        } else {
            Length other = second.line().length();
            sheet.given("given.second-line", second.line().name(), other);
            longest = other.compareTo(longest) > 0 ? other : longest;
        }
        closing = sheet.input("closing", given.closing());
        Optional<VoltageClass> known = VoltageClass.of(given.line());
        deionization = Reclose.byClass(
                sheet.cite(Sto.section("10.1")),
                DEIONIZATION_TIME,
                known.isPresent() ? OptionalDouble.of(known.get().deionizationSeconds()) : OptionalDouble.empty());
        tabulated = known.isPresent() ? Optional.of(known.get().fastReclose(longest)) : Optional.empty();
        sheet.note(tabulated.isPresent() ? "note.larger" : "note.no-table");
    }

    ThreePoleRecloseSettings calculate() {
        var fast = fast();
        var deadLine = Optional.ofNullable(given.remoteBackupDelay())
                .map(delay -> deadLine(DEAD_LINE_DELAY, sheet.input("remote-backup", delay)));
        if (deadLine.isEmpty() && given.switches().getOrDefault(ThreePoleSwitch.DEAD_RECLOSE_1, true)) {
            sheet.cite(Sto.formula("10-2")).check("dead-line-reclose").notEvaluated("remoteBackupDelay");
        }
        SecondLine second = given.secondLine();
        var secondSide = second == null
                ? afterDeionization(SECOND_SIDE_DELAY, "10-3", BUSBAR_MARGIN)
                        .range(DEAD_RECLOSE_RANGE)
                        .step(Reclose.TIME_STEP)
                        .choose()
                : deadLine(SECOND_SIDE_DELAY, sheet.input("second-remote-backup", second.remoteBackupDelay()));
        var voltages = voltageCheck();
        var synchronism = synchronismCheck();
        var readiness = Reclose.readiness(sheet.cite(Sto.section("10.5")), READINESS_TIME, given.readiness());
        var reset = sheet.cite(Sto.section("10.6"))
                .setting(RESET_TIME)
                .recommended("reset.restoration", 60, 15, 60)
                .range(Reclose.timer(15, 60))
                .step(Reclose.TIME_STEP)
                .choose();
        sheet.note("note.dispatcher");

        var card =
                new ThreePoleCard(given, ranges, fast, deadLine, secondSide, voltages, synchronism, readiness, reset);
        sheet.cards(() -> List.of(card.build()));
        return new ThreePoleRecloseSettings(
                fast, deadLine, secondSide, voltages, synchronism, readiness, reset, sheet.finish());
    }

    private Setting<Time> fast() {
        var rows = afterDeionization(FAST_DELAY, "10-1", FAST_MARGIN);
        tabulated.ifPresent(cell -> rows.atLeast("fast.band-start", constant(seconds(cell.least())))
                .citing(Sto.table("10-1"))
                .advisory()
                .atMost("fast.band-end", constant(seconds(cell.most())))
                .citing(Sto.table("10-1"))
                .advisory());
        var fast = rows.range(Reclose.timer(0.05, 1)).step(Reclose.TIME_STEP).choose();
        var switches = given.switches();
        if (switches.getOrDefault(ThreePoleSwitch.FAST_RECLOSE, true)
                && (switches.getOrDefault(ThreePoleSwitch.FAST_UNCHECKED_1, false)
                        || switches.getOrDefault(ThreePoleSwitch.FAST_UNCHECKED_2, false))) {
            sheet.cite(Sto.section("10.1"))
                    .check("fast-checked")
                    .advisory()
                    .otherwise("fast-checked.advice")
                    .holds(false);
        }
        return fast;
    }

    /** The rows that fast and busbar reclose share. The table only recommends, so an accepted value may lie below it. */
    private SettingDraft<Time> afterDeionization(SettingKey<Time> key, String formula, Coefficient<Time> margin) {
        var rows = sheet.cite(Sto.formula(formula))
                .setting(key)
                .atLeast("deionized", deionization.minus(closing).plus(sheet.coefficient(margin)));
        tabulated.ifPresent(cell -> rows.atLeast("tabulated", constant(seconds(cell.recommended())))
                .citing(Sto.table("10-2"))
                .advisory());
        return rows;
    }

    private Setting<Time> deadLine(SettingKey<Time> key, Variable remoteBackup) {
        return sheet.cite(Sto.formula("10-2"))
                .setting(key)
                .atLeast(
                        "remote-end-clears",
                        remoteBackup.plus(deionization).minus(closing).plus(sheet.coefficient(DEAD_LINE_MARGIN)))
                .range(DEAD_RECLOSE_RANGE)
                .step(Reclose.TIME_STEP)
                .choose();
    }

    private VoltageCheck voltageCheck() {
        var dead = sheet.cite(Sto.section("10.3"))
                .setting(DEAD_VOLTAGE)
                .recommended(
                        "dead-voltage.usual",
                        constant(volts(45)).times(vtRatio),
                        ranges.dead().primary())
                .range(ranges.dead().primary())
                .baseStep(ranges.dead().primaryStep())
                .choose();
        var negative = Reclose.aboveUnbalance(
                sheet,
                ranges.negativeSequence(),
                UNBALANCE_MARGIN,
                unbalance("u2-unbalance", given.negativeSequenceUnbalance()),
                "secondaryU2Unbalance");
        var zero = Reclose.aboveUnbalance(
                sheet,
                ranges.zeroSequence(),
                UNBALANCE_MARGIN,
                unbalance("residual-unbalance", given.zeroSequenceUnbalance()),
                "secondaryU0Unbalance");
        return new VoltageCheck(volts(ranges.dead().toPrimary(LIVE_SECONDARY_VOLTS)), dead, negative, zero);
    }

    private Optional<Formula> unbalance(String key, @Nullable Voltage secondary) {
        return Optional.ofNullable(secondary)
                .map(measured -> sheet.input(key, measured).times(vtRatio));
    }

    private SynchronismCheck synchronismCheck() {
        var slip = sheet.cite(Sto.section("10.4"))
                .setting(SLIP)
                .recommended("slip.widest", 0.4, 0.05, 0.4)
                .atMost("slip.pulls-in", sheet.coefficient(CRITICAL_SLIP).times(constant(hertz(50))))
                .range(Range.of(0.05, 0.4, HERTZ))
                .step(0.01)
                .choose();
        var drift = slip.variable().times(FULL_TURN).times(closing);
        var angle = sheet.cite(Sto.formula("10-6"))
                .setting(ANGLE)
                .atMost(
                        "angle.closes-in-time",
                        sheet.coefficient(CRITICAL_ANGLE).minus(drift))
                .range(Range.of(5, 85, DEGREE))
                .step(1)
                .otherwise("angle.advice")
                .choose();
        sheet.cite(Sto.section("10.4"))
                .figure("entry-angle", DEGREE, negate(angle.variable()).plus(drift));
        sheet.note("note.entry-angle");

        var difference = sheet.setting(VOLTAGE_DIFFERENCE)
                .recommended(
                        "voltage-difference.usual",
                        sheet.coefficient(VOLTAGE_DIFFERENCE_FACTOR).times(rated))
                .range(ranges.difference().primary())
                .baseStep(ranges.difference().primaryStep())
                .choose();
        return new SynchronismCheck(slip, angle, difference, phaseCorrection(), synchronismDelay());
    }

    private Setting<Angle> phaseCorrection() {
        var rows = sheet.setting(PHASE_CORRECTION);
        Angle shift = given.phaseShift();
        if (shift == null) {
            rows.recommended("phase-correction.none", 0);
        } else {
            rows.equalTo("phase-correction.shift", sheet.input("phase-shift", shift));
            sheet.note("note.phase-sign");
        }
        return rows.range(Range.of(-179, 179, DEGREE)).step(1).choose();
    }

    private Setting<Time> synchronismDelay() {
        var rows = sheet.setting(SYNCHRONISM_DELAY);
        if (given.restorationOrder() == 1) {
            rows.recommended("synchronism-delay.least", LEAST_SYNCHRONISM_DELAY);
        } else {
            var ahead =
                    sheet.input("restoration-order", given.restorationOrder()).minus(ONE);
            rows.atLeast(
                    "synchronism-delay.in-turn",
                    constant(seconds(LEAST_SYNCHRONISM_DELAY))
                            .plus(ahead.times(sheet.coefficient(RESTORATION_INTERVAL))));
        }
        return rows.range(Reclose.timer(LEAST_SYNCHRONISM_DELAY, 2.5))
                .step(Reclose.TIME_STEP)
                .choose();
    }
}
