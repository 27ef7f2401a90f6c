package io.github.relaysettings.stress;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One seeded input to one calculator. */
record Trial(Cases cases, long seed, Kind kind, Supplier<Settings> calculation) {
    /** What is extreme in it. */
    enum Kind {
        NOTHING,
        INPUTS,
        ACCEPTED_VALUES,
        COEFFICIENTS,
        EVERYTHING
    }

    /** The trials that one seed gives one calculator. */
    static final int PER_ROUND = 10;

    private static final double[] EXTREMES = {
        0,
        -1,
        1,
        0.5,
        2,
        0.01,
        100,
        1e-3,
        1e3,
        1e-6,
        1e6,
        1e-12,
        1e12,
        1e-50,
        1e50,
        1e-99,
        1e99,
        1e-300,
        1e300,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        45,
        90,
        180,
        360,
        -90
    };

    /** Every calculator, or those that {@code -Dcases=regex} names. */
    static List<Cases> calculators() {
        var wanted = Pattern.compile(System.getProperty("cases", ""));
        return Cases.all().stream()
                .filter(cases -> wanted.matcher(cases.getClass().getName()).find())
                .toList();
    }

    /** A realistic input, which also tells what there is to override, and nine extreme ones. */
    static List<Trial> round(Cases cases, long seed) {
        Settings plain = cases.calculate(Dice.realistic(seed), Overrides.none());
        var random = new SplittableRandom(seed).split();
        var trials = new ArrayList<Trial>();
        trials.add(new Trial(cases, seed, Kind.NOTHING, () -> plain));
        for (Kind kind : List.of(
                Kind.INPUTS,
                Kind.INPUTS,
                Kind.INPUTS,
                Kind.ACCEPTED_VALUES,
                Kind.ACCEPTED_VALUES,
                Kind.COEFFICIENTS,
                Kind.COEFFICIENTS,
                Kind.COEFFICIENTS,
                Kind.EVERYTHING)) {
            long own = random.nextLong();
            trials.add(new Trial(cases, seed, kind, () -> switch (kind) {
                case INPUTS -> cases.calculate(new Dice(own, Dice.Mode.EXTREME), Overrides.none());
                case ACCEPTED_VALUES -> cases.calculate(Dice.realistic(seed), accepted(plain, own));
                case COEFFICIENTS -> cases.calculate(Dice.realistic(seed), coefficients(plain, own));
                default ->
                    cases.calculate(
                            new Dice(seed, Dice.Mode.EXTREME),
                            accepted(plain, own).and(coefficients(plain, ~own)));
            }));
        }
        return trials;
    }

    private static Overrides accepted(Settings plain, long seed) {
        var random = new SplittableRandom(seed);
        Overrides overrides = Overrides.none();
        for (Setting<?> setting : few(plain.calculation().settings(), random)) {
            overrides = accept(overrides, setting, random);
        }
        return overrides;
    }

    private static <Q extends Quantity<Q>> Overrides accept(
            Overrides overrides, Setting<Q> setting, SplittableRandom random) {
        return overrides.accept(
                setting.key(), setting.key().unit().of(extreme(setting.amount().value(), random)));
    }

    private static Overrides coefficients(Settings plain, long seed) {
        var random = new SplittableRandom(seed);
        Overrides overrides = Overrides.none();
        for (UsedCoefficient used : few(plain.calculation().coefficients(), random)) {
            overrides = override(overrides, used, used.variable().unit(), random);
        }
        return overrides;
    }

    private static <Q extends Quantity<Q>> Overrides override(
            Overrides overrides, UsedCoefficient used, Unit<Q> unit, SplittableRandom random) {
        Q value = unit.of(extreme(used.variable().amount().value(), random));
        return overrides.coefficient(
                new Coefficient<>(used.id(), used.variable().symbol(), unit, value, used.band()), value);
    }

    /** One to three: with more, the first refusal would hide what the others do. */
    private static <T> List<T> few(List<T> all, SplittableRandom random) {
        return all.isEmpty()
                ? all
                : random.ints(random.nextInt(1, 4), 0, all.size())
                        .mapToObj(all::get)
                        .toList();
    }

    private static double extreme(double usual, SplittableRandom random) {
        double extreme = EXTREMES[random.nextInt(EXTREMES.length)];
        return switch (random.nextInt(3)) {
            case 0 -> extreme;
            case 1 -> usual * extreme;
            default -> usual * StrictMath.pow(10, random.nextDouble(-2, 2));
        };
    }

    @Override
    public String toString() {
        return cases.getClass().getName() + ", seed " + seed + ", extreme " + kind;
    }
}
