package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class DifferentialPlotTest {
    private static final Message TITLE = Message.verbatim("Plot");

    @Test
    void theLineBendsAtEachKneeAndWhereItMeetsTheHighSet() {
        // 0.5 up to 1, then 1 at the second knee, then 3 more at a slope of 0.5.
        assertThat(corners(0.25, 0.5, 4))
                .containsExactly("0.00 0.50", "1.00 0.50", "3.00 1.00", "9.00 4.00", "10.35 4.00");
        assertThat(corners(0.25, 0.5, 0.75))
                .containsExactly("0.00 0.50", "1.00 0.50", "2.00 0.75", "3.00 0.75", "3.45 0.75");
    }

    @Test
    void aLineThatNeverRisesToTheHighSetEndsAfterItsLastKnee() {
        assertThat(corners(0.25, 0.001, 4)).containsExactly("0.00 0.50", "1.00 0.50", "3.00 1.00", "3.45 1.00");
        assertThat(corners(0.25, 0.5, 0.5)).containsExactly("0.00 0.50", "1.00 0.50", "3.00 0.50", "3.45 0.50");
    }

    @Test
    void aVerticalSegmentHasItsTopCorner() {
        assertThat(corners(0.25, 1e16, 4))
                .containsExactly("0.00 0.50", "1.00 0.50", "3.00 1.00", "3.00 4.00", "3.45 4.00");
    }

    @Test
    void theLineRunsPastTheFarthestPoint() {
        Plot.Series fault = DifferentialPlot.point(TITLE, 20, 1);
        Plot plot = DifferentialPlot.of("plot", TITLE, characteristic(0.25, 0.5, 4), List.of(fault));
        assertThat(plot.series()).hasSize(2).endsWith(fault);
        assertThat(plot.series().get(0).points()).endsWith(new Plot.Point(23, 4));
    }

    private static List<String> corners(double first, double second, double highSet) {
        return DifferentialPlot.of("plot", TITLE, characteristic(first, second, highSet), List.of())
                .series()
                .get(0)
                .points()
                .stream()
                .map(point -> String.format(Locale.ROOT, "%.2f %.2f", point.x(), point.y()))
                .toList();
    }

    private static DifferentialCharacteristic characteristic(double first, double second, double highSet) {
        return new DifferentialCharacteristic(
                amperes(100),
                DifferentialCharacteristic.Restraint.HALF_SUM,
                perUnit(0.5),
                List.of(
                        new DifferentialCharacteristic.Segment(perUnit(1), first),
                        new DifferentialCharacteristic.Segment(perUnit(3), second)),
                perUnit(highSet));
    }
}
