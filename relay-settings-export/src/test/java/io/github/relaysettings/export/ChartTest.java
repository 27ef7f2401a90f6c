package io.github.relaysettings.export;

import static io.github.relaysettings.export.Samples.EN;
import static io.github.relaysettings.export.Samples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.export.Samples.Sample;
import io.github.relaysettings.result.Plot;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

class ChartTest {
    @ParameterizedTest
    @MethodSource("io.github.relaysettings.export.Samples#everyCalculator")
    void noLabelCoversAnotherOrLeavesThePicture(Sample sample) throws IOException {
        for (Chart chart : sample.report().charts()) {
            isLegible(svg(chart));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCrowdedPlotStaysLegible(Plot.Scale scale) throws IOException {
        var series = new ArrayList<Plot.Series>();
        for (int i = 0; i < 8; i++) {
            series.add(series(
                    "Relay " + i + " of a substation with a long name".repeat(i),
                    Plot.Shape.LINE,
                    100,
                    100,
                    100,
                    10 + i / 10.0,
                    900,
                    10));
            series.add(series("Fault " + i, Plot.Shape.VERTICAL, 500 + i, 1));
            series.add(series("Point " + i, Plot.Shape.POINTS, 300, 50));
            series.add(series("Margin " + i, Plot.Shape.GAP, 500, 10, 500, 10 + i));
        }
        Element svg = svg(Chart.of(Samples.plot(scale, series), EN));

        isLegible(svg);
        assertThat(Written.all(svg, "polyline").stream()
                        .filter(line -> line.getAttribute("stroke-width").equals("2.2"))
                        .map(line -> line.getAttribute("stroke-dasharray"))
                        .distinct())
                .hasSize(8);
    }

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "LOGARITHMIC"})
    void aPointLiesAtItsLabelsOnBothAxes(Plot.Scale scale) throws IOException {
        Element svg = svg(Chart.of(
                Samples.plot(scale, List.of(series("curve", Plot.Shape.LINE, 130, 0.3, 2000, 5, 3300, 7))), EN));

        String[] middle = curve(svg).getAttribute("points").split("[ ,]", -1);
        assertThat(Double.parseDouble(middle[2])).isEqualTo(number(label(svg, "2000"), "x"));
        // A label's baseline is a little below its line.
        assertThat(Double.parseDouble(middle[3])).isCloseTo(number(label(svg, "5"), "y") - 4, within(0.02));
        if (scale == Plot.Scale.LOGARITHMIC) {
            assertThat(number(label(svg, "2000"), "x") - number(label(svg, "1000"), "x"))
                    .isCloseTo(number(label(svg, "200"), "x") - number(label(svg, "100"), "x"), within(0.03));
        }
    }

    @Test
    void equalAxesKeepASquareSquare() throws IOException {
        Element svg = svg(Chart.of(
                Samples.plot(
                        Plot.Scale.EQUAL,
                        List.of(
                                series("square", Plot.Shape.LINE, -1, -9, 2, -9, 2, -6),
                                series("far", Plot.Shape.POINTS, 20, 1))),
                EN));

        double[] xy = Arrays.stream(curve(svg).getAttribute("points").split("[ ,]", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(xy[2] - xy[0]).isPositive().isCloseTo(xy[3] - xy[5], within(0.03));
    }

    @ParameterizedTest
    @EnumSource
    void emptyTinyAndHugePlotsAreDrawn(Plot.Scale scale) throws IOException {
        for (List<Plot.Series> series : List.of(
                List.<Plot.Series>of(),
                List.of(series("none", Plot.Shape.LINE)),
                List.of(series("one", Plot.Shape.AREA, 1e-12, 1e-12)),
                List.of(series("fault", Plot.Shape.VERTICAL, 5, 1)),
                List.of(series("wide", Plot.Shape.LINE, 1e-30, 1e30, 1e30, 1e-30)))) {
            isLegible(svg(Chart.of(Samples.plot(scale, series), EN)));
        }
    }

    @Test
    void thePngShowsWhatTheSvgDoes(@TempDir Path folder) throws IOException {
        Chart chart = Chart.of(
                Samples.plot(Plot.Scale.LINEAR, List.of(series("line", Plot.Shape.LINE, 0, 1, 3, 1, 4, 2))), EN);
        Element svg = Written.xml(Files.readAllBytes(chart.write(folder.resolve("plot.svg"))));
        BufferedImage png =
                ImageIO.read(new ByteArrayInputStream(Files.readAllBytes(chart.write(folder.resolve("plot.png")))));

        assertThat(png.getWidth()).isEqualTo(1400);
        assertThat((double) png.getHeight()).isEqualTo(2 * number(svg, "height"));
        String[] xy = curve(svg).getAttribute("points").split("[ ,]", -1);
        int onTheLine = png.getRGB((int) (2 * Double.parseDouble(xy[2])) - 20, (int) (2 * Double.parseDouble(xy[3])));
        assertThat(String.format("#%06x", onTheLine & 0xFFFFFF))
                .isEqualTo(curve(svg).getAttribute("stroke"));
        assertThat(png.getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
        assertThatThrownBy(() -> chart.write(folder.resolve("plot.jpg"))).hasMessageContaining(".svg, .png");
    }

    @Test
    void aFarPointGoesToTheLegendSoThatTheZoneCanBeSeen() throws IOException {
        Element svg = svg(Chart.of(
                Samples.plot(
                        Plot.Scale.EQUAL,
                        List.of(
                                series("zone", Plot.Shape.AREA, 0, 0, 10, 0, 10, 10),
                                series("load", Plot.Shape.POINTS, 12, 1, 900, -40))),
                EN));

        assertThat(svg.getTextContent())
                .contains("load (beyond the chart: [900; −40])")
                .doesNotContain("800");
    }

    @Test
    void zeroIsRefusedOnLogarithmicAxes() {
        Plot plot = Samples.plot(Plot.Scale.LOGARITHMIC, List.of(series("Q1", Plot.Shape.LINE, 1, 1, 2, 0)));
        assertThatThrownBy(() -> Chart.of(plot, EN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Q1");
    }

    private static void isLegible(Element svg) {
        var picture = new Rectangle2D.Double(0, 0, number(svg, "width"), number(svg, "height"));
        var seen = new ArrayList<Rectangle2D>();
        for (Element text : Written.all(svg, "text")) {
            Rectangle2D box = box(text);
            assertThat(picture.contains(box) && seen.stream().noneMatch(box::intersects))
                    .as("%s at %s", text.getTextContent(), box)
                    .isTrue();
            seen.add(box);
        }
        assertThat(seen).isNotEmpty();
    }

    /** Measured with the SVG's own font where the machine has it, and otherwise by its length. */
    private static Rectangle2D box(Element text) {
        double size = number(text, "font-size");
        String words = text.getTextContent();
        double width = Stream.of("Arial", "Liberation Sans")
                        .map(name -> new Font(name, Font.PLAIN, 100))
                        .filter(font -> font.getFamily().equals(font.getName()))
                        .findFirst()
                        .map(font -> font.getStringBounds(words, new FontRenderContext(null, true, true))
                                        .getWidth()
                                / 100)
                        .orElse(0.4 * words.length())
                * size;
        double before = width * List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2;
        double x = number(text, "x");
        double y = number(text, "y");
        return text.hasAttribute("transform")
                ? new Rectangle2D.Double(x - 0.75 * size, y + before - width, size, width)
                : new Rectangle2D.Double(x - before, y - 0.75 * size, width, size);
    }

    private static Element svg(Chart chart) throws IOException {
        return Written.xml(Written.bytes(chart, Chart.Format.SVG));
    }

    private static Element curve(Element svg) {
        return Written.all(svg, "polyline").stream()
                .filter(line -> number(line, "stroke-width") > 2)
                .findFirst()
                .orElseThrow();
    }

    private static Element label(Element svg, String text) {
        return Written.all(svg, "text").stream()
                .filter(label -> label.getTextContent().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }
}
