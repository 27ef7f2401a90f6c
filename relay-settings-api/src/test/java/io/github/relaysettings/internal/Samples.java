package io.github.relaysettings.internal;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A small calculation put together by hand, so that printing is tested without a calculator. */
public final class Samples {
    public static final Locale EN = Locale.ENGLISH;
    public static final Locale RU = Locale.forLanguageTag("ru");
    public static final Message TABLE = text("table", "Table 1", "Таблица 1");
    public static final Variable LOAD = new Variable(symbol("I_l", "I_н", "Load"), 100, AMPERE, Optional.empty());
    public static final Variable MARGIN = new Variable(symbol("K", "K_отс", "Margin"), 1.2, NUMBER, Optional.empty());
    public static final Variable START = new Variable(
            symbol("I_st", "I_п", "Start"), 250, AMPERE, Optional.of(number(2.5).times(LOAD)));
    public static final SettingKey<Current> PICKUP =
            new SettingKey<>("test.pickup", symbol("I_p", "I_с.з", "Pickup"), AMPERE, Optional.empty());
    public static final Range RANGE = Range.of(10, 1000, 1, AMPERE);

    private Samples() {}

    public static Message text(String key, String english, String russian) {
        return Message.of("test." + key, english, russian);
    }

    public static Message text(String english) {
        return text(english.toLowerCase(Locale.ROOT), english, english);
    }

    public static Symbol symbol(String english, String russian, String name) {
        return Symbol.of(english, russian, text(name));
    }

    public static Formula number(double value) {
        return new Constant(value, NUMBER);
    }

    public static Condition bound(String reason, Relation relation, Formula formula, Verdict verdict) {
        return new Condition(
                text(reason), relation, Optional.of(formula), Optional.empty(), TABLE, verdict, Optional.empty());
    }

    public static Condition range(Verdict verdict) {
        return new Condition(
                text("Range"), Relation.WITHIN, Optional.empty(), Optional.of(RANGE), TABLE, verdict, Optional.empty());
    }

    /** A pickup that is calculated as 300 A; any other value is the engineer's. The first condition governs. */
    public static Setting<Current> pickup(double value, Condition... conditions) {
        return new Setting<>(PICKUP, amperes(value), List.of(conditions), conditions[0], value != 300, amperes(300));
    }

    public static Setting<Current> pickup(double value) {
        return pickup(
                value,
                bound(
                        "Self-start",
                        Relation.AT_LEAST,
                        MARGIN.times(START),
                        value >= 300 ? Verdict.PASSED : Verdict.FAILED),
                range(Verdict.PASSED));
    }

    public static Check check(double actual, Relation relation, Formula required, Verdict verdict) {
        var found = new Variable(symbol("K_s", "K_ч", "Sensitivity"), actual, NUMBER, Optional.empty());
        return new Check(
                "test.sensitivity",
                "W1",
                text("Sensitivity"),
                Optional.of(new Check.Comparison(found, relation, required)),
                verdict,
                TABLE,
                verdict == Verdict.PASSED ? Optional.empty() : Optional.of(text("Mend")));
    }

    public static Check yesOrNo(Verdict verdict) {
        return new Check("test.rule", "W1", text("Rule"), Optional.empty(), verdict, TABLE, Optional.empty());
    }

    /** With inputs, a coefficient and a note. */
    public static Calculation full(Step... steps) {
        var margin = new UsedCoefficient("test.margin", MARGIN, Range.of(1.1, 1.3, NUMBER), false);
        return new Calculation(new Trace(
                "test",
                text("Line"),
                "W1",
                TABLE,
                List.of(LOAD, LOAD),
                List.of(text("CT")),
                List.of(margin),
                List.of(steps),
                List.of(text("Assumed")),
                List.of(),
                List::of,
                List::of));
    }

    public static Calculation bare(String subject, List<Step> steps, Calculation... parts) {
        return new Calculation(new Trace(
                "test",
                text("Line"),
                subject,
                TABLE,
                List.of(),
                List.of(),
                List.of(),
                steps,
                List.of(),
                List.of(parts),
                List::of,
                List::of));
    }
}
