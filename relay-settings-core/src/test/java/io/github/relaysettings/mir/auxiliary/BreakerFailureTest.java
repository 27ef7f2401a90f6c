package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class BreakerFailureTest {
    private static BreakerFailure published() {
        return new BreakerFailure("Q1").ct(CT.class10P(300, 5));
    }

    @Test
    void thePublishedBreaker() {
        var result = published().calculate();
        Expect.set(result.stage().pickup(), 30, "30");
        Expect.set(result.stage().delay(), 0.2);
        Expect.lacks(result.sensitivity(), "minFault");
        assertThat(result.stage().delay().verdict()).isEqualTo(Verdict.NOT_EVALUATED);
        var audit = published()
                .accept(BreakerFailure.PICKUP, amperes(30))
                .accept(BreakerFailure.DELAY, seconds(0.2))
                .calculate();
        assertThat(audit.calculation().verdict()).isEqualTo(Verdict.NOT_EVALUATED);
    }

    @Test
    void theFeedersRatingAndAWeakFaultLowerThePickup() {
        Expect.set(published().ratedCurrent(amperes(210)).calculate().stage().pickup(), 21);
        var result =
                published().ratedCurrent(amperes(210)).minFault(amperes(25)).calculate();
        Expect.set(result.stage().pickup(), 16, "16.67", "21");
        assertThat(result.stage().pickup().verdict()).isEqualTo(Verdict.PASSED);
        Expect.check(result.sensitivity(), "1.5625", Verdict.PASSED);
    }

    @Test
    void aFaultBelowTheRangeFailsTheSensitivity() {
        var result = published().minFault(amperes(4)).calculate();
        Expect.set(result.stage().pickup(), 3);
        Expect.check(result.sensitivity(), "1.333", Verdict.FAILED);
    }

    @Test
    void aSlowBreakerLengthensTheDelay() {
        var slow = published()
                .breakerOpening(milliseconds(120))
                .relayResetTime(milliseconds(40))
                .timerError(milliseconds(15));
        Expect.set(slow.calculate().stage().delay(), 0.275, "0.275", "0.2");
        assertThat(slow.accept(BreakerFailure.DELAY, seconds(0.2)).calculate().passed())
                .isFalse();
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(
                () -> new BreakerFailure("Q1").breakerOpening(seconds(60)).calculate(),
                "ct",
                "breakerOpening",
                "relayResetTime",
                "timerError");
        Expect.refused(
                () -> published()
                        .ratedCurrent(amperes(0.21))
                        .minFault(amperes(1.2))
                        .calculate(),
                "ratedCurrent",
                "minFault");
    }

    @Test
    void noBreakerClearsInMicroseconds() {
        Expect.refused(
                () -> published()
                        .breakerOpening(milliseconds(0.06))
                        .relayResetTime(seconds(0))
                        .timerError(seconds(0))
                        .calculate(),
                "breakerOpening");
    }

    @Test
    void theCardAndTheNotesSayWhatWasAssumed() {
        var bare = published().calculate();
        assertThat(bare.cards().get(0).toString())
                .containsPattern("Current pickup +30 A .*0.5 A")
                .containsPattern("Delay +0.2 s");
        assertThat(bare.explain(Locale.ENGLISH))
                .contains("the CT's stands in")
                .doesNotContain("names no least sensitivity");
        assertThat(published()
                        .ratedCurrent(amperes(210))
                        .minFault(amperes(400))
                        .calculate()
                        .explain(Locale.ENGLISH))
                .contains("names no least sensitivity")
                .doesNotContain("the CT's stands in");
    }

    @Test
    void theUsualPickupStartsAtFivePerCentOfTheRating() {
        assertThat(published()
                        .accept(BreakerFailure.PICKUP, amperes(15))
                        .calculate()
                        .warnings())
                .isEmpty();
        assertThat(published()
                        .accept(BreakerFailure.PICKUP, amperes(14))
                        .calculate()
                        .warnings())
                .hasSize(1);
    }
}
