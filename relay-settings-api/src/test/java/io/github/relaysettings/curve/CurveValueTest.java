package io.github.relaysettings.curve;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.formula.Constant;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class CurveValueTest {
    private static PointsBuilder fuse() {
        return Characteristic.fuse("FU").point(amperes(100), seconds(10)).point(amperes(1000), seconds(0.1));
    }

    private static TripStage stage(PointsBuilder points) {
        return points.build().stages().get(0);
    }

    @Test
    void theStandardCurvesAreThirteenWithDefiniteTimeFirst() {
        assertThat(Curve.standard()).hasSize(13).doesNotHaveDuplicates().startsWith(Curve.DEFINITE_TIME);
    }

    @Test
    void aCurveTellsItsKnee() {
        assertThat(Curve.RI.flatAbove()).isEmpty();
        assertThat(Curve.RI.flatAbove(20).flatAbove()).hasValue(20);
        assertThat(Curve.DEFINITE_TIME.flatAbove(20).flatAbove()).isEmpty();
    }

    @Test
    void theKneeIsWrittenOutOnlyAboveIt() {
        Curve flat = Curve.IEC_VERY_INVERSE.flatAbove(20);
        assertThat(flat.factor(new Constant(20, NUMBER)).substituted(Locale.ROOT))
                .doesNotContain("min");
        assertThat(flat.factor(new Constant(21, NUMBER)).substituted(Locale.ROOT))
                .contains("min");
    }

    @Test
    void anInfiniteMultipleHasNoTime() {
        assertThat(Curve.RI.tripsAt(Double.POSITIVE_INFINITY)).isFalse();
    }

    @Test
    void aRenamedCurveKeepsItsShape() {
        Curve renamed = Curve.IEC_VERY_INVERSE.named("Type B");
        assertThat(renamed).hasToString("Type B").isNotEqualTo(Curve.IEC_VERY_INVERSE);
        assertThat(renamed.factor(10)).isEqualTo(1.5);
    }

    @Test
    void curvesServeAsKeys() {
        assertThat(Curve.RI.flatAbove(20))
                .hasSameHashCodeAs(Curve.RI.flatAbove(20))
                .doesNotHaveSameHashCodeAs(Curve.RI);
    }

    @Test
    void devicesAreEqualByTheirPointsAndTolerances() {
        assertThat(fuse().build())
                .isEqualTo(fuse().build())
                .hasSameHashCodeAs(fuse().build())
                .doesNotHaveSameHashCodeAs(fuse().timeTolerance(percent(5)).build());
        assertThat(stage(fuse()))
                .isNotEqualTo(stage(fuse().point(amperes(2000), seconds(0.01))))
                .isNotEqualTo(stage(fuse().currentTolerance(percent(5))))
                .isNotEqualTo(stage(fuse().timeTolerance(percent(5))))
                .isNotEqualTo(stage(fuse().noTripBelow(amperes(50))));
    }

    @Test
    void aDevicePrintsItsNameAndItsEnds() {
        assertThat(fuse().build().toString()).contains("FU", "2 points from 10 s at 100 A to 0.1 s at 1000 A");
    }

    @Test
    void neverTrippingIsToldApartFromNotKnowing() {
        assertThat(TripTime.NEVER).hasToString("does not trip").doesNotHaveSameHashCodeAs(TripTime.UNKNOWN);
        assertThat(TripTime.UNKNOWN).hasToString("unknown");
    }
}
