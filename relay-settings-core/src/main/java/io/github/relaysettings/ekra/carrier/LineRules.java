package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.CHARGING_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.INRUSH_FACTOR;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.ohms;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Length;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.worksheet.Inputs;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Everything that can be wrong with a line's data, gathered into one refusal. */
final class LineRules {
    /** Even the thinnest conductor of a 110 kV line stays below this. */
    private static final double GREATEST_R_OVER_X = 1.5;

    private LineRules() {}

    static void check(LineData data, Overrides overrides) {
        Problems problems = Inputs.problems("Line", data.line.name(), overrides);
        problems.check(
                data.line.ratedVoltage().inKilovolts() >= 110,
                "ratedVoltage",
                data.line.ratedVoltage(),
                "must be 110 kV or more for a carrier protection");
        problems.check(
                data.ends.size() >= 2, "end", data.ends.size(), "must be given for each fed end, at least twice");
        distinctNames(problems, "end", data.ends.stream().map(LineEnd::name).toList());
        distinctNames(problems, "tap", data.taps.stream().map(Tap::name).toList());
        overrides
                .accepted()
                .forEach((id, value) -> problems.check(
                        Menu.allKeys().anyMatch(key -> key.id().equals(id)),
                        "accept(" + id + ")",
                        value,
                        "is not one of CarrierKeys"));
        problems.check(
                data.line.r1().inBaseUnit()
                        <= GREATEST_R_OVER_X * data.line.x1().inBaseUnit(),
                "r1",
                data.line.r1(),
                "is far above x1 of " + data.line.x1() + "; are they swapped?");
        checkLoad(problems, data);
        checkOptions(problems, "option", data, data.options);
        if (data.cabinet == Cabinet.EHV_PHASE_COMPARISON) {
            problems.required("b1", data.line.b1().orElse(null), "the relay compensates the charging current with it");
            problems.check(
                    data.ends.size() <= 3, "end", data.ends.size(), "must be given two or three times for ШЭ 2710 581");
        } else {
            checkZoneData(problems, data);
            checkVoltageClass(problems, data, overrides);
        }
        data.ends.forEach(end -> new EndRules(problems, data, end).check());
        data.taps.forEach(tap -> checkTap(problems, data, tap));
        problems.throwIfAny();
    }

    static void checkOptions(Problems problems, String field, LineData data, Map<CabinetSwitch, Boolean> options) {
        options.forEach((option, on) -> {
            problems.check(Switches.has(data.cabinet, option), field, option, "is not a switch of this cabinet");
            problems.check(
                    option != CabinetSwitch.U2_START || on || !data.isMultiEnded(),
                    field,
                    option,
                    "must be on with three ends, where I2 is not used");
        });
    }

    static boolean hasEnd(LineData data, String name) {
        return data.ends.stream().anyMatch(end -> end.name().equals(name));
    }

    private static void distinctNames(Problems problems, String field, List<String> names) {
        var seen = new HashSet<String>();
        for (String name : names) {
            problems.check(!name.isBlank(), field, "blank", "must have a name");
            problems.check(seen.add(name), field, name, "is given twice; each needs a name of its own");
        }
    }

    private static void checkLoad(Problems problems, LineData data) {
        problems.required("maxLoad", data.maxLoad, "the largest working current at any end");
        data.ends.stream()
                .flatMap(end -> Stream.ofNullable(end.ct))
                .map(CT::primary)
                .max(Comparator.naturalOrder())
                .ifPresent(rated -> {
                    Inputs.loadFits(problems, "maxLoad", data.maxLoad, rated);
                    Inputs.loadFits(problems, "sustainedLoad", data.sustainedLoad, rated);
                });
        problems.notAbove("sustainedLoad", data.sustainedLoad, "maxLoad", data.maxLoad);
    }

    private static void checkZoneData(Problems problems, LineData data) {
        problems.positive("r1", data.line.r1());
        problems.required("loadAngle", data.loadAngle, "the largest angle of the load");
        if (data.loadAngle != null) {
            double lineAngle = Math.toDegrees(
                    Math.atan2(data.line.x1().inBaseUnit(), data.line.r1().inBaseUnit()));
            double angle = data.loadAngle.inDegrees();
            problems.check(
                    angle >= 0 && angle < lineAngle,
                    "loadAngle",
                    data.loadAngle,
                    "must be from 0° up to the line's own angle of " + degrees(lineAngle));
        }
        problems.between("arcResistance", data.arcResistance, ohms(0), ohms(500));
    }

    private static void checkVoltageClass(Problems problems, LineData data, Overrides overrides) {
        Predicate<Coefficient<?>> given = key -> data.ends.stream()
                .allMatch(end -> overrides.and(end.overrides).coefficients().containsKey(key.id()));
        Voltage rated = data.line.ratedVoltage();
        if (NegativeCurrentStart.chargingBand(data).isEmpty() && !given.test(CHARGING_CURRENT)) {
            problems.add(
                    "coefficient(CHARGING_CURRENT)",
                    null,
                    "is required at " + rated + ": the standard gives it for 220 kV and 330 kV only");
        }
        if (TapReach.inrushFactor(data).isEmpty()
                && data.taps.stream().anyMatch(tap -> !tap.separateSet)
                && !given.test(INRUSH_FACTOR)) {
            problems.add(
                    "coefficient(INRUSH_FACTOR)",
                    null,
                    "is required at " + rated + ": the standard gives Сb for 110 kV and 220 kV only");
        }
    }

    private static void checkTap(Problems problems, LineData data, Tap tap) {
        String field = "tap(" + tap.name() + ").";
        Length length = data.line.length();
        problems.between(field + "spur", tap.spur, kilometers(0), kilometers(300));
        tap.distances.forEach((end, distance) -> {
            problems.check(hasEnd(data, end), field + "distanceFrom", end, "is not an end of this line");
            problems.between(field + "distanceFrom", distance, kilometers(0), length);
        });
        for (LineEnd end : data.ends) {
            problems.required(
                    field + "distanceFrom(" + end.name() + ")",
                    data.distance(end, tap).orElse(null));
        }
        if (data.ends.size() == 2 && tap.distances.size() == 2) {
            double both = tap.distances.values().stream()
                    .mapToDouble(Length::inKilometers)
                    .sum();
            problems.check(
                    Math.abs(both / length.inKilometers() - 1) <= 0.01,
                    field + "distanceFrom",
                    tap.distances,
                    "must add up to the line's " + length);
        }
        problems.required(field + "maxLoad", tap.maxLoad, "the substation's load, on the line's side");
        problems.check(!tap.banks.isEmpty(), field + "transformer", null, "is required");
        distinctNames(
                problems,
                field + "transformer",
                tap.banks.stream().map(bank -> bank.transformer().name()).toList());
        for (Tap.Bank bank : tap.banks) {
            Transformer transformer = bank.transformer();
            problems.required(
                    field + transformer.name() + ".uk", transformer.uk().orElse(null));
            double share =
                    transformer.hvVoltage().inVolts() / data.line.ratedVoltage().inVolts();
            problems.check(
                    share >= 0.8 && share <= 1.25,
                    field + transformer.name() + ".hvVoltage",
                    transformer.hvVoltage(),
                    "must be about the line's " + data.line.ratedVoltage());
        }
        tap.banks.stream()
                .map(bank -> bank.transformer().hvRatedCurrent())
                .reduce(Current::plus)
                .ifPresent(rated -> Inputs.loadFits(problems, field + "maxLoad", tap.maxLoad, rated));
    }
}
