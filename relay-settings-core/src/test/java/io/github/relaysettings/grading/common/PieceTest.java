package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import java.util.List;
import org.junit.jupiter.api.Test;

class PieceTest {
    @Test
    void aCurveWithAKneeFallsAndThenStaysFlat() {
        List<Piece> pieces = Piece.of(
                List.of(new CurveStage(Curve.IEC_VERY_INVERSE.flatAbove(10), amperes(100), seconds(0.5))), true);
        assertThat(pieces).extracting(Piece::from).containsExactly(100.0, 1000.0);
        assertThat(pieces).extracting(Piece::to).containsExactly(1000.0, Double.POSITIVE_INFINITY);
        assertThat(pieces.get(1).at(5000)).isEqualTo(0.75);
    }

    @Test
    void aBreakerThatHoldsUpToItsFirstPointIsUnknownOnlyBeyondItsLast() {
        var breaker = Characteristic.breaker("QF")
                .noTripBelow(amperes(100))
                .point(amperes(100), seconds(10))
                .point(amperes(1000), seconds(1))
                .build();
        List<Piece> pieces = Piece.of(breaker.stages(), true);
        assertThat(pieces).extracting(Piece::kind).containsExactly(Piece.Kind.FALLING, Piece.Kind.UNKNOWN);
        assertThat(pieces.get(1).at(2000)).isNaN();
    }
}
