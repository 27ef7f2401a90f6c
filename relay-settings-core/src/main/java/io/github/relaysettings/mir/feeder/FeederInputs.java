package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.Inputs;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules for the input that the feeder calculators share. */
final class FeederInputs {
    private FeederInputs() {}

    static List<FaultCurrents> places(String owner, FaultCurrents[] places) {
        return Arrays.stream(Problems.given(owner, "backupFault", places))
                .map(place -> Problems.given(owner, "backupFault", place))
                .toList();
    }

    static void load(Problems problems, String field, @Nullable Current load) {
        problems.between(field, load, amperes(0), kiloamperes(100));
    }

    /** Refuses faults that are far too small beside a load, where one is given. */
    static void faultsFit(Problems problems, @Nullable Current load, String field, @Nullable FaultCurrents fault) {
        if (load != null) {
            Inputs.faultFits(problems, field, fault, load);
        }
    }
}
