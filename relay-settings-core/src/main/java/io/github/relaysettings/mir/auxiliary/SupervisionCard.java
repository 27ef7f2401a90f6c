package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Contact;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Reaction;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Supervised;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Card ТТ/ТН 4, with what the design has decided for it.
 *
 * @param ct the phase CT
 * @param vt the VT, if it is known
 * @param reactions those that have been chosen
 * @param contact that of the VT's circuit breaker, if it has been chosen
 */
record SupervisionCard(
        CT ct,
        @Nullable VT vt,
        Map<Supervised, Reaction> reactions,
        @Nullable Contact contact) {
    record Elements(
            Setting<Time> ctDelay,
            Setting<Ratio> negativeSequenceVoltage,
            Setting<Ratio> residualVoltage,
            Setting<Ratio> negativeSequenceCurrent,
            Setting<Time> vtDelay,
            Setting<Time> vtResetTime,
            Setting<Time> mcbDelay,
            Setting<Time> mcbResetTime) {}

    VoltageInput voltage() {
        return new VoltageInput(vt, false);
    }

    SettingCard of(Elements set) {
        var card = new CardDraft(CircuitSupervision.KEYS.texts(), "card.60", Mru.table("ТТ/ТН 4"));
        card.section("card.ct").flag("card.stage-on", true).setting("card.delay", set.ctDelay());
        reaction(card, Supervised.UNBALANCE_CURRENT);

        instant(element(card, "U2").voltage("card.voltage-pickup", set.negativeSequenceVoltage(), vt));
        instant(voltage().residual(element(card, "Δ3U0"), "card.voltage-pickup", set.residualVoltage()));
        instant(element(card, "I2").current("card.pickup", set.negativeSequenceCurrent(), ct.primary(), ct));
        card.section("card.vts")
                .setting("card.delay", set.vtDelay())
                .setting("card.reset-time", set.vtResetTime())
                .flagByDesign("card.fuse");

        card.section("card.mcb")
                .option("card.contact", contact == null ? "card.by-design" : key(contact), "card.contact.choices")
                .setting("card.delay", set.mcbDelay())
                .setting("card.reset-time", set.mcbResetTime());

        card.section("card.reactions");
        List.of(
                        Supervised.DIRECTIONAL_OVERCURRENT,
                        Supervised.DIRECTIONAL_EARTH_FAULT,
                        Supervised.VOLTAGE,
                        Supervised.SYNCHRONISM_CHECK)
                .forEach(group -> reaction(card, group));
        return card.build();
    }

    private static CardDraft element(CardDraft card, String name) {
        return card.section("card.vts-element", name).flag("card.stage-on", true);
    }

    /** An element's own delay stays zero: the table delays the supervision only as a whole. */
    private static void instant(CardDraft card) {
        card.number("card.delay", new Amount(0, SECOND), SupervisionTable.TIME_RANGE);
    }

    private void reaction(CardDraft card, Supervised group) {
        Reaction reaction = reactions.get(group);
        card.option(
                key(group),
                reaction == null ? "card.by-design" : key(reaction),
                group.isDirectional() ? "card.directional-choices" : "card.plain-choices");
    }

    private static String key(Enum<?> option) {
        return "card." + option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
