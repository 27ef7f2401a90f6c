package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorActivePower.FIRST_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.FIRST_PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.KEYS;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.MOTORING_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.MOTORING_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.OVERLOAD_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.POWER_RATIO;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.RESET_RATIO;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.RESET_TIME;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.SECOND_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorActivePower.SECOND_PICKUP;
import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Generator.PrimeMover;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.generator.PowerStage.Direction;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tables ЗМ.8 (stages in one direction) and ЗМ.9 (in opposite directions) row by row, and their card ЗМ.24. */
final class ActivePowerTable {
    private static final Message CARD = Mru.table("ЗМ.24");
    private static final Range PICKUP_RANGE = Range.of(0, 50_000, 0.1, KILOWATT);

    record Overload(ActivePower power, Time time) {}

    record Given(
            Generator generator,
            @Nullable ActivePower motoringPower,
            Time permittedMotoringTime,
            @Nullable Overload overload) {}

    private final Given given;
    private final Worksheet sheet;
    private final boolean steamShareAssumed;

    ActivePowerTable(Given given, Overrides overrides) {
        this.given = given;
        steamShareAssumed = given.motoringPower() == null
                && given.generator().primeMover().equals(Optional.of(PrimeMover.STEAM_TURBINE))
                && !overrides.coefficients().containsKey(MOTORING_FACTOR.id());
        String table = given.overload() == null ? "ЗМ.8" : "ЗМ.9";
        sheet = new Worksheet(KEYS, given.generator().name(), Mru.method(table + ", ЗМ.24"), overrides)
                .cite(Mru.table(table))
                .citeRanges(CARD);
        given.generator()
                .primeMover()
                .ifPresent(mover -> sheet.given(
                        switch (mover) {
                            case STEAM_TURBINE -> "given.steam-turbine";
                            case GAS_TURBINE -> "given.gas-turbine";
                            case DIESEL_ENGINE -> "given.diesel-engine";
                        }));
    }

    GeneratorActivePowerSettings calculate() {
        Overload overload = given.overload();
        boolean oneWay = overload == null;
        sheet.given(oneWay ? "given.one-way" : "given.both-ways");
        var motoring = motoringPower();
        var first = new PowerStage<>(
                Direction.TOWARDS_MACHINE,
                reversePickup(FIRST_PICKUP, motoring),
                oneWay ? transientDelay() : motoringDelay(FIRST_DELAY));
        var second = overload == null
                ? new PowerStage<>(
                        Direction.TOWARDS_MACHINE, reversePickup(SECOND_PICKUP, motoring), motoringDelay(SECOND_DELAY))
                : overloadStage(overload);
        var relay = PowerRelay.choose(sheet, POWER_RATIO, RESET_RATIO, RESET_TIME);
        if (steamShareAssumed) {
            checkLeastMotoring(
                    oneWay
                            ? max(first.pickup().variable(), second.pickup().variable())
                            : first.pickup().variable());
        }
        sheet.note("note.permitted-time");
        sheet.cards(() -> List.of(card(relay, first, second)));
        return new GeneratorActivePowerSettings(
                first, second, relay.powerRatio(), relay.resetRatio(), relay.resetTime(), sheet.finish());
    }

    private Variable motoringPower() {
        if (given.motoringPower() != null) {
            return sheet.input("motoring-power", given.motoringPower());
        }
        Variable share = switch (given.generator().primeMover().orElseThrow()) {
            case STEAM_TURBINE -> sheet.coefficient(MOTORING_FACTOR);
            case GAS_TURBINE -> typicalShare(0.05);
            case DIESEL_ENGINE -> typicalShare(0.25);
        };
        return sheet.figure("motoring-power", KILOWATT, share.times(Machine.ratedPower(sheet, given.generator())));
    }

    /** The default share is the example's, and the top of the band: a turbine that draws less would never be detected. */
    private void checkLeastMotoring(Formula pickup) {
        Formula least =
                number(MOTORING_FACTOR.band().min().inBaseUnit()).times(Machine.ratedPower(sheet, given.generator()));
        sheet.check("detects-least-motoring")
                .of(KILOWATT, pickup)
                .advisory()
                .otherwise("detects-least-motoring.advice")
                .atMost(sheet.let("least-motoring-power", KILOWATT, least).over(sheet.coefficient(MOTORING_MARGIN)));
    }

    private Variable typicalShare(double share) {
        return sheet.coefficient(MOTORING_FACTOR, share, Range.of(share, share, NUMBER));
    }

    private Setting<ActivePower> reversePickup(SettingKey<ActivePower> key, Variable motoring) {
        return sheet.setting(key)
                .atMost("detects-motoring", motoring.over(sheet.coefficient(MOTORING_MARGIN)))
                .range(PICKUP_RANGE)
                .choose();
    }

    private Setting<Time> transientDelay() {
        var rows = sheet.setting(FIRST_DELAY);
        if (given.generator().primeMover().equals(Optional.of(PrimeMover.GAS_TURBINE))) {
            rows.recommended("first-delay.gas-turbine", 0);
        } else {
            rows.recommended("outlasts-transients", 2, 2, 3);
        }
        return rows.range(Mru.DELAY_RANGE).choose();
    }

    private Setting<Time> motoringDelay(SettingKey<Time> key) {
        return sheet.setting(key)
                .atLeast("allows-motoring", sheet.input("permitted-motoring-time", given.permittedMotoringTime()))
                .range(Mru.DELAY_RANGE)
                .choose();
    }

    private PowerStage<ActivePower> overloadStage(Overload overload) {
        return new PowerStage<>(
                Direction.TOWARDS_BUS,
                sheet.setting(SECOND_PICKUP)
                        .atLeast(
                                "clears-permitted-power",
                                sheet.coefficient(OVERLOAD_MARGIN)
                                        .times(sheet.input("permitted-power", overload.power())))
                        .range(PICKUP_RANGE)
                        .choose(),
                sheet.setting(SECOND_DELAY)
                        .atLeast("allows-overload", sheet.input("permitted-overload-time", overload.time()))
                        .range(Mru.DELAY_RANGE)
                        .choose());
    }

    private static SettingCard card(PowerRelay relay, PowerStage<ActivePower> first, PowerStage<ActivePower> second) {
        CardDraft card = Mru.card(KEYS.texts(), "card.title", CARD).section("card.stage", 1);
        if (first.direction() == second.direction()) {
            // Stage I then only interlocks a shutdown; whether it trips by itself is a matter of the scheme.
            card.flag("card.stage-on", true).flagByDesign("card.latched").flagByDesign("card.trips");
        } else {
            Mru.stageSwitches(card, true);
        }
        relay.write(card, first);
        relay.write(Mru.stageSwitches(card.section("card.stage", 2), true), second);
        return card.build();
    }
}
