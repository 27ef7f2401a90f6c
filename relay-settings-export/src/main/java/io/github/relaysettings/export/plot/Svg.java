package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.note.Xml;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing as SVG that serves both as a file and inside HTML. It has no ids, so any number can share a page. */
public final class Svg {
    private final StringBuilder svg = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing) {
        return new Svg().write(drawing);
    }

    private String write(Drawing drawing) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 ")
                .append(drawing.width())
                .append(' ')
                .append(drawing.height())
                .append('"');
        number("width", drawing.width());
        number("height", drawing.height());
        svg.append(" font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" stroke-linejoin=\"round\"><title>")
                .append(Xml.escape(drawing.title()))
                .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Polyline line) {
                svg.append("<polyline fill=\"none\"");
                outline(line.spots(), line.pen());
            } else if (mark instanceof Drawing.Polygon polygon) {
                svg.append("<polygon");
                colour("fill", polygon.fill());
                number("fill-opacity", polygon.opacity());
                outline(polygon.spots(), polygon.pen());
            } else if (mark instanceof Drawing.Caption caption) {
                caption(caption);
            }
        }
        return svg.append("</svg>\n").toString();
    }

    private void outline(List<Drawing.Spot> spots, Drawing.Pen pen) {
        colour("stroke", pen.colour());
        number("stroke-width", pen.width());
        if (!pen.dashes().isEmpty()) {
            svg.append(" stroke-dasharray=\"")
                    .append(pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                    .append('"');
        }
        svg.append(" points=\"");
        for (Drawing.Spot spot : spots) {
            spot(spot);
            svg.append(' ');
        }
        svg.setLength(svg.length() - 1);
        svg.append("\"/>\n");
    }

    private void caption(Drawing.Caption caption) {
        svg.append("<text");
        number("x", caption.at().x());
        number("y", caption.at().y());
        number("font-size", caption.size());
        svg.append(" text-anchor=\"")
                .append(caption.anchor().name().toLowerCase(Locale.ROOT))
                .append('"');
        if (caption.turned()) {
            svg.append(" transform=\"rotate(-90,");
            spot(caption.at());
            svg.append(")\"");
        }
        svg.append('>').append(Xml.escape(caption.text())).append("</text>\n");
    }

    private void colour(String attribute, int rgb) {
        svg.append(' ')
                .append(attribute)
                .append("=\"#")
                .append(Integer.toHexString(0x1000000 | rgb), 1, 7)
                .append('"');
    }

    private void spot(Drawing.Spot spot) {
        hundredths(spot.x());
        svg.append(',');
        hundredths(spot.y());
    }

    private void number(String attribute, double value) {
        svg.append(' ').append(attribute).append("=\"");
        hundredths(value);
        svg.append('"');
    }

    private void hundredths(double value) {
        svg.append(BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString());
    }
}
