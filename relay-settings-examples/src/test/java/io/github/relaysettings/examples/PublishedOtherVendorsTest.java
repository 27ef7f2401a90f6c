package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.result.Setting;
import org.junit.jupiter.api.Test;

class PublishedOtherVendorsTest {
    @Test
    void theTransformerGivesItsFigures() {
        var settings = PublishedBmrzTransformer.differential().calculate();
        assertThat(settings.highSet().value()).isEqualTo(perUnit(6.91));
        assertThat(settings.sensitivity().actual()).isCloseTo(17.747, within(0.0005));
    }

    @Test
    void theMotorsGiveTheirFigures() {
        var first = PublishedMr801Motors.selfStarting().calculate();
        assertThat(first.highSet().value()).isEqualTo(perUnit(19.85));
        assertThat(first.supervisionDelay().map(Setting::value)).contains(milliseconds(1200));
        var second = PublishedMr801Motors.reactorStarted().calculate();
        assertThat(second.highSet().value()).isEqualTo(perUnit(5.21));
        assertThat(second.sensitivity().actual()).isCloseTo(4.398, within(0.0005));
    }
}
