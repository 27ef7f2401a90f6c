package io.github.relaysettings.export.docx;

import io.github.relaysettings.export.note.Phrase;
import io.github.relaysettings.export.note.Section;
import io.github.relaysettings.export.note.Tone;
import io.github.relaysettings.export.note.Typesetter;
import io.github.relaysettings.export.note.Xml;
import io.github.relaysettings.formula.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes phrases as WordprocessingML paragraphs and runs. */
final class Paragraphs {
    private static final Map<Tone, String> RUN_PROPERTIES =
            Arrays.stream(Tone.values()).collect(Collectors.toUnmodifiableMap(tone -> tone, Paragraphs::runProperties));

    /** Scripts are shrunk from this; from the size of a table's text they would be hard to read. */
    private static final String SCRIPT_SIZE = "<w:sz w:val=\"23\"/>";

    private final StringBuilder xml;
    private final Locale locale;
    private final Omml math;

    Paragraphs(StringBuilder xml, Locale locale) {
        this.xml = xml;
        this.locale = locale;
        this.math = new Omml(locale);
    }

    static String style(String id) {
        return "<w:pStyle w:val=\"" + id + "\"/>";
    }

    void text(String style, String text) {
        add(style(style), List.of(Phrase.plain(text)));
    }

    /** At least one paragraph, and one more for each line of an equation, all with the same properties. */
    void add(String properties, List<Phrase> phrases) {
        boolean open = false;
        for (Phrase phrase : phrases.isEmpty() ? List.of(Phrase.plain("")) : phrases) {
            boolean inLine = !(phrase instanceof Phrase.Equation || phrase instanceof Phrase.NewLine);
            if (open && !inLine) {
                close();
            } else if (!open && inLine) {
                open(properties);
            }
            open = inLine;
            if (phrase instanceof Phrase.Equation equation) {
                equation(properties, equation);
            } else if (phrase instanceof Phrase.Words words) {
                words(words.text(), words.tone());
            } else if (phrase instanceof Phrase.Notated notated) {
                symbol(notated.symbol());
            } else if (phrase instanceof Phrase.Link link) {
                link(link.text(), link.target());
            }
        }
        if (open) {
            close();
        }
    }

    void open(String properties) {
        xml.append("<w:p><w:pPr>").append(properties).append("</w:pPr>");
    }

    void close() {
        xml.append("</w:p>");
    }

    void words(String text, Tone tone) {
        run(RUN_PROPERTIES.getOrDefault(tone, ""), text);
    }

    /** In bold at the size of its paragraph. */
    void emphatic(Phrase.Words words) {
        run("<w:b/>" + colour(words.tone()), words.text());
    }

    void link(String text, Section target) {
        xml.append("<w:hyperlink w:anchor=\"").append(target.anchor()).append("\">");
        run("", text);
        xml.append("</w:hyperlink>");
    }

    private void equation(String properties, Phrase.Equation equation) {
        for (String line : math.lines(equation)) {
            open(properties);
            xml.append("<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr><m:oMath>")
                    .append(line)
                    .append("</m:oMath></m:oMathPara>");
            close();
        }
    }

    private void symbol(Symbol symbol) {
        run(Typesetter.isLetter(symbol.base(locale)) ? "<w:i/>" : "", symbol.base(locale));
        run(SCRIPT_SIZE + "<w:vertAlign w:val=\"superscript\"/>", symbol.superscript(locale));
        run(SCRIPT_SIZE + "<w:vertAlign w:val=\"subscript\"/>", symbol.subscript(locale));
    }

    private void run(String properties, String text) {
        if (text.isEmpty()) {
            return;
        }
        xml.append("<w:r>");
        if (!properties.isEmpty()) {
            xml.append("<w:rPr>").append(properties).append("</w:rPr>");
        }
        xml.append("<w:t xml:space=\"preserve\">").append(Xml.escape(text)).append("</w:t></w:r>");
    }

    private static String colour(Tone tone) {
        return "<w:color w:val=\"" + tone.colour() + "\"/>";
    }

    private static String runProperties(Tone tone) {
        return switch (tone) {
            case PLAIN -> "";
            case STRONG -> "<w:b/>";
            case MUTED -> "<w:rStyle w:val=\"Aside\"/>";
            default -> "<w:rStyle w:val=\"Verdict\"/>" + colour(tone);
        };
    }
}
