package io.github.relaysettings.text;

import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.print.Figures;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reason, name or note: a stable key plus values, put into English or Russian on demand. */
public final class Message {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private final String key;
    private final String english;
    private final String russian;
    private final List<Object> arguments;

    private Message(String key, String english, String russian, List<Object> arguments) {
        this.key = key;
        this.english = english;
        this.russian = russian;
        this.arguments = arguments;
    }

    /** A message from its two templates, in which {@code {0}} to {@code {9}} stand for arguments. */
    public static Message of(String key, String english, String russian) {
        return new Message(key, english, russian, List.of());
    }

    /** Text that is the same in every language, such as a name. It is never read as a template. */
    public static Message verbatim(String text) {
        return new Message("verbatim", "{0}", "{0}", List.of(text));
    }

    /**
     * This message with its arguments, which must be immutable. Quantities, amounts, numbers, symbols, other messages
     * and lists of these are put into the reader's language; anything else stands as its {@code toString()}.
     */
    public Message with(Object... arguments) {
        return new Message(key, english, russian, List.of(arguments));
    }

    /** Identifies the message in any language. */
    public String key() {
        return key;
    }

    /** The values that go into the text. */
    public List<Object> arguments() {
        return arguments;
    }

    /** The text: Russian for a Russian locale, otherwise English. Control characters in names are spelled out. */
    public String text(Locale locale) {
        String template = Languages.isRussian(locale) ? russian : english;
        if (arguments.isEmpty()) {
            return template;
        }
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            int index = found.group(1).charAt(0) - '0';
            return Matcher.quoteReplacement(
                    index < arguments.size() ? Figures.argument(arguments.get(index), locale) : found.group());
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && key.equals(that.key)
                && english.equals(that.english)
                && russian.equals(that.russian)
                && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + arguments.hashCode();
    }

    /** The English text. */
    @Override
    public String toString() {
        return text(Locale.ROOT);
    }
}
