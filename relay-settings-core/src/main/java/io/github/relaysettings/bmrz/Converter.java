package io.github.relaysettings.bmrz;

import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.CONVERTER_TRANSIENT_FACTOR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.LARGE_CONVERTER_FACTOR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SMALL_CONVERTER_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.fault.common.Thesis;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;
import java.util.stream.Stream;

/** The input converters (ПТН) of table 2, and the choice of one for a side. Currents are secondary amperes. */
enum Converter {
    HALF_AMPERE(0.5, 65),
    ONE_AMPERE(1, 130),
    TWO_AND_A_HALF_AMPERES(2.5, 250),
    FIVE_AMPERES(5, 500);

    private final double rating;
    private final double largest;

    Converter(double rating, double largest) {
        this.rating = rating;
        this.largest = largest;
    }

    /**
     * One side of the transformer.
     *
     * @param key the side's setting
     * @param prefix what the keys of its texts start with
     * @param fault the largest primary current through its CT
     * @param rated its rated primary current
     */
    record Side(SettingKey<Current> key, String prefix, CT ct, Formula fault, Formula rated) {}

    static void checkAccepted(Problems problems, Overrides overrides, SettingKey<Current> key) {
        Amount accepted = overrides.accepted().get(key.id());
        problems.check(
                accepted == null || rated(accepted.inBaseUnit()).isPresent(),
                key.id(),
                accepted,
                "must be 0.5, 1, 2.5 or 5 A");
    }

    /** Takes the smallest converter that measures the fault, or else the largest, and checks it at both ends of its range. */
    static Setting<Current> choose(Worksheet sheet, Side side) {
        var ratio = sheet.input(side.prefix() + "-ct-ratio", side.ct().ratio());
        Formula peak = sheet.coefficient(CONVERTER_TRANSIENT_FACTOR)
                .times(side.fault())
                .over(ratio);
        Optional<Converter> smallest = Stream.of(values())
                .filter(each -> Decimals.atMost(peak.value(), each.largest))
                .findFirst();
        var setting = sheet.setting(side.key())
                .recommended(
                        smallest.isPresent() ? "converter.smallest" : "converter.largest",
                        smallest.orElse(FIVE_AMPERES).rating)
                .citing(Thesis.table(2))
                .step(HALF_AMPERE.rating)
                .choose();
        Converter chosen = rated(setting.value().inAmperes()).orElseThrow();

        sheet.check(side.prefix() + "-converter-range")
                .of(AMPERE, peak)
                .otherwise(smallest.isPresent() ? "converter.take-larger" : "converter.none-fits")
                .atMost(constant(amperes(chosen.largest)));
        var factor =
                sheet.coefficient(chosen.rating <= ONE_AMPERE.rating ? SMALL_CONVERTER_FACTOR : LARGE_CONVERTER_FACTOR);
        sheet.check(side.prefix() + "-converter-accuracy")
                .ofValue(setting.variable())
                .otherwise("converter.too-coarse")
                .atMost(factor.times(side.rated()).over(ratio));
        sheet.note("note.converters");
        return setting;
    }

    private static Optional<Converter> rated(double amperes) {
        return Stream.of(values())
                .filter(each -> Decimals.same(each.rating, amperes))
                .findFirst();
    }
}
