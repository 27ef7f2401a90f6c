package io.github.relaysettings.grading;

import static io.github.relaysettings.grading.TimeOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.grading.TimeOvercurrent.DELAY;
import static io.github.relaysettings.grading.TimeOvercurrent.GRADING_MARGIN;
import static io.github.relaysettings.grading.TimeOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.grading.TimeOvercurrent.MIN_BACKUP_SENSITIVITY;
import static io.github.relaysettings.grading.TimeOvercurrent.MIN_SENSITIVITY;
import static io.github.relaysettings.grading.TimeOvercurrent.PICKUP;
import static io.github.relaysettings.grading.TimeOvercurrent.RESET_RATIO;
import static io.github.relaysettings.grading.TimeOvercurrent.SURE_MULTIPLE;
import static io.github.relaysettings.grading.TimeOvercurrent.TIME_MULTIPLIER;
import static io.github.relaysettings.grading.TimeOvercurrent.TRANSIENT_TIME;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.max;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.grading.common.Demand;
import io.github.relaysettings.grading.common.GradingPoint;
import io.github.relaysettings.grading.common.TimeCurrentPlot;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The paper's conditions for one stage on one curve. */
final class OvercurrentTable {
    private static final double TIME_STEP = 0.001;

    /** A self-start factor up to this is meant only for a stage slower than {@link #SLOW_STAGE}. */
    private static final double LOW_SELF_START_FACTOR = 1.3;

    private static final Time SLOW_STAGE = seconds(0.3);

    private final StageInputs given;
    private final Curve curve;
    private final Worksheet sheet;
    private final List<PairTerms> pairs = new ArrayList<>();
    private final Variable load;
    private final Variable greatestFault;
    private final Optional<Formula> leastFault;
    private final Optional<Formula> backupFault;
    private final Optional<RideThrough> rideThrough;

    /** The bounds of the second condition, which hold however the self-start is ridden through. */
    private final List<Formula> downstreamBounds = new ArrayList<>();

    OvercurrentTable(StageInputs given, Curve curve, Overrides overrides) {
        this.given = given;
        this.curve = curve;
        this.sheet = new Worksheet(TimeOvercurrent.KEYS, given.name(), Paper.METHOD, overrides);
        sheet.given("given.curve", curve.name());
        for (DownstreamDevice device : given.downstream()) {
            var pair = new PairTerms(
                    sheet, device, given.downstream().size() == 1 ? "" : String.valueOf(pairs.size() + 1));
            pair.listGivens();
            pairs.add(pair);
        }
        this.load = sheet.input("max-load", given.maxLoad());
        this.greatestFault = sheet.input("greatest-fault", given.greatestFault());
        this.leastFault = Sensitivity.leastCurrent(sheet, "least-fault", given.farEndFault());
        this.backupFault = Sensitivity.leastCurrent(sheet, "backup-fault", given.backupFault());
        this.rideThrough =
                Optional.ofNullable(given.selfStart()).map(selfStart -> new RideThrough(sheet, selfStart, curve));
    }

    TimeOvercurrentSettings calculate() {
        sheet.cite(Paper.formula("(4)")).citeRanges(Paper.TEXTS.message("cite.given"));
        Setting<Current> pickup = pickup();
        Check sensitivity = sheet.check("sensitivity")
                .of(leastFault.map(fault -> fault.over(effective(pickup.variable()))), "farEndFault.minTwoPhase")
                .otherwise(sensitivityAdvice())
                .atLeast(MIN_SENSITIVITY);
        Check backupSensitivity = sheet.check("backup-sensitivity")
                .of(
                        backupFault.map(fault -> fault.over(effective(pickup.variable()))),
                        given.backupFault() == null ? "backupFault" : "backupFault.minTwoPhase")
                .advisory()
                .atLeast(MIN_BACKUP_SENSITIVITY);

        sheet.cite(Paper.PROSE);
        OptionalDouble gain = rideThrough.isPresent()
                ? OptionalDouble.of(sensitivityGain(rideThrough.get(), pickup.variable()))
                : OptionalDouble.empty();
        Setting<Time> delay = delay(pickup);
        clearingTimes(pickup.variable(), delay.variable());

        Characteristic set =
                Characteristic.inverse(curve, pickup.value(), delay.value()).named(given.name());
        var proofs = new ArrayList<SelectivitySettings>();
        for (DownstreamDevice device : given.downstream()) {
            Time margin = seconds(gradingMargin().value());
            proofs.add(new SelectivityTable(set, device, Overrides.none())
                    .calculate(part -> part.input("grading-margin", margin)));
        }
        proofs.forEach(proof -> sheet.part(proof.calculation()));
        sheet.plots(plots(given, set, leastFault, backupFault));
        return new TimeOvercurrentSettings(
                curve, pickup, delay, set, sensitivity, backupSensitivity, gain, proofs, sheet.finish());
    }

    private Setting<Current> pickup() {
        SettingDraft<Current> rows = sheet.setting(PICKUP);
        if (rideThrough.isPresent()) {
            rows.atLeast("resets-under-load", resetsAt(load)).citing(Paper.PROSE);
        } else {
            rows.atLeast("resets-in-self-start", resetsAt(selfStartCurrent()));
        }
        for (PairTerms pair : pairs) {
            Characteristic device = pair.downstream().device;
            Optional<Current> least = Stages.leastPickup(device);
            if (least.isEmpty()) {
                sheet.note("note.points", device.name());
                continue;
            }
            Formula bound = sheet.coefficient(COORDINATION_MARGIN)
                    .times(pair.throughUpstream(pair.input("least-downstream-pickup", least.get())));
            rows.atLeast(sheet.text("above-downstream", device.name()), bound);
            downstreamBounds.add(bound);
            if (pair.currentsDiffer()) {
                sheet.note("note.load");
            }
        }
        // Where a fault is absent, the sensitivity check says so.
        leastFault.ifPresent(
                fault -> rows.atMost("sees-main-zone", fault.over(effective(sheet.coefficient(MIN_SENSITIVITY)))));
        backupFault.ifPresent(fault -> rows.atMost(
                        "sees-backup-zone", fault.over(effective(sheet.coefficient(MIN_BACKUP_SENSITIVITY))))
                .advisory());
        return (given.pickupRange() == null ? rows.step(given.pickupStep()) : rows.range(given.pickupRange()))
                .chooseLowest();
    }

    private Formula resetsAt(Formula current) {
        return sheet.coefficient(LOAD_MARGIN).times(current).over(sheet.coefficient(RESET_RATIO));
    }

    private Formula selfStartCurrent() {
        return given.selfStartFactor().isPresent()
                ? sheet.input("self-start-factor", given.selfStartFactor().getAsDouble())
                        .times(load)
                : rideThrough.orElseThrow().peak();
    }

    /** Raises a term by the multiple that a curve needs to give a useful time. */
    private Formula effective(Formula term) {
        if (curve.tripsAt(1)) {
            return term;
        }
        sheet.note("note.inverse");
        return sheet.coefficient(SURE_MULTIPLE).times(term);
    }

    private String sensitivityAdvice() {
        return rideThrough.isPresent() ? "sensitivity.advice.by-time" : "sensitivity.advice";
    }

    private double sensitivityGain(RideThrough byTime, Variable pickup) {
        byTime.checkRecording(pickup);
        var bounds = new ArrayList<>(List.of(resetsAt(selfStartCurrent())));
        bounds.addAll(downstreamBounds);
        Variable bound = sheet.figure("by-current-bound", AMPERE, max(bounds));
        double lowest =
                given.pickupRange() == null ? 0 : given.pickupRange().min().inBaseUnit();
        Variable byCurrent = sheet.figure(
                "by-current",
                Paper.found(
                        sheet.symbol("by-current"),
                        amperes(Decimals.roundUp(Math.max(bound.value(), lowest), given.pickupStep()))));
        leastFault.ifPresent(fault -> sheet.figure("by-current-sensitivity", NUMBER, fault.over(effective(byCurrent))));
        return sheet.figure("sensitivity-gain", NUMBER, byCurrent.over(pickup)).value();
    }

    private Variable gradingMargin() {
        boolean allDefinite =
                curve.isDefinite() && given.downstream().stream().allMatch(device -> Stages.allDefinite(device.device));
        return Paper.gradingMargin(sheet, GRADING_MARGIN, given.electromechanical(), allDefinite);
    }

    private Setting<Time> delay(Setting<Current> pickup) {
        SettingDraft<Time> rows = sheet.setting(curve.isDefinite() ? DELAY : TIME_MULTIPLIER);
        Variable set = pickup.variable();
        var graded = new ArrayList<Formula>();
        for (PairTerms pair : pairs) {
            Variable margin = gradingMargin();
            pair.downstream()
                    .search()
                    .demand(curve, pickup.value(), seconds(margin.value()))
                    .map(Demand::point)
                    .ifPresent(point -> {
                        Formula bound = curve.isDefinite() && Stages.isDefinite(point.downstreamStage())
                                ? pair.input("downstream.time", point.downstreamTime())
                                        .plus(margin)
                                : atCurrent(pair, point, margin, set);
                        rows.atLeast(
                                        sheet.text(
                                                "slower-than",
                                                pair.downstream().device.name()),
                                        bound)
                                .citing(curve.isDefinite() ? Paper.formula("(1)") : Paper.PROSE);
                        graded.add(bound);
                    });
        }
        if (graded.isEmpty()) {
            Variable least = sheet.coefficient(TRANSIENT_TIME);
            rows.atLeast(
                            "not-instant",
                            Stages.trips(curve, greatestFault, set)
                                    ? curve.multiplier(least, greatestFault, set)
                                    : least)
                    .citing(Paper.OWN_RULE);
        }
        rideThrough.ifPresent(byTime -> byTime.addRow(rows, set, graded));
        Range range = curve.isDefinite() ? given.delayRange() : given.multiplierRange();
        return (range == null ? rows.step(TIME_STEP) : rows.range(range)).chooseLowest();
    }

    private Formula atCurrent(PairTerms pair, GradingPoint point, Variable margin, Variable pickup) {
        Variable fault = pair.fault(point);
        return curve.multiplier(pair.downstreamTime(point, fault).plus(margin), pair.upstreamCurrent(fault), pickup);
    }

    private void clearingTimes(Variable pickup, Variable delay) {
        Optional<Variable> shortest = timeAt("time-at-greatest", Optional.of(greatestFault), pickup, delay);
        Optional<Variable> longest = timeAt("time-at-least", leastFault, pickup, delay);
        if (rideThrough.isEmpty() && given.selfStartFactor().orElseThrow() <= LOW_SELF_START_FACTOR) {
            shortest.ifPresent(time -> sheet.check("low-self-start-factor")
                    .ofValue(time)
                    .advisory()
                    .otherwise("low-self-start-factor.advice")
                    .atLeast(constant(SLOW_STAGE)));
        }
        if (given.maxClearingTime() != null) {
            Variable allowed = sheet.input("max-clearing-time", given.maxClearingTime());
            CheckDraft check = sheet.cite(Paper.TEXTS.message("cite.given"))
                    .check("clearing-time")
                    .otherwise("clearing-time.advice");
            if (leastFault.isEmpty()) {
                check.notEvaluated("farEndFault.minTwoPhase");
            } else if (longest.isEmpty()) {
                check.otherwise(sensitivityAdvice()).holds(false);
            } else {
                check.ofValue(longest.get()).atMost(allowed);
            }
        }
    }

    private Optional<Variable> timeAt(String key, Optional<Formula> fault, Variable pickup, Variable delay) {
        return fault.flatMap(current -> Stages.time(curve, delay, current, pickup))
                .map(time -> sheet.figure(key, SECOND, time));
    }

    private static Supplier<List<Plot>> plots(
            StageInputs given, Characteristic set, Optional<Formula> leastFault, Optional<Formula> backupFault) {
        return () -> {
            TimeCurrentPlot chart = ZoneChart.of(given, leastFault).device(set);
            backupFault.ifPresent(
                    fault -> chart.fault(TimeOvercurrent.KEYS.texts().message("plot.backup"), amperes(fault.value())));
            return List.of(chart.plot("grading.overcurrent.chart", Paper.TEXTS.message("plot.title")));
        };
    }
}
