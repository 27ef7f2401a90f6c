package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** Holds every measurement against the characteristics, in place of the inequalities (7-34)–(7-39) and (7-43). */
final class Proof {
    private static final Formula ZERO = constant(ohms(0));

    private final Worksheet sheet;
    private final Zones zones;
    private final Readings readings;
    private final double step;

    Proof(Worksheet sheet, Zones zones, Readings readings, double step) {
        this.step = step;
        this.sheet = sheet;
        this.zones = zones;
        this.readings = readings;
    }

    /** Writes the checks, and returns the names of the measurements that are not told apart. */
    List<String> write(boolean cascade, boolean healthyPhasesGiven) {
        List<Sample> operating = cascade ? readings.cascade() : readings.direct();
        sheet.cite(Sto.section("7.16"));
        for (int i = 0; i < operating.size(); i++) {
            operates(operating.get(i), i + 1);
        }
        List<Sample> restraining = readings.restraining();
        for (int i = 0; i < restraining.size(); i++) {
            restrains(restraining.get(i), i + 1);
        }
        if (!healthyPhasesGiven) {
            sheet.cite(Sto.table("7-2")).check("healthy-phases").notEvaluated("mustRestrain");
        }

        sheet.cite(Sto.section("7.19"));
        if (cascade) {
            sheet.check("without-cascade")
                    .advisory()
                    .otherwise("without-cascade.advice")
                    .holds(false);
            List<Sample> late = zones.missed(readings.direct());
            if (!late.isEmpty()) {
                sheet.note("note.late", Sample.names(late));
            }
        }
        List<Sample> missed = zones.missed(operating);
        var names = new LinkedHashSet<>(Sample.names(missed));
        names.addAll(Sample.names(zones.touched(restraining)));
        missed.forEach(sample -> names.addAll(Sample.names(zones.inTheWay(sample, restraining, step))));
        List<String> unseparated = List.copyOf(names);
        sheet.check("separated")
                .otherwise(readings.cascade().isEmpty() ? "separated.try-cascade" : "separated.advice", unseparated)
                .holds(unseparated.isEmpty());
        return unseparated;
    }

    private void operates(Sample sample, int place) {
        double depth = zones.depth(sample);
        var check = sheet.check("operates")
                .each(Integer.toString(place), sample.name())
                .ofValue(margin("depth", sample, depth));
        if (depth < 0) {
            List<Sample> inTheWay = zones.inTheWay(sample, readings.restraining(), step);
            if (inTheWay.isEmpty()) {
                check.otherwise("operates.beyond");
            } else {
                check.otherwise("operates.blocked", Sample.names(inTheWay));
            }
        }
        check.atLeast(ZERO);
    }

    private void restrains(Sample sample, int place) {
        double gap = zones.gap(sample);
        var check = sheet.check("restrains")
                .each(Integer.toString(place), sample.name())
                .otherwise("restrains.touched");
        // A comparison would pass on equality, but the edge belongs to the characteristic.
        if (gap == 0) {
            check.holds(false);
        } else {
            check.ofValue(margin("gap", sample, gap)).atLeast(ZERO);
        }
    }

    private Variable margin(String key, Sample sample, double inOhms) {
        return new Variable(sheet.symbol(key).at(sample.name()), inOhms, OHM, Optional.empty());
    }
}
