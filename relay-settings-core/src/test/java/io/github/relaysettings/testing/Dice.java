package io.github.relaysettings.testing;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOAMPERE;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.MILLISECOND;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Unit.VOLT;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.quantity.Voltage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Seeded random inputs. The same seed gives the same values in every mode, but for the mode's own twist. */
public final class Dice {
    /** How the values are given. */
    public enum Mode {
        REALISTIC,
        /** The same values, each in a unit a thousand or a hundred times apart. */
        OTHER_UNITS,
        /** Now and then a zero, a negative, a slip of the unit, an enormous or tiny value, or NaN. */
        EXTREME
    }

    private static final double[] TWISTS = {0, -1, 1e-3, 1e3, 100, 0.01, 10, 0.1, 1e-12, 1e12, 1e-300, 1e300, Double.NaN
    };
    private static final MathContext NAMEPLATE_DIGITS = new MathContext(4);

    private final SplittableRandom random;
    private final SplittableRandom twists;
    private final Mode mode;

    public Dice(long seed, Mode mode) {
        this.random = new SplittableRandom(seed);
        this.twists = new SplittableRandom(~seed);
        this.mode = mode;
    }

    public static Dice realistic(long seed) {
        return new Dice(seed, Mode.REALISTIC);
    }

    public boolean flip() {
        return random.nextBoolean();
    }

    /** Runs the action three times out of four: for optional inputs. */
    public void usually(Runnable action) {
        if (random.nextInt(4) > 0) {
            action.run();
        }
    }

    /** Runs the action one time out of four: for options. */
    public void sometimes(Runnable action) {
        if (random.nextInt(4) == 0) {
            action.run();
        }
    }

    @SafeVarargs
    public final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    public int count(int min, int max) {
        return random.nextInt(min, max + 1);
    }

    /** A number of four digits, spread evenly over the decades when both ends are positive. */
    public double number(double min, double max) {
        double share = random.nextDouble();
        double value = min > 0 ? min * StrictMath.pow(max / min, share) : min + (max - min) * share;
        if (mode == Mode.EXTREME && twists.nextInt(12) == 0) {
            value *= TWISTS[twists.nextInt(TWISTS.length)];
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(NAMEPLATE_DIGITS).doubleValue()
                : value;
    }

    /** A quantity between two figures in the usual unit, given in the other one under {@link Mode#OTHER_UNITS}. */
    public <Q extends Quantity<Q>> Q quantity(double min, double max, Unit<Q> usual, Unit<Q> other) {
        double value = number(min, max);
        if (mode != Mode.OTHER_UNITS) {
            return usual.of(value);
        }
        int places = (int) Math.round(Math.log10(usual.toBase(1) / other.toBase(1)));
        return other.of(BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue());
    }

    public Current amperes(double min, double max) {
        return quantity(min, max, AMPERE, KILOAMPERE);
    }

    public Voltage kilovolts(double min, double max) {
        return quantity(min, max, KILOVOLT, VOLT);
    }

    public Time seconds(double min, double max) {
        return quantity(min, max, SECOND, MILLISECOND);
    }

    public Ratio percent(double min, double max) {
        return quantity(min, max, PERCENT, PER_UNIT);
    }

    /** A CT of a standard rating that carries the current. */
    public CT ctFor(Current rated) {
        double primary = DoubleStream.of(20, 50, 100, 150, 200, 300, 400, 600, 1000, 1500, 2000, 3000, 5000, 10_000)
                .filter(rating -> rating >= rated.inAmperes())
                .findFirst()
                .orElse(20_000);
        double secondary = oneOf(1, 5);
        return flip() ? CT.class10P(primary, secondary) : CT.class5P(primary, secondary);
    }

    /** A fault whose maximum lies between the two figures, usually with a two-phase or three-phase minimum. */
    public FaultCurrents fault(double minAmperes, double maxAmperes) {
        Current max = amperes(minAmperes, maxAmperes);
        Current least = amperes(0.4 * max.inAmperes(), 0.85 * max.inAmperes());
        var fault = FaultCurrents.builder().maxThreePhase(max);
        usually(flip() ? () -> fault.minTwoPhase(least) : () -> fault.minThreePhase(least));
        return fault.build();
    }
}
