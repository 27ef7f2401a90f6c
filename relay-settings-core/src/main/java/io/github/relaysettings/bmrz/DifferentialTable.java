package io.github.relaysettings.bmrz;

import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.CROSS_BLOCKING_TIME;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.CT_ERROR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.HIGH_SET;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.HIGH_SET_MARGIN;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.HV_CONVERTER;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.INRUSH_BLOCKING;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.INRUSH_FACTOR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.KEYS;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.LV_CONVERTER;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.MIN_SENSITIVITY;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SENSITIVE_TAP_ERROR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.UNBALANCE_ALARM;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.UNBALANCE_ALARM_MARGIN;
import static io.github.relaysettings.bmrz.RestrainedGroups.STEP;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.THREE;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.min;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.bmrz.BmrzTransformerDifferentialSettings.Group;
import io.github.relaysettings.bmrz.RestrainedGroups.Unbalance;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.common.FedTransformer;
import io.github.relaysettings.fault.common.Thesis;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.DifferentialPlot;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/** Section 5 of the БМРЗ-ТД thesis in its order, and the card of its table 3. */
final class DifferentialTable {
    record Given(Transformer transformer, Source source, CT hvCT, CT lvCT, boolean largeTransformer) {}

    private final Given given;
    private final Overrides overrides;
    private final Worksheet sheet;
    private final FedTransformer fed;
    private final Variable base;

    DifferentialTable(Given given, Overrides overrides) {
        this.given = given;
        this.overrides = overrides;
        sheet = new Worksheet(KEYS, given.transformer().name(), Thesis.method("5"), overrides);
        sheet.note("note.secondary-source");
        fed = new FedTransformer(sheet, given.transformer(), given.source());
        sheet.given("given.hv-ct", Instruments.describe(given.hvCT()));
        sheet.given("given.lv-ct", Instruments.describe(given.lvCT()));
        base = sheet.cite(Thesis.formulas("(30)")).figure("base-current", AMPERE, fed.hvRatedCurrent());
    }

    BmrzTransformerDifferentialSettings calculate() {
        var hvConverter = Converter.choose(
                sheet.cite(Thesis.formulas("(28)–(31)")),
                new Converter.Side(
                        HV_CONVERTER,
                        "hv",
                        given.hvCT(),
                        sheet.let("terminal-fault", AMPERE, fed.terminalMax()),
                        base));
        var lvConverter = Converter.choose(
                sheet.cite(Thesis.formulas("(32)–(36)")),
                new Converter.Side(
                        LV_CONVERTER,
                        "lv",
                        given.lvCT(),
                        fed.lvMax(),
                        sheet.let("lv-rated-current", AMPERE, fed.lvRatedCurrent())));

        sheet.cite(Thesis.formulas("(37), (38)"));
        var through = sheet.let("through", PER_UNIT, fed.hvMax().over(base));
        var whole = Unbalance.of(sheet, "", fed.regulation(), through);
        var highSet = sheet.setting(HIGH_SET)
                .atLeast("high-set.inrush", sheet.coefficient(INRUSH_FACTOR))
                .citing(Thesis.section("5.3"))
                .atLeast("external-fault", sheet.coefficient(HIGH_SET_MARGIN).times(whole.atFault()))
                .step(STEP)
                .choose();
        sheet.note("note.ct-error");

        Current baseCurrent = amperes(base.value());
        var groups = new RestrainedGroups(sheet, baseCurrent, through, highSet);
        Group coarse = groups.coarse(whole);
        sheet.note("note.margins");
        Group sensitive = groups.sensitive(Unbalance.of(sheet, "sensitive-", sensitiveTapError(), through), coarse);
        sheet.note("note.sensitive-group");

        sheet.cite(Thesis.formulas("(52), (53)"));
        var leastFault = sheet.let("min-fault", AMPERE, FedTransformer.twoPhase(fed.cautiousHvMin()));
        Formula seen = leastFault.times(ONE.minus(sheet.coefficient(CT_ERROR)));
        var sensitivity = sheet.check("sensitivity")
                .of(seen.over(base.times(coarse.startPickup().variable())))
                .otherwise("sensitivity.advice")
                .atLeast(MIN_SENSITIVITY);
        // Formula (53) looks at the start pickup alone, but a fault fed from one side restrains with half its current.
        var fault = sheet.let("seen-fault", PER_UNIT, seen.over(base));
        var pickup = groups.pickup(coarse, sheet.let("fault-restraint", PER_UNIT, fault.over(TWO)));
        sheet.check("operates")
                .of(fault.over(sheet.let("pickup-at-fault", PER_UNIT, pickup)))
                .otherwise("operates.advice")
                .atLeast(ONE);
        double internal = fault.value();
        sheet.note("note.restraint");

        var alarm = sheet.cite(Thesis.formulas("(54), (55)"))
                .setting(UNBALANCE_ALARM)
                .atLeast(
                        "unbalance-alarm.rated-load",
                        sheet.coefficient(UNBALANCE_ALARM_MARGIN)
                                .times(whole.share())
                                .over(coarse.startPickup().variable()))
                .step(STEP)
                .choose();
        var blocking = sheet.cite(Thesis.section("5.11"))
                .setting(INRUSH_BLOCKING)
                .recommended("inrush-blocking.usual", 0.15)
                .step(STEP)
                .choose();
        var blockingTime = sheet.setting(CROSS_BLOCKING_TIME)
                .recommended(
                        given.largeTransformer() ? "cross-blocking-time.large" : "cross-blocking-time.small",
                        given.largeTransformer() ? 2 : 1)
                .step(0.001)
                .choose();
        sheet.cite(Thesis.table(3)).check("ranges").notEvaluated(sheet.text("ranges.unknown"));
        sheet.note("note.hv-side");

        CT ct = given.hvCT();
        sheet.cards(() -> List.of(new CardDraft(KEYS.texts(), "card.title", Thesis.table(3))
                .setting("card.hv-converter", hvConverter)
                .setting("card.lv-converter", lvConverter)
                .current("card.high-set", highSet, baseCurrent, ct)
                .setting("card.unbalance-alarm", alarm)
                .current("card.start-pickup", coarse.startPickup(), baseCurrent, ct)
                .setting("card.slope2", coarse.slope2())
                .setting("card.slope3", coarse.slope3())
                .setting("card.inrush-blocking", blocking)
                .setting("card.cross-blocking-time", blockingTime)
                .section("card.sensitive")
                .current("card.sensitive-start-pickup", sensitive.startPickup(), baseCurrent, ct)
                .setting("card.sensitive-slope2", sensitive.slope2())
                .setting("card.sensitive-slope3", sensitive.slope3())
                .build()));
        var external =
                new Plot.Point(Math.max(0, groups.restraint()), whole.atFault().value());
        sheet.plots(() -> List.of(plot(coarse, sensitive, external, internal)));
        return new BmrzTransformerDifferentialSettings(
                hvConverter,
                lvConverter,
                highSet,
                coarse,
                sensitive,
                alarm,
                blocking,
                blockingTime,
                sensitivity,
                sheet.finish());
    }

    /** Never more than the whole range, or a narrow tap changer would make the sensitive group the coarser one. */
    private Variable sensitiveTapError() {
        TapChanger taps = given.transformer().tapChanger().orElse(null);
        if (taps == null) {
            return fed.regulation();
        }
        sheet.cite(Thesis.formulas("(45)–(51)"));
        Formula left = overrides.coefficients().containsKey(SENSITIVE_TAP_ERROR.id())
                ? sheet.coefficient(SENSITIVE_TAP_ERROR)
                : max(
                        number(SENSITIVE_TAP_ERROR.defaultValue().inPerUnit()),
                        THREE.times(sheet.input("tap-step", taps.step().orElseThrow(), PERCENT)));
        return sheet.let("sensitive-regulation", NUMBER, min(fed.regulation(), left));
    }

    private static Plot plot(Group coarse, Group sensitive, Plot.Point external, double internal) {
        Catalog texts = KEYS.texts();
        return DifferentialPlot.ofSeveral(
                texts.id() + ".characteristic",
                texts.message("plot.characteristic"),
                List.of(
                        new DifferentialPlot.Curve(texts.message("plot.coarse"), coarse.characteristic()),
                        new DifferentialPlot.Curve(texts.message("plot.sensitive"), sensitive.characteristic())),
                List.of(
                        DifferentialPlot.point(texts.message("plot.external-fault"), external.x(), external.y()),
                        DifferentialPlot.point(texts.message("plot.internal-fault"), internal / 2, internal)));
    }
}
