package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.KEYS;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentCard;
import io.github.relaysettings.mir.common.VoltageControlCard;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cards ЗТ.11 and, under voltage control, ЗТ.12. */
record OvercurrentCards(
        @Nullable CT hvCT,
        @Nullable CT lvCT,
        @Nullable VT vt,
        Optional<VoltageControl> control,
        Optional<Setting<Ratio>> secondHarmonic,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime) {
    List<SettingCard> of(
            OvercurrentStage instantaneous,
            OvercurrentStage delayed,
            boolean delayedSeesInrush,
            OvercurrentStage lvDelayed,
            Setting<Time> lvSecondDelay) {
        CardDraft card = Mru.card(KEYS.texts(), "card.overcurrent", OvercurrentTable.CARD);
        var rows = new OvercurrentCard(card, resetRatio, resetTime);
        boolean controlled = control.isPresent();
        card.section("card.hv-stage-1");
        rows.stage(instantaneous, hvCT, false, secondHarmonic.orElse(null));
        card.section("card.hv-stage-2");
        rows.stage(delayed, hvCT, controlled, delayedSeesInrush ? secondHarmonic.orElse(null) : null);
        card.section("card.lv-stage-1");
        rows.stage(lvDelayed, lvCT, controlled, null);
        card.section("card.lv-stage-2");
        rows.stage(new OvercurrentStage(lvDelayed.pickup(), lvSecondDelay, lvDelayed.curve()), lvCT, controlled, null);
        var cards = new ArrayList<>(List.of(card.build()));
        control.ifPresent(elements -> cards.add(VoltageControlCard.of(
                KEYS.texts(), elements, requireNonNull(vt), "card.hv-stage-1", "card.lv-stage-1")));
        return cards;
    }
}
