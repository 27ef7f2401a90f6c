package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProlongedStartTest {
    static final Motor M1 = Motor.builder()
            .name("M1")
            .ratedPower(kilowatts(200))
            .ratedVoltage(kilovolts(6))
            .ratedCurrent(amperes(28.4))
            .startingRatio(7)
            .startTime(seconds(5))
            .build();

    private static ProlongedStart published() {
        return new ProlongedStart(M1).ct(CT.class10P(300, 5));
    }

    @Test
    void theRangeLiftsThePublishedCurrent() {
        var result = published().calculate();
        Expect.set(result.stage().pickup(), 30, "28.4");
        Expect.set(result.stage().delay(), 8.75, "7.5", "8.75");
        assertThat(result.stage().pickup().verdict()).isEqualTo(Verdict.WARNING);
        Expect.check(result.sensitivity(), "6.627", Verdict.PASSED);
        assertThat(result.passed()).isTrue();
    }

    @Test
    void anAuditHoldsTheDelayOnBothSides() {
        assertThat(published()
                        .accept(ProlongedStart.PICKUP, amperes(30))
                        .accept(ProlongedStart.DELAY, seconds(8.8))
                        .calculate()
                        .passed())
                .isTrue();
        assertThat(published()
                        .accept(ProlongedStart.DELAY, seconds(5))
                        .calculate()
                        .stage()
                        .delay()
                        .verdict())
                .isEqualTo(Verdict.FAILED);
        assertThat(published()
                        .accept(ProlongedStart.DELAY, seconds(11))
                        .calculate()
                        .stage()
                        .delay()
                        .verdict())
                .isEqualTo(Verdict.WARNING);
    }

    @Test
    void theRelayMustSeeAStartBeginAndEnd() {
        Expect.check(published().ct(CT.class10P(1500, 5)).calculate().sensitivity(), "1.325", Verdict.FAILED);
        assertThat(published()
                        .accept(ProlongedStart.PICKUP, amperes(22))
                        .calculate()
                        .failures())
                .extracting(Check::id)
                .contains("mir.prolonged-start.resets");
    }

    @Test
    void theRatedCurrentCanComeFromTheNameplate() {
        var bare = Motor.builder().name("M2").ratedPower(kilowatts(2000)).ratedVoltage(kilovolts(6));
        Expect.refused(() -> new ProlongedStart(bare.build()).calculate(), "ratedCurrent", "startTime");
        var result = new ProlongedStart(bare.powerFactor(0.88)
                        .efficiency(0.978)
                        .startTime(seconds(8))
                        .build())
                .calculate();
        Expect.set(result.stage().pickup(), 224, "223.6");
        Expect.set(result.stage().delay(), 14);
        Expect.lacks(result.sensitivity(), "startingRatio");
    }

    @ParameterizedTest
    @CsvSource({"7.499, FAILED", "7.5, PASSED", "8, PASSED", "10, PASSED", "10.001, WARNING"})
    void theWholeBandOfTheTablePassesAnAudit(double delay, Verdict verdict) {
        assertThat(published()
                        .accept(ProlongedStart.DELAY, seconds(delay))
                        .calculate()
                        .stage()
                        .delay()
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aCTThatTheMotorOverloadsIsRefused() {
        Expect.refused(() -> published().ct(CT.class10P(10, 5)).calculate(), "ct");
    }

    @Test
    void theCardShowsTheSecondaryCurrent() {
        assertThat(published().calculate().cards().get(0).toString())
                .containsPattern("Rated load current +30 A .*0.5 A")
                .containsPattern("Delay +8.75 s");
    }
}
