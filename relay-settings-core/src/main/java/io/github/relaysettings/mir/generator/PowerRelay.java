package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.PERCENT;

import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Worksheet;

/**
 * The settings that 32P and 32Q have alike, and the rows of a stage on their cards ЗМ.24 and ЗМ.25.
 *
 * @param powerRatio the least ratio of the measured power to the other one
 * @param resetRatio the relay's reset ratio
 * @param resetTime the relay's reset time
 */
record PowerRelay(Setting<Ratio> powerRatio, Setting<Ratio> resetRatio, Setting<Time> resetTime) {
    private static final Range POWER_RATIO_RANGE = Range.of(0, 100, 0.1, PERCENT);

    static PowerRelay choose(
            Worksheet sheet, SettingKey<Ratio> powerRatio, SettingKey<Ratio> resetRatio, SettingKey<Time> resetTime) {
        return new PowerRelay(
                sheet.setting(powerRatio)
                        .recommended("power-ratio.errors", 3)
                        .range(POWER_RATIO_RANGE)
                        .choose(),
                Mru.resetRatio(sheet, resetRatio),
                Mru.resetTime(sheet, resetTime, Mru.RESET_TIME_RANGE));
    }

    /** Writes the rows of a stage that follow its switches. */
    void write(CardDraft card, PowerStage<?> stage) {
        card.option(
                        "card.direction",
                        stage.direction() == PowerStage.Direction.TOWARDS_BUS
                                ? "card.direction.bus"
                                : "card.direction.machine",
                        "card.direction.choices")
                .setting("card.power-pickup", stage.pickup())
                .setting("card.delay", stage.delay())
                .setting("card.power-ratio", powerRatio)
                .setting("card.reset-ratio", resetRatio)
                .setting("card.reset-time", resetTime);
    }
}
