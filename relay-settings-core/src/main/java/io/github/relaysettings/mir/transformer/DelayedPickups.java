package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_COORDINATION_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.TAP_CURRENT_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DownstreamLoads;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The pickups of a transformer's delayed stages, by table ЗТ.2 or ЗТ.3, and the load that they clear. */
final class DelayedPickups {
    private static final Message PLAIN = Mru.table("ЗТ.2");
    private static final Message CONTROLLED = Mru.table("ЗТ.3");
    private static final Message FEEDERS = Mru.table("МТЗ.1");

    private final Worksheet sheet;
    private final OvercurrentTable.Given given;
    private final boolean controlled;
    private final Windings windings;
    private final Variable resetRatio;
    private final DownstreamLoads loads;

    /** The sum of the feeders' running currents, if they have any. */
    private final Optional<Formula> feederLoad;

    /** The given load, or the feeders' sum if that is larger. */
    private final Formula lvLoad;

    DelayedPickups(
            Worksheet sheet, OvercurrentTable.Given given, boolean controlled, Windings windings, Variable resetRatio) {
        this.sheet = sheet;
        this.given = given;
        this.controlled = controlled;
        this.windings = windings;
        this.resetRatio = resetRatio;
        loads = new DownstreamLoads(sheet, given.feeders());
        var candidates = new ArrayList<Formula>();
        Optional.ofNullable(given.lv().maxLoad()).ifPresent(load -> candidates.add(sheet.input("lv-max-load", load)));
        List<Formula> feeders = loads.running();
        feederLoad = feeders.isEmpty() ? Optional.empty() : Optional.of(sheet.let("bus-load", AMPERE, sum(feeders)));
        feederLoad.ifPresent(candidates::add);
        lvLoad = max(candidates);
    }

    /** The low-voltage bus as its own stage sees it. One relay of unknown load is taken to carry all that is not given separately. */
    FedBus lvBus(Variable maxFaultAtHv) {
        var below = new DownstreamStages(sheet, given.feeders());
        return new FedBus(
                below,
                given.curve().isDefinite() ? Optional.empty() : Optional.of(maxFaultAtLv(maxFaultAtHv)),
                Optional.empty(),
                below.isOneWithoutLoad() ? feederLoad : Optional.of(lvLoad),
                Optional.ofNullable(given.downstreamDelay()).map(delay -> sheet.input("downstream-delay", delay)));
    }

    Setting<Current> lv(FedBus bus) {
        Formula factor = loadFactor().over(resetRatio);
        var rows = sheet.setting(LV_PICKUP);
        // Feeders bring their own self-start, so Kзап is for a load that they do not account for.
        if (controlled || given.lv().maxLoad() != null) {
            rows.atLeast(loadReason(), factor.times(lvLoad));
        }
        if (!controlled && feederLoad.isPresent()) {
            rows.atLeast(
                            "lv-pickup.feeders",
                            sheet.coefficient(LOAD_MARGIN).over(resetRatio).times(selfStart(feederLoad.get())))
                    .citing(FEEDERS);
        }
        sheet.cite(FEEDERS);
        bus.below()
                .gradePickup(
                        rows,
                        "lv-pickup.graded",
                        given.curve(),
                        bus.load(),
                        current -> sheet.coefficient(LV_COORDINATION_MARGIN).times(current));
        return Mru.choosePickup(rows, given.lv().ct(), "lvCT");
    }

    Setting<Current> hv(Setting<Current> lvPickup) {
        Formula load = windings.hvRatedCurrent();
        if (given.hv().maxLoad() != null) {
            load = max(load, sheet.input("hv-max-load", given.hv().maxLoad()));
            sheet.note("note.larger-load");
        }
        Formula resets = loadFactor()
                .times(sheet.coefficient(TAP_CURRENT_FACTOR))
                .over(resetRatio)
                .times(load);
        var rows = sheet.setting(DELAYED_PICKUP)
                .atLeast(loadReason(), resets)
                .atLeast(
                        "delayed-pickup.graded",
                        sheet.coefficient(COORDINATION_MARGIN)
                                .times(lvPickup.variable())
                                .times(windings.ratio()));
        return Mru.choosePickup(rows, given.hv().ct(), "hvCT");
    }

    /** The load on the high-voltage side, for the relay above. */
    CarriedLoad carried() {
        double ratio = windings.ratio().value();
        CarriedLoad known = loads.total().times(ratio);
        Current hvLoad = given.hv().maxLoad();
        double whole = Math.max(lvLoad.value() * ratio, hvLoad == null ? 0 : hvLoad.inAmperes());
        return known.plus(DownstreamLoads.ofTransformer(
                Math.max(0, whole - known.running().inAmperes()),
                sheet.coefficient(SELF_START_FACTOR).value()));
    }

    /** The feeders self-start together with whatever they leave of the bus's load. */
    private Variable selfStart(Formula known) {
        var terms = new ArrayList<>(loads.selfStart());
        if (!Decimals.atMost(lvLoad.value(), known.value())) {
            terms.add(sheet.coefficient(SELF_START_FACTOR).times(sheet.let("rest-load", AMPERE, lvLoad.minus(known))));
        }
        return sheet.let("self-start", AMPERE, sum(terms));
    }

    /** A curve is fastest at the largest current, so the lowest tap, which understates it, would be the unsafe side here. */
    private Variable maxFaultAtLv(Variable atHv) {
        Optional<Current> known = Optional.ofNullable(given.lv().busFault()).flatMap(FaultCurrents::maxThreePhase);
        if (known.isPresent()) {
            return sheet.input("lv-max-fault", known.get());
        }
        if (given.transformer().tapChanger().isPresent()) {
            sheet.note("note.largest-at-lv");
        }
        return sheet.let(
                "lv-max-fault", AMPERE, atHv.times(windings.hvVoltage()).over(windings.lvVoltage()));
    }

    /** With voltage control a self-start cannot release the stage, so its pickup need clear only the load. */
    private Formula loadFactor() {
        sheet.cite(controlled ? CONTROLLED : PLAIN);
        var margin = sheet.coefficient(LOAD_MARGIN);
        // Read either way: under voltage control it has still decided that the plain stages will not do.
        var selfStart = sheet.coefficient(SELF_START_FACTOR);
        return controlled ? margin : margin.times(selfStart);
    }

    private String loadReason() {
        return controlled ? "resets-under-load" : "resets-in-self-start";
    }
}
