package io.github.relaysettings.export.note;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;

/** A piece of a paragraph or of a table cell. */
public sealed interface Phrase {
    Phrase NEW_LINE = new NewLine();

    static Phrase plain(String text) {
        return new Words(text, Tone.PLAIN);
    }

    static Phrase strong(String text) {
        return new Words(text, Tone.STRONG);
    }

    static Phrase muted(String text) {
        return new Words(text, Tone.MUTED);
    }

    static Phrase citation(String source) {
        return muted(" [" + source + "]");
    }

    /** Text. */
    record Words(String text, Tone tone) implements Phrase {}

    /** A symbol among words, with its subscript and superscript. */
    record Notated(Symbol symbol) implements Phrase {}

    /** Text that leads to a section. */
    record Link(String text, Section target) implements Phrase {}

    /** Symbol, sign, formula and substitution, on lines of their own. */
    record Equation(Symbol symbol, String sign, Formula formula) implements Phrase {}

    /** The end of a line. */
    record NewLine() implements Phrase {}
}
