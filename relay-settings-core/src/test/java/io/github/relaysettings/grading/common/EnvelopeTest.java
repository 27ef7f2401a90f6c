package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
    /** 13.5·k / (I/100 − 1) equals k at 1450 A, whatever k is. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-300})
    void aCurveCrossesADelayAtTheSameCurrentHoweverSmallTheTimes(double scale) {
        List<Piece> pieces = Piece.of(
                List.of(
                        new CurveStage(Curve.IEC_VERY_INVERSE, amperes(100), seconds(scale)),
                        new CurveStage(Curve.DEFINITE_TIME, amperes(200), seconds(scale))),
                true);

        List<Envelope.Stretch> stretches = Envelope.of(pieces, 200, 5000);

        assertThat(stretches)
                .extracting(stretch -> stretch.piece().kind())
                .containsExactly(Piece.Kind.FLAT, Piece.Kind.UNBOUNDED);
        Expect.figure(stretches.get(0).to(), "1450.000000000");
    }
}
