package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What 51N and 67N know of a feeder, as opposed to a generator, and the rows that follow from it. */
final class FeederInputs {
    private static final double OVERHEAD_SENSITIVITY = 1.5;

    private final List<ResidualCurrentSettings> downstream = new ArrayList<>();
    private @Nullable FaultCurrents externalFault;
    private boolean overhead;

    static Coefficient<Ratio> minSensitivityKey(Keys keys) {
        return keys.threshold("min-sensitivity", 1.25);
    }

    void externalFault(FaultCurrents fault) {
        externalFault = fault;
    }

    void overheadLine() {
        overhead = true;
    }

    void downstream(ResidualCurrentSettings relay) {
        // A pickup on higher harmonics measures another current, so it cannot be compared.
        if (!(relay instanceof HarmonicEarthFaultSettings)) {
            downstream.add(relay);
        }
    }

    void check(Problems problems, @Nullable ResidualCT ct) {
        if (ct == null) {
            return;
        }
        if (ct.isCoreBalance()) {
            problems.check(
                    externalFault == null,
                    "externalFault",
                    "given",
                    "serves only a three-CT filter; for a core-balance CT give secondaryUnbalance or primaryUnbalance");
        } else {
            Inputs.requiredMaximum(
                    problems,
                    "externalFault",
                    externalFault,
                    "the unbalance of a three-CT filter follows from the largest phase fault through it");
            Inputs.faultFits(
                    problems,
                    "externalFault",
                    externalFault,
                    ct.phaseCT().orElseThrow().primary());
        }
    }

    Optional<Formula> filterUnbalance(Worksheet sheet, Coefficient<Ratio> error) {
        return Optional.ofNullable(externalFault)
                .flatMap(FaultCurrents::maxThreePhase)
                .map(fault -> sheet.let(
                        "filter-unbalance",
                        AMPERE,
                        sheet.coefficient(error).times(sheet.input("external-fault", fault))));
    }

    /** A relay more sensitive than the one below would trip for a fault that the nearer relay does not see. */
    void gradePickup(Worksheet sheet, SettingDraft<Current> rows) {
        for (ResidualCurrentSettings relay : downstream) {
            String name = relay.calculation().subject();
            var pickup = sheet.input(
                    sheet.symbol("downstream-pickup").at(name),
                    relay.stage().pickup().value());
            rows.atLeast(sheet.text("pickup.graded", name), pickup).citing(sheet.text("cite.added"));
        }
    }

    Variable minSensitivity(Worksheet sheet, Coefficient<Ratio> key) {
        sheet.given(overhead ? "given.overhead" : "given.cable");
        return overhead
                ? sheet.coefficient(key, OVERHEAD_SENSITIVITY, Range.from(OVERHEAD_SENSITIVITY, NUMBER))
                : sheet.coefficient(key);
    }
}
