package io.github.relaysettings.internal;

import java.util.Locale;

/** The library speaks Russian to a Russian locale and English to every other. */
public final class Languages {
    private Languages() {}

    public static boolean isRussian(Locale locale) {
        return locale.getLanguage().equals("ru");
    }

    /** Spells out the characters with which a user's text could break a line, steer a terminal or spoil a file. */
    public static String printable(String text) {
        if (text.codePoints().noneMatch(Languages::isUnprintable)) {
            return text;
        }
        var out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (isUnprintable(c)) {
                out.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    private static boolean isUnprintable(int c) {
        boolean breaksOrReordersLines = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        boolean notInXml = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
        return Character.isISOControl(c) || breaksOrReordersLines || notInXml;
    }
}
