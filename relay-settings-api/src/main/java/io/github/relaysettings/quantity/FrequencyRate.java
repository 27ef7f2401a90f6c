package io.github.relaysettings.quantity;

/** A rate of change of frequency (скорость изменения частоты). Made by {@link Units#hertzPerSecond}. */
public final class FrequencyRate extends Quantity<FrequencyRate> {
    FrequencyRate(double base) {
        super(base);
    }

    /** The value in Hz/s. */
    public double inHertzPerSecond() {
        return in(Unit.HERTZ_PER_SECOND);
    }

    @Override
    public Unit<FrequencyRate> unit() {
        return Unit.HERTZ_PER_SECOND;
    }
}
