package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorReactivePower.DELAY;
import static io.github.relaysettings.mir.generator.GeneratorReactivePower.KEYS;
import static io.github.relaysettings.mir.generator.GeneratorReactivePower.PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorReactivePower.PICKUP_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorReactivePower.POWER_RATIO;
import static io.github.relaysettings.mir.generator.GeneratorReactivePower.RESET_RATIO;
import static io.github.relaysettings.mir.generator.GeneratorReactivePower.RESET_TIME;
import static io.github.relaysettings.quantity.Unit.KILOVAR;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.ReactivePower;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/** Table ЗМ.10 row by row, and its card ЗМ.25. */
final class ReactivePowerTable {
    private static final Message CARD = Mru.table("ЗМ.25");
    private static final Range PICKUP_RANGE = Range.of(0, 50_000, 0.1, KILOVAR);

    private ReactivePowerTable() {}

    static GeneratorReactivePowerSettings calculate(Generator generator, Overrides overrides) {
        var sheet = new Worksheet(KEYS, generator.name(), Mru.method("ЗМ.10, ЗМ.25"), overrides)
                .cite(Mru.table("ЗМ.10"))
                .citeRanges(CARD);
        sheet.given("given.direction");
        var pickup = sheet.setting(PICKUP)
                .recommended(
                        "pickup.underexcitation",
                        sheet.coefficient(PICKUP_FACTOR).times(Machine.apparentPower(sheet, generator)))
                .range(PICKUP_RANGE)
                .choose();
        var delay = sheet.setting(DELAY)
                .recommended("outlasts-transients", 2, 0, 3)
                .range(Mru.DELAY_RANGE)
                .choose();
        var stage = new PowerStage<>(PowerStage.Direction.TOWARDS_MACHINE, pickup, delay);
        var relay = PowerRelay.choose(sheet, POWER_RATIO, RESET_RATIO, RESET_TIME);
        sheet.cards(() -> List.of(card(relay, stage)));
        return new GeneratorReactivePowerSettings(
                stage, relay.powerRatio(), relay.resetRatio(), relay.resetTime(), sheet.finish());
    }

    private static SettingCard card(PowerRelay relay, PowerStage<ReactivePower> stage) {
        CardDraft card = Mru.card(KEYS.texts(), "card.title", CARD).section("card.stage", 1);
        relay.write(Mru.stageSwitches(card, true), stage);
        return card.section("card.stage", 2).flag("card.stage-on", false).build();
    }
}
