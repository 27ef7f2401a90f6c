package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.cos;
import static io.github.relaysettings.worksheet.Formulas.negate;
import static io.github.relaysettings.worksheet.Formulas.sin;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The measurements on the sheet: the load of (7-26), the error boxes, and the terms that rows quote them by. */
final class Readings {
    private final Worksheet sheet;

    private final Variable low;
    private final Variable high;
    private final Variable loadR;
    private final Variable loadX;
    private final List<Sample> direct;
    private final List<Sample> cascade;
    private final List<Sample> restraining;

    Readings(Worksheet sheet, SelectorTable.Given given) {
        this.sheet = sheet;

        low = sheet.coefficient(PhaseSelector.LOW_ERROR_FACTOR);
        high = sheet.coefficient(PhaseSelector.HIGH_ERROR_FACTOR);
        var load = sheet.cite(Sto.formula("7-26"))
                .let(
                        "load-impedance",
                        OHM,
                        sheet.coefficient(PhaseSelector.LOWEST_VOLTAGE_FACTOR)
                                .times(sheet.input("rated-voltage", given.line().ratedVoltage()))
                                .over(SQRT3.times(sheet.input("max-load", given.maxLoad()))));
        var angle = sheet.input("load-angle", given.loadAngle());
        loadR = sheet.figure("load-r", OHM, load.times(cos(angle)));
        loadX = sheet.figure("load-x", OHM, load.times(sin(angle)));

        direct = samples(given.operating());
        cascade = samples(given.cascade());
        var all = new ArrayList<>(samples(given.restraining()));
        var forward = new Point(loadR.value(), loadX.value());
        all.add(loadSample(PhaseSelector.LOAD_NAMES.get(0), forward, given.planes()));
        all.add(loadSample(PhaseSelector.LOAD_NAMES.get(1), forward.times(-1), given.planes()));
        restraining = List.copyOf(all);
    }

    List<Sample> direct() {
        return direct;
    }

    List<Sample> cascade() {
        return cascade;
    }

    List<Sample> restraining() {
        return restraining;
    }

    /** Lists the measurements among the input data, for Kум = 1 and for the chosen one. */
    void list(int chosenPlane) {
        Stream.of(direct, cascade, restraining).flatMap(List::stream).forEach(sample -> {
            for (int plane : List.of(MeasuredImpedance.FULL_COMPENSATION, chosenPlane)) {
                if (sample.points().containsKey(plane)) {
                    r(sample, plane);
                    x(sample, plane);
                }
            }
        });
    }

    Formula r(Sample sample, int plane) {
        return term("measured-r", sample, plane, sample.point(plane).r(), loadR);
    }

    Formula x(Sample sample, int plane) {
        return term("measured-x", sample, plane, sample.point(plane).x(), loadX);
    }

    /** The greatest or the least that its error can make of an R or X. */
    Formula edge(Formula measured, boolean greatest) {
        return (greatest == (measured.value() >= 0) ? high : low).times(measured);
    }

    private Formula term(String key, Sample sample, int plane, double value, Variable load) {
        int flow = PhaseSelector.LOAD_NAMES.indexOf(sample.name());
        if (flow >= 0) {
            return flow == 0 ? load : negate(load);
        }
        String symbol = plane == MeasuredImpedance.FULL_COMPENSATION ? key : key + ".reduced";
        return sheet.input(sheet.symbol(symbol).at(sample.name()), value, OHM);
    }

    private List<Sample> samples(List<MeasuredImpedance> measurements) {
        return measurements.stream()
                .map(measured -> sample(measured.name(), measured.planes()))
                .toList();
    }

    /** A load has no zero-sequence current, so it measures the same at every Kум. */
    private Sample loadSample(String name, Point point, List<Integer> planes) {
        var everywhere = new HashMap<>(Map.of(MeasuredImpedance.FULL_COMPENSATION, point));
        planes.forEach(plane -> everywhere.put(plane, point));
        return sample(name, everywhere);
    }

    private Sample sample(String name, Map<Integer, Point> points) {
        var boxes = new HashMap<Integer, Box>();
        points.forEach((plane, point) -> boxes.put(plane, Box.around(point, low.value(), high.value())));
        return new Sample(name, Map.copyOf(points), Map.copyOf(boxes));
    }
}
