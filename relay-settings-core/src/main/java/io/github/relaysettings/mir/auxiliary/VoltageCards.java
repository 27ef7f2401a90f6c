package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.FrequencyRate;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cards of the functions that measure a voltage: 27 (ЗМН.5), 59 (ЗПН.4), 81H (ЗМЧ.4) and 81L (АЧР.4). */
final class VoltageCards {
    private VoltageCards() {}

    static SettingCard voltage(
            String title, String table, VoltageInput input, boolean phase, List<Stage<Ratio>> stages) {
        CardDraft card = Mru.card(AuxiliaryRows.TEXTS, title, Mru.table(table));
        for (int i = 0; i < stages.size(); i++) {
            // The VT's ratings are line to line, so they do not give the volts of a phase setting.
            openStage(card, i, input)
                    .option(
                            "card.voltage-mode",
                            phase ? "card.voltage-mode.phase" : "card.voltage-mode.line",
                            "card.voltage-mode.choices")
                    .voltage("card.voltage-pickup", stages.get(i).pickup(), phase ? null : input.vt())
                    .setting("card.delay", stages.get(i).delay());
        }
        return card.build();
    }

    static SettingCard frequency(
            String title,
            String table,
            VoltageInput input,
            List<Stage<Frequency>> stages,
            Setting<Ratio> blockingVoltage,
            @Nullable Setting<FrequencyRate> blockingRate) {
        CardDraft card = Mru.card(AuxiliaryRows.TEXTS, title, Mru.table(table));
        for (int i = 0; i < stages.size(); i++) {
            openStage(card, i, input)
                    .setting("card.frequency", stages.get(i).pickup())
                    .setting("card.delay", stages.get(i).delay())
                    .voltage("card.blocking-voltage", blockingVoltage, input.vt());
            if (blockingRate != null) {
                card.setting("card.blocking-rate", blockingRate);
            }
        }
        return card.build();
    }

    private static CardDraft openStage(CardDraft card, int index, VoltageInput input) {
        return input.select(Mru.stageSwitches(card.section("card.stage", index + 1), true));
    }
}
