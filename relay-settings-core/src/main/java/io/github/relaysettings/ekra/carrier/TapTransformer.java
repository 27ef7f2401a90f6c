package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LARGE_AUTOTRANSFORMER_A;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LARGE_AUTOTRANSFORMER_B;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LARGE_TRANSFORMER_A;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.SMALL_AUTOTRANSFORMER_A;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.SMALL_AUTOTRANSFORMER_B;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.SMALL_TRANSFORMER_A;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.TRANSFORMER_B;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.squared;

import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Unit;

/** The reactances of one transformer of a tap, at its lowest tap position, on one end's sheet. */
final class TapTransformer {
    private static final double SMALL_TRANSFORMER_MVA = 60;
    private static final double SMALL_AUTOTRANSFORMER_MVA = 125;

    private final LineSheets line;
    private final EndSheet end;
    private final Tap.Bank bank;
    private final String label;

    TapTransformer(LineSheets line, EndSheet end, Tap tap, Tap.Bank bank) {
        this.line = line;
        this.end = end;
        this.bank = bank;
        label = TapReach.label(tap, bank);
    }

    Variable shortCircuitReactance() {
        return let("bank-reactance", OHM, uk().times(baseImpedance()));
    }

    /** (6-43) and (6-44) with tables 6-3 and 6-4; A is in per cent. */
    Variable inrushReactance() {
        double power = bank.transformer().ratedPower().inMegavoltAmperes();
        double limit = bank.auto() ? SMALL_AUTOTRANSFORMER_MVA : SMALL_TRANSFORMER_MVA;
        boolean small = power <= limit;
        if (power == limit) {
            line.top.note("note.table-boundary");
        }
        var a = bank.auto()
                ? (small ? SMALL_AUTOTRANSFORMER_A : LARGE_AUTOTRANSFORMER_A)
                : (small ? SMALL_TRANSFORMER_A : LARGE_TRANSFORMER_A);
        var b = bank.auto() ? (small ? SMALL_AUTOTRANSFORMER_B : LARGE_AUTOTRANSFORMER_B) : TRANSFORMER_B;
        Variable share = let(
                "bank-inrush-share",
                PERCENT,
                end.k(a).over(number(100)).plus(uk()).over(end.k(b)));
        return let("bank-inrush-reactance", OHM, share.times(baseImpedance()));
    }

    private Variable uk() {
        Ratio nameplate = bank.transformer().uk().orElseThrow();
        Ratio least = bank.transformer()
                .tapChanger()
                .flatMap(TapChanger::ukAtLowestTap)
                .filter(uk -> uk.compareTo(nameplate) < 0)
                .orElse(nameplate);
        return line.top.input(symbol("bank-uk"), least.inBaseUnit(), PERCENT);
    }

    private Formula baseImpedance() {
        Transformer transformer = bank.transformer();
        Variable rated = line.top.input(symbol("bank-voltage"), transformer.hvVoltage());
        Formula lowest = transformer
                .tapChanger()
                .map(changer -> rated.minus(line.top.input(
                        symbol("bank-regulation"),
                        transformer.hvVoltage().times(changer.regulation().inPerUnit()))))
                .orElse(rated);
        return squared(lowest).over(line.top.input(symbol("bank-power"), transformer.ratedPower()));
    }

    private Variable let(String key, Unit<?> unit, Formula formula) {
        return end.sheet.let(symbol(key), unit, formula);
    }

    private Symbol symbol(String key) {
        return end.sheet.symbol(key).at(label);
    }
}
