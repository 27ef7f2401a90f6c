package io.github.relaysettings.export.note;

import io.github.relaysettings.internal.Languages;

/** Keeps text from being read as markup. */
public final class Xml {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private Xml() {}

    /** Text for an element or a double-quoted attribute; characters that XML cannot hold are spelled out. */
    public static String escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean ordinary = (c >= ' ' && c < 0x7F) || (c >= 0xA0 && c < 0x2028);
            if (!ordinary || c == '&' || c == '<' || c == '>' || c == '"') {
                return Languages.printable(text)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;");
            }
        }
        return text;
    }
}
