package io.github.relaysettings.mir.stage;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;

/**
 * All the load behind a relay, as totals that add up from one relay to the next. Currents are primary amperes at that relay.
 *
 * <p>Table МТЗ.13 takes transformers at their running current while motors start, so there are two self-starts, and a
 * relay clears the heavier one. A plain load self-starts in both.
 *
 * @param running the largest running current (Iраб.макс)
 * @param motorSelfStart the current while every motor starts from standstill and the transformers run
 * @param transformerSelfStart the current while the load of every transformer self-starts and the motors run
 * @param largestStartRise the most that starting one motor adds to the running current; zero without motors
 */
public record CarriedLoad(
        Current running, Current motorSelfStart, Current transformerSelfStart, Current largestStartRise) {
    /** No load. */
    public static final CarriedLoad NONE = new CarriedLoad(amperes(0), amperes(0), amperes(0), amperes(0));

    /** Refuses a current that is missing or negative. */
    public CarriedLoad {
        var problems = new Problems("CarriedLoad", null);
        check(problems, "running", running);
        check(problems, "motorSelfStart", motorSelfStart);
        check(problems, "transformerSelfStart", transformerSelfStart);
        check(problems, "largestStartRise", largestStartRise);
        problems.throwIfAny();
    }

    /** The heavier of the two self-starts (Iзап.макс). */
    public Current selfStart() {
        return motorSelfStart.compareTo(transformerSelfStart) >= 0 ? motorSelfStart : transformerSelfStart;
    }

    /** This load and another, side by side. */
    public CarriedLoad plus(CarriedLoad other) {
        return new CarriedLoad(
                running.plus(other.running),
                motorSelfStart.plus(other.motorSelfStart),
                transformerSelfStart.plus(other.transformerSelfStart),
                largestStartRise.compareTo(other.largestStartRise) >= 0 ? largestStartRise : other.largestStartRise);
    }

    /** Every current multiplied, as across a transformer. */
    public CarriedLoad times(double factor) {
        return new CarriedLoad(
                running.times(factor),
                motorSelfStart.times(factor),
                transformerSelfStart.times(factor),
                largestStartRise.times(factor));
    }

    private static void check(Problems problems, String field, Current current) {
        problems.required(field, current);
        problems.notNegative(field, current);
    }
}
