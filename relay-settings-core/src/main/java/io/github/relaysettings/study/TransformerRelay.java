package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.transformer.TransformerOvercurrentSettings;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.quantity.ApparentPower;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Inputs;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Sets a transformer's relay: one-sided by table МТЗ.1, or two-sided by ЗТ.2, with 87T where the methodology calls for it. */
final class TransformerRelay {
    /** From this size a transformer always has 87T. */
    private static final ApparentPower ALWAYS_DIFFERENTIAL = kilovoltAmperes(6300);

    /** From this size it has one if its cut-off is insensitive and its delayed stage is slow. */
    private static final ApparentPower MAYBE_DIFFERENTIAL = kilovoltAmperes(1000);

    private static final Time SLOW = seconds(0.5);

    private final Terms terms;
    private final Findings findings;
    private final Node bus;
    private final Part.TransformerPart branch;
    private final Part.Relay relay;
    private final Transformer transformer;
    private final DeviceSheet sheet;
    private final FaultCurrents terminal;
    private final Current lvMaxFault;

    TransformerRelay(Terms terms, Findings findings, Node bus, Part.TransformerPart branch, Part.Relay relay) {
        this.terms = terms;
        this.findings = findings;
        this.bus = bus;
        this.branch = branch;
        this.relay = relay;
        transformer = branch.transformer().toBuilder().name(relay.name()).build();
        sheet = new DeviceSheet(relay.name(), branch, relay.scheme(), Overrides.none());
        terminal = terms.faultAt(bus.parent());
        lvMaxFault = terms.faultAt(bus).maxThreePhase().orElseThrow();
    }

    Beyond set(Beyond atLv) {
        Beyond atHv = atLv.behind(branch.transformer(), bus, terms);
        Current rated = transformer.hvRatedCurrent();
        Current maxFault = Collections.min(List.of(
                lvMaxFault.times(Terms.greatestRatio(transformer)),
                terminal.maxThreePhase().orElseThrow()));
        FaultCurrents mainZone = FaultCurrents.builder()
                .maxThreePhase(maxFault)
                .minTwoPhase(sheet.leastForTransformer("main", atHv.mainZone, rated))
                .build();
        Optional<FaultCurrents> backupZone =
                sheet.leastForTransformer("backup", atHv.backupZone, rated).map(TransformerRelay::least);
        return relay.lvCT().isPresent()
                ? twoSided(relay.lvCT().get(), atLv, atHv, mainZone, backupZone)
                : oneSided(atLv, atHv, mainZone, backupZone);
    }

    private Beyond oneSided(Beyond atLv, Beyond atHv, FaultCurrents mainZone, Optional<FaultCurrents> backupZone) {
        var calculator = Mir.distributionTransformerOvercurrent(transformer)
                .terminalFault(terminal)
                .lvBusFault(mainZone);
        backupZone.ifPresent(calculator::backupFault);
        var settings = new FeederRelay(terms, findings, bus, relay)
                .feed(calculator, atLv, true, Terms.LV_SELF_START)
                .calculate();
        findings.relay(settings);
        if (isLarge() || isTooSlowAlone(settings, settings.instantaneousSensitivity(), mainZone)) {
            sheet.sheet
                    .cite(Mru.table("ЗТ.1"))
                    .check("has-differential")
                    .otherwise("has-differential.advice", whyDifferential())
                    .holds(false);
        }
        return placeHvSide(settings, atHv);
    }

    private Beyond twoSided(
            CT lvCT, Beyond atLv, Beyond atHv, FaultCurrents mainZone, Optional<FaultCurrents> backupZone) {
        String lvName = relay.name() + " (" + bus.name() + ")";
        var lvSheet = new DeviceSheet(lvName, branch, CTScheme.THREE_RELAYS, Overrides.none());
        Current lvRated = transformer.lvRatedCurrent();
        var calculator = Mir.transformerOvercurrent(transformer)
                .hvCT(relay.ct())
                .lvCT(lvCT)
                .terminalFault(terminal)
                .lvBusFault(
                        mainZone,
                        FaultCurrents.builder()
                                .maxThreePhase(lvMaxFault)
                                .minTwoPhase(lvSheet.leastForTransformer("main", atLv.mainZone, lvRated))
                                .build())
                .downstream(atLv.feedersAndLoad(bus, terms))
                .gradingMargin(terms.gradingMargin())
                .curve(terms.curveOf(relay))
                .selfStartFactor(terms.selfStartAt(bus));
        Optional<FaultCurrents> lvBackupZone =
                lvSheet.leastForTransformer("backup", atLv.backupZone, lvRated).map(TransformerRelay::least);
        backupZone.ifPresent(atHvSide -> lvBackupZone.ifPresentOrElse(
                atLvSide -> calculator.backupFault(atHvSide, atLvSide), () -> calculator.backupFault(atHvSide)));
        CarriedLoad load = atLv.total(bus, terms);
        if (load.running().inAmperes() == 0) {
            calculator.lvMaxLoad(lvRated).downstreamDelay(seconds(0));
            sheet.sheet.note("note.no-load");
        }
        DeviceChoices choices = terms.choicesOf(relay);
        Optional.ofNullable(choices.vt()).ifPresent(calculator::vt);

        TransformerOvercurrentSettings settings = calculator.with(choices.own()).calculate();
        boolean differential = isLarge() || isTooSlowAlone(settings, settings.instantaneousSensitivity(), mainZone);
        if (differential || choices.asksForDifferential()) {
            setDifferential(lvCT, load, differential);
        } else {
            settings = calculator.withoutDifferential().calculate();
        }
        findings.relay(settings);

        Downstream lvStage = Downstream.named(lvName)
                .at(bus.voltage())
                .delayed(settings.lvDelayed())
                .load(
                        load.running().inAmperes() == 0
                                ? Beyond.plain(lvName, lvRated, 1).load()
                                : load);
        Beyond guarded = findings.place(
                        new Placed(lvStage, bus, true, CTScheme.THREE_RELAYS, lvMaxFault),
                        lvSheet,
                        atLv,
                        settings,
                        terms.gradingMargin())
                .behind(branch.transformer(), bus, terms);
        guarded.mainZone = atHv.mainZone;
        return placeHvSide(settings, guarded);
    }

    private void setDifferential(CT lvCT, CarriedLoad lvLoad, boolean calledFor) {
        Current leastFault = terms.faults()
                .through(relay.name(), bus.name())
                .orElseThrow()
                .minThreePhase()
                .orElseThrow();
        var calculator = Mir.transformerDifferential(transformer)
                .hvCT(relay.ct())
                .lvCT(lvCT)
                .lvBusFault(FaultCurrents.builder()
                        .maxThreePhase(lvMaxFault.times(Terms.greatestRatio(transformer)))
                        .minThreePhase(leastFault)
                        .build());
        Current load = lvLoad.running().times(Terms.greatestRatio(transformer));
        if (Inputs.isPlausibleLoad(load, transformer.hvRatedCurrent())) {
            calculator.maxLoad(load);
        }
        var settings = calculator.with(terms.choicesOf(relay).differential()).calculate();
        findings.differential(settings);
        if (calledFor) {
            sheet.sheet.note("note.differential", whyDifferential());
        }
    }

    private Beyond placeHvSide(OvercurrentSettings settings, Beyond beyond) {
        var placed = new Placed(
                settings.asDownstream().at(bus.parent().voltage()),
                bus,
                false,
                relay.scheme(),
                terminal.maxThreePhase().orElseThrow());
        return findings.place(placed, sheet, beyond, settings, terms.gradingMargin());
    }

    private boolean isLarge() {
        return transformer.ratedPower().compareTo(ALWAYS_DIFFERENTIAL) >= 0;
    }

    private boolean isTooSlowAlone(OvercurrentSettings settings, Check cutOffSensitivity, FaultCurrents mainZone) {
        Optional<Time> time = settings.delayed()
                .characteristic()
                .latest(mainZone.maxThreePhase().orElseThrow())
                .time();
        return transformer.ratedPower().compareTo(MAYBE_DIFFERENTIAL) >= 0
                && cutOffSensitivity.verdict() != Verdict.PASSED
                && time.map(delay -> delay.compareTo(SLOW) > 0).orElse(true);
    }

    private Message whyDifferential() {
        return isLarge()
                ? sheet.sheet.text("why.large", ALWAYS_DIFFERENTIAL)
                : sheet.sheet.text("why.slow", MAYBE_DIFFERENTIAL, SLOW);
    }

    private static FaultCurrents least(Current current) {
        return FaultCurrents.builder().minTwoPhase(current).build();
    }
}
