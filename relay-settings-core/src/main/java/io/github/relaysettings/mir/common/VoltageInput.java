package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.VOLT;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Where a voltage or frequency function takes its voltage from.
 *
 * @param vt the VT, if its ratings are known
 * @param onCable whether it stands on the cable, not on the busbar
 */
public record VoltageInput(@Nullable VT vt, boolean onCable) {
    public static final Catalog TEXTS = Keys.catalog("mir", VoltageInput.class);
    public static final VoltageInput UNKNOWN = new VoltageInput(null, false);

    public VoltageInput with(VT other) {
        return new VoltageInput(other, onCable);
    }

    public VoltageInput movedToCable() {
        return new VoltageInput(vt, true);
    }

    /** Lists the VT among the input data. */
    public void describe(Worksheet sheet) {
        if (vt != null) {
            sheet.given("given.vt", Instruments.describe(vt));
        }
    }

    /** The card's row that selects the VT. */
    public CardDraft select(CardDraft card) {
        return card.option("card.vt", onCable ? "card.vt.cable" : "card.vt.busbar", "card.vt.choices");
    }

    /** A residual voltage on a card. It has no primary form, since the ratio of the open delta is not known. */
    public CardDraft residual(CardDraft card, String name, Setting<Ratio> setting) {
        return card.setting(
                name,
                setting,
                null,
                vt == null
                        ? null
                        : Amount.of(vt.secondary().times(setting.value().inPerUnit()), VOLT));
    }
}
