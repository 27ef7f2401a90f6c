package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.ARC_CURRENT_FACTOR;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.BACKUP_MARGIN;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.COMPENSATED_DEAD_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.DEAD_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.KEYS;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.PROTECTION_RESET_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.READINESS_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.RECOVERY_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.RESET_MARGIN;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.RESET_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.SELECTOR_TIME;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.SELECTOR_WINDOW;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.SINGLE_PHASE_BACKUP_DELAY;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.THREE_POLE_TRIP_DELAY;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.THREE_POLE_TRIP_MARGIN;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers.TWO_PHASE_BACKUP_DELAY;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.squared;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Section 9.6 timer by timer, and its card. */
final class TimersTable {
    private static final Range DEAD_TIME_RANGE = Reclose.timer(0.5, 5);
    private static final double LEAST_WINDOW = 0.25;
    private static final double LONGEST_WINDOW = 2.5;

    /** The largest ν in the data behind (9-6), in phase voltages per second. */
    private static final double STEEPEST_RECOVERY = 34;

    record Given(
            Line line,
            Time localOpening,
            Time remoteOpening,
            @Nullable Time readiness,
            @Nullable Time swingTime,
            @Nullable Current arcCurrent,
            @Nullable Current compensatedArcCurrent,
            Map<SinglePoleSwitch, Boolean> switches) {}

    private final Given given;
    private final Worksheet sheet;

    TimersTable(Given given, Overrides overrides) {
        this.given = given;
        sheet = new Worksheet(KEYS, given.line().name(), Sto.section("9.6"), overrides).citeRanges(Sto.ranges());
        sheet.input("rated-voltage", given.line().ratedVoltage());
    }

    SinglePoleRecloseTimersSettings calculate() {
        Variable arc = arcCurrent();
        meanArcTime(arc);
        var deadTime = deadTime(DEAD_TIME, "arc-time", arc);
        var compensated = Optional.ofNullable(given.compensatedArcCurrent()).map(current -> {
            sheet.note("note.compensated");
            return deadTime(
                    COMPENSATED_DEAD_TIME, "compensated-arc-time", sheet.input("compensated-arc-current", current));
        });

        var tripMargin = sheet.cite(Sto.section("9.6.2")).coefficient(THREE_POLE_TRIP_MARGIN);
        var tripRows = sheet.setting(THREE_POLE_TRIP_DELAY)
                .atLeast("after-dead-time", deadTime.variable().plus(tripMargin));
        compensated.ifPresent(pause ->
                tripRows.atLeast("after-compensated-dead-time", pause.variable().plus(tripMargin)));
        var trip = tripRows.range(Reclose.timer(0.5, 3)).step(Reclose.TIME_STEP).choose();

        var resetMargin = sheet.cite(Sto.section("9.6.3")).coefficient(RESET_MARGIN);
        var reset = sheet.setting(RESET_TIME)
                .atLeast("after-dead-time", deadTime.variable().plus(resetMargin))
                .atLeast("after-three-pole-trip", trip.variable().plus(resetMargin))
                .range(Reclose.timer(0.5, 5))
                .step(Reclose.TIME_STEP)
                .choose();

        var positions = new HashMap<>(given.switches());
        boolean actAlone =
                positions.computeIfAbsent(SinglePoleSwitch.SELECTORS_ACT_ALONE, unset -> swingAllowsWindow());
        var window = window(actAlone);

        sheet.cite(Sto.section("9.6.5"));
        var local = sheet.input("local-opening", given.localOpening());
        var remote = sheet.input("remote-opening", given.remoteOpening());
        var cascade = TWO.times(sheet.coefficient(SELECTOR_TIME)).plus(remote);
        var margin = sheet.coefficient(BACKUP_MARGIN);
        var singlePhase = sheet.setting(SINGLE_PHASE_BACKUP_DELAY)
                .atLeast("single-phase-cascade", cascade.plus(margin))
                .range(Reclose.timer(0.1, 0.25))
                .step(Reclose.TIME_STEP)
                .choose();
        var twoPhase = sheet.setting(TWO_PHASE_BACKUP_DELAY)
                .atLeast(
                        "two-phase-cascade",
                        cascade.plus(local)
                                .plus(sheet.coefficient(PROTECTION_RESET_TIME))
                                .plus(margin))
                .range(Reclose.timer(0.25, 0.5))
                .step(Reclose.TIME_STEP)
                .choose();
        sheet.note("note.remote-breaker");

        var readiness = Reclose.readiness(sheet.cite(Sto.section("9.6.6")), READINESS_TIME, given.readiness());

        var switches = Map.copyOf(positions);
        sheet.cards(() -> {
            var card = new CardDraft(KEYS.texts(), "card.title", Sto.ranges())
                    .section("card.timers")
                    .setting("card.selector-window", window)
                    .setting("card.reset-time", reset)
                    .setting("card.dead-time", deadTime);
            compensated.ifPresentOrElse(
                    pause -> card.setting("card.compensated-dead-time", pause),
                    () -> Reclose.undecided(card, "card.compensated-dead-time", DEAD_TIME_RANGE));
            card.setting("card.single-phase-backup", singlePhase)
                    .setting("card.two-phase-backup", twoPhase)
                    .setting("card.three-pole-trip", trip)
                    .setting("card.readiness", readiness)
                    .section("card.logic");
            for (SinglePoleSwitch which : SinglePoleSwitch.values()) {
                Reclose.logic(card, KEYS.texts(), which, which.namedPositions, switches.get(which));
            }
            return List.of(card.build());
        });
        return new SinglePoleRecloseTimersSettings(
                amperes(arc.value()),
                deadTime,
                compensated,
                trip,
                reset,
                window,
                singlePhase,
                twoPhase,
                readiness,
                sheet.finish());
    }

    private Variable arcCurrent() {
        Current known = given.arcCurrent();
        if (known != null) {
            return sheet.input("arc-current", known);
        }
        sheet.cite(Sto.formula("9-8)–(9-10")).note("note.computed");
        OptionalDouble usual = VoltageClass.arcAmperesPerKilometer(given.line());
        var factor = Reclose.byClass(sheet, ARC_CURRENT_FACTOR, usual);
        return sheet.figure(
                "arc-current",
                AMPERE,
                factor.times(sheet.input("length", given.line().length())));
    }

    /** For reference only: at every current it is below (9-7), so it cannot bound the dead time. */
    private void meanArcTime(Variable arc) {
        sheet.cite(Sto.formula("9-6"))
                .figure(
                        "mean-arc-time",
                        SECOND,
                        number(9.7e-3)
                                .times(arc)
                                .plus(number(1.16e-3).times(number(STEEPEST_RECOVERY)))
                                .minus(constant(seconds(0.01))));
        sheet.note("note.mean-arc-time");
    }

    private Setting<Time> deadTime(SettingKey<Time> key, String arcTimeKey, Variable arc) {
        var arcTime = sheet.cite(Sto.formula("9-7"))
                .figure(
                        arcTimeKey,
                        SECOND,
                        constant(seconds(0.2)).plus(number(2.86e-4).times(squared(arc))));
        return sheet.cite(Sto.formula("9-11"))
                .setting(key)
                .atLeast("arc-goes-out", arcTime.plus(sheet.coefficient(RECOVERY_TIME)))
                .range(DEAD_TIME_RANGE)
                .step(Reclose.TIME_STEP)
                .choose();
    }

    private boolean swingAllowsWindow() {
        Time swing = given.swingTime();
        return swing == null || swing.inSeconds() >= LEAST_WINDOW;
    }

    private Setting<Time> window(boolean actAlone) {
        var rows = sheet.cite(Sto.section("9.6.4")).setting(SELECTOR_WINDOW);
        var swing = Optional.ofNullable(given.swingTime()).map(time -> sheet.input("swing-time", time));
        if (!actAlone) {
            sheet.note(swingAllowsWindow() ? "note.window-off" : "note.swing-too-fast");
            rows.recommended("window.unused", LEAST_WINDOW, LEAST_WINDOW, LONGEST_WINDOW);
        } else if (swing.isPresent()) {
            rows.recommended("window.usual", LEAST_WINDOW, LEAST_WINDOW, LONGEST_WINDOW)
                    .atMost("window.before-swing", swing.get())
                    .otherwise("window.advice");
        } else {
            rows.recommended("window.unknown-swing", LEAST_WINDOW);
        }
        return rows.range(Reclose.timer(LEAST_WINDOW, LONGEST_WINDOW))
                .step(Reclose.TIME_STEP)
                .otherwise("window.advice")
                .choose();
    }
}
