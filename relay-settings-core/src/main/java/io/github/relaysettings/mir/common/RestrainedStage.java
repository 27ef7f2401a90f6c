package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.abs;
import static io.github.relaysettings.worksheet.Formulas.atan;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.tan;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.DifferentialPlot;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows that the differential tables ЗТ.1 and ЗМ.1 share, with the ranges of their cards. */
public final class RestrainedStage {
    public static final Range HIGH_SET_RANGE = Range.of(2, 20, 0.01, PER_UNIT);
    public static final Range START_PICKUP_RANGE = Range.of(0.3, 1, 0.01, PER_UNIT);
    public static final Range FIRST_KNEE_RANGE = Range.of(0.4, 1, 0.01, PER_UNIT);
    public static final Range SECOND_KNEE_RANGE = Range.of(1, 100, 0.01, PER_UNIT);

    private static final double STEEPEST_ALPHA1 = 60;
    public static final Range ALPHA1_RANGE = Range.of(0, STEEPEST_ALPHA1, 1, DEGREE);
    private static final Range ALPHA2_RANGE = Range.of(30, 90, 1, DEGREE);
    private static final Formula STEEPEST_SLOPE = tan(constant(degrees(STEEPEST_ALPHA1)));
    private static final Formula LEAST_BEND = constant(degrees(10));

    private RestrainedStage() {}

    /**
     * A through current that the characteristic must ride through, in per unit.
     *
     * @param reason the key of the row on α1
     * @param margin Kотс
     * @param unbalance the differential current that the errors cause
     * @param restraint the restraint current at the same time
     */
    public record DesignPoint(String reason, Variable margin, Variable unbalance, Variable restraint) {
        public static DesignPoint of(
                Worksheet sheet, String reason, Variable margin, Variable through, Variable unbalance) {
            return of(sheet, reason, "restraint", margin, through, unbalance);
        }

        /** A further point of the same sheet, whose restraint current needs a symbol of its own. */
        public static DesignPoint of(
                Worksheet sheet,
                String reason,
                String restraintKey,
                Variable margin,
                Variable through,
                Variable unbalance) {
            return new DesignPoint(
                    reason, margin, unbalance, sheet.let(restraintKey, PER_UNIT, through.minus(unbalance.over(TWO))));
        }

        public Plot.Series plotted(Message label) {
            return DifferentialPlot.point(label, Math.max(0, restraint.value()), unbalance.value());
        }

        private Formula required() {
            return margin.times(unbalance);
        }

        private boolean isAbove(Variable knee) {
            return !Decimals.atMost(restraint.value(), knee.value());
        }
    }

    /**
     * Adds a row to the start pickup if no slope can clear the point: the table's formula for α1 assumes a restraint well
     * above the knee, which a weak source does not give.
     */
    public static void clearWeakThroughCurrent(
            Worksheet sheet, SettingDraft<Ratio> startPickup, DesignPoint point, Variable knee) {
        Formula needed = point.isAbove(knee)
                ? point.required().minus(STEEPEST_SLOPE.times(point.restraint().minus(knee)))
                : point.required();
        if (!Decimals.atLeast(startPickup.preview(), needed.value())) {
            startPickup.atLeast("start-pickup.weak-through-current", needed);
            sheet.note("note.weak-through-current");
        }
    }

    public static Setting<Angle> alpha1(
            Worksheet sheet, SettingKey<Angle> key, List<DesignPoint> points, Variable startPickup, Variable knee) {
        return alpha1Rows(sheet, key, points, startPickup, knee)
                .range(ALPHA1_RANGE)
                .choose();
    }

    /** A row of α1 for each point, for a table that has more rows to add. */
    public static SettingDraft<Angle> alpha1Rows(
            Worksheet sheet, SettingKey<Angle> key, List<DesignPoint> points, Variable startPickup, Variable knee) {
        var rows = sheet.setting(key);
        for (DesignPoint point : points) {
            if (point.isAbove(knee)) {
                rows.atLeast(
                        point.reason(),
                        atan(point.required()
                                .minus(startPickup)
                                .over(point.restraint().minus(knee))));
            } else {
                // The point is on the flat part, so the slope only has to keep pace with the unbalance beyond it.
                rows.atLeast("alpha1.keeps-pace", atan(point.required().over(abs(point.restraint()))));
            }
        }
        return rows;
    }

    public static Setting<Angle> alpha2(Worksheet sheet, SettingKey<Angle> key, Setting<Angle> alpha1) {
        return sheet.setting(key)
                .recommended("alpha2.saturation", 60, 60, 90)
                .atLeast("alpha2.bend", alpha1.variable().plus(LEAST_BEND))
                .range(ALPHA2_RANGE)
                .choose();
    }

    public static Setting<Time> highSetDelay(Worksheet sheet, SettingKey<Time> key) {
        return sheet.setting(key)
                .recommended("fast-clearing", 0, 0, 0.1)
                .range(Mru.DELAY_RANGE)
                .choose();
    }

    public static Setting<Time> restrainedDelay(Worksheet sheet, SettingKey<Time> key, Setting<Time> highSetDelay) {
        return sheet.setting(key)
                .recommended("fast-clearing", 0.05, 0, 0.1)
                .atLeast("restrained-delay.after-high-set", highSetDelay.variable())
                .range(Mru.DELAY_RANGE)
                .choose();
    }

    /** The characteristic with the points that it rides through and the least internal fault, which is fed from one side. */
    public static Plot plot(
            Catalog texts,
            DifferentialCharacteristic characteristic,
            List<Plot.Series> ridesThrough,
            Optional<Formula> leastFault) {
        var points = new ArrayList<>(ridesThrough);
        leastFault.ifPresent(current -> points.add(DifferentialPlot.point(
                texts.message("plot.internal-fault"),
                0,
                current.value() / characteristic.base().inAmperes())));
        return DifferentialPlot.of(
                texts.id() + ".characteristic", texts.message("plot.characteristic"), characteristic, points);
    }
}
