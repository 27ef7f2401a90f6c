package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.ekra.common.SecondaryRange;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.HashMap;
import java.util.Optional;

/** The reclose part of the card of ШЭ 2710 511, in the order of appendix 1. */
record ThreePoleCard(
        ThreePoleTable.Given given,
        ThreePoleTable.Ranges ranges,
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
        bothSides(card, "card.u1", ranges.dead(), voltages.deadVoltage());
        bothSides(card, "card.u2", ranges.negativeSequence(), voltages.negativeSequenceVoltage());
        bothSides(card, "card.u0", ranges.zeroSequence(), voltages.zeroSequenceVoltage());
        ranges.difference().row(card, "card.voltage-difference", synchronism.voltageDifference());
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

    /** Side 2 takes the same secondary value, through a VT that may have another ratio. */
    private static void bothSides(
            CardDraft card, String name, SecondaryRange<Voltage> range, Setting<Voltage> setting) {
        range.row(card, name + "-1", setting);
        range.rowWithoutPrimary(card, name + "-2", setting);
    }
}
