package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.BLOCKING_R_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.BLOCKING_X_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LOAD_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LOWEST_VOLTAGE_FACTOR;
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
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.atan;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.cos;
import static io.github.relaysettings.worksheet.Formulas.sin;
import static io.github.relaysettings.worksheet.Formulas.tan;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import java.util.Objects;
import java.util.Optional;

/** The impedance elements: clauses 6.8, 6.9, 8.7 and 8.8. */
final class Zones {
    private final LineSheets line;
    private final Variable angle;
    private final Variable loadAngle;
    private final TapReach taps;

    Zones(LineSheets line) {
        this.line = line;
        Variable worked = line.top
                .cite(line.cabinet.cite("6-35", "8-39"))
                .figure("line-angle", DEGREE, atan(line.x1.over(line.r1)));
        angle = new Variable(worked.symbol(), worked.value(), DEGREE, Optional.empty());
        loadAngle = line.top.input("load-angle", Objects.requireNonNull(line.data.loadAngle));
        taps = new TapReach(line);
        line.top.note("note.plot");
    }

    Angle lineAngle() {
        return degrees(angle.value());
    }

    void setForPhaseComparison() {
        line.top
                .cite(Sto.formula("6-36"))
                .figure("line-angle.from-x", DEGREE, constant(degrees(90)).minus(angle));
        for (EndSheet end : line.ends) {
            var coverage = new Coverage(line, end, angle);
            setResistance(end);
            end.set(TRIPPING_X, coverage::reach);
            coverage.checkArcs();
            if (line.data.isTapped()) {
                copy(end, TAP_R, TRIPPING_R, "6-37");
                setTapReach(end);
                setAngles(end, "6-47", -15);
            }
            plot(end, coverage);
        }
    }

    void setForDirectional() {
        line.top.note("note.directional-angles");
        for (EndSheet end : line.ends) {
            var coverage = new Coverage(line, end, angle);
            setResistance(end);
            if (taps.limitsTheReach()) {
                end.set(TRIPPING_X, draft -> taps.limit(end, draft));
                coverage.checkReach(taps);
            } else {
                line.top.note("note.untapped-reach");
                end.set(TRIPPING_X, coverage::reach);
            }
            coverage.checkArcs();
            copy(end, SUPPLEMENTARY_R, TRIPPING_R, "8-22");
            copy(end, SUPPLEMENTARY_X, TRIPPING_X, "8-35");
            setAngles(end, "8-39", 15);
        }
        for (EndSheet end : line.ends) {
            setBlockingZone(end);
            plot(end, new Coverage(line, end, angle));
        }
    }

    private void setResistance(EndSheet end) {
        end.cite("6-25", "8-22");
        end.set(TRIPPING_R, draft -> draft.atMost("load", loadIntercept(end).over(end.k(LOAD_MARGIN))));
    }

    private void setTapReach(EndSheet end) {
        Variable needed = end.value(TRIPPING_X);
        if (!taps.limitsTheReach()) {
            end.cite("6-46");
            end.set(TAP_X, draft -> draft.atLeast("tap-x.covers", needed));
            return;
        }
        Variable reach = end.set(TAP_X, draft -> taps.limit(end, draft)).variable();
        Message remedy = taps.remedy(end, needed.value());
        end.cite("6-46")
                .check("tap-zone-sensitivity")
                .ofValue(reach)
                .otherwise("remedy", remedy)
                .atLeast(needed);
    }

    private void setBlockingZone(EndSheet end) {
        end.cite("8-40");
        end.set(BLOCKING_X, draft -> {
            for (EndSheet other : line.others(end)) {
                Formula overreach = other.marked(other.value(TRIPPING_X)).minus(line.x1.times(line.route(end, other)));
                draft.atLeast("blocking-x.overreach", end.k(BLOCKING_X_MARGIN).times(overreach));
            }
        });
        line.top.note("note.blocking-r");
        end.cite("8-41");
        end.set(
                BLOCKING_R,
                draft -> draft.atLeast(
                                "blocking-r.wider", end.k(BLOCKING_R_FACTOR).times(line.greatest(end, TRIPPING_R)))
                        .atMost("load", loadIntercept(end))
                        .citing(Sto.section("8.8")));
    }

    private void setAngles(EndSheet end, String formula, double lowerRight) {
        end.cite(formula);
        end.set(ZONE_ANGLE, draft -> draft.equalTo("zone-angle.line", angle));
        end.cite("6.9.3");
        end.set(LOWER_RIGHT_ANGLE, draft -> draft.recommended("directional-side", lowerRight));
        end.set(LOWER_LEFT_ANGLE, draft -> draft.recommended("directional-side", 115));
    }

    private static void copy(EndSheet end, SettingKey<Impedance> key, SettingKey<Impedance> from, String formula) {
        end.cite(formula);
        end.set(key, draft -> draft.equalTo("as-tripping-zone", end.value(from)));
    }

    /** Where a side at the line's angle through the load point meets the R axis. */
    private Formula loadIntercept(EndSheet end) {
        return loadResistance(end).minus(loadReactance(end).over(tan(angle)));
    }

    private Variable loadResistance(EndSheet end) {
        return end.sheet.let("load-r", OHM, loadImpedance(end).times(cos(loadAngle)));
    }

    private Variable loadReactance(EndSheet end) {
        return end.sheet.let("load-x", OHM, loadImpedance(end).times(sin(loadAngle)));
    }

    private Variable loadImpedance(EndSheet end) {
        return end.sheet.let(
                "load-z", OHM, end.k(LOWEST_VOLTAGE_FACTOR).times(line.voltage).over(SQRT3.times(line.maxLoad)));
    }

    private void plot(EndSheet end, Coverage coverage) {
        double route = coverage.farthest().value();
        ZonePlot.attach(
                end,
                angle.value(),
                new Plot.Point(line.r1.value() * route, line.x1.value() * route),
                new Plot.Point(loadResistance(end).value(), loadReactance(end).value()));
    }
}
