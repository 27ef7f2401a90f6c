package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.I0_INRUSH_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_ASYMMETRY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_COARSENED_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_CT_ERROR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_CT_LIKENESS_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_CURRENT_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_RESET_RATIO;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_VOLTAGE_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.M0_VOLTAGE_UNBALANCE;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MIN_M0_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_PICKUP;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_VOLTAGE;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The zero-sequence elements: M0 (6.3), the 3I0 start (6.10) and the 3I0 element of the directional protection (8.6). */
final class ZeroSequence {
    private ZeroSequence() {}

    static void setDirectionalElement(LineSheets line) {
        coarsen(line, M0_CURRENT, Part.I0, "6-14", (end, draft) -> {
            Worksheet sheet = end.cite("6-13");
            Variable ofCT = sheet.let(
                    "m0-ct-unbalance",
                    AMPERE,
                    end.k(M0_CT_LIKENESS_FACTOR).times(end.k(M0_CT_ERROR)).times(line.load));
            Variable ofLoad =
                    sheet.let("m0-load-unbalance", AMPERE, end.k(M0_ASYMMETRY).times(line.load));
            draft.atLeast(
                    "unbalance",
                    end.k(M0_CURRENT_MARGIN).times(ofCT.plus(ofLoad)).over(end.k(M0_RESET_RATIO)));
        });
        coarsen(line, M0_VOLTAGE, Part.U0, "6-16", (end, draft) -> {
            end.cite("6-15").note(end.given.brokenDelta ? "note.broken-delta" : "note.star");
            draft.atLeast(
                    "unbalance",
                    end.k(M0_VOLTAGE_MARGIN)
                            .times(end.k(M0_VOLTAGE_UNBALANCE))
                            .times(line.voltage)
                            .over(end.k(M0_RESET_RATIO)));
        });
    }

    static void setStart(LineSheets line) {
        line.setEach(I0_BLOCKING, (end, draft) -> {
            end.cite("6.10");
            draft.recommended("i0.coarsest", end.relay.coarsest(I0_BLOCKING));
        });
        for (EndSheet end : line.ends) {
            boolean inService = end.switchByDefault(CabinetSwitch.ZERO_SEQUENCE_START, false);
            end.set(I0_TRIPPING, draft -> {
                draft.recommended("i0.coarsest", end.relay.coarsest(I0_TRIPPING));
                if (inService) {
                    Coordination.above(end, draft, "above-all", line.greatest(end, I0_BLOCKING));
                }
            });
            if (inService) {
                end.cite("6.10")
                        .check("i0-start")
                        .advisory()
                        .otherwise("i0-start.advice")
                        .holds(false);
            }
        }
    }

    static void setAboveInrush(LineSheets line) {
        var currents = new ArrayList<Formula>();
        for (Tap tap : line.data.taps) {
            for (Tap.Bank bank : tap.banks) {
                currents.add(line.top.input(
                        line.top.symbol("bank-current").at(TapReach.label(tap, bank)),
                        bank.transformer().hvRatedCurrent()));
            }
        }
        line.setEach(I0_PICKUP, (end, draft) -> {
            end.cite("8-21");
            draft.atLeast("i0-pickup.inrush", end.k(I0_INRUSH_FACTOR).times(sum(currents)));
        });
    }

    private static <Q extends Quantity<Q>> void coarsen(
            LineSheets line,
            SettingKey<Q> key,
            Part part,
            String formula,
            BiConsumer<EndSheet, SettingDraft<Q>> floor) {
        String name = "m0." + part.method;
        Function<EndSheet, Optional<Variable>> least = end -> end.faults.least(name + "-least", key.unit(), part);
        var coarsening = new Coarsening<>(line, key, floor, least, ZeroSequence::wantedSensitivity);
        if (coarsening.hasRoom()) {
            coarsening.set(Sto.formula(formula));
        } else {
            line.raiseAlike(key, floor);
        }
        for (EndSheet end : line.ends) {
            end.cite(formula)
                    .check(part == Part.I0 ? "m0-current-sensitivity" : "m0-voltage-sensitivity")
                    .of(
                            least.apply(end).map(measured -> measured.over(end.value(key))),
                            "farEndFault (" + part.method + ")")
                    .atLeast(MIN_M0_SENSITIVITY);
        }
    }

    /** Coarsening must not undo a stricter least Kч of the user's. */
    private static Variable wantedSensitivity(EndSheet end) {
        Variable coarsened = end.k(M0_COARSENED_SENSITIVITY);
        Variable required = end.k(MIN_M0_SENSITIVITY);
        return required.value() > coarsened.value() ? required : coarsened;
    }
}
