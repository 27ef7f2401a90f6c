package io.github.relaysettings.export.plot;

import java.util.List;

/** A picture as marks on white, in painting order. Coordinates are pixels from the top left; colours are 0xRRGGBB. */
public record Drawing(int width, int height, String title, List<Mark> marks) {
    /** Something drawn. */
    public sealed interface Mark {}

    /** A place in the picture. */
    public record Spot(double x, double y) {
        Spot plus(double dx, double dy) {
            return new Spot(x + dx, y + dy);
        }

        Spot towards(Spot other, double share) {
            return plus(share * (other.x - x), share * (other.y - y));
        }

        double distanceTo(Spot other) {
            return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
        }
    }

    /** How a line is drawn; a solid one has no dashes. */
    public record Pen(int colour, double width, List<Integer> dashes) {
        static Pen solid(int colour, double width) {
            return new Pen(colour, width, List.of());
        }
    }

    /** An open line. */
    public record Polyline(List<Spot> spots, Pen pen) implements Mark {}

    /** A closed, filled outline. */
    public record Polygon(List<Spot> spots, Pen pen, int fill, double opacity) implements Mark {}

    /** Which point of a caption's baseline is given. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** Black text on one line; when turned, it reads from the bottom up. */
    public record Caption(String text, Spot at, Anchor anchor, double size, boolean turned) implements Mark {}
}
