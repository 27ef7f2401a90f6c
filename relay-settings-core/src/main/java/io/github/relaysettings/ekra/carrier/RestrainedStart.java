package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.BYPASS_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MIN_I2_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.RESTRAINED_CURRENT_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.RESTRAINED_VOLTAGE_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.SWING_ASYMMETRY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.SWING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.worksheet.Formulas.hypot;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.min;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.LinkedHashMap;
import java.util.Optional;

/** The I2 elements that are restrained by I1 above the CT's rated current: clause 8.5. */
final class RestrainedStart {
    private RestrainedStart() {}

    static void set(LineSheets line) {
        line.ends.forEach(end -> setBlocking(line, end));
        boolean branched = line.data.isTapped() || line.data.isMultiEnded();
        var voltageBounds = new LinkedHashMap<EndSheet, Optional<Variable>>();
        line.ends.forEach(end -> voltageBounds.put(end, matchingVoltage(line, end)));
        for (EndSheet end : line.ends) {
            boolean inService = end.isOn(CabinetSwitch.RESTRAINED_TRIP);
            end.set(RESTRAINED_TRIPPING, draft -> {
                // An element that is switched out cannot fail the line.
                Runnable rowDone = inService ? () -> {} : draft::advisory;
                end.cite("8-18");
                draft.atLeast(
                        "restrained-tripping.current",
                        end.k(RESTRAINED_CURRENT_MARGIN, branched ? 2 : 1).times(line.greatest(end, I2_BLOCKING)));
                Coordination.above(end, draft, "above-all", line.greatest(end, RESTRAINED_BLOCKING));
                end.cite(line.data.bypass ? "8-20" : "8-19");
                voltageBounds.forEach((owner, bound) -> {
                    draft.atLeast(
                            "restrained-tripping.voltage",
                            bound.map(known -> end.view(owner, known)),
                            "end(" + owner.name + ").sourceImpedance");
                    rowDone.run();
                });
            });
            if (inService) {
                checkSensitivity(line, end);
            }
        }
    }

    private static void setBlocking(LineSheets line, EndSheet end) {
        Worksheet sheet = end.cite("8-17");
        Variable rated = rated(end);
        Optional<Variable> swing =
                Optional.ofNullable(end.given.maxSwing).map(current -> sheet.input("swing", current));
        Optional<Variable> unbalance = swing.map(current -> sheet.let(
                "swing-unbalance",
                AMPERE,
                end.k(SWING_MARGIN).times(end.k(SWING_ASYMMETRY)).times(current)));
        boolean unrestrained =
                swing.filter(current -> current.value() <= rated.value()).isPresent();
        Variable pickup = end.set(RESTRAINED_BLOCKING, draft -> {
                    draft.recommended("restrained-blocking.as-i2", end.value(I2_BLOCKING))
                            .citing(Sto.section("8.5.1"));
                    if (unrestrained) {
                        draft.atLeast("swing.unbalance", unbalance.orElseThrow());
                    }
                })
                .variable();
        line.top.note("note.restraint");
        end.set(RESTRAINT, draft -> {
            if (unrestrained) {
                draft.atLeast("restraint.not-reached", number(0));
            } else {
                draft.atLeast(
                        "swing.unbalance",
                        unbalance.map(needed -> max(
                                number(0),
                                needed.minus(pickup).over(swing.orElseThrow().minus(rated)))),
                        "maxSwing");
            }
        });
    }

    /** The current through this end at which U2 бл has surely operated at every end. */
    private static Optional<Variable> matchingVoltage(LineSheets line, EndSheet end) {
        Worksheet sheet = end.cite(line.data.bypass ? "8-20" : "8-19");
        Formula voltage = end.k(RESTRAINED_VOLTAGE_MARGIN).times(line.greatest(end, U2_BLOCKING));
        Variable ofLine =
                sheet.let("line-impedance", OHM, hypot(line.r1, line.x1).times(min(line.routes(end))));
        Optional<Formula> current = line.data.bypass
                ? Optional.of(voltage.times(end.k(BYPASS_FACTOR)).over(ofLine))
                : loop(end, ofLine).map(impedance -> voltage.over(sheet.let("loop-impedance", OHM, impedance)));
        return current.map(found -> sheet.figure("matching-current", AMPERE, found));
    }

    private static Optional<Formula> loop(EndSheet end, Variable ofLine) {
        LineEnd.Behind source = end.given.source;
        if (source != null) {
            return Optional.of(end.sheet
                    .input("source-impedance", source.impedance())
                    .over(end.sheet.input("source-share", source.distributionFactor()))
                    .plus(ofLine));
        }
        return Optional.ofNullable(end.given.transfer)
                .map(transfer -> end.sheet
                        .input("transfer-voltage", transfer.voltage())
                        .over(end.sheet.input("transfer-current", transfer.current())));
    }

    /** The least I2 against the pickup at the largest I1, which may be of another fault: the cautious pairing. */
    private static void checkSensitivity(LineSheets line, EndSheet end) {
        line.top.note("note.restrained-sensitivity");
        Optional<Variable> pickup = FaultStudy.greatest(end.faults.with(Part.I2, Part.I1), fault -> fault.get(Part.I1))
                .map(i1 -> end.sheet.let(
                        "restrained-pickup",
                        AMPERE,
                        end.value(RESTRAINED_TRIPPING)
                                .plus(end.value(RESTRAINT).times(max(number(0), i1.minus(rated(end)))))));
        end.sheet
                .cite(Carrier.text("cite.own", Sto.section("8.1.3")))
                .check("restrained-sensitivity")
                .of(
                        pickup.flatMap(raised ->
                                end.faults.least("i2-least", AMPERE, Part.I2).map(least -> least.over(raised))),
                        "farEndFault (i1, i2)")
                .atLeast(MIN_I2_SENSITIVITY);
    }

    private static Variable rated(EndSheet end) {
        return end.sheet.input("ct-rating", end.relay.ct().primary());
    }
}
