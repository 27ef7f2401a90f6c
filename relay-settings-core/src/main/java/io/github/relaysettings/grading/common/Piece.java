package io.github.relaysettings.grading.common;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.PointStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.quantity.Current;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A stretch of one stage over which its time is smooth and does not rise, in amperes and seconds. Both ends belong to
 * it, so at a step the pieces on either side each give their own limit.
 *
 * @param from the least current
 * @param to the greatest current, which may be infinite
 * @param kind how the time behaves
 * @param stage what it is a stretch of
 * @param time the time at a current; not to be asked of an unknown piece
 */
record Piece(double from, double to, Kind kind, TripStage stage, DoubleUnaryOperator time) {
    private static final double END = Double.POSITIVE_INFINITY;

    /** Where a curve that has no time at its pickup is read instead. */
    private static final double JUST_ABOVE_PICKUP = 1 + 1e-8;

    enum Kind {
        FLAT,
        FALLING,
        /** Falling from no limit at its least current. */
        UNBOUNDED,
        UNKNOWN
    }

    double at(double amperes) {
        return time.applyAsDouble(amperes);
    }

    /** The pieces of all stages, along the slow edge of a tolerance band or along the fast one. They may overlap. */
    static List<Piece> of(List<TripStage> stages, boolean latest) {
        var pieces = new ArrayList<Piece>();
        for (TripStage stage : stages) {
            if (stage instanceof CurveStage relay) {
                addCurve(pieces, relay);
            } else {
                addPoints(pieces, (PointStage) stage, latest);
            }
        }
        return pieces;
    }

    private static void addCurve(List<Piece> pieces, CurveStage stage) {
        Curve curve = stage.curve();
        double pickup = stage.pickup().inAmperes();
        double multiplier = stage.multiplier().inSeconds();
        if (curve.isDefinite()) {
            pieces.add(flat(pickup, END, stage, multiplier));
            return;
        }
        boolean bounded = curve.tripsAt(1);
        double least = bounded ? 1 : JUST_ABOVE_PICKUP;
        double knee = curve.flatAbove().orElse(END);
        pieces.add(new Piece(
                pickup,
                knee * pickup,
                bounded ? Kind.FALLING : Kind.UNBOUNDED,
                stage,
                amperes -> multiplier * curve.factor(Math.max(amperes / pickup, least))));
        if (knee < END) {
            pieces.add(flat(knee * pickup, END, stage, multiplier * curve.factor(knee)));
        }
    }

    private static void addPoints(List<Piece> pieces, PointStage stage, boolean latest) {
        List<CurvePoint> points = latest ? stage.latestPoints() : stage.earliestPoints();
        double start = stage.noTripBelow().map(Current::inAmperes).orElse(0.0);
        double first = points.get(0).current().inAmperes();
        if (start < first) {
            pieces.add(unknown(start, first, stage));
        }
        for (int i = 1; i < points.size(); i++) {
            double from = points.get(i - 1).current().inAmperes();
            double to = points.get(i).current().inAmperes();
            double slow = points.get(i - 1).time().inSeconds();
            double fast = points.get(i).time().inSeconds();
            if (from == to || slow == fast) {
                pieces.add(flat(from, to, stage, fast));
            } else {
                double slope = StrictMath.log(fast / slow) / StrictMath.log(to / from);
                pieces.add(new Piece(
                        from,
                        to,
                        Kind.FALLING,
                        stage,
                        amperes -> amperes >= to
                                ? fast
                                : amperes <= from ? slow : slow * StrictMath.pow(amperes / from, slope)));
            }
        }
        pieces.add(unknown(points.get(points.size() - 1).current().inAmperes(), END, stage));
    }

    private static Piece flat(double from, double to, TripStage stage, double time) {
        return new Piece(from, to, Kind.FLAT, stage, amperes -> time);
    }

    private static Piece unknown(double from, double to, TripStage stage) {
        return new Piece(from, to, Kind.UNKNOWN, stage, amperes -> Double.NaN);
    }
}
