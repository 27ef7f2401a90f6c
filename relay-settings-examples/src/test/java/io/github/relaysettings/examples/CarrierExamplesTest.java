package io.github.relaysettings.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CarrierExamplesTest {
    @Test
    void everyCheckOfTheExamplesIsEvaluatedAndPasses() {
        assertThat(Stream.<Settings>of(
                        TappedLine.phaseComparison().calculate(),
                        TappedLine.directionalCarrier().calculate(),
                        EhvCarrierLine.phaseComparison().calculate()))
                .allSatisfy(line ->
                        assertThat(line.checks()).isNotEmpty().allMatch(check -> check.verdict() == Verdict.PASSED));
    }
}
