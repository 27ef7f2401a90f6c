package io.github.relaysettings.bmrz;

import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.CT_ERROR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.CT_LIKENESS_FACTOR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.HIGH_SET_MARGIN;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.MATCHING_ERROR;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SENSITIVE_SLOPE2;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SENSITIVE_SLOPE3;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SENSITIVE_START_PICKUP;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SLOPE2;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SLOPE2_MARGIN;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.SLOPE3;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.START_PICKUP;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.START_PICKUP_MARGIN;
import static io.github.relaysettings.bmrz.BmrzTransformerDifferential.TRANSIENT_FACTOR;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.abs;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.min;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.bmrz.BmrzTransformerDifferentialSettings.Group;
import io.github.relaysettings.fault.common.Thesis;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;

/** The restrained stage: formulas (39)–(44), worked once with the whole tap error and once with what is left of it. */
final class RestrainedGroups {
    /** The step of every per-unit setting and slope; the source gives none. */
    static final double STEP = 0.01;

    private static final double FIRST_KNEE = 0.5;
    private static final double SECOND_KNEE = 1.5;
    private static final Formula LEAST_START_PICKUP = constant(perUnit(0.3));

    /** Nearer to the second knee than this, the denominator of (44) would make the third segment all but vertical. */
    private static final double WEAK_RESTRAINT = 2;

    private final Worksheet sheet;
    private final Current base;
    private final Variable restraint;
    private final Setting<Ratio> highSet;

    /**
     * The unbalance that a group must ride through.
     *
     * @param prefix what the keys of the group's texts start with
     * @param tapError Uрег
     * @param share the unbalance per unit of through current, with the CTs in a transient
     * @param atFault the unbalance at the largest external fault
     */
    record Unbalance(String prefix, Variable tapError, Variable share, Variable atFault) {
        static Unbalance of(Worksheet sheet, String prefix, Variable tapError, Variable through) {
            var share = sheet.let(
                    prefix + "unbalance-share",
                    NUMBER,
                    sheet.coefficient(TRANSIENT_FACTOR)
                            .times(sheet.coefficient(CT_LIKENESS_FACTOR))
                            .times(sheet.coefficient(CT_ERROR))
                            .plus(tapError)
                            .plus(sheet.coefficient(MATCHING_ERROR)));
            return new Unbalance(
                    prefix, tapError, share, sheet.let(prefix + "fault-unbalance", PER_UNIT, share.times(through)));
        }
    }

    RestrainedGroups(Worksheet sheet, Current base, Variable through, Setting<Ratio> highSet) {
        this.sheet = sheet;
        this.base = base;
        this.highSet = highSet;
        restraint = sheet.let(
                "restraint",
                PER_UNIT,
                ONE.minus(sheet.coefficient(TRANSIENT_FACTOR)
                                .times(sheet.coefficient(CT_ERROR))
                                .over(TWO))
                        .times(through));
        if (isWeak()) {
            sheet.note("note.weak-through-current");
        }
    }

    /** The restraint current at the largest external fault, in per unit. */
    double restraint() {
        return restraint.value();
    }

    Group coarse(Unbalance unbalance) {
        var start = startRows(START_PICKUP, unbalance, "(39), (40)").choose();
        var slope2 = slope2Rows(SLOPE2, unbalance, start, "(41), (42)").choose();
        return group(
                start,
                slope2,
                slope3Rows(SLOPE3, unbalance, start, slope2, "(43), (44)").choose());
    }

    Group sensitive(Unbalance unbalance, Group coarse) {
        var start = startRows(SENSITIVE_START_PICKUP, unbalance, "(45), (46)")
                .atMost("no-coarser", coarse.startPickup().variable())
                .advisory()
                .choose();

        var rows = slope2Rows(SENSITIVE_SLOPE2, unbalance, start, "(47)–(49)");
        if (!isWeak() && coarse.slope3().verdict() == Verdict.PASSED) {
            // With nearly equal tap errors, rounding alone could leave this group's third segment the steeper one.
            Formula needed = faultPickup(unbalance)
                    .minus(coarse.slope3().variable().times(beyondSecondKnee()))
                    .minus(start.variable());
            if (!Decimals.atLeast(rows.preview(), needed.value()) && !sheet.isAccepted(SENSITIVE_SLOPE3)) {
                rows.atLeast("slope2.third-no-steeper", needed);
            }
        }
        var slope2 = rows.atMost(
                        "no-coarser",
                        coarse.startPickup()
                                .variable()
                                .plus(coarse.slope2().variable())
                                .minus(start.variable()))
                .advisory()
                .choose();

        var slope3 = slope3Rows(SENSITIVE_SLOPE3, unbalance, start, slope2, "(50), (51)")
                .atMost("no-coarser", coarse.slope3().variable())
                .advisory()
                .choose();
        return group(start, slope2, slope3);
    }

    /** What the group's characteristic gives at this restraint current, as a formula. */
    Formula pickup(Group group, Variable at) {
        Formula pickup = group.startPickup().variable();
        Formula slope2 = group.slope2().variable();
        if (at.value() > SECOND_KNEE) {
            pickup = pickup.plus(slope2).plus(group.slope3().variable().times(at.minus(number(SECOND_KNEE))));
        } else if (at.value() > FIRST_KNEE) {
            pickup = pickup.plus(slope2.times(at.minus(number(FIRST_KNEE))));
        }
        return min(pickup, highSet.variable());
    }

    private SettingDraft<Ratio> startRows(SettingKey<Ratio> key, Unbalance unbalance, String formulas) {
        var atKnee = sheet.let(
                unbalance.prefix() + "load-unbalance",
                PER_UNIT,
                number(FIRST_KNEE)
                        .times(sheet.coefficient(CT_ERROR)
                                .plus(sheet.coefficient(MATCHING_ERROR))
                                .plus(unbalance.tapError())));
        var rows = rows(key, formulas)
                .atLeast(
                        "start-pickup.load",
                        sheet.coefficient(START_PICKUP_MARGIN).times(atKnee))
                .atLeast("start-pickup.floor", LEAST_START_PICKUP);
        return isBarelyRestrained() ? rows.atLeast("external-fault", faultPickup(unbalance)) : rows;
    }

    /** The second segment is 1 p.u. long, so its slope is its rise. */
    private SettingDraft<Ratio> slope2Rows(
            SettingKey<Ratio> key, Unbalance unbalance, Setting<Ratio> start, String formulas) {
        var atKnee = sheet.let(
                unbalance.prefix() + "knee-pickup",
                PER_UNIT,
                sheet.coefficient(SLOPE2_MARGIN).times(number(SECOND_KNEE)).times(unbalance.share()));
        var rows = rows(key, formulas).atLeast("slope2.second-knee", atKnee.minus(start.variable()));
        if (isWeak() && !isBarelyRestrained()) {
            rows.atLeast(
                    "external-fault",
                    faultPickup(unbalance)
                            .minus(start.variable())
                            .over(min(restraint, number(SECOND_KNEE)).minus(number(FIRST_KNEE))));
        }
        return neverFalling(rows);
    }

    private SettingDraft<Ratio> slope3Rows(
            SettingKey<Ratio> key, Unbalance unbalance, Setting<Ratio> start, Setting<Ratio> slope2, String formulas) {
        var rows = rows(key, formulas);
        if (isWeak()) {
            return rows.atLeast("slope3.keeps-pace", faultPickup(unbalance).over(abs(restraint)));
        }
        var end = sheet.let(
                unbalance.prefix() + "knee-accepted", PER_UNIT, start.variable().plus(slope2.variable()));
        return neverFalling(
                rows.atLeast("external-fault", faultPickup(unbalance).minus(end).over(beyondSecondKnee())));
    }

    private SettingDraft<Ratio> rows(SettingKey<Ratio> key, String formulas) {
        return sheet.cite(Thesis.formulas(formulas)).setting(key).step(STEP);
    }

    /** A high accepted value earlier on the characteristic can leave a slope's bound below zero. */
    private static SettingDraft<Ratio> neverFalling(SettingDraft<Ratio> rows) {
        return rows.preview() < 0 ? rows.atLeast("slope.never-falls", number(0)) : rows;
    }

    private Formula faultPickup(Unbalance unbalance) {
        return sheet.coefficient(HIGH_SET_MARGIN).times(unbalance.atFault());
    }

    private Formula beyondSecondKnee() {
        return restraint.minus(number(SECOND_KNEE));
    }

    private boolean isWeak() {
        return restraint.value() < WEAK_RESTRAINT;
    }

    /** Too near the first knee for the second segment to help. */
    private boolean isBarelyRestrained() {
        return restraint.value() < 1;
    }

    private Group group(Setting<Ratio> start, Setting<Ratio> slope2, Setting<Ratio> slope3) {
        return new Group(
                start,
                slope2,
                slope3,
                new DifferentialCharacteristic(
                        base,
                        DifferentialCharacteristic.Restraint.HALF_SUM,
                        start.value(),
                        List.of(
                                new DifferentialCharacteristic.Segment(
                                        perUnit(FIRST_KNEE), slope2.value().inPerUnit()),
                                new DifferentialCharacteristic.Segment(
                                        perUnit(SECOND_KNEE), slope3.value().inPerUnit())),
                        highSet.value()));
    }
}
