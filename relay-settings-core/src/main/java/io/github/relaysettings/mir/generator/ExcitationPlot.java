package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorLossOfExcitation.KEYS;
import static io.github.relaysettings.quantity.Unit.OHM;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** The two circles of the loss-of-excitation protection on the R–X plane, with the point of rated load. */
final class ExcitationPlot {
    /** A multiple of four, so that both ends of each diameter are among the points. */
    private static final int POINTS = 72;

    private ExcitationPlot() {}

    static Plot of(ExcitationStage first, ExcitationStage second, double ratedOhms, double powerFactor) {
        Catalog texts = KEYS.texts();
        var load = new Plot.Point(ratedOhms * powerFactor, ratedOhms * Math.sqrt(1 - powerFactor * powerFactor));
        return new Plot(
                texts.id() + ".characteristic",
                texts.message("plot.characteristic"),
                Plot.Scale.EQUAL,
                new Plot.Axis(texts.message("plot.resistance"), OHM),
                new Plot.Axis(texts.message("plot.reactance"), OHM),
                List.of(
                        circle(texts.message("card.stage", 1), first),
                        circle(texts.message("card.stage", 2), second),
                        new Plot.Series(texts.message("plot.rated-load"), Plot.Shape.POINTS, List.of(load))));
    }

    private static Plot.Series circle(Message label, ExcitationStage stage) {
        return new Plot.Series(
                label,
                Plot.Shape.AREA,
                IntStream.range(0, POINTS)
                        .mapToDouble(i -> 2 * Math.PI * i / POINTS)
                        .mapToObj(angle -> new Plot.Point(
                                stage.radius() * StrictMath.sin(angle),
                                stage.centre() + stage.radius() * StrictMath.cos(angle)))
                        .toList());
    }
}
