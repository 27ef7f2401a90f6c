package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** On an R–X plane one load far from the zones would shrink them to a dot, so its figures stand in the legend instead. */
final class FarPoints {
    /** In multiples of the zones' reach. */
    private static final double FAR = 3;

    private static final int DIGITS = 4;

    private FarPoints() {}

    static Plot movedToLegend(Plot plot) {
        double reach = plot.series().stream()
                .filter(series -> series.shape() == Plot.Shape.AREA || series.shape() == Plot.Shape.LINE)
                .flatMap(series -> series.points().stream())
                .mapToDouble(FarPoints::distance)
                .max()
                .orElse(0);
        if (plot.scale() != Plot.Scale.EQUAL || reach == 0) {
            return plot;
        }
        return new Plot(
                plot.id(),
                plot.title(),
                plot.scale(),
                plot.x(),
                plot.y(),
                plot.series().stream()
                        .map(series -> within(series, FAR * reach))
                        .toList());
    }

    private static Plot.Series within(Plot.Series series, double limit) {
        List<Message> far = series.points().stream()
                .filter(point -> distance(point) > limit)
                .map(point -> Manuscript.TEXTS.message("plot.point", rounded(point.x()), rounded(point.y())))
                .toList();
        if (series.shape() != Plot.Shape.POINTS || far.isEmpty()) {
            return series;
        }
        return new Plot.Series(
                Manuscript.TEXTS.message("plot.beyond", series.label(), far),
                series.shape(),
                series.points().stream()
                        .filter(point -> distance(point) <= limit)
                        .toList());
    }

    private static double distance(Plot.Point point) {
        return StrictMath.hypot(point.x(), point.y());
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(DIGITS)).doubleValue();
    }
}
