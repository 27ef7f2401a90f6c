package io.github.relaysettings.mir.earthfault;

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
    private @Nullable Current maxUnbalance;
    private @Nullable Current internalFault;

    ResidualCurrentCalculator() {}

    /** Where 3I0 comes from. Required. */
    public final C ct(ResidualCT ct) {
        this.ct = ct;
        return me();
    }

    /**
     * The largest unbalance measured under load or in external phase faults (Iнб.макс), in <b>primary</b> amperes: multiply a
     * reading taken in the secondary circuit by the CT's ratio.
     */
    public final C maxUnbalance(Current primary) {
        maxUnbalance = primary;
        return me();
    }

    /** The least 3I0 through the relay in an earth fault in its zone, in primary amperes. It proves the sensitivity. */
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
        // A core-balance CT errs by milliamperes, so tens of amperes are a slip of the unit.
        problems.between(
                "maxUnbalance",
                maxUnbalance,
                amperes(0),
                ct != null && ct.isCoreBalance() ? amperes(10) : kiloamperes(10));
        problems.between("internalFault", internalFault, amperes(0.05), kiloamperes(3));
        return problems;
    }

    /** The rows of the measured unbalance and of the one calculated for a filter; with neither, one that is not evaluated. */
    final SettingDraft<Current> clearUnbalance(
            Worksheet sheet, SettingDraft<Current> rows, Coefficient<Ratio> margin, Optional<Formula> ofFilter) {
        ofFilter.ifPresent(unbalance -> rows.atLeast(
                "pickup.filter-unbalance", sheet.coefficient(margin).times(unbalance)));
        if (maxUnbalance != null) {
            sheet.note("note.primary-unbalance");
            rows.atLeast(
                    "pickup.unbalance", sheet.coefficient(margin).times(sheet.input("max-unbalance", maxUnbalance)));
        } else if (ofFilter.isEmpty()) {
            rows.atLeast("pickup.unbalance", Optional.empty(), "maxUnbalance");
        }
        return rows;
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
