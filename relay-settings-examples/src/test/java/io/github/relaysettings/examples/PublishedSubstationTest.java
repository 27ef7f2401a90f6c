package io.github.relaysettings.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.mir.stage.OvercurrentSettings;
import org.junit.jupiter.api.Test;

class PublishedSubstationTest {
    @Test
    void onlyTheChecksThatReallyFailThereFail() {
        assertThat(PublishedSubstation.calculate().stream()
                        .flatMap(result -> result.failures().stream())
                        .map(check -> check.subject() + " " + check.id()))
                .containsExactly(
                        "M1 mir.feeder-overcurrent.rides-through-start",
                        "T3 mir.feeder-overcurrent.sensitivity",
                        "T4 mir.feeder-overcurrent.sensitivity");
    }

    @Test
    void eachRelayIsGradedAgainstTheRecordsBelowIt() {
        var delays = PublishedSubstation.calculate().stream()
                .filter(result -> result instanceof OvercurrentSettings
                        && result.calculation().subject().matches("T3|[ВС]В.|T1"))
                .map(result ->
                        ((OvercurrentSettings) result).delayed().delay().value().inSeconds());
        assertThat(delays).containsExactly(0.33, 0.63, 0.63, 0.93, 1.23, 1.85);
    }

    @Test
    void theAuditFindsThePrintedSettingsThatAreUnsafeOrOutOfRange() {
        assertThat(PublishedAudit.findings())
                .map(finding -> finding.replaceAll(":.* (\\S+ \\S+), calculated", ": $1 for"))
                .containsExactly(
                        "G1: 0.1 p.u. for 0.3 p.u.",
                        "G1: 53 % for 52 %",
                        "G1: 5.28 Ω for 5.821 Ω",
                        "T1: 3850 A for 3851 A",
                        "T1: 880 A for 894 A",
                        "T1: 62 % for 61 %",
                        "T1: 1280 A for 1284 A",
                        "T3: 391 A for 392 A",
                        "T5: 594 A for 595 A",
                        "T5: 0.0146 s for 0.015 s",
                        "СВ1: 305 A for 325 A",
                        "ВВ2: 5137 A for 5141 A",
                        "СВ2: 5651 A for 5656 A",
                        "Л1: 2.1 s for 2.2 s",
                        "6 kV feeder: 10 % for 15 %",
                        "6 kV feeder: 7 % for 10 %");
    }

    @Test
    void theOverviewFitsOneScreen() {
        assertThat(Overview.of(PublishedSubstation.calculate()).lines())
                .hasSizeLessThanOrEqualTo(40)
                .allMatch(line -> line.length() <= 120);
    }
}
