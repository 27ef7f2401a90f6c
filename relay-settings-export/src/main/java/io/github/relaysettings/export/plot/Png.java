package io.github.relaysettings.export.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** A drawing as PNG. */
public final class Png {
    /** Pixels of the image to one of the drawing: about 210 dpi across an A4 page. */
    public static final double PRINT_SCALE = 2;

    private Png() {}

    public static void write(Drawing drawing, double scale, OutputStream out) throws IOException {
        var image = new BufferedImage(
                (int) Math.round(drawing.width() * scale),
                (int) Math.round(drawing.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(scale, scale);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            drawing.marks().forEach(mark -> paint(mark, graphics));
        } finally {
            graphics.dispose();
        }
        IndexedPng.write(image, out);
    }

    private static void paint(Drawing.Mark mark, Graphics2D graphics) {
        if (mark instanceof Drawing.Polyline line) {
            stroke(path(line.spots()), line.pen(), graphics);
        } else if (mark instanceof Drawing.Polygon polygon) {
            Path2D outline = path(polygon.spots());
            outline.closePath();
            graphics.setColor(new Color(((int) Math.round(255 * polygon.opacity()) << 24) | polygon.fill(), true));
            graphics.fill(outline);
            stroke(outline, polygon.pen(), graphics);
        } else if (mark instanceof Drawing.Caption caption) {
            caption(caption, graphics);
        }
    }

    private static Path2D path(List<Drawing.Spot> spots) {
        var path = new Path2D.Double();
        path.moveTo(spots.get(0).x(), spots.get(0).y());
        spots.subList(1, spots.size()).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        return path;
    }

    private static void stroke(Path2D path, Drawing.Pen pen, Graphics2D graphics) {
        var dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i);
        }
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(path);
    }

    private static void caption(Drawing.Caption caption, Graphics2D graphics) {
        Font font = font(caption.text()).deriveFont((float) caption.size());
        double natural = font.getStringBounds(caption.text(), graphics.getFontRenderContext())
                .getWidth();
        double width = Math.min(natural, Lettering.width(caption.text(), caption.size()));
        AffineTransform saved = graphics.getTransform();
        graphics.translate(caption.at().x(), caption.at().y());
        if (caption.turned()) {
            graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
        }
        graphics.translate(
                switch (caption.anchor()) {
                    case START -> 0;
                    case MIDDLE -> -width / 2;
                    case END -> -width;
                },
                0);
        // A font wider than the layout's is condensed, in a few steps so that its glyphs stay cached.
        if (width < natural) {
            graphics.scale(Math.max(1, Math.floor(32 * width / natural)) / 32, 1);
        }
        graphics.setFont(font);
        graphics.setColor(Color.BLACK);
        graphics.drawString(caption.text(), 0, 0);
        graphics.setTransform(saved);
    }

    private static Font font(String text) {
        for (String family : List.of("Arial", "Liberation Sans")) {
            var font = new Font(family, Font.PLAIN, 1);
            if (font.getFamily(Locale.ROOT).equals(family) && font.canDisplayUpTo(text) < 0) {
                return font;
            }
        }
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }
}
