package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.CURRENT_NOISE;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.FIRST_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.FIRST_X2;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.KEYS;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.RESET_RATIO;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.RESET_TIME;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.SECOND_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.SECOND_X2;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.TIME_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.VOLTAGE_NOISE;
import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.X1;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.squared;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Table ЗМ.11 row by row. */
final class ExcitationTable {
    private static final Range REACTANCE_RANGE = Range.of(0, 10_000, 0.001, OHM);
    private static final Range NOISE_RANGE = Range.of(1, 100, 1, PERCENT);
    private static final Range RESET_RATIO_RANGE = Range.of(1, 1.2, 0.001, NUMBER);

    /** The band, in seconds, that lets stage II outlast transients. */
    private static final double LEAST_SECOND_DELAY = 2;

    private static final double USUAL_SECOND_DELAY = 3;

    record Given(
            Generator generator,
            @Nullable CT ct,
            @Nullable VT vt,
            @Nullable Time permittedOutOfStepTime) {}

    private final Given given;
    private final Worksheet sheet;

    ExcitationTable(Given given, Overrides overrides) {
        this.given = given;
        sheet = new Worksheet(KEYS, given.generator().name(), Mru.method("ЗМ.11, ЗМ.26"), overrides)
                .cite(Mru.table("ЗМ.11"))
                .citeRanges(ExcitationCard.SOURCE);
        sheet.given("given.direction");
        Optional.ofNullable(given.ct()).ifPresent(ct -> sheet.given("given.ct", Instruments.describe(ct)));
        Optional.ofNullable(given.vt()).ifPresent(vt -> sheet.given("given.vt", Instruments.describe(vt)));
    }

    GeneratorLossOfExcitationSettings calculate() {
        Generator generator = given.generator();
        var power = Machine.apparentPower(sheet, generator);
        var rated = sheet.figure(
                "rated-impedance",
                OHM,
                squared(Machine.ratedVoltage(sheet, generator)).over(power));
        var xd = sheet.input("xd", generator.xd().orElseThrow(), PERCENT);
        var offset = sheet.input("xd-transient", generator.xdTransient().orElseThrow(), PERCENT)
                .over(TWO);

        var x1 = reactance(X1, "x1.offset", offset.times(rated));
        var first = new ExcitationStage(
                x1,
                reactance(FIRST_X2, "first-x2.lost", offset.plus(ONE).times(rated)),
                sheet.setting(FIRST_DELAY)
                        .recommended("first-delay.fast", 0.1, 0, 0.1)
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var second = new ExcitationStage(
                x1, reactance(SECOND_X2, "second-x2.reduced", xd.plus(offset).times(rated)), secondDelay());
        var voltageNoise = sheet.setting(VOLTAGE_NOISE)
                .recommended("voltage-noise.errors", 10)
                .range(NOISE_RANGE)
                .choose();
        var currentNoise = sheet.setting(CURRENT_NOISE)
                .recommended("current-noise.errors", 2)
                .range(NOISE_RANGE)
                .choose();
        var resetRatio = sheet.setting(RESET_RATIO)
                .recommended("reset-ratio.usual", 1.05)
                .range(RESET_RATIO_RANGE)
                .choose();
        var resetTime = Mru.resetTime(sheet, RESET_TIME, Mru.RESET_TIME_RANGE);

        sheet.check("second-encloses-first")
                .ofValue(second.x2().variable())
                .advisory()
                .otherwise("second-encloses-first.advice")
                .atLeast(first.x2().variable());
        sheet.cite(ExcitationCard.SOURCE)
                .check("rating-fits")
                .ofValue(power)
                .advisory()
                .otherwise("rating-fits.advice")
                .atMost(constant(ExcitationCard.LARGEST_RATING));
        sheet.check("voltage-fits")
                .ofValue(Machine.ratedVoltage(sheet, generator))
                .advisory()
                .otherwise("rating-fits.advice")
                .atMost(constant(ExcitationCard.HIGHEST_VOLTAGE));

        var card = new ExcitationCard(given, voltageNoise, currentNoise, resetRatio, resetTime);
        sheet.cards(() -> List.of(card.of(first, second)));
        sheet.plots(() -> List.of(ExcitationPlot.of(first, second, rated.value(), generator.powerFactor())));
        return new GeneratorLossOfExcitationSettings(
                first, second, voltageNoise, currentNoise, resetRatio, resetTime, sheet.finish());
    }

    private Setting<Impedance> reactance(SettingKey<Impedance> key, String reason, Formula value) {
        return sheet.setting(key).equalTo(reason, value).range(REACTANCE_RANGE).choose();
    }

    private Setting<Time> secondDelay() {
        var permitted = Optional.ofNullable(given.permittedOutOfStepTime())
                .map(time -> sheet.input("permitted-out-of-step-time", time).plus(sheet.coefficient(TIME_MARGIN)));
        var rows = sheet.setting(SECOND_DELAY);
        if (permitted.isPresent() && !Decimals.atMost(permitted.get().value(), USUAL_SECOND_DELAY)) {
            // Both rows cannot hold as printed. Table ЗМ.21 reads the band as a floor.
            rows.atLeast("outlasts-transients", constant(seconds(LEAST_SECOND_DELAY)))
                    .advisory();
            sheet.note("note.band-is-floor");
        } else {
            rows.recommended("outlasts-transients", USUAL_SECOND_DELAY, LEAST_SECOND_DELAY, USUAL_SECOND_DELAY);
        }
        return rows.atLeast("second-delay.out-of-step", permitted, "permittedOutOfStepTime")
                .range(Mru.DELAY_RANGE)
                .choose();
    }
}
