package io.github.relaysettings.mr801;

import static io.github.relaysettings.mr801.Mr801MotorDifferential.FIRST_KNEE;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.FIRST_SLOPE;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.SECOND_KNEE;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.SECOND_SLOPE;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.worksheet.Formulas.tan;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/** Sections 3 and 4: the sloped part of the characteristic. */
record Slopes(
        Setting<Angle> firstSlope, Setting<Ratio> firstKnee, Setting<Angle> secondSlope, Setting<Ratio> secondKnee) {
    private static final double USUAL_DEGREES = 26;

    /** The usual case: both segments are set alike, so the first has no length. */
    static Slopes single(Worksheet sheet, Setting<Ratio> start) {
        var slope = slope(sheet, SECOND_SLOPE)
                .recommended("slope.usual", USUAL_DEGREES)
                .choose();
        var knee = kneeThroughOrigin(sheet, SECOND_KNEE, start, slope);
        return new Slopes(
                sheet.cite(DifferentialTable.section(2))
                        .setting(FIRST_SLOPE)
                        .recommended("single-slope", slope.variable())
                        .step(1)
                        .choose(),
                sheet.setting(FIRST_KNEE)
                        .recommended("single-slope", knee.variable())
                        .atMost("knees-in-order", knee.variable())
                        .step(DifferentialTable.STEP)
                        .choose(),
                slope,
                knee);
    }

    static Slopes two(Worksheet sheet, Setting<Ratio> start, TwoSlopes given) {
        var firstSlope = slope(sheet, FIRST_SLOPE)
                .recommended("as-given", sheet.input("given-first-slope", given.firstSlope()))
                .choose();
        var firstKnee = kneeThroughOrigin(sheet, FIRST_KNEE, start, firstSlope);
        var secondSlope = slope(sheet, SECOND_SLOPE)
                .recommended("as-given", sheet.input("given-second-slope", given.secondSlope()))
                .recommended("slope.usual", USUAL_DEGREES)
                .choose();
        var secondKnee = sheet.cite(DifferentialTable.section(2))
                .setting(SECOND_KNEE)
                .recommended("as-given", sheet.input("given-second-knee", given.secondKnee(), PER_UNIT))
                .atLeast("knees-in-order", firstKnee.variable())
                .step(DifferentialTable.STEP)
                .choose();
        return new Slopes(firstSlope, firstKnee, secondSlope, secondKnee);
    }

    /** A first knee accepted above the second, which fails its row, leaves the first slope no length. */
    List<DifferentialCharacteristic.Segment> segments() {
        var second = DifferentialCharacteristic.Segment.of(secondKnee.value(), secondSlope.value());
        return hasFirstSegment()
                ? List.of(DifferentialCharacteristic.Segment.of(firstKnee.value(), firstSlope.value()), second)
                : List.of(second);
    }

    /** What the restrained stage picks up at with this restraint current, as a formula. */
    Formula pickup(Variable start, Variable restraint) {
        Variable bend = secondKnee.variable();
        boolean isBeyondBend = restraint.value() > bend.value();
        Formula pickup = start;
        if (hasFirstSegment() && restraint.value() > firstKnee.variable().value()) {
            Variable end = isBeyondBend ? bend : restraint;
            pickup = pickup.plus(end.minus(firstKnee.variable()).times(tan(firstSlope.variable())));
        }
        return isBeyondBend ? pickup.plus(restraint.minus(bend).times(tan(secondSlope.variable()))) : pickup;
    }

    boolean hasFirstSegment() {
        return firstKnee.value().compareTo(secondKnee.value()) < 0;
    }

    private static SettingDraft<Angle> slope(Worksheet sheet, SettingKey<Angle> key) {
        return sheet.cite(DifferentialTable.section(3)).setting(key).step(1);
    }

    private static Setting<Ratio> kneeThroughOrigin(
            Worksheet sheet, SettingKey<Ratio> key, Setting<Ratio> start, Setting<Angle> slope) {
        return sheet.cite(DifferentialTable.section(4))
                .setting(key)
                .equalTo("knee.through-origin", start.variable().over(tan(slope.variable())))
                .step(DifferentialTable.STEP)
                .choose();
    }
}
