package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.KEYS;
import static io.github.relaysettings.quantity.Unit.KILOVOLT_AMPERE;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.ApparentPower;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import org.jspecify.annotations.Nullable;

/** Card ЗМ.26, from the settings that both stages share. */
record ExcitationCard(
        ExcitationTable.Given given,
        Setting<Ratio> voltageNoise,
        Setting<Ratio> currentNoise,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime) {
    static final Message SOURCE = Mru.table("ЗМ.26");
    static final ApparentPower LARGEST_RATING = megavoltAmperes(50);

    static final Voltage HIGHEST_VOLTAGE = kilovolts(40);

    private static final Range POWER_RANGE = Range.of(0.1, LARGEST_RATING.in(KILOVOLT_AMPERE), 0.1, KILOVOLT_AMPERE);
    private static final Range VOLTAGE_RANGE = Range.of(1, HIGHEST_VOLTAGE.inVolts(), 1, VOLT);
    private static final Range REACTANCE_RANGE = Range.of(1, 1000, 1, PERCENT);

    SettingCard of(ExcitationStage first, ExcitationStage second) {
        Generator generator = given.generator();
        CardDraft card =
                Mru.card(KEYS.texts(), "card.title", SOURCE).option("card.vt", "card.vt.busbar", "card.vt.choices");
        nameplate(card, "apparent-power", generator.ratedApparentPower(), POWER_RANGE);
        nameplate(card, "rated-voltage", generator.ratedVoltage(), VOLTAGE_RANGE);
        nameplate(card, "xd", generator.xd().orElseThrow(), REACTANCE_RANGE);
        nameplate(card, "xd-transient", generator.xdTransient().orElseThrow(), REACTANCE_RANGE);
        card.option("card.calculate", KEYS.texts().message("card.calculate.unused"), null);
        stage(card.section("card.stage", 1), first);
        stage(card.section("card.stage", 2), second);
        return card.build();
    }

    /** A nameplate value as the relay can hold it: on its step. */
    private static void nameplate(CardDraft card, String name, Quantity<?> value, Range range) {
        Amount step = range.step().orElseThrow();
        card.number(name, new Amount(Decimals.roundNearest(value.inBaseUnit(), step.inBaseUnit()), step.unit()), range);
    }

    private void stage(CardDraft card, ExcitationStage stage) {
        Mru.stageSwitches(card, true)
                .option("card.direction", "card.direction.negative", "card.direction.signs")
                .setting("voltage-noise", voltageNoise)
                .setting("current-noise", currentNoise)
                .setting("card.x1", stage.x1(), stage.x1().amount(), secondary(stage.x1()))
                .setting("card.x2", stage.x2(), stage.x2().amount(), secondary(stage.x2()))
                .setting("card.delay", stage.delay())
                .setting("card.reset-ratio", resetRatio)
                .setting("card.reset-time", resetTime);
    }

    private @Nullable Amount secondary(Setting<Impedance> reactance) {
        CT ct = given.ct();
        VT vt = given.vt();
        return ct == null || vt == null
                ? null
                : new Amount(reactance.value().inBaseUnit() * ct.ratio() / vt.ratio(), OHM);
    }
}
