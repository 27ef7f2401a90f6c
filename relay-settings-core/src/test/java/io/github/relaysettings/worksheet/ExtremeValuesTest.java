package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.mir.feeder.BusOvercurrent;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.testing.Expect;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExtremeValuesTest {
    private static final Keys KEYS = new Keys("test", WorksheetTest.class);
    private static final SettingKey<Time> DELAY = KEYS.setting("delay", Unit.SECOND);
    private static final Coefficient<Ratio> MARGIN = KEYS.coefficient("margin", 1.2);

    @Test
    void anOverrideThatCouldOverflowACardIsRefused() {
        Expect.refused(() -> Overrides.none().accept(DELAY, seconds(1e300)), "test.delay");
        Expect.refused(() -> Overrides.none().accept(DELAY, seconds(-2e15)), "test.delay");
        Expect.refused(() -> Overrides.none().coefficient(MARGIN, 2e15), "test.margin");
        assertThat(Overrides.none().accept(DELAY, seconds(1e15)).accepted()).containsKey("test.delay");
    }

    @Test
    void aSettingWithNoDataForAnyRowIsRefused() {
        var sheet = new Worksheet(KEYS, "F1", KEYS.texts().message("title"), Overrides.none());
        var rows =
                sheet.setting(DELAY).atLeast("low", Optional.empty(), "maxLoad").step(0.01);
        Expect.refused(rows::choose, DELAY.symbol().name() + " " + DELAY.symbol());
    }

    @Test
    void aLoadLostInNoiseIsNoLoad() {
        Expect.refused(BusOvercurrent.incomer("Q1", kilovolts(10)).maxLoad(amperes(1e-300))::calculate, "maxLoad");
    }
}
