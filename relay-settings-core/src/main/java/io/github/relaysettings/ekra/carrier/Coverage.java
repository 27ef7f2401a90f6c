package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.ARC_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.ARC_SHARE;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LINE_REACH_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MEASURED_SHARE;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.TAP_REACH_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.cos;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.sin;
import static io.github.relaysettings.worksheet.Formulas.tan;

import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one end's tripping zone must see: the whole line, the taps' HV buses and faults through an arc. */
final class Coverage {
    private static final double LONG_LINE = 150;

    private final LineSheets line;
    private final EndSheet end;
    private final Variable angle;

    Coverage(LineSheets line, EndSheet end, Variable angle) {
        this.line = line;
        this.end = end;
        this.angle = angle;
    }

    Formula farthest() {
        return max(line.routes(end));
    }

    /** As the rows of a reach that nothing limits from above. */
    void reach(SettingDraft<Impedance> draft) {
        draft.atLeast("line-coverage", wholeLine());
        for (Tap tap : line.data.taps) {
            draft.atLeast("tap-x.bus", tapBus(tap), missing(tap));
        }
    }

    /** As checks of a reach that the taps limit. */
    void checkReach(TapReach taps) {
        Variable reach = end.value(TRIPPING_X);
        Formula wholeLine = wholeLine();
        end.sheet
                .check("line-coverage")
                .ofValue(reach)
                .otherwise("remedy", taps.remedy(end, wholeLine.value()))
                .atLeast(wholeLine);
        for (Tap tap : line.data.taps) {
            Optional<Formula> needed = tapBus(tap);
            CheckDraft check = end.sheet.check("tap-coverage").each(tap.name(), tap.name());
            if (needed.isPresent()) {
                check.ofValue(reach)
                        .otherwise("remedy", taps.remedy(end, needed.get().value()))
                        .atLeast(needed.get());
            } else {
                check.notEvaluated(missing(tap));
            }
        }
    }

    void checkArcs() {
        checkEstimatedArc();
        Worksheet sheet = end.cite("6-34", "8.7.2");
        if (end.given.arcFaults.isEmpty()) {
            sheet.check("measured-arc").notEvaluated("arcFault");
        }
        int count = 0;
        for (LineEnd.Measured fault : end.given.arcFaults) {
            String number = Integer.toString(++count);
            Variable r = sheet.input(sheet.symbol("measured-r").at(number), fault.r());
            Variable x = sheet.input(sheet.symbol("measured-x").at(number), fault.x());
            Variable share = end.k(MEASURED_SHARE);
            sheet.check("measured-arc-r")
                    .each(number, number)
                    .ofValue(r)
                    .atMost(share.times(end.value(TRIPPING_R).plus(x.over(tan(angle)))));
            sheet.check("measured-arc-x")
                    .each(number, number)
                    .ofValue(x)
                    .otherwise("measured-arc.advice")
                    .atMost(share.times(end.value(TRIPPING_X)));
        }
    }

    private void checkEstimatedArc() {
        Worksheet sheet = end.cite("6-30", "8-27");
        CheckDraft check = sheet.check("arc-sensitivity");
        Impedance arc = line.data.arcResistance;
        Current own = end.given.maxFarEndFault;
        Current remote = end.given.remoteInfeed;
        if (arc == null || own == null || remote == null) {
            check.notEvaluated(arc == null ? "arcResistance" : "maxFarEndFault(throughThisEnd, fromOtherEnds)");
            return;
        }
        var metallic = new ArrayList<Formula>(List.of(line.r1.times(farthest())));
        for (Tap tap : line.data.taps) {
            Optional<Variable> impedance = measuredTo(tap);
            if (impedance.isEmpty()) {
                check.notEvaluated(missing(tap));
                return;
            }
            metallic.add(cos(angle).times(impedance.get()));
        }
        Formula infeed = ONE.plus(sheet.input("remote-infeed", remote).over(sheet.input("far-end-current", own)));
        check.of(
                        OHM,
                        end.k(ARC_MARGIN)
                                .times(max(metallic)
                                        .plus(line.top.input("arc", arc).times(infeed))))
                .atMost(end.k(ARC_SHARE).times(end.value(TRIPPING_R)));
    }

    /** The bound, with the sheet left citing its formula. */
    private Formula wholeLine() {
        boolean isLong = farthest().value() >= LONG_LINE;
        end.cite(isLong ? "6-32" : "6-33", isLong ? "8-37" : "8-38");
        return end.k(LINE_REACH_FACTOR, isLong ? 1.5 : 2).times(line.x1).times(farthest());
    }

    /** The bound, with the sheet left citing its formula. */
    private Optional<Formula> tapBus(Tap tap) {
        end.cite("6-31", "8-36");
        return measuredTo(tap)
                .map(impedance -> end.k(TAP_REACH_FACTOR).times(sin(angle)).times(impedance));
    }

    private Optional<Variable> measuredTo(Tap tap) {
        return FaultStudy.greatest(
                        end.faults.with(fault -> fault.isAt(tap), Part.U1, Part.I1),
                        fault -> fault.get(Part.U1).over(fault.get(Part.I1)))
                .map(ratio -> end.sheet.let(end.sheet.symbol("tap-impedance").at(tap.name()), OHM, ratio));
    }

    private static String missing(Tap tap) {
        return "tapFault (" + tap.name() + ", threePhase: u1, i1)";
    }
}
