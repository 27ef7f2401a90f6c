package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.PERCENT;

import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;

/** The cards of 51N (ЗОЗЗ.10, ЗОЗЗ.11) and 59N (ЗОЗЗ.12), and the rows that the 67N card shares with them. */
final class EarthFaultCards {
    private EarthFaultCards() {}

    static SettingCard nonDirectional(
            OvercurrentStage stage,
            ResidualCT ct,
            boolean harmonics,
            Setting<Ratio> resetRatio,
            Setting<Time> resetTime) {
        CardDraft card = source(open("card.51n", EarthFaultRows.CURRENT_CARD), ct)
                .option(
                        "card.signal",
                        harmonics ? "card.signal.harmonics" : "card.signal.fundamental",
                        "card.signal.choices")
                .flag("card.harmonic-blocking", false)
                .number("card.second-harmonic", new Amount(0, PERCENT), Mru.SECOND_HARMONIC_RANGE);
        return pickup(card, stage.pickup(), ct)
                .setting("card.delay", stage.delay())
                .setting("card.reset-ratio", resetRatio)
                .setting("card.reset-time", resetTime)
                .build();
    }

    static SettingCard residualOvervoltage(Stage<Ratio> stage, VoltageInput input) {
        CardDraft card = input.select(open("card.59n", EarthFaultRows.VOLTAGE_CARD));
        return input.residual(card, "card.residual-voltage", stage.pickup())
                .setting("card.delay", stage.delay())
                .build();
    }

    /** Whether an earth fault trips or only alarms depends on the site, so the card leaves that open. */
    static CardDraft open(String title, Message source) {
        return Mru.card(EarthFaultRows.TEXTS, title, source)
                .flag("card.stage-on", true)
                .flagByDesign("card.latched")
                .flagByDesign("card.trips");
    }

    static CardDraft source(CardDraft card, ResidualCT ct) {
        return card.option(
                "card.measured", ct.isSummed() ? "card.measured.sum" : "card.measured.input", "card.measured.choices");
    }

    static CardDraft pickup(CardDraft card, Setting<Current> pickup, ResidualCT ct) {
        return card.option("card.curve", "card.curve.definite", "card.curve.choices")
                .setting(
                        "card.pickup",
                        pickup,
                        pickup.amount(),
                        new Amount(pickup.value().inAmperes() / ct.ratio(), AMPERE));
    }
}
