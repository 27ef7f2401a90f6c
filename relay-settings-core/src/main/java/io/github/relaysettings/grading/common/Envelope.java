package io.github.relaysettings.grading.common;

import io.github.relaysettings.internal.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a range of current into stretches in each of which one piece of a device is the fastest. */
final class Envelope {
    private static final int CROSSING_SAMPLES = 32;

    /**
     * One stretch, in amperes.
     *
     * @param from its least current
     * @param to its greatest current
     * @param piece the fastest known piece, or else an unknown one; null where the device does not trip
     */
    record Stretch(double from, double to, @Nullable Piece piece) {}

    private Envelope() {}

    static List<Stretch> of(List<Piece> pieces, double from, double to) {
        var cuts = new double[2 * pieces.size() + 1];
        int count = 0;
        for (Piece piece : pieces) {
            cuts[count++] = Math.min(piece.from(), to);
            cuts[count++] = Math.min(piece.to(), to);
        }
        cuts[count] = to;
        Arrays.sort(cuts);

        var stretches = new ArrayList<Stretch>();
        double start = from;
        for (double cut : cuts) {
            if (!Decimals.atMost(cut, start)) {
                addBetweenCuts(stretches, pieces, start, cut);
                start = cut;
            }
        }
        // A stage may pick up at the very end of the range, and the range may be one current.
        Piece last = fastest(pieces, to);
        if (stretches.isEmpty()
                || (last != null && Decimals.same(last.from(), to) && last.kind() != Piece.Kind.UNKNOWN)) {
            stretches.add(new Stretch(to, to, last));
        }
        return stretches;
    }

    private static void addBetweenCuts(List<Stretch> stretches, List<Piece> pieces, double from, double to) {
        var ends = new ArrayList<Double>(2);
        double middle = (from + to) / 2;
        for (int i = 0; i < pieces.size(); i++) {
            if (isKnownAt(pieces.get(i), middle)) {
                for (int j = i + 1; j < pieces.size(); j++) {
                    if (isKnownAt(pieces.get(j), middle)) {
                        addCrossings(ends, pieces.get(i), pieces.get(j), from, to);
                    }
                }
            }
        }
        ends.add(to);
        Collections.sort(ends);
        double start = from;
        for (double end : ends) {
            if (end > start) {
                stretches.add(new Stretch(start, end, fastest(pieces, (start + end) / 2)));
                start = end;
            }
        }
    }

    private static void addCrossings(List<Double> crossings, Piece one, Piece other, double from, double to) {
        if (one.at(from) <= other.at(to) || other.at(from) <= one.at(to)) {
            return;
        }
        // A flat piece is crossed once at most.
        int samples = one.kind() == Piece.Kind.FLAT || other.kind() == Piece.Kind.FLAT ? 1 : CROSSING_SAMPLES;
        double left = from;
        for (int i = 1; i <= samples; i++) {
            double right = i == samples ? to : from * StrictMath.pow(to / from, (double) i / samples);
            if ((one.at(left) < other.at(left)) != (one.at(right) < other.at(right))) {
                crossings.add(crossing(one, other, left, right));
            }
            left = right;
        }
    }

    /** Bisects on which is faster. A solver would multiply the differences, and tiny ones underflow to no sign. */
    private static double crossing(Piece one, Piece other, double left, double right) {
        boolean fasterAtLeft = one.at(left) < other.at(left);
        for (double middle = (left + right) / 2; left < middle && middle < right; middle = (left + right) / 2) {
            if ((one.at(middle) < other.at(middle)) == fasterAtLeft) {
                left = middle;
            } else {
                right = middle;
            }
        }
        return right;
    }

    private static @Nullable Piece fastest(List<Piece> pieces, double amperes) {
        Piece fastest = null;
        for (Piece piece : pieces) {
            if (covers(piece, amperes)
                    && (fastest == null
                            || fastest.kind() == Piece.Kind.UNKNOWN
                            || (piece.kind() != Piece.Kind.UNKNOWN && piece.at(amperes) < fastest.at(amperes)))) {
                fastest = piece;
            }
        }
        return fastest;
    }

    private static boolean isKnownAt(Piece piece, double amperes) {
        return piece.kind() != Piece.Kind.UNKNOWN && covers(piece, amperes);
    }

    private static boolean covers(Piece piece, double amperes) {
        boolean started = piece.kind() == Piece.Kind.UNBOUNDED
                ? !Decimals.atMost(amperes, piece.from())
                : Decimals.atLeast(amperes, piece.from());
        return started && Decimals.atMost(amperes, piece.to());
    }
}
