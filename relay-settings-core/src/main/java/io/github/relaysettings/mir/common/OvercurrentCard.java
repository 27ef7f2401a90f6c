package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.PERCENT;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.CardDraft;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a 50/51 card (ЗТ.11, ЗМ.23, МТЗ.22–МТЗ.28), which are the same for every stage.
 *
 * @param card the card being written, at the stage's section
 * @param resetRatio the relay's reset ratio
 * @param resetTime the relay's reset time
 */
public record OvercurrentCard(CardDraft card, Setting<Ratio> resetRatio, Setting<Time> resetTime) {
    /** Writes a stage; without a second-harmonic setting its blocking is off. */
    public void stage(
            OvercurrentStage stage,
            @Nullable CT ct,
            boolean voltageControlled,
            @Nullable Setting<Ratio> secondHarmonic) {
        card.flag("card.stage-on", true)
                .flagByDesign("card.latched")
                .flagByDesign("card.accelerated")
                .flag("card.trips", true)
                .option(
                        "card.voltage-control",
                        voltageControlled ? "card.voltage-control.by-27" : "card.voltage-control.none",
                        "card.voltage-control.choices")
                .flag("card.harmonic-blocking", secondHarmonic != null);
        if (secondHarmonic == null) {
            card.number("card.second-harmonic", new Amount(0, PERCENT), Mru.SECOND_HARMONIC_RANGE);
        } else {
            card.setting("card.second-harmonic", secondHarmonic);
        }
        card.option("card.curve", "card.curve.definite", "card.curve.choices")
                .current("card.pickup", stage.pickup(), ct)
                .setting("card.delay", stage.delay())
                .setting("card.reset-ratio", resetRatio)
                .setting("card.reset-time", resetTime);
    }
}
