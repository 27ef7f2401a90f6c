package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
    private static final Characteristic CURVE =
            Characteristic.inverse(Curve.IEC_VERY_INVERSE, amperes(100), seconds(1));

    /** 60.75/M², which equals the curve's 13.5/(M − 1) at M = 1.5 and M = 3. */
    private static final Characteristic LINE = Characteristic.breaker("QF")
            .point(amperes(100), seconds(60.75))
            .point(amperes(1000), seconds(0.6075))
            .build();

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

    @Test
    void aLineCanCrossACurveTwice() {
        List<Envelope.Stretch> stretches = stretches(LINE.and(CURVE).and(definite(2000, 10)), 110, 900);

        assertThat(stretches)
                .extracting(stretch -> stretch.piece().kind())
                .containsExactly(Piece.Kind.FALLING, Piece.Kind.UNBOUNDED, Piece.Kind.FALLING);
        Expect.figure(stretches.get(0).to(), "150.000000");
        Expect.figure(stretches.get(1).to(), "300.000000");
    }

    @Test
    void ofThreeStagesEachIsTheFastestInItsTurn() {
        List<Envelope.Stretch> stretches = stretches(LINE.and(CURVE).and(definite(50, 10)), 110, 900);

        // The curve comes down to 10 s at 235 A.
        assertThat(stretches)
                .allSatisfy(stretch -> assertThat(stretch.piece().kind())
                        .isEqualTo(
                                stretch.to() < 236
                                        ? Piece.Kind.FLAT
                                        : stretch.to() < 301 ? Piece.Kind.UNBOUNDED : Piece.Kind.FALLING));
        assertThat(stretches).extracting(stretch -> Math.round(stretch.to())).contains(235L, 300L, 900L);
    }

    @Test
    void aStageThatPicksUpAtTheEndOfTheRangeHasThatOneCurrent() {
        assertThat(stretches(definite(100, 1), 0, 100))
                .extracting(Envelope.Stretch::from)
                .containsExactly(0.0, 100.0);
        assertThat(stretches(CURVE, 100, 100))
                .extracting(Envelope.Stretch::piece)
                .containsOnlyNulls();
    }

    @Test
    void ofEquallyFastStagesTheFirstCounts() {
        Characteristic device = definite(100, 1).and(definite(200, 1));

        assertThat(stretches(device, 300, 400))
                .extracting(stretch -> stretch.piece().stage())
                .containsExactly(device.stages().get(0));
    }

    private static Characteristic definite(double pickup, double delay) {
        return Characteristic.definite(amperes(pickup), seconds(delay));
    }

    private static List<Envelope.Stretch> stretches(Characteristic device, double from, double to) {
        return Envelope.of(Piece.of(device.stages(), true), from, to);
    }
}
