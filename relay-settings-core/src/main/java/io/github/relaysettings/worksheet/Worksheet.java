package io.github.relaysettings.worksheet;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Misses;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.internal.Trace;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The sheet of one calculation. String arguments are keys of the calculator's bundles. */
public final class Worksheet {
    private static final Logger LOG = LoggerFactory.getLogger(Worksheet.class);

    private final Catalog texts;
    private final String subject;
    private final Message method;
    private final Overrides overrides;
    private final Set<String> usedOverrides = new HashSet<>();
    private final List<Variable> inputs = new ArrayList<>();
    private final List<Message> givens = new ArrayList<>();
    private final List<UsedCoefficient> coefficients = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final List<Calculation> parts = new ArrayList<>();
    private Message title;
    private Message source;
    private Message rangeSource;
    private Supplier<List<SettingCard>> cards = List::of;
    private Supplier<List<Plot>> plots = List::of;

    /** A sheet for the named equipment. Rows cite the method until {@link #cite} says otherwise. */
    public Worksheet(Keys keys, String subject, Message method, Overrides overrides) {
        this.texts = keys.texts();
        this.subject = subject;
        this.method = method;
        this.overrides = overrides;
        this.title = texts.message("title");
        this.source = method;
        this.rangeSource = method;
    }

    public void title(Message title) {
        this.title = title;
    }

    /** The table or formula that the following rows, figures and checks come from. */
    public Worksheet cite(Message source) {
        this.source = source;
        return this;
    }

    /** The card that the following relay ranges come from. */
    public Worksheet citeRanges(Message source) {
        this.rangeSource = source;
        return this;
    }

    public Message text(String key) {
        return texts.message(key);
    }

    public Message text(String key, Object... arguments) {
        return texts.message(key, arguments);
    }

    public Symbol symbol(String key) {
        return texts.symbol(key);
    }

    public Variable input(String key, Quantity<?> value) {
        return input(symbol(key), value.inBaseUnit(), value.unit());
    }

    public <Q extends Quantity<Q>> Variable input(String key, Q value, Unit<Q> unit) {
        return input(symbol(key), value.inBaseUnit(), unit);
    }

    public Variable input(String key, double number) {
        return input(symbol(key), number, Unit.NUMBER);
    }

    public Variable input(Symbol symbol, Quantity<?> value) {
        return input(symbol, value.inBaseUnit(), value.unit());
    }

    /** Lists a figure among the input data; one given twice is listed once. */
    public Variable input(Symbol symbol, double inBaseUnit, Unit<?> unit) {
        var variable = new Variable(symbol, inBaseUnit, unit, Optional.empty());
        inputs.add(variable);
        return variable;
    }

    /** Lists an input that is not a figure. */
    public void given(String key, Object... arguments) {
        givens.add(text(key, arguments));
    }

    public Variable coefficient(Coefficient<?> key) {
        return coefficient(key, key.defaultValue().inBaseUnit(), key.band());
    }

    /** A coefficient whose default and band follow from the inputs. The first use on a sheet fixes both. */
    public Variable coefficient(Coefficient<?> key, double defaultInBaseUnit, Range band) {
        for (UsedCoefficient used : coefficients) {
            if (used.id().equals(key.id())) {
                return used.variable();
            }
        }
        Amount given = take(overrides.coefficients(), key.id());
        var variable = new Variable(
                key.symbol(), given == null ? defaultInBaseUnit : given.inBaseUnit(), key.unit(), Optional.empty());
        var used = new UsedCoefficient(key.id(), variable, band, given != null);
        coefficients.add(used);
        if (given != null && !band.contains(given)) {
            steps.add(Misses.of(used, subject, source));
        }
        return variable;
    }

    /** Names an intermediate value. A note works it out under the first row that uses it. */
    public Variable let(String key, Unit<?> unit, Formula formula) {
        return let(symbol(key), unit, formula);
    }

    public Variable let(Symbol symbol, Unit<?> unit, Formula formula) {
        return new Variable(symbol, finite(symbol, formula), unit, Optional.of(formula));
    }

    /** Names a value that is a result in its own right: it gets a numbered step and a line in the summary. */
    public Variable figure(String key, Unit<?> unit, Formula formula) {
        return figure(key, let(key, unit, formula));
    }

    public Variable figure(String key, Variable variable) {
        steps.add(new Figure(id(key), variable, source));
        return variable;
    }

    public <Q extends Quantity<Q>> SettingDraft<Q> setting(SettingKey<Q> key) {
        return new SettingDraft<>(this, key);
    }

    /** Starts a check. The key is its id and its title; if the key has a symbol, that names the checked figure. */
    public CheckDraft check(String key) {
        return new CheckDraft(this, key);
    }

    /** Records an assumption, a decision or a departure from the printed source; a repeated one stands once. */
    public void note(String key, Object... arguments) {
        note(text(key, arguments));
    }

    public void note(Message note) {
        notes.add(note);
    }

    public void part(Calculation part) {
        parts.add(part);
    }

    /** The supplier runs whenever someone asks, so it may hold only immutable values: never a calculator. */
    public void cards(Supplier<List<SettingCard>> cards) {
        this.cards = cards;
    }

    /** The supplier runs whenever someone asks, so it may hold only immutable values: never a calculator. */
    public void plots(Supplier<List<Plot>> plots) {
        this.plots = plots;
    }

    public boolean isAccepted(SettingKey<?> key) {
        return overrides.accepted().containsKey(key.id());
    }

    /** Closes the sheet. An override that nothing used is never dropped in silence. */
    public Calculation finish() {
        reportUnused(overrides.accepted(), "accept");
        reportUnused(overrides.coefficients(), "coefficient");
        var calculation = new Calculation(new Trace(
                texts.id(),
                title,
                subject,
                method,
                inputs,
                givens,
                coefficients,
                steps,
                List.copyOf(notes),
                parts,
                cards,
                plots));
        if (LOG.isDebugEnabled()) {
            LOG.debug("{} for {}: {}", texts.id(), Languages.printable(subject), calculation.verdict());
        }
        return calculation;
    }

    String id(String key) {
        return texts.id(key);
    }

    String subject() {
        return subject;
    }

    Message source() {
        return source;
    }

    Message rangeSource() {
        return rangeSource;
    }

    @Nullable
    Amount accepted(SettingKey<?> key) {
        return take(overrides.accepted(), key.id());
    }

    <T extends Step> T add(T step) {
        steps.add(step);
        return step;
    }

    /** The formula's value. One so large that squaring it or changing its unit could overflow is refused too. */
    double finite(Symbol symbol, Formula formula) {
        double value = formula.value();
        if (!(Math.abs(value) < 1e100)) {
            throw Problems.single(
                    subject,
                    symbol.name() + " " + symbol,
                    formula.symbolic(Locale.ROOT),
                    "has no usable value with these inputs; look for a zero or a wrong unit among its terms");
        }
        return value + 0.0;
    }

    private @Nullable Amount take(Map<String, Amount> given, String id) {
        Amount value = given.get(id);
        if (value != null) {
            usedOverrides.add(id);
        }
        return value;
    }

    private void reportUnused(Map<String, Amount> given, String field) {
        if (given.isEmpty()) {
            return;
        }
        var problems = new Problems(subject, null);
        given.forEach((id, value) -> {
            if (usedOverrides.contains(id)) {
                return;
            }
            if (id.startsWith(id(""))) {
                steps.add(new Check(
                        id + ".unused",
                        subject,
                        text("unused", id, value),
                        Optional.empty(),
                        Verdict.WARNING,
                        method,
                        Optional.empty()));
            } else {
                problems.add(field + "(" + id + ")", value, "is not a key of " + texts.id());
            }
        });
        problems.throwIfAny();
    }
}
