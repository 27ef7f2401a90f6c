package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.KILOMETER;
import static io.github.relaysettings.quantity.Unit.METER;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.ArrayList;
import java.util.List;

public final class SelectorCases implements Cases {
    /** A measurement's primary R and X at Kум = 1, then at Kум = 0.5. */
    record Drawn(String name, double r, double x, double reducedR, double reducedX) {
        MeasuredImpedance measured(boolean reduced) {
            var full = MeasuredImpedance.of(name, ohms(r), ohms(x));
            return reduced ? full.at(0.5, ohms(reducedR), ohms(reducedX)) : full;
        }
    }

    record Study(
            Line line,
            CT ct,
            Current load,
            Angle loadAngle,
            boolean reduced,
            List<Drawn> direct,
            List<Drawn> cascade,
            List<Drawn> restraining) {
        PhaseSelector selector() {
            var selector =
                    new PhaseSelector(line).ct(ct).vt(VT.of(kilovolts(500))).maxLoad(load, loadAngle);
            direct.forEach(point -> selector.mustOperate(point.measured(reduced)));
            cascade.forEach(point -> selector.mustOperateInCascade(point.measured(reduced)));
            restraining.forEach(point -> selector.mustRestrain(point.measured(reduced)));
            return selector;
        }
    }

    /** Faults near the line's impedance, and healthy phases all round it, close enough to be in the way at times. */
    static Study study(Dice dice) {
        Line line = Line.builder()
                .name("L1")
                .ratedVoltage(kilovolts(500))
                .length(dice.quantity(40, 900, KILOMETER, METER))
                .r1(ohmsPerKilometer(dice.number(0.015, 0.08)))
                .x1(ohmsPerKilometer(0.3))
                .build();
        double size = 0.3 * line.length().inKilometers();
        var direct = new ArrayList<Drawn>();
        var cascade = new ArrayList<Drawn>();
        var restraining = new ArrayList<Drawn>();
        for (int i = dice.count(1, 3); i > 0; i--) {
            direct.add(point(dice, "F" + i, size * dice.number(-0.1, 1), size * dice.number(-0.5, 1.4)));
        }
        for (int i = dice.count(0, 2); i > 0; i--) {
            cascade.add(point(dice, "C" + i, size * dice.number(0, 0.5), size * dice.number(0, 1)));
        }
        for (int i = dice.count(0, 4); i > 0; i--) {
            restraining.add(point(dice, "H" + i, size * dice.number(-1.6, 2), size * dice.number(-1, 2)));
        }
        return new Study(
                line,
                dice.ctFor(dice.amperes(1000, 3000)),
                dice.amperes(300, 2000),
                degrees(dice.number(-40, 40)),
                dice.count(0, 3) > 0,
                direct,
                cascade,
                restraining);
    }

    private static Drawn point(Dice dice, String name, double r, double x) {
        return new Drawn(name, r, x, r * dice.number(0.6, 1.8), x * dice.number(0.6, 1.8));
    }

    @Override
    public Settings calculate(Dice dice, Overrides overrides) {
        return study(dice).selector().with(overrides).calculate();
    }
}
