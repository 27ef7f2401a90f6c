package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.MEGAVOLT_AMPERE;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/** A generator's nameplate as the sheets show it, and the rules for input that follow from it. */
final class Machine {
    static final Catalog TEXTS = Keys.catalog("mir.generator", Machine.class, Mru.TEXTS);

    /** Up to this rating the method asks for neither 87M nor voltage control. */
    private static final ActivePower SMALL = megawatts(1);

    /** No subtransient reactance is small enough for a machine to feed this many times its rated current. */
    private static final double GREATEST_CONTRIBUTION = 25;

    private Machine() {}

    static boolean isSmall(Generator generator) {
        return generator.ratedPower().compareTo(SMALL) <= 0;
    }

    static Variable ratedPower(Worksheet sheet, Generator generator) {
        return sheet.input("rated-power", generator.ratedPower());
    }

    static Variable ratedVoltage(Worksheet sheet, Generator generator) {
        return sheet.input("rated-voltage", generator.ratedVoltage());
    }

    static Variable apparentPower(Worksheet sheet, Generator generator) {
        return sheet.let(
                "apparent-power", MEGAVOLT_AMPERE, ratedPower(sheet, generator).over(powerFactor(sheet, generator)));
    }

    /** P/(√3·U·cos φ). */
    static Formula ratedCurrent(Worksheet sheet, Generator generator) {
        return ratedPower(sheet, generator)
                .over(SQRT3.times(ratedVoltage(sheet, generator)).times(powerFactor(sheet, generator)));
    }

    static Variable externalFault(Worksheet sheet, FaultCurrents fault) {
        return sheet.input("max-fault", fault.maxThreePhase().orElseThrow());
    }

    /** The external and internal faults, which 87M and 50/51 take alike. */
    static void checkFaults(
            Problems problems,
            Generator generator,
            @Nullable FaultCurrents external,
            @Nullable FaultCurrents internal) {
        Current rated = generator.ratedCurrent();
        Inputs.requiredMaximum(
                problems, "externalFault", external, "the current that the generator feeds into a fault on its bus");
        Inputs.faultFits(problems, "externalFault", external, rated);
        if (external != null) {
            checkContribution(
                    problems,
                    "externalFault.maxThreePhase",
                    external.maxThreePhase().orElse(null),
                    generator);
        }
        Inputs.faultFits(problems, "internalFault", internal, rated);
    }

    /** Refuses a current through the stator that is more than a machine can feed. */
    static void checkContribution(Problems problems, String field, @Nullable Current current, Generator generator) {
        Current rated = generator.ratedCurrent();
        if (current != null && current.inAmperes() > GREATEST_CONTRIBUTION * rated.inAmperes()) {
            problems.add(
                    field,
                    current,
                    "is more than a generator rated at " + rated
                            + " can feed; give its own share, not the total at the bus");
        }
    }

    /** Refuses a time that the maker permits, if it is negative or is milliseconds given as seconds. */
    static void checkPermittedTime(Problems problems, String field, @Nullable Time time) {
        problems.between(field, time, seconds(0), seconds(3600));
    }

    private static Variable powerFactor(Worksheet sheet, Generator generator) {
        return sheet.input("power-factor", generator.powerFactor());
    }
}
