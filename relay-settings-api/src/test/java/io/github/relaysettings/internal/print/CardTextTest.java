package io.github.relaysettings.internal.print;

import static io.github.relaysettings.internal.Samples.*;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.SettingCard;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CardTextTest {
    private static final SettingCard.Row SWITCH = new SettingCard.Row(
            Optional.empty(),
            text("Mode"),
            Optional.empty(),
            Optional.empty(),
            Optional.of(text("On")),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(text("On / Off")));
    private static final SettingCard.Row CURRENT = new SettingCard.Row(
            Optional.of(text("Stage")),
            text("Pickup"),
            Optional.empty(),
            Optional.of(new Amount(300.5, AMPERE)),
            Optional.empty(),
            Optional.of(new Amount(300.5, AMPERE)),
            Optional.of(new Amount(15.025, AMPERE)),
            Optional.of(RANGE),
            Optional.empty());

    @Test
    void aSectionIsNamedOnceAboveItsRows() {
        assertThat(new SettingCard(text("Card"), TABLE, List.of(SWITCH, CURRENT, CURRENT)))
                .hasToString("""
                Card (Table 1)
                  Parameter  Value    Primary  Secondary  Range
                  Mode       On                           On / Off
                  Stage
                    Pickup   300.5 A  300.5 A  15.025 A   10–1000 A, step 1 A
                    Pickup   300.5 A  300.5 A  15.025 A   10–1000 A, step 1 A""");
    }

    @Test
    void aColumnThatNoRowFillsIsLeftOut() {
        assertThat(new SettingCard(text("Card"), TABLE, List.of(SWITCH)).text(RU))
                .isEqualTo("""
                Card (Таблица 1)
                  Параметр  Значение  Диапазон
                  Mode      On        On / Off""");
    }
}
