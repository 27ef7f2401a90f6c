package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.KEYS;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentCard;
import io.github.relaysettings.mir.common.VoltageControlCard;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The stages of a relay as cards МТЗ.22–МТЗ.28 and МТЗН.4 list them. */
record FeederCard(
        Message source, @Nullable CT ct, Setting<Ratio> resetRatio, Setting<Time> resetTime, List<Entry> entries) {
    enum Role {
        INSTANTANEOUS("card.instantaneous"),
        DELAYED_INSTANTANEOUS("card.delayed-instantaneous"),
        DELAYED("card.delayed"),
        OVERLOAD("card.overload"),
        OVERLOAD_ALARM("card.overload");

        private final String section;

        Role(String section) {
            this.section = section;
        }
    }

    record Entry(
            Role role, OvercurrentStage stage, @Nullable Setting<Ratio> secondHarmonic) {}

    /** The 50/51 card and, under voltage control, that of its voltage elements. */
    List<SettingCard> plain(Optional<VoltageControl> control, @Nullable VT vt) {
        SettingCard overcurrent = write("card.overcurrent", (rows, entry) -> {
            switch (entry.role()) {
                case OVERLOAD, OVERLOAD_ALARM -> rows.overload(entry.stage(), ct, entry.role() == Role.OVERLOAD);
                default ->
                    rows.stage(
                            entry.stage(),
                            ct,
                            control.isPresent() && entry.role() == Role.DELAYED,
                            entry.secondHarmonic());
            }
        });
        return control.isEmpty()
                ? List.of(overcurrent)
                : List.of(
                        overcurrent,
                        VoltageControlCard.of(
                                KEYS.texts(), control.get(), Objects.requireNonNull(vt), "card.first-stage"));
    }

    /** The 67 card. */
    List<SettingCard> directional(Setting<Angle> angle, DirectionalOvercurrent.TripLogic logic) {
        String logicKey = logic == DirectionalOvercurrent.TripLogic.ONE_OF_THREE ? "card.logic.one" : "card.logic.two";
        return List.of(write("card.directional", (rows, entry) -> {
            rows.directional(entry.stage(), ct, entry.secondHarmonic(), angle);
            rows.card()
                    .option("card.direction", "card.direction.line", "card.direction.choices")
                    .option("card.logic", logicKey, "card.logic.choices");
        }));
    }

    private SettingCard write(String title, BiConsumer<OvercurrentCard, Entry> stage) {
        CardDraft card = Mru.card(KEYS.texts(), title, source);
        var rows = new OvercurrentCard(card, resetRatio, resetTime);
        for (int i = 0; i < entries.size(); i++) {
            card.section(entries.get(i).role().section, i + 1);
            stage.accept(rows, entries.get(i));
        }
        return card.build();
    }
}
