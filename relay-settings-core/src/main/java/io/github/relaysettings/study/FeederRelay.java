package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.feeder.RadialOvercurrent;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import java.util.Objects;
import java.util.Optional;

/** Sets the relay of a line, a motor or a load. */
record FeederRelay(Terms terms, Findings findings, Node node, Part.Relay relay) {
    Beyond set(Beyond beyond, FaultCurrents atFarEnd) {
        Part.Element element = Objects.requireNonNull(node.feed());
        var sheet = new DeviceSheet(relay.name(), element, relay.scheme(), Overrides.none());
        FaultCurrents terminal = terms.faultAt(node.parent());
        FaultCurrents mainZone = FaultCurrents.builder()
                .maxThreePhase(atFarEnd.maxThreePhase())
                .minTwoPhase(amperes(
                        sheet.least("main", beyond.mainZone).orElseThrow().value()))
                .build();
        OvercurrentSettings settings = element instanceof Part.MotorPart motor
                ? motor(motor.motor(), mainZone)
                : line(sheet, beyond, terminal, mainZone);
        findings.relay(settings);
        var placed = new Placed(
                settings.asDownstream().at(node.voltage()),
                node,
                false,
                relay.scheme(),
                terminal.maxThreePhase().orElseThrow());
        return findings.place(placed, sheet, beyond, settings, terms.gradingMargin());
    }

    private OvercurrentSettings motor(Motor motor, FaultCurrents fault) {
        DeviceChoices choices = terms.choicesOf(relay);
        return Mir.motorOvercurrent(motor.toBuilder().name(relay.name()).build())
                .ct(relay.ct())
                .terminalFault(fault)
                .curve(Objects.requireNonNullElse(choices.curve(), Curve.DEFINITE_TIME))
                .with(choices.own())
                .calculate();
    }

    private OvercurrentSettings line(DeviceSheet sheet, Beyond beyond, FaultCurrents terminal, FaultCurrents mainZone) {
        var calculator = Mir.lineOvercurrent(relay.name(), node.voltage())
                .terminalFault(terminal)
                .farEndFault(mainZone);
        Optional.ofNullable(terms.choicesOf(relay).instantaneous()).ifPresent(calculator::instantaneous);
        if (!node.isBus()) {
            // A load has no impedance before it for a cut-off to stop short of.
            calculator.instantaneous(false);
        }
        sheet.least("backup", beyond.backupZone)
                .ifPresent(current -> calculator.backupFault(FaultCurrents.builder()
                        .minTwoPhase(amperes(current.value()))
                        .build()));
        return feed(calculator, beyond, beyond.load.inAmperes() > 0, Terms.HV_SELF_START)
                .calculate();
    }

    /** Gives a calculator what lies beyond it; it is told the self-start factor only if it uses one and would not take this one itself. */
    <C extends RadialOvercurrent<C, ?>> C feed(C calculator, Beyond beyond, boolean usesFactor, double ownFactor) {
        double factor = terms.selfStartAt(node);
        if (usesFactor && factor != ownFactor) {
            calculator.selfStartFactor(factor);
        }
        return calculator
                .ct(relay.ct())
                .downstream(beyond.feeders())
                .load(beyond.load)
                .gradingMargin(terms.gradingMargin())
                .curve(terms.curveOf(relay))
                .with(terms.choicesOf(relay).own());
    }
}
