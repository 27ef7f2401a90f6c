package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Unit.KILOMETER;
import static io.github.relaysettings.quantity.Unit.MICROSIEMENS_PER_KILOMETER;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.ImpedancePerLength;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;

/** The card of one end, in secondary values. */
record EndCard(String end, Line line, Relay relay, Map<String, Setting<?>> settings, Map<String, Boolean> switches) {
    /** Enough for every step of every range, so only an accepted value between two steps is rounded. */
    private static final MathContext SECONDARY_DIGITS = new MathContext(5);

    SettingCard build() {
        var card = new CardDraft(Carrier.KEYS.texts(), "title", Sto.ranges());
        for (Menu.Entry entry : Menu.of(relay.cabinet())) {
            parameter(card.section("section." + entry.section()), entry);
        }
        lineData(card.section("section.line"));
        var rows = new ArrayList<>(card.build().rows());
        Switches.of(relay.cabinet()).forEach(entry -> rows.add(position(entry)));
        return new SettingCard(Carrier.text("card." + relay.cabinet().id, line.name(), end), Sto.ranges(), rows);
    }

    private void parameter(CardDraft card, Menu.Entry entry) {
        String label = "menu." + entry.label();
        Range range = relay.secondaryRange(entry);
        Setting<?> setting = settings.get(entry.key().id());
        if (setting == null) {
            card.option(
                    label,
                    Carrier.text(entry.byDesign() ? "card.by-design" : "card.not-used"),
                    Carrier.text("card.range", range));
        } else if (entry.scale() == Menu.Scale.PLAIN) {
            card.number(label, setting.id(), setting.amount(), null, null, range);
        } else {
            double exact = setting.value().inBaseUnit() / relay.ratio(entry.scale());
            var secondary = new Amount(
                    BigDecimal.valueOf(exact).round(SECONDARY_DIGITS).doubleValue(),
                    entry.key().unit());
            card.number(label, setting.id(), secondary, setting.amount(), secondary, range);
        }
    }

    private void lineData(CardDraft card) {
        if (relay.cabinet() == Cabinet.DIRECTIONAL) {
            return;
        }
        card.number("menu.length", Amount.of(line.length(), KILOMETER), null);
        if (relay.cabinet() == Cabinet.EHV_PHASE_COMPARISON) {
            card.number("menu.b1", Amount.of(line.b1().orElseThrow(), MICROSIEMENS_PER_KILOMETER), null);
            card.option("menu.carrier-phase", "card.by-design", "card.phases");
            card.option("menu.reactor-current", "card.by-design", "card.reactor-current");
        }
        perKilometer(card, "menu.r1", Optional.of(line.r1()));
        perKilometer(card, "menu.x1", Optional.of(line.x1()));
        perKilometer(card, "menu.r0", line.r0());
        perKilometer(card, "menu.x0", line.x0());
        perKilometer(card, "menu.mutual-r0", line.mutualR0());
        perKilometer(card, "menu.mutual-x0", line.mutualX0());
    }

    private static void perKilometer(CardDraft card, String label, Optional<ImpedancePerLength> value) {
        value.ifPresentOrElse(
                given -> card.number(label, Amount.of(given), null),
                () -> card.option(label, Carrier.text("card.by-design"), null));
    }

    private SettingCard.Row position(Switches.Entry entry) {
        boolean numbered = entry.yes() != Switches.UNNUMBERED;
        Message yes = numbered ? Carrier.text("card.yes", entry.yes()) : Carrier.text("card.plain-yes");
        Message no = numbered ? Carrier.text("card.no", 1 - entry.yes()) : Carrier.text("card.plain-no");
        Boolean on = switches.get(entry.key());
        return new SettingCard.Row(
                Optional.of(Carrier.text("section.switches")),
                Carrier.text("card.switch", entry.number(), Carrier.text("switch." + entry.key())),
                Optional.empty(),
                Optional.empty(),
                Optional.of(on == null ? Carrier.text("card.by-design") : on ? yes : no),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(Carrier.text("card.either", yes, no)));
    }
}
