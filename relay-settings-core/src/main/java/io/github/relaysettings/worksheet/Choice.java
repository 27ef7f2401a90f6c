package io.github.relaysettings.worksheet;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.result.Relation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a value on the relay's step from the rows of a setting.
 *
 * <p>The allowed interval is narrowed in order of priority: the required bounds of the leading side, the relay's range,
 * the required bounds of the other side, the advisory bounds. A row that no longer fits is left to fail its check. So a
 * value never lies on the unsafe side of the bound that it was chosen for, even when the relay cannot be set to it.
 */
final class Choice {
    private final double step;
    private final Edge low = new Edge(1);
    private final Edge high = new Edge(-1);

    /**
     * What was chosen.
     *
     * @param value in base units
     * @param governing the row that decided it
     */
    record Chosen(double value, Row governing) {}

    /** One end of the interval; multiplying by the sign makes "tighter" mean "greater" at either end. */
    private static final class Edge {
        final int sign;
        double bound;
        double value;

        @Nullable
        Row row;

        Edge(int sign) {
            this.sign = sign;
            this.bound = sign * Double.NEGATIVE_INFINITY;
            this.value = bound;
        }

        boolean excludes(double candidate) {
            return sign * candidate < sign * value;
        }
    }

    private Choice(double step) {
        this.step = step;
    }

    /** Without a leading side, it is that of the first bound. */
    static Chosen of(List<Row> rows, double step, @Nullable Relation leadingSide) {
        return new Choice(step).choose(rows, leadingSide == null ? sideOfFirstBound(rows) : leadingSide);
    }

    private Chosen choose(List<Row> rows, Relation leading) {
        for (Row row : rows) {
            if (row.isBound() && !row.advisory && row.relation == leading) {
                narrow(edge(row.relation), row.figure, row);
            }
        }
        for (Row row : rows) {
            if (row.relation == Relation.WITHIN && row.range != null) {
                narrow(low, row.range.min().inBaseUnit(), row);
                row.range.max().ifPresent(max -> narrow(high, max.inBaseUnit(), row));
            }
        }
        for (Row row : rows) {
            if (row.isBound() && !row.advisory && row.relation != leading) {
                narrow(edge(row.relation), row.figure, row);
            }
        }
        for (Row row : rows) {
            if (row.isBound() && row.advisory) {
                narrow(edge(row.relation), row.figure, row);
            }
        }
        for (Row row : rows) {
            if (row.isTarget()) {
                double target = Decimals.roundNearest(row.figure, step);
                return low.excludes(target) ? at(low) : high.excludes(target) ? at(high) : new Chosen(target, row);
            }
        }
        Edge preferred = edge(leading);
        return at(preferred.row != null ? preferred : opposite(preferred));
    }

    private void narrow(Edge edge, double bound, Row row) {
        if (edge.sign * bound <= edge.sign * edge.bound) {
            return;
        }
        double value = edge.sign > 0 ? Decimals.roundUp(bound, step) : Decimals.roundDown(bound, step);
        Edge other = opposite(edge);
        if (!other.excludes(value)) {
            edge.bound = bound;
            edge.value = value;
            edge.row = row;
        } else if (!row.advisory) {
            // Come as near to the row as the rows before it allow.
            edge.bound = edge.sign * Double.POSITIVE_INFINITY;
            edge.value = other.value;
            edge.row = other.row;
        }
    }

    private Edge edge(Relation side) {
        return side == Relation.AT_LEAST ? low : high;
    }

    private Edge opposite(Edge edge) {
        return edge.sign > 0 ? high : low;
    }

    private static Chosen at(Edge edge) {
        return new Chosen(edge.value, Objects.requireNonNull(edge.row, "a setting needs a row or a range"));
    }

    private static Relation sideOfFirstBound(List<Row> rows) {
        for (Row row : rows) {
            if (row.relation == Relation.AT_LEAST || row.relation == Relation.AT_MOST) {
                return row.relation;
            }
        }
        return Relation.AT_LEAST;
    }
}
