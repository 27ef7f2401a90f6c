package io.github.relaysettings.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.study.StudySettings;
import org.junit.jupiter.api.Test;

class TownNetworkTest {
    private final StudySettings study = TownNetwork.study().calculate();

    @Test
    void itIsSelectiveAndSensitive() {
        assertThat(study.failures()).isEmpty();
        assertThat(study.differential("K0")).isPresent();
    }

    @Test
    void theNearestDeviceTripsFirst() {
        assertThat(study.trips("Town 2").stream().map(StudySettings.Trip::device))
                .containsExactly("K6", "K5", "K0 (Main)", "K0");
        assertThat(study.trips("Town 1 0.4").get(0).device()).isEqualTo("FU3");
        assertThat(study.trips("Pumps 0.4").stream().map(StudySettings.Trip::device))
                .startsWith("QF2", "K4");
    }
}
