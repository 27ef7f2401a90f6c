package io.github.relaysettings.curve;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.formula.Constant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurveInputTest {
    private static final Characteristic RELAY = Characteristic.definite(amperes(100), seconds(1));

    private static PointsBuilder fuse(String name) {
        return Characteristic.fuse(name).point(amperes(100), seconds(10)).point(amperes(1000), seconds(0.1));
    }

    private static List<String> refused(Runnable action) {
        var refusal = catchThrowableOfType(InvalidInputException.class, action::run);
        assertThat(refusal).isNotNull();
        return refusal.problems().stream()
                .map(InvalidInputException.Problem::field)
                .toList();
    }

    @Test
    void aNameMustNotBeBlank() {
        assertThat(refused(() -> RELAY.named(" "))).containsExactly("name");
        assertThat(refused(() -> Curve.RI.named(" "))).containsExactly("name");
        assertThat(refused(() -> fuse(" ").build())).containsExactly("name");
        assertThat(refused(() -> Curve.of(" ", null))).containsExactly("name", "factor");
    }

    @Test
    void referringNeedsTwoPlausibleVoltages() {
        assertThat(refused(() -> RELAY.referred(null, null))).containsExactly("from", "to");
        assertThat(refused(() -> RELAY.referred(volts(0.4), kilovolts(6300)))).containsExactly("from", "to");
    }

    @Test
    void aCurrentMayBeZeroButNotNegative() {
        assertThat(RELAY.latest(amperes(0))).isEqualTo(TripTime.NEVER);
        assertThat(refused(() -> RELAY.latest(amperes(-1)))).containsExactly("current");
    }

    @Test
    void everyConstantOfAnIacCurveIsBounded() {
        assertThat(refused(() -> Curve.iac(2e5, 2e5, 1.1, 2e5, 2e5))).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void aHyperbolaHasItsPoleFromZeroToThePickup() {
        assertThat(Curve.hyperbola(0).factor(2)).isEqualTo(0.5);
        assertThat(Curve.hyperbola(1).factor(2)).isEqualTo(1);
        assertThat(refused(() -> Curve.hyperbola(-0.1))).containsExactly("c");
        assertThat(refused(() -> Curve.hyperbola(1.1))).containsExactly("c");
    }

    @Test
    void aKneeLiesAboveThePickup() {
        assertThat(refused(() -> Curve.RI.flatAbove(1))).containsExactly("flatAbove");
    }

    @Test
    void aCurveOfOnesOwnIsRefusedWhereItsTimeRunsOut() {
        assertThat(refused(() -> Curve.of("line", m -> new Constant(3, NUMBER).minus(m))))
                .singleElement()
                .asString()
                .startsWith("factor(3");
        assertThat(refused(() -> Curve.of("instant", m -> new Constant(0, NUMBER))))
                .singleElement()
                .asString()
                .startsWith("factor(1");
    }

    @Test
    void tolerancesAreRequiredAndBounded() {
        assertThat(refused(() ->
                        fuse("FU").currentTolerance(null).timeTolerance(null).build()))
                .containsExactly("currentTolerance", "timeTolerance");
        assertThat(refused(() -> fuse("FU").timeTolerance(percent(61)).build())).containsExactly("timeTolerance");
    }

    @Test
    void theNoTripCurrentLiesBetweenZeroAndTheFastEdge() {
        assertThat(fuse("FU").noTripBelow(amperes(80)).build().earliest(amperes(79)))
                .isEqualTo(TripTime.NEVER);
        assertThat(refused(() -> fuse("FU").noTripBelow(amperes(81)).build())).containsExactly("noTripBelow");
        assertThat(refused(() -> fuse("FU").noTripBelow(amperes(0)).build())).containsExactly("noTripBelow");
    }

    @Test
    void aPointInTheWrongUnitIsRefused() {
        assertThat(refused(() -> fuse("FU").point(kiloamperes(2000), seconds(0)).build()))
                .containsExactly("point.current", "point.time");
    }

    @Test
    void aPointNeedsBothCoordinates() {
        assertThat(refused(() -> fuse("FU").point(null, null))).containsExactly("current", "time");
    }

    @Test
    void aDelayMayBeZeroButAMultiplierOrAPickupMayNot() {
        assertThat(Characteristic.definite(amperes(100), seconds(0))
                        .latest(amperes(100))
                        .time())
                .contains(seconds(0));
        assertThat(refused(() -> Characteristic.definite(amperes(0), seconds(-1))))
                .containsExactly("pickup", "delay");
        assertThat(refused(() -> Characteristic.definite(amperes(100), null))).containsExactly("delay");
        assertThat(refused(() -> Characteristic.inverse(null, amperes(100), seconds(0))))
                .containsExactly("curve", "multiplier");
    }
}
