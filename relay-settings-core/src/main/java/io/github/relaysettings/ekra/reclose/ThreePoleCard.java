package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.HashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The reclose part of the card of ШЭ 2710 511, in the order of appendix 1. */
record ThreePoleCard(
        ThreePoleTable.Given given,
        Setting<Time> fast,
        Optional<Setting<Time>> deadLine,
        Setting<Time> secondSide,
        VoltageCheck voltages,
        SynchronismCheck synchronism,
        Setting<Time> readiness,
        Setting<Time> reset) {

    SettingCard build() {
        Catalog texts = ThreePoleReclose.KEYS.texts();
        var card = new CardDraft(texts, "card.title", Sto.ranges()).section("card.relays");
        bothSides(card, "card.u1", voltages.deadVoltage());
        bothSides(card, "card.u2", voltages.negativeSequencePickup());
        bothSides(card, "card.u0", voltages.zeroSequencePickup());
        secondary(card, "card.voltage-difference", synchronism.voltageDifference(), given.vt());
        card.setting("card.angle", synchronism.angle())
                .setting("card.slip", synchronism.slip())
                .setting("card.phase-correction", synchronism.phaseCorrection())
                .section("card.timers");
        deadLine.ifPresentOrElse(
                delay -> card.setting("card.dead-1", delay),
                () -> Reclose.undecided(card, "card.dead-1", ThreePoleTable.DEAD_RECLOSE_RANGE));
        card.setting("card.dead-2", secondSide)
                .setting("card.synchronism-delay", synchronism.delay())
                .setting("card.fast", fast)
                .setting("card.readiness", readiness)
                .setting("card.reset", reset)
                .section("card.logic");
        var positions = new HashMap<>(given.switches());
        if (deadLine.isPresent()) {
            positions.putIfAbsent(ThreePoleSwitch.DEAD_RECLOSE_1, true);
        }
        for (ThreePoleSwitch which : ThreePoleSwitch.values()) {
            Reclose.logic(card, texts, which, which.namedPositions, positions.get(which));
        }
        Reclose.position(card, texts, "switch.side-1", "switch.side", true);
        Reclose.position(card, texts, "switch.side-2", "switch.side", given.secondLine() != null);
        return card.build();
    }

    /** Only U1 has a primary form for certain, and only on the line's side: the other VT and the U0 winding are unknown. */
    private void bothSides(CardDraft card, String name, Setting<Voltage> setting) {
        boolean positiveSequence = setting.key().equals(ThreePoleReclose.DEAD_VOLTAGE);
        secondary(card, name + "-1", setting, positiveSequence ? given.vt() : null);
        secondary(card, name + "-2", setting, null);
    }

    private static void secondary(CardDraft card, String name, Setting<Voltage> setting, @Nullable VT vt) {
        if (vt == null) {
            card.setting(name, setting, null, setting.amount());
        } else {
            RelayCircuits.row(card, name, setting, vt.ratio());
        }
    }
}
