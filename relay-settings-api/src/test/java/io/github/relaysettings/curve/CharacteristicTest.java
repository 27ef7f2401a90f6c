package io.github.relaysettings.curve;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import org.junit.jupiter.api.Test;

class CharacteristicTest {
    private static final Characteristic BREAKER = Characteristic.breaker("QF")
            .point(amperes(3000), seconds(5))
            .point(amperes(2800), seconds(6.5))
            .build()
            .and(Characteristic.definite(amperes(3000), seconds(0.03)));

    /** A made-up line, t = 10⁵/I², which log-log interpolation reproduces exactly. */
    private static PointsBuilder fuse() {
        return Characteristic.fuse("FU").point(amperes(100), seconds(10)).point(amperes(1000), seconds(0.1));
    }

    private static double secondsOf(TripTime time) {
        return time.time().orElseThrow().inSeconds();
    }

    @Test
    void aFuseIsStraightOnLogPaperWithinABandOfTwentyPerCentInCurrent() {
        var fuse = fuse().build();
        assertThat(secondsOf(fuse.latest(amperes(240)))).isCloseTo(2.5, within(1e-12));
        assertThat(secondsOf(fuse.earliest(amperes(160)))).isCloseTo(2.5, within(1e-12));
        var byTime =
                fuse().currentTolerance(percent(0)).timeTolerance(percent(10)).build();
        assertThat(secondsOf(byTime.latest(amperes(200)))).isCloseTo(2.75, within(1e-12));
        assertThat(secondsOf(byTime.earliest(amperes(200)))).isCloseTo(2.25, within(1e-12));
    }

    @Test
    void outsideItsPointsADeviceIsUnknown() {
        var fuse = fuse().noTripBelow(amperes(40)).build();
        assertThat(fuse.latest(amperes(39))).isEqualTo(TripTime.NEVER);
        assertThat(fuse.latest(amperes(119))).isEqualTo(TripTime.UNKNOWN);
        assertThat(fuse.latest(amperes(1200)).time()).contains(seconds(0.1));
        assertThat(fuse.latest(amperes(1201))).isEqualTo(TripTime.UNKNOWN);
        assertThat(fuse.earliest(amperes(801))).isEqualTo(TripTime.UNKNOWN);
    }

    @Test
    void theFastestStageTripsAndOneKnownStageBoundsTheLatestTime() {
        assertThat(secondsOf(BREAKER.latest(amperes(2800)))).isEqualTo(6.5);
        assertThat(secondsOf(BREAKER.latest(amperes(3000)))).isEqualTo(0.03);
        assertThat(secondsOf(BREAKER.latest(amperes(7198)))).isEqualTo(0.03);
        assertThat(BREAKER.earliest(amperes(7198))).isEqualTo(TripTime.UNKNOWN);
    }

    @Test
    void atAStepTheShorterTimeHolds() {
        var stepped = fuse().currentTolerance(percent(0))
                .point(amperes(1000), seconds(0.02))
                .point(amperes(5000), seconds(0.02))
                .build();
        assertThat(secondsOf(stepped.latest(amperes(999.999)))).isCloseTo(0.1, within(1e-6));
        assertThat(secondsOf(stepped.latest(amperes(1000)))).isEqualTo(0.02);
    }

    @Test
    void aReferredDeviceKeepsItsTimes() {
        var referred = BREAKER.referred(kilovolts(0.4), kilovolts(6.3));
        assertThat(secondsOf(referred.latest(amperes(2800 / 15.75)))).isEqualTo(6.5);
        assertThat(secondsOf(referred.latest(amperes(3000 / 15.75)))).isEqualTo(0.03);
        assertThat(referred)
                .isEqualTo(BREAKER.referred(kilovolts(0.4), kilovolts(6.3)))
                .isNotEqualTo(BREAKER);
    }

    @Test
    void everyProblemWithThePointsIsListed() {
        assertThatThrownBy(() -> fuse().point(amperes(2000), seconds(20))
                        .currentTolerance(perUnit(20))
                        .build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Fuse FU", "must not be slower", "percent(12)");
        assertThatThrownBy(() -> Characteristic.breaker("QF").build()).hasMessageContaining("two or more");
    }
}
