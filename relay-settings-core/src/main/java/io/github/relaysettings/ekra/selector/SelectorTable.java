package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.ekra.selector.PhaseSelector.COMPENSATION;
import static io.github.relaysettings.ekra.selector.PhaseSelector.CRITICAL_HEIGHT_FACTOR;
import static io.github.relaysettings.ekra.selector.PhaseSelector.FLOOR;
import static io.github.relaysettings.ekra.selector.PhaseSelector.FLOOR_FACTOR;
import static io.github.relaysettings.ekra.selector.PhaseSelector.HIGH_ERROR_FACTOR;
import static io.github.relaysettings.ekra.selector.PhaseSelector.KEYS;
import static io.github.relaysettings.ekra.selector.PhaseSelector.LOWER_REACH;
import static io.github.relaysettings.ekra.selector.PhaseSelector.LOWER_WIDTH;
import static io.github.relaysettings.ekra.selector.PhaseSelector.MIN_SENSITIVITY;
import static io.github.relaysettings.ekra.selector.PhaseSelector.REACH;
import static io.github.relaysettings.ekra.selector.PhaseSelector.REACH_FACTOR;
import static io.github.relaysettings.ekra.selector.PhaseSelector.WIDTH;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.worksheet.Formulas.atan;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.tan;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.SecondaryRange;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Writes what the search has found as the rows of sections 7.11–7.19, and the card. */
final class SelectorTable {
    private static final double LONG_LINE_KILOMETERS = 150;

    private static final double SECONDARY_STEP = 0.01;

    record Given(
            Line line,
            CT ct,
            VT vt,
            Current maxLoad,
            Angle loadAngle,
            List<MeasuredImpedance> operating,
            List<MeasuredImpedance> cascade,
            List<MeasuredImpedance> restraining,
            List<Integer> planes) {}

    private final Given given;
    private final Overrides overrides;
    private final Worksheet sheet;
    private final Ohms range;

    /** Takes a bound that falls on a step to the next one. */
    private final Formula halfStep;

    private final Variable angle;
    private final double lean;
    private final Formula lineReach;
    private final boolean longLine;
    private final Readings readings;

    SelectorTable(Given given, Overrides overrides) {
        this.given = given;
        this.overrides = SecondaryRange.onSteps(
                overrides,
                PhaseSelector.IMPEDANCES.stream()
                        .<SecondaryRange<?>>map(key -> relay(given, key))
                        .toList());
        Line line = given.line();
        sheet = new Worksheet(KEYS, line.name(), Sto.section("7.8–7.19"), this.overrides).citeRanges(Sto.ranges());
        range = Ohms.of(relay(given, WIDTH));
        halfStep = constant(ohms(range.step() / 2));
        var ctRatio = RelayCircuits.ratio(sheet, given.ct());
        sheet.figure("scale", NUMBER, RelayCircuits.ratio(sheet, given.vt()).over(ctRatio));
        var x1 = sheet.input("x1", line.x1());
        var r1 = sheet.input("r1", line.r1());
        angle = sheet.cite(Sto.formula("7-27")).figure("angle", DEGREE, atan(x1.over(r1)));
        lean = r1.value() / x1.value();
        longLine = line.length().inKilometers() >= LONG_LINE_KILOMETERS;
        var factor = longLine
                ? sheet.coefficient(REACH_FACTOR, 1.5, Range.of(1.5, 1.5, NUMBER))
                : sheet.coefficient(REACH_FACTOR);
        lineReach = factor.times(x1).times(sheet.input("length", line.length()));
        readings = new Readings(sheet, given);
    }

    /** Appendix 1 gives the ranges for 1 A. */
    private static SecondaryRange<Impedance> relay(Given given, SettingKey<Impedance> key) {
        double rated = given.ct().secondary().inAmperes();
        boolean reach = key.equals(REACH);
        return new SecondaryRange<>(
                key,
                (reach ? 5 : 1) / rated,
                (reach ? 500 : 250) / rated,
                SECONDARY_STEP,
                OHM,
                given.vt().ratio() / given.ct().ratio());
    }

    PhaseSelectorSettings calculate() {
        var search = new Search(
                new Search.Rules(
                        lean,
                        lineReach.value(),
                        sheet.cite(Sto.formula("7-31"))
                                .coefficient(MIN_SENSITIVITY)
                                .value(),
                        sheet.cite(Sto.formula("7-32"))
                                .coefficient(FLOOR_FACTOR)
                                .value(),
                        // The search holds the top of a box against it, where 7.19 has the measurement itself.
                        sheet.cite(Sto.section("7.19"))
                                        .coefficient(CRITICAL_HEIGHT_FACTOR)
                                        .value()
                                * sheet.coefficient(HIGH_ERROR_FACTOR).value(),
                        Ohms.of(relay(given, REACH)),
                        range),
                given.planes(),
                readings.restraining(),
                overrides);
        Search.Trial trial = search.run(readings.direct(), readings.cascade());
        readings.list(trial.plane());

        Optional<Variable> highest = highest(trial.operating());
        var reach = reach(trial, highest);
        var sensitivity = sensitivity(reach, highest);
        var compensation = compensation(trial.plane());
        var floor = floor(trial, reach);
        var lowerReach = sheet.cite(Sto.section("7.15"))
                .setting(LOWER_REACH)
                .recommended("same-as-upper", reach.variable())
                .range(relay(given, LOWER_REACH).primary())
                .baseStep(range.step())
                .choose();
        Frame upper = Frame.upper(lean, inOhms(reach), inOhms(floor));
        Frame lower = Frame.lower(trial.plane(), lean, inOhms(lowerReach), inOhms(reach));
        var width = width(upper, lower);
        var lowerWidth = lowerWidth(lower, width);

        // The proof stands on the settings themselves, not on what the search expected of them.
        var zones = new Zones(new Zone(upper, inOhms(width)), new Zone(lower, inOhms(lowerWidth)));
        boolean cascade = !search.separates(zones, readings.direct())
                && !readings.cascade().isEmpty()
                && search.separates(zones, readings.cascade());
        List<Sample> operating = cascade ? readings.cascade() : readings.direct();
        List<String> unseparated = new Proof(sheet, zones, readings, range.step())
                .write(cascade, !given.restraining().isEmpty());
        notes(inOhms(reach) != inOhms(lowerReach));

        var plots = new SelectorPlots(zones, operating, readings.restraining(), Set.copyOf(unseparated));
        sheet.plots(plots::build);
        card(List.of(reach, floor, width, lowerReach, lowerWidth), compensation);
        Optional<SelectorVariant> variant = unseparated.isEmpty() ? Optional.of(trial.variant()) : Optional.empty();
        sheet.note(variant.map(found ->
                        "variant." + found.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("variant.none"));
        return new PhaseSelectorSettings(
                reach,
                floor,
                width,
                lowerReach,
                lowerWidth,
                compensation,
                degrees(angle.value()),
                variant,
                cascade,
                unseparated,
                sensitivity,
                sheet.finish());
    }

    /** Xmax of (7-30); empty if every operating measurement lies on or below the R axis. */
    private Optional<Variable> highest(List<Sample> operating) {
        Sample sample = Collections.max(
                operating, Comparator.comparingDouble(each -> each.point().x()));
        Formula x = readings.x(sample, MeasuredImpedance.FULL_COMPENSATION);
        return x.value() > 0 ? Optional.of(sheet.let("highest-x", OHM, x)) : Optional.empty();
    }

    private Setting<Impedance> reach(Search.Trial trial, Optional<Variable> highest) {
        var rows = sheet.cite(Sto.formula(longLine ? "7-28" : "7-29"))
                .setting(REACH)
                .atLeast("covers-line", lineReach);
        highest.ifPresent(x -> rows.atLeast(
                        "covers-faults", sheet.coefficient(MIN_SENSITIVITY).times(x))
                .citing(Sto.formula("7-31")));
        Search.Shift shift = trial.shift();
        if (shift != null) {
            Formula r = readings.edge(readings.r(shift.sample(), trial.plane()), false);
            Formula x = readings.edge(readings.x(shift.sample(), trial.plane()), false);
            rows.atLeast(
                            sheet.text("passes-under", shift.sample().name()),
                            number(Frame.OFFSET_DIVISOR)
                                    .times(r.times(tan(constant(degrees(shift.angle()))))
                                            .minus(x)))
                    .citing(Sto.formula("7-41"));
        }
        return rows.range(relay(given, REACH).primary()).baseStep(range.step()).choose();
    }

    private Check sensitivity(Setting<Impedance> reach, Optional<Variable> highest) {
        var check = sheet.cite(Sto.formula("7-30")).check("sensitivity");
        return highest.isPresent()
                ? check.of(reach.variable().over(highest.get())).atLeast(MIN_SENSITIVITY)
                : check.notEvaluated(sheet.text("sensitivity.no-positive-x"));
    }

    private Setting<Ratio> compensation(int plane) {
        boolean full = plane == MeasuredImpedance.FULL_COMPENSATION;
        return sheet.cite(Sto.section(full ? "7.8" : "7.17"))
                .setting(COMPENSATION)
                .recommended(
                        full ? "compensation.full" : "compensation.reduced",
                        MeasuredImpedance.compensation(plane).inPerUnit())
                .range(Range.of(0, 1, NUMBER))
                .step(0.01)
                .choose();
    }

    private Setting<Impedance> floor(Search.Trial trial, Setting<Impedance> reach) {
        Sample critical = trial.critical();
        var rows = sheet.cite(Sto.formula(critical == null ? "7-32" : "7-42")).setting(FLOOR);
        if (critical == null) {
            rows.recommended(
                    "floor.preliminary", sheet.coefficient(FLOOR_FACTOR).times(reach.variable()));
        } else {
            Formula top = readings.edge(readings.x(critical, MeasuredImpedance.FULL_COMPENSATION), true);
            rows.atLeast(sheet.text("passes-over", critical.name()), top);
            if (range.isOnStep(top.value())) {
                rows.atLeast(sheet.text("step-clear", critical.name()), top.plus(halfStep));
            }
        }
        return rows.range(relay(given, FLOOR).primary()).baseStep(range.step()).choose();
    }

    /** In one plane 7.15 gives both characteristics one width, so the upper keeps clear of what limits the lower too. */
    private Setting<Impedance> width(Frame upper, Frame lower) {
        var rows = sheet.setting(WIDTH);
        List<Contact> own = upper.nearestContacts(readings.restraining(), range);
        own.forEach(contact -> clear(rows, contact, false));
        if (lower.plane() == upper.plane()) {
            lower.nearestContacts(readings.restraining(), range).stream()
                    .filter(contact -> own.stream().allMatch(other -> contact.width() < other.width()))
                    .forEach(contact -> clear(rows, contact, true));
        }
        return rows.range(relay(given, WIDTH).primary()).baseStep(range.step()).chooseHighest();
    }

    private Setting<Impedance> lowerWidth(Frame lower, Setting<Impedance> width) {
        var rows = sheet.setting(LOWER_WIDTH);
        lower.nearestContacts(readings.restraining(), range).forEach(contact -> clear(rows, contact, false));
        if (lower.plane() == MeasuredImpedance.FULL_COMPENSATION) {
            rows.atMost("same-as-upper", width.variable())
                    .citing(Sto.section("7.15"))
                    .advisory();
        }
        return rows.range(relay(given, LOWER_WIDTH).primary())
                .baseStep(range.step())
                .chooseHighest();
    }

    private void clear(SettingDraft<Impedance> rows, Contact contact, boolean advisory) {
        String name = contact.sample().name();
        Formula limit = limit(contact);
        sheet.cite(Sto.formula(contact.onRight() ? "7-33" : "7-40"));
        rows.atMost(sheet.text(contact.onRight() ? "clears-right" : "clears-left", name), limit);
        if (advisory) {
            rows.advisory();
        }
        if (range.isOnStep(limit.value())) {
            rows.atMost(sheet.text("step-clear", name), limit.minus(halfStep));
            if (advisory) {
                rows.advisory();
            }
        }
    }

    /** (7-33) or (7-40), at the box's nearest corner or, if another side cuts that off, at the nearest point that is left. */
    private Formula limit(Contact contact) {
        Sample sample = contact.sample();
        Formula r = coordinate(
                "contact-r",
                sample,
                contact.point().r(),
                readings.edge(readings.r(sample, contact.plane()), !contact.onRight()));
        Formula x = coordinate(
                "contact-x",
                sample,
                contact.point().x(),
                readings.edge(readings.x(sample, contact.plane()), contact.onRight()));
        Formula along = x.over(tan(angle));
        return contact.onRight() ? r.minus(along) : along.minus(r);
    }

    private Formula coordinate(String key, Sample sample, double value, Formula corner) {

        if (Decimals.same(value, corner.value())) {
            return corner;
        }
        sheet.note("note.cut", sample.name());
        return new Variable(sheet.symbol(key).at(sample.name()), value, OHM, Optional.empty());
    }

    private void notes(boolean unequalReaches) {
        sheet.note("note.primary");
        sheet.note("note.geometry");
        sheet.note(
                "note.planes",
                given.planes().stream()
                        .map(plane -> Amount.of(MeasuredImpedance.compensation(plane), NUMBER))
                        .toList());
        if (unequalReaches) {
            sheet.note("note.offset");
        }
        if (given.ct().secondary().inAmperes() != 1) {
            sheet.note("note.five-amperes");
        }
    }

    private void card(List<Setting<Impedance>> impedances, Setting<Ratio> compensation) {
        Given data = given;
        Amount slope = new Amount(Decimals.roundNearest(angle.value(), 0.01), DEGREE);
        sheet.cards(() -> {
            var card = new CardDraft(KEYS.texts(), "card.title", Sto.ranges());
            for (Setting<Impedance> setting : impedances) {
                String key = setting.id().substring(setting.id().lastIndexOf('.'));
                relay(data, setting.key()).row(card, "card" + key, setting);
            }
            return List.of(card.setting("card.compensation", compensation)
                    .number("card.angle", slope, null)
                    .build());
        });
    }

    private static double inOhms(Setting<Impedance> setting) {
        return setting.value().inOhms();
    }
}
