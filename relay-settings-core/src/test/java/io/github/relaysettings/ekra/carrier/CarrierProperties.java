package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_VOLTAGE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Dice;
import io.github.relaysettings.testing.Invariants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class CarrierProperties {
    private static final List<List<SettingKey<?>>> PAIRS = List.of(
            List.of(IL_BLOCKING, IL_TRIPPING),
            List.of(I2_BLOCKING, I2_TRIPPING),
            List.of(U2_BLOCKING, U2_TRIPPING),
            List.of(DI2_BLOCKING, DI2_TRIPPING),
            List.of(DI1_BLOCKING, DI1_TRIPPING),
            List.of(RESTRAINED_BLOCKING, RESTRAINED_TRIPPING));

    @Property(tries = 300, seed = "11", shrinking = ShrinkingMode.OFF)
    void aTrippingLevelIsAboveEveryBlockingOne(@ForAll long seed, @ForAll Cabinet cabinet) {
        List<Calculation> ends =
                draw(seed, cabinet).calculate(Overrides.none()).calculation().parts();
        for (List<SettingKey<?>> pair : PAIRS) {
            for (Calculation end : ends) {
                value(end, pair.get(1))
                        .ifPresent(tripping -> ends.forEach(other -> assertThat(tripping)
                                .as("%s", pair)
                                .isGreaterThanOrEqualTo(
                                        1.05 * value(other, pair.get(0)).orElseThrow() - 1e-9)));
            }
        }
    }

    @Property(tries = 300, seed = "12", shrinking = ShrinkingMode.OFF)
    void coarseningNeverLeavesSensitivityBelowItsTarget(@ForAll long seed, @ForAll Cabinet cabinet) {
        var checks = Map.of(
                I2_TRIPPING,
                "i2-sensitivity",
                U2_TRIPPING,
                "u2-sensitivity",
                M0_CURRENT,
                "m0-current-sensitivity",
                M0_VOLTAGE,
                "m0-voltage-sensitivity");
        for (Calculation end :
                draw(seed, cabinet).calculate(Overrides.none()).calculation().parts()) {
            for (Setting<?> setting : end.settings()) {
                if (setting.conditions().get(0).reason().key().endsWith(".coarsened")) {
                    String key = checks.get(setting.key());
                    assertThat(EndSheet.check(end, key).actual())
                            .isGreaterThanOrEqualTo((key.startsWith("m0") ? 3 : 2) - 1e-9);
                    assertThat(setting.verdict()).isNotEqualTo(Verdict.FAILED);
                }
            }
        }
    }

    @Property(tries = 100, seed = "13", shrinking = ShrinkingMode.OFF)
    void theFilterIsSixEightOrTenOnEveryCard(@ForAll long seed, @ForAll boolean ehv) {
        Settings line = draw(seed, ehv ? Cabinet.EHV_PHASE_COMPARISON : Cabinet.PHASE_COMPARISON)
                .calculate(Overrides.none());
        double filter = value(line.calculation(), FILTER).orElseThrow();
        assertThat(filter).isIn(6.0, 8.0, 10.0);
        assertThat(line.cards().stream()
                        .flatMap(card -> card.rows().stream())
                        .filter(row -> row.settingId().equals(Optional.of(FILTER.id()))))
                .hasSameSizeAs(line.calculation().parts())
                .allMatch(row -> row.value().orElseThrow().value() == filter);
    }

    @Property(tries = 100, seed = "14", shrinking = ShrinkingMode.OFF)
    void swappingTheEndsSwapsTheResults(@ForAll long seed, @ForAll Cabinet cabinet) {
        var swapped = draw(seed, cabinet);
        Collections.reverse(swapped.ends);
        var cards = new ArrayList<>(swapped.calculate(Overrides.none()).cards());
        Collections.reverse(cards);
        assertThat(cards)
                .isEqualTo(draw(seed, cabinet).calculate(Overrides.none()).cards());
    }

    @Property(tries = 150, seed = "15", shrinking = ShrinkingMode.OFF)
    void anAuditOfEachEndsOwnValuesAgreesWithThem(@ForAll long seed, @ForAll Cabinet cabinet) {
        Settings own = draw(seed, cabinet).calculate(Overrides.none());
        Settings audit = accepting(own, draw(seed, cabinet), () -> 1.0);
        assertThat(audit.cards()).isEqualTo(own.cards());
        assertThat(audit.passed()).isEqualTo(own.passed());
    }

    @Property(tries = 100, seed = "16", shrinking = ShrinkingMode.OFF)
    void anyValuesAcceptedAtTheEndsAreJudgedSoundly(@ForAll long seed, @ForAll Cabinet cabinet) {
        var dice = Dice.realistic(seed);
        Settings audit = accepting(
                draw(seed, cabinet).calculate(Overrides.none()),
                draw(seed, cabinet),
                () -> dice.flip() ? 1 : dice.number(0.3, 3));
        Invariants.valuesMeetTheirConditions(audit);
        Invariants.verdictsFollowTheFigures(audit);
        Invariants.allIsFinite(audit);
    }

    @Property(tries = 150, seed = "17", shrinking = ShrinkingMode.OFF)
    void aCardNeedsNoRoundingAndALineFitsJShell(@ForAll long seed, @ForAll Cabinet cabinet) {
        var drawn = draw(seed, cabinet);
        Settings line = drawn.calculate(Overrides.none());
        assertThat(line.toString().length()).isLessThan(1000);
        for (int i = 0; i < drawn.ends.size(); i++) {
            LineEnd end = drawn.ends.get(i).build();
            double amperes = Objects.requireNonNull(end.ct).ratio();
            double volts = Objects.requireNonNull(end.vt).ratio();
            for (var row : line.cards().get(i).rows()) {
                if (row.primary().isPresent()) {
                    Amount entered = row.value().orElseThrow();
                    boolean delta =
                            end.brokenDelta && row.settingId().orElseThrow().equals(M0_VOLTAGE.id());
                    double ratio = entered.unit().equals(Unit.AMPERE)
                            ? amperes
                            : entered.unit().equals(Unit.OHM) ? volts / amperes : delta ? volts / Math.sqrt(3) : volts;
                    assertThat(entered.value() * ratio)
                            .isCloseTo(row.primary().get().inBaseUnit(), withinPercentage(1e-8));
                    assertThat(entered.value() * 1000).isCloseTo(Math.rint(entered.value() * 1000), within(1e-6));
                }
            }
        }
    }

    private static Settings accepting(Settings own, CarrierCases.Drawn line, Supplier<Double> factor) {
        for (int i = 0; i < line.ends.size(); i++) {
            for (Setting<?> setting : own.calculation().parts().get(i).settings()) {
                accept(line.ends.get(i), setting, factor.get());
            }
        }
        return line.calculate(Overrides.none());
    }

    private static <Q extends Quantity<Q>> void accept(LineEnd.Builder end, Setting<Q> setting, double factor) {
        end.accept(setting.key(), setting.value().times(factor));
    }

    private static CarrierCases.Drawn draw(long seed, Cabinet cabinet) {
        return new CarrierCases.Drawn(Dice.realistic(seed), cabinet);
    }

    private static Optional<Double> value(Calculation part, SettingKey<?> key) {
        return part.settings().stream()
                .filter(setting -> setting.key().equals(key))
                .map(setting -> setting.value().inBaseUnit())
                .findFirst();
    }
}
