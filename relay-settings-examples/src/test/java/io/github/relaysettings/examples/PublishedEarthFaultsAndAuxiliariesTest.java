package io.github.relaysettings.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.result.Settings;
import org.junit.jupiter.api.Test;

class PublishedEarthFaultsAndAuxiliariesTest {
    @Test
    void theEarthFaultExamplesGiveThePrintedSettings() {
        gives(PublishedEarthFaults.generator(), 1.3, 1, 0.935, 0);
        gives(PublishedEarthFaults.motor(), 1.3, 0.1, 0.935, 0);
        gives(PublishedEarthFaults.transformer(), 1.5, 0.1, 0.935, 0);
        gives(PublishedEarthFaults.busbar(), 15, 9);
    }

    @Test
    void theOtherExamplesGiveThePrintedSettingsButForRoundingAndRanges() {
        gives(PublishedAuxiliaries.prolongedStart(), 30, 8.75);
        gives(PublishedAuxiliaries.motorUndervoltage(), 70, 1, 40, 10);
        gives(PublishedAuxiliaries.overvoltage(), 115, 1.8);
        gives(PublishedAuxiliaries.overfrequency(), 51, 1, 35);
        gives(PublishedAuxiliaries.underfrequency(), 48.7, 0.3, 48.9, 15, 35, 5);
        gives(PublishedAuxiliaries.breakerFailure(), 30, 0.2);
        gives(PublishedAuxiliaries.circuitSupervision(), 5, 15, 10, 10, 0, 0, 0, 0);
    }

    private static void gives(Calculator<?, ?> calculator, double... values) {
        Settings result = calculator.calculate();
        assertThat(result.settings().stream()
                        .mapToDouble(setting -> setting.amount().value())
                        .toArray())
                .containsExactly(values);
        assertThat(result.failures()).isEmpty();
    }
}
