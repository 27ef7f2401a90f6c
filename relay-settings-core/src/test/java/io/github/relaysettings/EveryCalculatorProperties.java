package io.github.relaysettings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import io.github.relaysettings.testing.Invariants;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The properties that hold for every calculator. {@code -Dcases=regex} narrows them to some {@link Cases} classes. */
class EveryCalculatorProperties {
    private static final List<Cases> CASES = Cases.all().stream()
            .filter(cases -> Pattern.compile(System.getProperty("cases", ""))
                    .matcher(cases.getClass().getName())
                    .find())
            .toList();

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void realisticInputGivesASoundResult(@ForAll long seed) {
        forEachCalculator(seed, cases -> {
            Settings result = realistic(cases, seed, Overrides.none());
            Invariants.valuesMeetTheirConditions(result);
            Invariants.verdictsFollowTheFigures(result);
            Invariants.idsAreUnique(result);
            Invariants.allIsFinite(result);
        });
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void aPrintedSubstitutionGivesThePrintedResult(@ForAll long seed) {
        forEachCalculator(seed, cases -> Invariants.printsTruly(realistic(cases, seed, Overrides.none())));
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void theUnitOfAnInputChangesNothing(@ForAll long seed) {
        forEachCalculator(
                seed,
                cases -> assertThat(cases.calculate(new Dice(seed, Dice.Mode.OTHER_UNITS), Overrides.none()))
                        .isEqualTo(realistic(cases, seed, Overrides.none()))
                        .hasSameHashCodeAs(realistic(cases, seed, Overrides.none())));
    }

    @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
    void anAuditOfTheLibrarysOwnValuesAgreesWithIt(@ForAll long seed) {
        forEachCalculator(seed, cases -> {
            Settings own = realistic(cases, seed, Overrides.none());
            Settings audit = realistic(cases, seed, acceptAll(own, () -> 1));
            assertThat(audit.calculation().settings()).allMatch(Setting::accepted);
            assertThat(audit.settings().stream().map(Setting::amount))
                    .isEqualTo(own.settings().stream().map(Setting::amount).toList());
            assertThat(audit.passed()).isEqualTo(own.passed());
        });
    }

    @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
    void extremeInputEndsInAFiniteResultOrTheLibrarysException(@ForAll long seed) {
        forEachCalculator(
                seed,
                cases -> soundOrRefused(() -> cases.calculate(new Dice(seed, Dice.Mode.EXTREME), Overrides.none())));
    }

    @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
    void anyAcceptedValueIsHeldAgainstEveryCondition(@ForAll long seed) {
        forEachCalculator(seed, cases -> {
            Settings own = realistic(cases, seed, Overrides.none());
            var dice = new Dice(seed, Dice.Mode.EXTREME);
            soundOrRefused(() -> realistic(cases, seed, acceptAll(own, () -> dice.flip() ? 1 : dice.number(0.5, 2))));
        });
    }

    private static void soundOrRefused(Supplier<Settings> calculation) {
        Settings result;
        try {
            result = calculation.get();
        } catch (InvalidInputException refusal) {
            assertThat(refusal.problems()).isNotEmpty();
            return;
        }
        Invariants.allIsFinite(result);
        Invariants.valuesMeetTheirConditions(result);
        Invariants.verdictsFollowTheFigures(result);
        Invariants.adviceIsFilledIn(result);
    }

    private static Overrides acceptAll(Settings result, DoubleSupplier factor) {
        Overrides overrides = Overrides.none();
        for (Setting<?> setting : result.calculation().settings()) {
            overrides = accept(overrides, setting, factor.getAsDouble());
        }
        return overrides;
    }

    private static <Q extends Quantity<Q>> Overrides accept(Overrides overrides, Setting<Q> setting, double factor) {
        return overrides.accept(setting.key(), setting.value().times(factor));
    }

    private static Settings realistic(Cases cases, long seed, Overrides overrides) {
        return cases.calculate(Dice.realistic(seed), overrides);
    }

    private static void forEachCalculator(long seed, Consumer<Cases> property) {
        assertThat(CASES).isNotEmpty();
        for (Cases cases : CASES) {
            try {
                property.accept(cases);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(cases.getClass().getName() + ", seed " + seed + ": " + e, e);
            }
        }
    }
}
