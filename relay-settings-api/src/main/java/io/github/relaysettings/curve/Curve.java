package io.github.relaysettings.curve;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a relay's time-current curve (характеристика выдержки времени, ХВВ): t = T·f(M), where M is the current
 * over the pickup and T is the time multiplier. T is a time, so a TMS or time dial of 0.1 is {@code seconds(0.1)}, and
 * the multiplier of {@link #DEFINITE_TIME} is its delay. No curve's time rises with the current.
 */
public final class Curve {
    static final Catalog TEXTS = new Catalog("curve", "Curve", file -> Curve.class.getResourceAsStream(file));

    /** Nearer to the pickup than this, the time of a curve that has none at the pickup is lost in rounding. */
    private static final double JUST_ABOVE_PICKUP = 1 + 1e-9;

    private static final double GREATEST_MULTIPLE = 1e6;

    /** f = 1 (независимая характеристика). */
    public static final Curve DEFINITE_TIME = listed("definite", new Shape.Definite());

    /** f = 0.14/(M^0.02 − 1), also called normal inverse. */
    public static final Curve IEC_STANDARD_INVERSE = listed("iec.standard", new Shape.Power(0.14, 0.02, 0));

    /** f = 13.5/(M − 1). */
    public static final Curve IEC_VERY_INVERSE = listed("iec.very", new Shape.Power(13.5, 1, 0));

    /** f = 80/(M² − 1). */
    public static final Curve IEC_EXTREMELY_INVERSE = listed("iec.extremely", new Shape.Power(80, 2, 0));

    /** f = 120/(M − 1). */
    public static final Curve LONG_TIME_INVERSE = listed("long-time", new Shape.Power(120, 1, 0));

    /** f = 315/(M^2.5 − 1), as in МИР relays. For the 315.2 of other vendors use {@code power(315.2, 2.5, 0)}. */
    public static final Curve ULTRA_INVERSE = listed("ultra", new Shape.Power(315, 2.5, 0));

    /** f = 0.0515/(M^0.02 − 1) + 0.114. */
    public static final Curve IEEE_MODERATELY_INVERSE = listed("ieee.moderately", new Shape.Power(0.0515, 0.02, 0.114));

    /** f = 19.61/(M² − 1) + 0.491. */
    public static final Curve IEEE_VERY_INVERSE = listed("ieee.very", new Shape.Power(19.61, 2, 0.491));

    /** f = 28.2/(M² − 1) + 0.1217. */
    public static final Curve IEEE_EXTREMELY_INVERSE = listed("ieee.extremely", new Shape.Power(28.2, 2, 0.1217));

    /** The {@link #iac} form with 0.2078, 0.863, 0.8, −0.418 and 0.1947. */
    public static final Curve IAC_INVERSE = listed("iac.inverse", new Shape.Iac(0.2078, 0.863, 0.8, -0.418, 0.1947));

    /** The {@link #iac} form with 0.09, 0.7955, 0.1, −1.2885 and 7.9586. */
    public static final Curve IAC_VERY_INVERSE = listed("iac.very", new Shape.Iac(0.09, 0.7955, 0.1, -1.2885, 7.9586));

    /** The {@link #iac} form with 0.004, 0.6379, 0.62, 1.7872 and 0.2461. */
    public static final Curve IAC_EXTREMELY_INVERSE =
            listed("iac.extremely", new Shape.Iac(0.004, 0.6379, 0.62, 1.7872, 0.2461));

    /** f = 1/(0.339 − 0.236/M). */
    public static final Curve RI = listed("ri", new Shape.Ri(0.339, 0.236));

    private final Message name;
    private final Shape shape;
    private final double flatAbove;
    private final double leastMultiple;

    private Curve(Message name, Shape shape, double flatAbove) {
        this.name = name;
        this.shape = shape;
        this.flatAbove = flatAbove;
        this.leastMultiple = Double.isFinite(shape.at(1)) ? 1 : JUST_ABOVE_PICKUP;
    }

    /** Every named curve of this class, definite time first. */
    public static List<Curve> standard() {
        return List.of(
                DEFINITE_TIME,
                IEC_STANDARD_INVERSE,
                IEC_VERY_INVERSE,
                IEC_EXTREMELY_INVERSE,
                LONG_TIME_INVERSE,
                ULTRA_INVERSE,
                IEEE_MODERATELY_INVERSE,
                IEEE_VERY_INVERSE,
                IEEE_EXTREMELY_INVERSE,
                IAC_INVERSE,
                IAC_VERY_INVERSE,
                IAC_EXTREMELY_INVERSE,
                RI);
    }

    /** The general form of the IEC and IEEE curves: f = a/(M^p − 1) + b. */
    public static Curve power(double a, double p, double b) {
        var problems = new Problems("Curve", null);
        problems.between("a", a, 1e-4, 1e5);
        problems.between("p", p, 1e-3, 10);
        problems.between("b", b, 0, 100);
        problems.throwIfAny();
        return plain(TEXTS.message("power", a, p, b), new Shape.Power(a, p, b));
    }

    /** The general form of the IAC curves: f = a + b/(M − c) + d/(M − c)² + e/(M − c)³, with c no more than 1. */
    public static Curve iac(double a, double b, double c, double d, double e) {
        var problems = new Problems("Curve", null);
        problems.between("a", a, -1e5, 1e5);
        problems.between("b", b, -1e5, 1e5);
        problems.between("c", c, -100, 1);
        problems.between("d", d, -1e5, 1e5);
        problems.between("e", e, -1e5, 1e5);
        problems.throwIfAny();
        return plain(TEXTS.message("iac", List.of(a, b, c, d, e)), new Shape.Iac(a, b, c, d, e))
                .checked();
    }

    /** The general form f = 1/(M − c), with c from 0 to 1. With c below 1 it has a finite time at the pickup. */
    public static Curve hyperbola(double c) {
        var problems = new Problems("Curve", null);
        problems.check(c >= 0 && c <= 1, "c", c, "must be from 0 to 1");
        problems.throwIfAny();
        return plain(TEXTS.message("hyperbola", c), new Shape.Hyperbola(c));
    }

    /**
     * A curve of your own. Grading takes it to be smooth; for one with steps or corners, give points to {@link
     * Characteristic#breaker}.
     *
     * @param name what notes call it
     * @param factor makes f from M; it is called once. Above the pickup f must be positive and must not rise
     */
    public static Curve of(String name, UnaryOperator<Formula> factor) {
        var problems = new Problems("Curve", name);
        problems.requiredName();
        problems.required("factor", factor);
        problems.throwIfAny();
        var standIn = new Variable(TEXTS.symbol("multiple"), 2, Unit.NUMBER, Optional.empty());
        Formula tree = Problems.given("Curve " + name, "factor", factor.apply(standIn));
        return plain(Message.verbatim(name), new Shape.Own(tree, standIn)).checked();
    }

    /** This curve under a name of your own. */
    public Curve named(String name) {
        var problems = new Problems("Curve", name);
        problems.requiredName();
        problems.throwIfAny();
        return new Curve(Message.verbatim(name), shape, flatAbove);
    }

    /** This curve in a relay whose time stops falling above a multiple of the pickup, often 20. */
    public Curve flatAbove(double multiple) {
        var problems = new Problems("Curve", name.toString());
        problems.between("flatAbove", multiple, 1.1, 1000);
        problems.throwIfAny();
        return isDefinite() ? this : new Curve(name, shape, multiple);
    }

    /** The multiple of the pickup above which the time stops falling, if there is one. */
    public OptionalDouble flatAbove() {
        return Double.isFinite(flatAbove) ? OptionalDouble.of(flatAbove) : OptionalDouble.empty();
    }

    /** What it is called. */
    public Message name() {
        return Double.isFinite(flatAbove) ? TEXTS.message("flat", name, flatAbove) : name;
    }

    /** Whether the time does not depend on the current. */
    public boolean isDefinite() {
        return shape instanceof Shape.Definite;
    }

    /** Whether it trips at this multiple of the pickup. The IEC and IEEE curves do not at 1: their time has no limit. */
    public boolean tripsAt(double multiple) {
        return multiple >= leastMultiple && multiple < Double.POSITIVE_INFINITY;
    }

    /** f(M): the time over the multiplier. It refuses a multiple that the curve does not {@linkplain #tripsAt trip at}. */
    public double factor(double multiple) {
        double factor = tripsAt(multiple) ? shape.at(Math.min(multiple, flatAbove)) : Double.NaN;
        if (!Double.isFinite(factor)) {
            throw Problems.single(
                    "Curve " + name, "multiple", multiple, "must be above the pickup and give a finite time");
        }
        return factor;
    }

    /** f(M) as a formula. Its value means nothing at a multiple that the curve does not {@linkplain #tripsAt trip at}. */
    public Formula factor(Formula multiple) {
        return shape.at(
                multiple.value() > flatAbove
                        ? new Operation(Operator.MIN, List.of(multiple, new Constant(flatAbove, Unit.NUMBER)))
                        : multiple);
    }

    /** The time T·f(I/Ipickup) as a formula; see {@link #factor(Formula)}. Both currents are referred to one side. */
    public Formula time(Formula multiplier, Formula current, Formula pickup) {
        return isDefinite() ? multiplier : multiplier.times(factor(current.over(pickup)));
    }

    /** The multiplier that gives this time at this current, as a formula: the inverse of {@link #time}. */
    public Formula multiplier(Formula time, Formula current, Formula pickup) {
        return isDefinite() ? time : time.over(factor(current.over(pickup)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve that
                && name.equals(that.name)
                && shape.equals(that.shape)
                && flatAbove == that.flatAbove;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Double.hashCode(flatAbove);
    }

    @Override
    public String toString() {
        return name().toString();
    }

    private static Curve listed(String key, Shape shape) {
        return plain(TEXTS.message(key), shape);
    }

    private static Curve plain(Message name, Shape shape) {
        return new Curve(name, shape, Double.POSITIVE_INFINITY);
    }

    /** Grading relies on a time that never rises, so a free form is tried at multiples 2 % apart. */
    private Curve checked() {
        double previous = Double.MAX_VALUE;
        for (double excess = 1e-6; excess < GREATEST_MULTIPLE; excess *= 1.02) {
            double factor = shape.at(1 + excess);
            if (!(factor > 0 && Double.isFinite(factor) && Decimals.atMost(factor, previous))) {
                throw Problems.single(
                        "Curve " + name,
                        "factor(" + Unit.NUMBER.of(1 + excess) + ")",
                        factor,
                        "must be above zero and must not rise with the current");
            }
            previous = factor;
        }
        return this;
    }
}
