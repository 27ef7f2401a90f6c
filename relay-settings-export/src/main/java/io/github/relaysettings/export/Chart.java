package io.github.relaysettings.export;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.export.plot.Drawing;
import io.github.relaysettings.export.plot.Layout;
import io.github.relaysettings.export.plot.Png;
import io.github.relaysettings.export.plot.Svg;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.result.Plot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** One plot as a picture of its own, with its title and legend: a selectivity chart (карта селективности), say. */
public final class Chart {
    private final Plot plot;
    private final Locale locale;

    private final String title;

    /** The equipment may be empty. */
    Chart(Plot plot, Locale locale, String equipment) {
        this.title = (equipment.isEmpty() ? "" : Languages.printable(equipment) + " — ")
                + plot.title().text(locale);
        this.plot = plot;
        this.locale = locale;
    }

    /** The picture formats. Later releases may add constants. */
    public enum Format {
        /** Vector graphics. */
        SVG,
        /** A raster 1,400 pixels wide. It needs a font on the machine, but no display. */
        PNG
    }

    /**
     * The picture of a plot, in Russian for a Russian locale and otherwise in English.
     *
     * @throws InvalidInputException if a logarithmic plot has a coordinate that is not above zero
     */
    public static Chart of(Plot plot, Locale locale) {
        var problems = new Problems("Chart", null);
        problems.required("plot", plot);
        problems.required("locale", locale);
        problems.throwIfAny();
        if (plot.scale() == Plot.Scale.LOGARITHMIC) {
            for (Plot.Series series : plot.series()) {
                series.points().stream()
                        .filter(point -> point.x() <= 0 || (point.y() <= 0 && series.shape() != Plot.Shape.VERTICAL))
                        .findFirst()
                        .ifPresent(point -> problems.add(
                                series.label().toString(),
                                point.x() + "; " + point.y(),
                                "must be above zero on logarithmic axes"));
            }
        }
        problems.throwIfAny();
        return new Chart(plot, locale, "");
    }

    /** The data that it shows. */
    public Plot plot() {
        return plot;
    }

    /**
     * Writes a file in the format that its extension names: {@code .svg} or {@code .png}. An existing file is replaced
     * only once the new one is whole.
     *
     * @return the same path
     * @throws InvalidInputException if the extension is unknown
     * @throws IOException if the file cannot be written; nothing on the disk has changed then
     */
    public Path write(Path file) throws IOException {
        Format format = Destination.format("Chart", file, Format.values());
        return Destination.replace(file, out -> write(out, format));
    }

    /** Writes to a stream, which is flushed and left open. */
    public void write(OutputStream out, Format format) throws IOException {
        Problems.given("Chart", "format", format);
        Drawing drawing = Layout.titled(plot, locale, title);
        Destination.borrow(Problems.given("Chart", "out", out), stream -> {
            switch (format) {
                case SVG -> stream.write(Svg.of(drawing).getBytes(StandardCharsets.UTF_8));
                case PNG -> Png.write(drawing, Png.PRINT_SCALE, stream);
            }
        });
    }

    @Override
    public String toString() {
        return "Chart " + title;
    }
}
