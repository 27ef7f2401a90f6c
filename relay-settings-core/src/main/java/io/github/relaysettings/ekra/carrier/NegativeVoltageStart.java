package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MIN_U2_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.U2_ASYMMETRY;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.U2_BLOCKING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.U2_FREQUENCY_DEVIATION;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.U2_RESET_RATIO;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.U2_TRIPPING_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.VT_ERROR;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_COMPENSATION;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.min;

import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/** U2, the start by negative-sequence voltage compensated into the line: clauses 7.3 and 8.2. */
final class NegativeVoltageStart extends NegativeSequenceStart<Voltage> {
    private final boolean directional;

    NegativeVoltageStart(LineSheets line) {
        super(line, "u2", U2_BLOCKING, U2_TRIPPING, MIN_U2_SENSITIVITY);
        directional = line.cabinet == Cabinet.DIRECTIONAL;
    }

    void set() {
        if (!directional) {
            line.setEach(U2_COMPENSATION, (end, draft) -> {
                end.cite("7-12");
                draft.recommended("u2-compensation.middle", 0.5);
            });
        }
        setCoarsened(line.cabinet.cite("7.3.3", "8.2.3"), line.cabinet.cite("7-14", "8-12"));
        line.ends.forEach(this::checkSensitivity);
    }

    @Override
    void clearUnbalance(EndSheet end, SettingDraft<Voltage> draft) {
        end.cite("7-8", "8-6");
        Formula share = unbalanceShare(end, end.k(VT_ERROR), end.k(U2_FREQUENCY_DEVIATION), end.k(U2_ASYMMETRY));
        Variable unbalance =
                end.sheet.let("u2-unbalance", VOLT, line.voltage.over(SQRT3).times(share));
        draft.atLeast("unbalance", end.k(U2_BLOCKING_MARGIN).times(unbalance).over(end.k(U2_RESET_RATIO)));
    }

    @Override
    Formula ratio(EndSheet end, Variable remoteBlocking) {
        return end.k(U2_TRIPPING_MARGIN);
    }

    @Override
    void clearRemote(EndSheet end, SettingDraft<Voltage> draft, Variable remoteBlocking) {
        end.cite("7-10", "8-8");
        draft.atLeast("above-remote", ratio(end, remoteBlocking).times(remoteBlocking));
    }

    @Override
    Optional<Variable> least(EndSheet end) {
        Formula whole = line.x1.times(directional ? min(line.routes(end)) : line.length);
        Variable reactance = end.sheet.let(
                "compensated-reactance",
                OHM,
                directional ? whole.over(TWO) : end.value(U2_COMPENSATION).times(whole));
        return end.faults.least(
                "u2-least",
                VOLT,
                Part.U2,
                Part.I2,
                fault -> fault.get(Part.U2).plus(fault.get(Part.I2).times(reactance)));
    }

    private void checkSensitivity(EndSheet end) {
        Worksheet sheet = end.cite("7-11", "8-9");
        Optional<Formula> sensitivity = sensitivity(end);
        double required = end.k(MIN_U2_SENSITIVITY).value();
        boolean missed = sensitivity
                .filter(found -> !Decimals.atLeast(found.value(), required))
                .isPresent();
        boolean reliedOn = directional
                ? !end.switchByDefault(CabinetSwitch.RESTRAINED_TRIP, missed)
                : end.switchByDefault(CabinetSwitch.U2_START, true);
        String advice = directional ? "u2-sensitivity.restrained" : "u2-sensitivity.ehv";
        sheet.check("u2-sensitivity")
                .of(sensitivity, "farEndFault (u2, i2)")
                .advisory(!reliedOn)
                .otherwise(advice + (reliedOn ? "-advice" : "-done"))
                .atLeast(MIN_U2_SENSITIVITY);
    }
}
