package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.LOWER_LEFT_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.LOWER_RIGHT_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SUPPLEMENTARY_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SUPPLEMENTARY_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.ZONE_ANGLE;
import static io.github.relaysettings.quantity.Unit.OHM;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One end's zones on the R–X plane, in primary ohms. A zone with directional sides is drawn whole; of the others, only the
 * half that their settings define.
 */
final class ZonePlot {
    /** A zone's sides: the reaches, negative for a reverse zone, and the slope in degrees. */
    private record Outline(String label, double x, double r, double slope, Optional<Sector> sector) {
        Plot.Series series() {
            double cot = 1 / Math.tan(Math.toRadians(slope));
            var topRight = new Plot.Point(r + x * cot, x);
            var topLeft = new Plot.Point(x * cot - r, x);
            if (sector.isEmpty()) {
                return area(List.of(new Plot.Point(r, 0), topRight, topLeft, new Plot.Point(-r, 0)));
            }
            double right = Math.toRadians(sector.get().right());
            double left = Math.toRadians(sector.get().left());
            var points = new ArrayList<>(List.of(
                    new Plot.Point(0, 0), along(right, r / (Math.cos(right) - Math.sin(right) * cot)), topRight));
            double toTop = x / Math.sin(left);
            double toSide = r / (Math.sin(left) * cot - Math.cos(left));
            if (toSide < toTop) {
                points.add(topLeft);
            }
            points.add(along(left, Math.min(toTop, toSide)));
            return area(points);
        }

        private Plot.Series area(List<Plot.Point> points) {
            return new Plot.Series(Carrier.text("plot." + label), Plot.Shape.AREA, points);
        }

        private static Plot.Point along(double radians, double distance) {
            return new Plot.Point(distance * Math.cos(radians), distance * Math.sin(radians));
        }
    }

    /** The directional sides, in degrees from the R axis. */
    private record Sector(double right, double left) {}

    private ZonePlot() {}

    static void attach(EndSheet end, double lineAngle, Plot.Point farEnd, Plot.Point load) {
        List<Outline> outlines = outlines(end, lineAngle);
        List<LineEnd.Measured> arcs = end.given.arcFaults;
        end.sheet.plots(() -> List.of(plot(outlines, farEnd, load, arcs)));
    }

    private static List<Outline> outlines(EndSheet end, double lineAngle) {
        if (end.relay.cabinet() == Cabinet.DIRECTIONAL) {
            double slope = settable(end, ZONE_ANGLE);
            return List.of(
                    outline(end, "tripping", TRIPPING_X, TRIPPING_R, slope, sector(end)),
                    outline(end, "supplementary", SUPPLEMENTARY_X, SUPPLEMENTARY_R, slope, Optional.empty()),
                    new Outline(
                            "blocking",
                            -end.value(BLOCKING_X).value(),
                            -end.value(BLOCKING_R).value(),
                            slope,
                            Optional.empty()));
        }
        Outline tripping = outline(end, "tripping", TRIPPING_X, TRIPPING_R, lineAngle, Optional.empty());
        return end.find(TAP_X).isEmpty()
                ? List.of(tripping)
                : List.of(tripping, outline(end, "tap", TAP_X, TAP_R, settable(end, ZONE_ANGLE), sector(end)));
    }

    private static Outline outline(
            EndSheet end,
            String label,
            SettingKey<Impedance> x,
            SettingKey<Impedance> r,
            double slope,
            Optional<Sector> sector) {
        return new Outline(label, end.value(x).value(), end.value(r).value(), slope, sector);
    }

    private static Optional<Sector> sector(EndSheet end) {
        return Optional.of(new Sector(-Math.abs(settable(end, LOWER_RIGHT_ANGLE)), settable(end, LOWER_LEFT_ANGLE)));
    }

    /** An accepted angle beyond the relay's range has failed its check, and may close no outline. */
    private static double settable(EndSheet end, SettingKey<Angle> key) {
        Menu.Entry entry = Menu.entry(end.relay.cabinet(), key);
        return Math.max(entry.min(), Math.min(entry.max(), end.value(key).value()));
    }

    private static Plot plot(List<Outline> outlines, Plot.Point farEnd, Plot.Point load, List<LineEnd.Measured> arcs) {
        var series = new ArrayList<Plot.Series>();
        outlines.forEach(outline -> series.add(outline.series()));
        series.add(new Plot.Series(Carrier.text("plot.line"), Plot.Shape.LINE, List.of(new Plot.Point(0, 0), farEnd)));
        series.add(new Plot.Series(Carrier.text("plot.load"), Plot.Shape.POINTS, List.of(load)));
        if (!arcs.isEmpty()) {
            series.add(new Plot.Series(
                    Carrier.text("plot.arcs"),
                    Plot.Shape.POINTS,
                    arcs.stream()
                            .map(arc -> new Plot.Point(arc.r().inOhms(), arc.x().inOhms()))
                            .toList()));
        }
        return new Plot(
                Carrier.KEYS.texts().id() + ".zones",
                Carrier.text("plot.title"),
                Plot.Scale.EQUAL,
                new Plot.Axis(Carrier.text("plot.r"), OHM),
                new Plot.Axis(Carrier.text("plot.x"), OHM),
                series);
    }
}
