package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The R–X planes in primary ohms: one if Kум is 1, and otherwise one for each characteristic. */
record SelectorPlots(Zones zones, List<Sample> operating, List<Sample> restraining, Set<String> unseparated) {
    private static final Catalog TEXTS = PhaseSelector.KEYS.texts();

    List<Plot> build() {
        Plot.Series upper = outline(TEXTS.message("plot.upper"), zones.upper().outline());
        Plot.Series lower = outline(TEXTS.message("plot.lower"), zones.lower().outline());
        int plane = zones.lower().frame().plane();
        if (plane == MeasuredImpedance.FULL_COMPENSATION) {
            return List.of(plot("full-compensation", plane, List.of(upper, lower)));
        }
        return List.of(
                plot("full-compensation", MeasuredImpedance.FULL_COMPENSATION, List.of(upper)),
                plot("reduced-compensation", plane, List.of(lower)));
    }

    /** Only the unseparated measurements have their boxes drawn, or the legend would hide the chart. */
    private Plot plot(String id, int plane, List<Plot.Series> outlines) {
        var series = new ArrayList<>(outlines);
        series.add(points("plot.operating", operating, plane));
        series.add(points("plot.restraining", restraining, plane));
        Stream.concat(operating.stream(), restraining.stream())
                .filter(sample -> unseparated.contains(sample.name()))
                .forEach(sample -> sample.box(plane)
                        .ifPresent(
                                box -> series.add(outline(TEXTS.message("plot.box", sample.name()), box.corners()))));
        series.removeIf(each -> each.points().isEmpty());
        return new Plot(
                TEXTS.id() + "." + id,
                TEXTS.message("plot.title", Amount.of(MeasuredImpedance.compensation(plane), NUMBER)),
                Plot.Scale.EQUAL,
                new Plot.Axis(TEXTS.message("plot.r"), OHM),
                new Plot.Axis(TEXTS.message("plot.x"), OHM),
                series);
    }

    private static Plot.Series outline(Message label, List<Point> corners) {
        return series(label, Plot.Shape.AREA, corners.stream());
    }

    private static Plot.Series points(String label, List<Sample> samples, int plane) {
        return series(
                TEXTS.message(label),
                Plot.Shape.POINTS,
                samples.stream()
                        .filter(sample -> sample.points().containsKey(plane))
                        .map(sample -> sample.point(plane)));
    }

    private static Plot.Series series(Message label, Plot.Shape shape, Stream<Point> points) {
        return new Plot.Series(
                label,
                shape,
                points.map(point -> new Plot.Point(point.r(), point.x())).toList());
    }
}
