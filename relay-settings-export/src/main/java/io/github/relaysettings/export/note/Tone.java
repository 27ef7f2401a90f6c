package io.github.relaysettings.export.note;

import io.github.relaysettings.result.Verdict;

/** How a piece of text stands out. */
public enum Tone {
    PLAIN("000000"),
    STRONG("000000"),
    MUTED("555555"),
    PASSED("1B6B34"),
    NOT_EVALUATED("44546A"),
    WARNING("8A5200"),
    FAILED("B01818");

    private final String colour;

    Tone(String colour) {
        this.colour = colour;
    }

    public static Tone of(Verdict verdict) {
        return valueOf(verdict.name());
    }

    /** Six hexadecimal digits. */
    public String colour() {
        return colour;
    }
}
