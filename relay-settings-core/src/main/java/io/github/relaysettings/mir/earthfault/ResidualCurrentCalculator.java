package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.MILLIAMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that 51N and 67N share, on a feeder or a generator.
 *
 * @param <C> the calculator itself
 * @param <S> its result
 */
public abstract class ResidualCurrentCalculator<C extends ResidualCurrentCalculator<C, S>, S extends Settings>
        extends Calculator<C, S> {
    private @Nullable ResidualCT ct;
    private @Nullable Current primaryUnbalance;
    private @Nullable Current secondaryUnbalance;
    private @Nullable Current internalFault;

    ResidualCurrentCalculator() {}

    /** Where 3I0 comes from. Required. */
    public final C ct(ResidualCT ct) {
        this.ct = ct;
        return me();
    }

    /** The largest unbalance under load or in external phase faults (Iнб.макс), <b>as read in the CT's secondary circuit</b>. */
    public final C secondaryUnbalance(Current reading) {
        secondaryUnbalance = reading;
        return me();
    }

    /** The same as {@link #secondaryUnbalance}, but already <b>in primary amperes</b>. Give one or the other. */
    public final C primaryUnbalance(Current referred) {
        primaryUnbalance = referred;
        return me();
    }

    /** The least 3I0 through the relay in an <b>earth</b> fault in its zone, in primary amperes. It proves the sensitivity. */
    public final C internalFault(Current least) {
        internalFault = least;
        return me();
    }

    @SuppressWarnings("unchecked") // C is the subclass itself.
    final C me() {
        return (C) this;
    }

    final @Nullable ResidualCT givenCT() {
        return ct;
    }

    /** The CT, once the input has been checked. */
    final ResidualCT checkedCT() {
        return Objects.requireNonNull(ct);
    }

    final Problems problems(String kind, String name) {
        var problems = Inputs.problems(kind, name, overrides());
        problems.requiredName();
        problems.required("ct", ct, "ResidualCT.coreBalance(ratio), filter(ct) or summed(ct)");
        checkUnbalance(problems);
        problems.between("internalFault", internalFault, amperes(0.05), kiloamperes(3));
        return problems;
    }

    private void checkUnbalance(Problems problems) {
        // A core-balance CT errs by milliamperes, so tens of amperes are a slip of the unit.
        Current most = ct != null && ct.isCoreBalance() ? amperes(10) : kiloamperes(10);
        problems.between("primaryUnbalance", primaryUnbalance, amperes(0), most);
        problems.between(
                "secondaryUnbalance", secondaryUnbalance, amperes(0), ct == null ? most : most.times(1 / ct.ratio()));
        problems.check(
                primaryUnbalance == null || secondaryUnbalance == null,
                "secondaryUnbalance",
                secondaryUnbalance,
                "repeats primaryUnbalance; give one of them");
    }

    /** The rows of the measured unbalance and of the one calculated for a filter; with neither, one that is not evaluated. */
    final SettingDraft<Current> clearUnbalance(
            Worksheet sheet, SettingDraft<Current> rows, Coefficient<Ratio> margin, Optional<Formula> ofFilter) {
        ofFilter.ifPresent(unbalance -> rows.atLeast(
                "pickup.filter-unbalance", sheet.coefficient(margin).times(unbalance)));
        Optional<Formula> measured = measuredUnbalance(sheet);
        if (measured.isPresent() || ofFilter.isEmpty()) {
            rows.atLeast(
                    "pickup.unbalance",
                    measured.map(unbalance -> sheet.coefficient(margin).times(unbalance)),
                    "secondaryUnbalance, primaryUnbalance");
        }
        return rows;
    }

    private Optional<Formula> measuredUnbalance(Worksheet sheet) {
        if (secondaryUnbalance == null) {
            return Optional.ofNullable(primaryUnbalance).map(current -> sheet.input("primary-unbalance", current));
        }
        sheet.note("note.secondary-unbalance");
        return Optional.of(sheet.let(
                "primary-unbalance",
                AMPERE,
                sheet.input("ct-ratio", checkedCT().ratio())
                        .times(sheet.input("secondary-unbalance", secondaryUnbalance, MILLIAMPERE))));
    }

    final @Nullable Current givenFault() {
        return internalFault;
    }

    final Optional<Formula> leastFault(Worksheet sheet) {
        return Optional.ofNullable(internalFault).map(current -> sheet.input("internal-fault", current));
    }

    final Check sensitivity(Worksheet sheet, Setting<Current> pickup, Formula least, String advice) {
        return sheet.check("sensitivity")
                .of(leastFault(sheet).map(fault -> fault.over(pickup.variable())), "internalFault")
                .otherwise(advice)
                .atLeast(least);
    }
}
