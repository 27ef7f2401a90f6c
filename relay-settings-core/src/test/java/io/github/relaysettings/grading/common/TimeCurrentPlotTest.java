package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeCurrentPlotTest {
    private static final Message TITLE = Message.verbatim("Chart");

    private static List<Plot.Point> drawn(Curve curve, double multiplier) {
        return new TimeCurrentPlot()
                .device(Characteristic.inverse(curve, amperes(100), seconds(multiplier)))
                .plot("chart", TITLE)
                .series()
                .get(0)
                .points();
    }

    @Test
    void anInverseCurveRunsSmoothlyFromTheTopOfTheChartPastTwiceItsPickup() {
        List<Plot.Point> points = drawn(Curve.IEC_VERY_INVERSE, 1);
        assertThat(points.get(0).y()).isBetween(900.0, 1000.0);
        assertThat(points.get(points.size() - 1)).isEqualTo(new Plot.Point(250, 9));
        for (int i = 1; i < points.size(); i++) {
            Plot.Point point = points.get(i);
            assertThat(point.y()).isCloseTo(13.5 / (point.x() / 100 - 1), withinPercentage(1e-6));
            assertThat(points.get(i - 1).y() / point.y()).isBetween(1.1, 1.15);
        }
    }

    @Test
    void aCurveWithATimeAtItsPickupDropsToItFromTheTop() {
        assertThat(drawn(Curve.hyperbola(0.5), 1))
                .startsWith(new Plot.Point(100, 1000), new Plot.Point(100, 2))
                .endsWith(new Plot.Point(250, 0.5));
    }

    @Test
    void aCurveAboveTheChartLeavesOnlyItsEnd() {
        assertThat(drawn(Curve.IEC_VERY_INVERSE, 1000)).containsExactly(new Plot.Point(250, 9000));
    }

    @Test
    void aZeroCurrentHasNoPlaceOnALogarithmicAxis() {
        assertThat(new TimeCurrentPlot()
                        .fault(TITLE, amperes(0))
                        .plot("chart", TITLE)
                        .series())
                .isEmpty();
    }
}
