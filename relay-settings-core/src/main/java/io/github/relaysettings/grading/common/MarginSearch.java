package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.PointStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Grades upstream devices against one downstream device over a whole range of fault current. It is immutable.
 *
 * <p>Both devices are cut into pieces whose time is smooth and never rises. Where either piece of a pair is flat, the
 * answer lies at an end and is exact; only two falling pieces need a search.
 */
public final class MarginSearch {
    /** How far above its pickup the search starts on a curve that has no time there. */
    private static final double OFF_THE_POLE = 1e-6;

    /** Where the margin has no lower limit at a shared pickup, it is measured from this multiple of that pickup. */
    private static final double SURE_MULTIPLE = 1.1;

    private static final Time UNIT_MULTIPLIER = seconds(1);

    private final Characteristic downstream;
    private final double from;
    private final double to;
    private final double load;
    private final double share;
    private final List<Envelope.Stretch> stretches;

    private MarginSearch(
            Characteristic downstream,
            double from,
            double to,
            double load,
            double share,
            List<Envelope.Stretch> stretches) {
        this.downstream = downstream;
        this.from = from;
        this.to = to;
        this.load = load;
        this.share = share;
        this.stretches = stretches;
    }

    /** Over every current up to the largest that the downstream device carries: a fault just behind it. */
    public static MarginSearch against(Characteristic downstream, Current maxFault) {
        return against(downstream, amperes(0), maxFault);
    }

    /** Over the currents through the downstream device from one to the other, both included. */
    public static MarginSearch against(Characteristic downstream, Current minFault, Current maxFault) {
        double from = minFault.inAmperes();
        double to = maxFault.inAmperes();
        if (from < 0 || from > to) {
            throw new IllegalArgumentException("No range from " + minFault + " to " + maxFault);
        }
        return new MarginSearch(downstream, from, to, 0, 1, Envelope.of(Piece.of(downstream.stages(), true), from, to));
    }

    /** With a load that flows through the upstream device only. It is added in full and in phase, which is the worst case. */
    public MarginSearch withLoad(Current load) {
        return new MarginSearch(downstream, from, to, load.inAmperes(), share, stretches);
    }

    /** With the upstream device seeing this multiple of the fault current: 2/√3 for a two-phase fault behind Δ/Y. */
    public MarginSearch withUpstreamShare(double share) {
        return new MarginSearch(downstream, from, to, load, share, stretches);
    }

    public Characteristic downstream() {
        return downstream;
    }

    /** The least margin of this upstream device, with all its stages. */
    public Margin margin(Characteristic upstream) {
        var run = new Run((up, down) -> up - down, true);
        run.over(upstream.stages());
        return new Margin(run.point(), CurrentSpan.merged(run.unguarded), CurrentSpan.merged(run.unjudged));
    }

    /**
     * The least multiplier with which one stage keeps the margin wherever that can be judged; empty if at no current
     * both are known to trip. No multiplier mends an unguarded range, so prove the result with {@link #margin}.
     */
    public Optional<Demand> demand(Curve curve, Current pickup, Time margin) {
        double required = margin.inSeconds();
        var run = new Run((up, down) -> -(down + required) / up, false);
        run.over(List.of(new CurveStage(curve, pickup, UNIT_MULTIPLIER)));
        return run.point().map(point -> new Demand(seconds(Decimals.tidy(-run.least)), point));
    }

    private double upstreamCurrent(double fault) {
        return share * fault + load;
    }

    private double faultCurrent(double upstream) {
        return (upstream - load) / share;
    }

    /** One search for the least of a measure that rises with the upstream time and falls with the downstream one. */
    private final class Run {
        private final DoubleBinaryOperator measure;

        /** A difference of two times may have no limit at a pickup that they share; their ratio has one. */
        private final boolean difference;

        private final List<CurrentSpan> unguarded = new ArrayList<>();
        private final List<CurrentSpan> unjudged = new ArrayList<>();
        private double least = Double.POSITIVE_INFINITY;
        private double current;
        private @Nullable Piece upstreamPiece;
        private @Nullable Piece downstreamPiece;

        Run(DoubleBinaryOperator measure, boolean difference) {
            this.difference = difference;
            this.measure = measure;
        }

        void over(List<TripStage> upstream) {
            for (Piece up : Piece.of(upstream, false)) {
                // From the top down: the margin is mostly least there, which lets the rest be ruled out unsearched.
                for (int i = stretches.size() - 1; i >= 0; i--) {
                    meet(up, stretches.get(i));
                }
            }
        }

        Optional<GradingPoint> point() {
            if (upstreamPiece == null || downstreamPiece == null) {
                return Optional.empty();
            }
            double through = upstreamCurrent(current);
            return Optional.of(new GradingPoint(
                    amperes(current),
                    amperes(through),
                    seconds(upstreamPiece.at(through)),
                    seconds(downstreamPiece.at(current)),
                    upstreamPiece.stage(),
                    downstreamPiece.stage()));
        }

        private void meet(Piece up, Envelope.Stretch stretch) {
            double start = Math.max(faultCurrent(up.from()), stretch.from());
            double end = Math.min(faultCurrent(up.to()), stretch.to());
            if (Decimals.atMost(end, start)) {
                // Pieces that only touch share no current, but for the end of the range, where nothing follows.
                boolean trips = up.kind() == Piece.Kind.FLAT
                        || up.kind() == Piece.Kind.FALLING
                        || !(Decimals.same(faultCurrent(up.from()), to) || Decimals.same(faultCurrent(up.to()), to));
                if (!(trips && Decimals.same(start, to) && Decimals.same(end, to) && isLast(stretch))) {
                    return;
                }
                start = to;
                end = to;
            }
            Piece down = stretch.piece();
            if (up.kind() == Piece.Kind.UNKNOWN || (down != null && down.kind() == Piece.Kind.UNKNOWN)) {
                unjudged.add(span(start, end));
            } else if (down == null) {
                unguarded.add(span(start, end));
            } else {
                compare(up, down, start, end);
            }
        }

        @SuppressWarnings("ReferenceEquality") // The very element of the list is meant.
        private boolean isLast(Envelope.Stretch stretch) {
            return stretch == stretches.get(stretches.size() - 1);
        }

        private void compare(Piece up, Piece down, double start, double end) {
            boolean upAtPole = up.kind() == Piece.Kind.UNBOUNDED && Decimals.same(faultCurrent(up.from()), start);
            boolean downAtPole = down.kind() == Piece.Kind.UNBOUNDED && Decimals.same(down.from(), start);
            if (downAtPole && !upAtPole) {
                unguarded.add(span(start, start));
                offer(up, down, end);
            } else if (difference && downAtPole && isFasterOffThePole(up, down, start, end)) {
                unguarded.add(span(start, start));
                search(up, down, Math.min(SURE_MULTIPLE * start, end), end);
            } else if (down.kind() == Piece.Kind.FLAT || start == end) {
                offer(up, down, end);
            } else if (up.kind() == Piece.Kind.FLAT) {
                offer(up, down, start);
            } else if (measure.applyAsDouble(up.at(upstreamCurrent(end)), down.at(start)) < least) {
                search(up, down, upAtPole ? start * (1 + OFF_THE_POLE) : start, end);
            }
        }

        private boolean isFasterOffThePole(Piece up, Piece down, double start, double end) {
            double first = Math.min(start * (1 + OFF_THE_POLE), end);
            return !Decimals.atLeast(up.at(upstreamCurrent(first)), down.at(first));
        }

        private void search(Piece up, Piece down, double first, double end) {
            double pole = Math.max(pole(down, down.from()), pole(up, faultCurrent(up.from())));
            offer(
                    up,
                    down,
                    first >= end
                            ? end
                            : Minimum.at(
                                    fault -> measure(up, down, fault),
                                    first,
                                    end,
                                    Math.min(pole, first * (1 - OFF_THE_POLE))));
        }

        /** A curve with a finite time at its pickup is steep there all the same; a line of a fuse has no pole but zero. */
        private double pole(Piece piece, double start) {
            if (piece.stage() instanceof PointStage) {
                return 0;
            }
            return piece.kind() == Piece.Kind.UNBOUNDED ? start : 0.9 * start;
        }

        private double measure(Piece up, Piece down, double fault) {
            return measure.applyAsDouble(up.at(upstreamCurrent(fault)), down.at(fault));
        }

        private void offer(Piece up, Piece down, double fault) {
            double value = measure(up, down, fault);
            if (value < least) {
                least = value;
                current = fault;
                upstreamPiece = up;
                downstreamPiece = down;
            }
        }

        private CurrentSpan span(double start, double end) {
            return new CurrentSpan(amperes(Decimals.tidy(start)), amperes(Decimals.tidy(end)));
        }
    }
}
