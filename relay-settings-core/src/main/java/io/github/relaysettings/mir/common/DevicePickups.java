package io.github.relaysettings.mir.common;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.PointStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.quantity.Current;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The currents that stand for a pickup in a device known only by its characteristic. */
final class DevicePickups {
    /**
     * A fuse has no pickup, and a definite-time stage set low on its curve would have to wait for minutes. So the stage is
     * kept above the current that melts it in this many seconds. The figure is the library's; the time margin is the proof.
     */
    private static final double MELTING_TIME = 5;

    private DevicePickups() {}

    /**
     * The least pickup of its relay stages and, under a definite-time stage, of its cut-off steps (table МТЗ.8). Without
     * either, the current below which it is known not to trip.
     */
    static Optional<Current> pickup(Characteristic device, Curve upstream) {
        return cutOff(device, upstream.isDefinite())
                .or(() -> pointStages(device)
                        .flatMap(stage -> stage.noTripBelow().stream())
                        .min(Comparator.naturalOrder()));
    }

    /** For a device with no pickup or step: where the slow edge of its curve comes down to the melting time, or ends. */
    static Optional<Current> melting(Characteristic device) {
        return cutOff(device, true).isPresent()
                ? Optional.empty()
                : pointStages(device)
                        .map(stage -> melting(stage.latestPoints()))
                        .min(Comparator.naturalOrder());
    }

    /** The last point of the curve that ends lowest in current, if every stage is by points and ends below this current. */
    static Optional<CurvePoint> lastPointBelow(Characteristic device, Current current) {
        return device.latest(current).isKnown()
                ? Optional.empty()
                : pointStages(device)
                        .map(stage ->
                                stage.latestPoints().get(stage.latestPoints().size() - 1))
                        .filter(point -> point.current().compareTo(current) < 0)
                        .min(Comparator.comparing(CurvePoint::time));
    }

    private static Optional<Current> cutOff(Characteristic device, boolean withSteps) {
        var currents = new ArrayList<Current>();
        for (TripStage stage : device.stages()) {
            if (stage instanceof CurveStage relay) {
                currents.add(relay.pickup());
            } else if (withSteps) {
                List<CurvePoint> points = ((PointStage) stage).latestPoints();
                for (int i = 1; i < points.size(); i++) {
                    CurvePoint point = points.get(i);
                    if (point.current().equals(points.get(i - 1).current())
                            && point.time().inSeconds() <= MELTING_TIME) {
                        currents.add(point.current());
                    }
                }
            }
        }
        return currents.stream().min(Comparator.naturalOrder());
    }

    private static Current melting(List<CurvePoint> points) {
        CurvePoint slower = points.get(0);
        for (CurvePoint point : points) {
            if (point.time().inSeconds() <= MELTING_TIME) {
                if (slower.time().inSeconds() <= MELTING_TIME) {
                    return point.current();
                }
                double share = StrictMath.log(slower.time().inSeconds() / MELTING_TIME)
                        / StrictMath.log(
                                slower.time().inSeconds() / point.time().inSeconds());
                return slower.current()
                        .times(StrictMath.pow(
                                point.current().inAmperes() / slower.current().inAmperes(), share));
            }
            slower = point;
        }
        return slower.current();
    }

    private static Stream<PointStage> pointStages(Characteristic device) {
        return device.stages().stream().filter(PointStage.class::isInstance).map(PointStage.class::cast);
    }
}
