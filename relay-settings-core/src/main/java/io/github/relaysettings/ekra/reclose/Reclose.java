package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.SecondaryRange;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the reclose calculators share: texts, timer ranges, the breaker's readiness and the logic switches. */
final class Reclose {
    static final Catalog TEXTS = Keys.catalog("ekra", Reclose.class, RelayCircuits.TEXTS);

    /** The steps are the library's own, since the appendix gives none. */
    static final double TIME_STEP = 0.001;

    private static final double VOLTAGE_STEP = 0.1;

    private Reclose() {}

    static Range timer(double min, double max) {
        return Range.of(min, max, SECOND);
    }

    /** A range that the appendix gives in secondary volts. */
    static SecondaryRange<Voltage> voltage(SettingKey<Voltage> key, double min, double max, double ratio) {
        return new SecondaryRange<>(key, min, max, VOLTAGE_STEP, VOLT, ratio);
    }

    /** A time for which the standard gives one value. */
    static Coefficient<Time> time(Keys keys, String key, double seconds) {
        return keys.coefficient(key, SECOND, seconds, Range.of(seconds, seconds, SECOND));
    }

    /** A coefficient that the standard gives by voltage class. For any other class the user has overridden it. */
    static Variable byClass(Worksheet sheet, Coefficient<?> key, OptionalDouble tabulated) {
        if (tabulated.isEmpty()) {
            sheet.note("note.own-coefficient", key.symbol());
            return sheet.coefficient(key, 0, Range.from(0, key.unit()));
        }
        double value = tabulated.getAsDouble();
        return sheet.coefficient(key, value, Range.of(value, value, key.unit()));
    }

    /** A number on the card that these inputs do not decide. */
    static void undecided(CardDraft card, String name, Range range) {
        card.option(name, TEXTS.message("card.not-calculated"), TEXTS.message("card.range", range));
    }

    static void checkBreakerTime(Problems problems, String field, @Nullable Time time) {
        problems.required(field, time);
        problems.between(field, time, milliseconds(10), milliseconds(500));
    }

    static void checkReadiness(Problems problems, @Nullable Time time) {
        problems.between("breakerReadiness", time, seconds(1), seconds(1800));
    }

    static void checkUnbalance(Problems problems, String field, @Nullable Voltage secondary) {
        problems.check(
                secondary == null || (secondary.inVolts() >= 0 && secondary.inVolts() <= 100),
                field,
                secondary,
                "must be from 0 V to 100 V: it is a secondary voltage");
    }

    /** Without the maker's figure the longest time is the safe one. */
    static Setting<Time> readiness(Worksheet sheet, SettingKey<Time> key, @Nullable Time byMaker) {
        var rows = sheet.setting(key)
                .atLeast(
                        "readiness.duty-cycle",
                        Optional.ofNullable(byMaker).map(time -> sheet.input("breaker-readiness", time)),
                        "breakerReadiness")
                .range(timer(20, 180))
                .step(TIME_STEP);
        if (byMaker != null) {
            return rows.choose();
        }
        sheet.note("note.readiness");
        return rows.chooseHighest();
    }

    /** A voltage relay set above a primary unbalance; without the measurement it is at the foot of its range. */
    static Setting<Voltage> aboveUnbalance(
            Worksheet sheet,
            SecondaryRange<Voltage> range,
            Coefficient<Ratio> margin,
            Optional<Formula> unbalance,
            String input) {
        return sheet.setting(range.key())
                .atLeast(
                        "unbalance",
                        unbalance.map(voltage -> sheet.coefficient(margin).times(voltage)),
                        input)
                .range(range.primary())
                .baseStep(range.primaryStep())
                .otherwise("unbalance.advice")
                .choose();
    }

    /** A switch whose positions are "provided" and "not provided", or else have names of their own in the bundle. */
    static void logic(CardDraft card, Catalog texts, Enum<?> which, boolean namedPositions, @Nullable Boolean on) {
        String name = "switch." + which.name().toLowerCase(Locale.ROOT).replace('_', '-');
        position(card, texts, name, namedPositions ? name : "switch", on);
    }

    static void position(CardDraft card, Catalog texts, String name, String positions, @Nullable Boolean on) {
        Message yes = texts.message(positions + ".on");
        Message no = texts.message(positions + ".off");
        card.option(
                name,
                on == null ? texts.message("card.by-design") : on ? yes : no,
                texts.message("switch.choices", yes, no));
    }
}
