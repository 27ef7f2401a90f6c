package io.github.relaysettings.fault;

/** The state of the network that gives the largest fault current, or the least (максимальный, минимальный режим). */
enum Regime {
    MAX(".max"),
    MIN(".min");

    private final String suffix;

    Regime(String suffix) {
        this.suffix = suffix;
    }

    /** The bundle key of a term in this regime. */
    String key(String term) {
        return term + suffix;
    }

    <T> T pick(T max, T min) {
        return this == MAX ? max : min;
    }
}
