package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerDifferential.ALPHA1;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.ALPHA1_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.ALPHA2;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.CT_LIKENESS_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.FIRST_KNEE;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.HIGH_SET;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.HIGH_SET_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.HIGH_SET_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.HIGH_SET_TRANSIENT_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.KEYS;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.MATCHING_ERROR;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.MIN_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.OVERLOAD_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.RESET_TIME;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.RESTRAINED_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.SECOND_HARMONIC;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.SECOND_KNEE;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.SECOND_KNEE_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.START_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.START_PICKUP_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerDifferential.TRANSIENT_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.DifferentialStages;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.RestrainedStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Table ЗТ.1 row by row, and its card ЗТ.10. */
final class DifferentialTable {
    private static final Message METHOD = Mru.method("ЗТ.1, ЗТ.10");
    private static final Message TABLE = Mru.table("ЗТ.1");
    private static final Message SENSITIVITY_TABLE = Mru.table("ЗТ.4");
    private static final Message CARD = Mru.table("ЗТ.10");
    private static final Range UNLIKE_CT_TRANSIENT_BAND = Range.of(2, 3, NUMBER);
    private static final double UNLIKE_CT_TRANSIENT_FACTOR = 2.5;

    record Given(
            Transformer transformer,
            CT hvCT,
            CT lvCT,
            FaultCurrents lvBusFault,
            @Nullable Current maxLoad,
            boolean unlikeCTs,
            boolean mixedConnections) {}

    private final Given given;
    private final Worksheet sheet;
    private final Variable base;
    private final Variable regulation;
    private final Variable ctError;
    private final Variable through;

    DifferentialTable(Given given, Overrides overrides) {
        this.given = given;
        sheet = new Worksheet(KEYS, given.transformer().name(), METHOD, overrides)
                .cite(TABLE)
                .citeRanges(CARD);
        sheet.given("given.hv-ct", Instruments.describe(given.hvCT()));
        sheet.given("given.lv-ct", Instruments.describe(given.lvCT()));
        sheet.given(given.unlikeCTs() ? "given.unlike-cts" : "given.like-cts");
        if (given.mixedConnections()) {
            sheet.given("given.mixed-connections");
        }
        base = sheet.figure("base-current", AMPERE, Nameplate.hvRatedCurrent(sheet, given.transformer()));
        regulation = Nameplate.regulation(sheet, given.transformer());
        ctError = sheet.input(
                "ct-error",
                Math.max(
                        given.hvCT().accuracy().error().inPerUnit(),
                        given.lvCT().accuracy().error().inPerUnit()));
        through = sheet.let(
                "through",
                PER_UNIT,
                sheet.input("max-fault", given.lvBusFault().maxThreePhase().orElseThrow())
                        .over(base));
    }

    TransformerDifferentialSettings calculate() {
        var secondHarmonic = Mru.secondHarmonic(sheet, SECOND_HARMONIC);

        var highSetUnbalance = sheet.let(
                "high-set-unbalance",
                PER_UNIT,
                errors(sheet.coefficient(HIGH_SET_TRANSIENT_FACTOR)).times(through));
        var highSet = sheet.setting(HIGH_SET)
                .atLeast(
                        "external-fault-unbalance",
                        sheet.coefficient(HIGH_SET_MARGIN).times(highSetUnbalance))
                .range(RestrainedStage.HIGH_SET_RANGE)
                .choose();
        var highSetDelay = RestrainedStage.highSetDelay(sheet, HIGH_SET_DELAY);

        var firstKnee = sheet.setting(FIRST_KNEE)
                .recommended("first-knee.restrains", 1)
                .range(RestrainedStage.FIRST_KNEE_RANGE)
                .choose();
        var knee = firstKnee.variable();
        var errors = errors(transientFactor());
        var startRows = sheet.setting(START_PICKUP)
                .atLeast(
                        "start-pickup.unbalance",
                        sheet.coefficient(START_PICKUP_MARGIN)
                                .times(sheet.let("knee-unbalance", PER_UNIT, errors.times(knee))))
                .range(RestrainedStage.START_PICKUP_RANGE);
        var fault = RestrainedStage.DesignPoint.of(
                sheet,
                "external-fault-unbalance",
                sheet.coefficient(ALPHA1_MARGIN),
                through,
                sheet.let("unbalance", PER_UNIT, errors.times(through)));
        RestrainedStage.clearWeakThroughCurrent(sheet, startRows, fault, knee);
        var startPickup = startRows.choose();
        var alpha1 = RestrainedStage.alpha1(sheet, ALPHA1, List.of(fault), startPickup.variable(), knee);

        var secondKnee = secondKnee();
        var alpha2 = RestrainedStage.alpha2(sheet, ALPHA2, alpha1);
        var delay = RestrainedStage.restrainedDelay(sheet, RESTRAINED_DELAY, highSetDelay);
        var resetTime = Mru.resetTime(sheet, RESET_TIME, Mru.DELAY_RANGE);

        var leastFault = Sensitivity.leastCurrent(sheet, "min-fault", given.lvBusFault());
        var sensitivity = sheet.cite(SENSITIVITY_TABLE)
                .check("sensitivity")
                .of(
                        leastFault.map(
                                current -> current.over(startPickup.variable().times(base))),
                        "lvBusFault.minTwoPhase")
                .otherwise("sensitivity.advice")
                .atLeast(MIN_SENSITIVITY);

        var stages = new DifferentialStages(
                highSet, highSetDelay, startPickup, firstKnee, alpha1, secondKnee, alpha2, delay, resetTime);
        var characteristic = stages.characteristic(amperes(base.value()));
        CT ct = given.hvCT();
        sheet.note("note.hv-side");
        sheet.cards(() -> List.of(stages.finish(cardSwitches(secondHarmonic), characteristic.base(), ct)));
        sheet.plots(() -> List.of(RestrainedStage.plot(
                KEYS.texts(),
                characteristic,
                List.of(fault.plotted(KEYS.texts().message("plot.external-fault"))),
                leastFault)));
        return new TransformerDifferentialSettings(
                secondHarmonic,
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
                characteristic,
                sheet.finish());
    }

    /** The unbalance per unit of through current: the CTs, the tap changer and the relay's matching. */
    private Formula errors(Variable transientFactor) {
        return transientFactor
                .times(sheet.coefficient(CT_LIKENESS_FACTOR))
                .times(ctError)
                .plus(regulation)
                .plus(sheet.coefficient(MATCHING_ERROR));
    }

    private Variable transientFactor() {
        Range band = given.unlikeCTs() ? UNLIKE_CT_TRANSIENT_BAND : TRANSIENT_FACTOR.band();
        double usual = given.unlikeCTs()
                ? UNLIKE_CT_TRANSIENT_FACTOR
                : TRANSIENT_FACTOR.defaultValue().inBaseUnit();
        return sheet.coefficient(
                TRANSIENT_FACTOR,
                given.mixedConnections() ? band.max().orElseThrow().inBaseUnit() : usual,
                band);
    }

    private Setting<Ratio> secondKnee() {
        var rows = sheet.setting(SECOND_KNEE);
        Current load = given.maxLoad();
        if (load == null) {
            rows.recommended("second-knee.unknown-load", 2);
            sheet.note("note.second-knee-misprint");
        } else {
            rows.atLeast(
                    "second-knee.overload",
                    sheet.coefficient(SECOND_KNEE_MARGIN)
                            .times(sheet.coefficient(OVERLOAD_FACTOR))
                            .times(sheet.input("hv-max-load", load))
                            .over(base));
        }
        return rows.range(RestrainedStage.SECOND_KNEE_RANGE).choose();
    }

    private static CardDraft cardSwitches(Setting<Ratio> secondHarmonic) {
        return Mru.stageSwitches(Mru.card(KEYS.texts(), "card.title", CARD), true)
                .flag("card.harmonic-blocking", true)
                .setting("card.second-harmonic", secondHarmonic);
    }
}
