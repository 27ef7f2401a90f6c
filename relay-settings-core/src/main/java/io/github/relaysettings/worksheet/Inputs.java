package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.ReactivePower;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Rules for the input that many calculators share. */
public final class Inputs {
    /** Only these can be negative: a direction, an offset or a reverse flow. */
    private static final Set<Class<?>> SIGNED =
            Set.of(Angle.class, Impedance.class, ActivePower.class, ReactivePower.class);

    /** No fault is this small a share of the rated current, but one in kiloamperes typed as amperes is. */
    private static final double LEAST_FAULT = 0.05;

    /** The lowest tap and a raised voltage lift a through-fault above Iном/uк, but never this many times. */
    private static final double THROUGH_FAULT_ALLOWANCE = 2;

    private static final double LEAST_LOAD = 0.01;
    private static final double GREATEST_LOAD = 3;

    private Inputs() {}

    /** Starts the list of a calculator's problems with those of its overrides. */
    public static Problems problems(String kind, @Nullable String name, Overrides overrides) {
        var problems = new Problems(kind, name);
        overrides.accepted().forEach((id, value) -> checkSign(problems, id, value));
        overrides.coefficients().forEach((id, value) -> checkSign(problems, id, value));
        return problems;
    }

    /** A fault whose largest three-phase current the calculator cannot do without. */
    public static void requiredMaximum(Problems problems, String field, @Nullable FaultCurrents fault, String what) {
        problems.required(field, fault, what);
        if (fault != null) {
            problems.required(field + ".maxThreePhase", fault.maxThreePhase().orElse(null), what);
        }
    }

    /** Refuses fault currents that are far too small for equipment of this rated current. */
    public static void faultFits(Problems problems, String field, @Nullable FaultCurrents fault, Current rated) {
        eachCurrent(field, fault, (name, current) -> {
            if (!isPlausibleFault(current, rated)) {
                problems.add(
                        name,
                        current,
                        "is far below the rated current of " + rated + "; are these kiloamperes given as amperes?");
            }
        });
    }

    /** As {@link #faultFits}, and refuses currents that the transformer's uk cannot let through on that side. */
    public static void throughFaultFits(
            Problems problems,
            String field,
            @Nullable FaultCurrents fault,
            Transformer transformer,
            Current ratedOnThatSide) {
        faultFits(problems, field, fault, ratedOnThatSide);
        transformer
                .uk()
                .ifPresent(uk -> eachCurrent(field, fault, (name, current) -> {
                    double least = transformer
                            .tapChanger()
                            .flatMap(TapChanger::ukAtLowestTap)
                            .filter(tap -> tap.compareTo(uk) < 0)
                            .orElse(uk)
                            .inPerUnit();
                    Current passed = ratedOnThatSide.times(1 / least);
                    if (current.inAmperes() > THROUGH_FAULT_ALLOWANCE * passed.inAmperes()) {
                        problems.add(
                                name,
                                current,
                                "is impossible: uk lets about " + passed
                                        + " through; is it referred to the wrong side?");
                    }
                }));
    }

    /**
     * Refuses a least fault in the backup zone above the largest at the end of the main zone. It is in the amperes of a lower
     * voltage, and would prove a sensitivity that the relay does not have.
     */
    public static void backupBeyond(
            Problems problems, @Nullable FaultCurrents backup, String largestField, @Nullable FaultCurrents mainZone) {
        if (backup != null && mainZone != null) {
            Current largest = mainZone.maxThreePhase().orElse(null);
            problems.notAbove("backupFault.minTwoPhase", backup.minTwoPhase().orElse(null), largestField, largest);
            problems.notAbove(
                    "backupFault.minThreePhase", backup.minThreePhase().orElse(null), largestField, largest);
        }
    }

    /** Refuses a load that equipment of this rated current cannot carry, or that is a slip of the unit. */
    public static void loadFits(Problems problems, String field, @Nullable Current load, Current rated) {
        if (load != null && !isPlausibleLoad(load, rated)) {
            problems.add(
                    field,
                    load,
                    "must be from 1 % to 300 % of the rated current of " + rated + "; check the unit and the side");
        }
    }

    public static boolean isPlausibleLoad(Current load, Current rated) {
        double share = load.inAmperes() / rated.inAmperes();
        return share >= LEAST_LOAD && share <= GREATEST_LOAD;
    }

    public static boolean isPlausibleFault(Current fault, Current rated) {
        return fault.inAmperes() >= LEAST_FAULT * rated.inAmperes();
    }

    /** Refuses a CT that the rated current would overload twofold. */
    public static void ctFits(Problems problems, String field, @Nullable CT ct, Current rated) {
        if (ct != null && isOverloaded(ct, rated)) {
            problems.add(field, ct, "is far below the rated current of " + rated);
        }
    }

    /** Refuses a transformer's CTs that fit only when they change places. */
    public static void ctsNotSwapped(Problems problems, Transformer transformer, @Nullable CT hvCT, @Nullable CT lvCT) {
        if (areSwapped(transformer, hvCT, lvCT)) {
            problems.add(
                    "lvCT",
                    lvCT,
                    "is smaller than hvCT (" + hvCT + ") and far below the rated LV current of "
                            + transformer.lvRatedCurrent() + "; are they swapped?");
        }
    }

    /** The CTs of a transformer's differential protection: both are required, and each must fit its side. */
    public static void differentialCTs(
            Problems problems, Transformer transformer, @Nullable CT hvCT, @Nullable CT lvCT) {
        problems.required("hvCT", hvCT);
        problems.required("lvCT", lvCT);
        ctFits(problems, "hvCT", hvCT, transformer.hvRatedCurrent());
        ctsNotSwapped(problems, transformer, hvCT, lvCT);
        if (!areSwapped(transformer, hvCT, lvCT)) {
            ctFits(problems, "lvCT", lvCT, transformer.lvRatedCurrent());
        }
    }

    /** Refuses a VT of another voltage class. */
    public static void vtFits(Problems problems, String field, @Nullable VT vt, Voltage rated) {
        if (vt != null) {
            double share = vt.primary().inVolts() / rated.inVolts();
            problems.check(
                    share >= 0.8 && share <= 1.25,
                    field,
                    vt,
                    "must be rated for the voltage that it measures, about " + rated + " line to line");
        }
    }

    /** Refuses a relay's delay that is negative, or that is milliseconds given as seconds. */
    public static void delay(Problems problems, String field, @Nullable Time delay) {
        problems.between(field, delay, seconds(0), seconds(100));
    }

    private static boolean areSwapped(Transformer transformer, @Nullable CT hvCT, @Nullable CT lvCT) {
        return hvCT != null
                && lvCT != null
                && hvCT.primary().compareTo(lvCT.primary()) > 0
                && isOverloaded(lvCT, transformer.lvRatedCurrent());
    }

    private static boolean isOverloaded(CT ct, Current rated) {
        return ct.primary().inAmperes() < rated.inAmperes() / 2;
    }

    private static void eachCurrent(String field, @Nullable FaultCurrents fault, BiConsumer<String, Current> action) {
        if (fault != null) {
            fault.maxThreePhase().ifPresent(current -> action.accept(field + ".maxThreePhase", current));
            fault.minThreePhase().ifPresent(current -> action.accept(field + ".minThreePhase", current));
            fault.minTwoPhase().ifPresent(current -> action.accept(field + ".minTwoPhase", current));
        }
    }

    private static void checkSign(Problems problems, String id, Amount value) {
        if (value.inBaseUnit() < 0 && !SIGNED.contains(value.unit().of(0).getClass())) {
            problems.add(id, value, "must not be negative");
        }
    }
}
