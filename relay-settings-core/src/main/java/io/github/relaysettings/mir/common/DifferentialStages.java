package io.github.relaysettings.mir.common;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;

/** The settings that shape a differential characteristic, and their rows on the cards ЗТ.10 and ЗМ.22. */
public record DifferentialStages(
        Setting<Ratio> highSet,
        Setting<Time> highSetDelay,
        Setting<Ratio> startPickup,
        Setting<Ratio> firstKnee,
        Setting<Angle> alpha1,
        Setting<Ratio> secondKnee,
        Setting<Angle> alpha2,
        Setting<Time> restrainedDelay,
        Setting<Time> resetTime) {
    public DifferentialCharacteristic characteristic(Current base) {
        return RestrainedStage.characteristic(base, startPickup, firstKnee, alpha1, secondKnee, alpha2, highSet);
    }

    /** Ends a card whose opening switches are written. Secondary currents are those of the given CT. */
    public SettingCard finish(CardDraft card, Current base, CT ct) {
        return card.section("card.high-set")
                .current("card.operating-current", highSet, base, ct)
                .setting("card.delay", highSetDelay)
                .section("card.characteristic")
                .current("start-pickup", startPickup, base, ct)
                .setting("card.delay", restrainedDelay)
                .setting("card.alpha1", alpha1)
                .current("card.first-knee", firstKnee, base, ct)
                .current("card.second-knee", secondKnee, base, ct)
                .setting("card.alpha2", alpha2)
                .option("card.restraint", "card.restraint.half-sum", "card.restraint.half-sum")
                .setting("card.reset-time", resetTime)
                .build();
    }
}
