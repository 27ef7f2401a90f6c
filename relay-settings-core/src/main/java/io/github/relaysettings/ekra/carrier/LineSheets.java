package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** The open sheets of one line: the top one, with what is common, and one for each end. The ends advance together. */
final class LineSheets {
    final LineData data;
    final Cabinet cabinet;
    final Worksheet top;
    final List<EndSheet> ends = new ArrayList<>();
    final Variable voltage;
    final Variable length;
    final Variable r1;
    final Variable x1;
    final Variable maxLoad;

    /** Iнагр: the sustained load if it is given, or else the largest working current. */
    final Variable load;

    LineSheets(Keys keys, LineData data, Overrides overrides) {
        this.data = data;
        cabinet = data.cabinet;
        Predicate<String> common = id -> isCommon(cabinet, id);
        top = new Worksheet(keys, data.line.name(), cabinet.method(), accepted(overrides, common));
        top.citeRanges(Sto.ranges());
        voltage = top.input("rated-voltage", data.line.ratedVoltage());
        length = top.input("length", data.line.length());
        r1 = top.input("r1", data.line.r1());
        x1 = top.input("x1", data.line.x1());
        maxLoad = top.input("max-load", Objects.requireNonNull(data.maxLoad));
        load = data.sustainedLoad == null ? maxLoad : top.input("sustained-load", data.sustainedLoad);
        top.given("given.ends", data.ends.stream().map(LineEnd::name).toList());
        top.note("note.primary");
        Overrides forEnds = accepted(overrides, common.negate()).and(overrides.coefficientsOnly());
        for (LineEnd end : data.ends) {
            ends.add(new EndSheet(data, end, forEnds.and(end.overrides)));
        }
    }

    /** Whether the setting is one for the whole line. */
    static boolean isCommon(Cabinet cabinet, String id) {
        return cabinet != Cabinet.DIRECTIONAL && (id.equals(FILTER.id()) || id.equals(BLOCKING_ANGLE.id()));
    }

    /** A sheet reports any value that it has no use for, so each is given only its own share. */
    private static Overrides accepted(Overrides all, Predicate<String> id) {
        return Menu.allKeys()
                .filter(key -> id.test(key.id()))
                .map(key -> accepted(all, key))
                .reduce(Overrides.none(), Overrides::and);
    }

    private static <Q extends Quantity<Q>> Overrides accepted(Overrides all, SettingKey<Q> key) {
        Amount value = all.accepted().get(key.id());
        return value == null
                ? Overrides.none()
                : Overrides.none().accept(key, key.unit().ofBase(value.inBaseUnit()));
    }

    static <E extends Settings> E named(List<E> ends, String name) {
        List<String> names =
                ends.stream().map(end -> end.calculation().subject()).toList();
        int index = names.indexOf(Problems.given(CarrierProtection.OWNER, "end", name));
        if (index < 0) {
            throw Problems.single(CarrierProtection.OWNER, "end", name, "must be one of " + names);
        }
        return ends.get(index);
    }

    List<EndSheet> others(EndSheet end) {
        return ends.stream().filter(other -> !other.equals(end)).toList();
    }

    /** The greatest value of a setting on the line, as this end's sheet writes it. */
    Formula greatest(EndSheet end, SettingKey<?> key) {
        return max(ends.stream().map(each -> end.view(each, each.value(key))).toList());
    }

    /** The routes from this end to the others. */
    List<Variable> routes(EndSheet end) {
        return others(end).stream().map(other -> route(end, other)).toList();
    }

    Variable route(EndSheet from, EndSheet to) {
        return data.isMultiEnded()
                ? from.sheet.input(
                        from.sheet.symbol("route").at(to.name),
                        data.distance(from.given, to.given).orElseThrow())
                : length;
    }

    /** The sum of one input over the taps. */
    Formula overTaps(String key, Function<Tap, Quantity<?>> value) {
        return sum(data.taps.stream()
                .map(tap -> top.input(top.symbol(key).at(tap.name()), value.apply(tap)))
                .toList());
    }

    <Q extends Quantity<Q>> void setEach(SettingKey<Q> key, BiConsumer<EndSheet, SettingDraft<Q>> rows) {
        ends.forEach(end -> end.set(key, draft -> rows.accept(end, draft)));
    }

    /** Sets every end to the greatest value that any of them needs, as far as its own relay allows. */
    <Q extends Quantity<Q>> void raiseAlike(SettingKey<Q> key, BiConsumer<EndSheet, SettingDraft<Q>> rows) {
        setAlike(key, true, rows);
    }

    /** Sets every end to the least value that any of them allows. The first row must be an upper bound. */
    <Q extends Quantity<Q>> void lowerAlike(SettingKey<Q> key, BiConsumer<EndSheet, SettingDraft<Q>> rows) {
        setAlike(key, false, rows);
    }

    /** Closes the ends' sheets, each with its card, and makes them the parts of the top one. */
    <E> List<E> finishEnds(List<Setting<?>> common, BiFunction<EndSheet, Calculation, E> result) {
        var results = new ArrayList<E>();
        for (EndSheet end : ends) {
            Calculation done = end.finish(common);
            top.part(done);
            results.add(result.apply(end, done));
        }
        return results;
    }

    private <Q extends Quantity<Q>> void setAlike(
            SettingKey<Q> key, boolean raise, BiConsumer<EndSheet, SettingDraft<Q>> rows) {
        var alone = ends.stream()
                .mapToDouble(end -> end.preview(key, draft -> rows.accept(end, draft)))
                .summaryStatistics();
        var shared = new Variable(
                top.symbol("alike"), raise ? alone.getMax() : alone.getMin(), key.unit(), Optional.empty());
        setEach(key, (end, draft) -> {
            rows.accept(end, draft);
            if (alone.getMin() < alone.getMax()) {
                (raise ? draft.atLeast("alike.reason", shared) : draft.atMost("alike.reason", shared))
                        .advisory()
                        .citing(cabinet.method());
            }
        });
    }
}
