package io.github.relaysettings.ekra.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/** The CT and VT of a cabinet, and the line that they measure. */
public final class RelayCircuits {
    public static final Catalog TEXTS = Keys.catalog("ekra", RelayCircuits.class);

    private RelayCircuits() {}

    /** Starts the list of problems with those of the overrides and of a line that the standard does not cover. */
    public static Problems problems(Line line, Overrides overrides) {
        var problems = Inputs.problems("Line", line.name(), overrides);
        problems.check(
                line.ratedVoltage().inKilovolts() >= 220,
                "ratedVoltage",
                line.ratedVoltage(),
                "must be 220 kV or more: the standard covers no lower class");
        return problems;
    }

    /** Requires both instrument transformers, and refuses those that the cabinet or the line cannot have. */
    public static void check(Problems problems, Line line, @Nullable CT ct, @Nullable VT vt) {
        problems.required("ct", ct);
        if (ct != null) {
            double rated = ct.secondary().inAmperes();
            problems.check(rated == 1 || rated == 5, "ct", ct, "must have a secondary of 1 A or 5 A");
        }
        problems.required("vt", vt);
        Inputs.vtFits(problems, "vt", vt, line.ratedVoltage());
    }

    /** Refuses a load that the CT cannot carry, or that is a slip of the unit. */
    public static void checkLoad(Problems problems, @Nullable Current load, @Nullable CT ct) {
        problems.between(
                "maxLoad",
                load,
                amperes(10),
                ct == null ? kiloamperes(20) : ct.primary().times(2));
    }

    public static Variable ratio(Worksheet sheet, CT ct) {
        sheet.given("given.ct", Instruments.describe(ct));
        return sheet.input("ct-ratio", ct.ratio());
    }

    public static Variable ratio(Worksheet sheet, VT vt) {
        sheet.given("given.vt", Instruments.describe(vt));
        return sheet.input("vt-ratio", vt.ratio());
    }
}
