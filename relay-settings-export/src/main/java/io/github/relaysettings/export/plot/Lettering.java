package io.github.relaysettings.export.plot;

import java.util.ArrayList;
import java.util.List;

/** Measures text as Arial sets it, a little generously. It asks for no font, so a layout is the same everywhere. */
final class Lettering {
    private Lettering() {}

    static double width(String text, double size) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return ems * size;
    }

    /** Breaks text at spaces, or inside a word that is longer than a line. */
    static List<String> wrap(String text, double size, double room) {
        var lines = new ArrayList<String>();
        int start = 0;
        do {
            int end = start;
            for (double used = 0; end < text.length() && used + ems(text.charAt(end)) * size <= room; end++) {
                used += ems(text.charAt(end)) * size;
            }
            if (end < text.length()) {
                int space = text.lastIndexOf(' ', end);
                end = space > start ? space + 1 : Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end;
            }
            lines.add(text.substring(start, end).stripTrailing());
            start = end;
        } while (start < text.length());
        return lines;
    }

    private static double ems(char c) {
        if (" .,:;!'|ijlftI/[]".indexOf(c) >= 0) {
            return 0.29;
        }
        if ("r()-·°".indexOf(c) >= 0) {
            return 0.36;
        }
        if ("W—…@ЖШЩЮ№".indexOf(c) >= 0 || c >= 0x2E80) {
            return 1.02;
        }
        if ("mwM%жмфшщыюМФЫ&".indexOf(c) >= 0) {
            return 0.86;
        }
        return Character.isUpperCase(c) ? 0.75 : 0.58;
    }
}
