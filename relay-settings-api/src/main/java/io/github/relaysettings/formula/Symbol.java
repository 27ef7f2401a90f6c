package io.github.relaysettings.formula;

import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.print.Figures;
import io.github.relaysettings.text.Message;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a value is written in formulas, in each language's own tradition (Id1, Iд1), and what it is called. */
public final class Symbol {
    private final String english;
    private final String russian;
    private final Message name;
    private final String owner;

    private Symbol(String english, String russian, Message name, String owner) {
        this.english = english;
        this.russian = russian;
        this.name = name;
        this.owner = owner;
    }

    /** A symbol from its two notations, each {@code base}, {@code base_sub} or {@code base_sub^super}. */
    public static Symbol of(String english, String russian, Message name) {
        return new Symbol(english, russian, name, "");
    }

    /** This symbol for one of several elements: the element's name joins the subscript in brackets. */
    public Symbol at(String element) {
        return new Symbol(english, russian, name, element);
    }

    /** This symbol under another name. */
    public Symbol named(Message name) {
        return new Symbol(english, russian, name, owner);
    }

    /** What the value is called. */
    public Message name() {
        return name;
    }

    /** The letter on the line: the I of Iд1. */
    public String base(Locale locale) {
        String lower = withoutSuperscript(locale);
        int at = lower.indexOf('_');
        return at < 0 ? lower : lower.substring(0, at);
    }

    /** The subscript, or an empty string. */
    public String subscript(Locale locale) {
        String lower = withoutSuperscript(locale);
        int at = lower.indexOf('_');
        String own = at < 0 ? "" : lower.substring(at + 1);
        return owner.isEmpty() ? own : own + "[" + Languages.printable(owner) + "]";
    }

    /** The superscript, such as the (3) of a three-phase fault, or an empty string. */
    public String superscript(Locale locale) {
        String notation = notation(locale);
        int at = notation.indexOf('^');
        return at < 0 ? "" : notation.substring(at + 1);
    }

    /** The symbol on one line of plain text. */
    public String text(Locale locale) {
        return base(locale) + Figures.raised(superscript(locale)) + subscript(locale);
    }

    private String notation(Locale locale) {
        return Languages.isRussian(locale) ? russian : english;
    }

    private String withoutSuperscript(Locale locale) {
        String notation = notation(locale);
        int at = notation.indexOf('^');
        return at < 0 ? notation : notation.substring(0, at);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that
                && english.equals(that.english)
                && russian.equals(that.russian)
                && name.equals(that.name)
                && owner.equals(that.owner);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + owner.hashCode();
    }

    @Override
    public String toString() {
        return text(Locale.ROOT);
    }
}
