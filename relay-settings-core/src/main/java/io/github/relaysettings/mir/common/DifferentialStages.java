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
import java.util.List;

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
    /** A second knee accepted below the first, which its range forbids, leaves the first slope no length. */
    public DifferentialCharacteristic characteristic(Current base) {
        Ratio bend = secondKnee.value().compareTo(firstKnee.value()) < 0 ? firstKnee.value() : secondKnee.value();
        return new DifferentialCharacteristic(
                base,
                DifferentialCharacteristic.Restraint.VECTOR_HALF_SUM,
                startPickup.value(),
                List.of(
                        DifferentialCharacteristic.Segment.of(firstKnee.value(), alpha1.value()),
                        DifferentialCharacteristic.Segment.of(bend, alpha2.value())),
                highSet.value());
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
