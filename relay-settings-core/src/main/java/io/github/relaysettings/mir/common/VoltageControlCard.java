package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;

/** The 27/27S card (ЗТ.12) of the voltage elements that release overcurrent stages. */
public final class VoltageControlCard {
    private VoltageControlCard() {}

    /** The card, with the undervoltage stage repeated in each of the given sections of the catalog. */
    public static SettingCard of(Catalog texts, VoltageControl control, VT vt, String... sections) {
        CardDraft card = Mru.card(texts, "card.undervoltage", Mru.table("ЗТ.12"));
        for (String section : sections) {
            // The stage only releases the overcurrent stages, so it must not trip or latch by itself.
            card.section(section)
                    .flag("card.stage-on", true)
                    .flag("card.latched", false)
                    .flag("card.trips", false)
                    .option("card.vt", "card.vt.busbar", "card.vt.choices")
                    .option("card.voltage-mode", "card.voltage-mode.line", "card.voltage-mode.choices")
                    .voltage("card.voltage-pickup", control.undervoltage(), vt)
                    .number("card.delay", new Amount(0, SECOND), Mru.DELAY_RANGE);
        }
        control.negativeSequenceVoltage()
                .ifPresent(pickup -> card.section("card.negative-sequence").voltage("card.voltage-pickup", pickup, vt));
        return card.build();
    }
}
