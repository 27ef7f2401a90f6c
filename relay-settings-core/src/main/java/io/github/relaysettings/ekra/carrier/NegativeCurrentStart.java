package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.CHARGING_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.CHARGING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.CT_ERROR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.I2_ASYMMETRY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.I2_BLOCKING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.I2_FREQUENCY_DEVIATION;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.I2_RESET_RATIO;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.I2_TRIPPING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MIN_I2_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOMETER;
import static io.github.relaysettings.quantity.Unit.MICROSIEMENS;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;

import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.Optional;

/** I2, the start by negative-sequence current: clauses 6.2, 7.2 and 8.1. */
final class NegativeCurrentStart extends NegativeSequenceStart<Current> {
    private final boolean compensated;

    NegativeCurrentStart(LineSheets line) {
        super(line, "i2", I2_BLOCKING, I2_TRIPPING, MIN_I2_SENSITIVITY);
        compensated = line.cabinet == Cabinet.EHV_PHASE_COMPARISON;
    }

    /** Tables 6-1 and 8-1: amperes per kilometre with one pole and with two poles closed first. */
    static Optional<Range> chargingBand(LineData data) {
        if (data.isRated(220)) {
            return Optional.of(CHARGING_CURRENT.band());
        }
        return data.isRated(330) ? Optional.of(Range.of(0.22, 0.26, AMPERE)) : Optional.empty();
    }

    void set() {
        if (!line.data.isMultiEnded()) {
            Message clause = line.cabinet.cite("6.2.3", "7.2.3", "8.1.3");
            setCoarsened(clause, clause);
            if (line.data.isTapped()) {
                line.top.note("note.refined-with-branch");
            }
        } else if (compensated) {
            setOutOfUse();
            return;
        } else {
            line.top.note("note.not-coarsened");
            setBlocking();
            line.setEach(I2_TRIPPING, this::floors);
        }
        if (line.data.traction) {
            line.top.note("note.traction");
        }
        for (EndSheet end : line.ends) {
            end.cite("6-12", "7-6", "8.1.3")
                    .check("i2-sensitivity")
                    .of(sensitivity(end), compensated ? "farEndFault (i2, u2)" : "farEndFault (i2)")
                    .advisory(line.data.traction)
                    .otherwise(line.data.isMultiEnded() ? "i2-sensitivity.multi-ended-advice" : "i2-sensitivity.advice")
                    .atLeast(MIN_I2_SENSITIVITY);
        }
    }

    @Override
    void clearUnbalance(EndSheet end, SettingDraft<Current> draft) {
        end.cite("6-5", "7-3", "8-1");
        boolean directional = line.cabinet == Cabinet.DIRECTIONAL;
        if (directional) {
            line.top.note("note.unbalance-of-load");
        }
        Formula current = directional ? line.load : end.value(IL_BLOCKING).over(SQRT3);
        Formula share = unbalanceShare(
                end, end.k(CT_ERROR), end.k(I2_FREQUENCY_DEVIATION, directional ? 0.04 : 0.03), end.k(I2_ASYMMETRY));
        Variable unbalance = end.sheet.let("i2-unbalance", AMPERE, current.times(share));
        draft.atLeast(
                "unbalance",
                end.k(I2_BLOCKING_MARGIN).times(unbalance).over(end.k(I2_RESET_RATIO, compensated ? 0.95 : 0.9)));
    }

    @Override
    Formula ratio(EndSheet end, Variable remoteBlocking) {
        boolean banded = line.cabinet == Cabinet.PHASE_COMPARISON && !end.given.neverLargestCurrent;
        Variable margin = end.sheet.coefficient(I2_TRIPPING_MARGIN, 2, Range.of(banded ? 1.5 : 2, 2, NUMBER));
        return BranchFactor.times(BranchFactor.ofNegativeSequence(line, end, remoteBlocking), margin);
    }

    @Override
    void clearRemote(EndSheet end, SettingDraft<Current> draft, Variable remoteBlocking) {
        end.cite(end.given.neverLargestCurrent ? "6-10" : "6-7", "7-5", "8-3");
        draft.atLeast("above-remote", ratio(end, remoteBlocking).times(remoteBlocking));
        if (compensated) {
            return;
        }
        end.cite("6-11", "8-5");
        Range band = chargingBand(line.data).orElse(Range.from(0, AMPERE));
        Variable perKilometer = end.sheet.coefficient(
                CHARGING_CURRENT, band.max().orElse(band.min()).inBaseUnit(), band);
        Variable length = line.data.isTapped()
                ? end.sheet.let("total-length", KILOMETER, line.length.plus(line.overTaps("spur", tap -> tap.spur)))
                : line.length;
        draft.atLeast(
                "charging",
                BranchFactor.times(BranchFactor.ofNegativeSequence(line, end, remoteBlocking), end.k(CHARGING_MARGIN))
                        .times(perKilometer)
                        .times(length));
    }

    @Override
    Optional<Variable> least(EndSheet end) {
        if (!compensated) {
            return end.faults.least("i2-least", AMPERE, Part.I2);
        }
        line.top.note("note.charging-product");
        Variable susceptance = end.sheet.let(
                "susceptance",
                MICROSIEMENS,
                line.top.input("b1", line.data.line.b1().orElseThrow()).times(line.length));
        return end.faults.least(
                "i2-least.compensated",
                AMPERE,
                Part.I2,
                Part.U2,
                fault -> fault.get(Part.I2)
                        .minus(fault.get(Part.U2).times(susceptance).over(TWO)));
    }

    /** No switch takes the tripping level out, and keying and the increments still stand on the blocking one. */
    private void setOutOfUse() {
        line.top.note("note.three-ends");
        setBlocking();
        line.setEach(I2_TRIPPING, (end, draft) -> {
            end.cite("7.2");
            draft.recommended("i2-tripping.out-of-use", end.relay.coarsest(I2_TRIPPING));
            floors(end, draft);
        });
    }
}
