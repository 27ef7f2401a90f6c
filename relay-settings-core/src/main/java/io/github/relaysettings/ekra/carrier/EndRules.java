package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Length;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Inputs;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What can be wrong with one end's data. */
final class EndRules {
    /** No fault worth studying is this small, but one in kiloamperes typed as amperes, or in secondary units, is. */
    private static final Current LEAST_CURRENT = amperes(20);

    private static final Current GREATEST_CURRENT = kiloamperes(200);
    private static final Voltage LEAST_VOLTAGE = volts(150);

    /** A study's source voltage is above the rated one, but never by this much. */
    private static final double RAISED_VOLTAGE = 1.25;

    private final Problems problems;
    private final LineData data;
    private final LineEnd end;

    EndRules(Problems problems, LineData data, LineEnd end) {
        this.problems = problems;
        this.data = data;
        this.end = end;
    }

    void check() {
        problems.required(field("ct"), end.ct);
        if (end.ct != null) {
            double secondary = end.ct.secondary().inAmperes();
            problems.check(secondary == 1 || secondary == 5, field("ct"), end.ct, "must be of 1 A or 5 A");
            problems.check(
                    end.ct.primary().inAmperes() >= 50, field("ct"), end.ct, "must be of 50 A or more; check the unit");
        }
        problems.required(field("vt"), end.vt);
        Inputs.vtFits(problems, field("vt"), end.vt, data.line.ratedVoltage());
        end.faults.forEach(this::checkFault);
        for (LineEnd.Measured arc : end.arcFaults) {
            problems.between(field("arcFault.r"), arc.r(), ohms(0), ohms(5000));
            problems.between(field("arcFault.x"), arc.x(), ohms(-5000), ohms(5000));
        }
        checkDistances();
        checkFarEndFault();
        checkSplit("phaseCurrentSplit", end.phaseSplit);
        checkSplit("i2Split", end.i2Split);
        problems.check(
                !end.neverLargestCurrent || data.isMultiEnded(),
                field("neverLargestCurrent"),
                true,
                "needs three or more ends");
        checkRestraintData();
        LineRules.checkOptions(problems, field("option"), data, end.options);
        checkOverrides();
    }

    private void checkFault(LineEnd.Placed placed) {
        SequenceFault fault = placed.fault();
        String field = field(placed.place());
        String tap = placed.tap();
        problems.check(
                tap == null || data.taps.stream().anyMatch(each -> each.name().equals(tap)),
                field,
                tap,
                "is not a tap of this line");
        problems.check(
                !fault.values.isEmpty(), field, fault.kind.key, "has no values; use what i2(…) and the like return");
        fault.values.forEach((part, value) -> {
            String name = field + "." + part.method;
            if (!fault.kind.has(part)) {
                problems.add(name, value, "has no place in a " + fault.kind.key + " fault");
            } else if (value instanceof Current current) {
                current(name, current);
            } else if (value instanceof Voltage voltage) {
                voltage(name, voltage, part == SequenceFault.Part.U0 ? 3 : 1);
            }
        });
    }

    private void checkDistances() {
        end.distances.forEach((other, distance) -> {
            problems.check(
                    data.isMultiEnded(),
                    field("distanceTo"),
                    other,
                    "needs three or more ends; with two it is the line's length");
            problems.check(
                    LineRules.hasEnd(data, other) && !other.equals(end.name()),
                    field("distanceTo"),
                    other,
                    "is not another end of this line");
            problems.between(field("distanceTo"), distance, kilometers(0.1), data.line.length());
        });
        for (LineEnd other : data.ends) {
            if (data.cabinet != Cabinet.EHV_PHASE_COMPARISON && end.name().compareTo(other.name()) < 0) {
                String field = field("distanceTo(" + other.name() + ")");
                Optional<Length> there = data.distance(end, other);
                problems.required(field, there.orElse(null));
                problems.check(
                        there.equals(data.distance(other, end)),
                        field,
                        there.orElse(null),
                        "must agree with what the other end gives");
            }
        }
    }

    private void checkFarEndFault() {
        String field = field("maxFarEndFault");
        if (data.taps.stream().anyMatch(tap -> !tap.separateSet)) {
            problems.required(field, end.maxFarEndFault, "the reach that clears the taps' inrush stands on it");
        }
        current(field, end.maxFarEndFault);
        if (end.remoteInfeed != null && end.remoteInfeed.inAmperes() != 0) {
            current(field + ".fromOtherEnds", end.remoteInfeed);
        }
        double route = data.ends.stream()
                .filter(other -> !other.equals(end))
                .flatMap(other -> data.distance(end, other).stream())
                .mapToDouble(Length::inKilometers)
                .max()
                .orElse(0);
        if (end.maxFarEndFault != null && route > 0) {
            double passed = phaseVoltage() / (data.line.x1().inBaseUnit() * route);
            if (end.maxFarEndFault.inAmperes() > RAISED_VOLTAGE * passed) {
                problems.add(
                        field,
                        end.maxFarEndFault,
                        "is impossible: the line lets about " + amperes(passed)
                                + " through; is it the total current of the fault?");
            }
        }
    }

    private void checkSplit(String name, LineEnd.@Nullable Split split) {
        if (split != null) {
            problems.check(data.isMultiEnded(), field(name), split.own(), "needs three or more ends");
            problems.check(!end.neverLargestCurrent, field(name), split.own(), "contradicts neverLargestCurrent");
            current(field(name), split.own());
            current(field(name), split.others());
            problems.notAbove(field(name), split.others(), "the current through this end", split.own());
        }
    }

    private void checkRestraintData() {
        current(field("maxSwing"), end.maxSwing);
        if (end.source != null) {
            problems.between(field("sourceImpedance"), end.source.impedance(), ohms(0.1), ohms(5000));
            problems.between(field("sourceImpedance.distributionFactor"), end.source.distributionFactor(), 0.001, 1);
        }
        if (end.transfer != null) {
            voltage(field("transferImpedance"), end.transfer.voltage(), 1);
            current(field("transferImpedance"), end.transfer.current());
        }
    }

    private void checkOverrides() {
        end.overrides
                .accepted()
                .forEach((id, value) -> problems.check(
                        !LineSheets.isCommon(data.cabinet, id),
                        field("accept(" + id + ")"),
                        value,
                        "is one for the whole line; give it to the calculator"));
        try {
            Inputs.problems("Line end", end.name(), end.overrides).throwIfAny();
        } catch (InvalidInputException refusal) {
            refusal.problems()
                    .forEach(problem -> problems.add(field(problem.field()), problem.value(), problem.rule()));
        }
    }

    private void current(String field, @Nullable Current value) {
        problems.between(field, value, LEAST_CURRENT, GREATEST_CURRENT);
    }

    private void voltage(String field, Voltage value, int phases) {
        problems.between(field, value, LEAST_VOLTAGE, volts(Math.rint(phases * RAISED_VOLTAGE * phaseVoltage())));
    }

    private double phaseVoltage() {
        return data.line.ratedVoltage().inVolts() / Math.sqrt(3);
    }

    private String field(String name) {
        return "end(" + end.name() + ")." + name;
    }
}
