package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.min;

import io.github.relaysettings.ekra.carrier.SequenceFault.Kind;
import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One end's faults on its sheet, numbered in the order given. A value is listed as an input when a rule uses it. */
final class FaultStudy {
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru");

    private final Worksheet sheet;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> missing = new LinkedHashSet<>();

    FaultStudy(Worksheet sheet, List<LineEnd.Placed> given) {
        this.sheet = sheet;
        for (LineEnd.Placed placed : given) {
            var fault = new Fault(faults.size() + 1, placed);
            faults.add(fault);
            sheet.given(
                    "given.fault",
                    fault.number,
                    sheet.text("kind." + placed.fault().kind.key),
                    sheet.text("place." + placed.place(), Objects.requireNonNullElse(placed.tap(), "")));
        }
    }

    /** The faults that have all these values. One that has the first but lacks another is left out and reported. */
    List<Fault> with(Predicate<Fault> which, Part first, Part... more) {
        var found = new ArrayList<Fault>();
        for (Fault fault : faults) {
            if (which.test(fault) && fault.has(first)) {
                Stream.of(more)
                        .filter(part -> !fault.has(part))
                        .findFirst()
                        .ifPresentOrElse(
                                part -> missing.add(
                                        fault.placed.place() + " [" + fault.number + "] (" + part.method + ")"),
                                () -> found.add(fault));
            }
        }
        return found;
    }

    List<Fault> with(Part first, Part... more) {
        return with(fault -> true, first, more);
    }

    List<Fault> with(Kind kind, Part first, Part... more) {
        return with(fault -> fault.is(kind), first, more);
    }

    /** The least value over the faults that have it, under the key's symbol. */
    Optional<Variable> least(String key, Unit<?> unit, Part part) {
        return least(key, unit, with(part), fault -> fault.get(part));
    }

    /** The least of a value that needs two parts. Empty if a fault has only the first, since it may be the worst one. */
    Optional<Variable> least(String key, Unit<?> unit, Part first, Part second, Function<Fault, Formula> value) {
        List<Fault> whole = with(first, second);
        return whole.size() < with(first).size() ? Optional.empty() : least(key, unit, whole, value);
    }

    /** Empty unless a far-end fault is among them: nearer ones alone would flatter the sensitivity. */
    Optional<Variable> least(String key, Unit<?> unit, List<Fault> among, Function<Fault, Formula> value) {
        return among.stream().noneMatch(Fault::isAtFarEnd)
                ? Optional.empty()
                : Optional.of(sheet.let(key, unit, min(among.stream().map(value).toList())));
    }

    /** Table 5-1: says so if the study lacks a fault, or a value of one, which may be the worst. */
    void checkComplete(LineData data) {
        List<Part> needed = data.cabinet != Cabinet.PHASE_COMPARISON
                ? List.of(Part.I2, Part.U2)
                : data.isTapped() ? List.of(Part.I2, Part.I0, Part.U0) : List.of(Part.I2);
        for (Kind kind : List.of(Kind.SINGLE_PHASE, Kind.TWO_PHASE_TO_EARTH)) {
            require("farEndFault (", Fault::isAtFarEnd, kind, needed);
            if (data.cabinet == Cabinet.EHV_PHASE_COMPARISON) {
                require("terminalFault (", Fault::isAtTerminal, kind, needed);
            }
            data.taps.forEach(tap -> require("tapFault (" + tap.name() + ", ", fault -> fault.isAt(tap), kind, needed));
        }
        if (!missing.isEmpty()) {
            sheet.cite(Sto.table("5-1")).check("fault-study").notEvaluated(String.join(", ", missing));
        }
    }

    private void require(String input, Predicate<Fault> place, Kind kind, List<Part> needed) {
        List<String> absent = needed.stream()
                .filter(part ->
                        faults.stream().noneMatch(fault -> place.test(fault) && fault.is(kind) && fault.has(part)))
                .map(part -> part.method)
                .toList();
        if (!absent.isEmpty()) {
            missing.add(input + kind.method + ": " + String.join(", ", absent) + ")");
        }
    }

    static Optional<Formula> greatest(List<Fault> among, Function<Fault, Formula> value) {
        return among.isEmpty()
                ? Optional.empty()
                : Optional.of(max(among.stream().map(value).toList()));
    }

    final class Fault {
        private final int number;
        private final LineEnd.Placed placed;

        private Fault(int number, LineEnd.Placed placed) {
            this.number = number;
            this.placed = placed;
        }

        boolean is(Kind kind) {
            return placed.fault().kind == kind;
        }

        boolean isAtFarEnd() {
            return placed.place().equals(LineEnd.FAR_END);
        }

        boolean isAtTerminal() {
            return placed.place().equals(LineEnd.TERMINAL);
        }

        boolean isAt(Tap tap) {
            return tap.name().equals(placed.tap());
        }

        boolean has(Part part) {
            return placed.fault().values.containsKey(part);
        }

        /** The value, with the fault's kind above its symbol and its number below. */
        Variable get(Part part) {
            Symbol plain = sheet.symbol("fault." + part.method);
            Symbol symbol = Symbol.of(marked(plain, Locale.ENGLISH), marked(plain, RUSSIAN), plain.name());
            return sheet.input(
                    symbol.at(Integer.toString(number)),
                    Objects.requireNonNull(placed.fault().values.get(part)));
        }

        private String marked(Symbol symbol, Locale locale) {
            return symbol.base(locale) + "_" + symbol.subscript(locale) + "^" + placed.fault().kind.mark;
        }
    }
}
