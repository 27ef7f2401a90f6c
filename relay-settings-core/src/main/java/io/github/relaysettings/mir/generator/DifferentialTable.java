package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorDifferential.ALPHA1;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.ALPHA1_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.ALPHA2;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.FIRST_KNEE;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.HIGH_SET;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.HIGH_SET_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.HIGH_SET_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.HIGH_SET_TRANSIENT_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.KEYS;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.MATCHING_ERROR;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.MIN_HIGH_SET_SENSITIVITY;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.MIN_SENSITIVITY;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.OUT_OF_STEP_TRANSIENT_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.RESET_TIME;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.RESTRAINED_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.SECOND_KNEE;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.START_PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.START_PICKUP_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.START_PICKUP_TRANSIENT_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.mir.common.DifferentialStages;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.RestrainedStage;
import io.github.relaysettings.mir.common.RestrainedStage.DesignPoint;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Table ЗМ.1 row by row, and its card ЗМ.22. */
final class DifferentialTable {
    private static final Message CARD = Mru.table("ЗМ.22");
    private static final String OUT_OF_STEP_ROW = "out-of-step-unbalance";

    /** What the card prints; the table has no row for it. */
    private static final Amount SECOND_HARMONIC_LEVEL = Amount.of(percent(10), PERCENT);

    record Given(
            Generator generator,
            CTPair cts,
            FaultCurrents externalFault,
            @Nullable FaultCurrents internalFault,
            OutOfStep outOfStep) {}

    private final Given given;
    private final Worksheet sheet;
    private final Variable base;
    private final Variable ctError;
    private final Variable through;
    private final Optional<Variable> swing;

    DifferentialTable(Given given, Overrides overrides) {
        this.given = given;
        sheet = new Worksheet(KEYS, given.generator().name(), Mru.method("ЗМ.1, ЗМ.22"), overrides)
                .cite(Mru.table("ЗМ.1"))
                .citeRanges(CARD);
        given.cts().describe(sheet);
        base = sheet.figure("base-current", AMPERE, Machine.ratedCurrent(sheet, given.generator()));
        ctError = sheet.input("ct-error", given.cts().error());
        through = sheet.let(
                "through",
                PER_UNIT,
                Machine.externalFault(sheet, given.externalFault()).over(base));
        swing = given.outOfStep().enter(sheet).map(current -> sheet.let("swing-through", PER_UNIT, current.over(base)));
    }

    GeneratorDifferentialSettings calculate() {
        var highSet = highSet();
        var highSetDelay = RestrainedStage.highSetDelay(sheet, HIGH_SET_DELAY);
        var firstKnee = sheet.setting(FIRST_KNEE)
                .recommended("first-knee.restrains", 0.5)
                .range(RestrainedStage.FIRST_KNEE_RANGE)
                .choose();
        var points = designPoints();
        var startPickup = startPickup(firstKnee.variable(), points);
        var slope = RestrainedStage.alpha1Rows(sheet, ALPHA1, points, startPickup.variable(), firstKnee.variable());
        if (swing.isEmpty()) {
            given.outOfStep().addRow(slope, OUT_OF_STEP_ROW, Optional.empty());
        }
        var alpha1 = slope.range(RestrainedStage.ALPHA1_RANGE).choose();
        var secondKnee = sheet.setting(SECOND_KNEE)
                .recommended("second-knee.saturation", 1.5)
                .range(RestrainedStage.SECOND_KNEE_RANGE)
                .choose();
        var alpha2 = RestrainedStage.alpha2(sheet, ALPHA2, alpha1);
        var delay = RestrainedStage.restrainedDelay(sheet, RESTRAINED_DELAY, highSetDelay);
        var resetTime = Mru.resetTime(sheet, RESET_TIME, Mru.DELAY_RANGE);

        sheet.cite(Mru.table("ЗМ.12"));
        var leastFault = Sensitivity.leastCurrent(sheet, "min-fault", given.internalFault());
        var sensitivity = sensitivity("sensitivity", leastFault, startPickup).atLeast(MIN_SENSITIVITY);
        var highSetSensitivity = sensitivity("high-set-sensitivity", leastFault, highSet)
                .advisory()
                .otherwise("high-set-sensitivity.advice")
                .atLeast(MIN_HIGH_SET_SENSITIVITY);
        if (Machine.isSmall(given.generator())) {
            sheet.note("note.small-machine");
        }
        sheet.note("note.card");

        var stages = new DifferentialStages(
                highSet, highSetDelay, startPickup, firstKnee, alpha1, secondKnee, alpha2, delay, resetTime);
        var characteristic = stages.characteristic(amperes(base.value()));
        CT ct = given.cts().terminal();
        sheet.cards(() -> List.of(stages.finish(cardSwitches(), characteristic.base(), ct)));
        sheet.plots(() -> List.of(plot(characteristic, points, leastFault)));
        return new GeneratorDifferentialSettings(
                highSet,
                highSetDelay,
                startPickup,
                firstKnee,
                alpha1,
                secondKnee,
                alpha2,
                delay,
                resetTime,
                sensitivity,
                highSetSensitivity,
                characteristic,
                sheet.finish());
    }

    private Setting<Ratio> highSet() {
        var margin = sheet.coefficient(HIGH_SET_MARGIN);
        var rows = sheet.setting(HIGH_SET)
                .atLeast(
                        "external-fault-unbalance",
                        margin.times(unbalance(
                                "high-set-unbalance", sheet.coefficient(HIGH_SET_TRANSIENT_FACTOR), through)));
        var outOfStep = swing.map(current ->
                unbalance("swing-high-set-unbalance", sheet.coefficient(OUT_OF_STEP_TRANSIENT_FACTOR), current));
        given.outOfStep().addRow(rows, OUT_OF_STEP_ROW, outOfStep.map(margin::times));
        return rows.range(RestrainedStage.HIGH_SET_RANGE).choose();
    }

    /** The external fault, then out-of-step running if its current is known. */
    private List<DesignPoint> designPoints() {
        var margin = sheet.coefficient(ALPHA1_MARGIN);
        var transientFactor = given.cts().transientFactor(sheet);
        var fault = DesignPoint.of(
                sheet, "external-fault-unbalance", margin, through, unbalance("unbalance", transientFactor, through));
        return swing.map(current -> List.of(
                        fault,
                        DesignPoint.of(
                                sheet,
                                OUT_OF_STEP_ROW,
                                "swing-restraint",
                                margin,
                                current,
                                unbalance("swing-unbalance", transientFactor, current))))
                .orElse(List.of(fault));
    }

    private Setting<Ratio> startPickup(Variable knee, List<DesignPoint> points) {
        var bound = sheet.coefficient(START_PICKUP_MARGIN)
                .times(unbalance("knee-unbalance", sheet.coefficient(START_PICKUP_TRANSIENT_FACTOR), knee));
        var rows = sheet.setting(START_PICKUP)
                .atLeast("start-pickup.unbalance", bound)
                .range(RestrainedStage.START_PICKUP_RANGE);
        points.forEach(point -> RestrainedStage.clearWeakThroughCurrent(sheet, rows, point, knee));
        var startPickup = rows.choose();
        if (startPickup.governing().relation() == Relation.WITHIN) {
            sheet.note("note.start-pickup-range");
        }
        return startPickup;
    }

    /** The differential current that the CTs and the relay's matching make of a through current. */
    private Variable unbalance(String key, Variable transientFactor, Variable current) {
        return sheet.let(
                key,
                PER_UNIT,
                transientFactor
                        .times(given.cts().likenessFactor(sheet))
                        .times(ctError)
                        .plus(sheet.coefficient(MATCHING_ERROR))
                        .times(current));
    }

    private CheckDraft sensitivity(String key, Optional<Formula> leastFault, Setting<Ratio> pickup) {
        return sheet.check(key)
                .of(
                        leastFault.map(current -> current.over(pickup.variable().times(base))),
                        "internalFault.minTwoPhase");
    }

    private static CardDraft cardSwitches() {
        return Mru.stageSwitches(Mru.card(KEYS.texts(), "card.title", CARD), true)
                .flagByDesign("card.harmonic-blocking")
                .number("card.second-harmonic", SECOND_HARMONIC_LEVEL, Mru.SECOND_HARMONIC_RANGE);
    }

    private static Plot plot(
            DifferentialCharacteristic characteristic, List<DesignPoint> points, Optional<Formula> leastFault) {
        Catalog texts = KEYS.texts();
        var series = new ArrayList<Plot.Series>();
        for (DesignPoint point : points) {
            series.add(point.plotted(texts.message(
                    point.reason().equals(OUT_OF_STEP_ROW) ? "plot.out-of-step" : "plot.external-fault")));
        }
        return RestrainedStage.plot(texts, characteristic, series, leastFault);
    }
}
