package io.github.relaysettings.export.html;

import io.github.relaysettings.export.note.Composer;
import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.export.note.Pages;
import io.github.relaysettings.export.note.Phrase;
import io.github.relaysettings.export.note.Resources;
import io.github.relaysettings.export.note.Section;
import io.github.relaysettings.export.note.Table;
import io.github.relaysettings.export.note.Tone;
import io.github.relaysettings.export.note.Xml;
import io.github.relaysettings.export.plot.Layout;
import io.github.relaysettings.export.plot.Svg;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** The note as one HTML file that is also well-formed XML. */
public final class HtmlNote implements Pages {
    private static final String STYLE = Resources.text(HtmlNote.class, "note.css");

    /** A longer list of sections is folded on screen. */
    private static final int UNFOLDED = 45;

    private static final int DEEPEST_HEADING = 4;

    private final Manuscript manuscript;
    private final Locale locale;
    private final MathMl math;
    private final OutputStream out;
    private final StringBuilder html = new StringBuilder();
    private int level = 2;

    private HtmlNote(Manuscript manuscript, OutputStream out) {
        this.manuscript = manuscript;
        this.locale = manuscript.locale();
        this.math = new MathMl(locale);
        this.out = out;
    }

    public static void write(Manuscript manuscript, OutputStream out) throws IOException {
        var note = new HtmlNote(manuscript, out);
        Composer.compose(manuscript, note);
        note.html.append("</section>\n</body>\n</html>\n");
        note.flush();
    }

    @Override
    public void title(String kind, String title, Phrase.Words conclusion) {
        html.append("<!DOCTYPE html>\n<html lang=\"")
                .append(manuscript.language())
                .append("\">\n<head>\n<meta charset=\"utf-8\"/>\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n");
        element("title", "", title);
        html.append("\n<style>\n").append(STYLE);
        for (Verdict verdict : Verdict.values()) {
            Tone tone = Tone.of(verdict);
            html.append('.')
                    .append(name(tone))
                    .append(" { color: #")
                    .append(tone.colour())
                    .append("; }\n");
        }
        html.append("</style>\n</head>\n<body")
                .append(manuscript.sections().size() > UNFOLDED ? " class=\"long\"" : "")
                .append(">\n<section>\n");
        element("p", " class=\"kind\"", kind);
        element("h1", "", title);
        paragraph(List.of(conclusion));
    }

    @Override
    public void heading(String text) throws IOException {
        nextSection("");
        element("h2", "", text);
    }

    @Override
    public void heading(Section section) throws IOException {
        level = Math.min(section.depth() + 1, DEEPEST_HEADING);
        nextSection(" id=\"" + section.anchor() + "\" class=\"depth" + section.depth() + "\"");
        element("h" + level, "", section.number() + "\u2002" + section.heading());
    }

    @Override
    public void subheading(List<Phrase> phrases) {
        html.append("<h").append(level + 1).append(" class=\"sub\">");
        phrases(phrases);
        html.append("</h").append(level + 1).append('>');
    }

    @Override
    public void paragraph(List<Phrase> phrases) {
        html.append("<p>");
        phrases(phrases);
        html.append("</p>\n");
    }

    @Override
    public void list(List<String> items) {
        html.append("<ul>");
        items.forEach(item -> element("li", "", item));
        html.append("</ul>\n");
    }

    @Override
    public void contents(List<Section> entries) {
        boolean folded = entries.size() > UNFOLDED;
        if (folded) {
            html.append("<details>");
            element(
                    "summary",
                    "",
                    entries.get(0).number() + " – "
                            + entries.get(entries.size() - 1).number());
        }
        html.append("<nav>\n");
        for (Section entry : entries) {
            html.append("<p style=\"margin-left:")
                    .append(2 * (entry.depth() - entries.get(0).depth()))
                    .append("em\">");
            phrases(List.of(new Phrase.Link(entry.number() + "\u2002" + entry.heading(), entry)));
            if (entry.verdict() != Verdict.PASSED) {
                words(manuscript.wording().verdict(entry.verdict()), Tone.of(entry.verdict()));
            }
            html.append("</p>\n");
        }
        html.append(folded ? "</nav></details>\n" : "</nav>\n");
    }

    @Override
    public void table(Table table) {
        html.append(table.isKeptWhole() ? "<table class=\"whole\">" : "<table>").append("<thead><tr>");
        table.columns().forEach(column -> element("th", " style=\"width:" + column.width() + "%\"", column.title()));
        html.append("</tr></thead><tbody>\n");
        for (Table.Row row : table.rows()) {
            html.append(row.kind() == Table.Kind.PLAIN ? "<tr>" : "<tr class=\"" + name(row.kind()) + "\">");
            for (int i = 0; i < row.cells().size(); i++) {
                int span = table.span(row, i);
                html.append(span == 1 ? "<td>" : "<td colspan=\"" + span + "\">");
                phrases(row.cells().get(i));
                html.append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody></table>\n");
    }

    @Override
    public void figure(Plot plot, String caption) {
        html.append("<figure>").append(Svg.of(Layout.of(plot, locale)));
        element("figcaption", "", caption);
        html.append("</figure>\n");
    }

    private void phrases(List<Phrase> phrases) {
        boolean onNewLine = false;
        for (Phrase phrase : phrases) {
            if (phrase instanceof Phrase.Words words) {
                words(words.text(), words.tone());
            } else if (phrase instanceof Phrase.Notated notated) {
                symbol(notated.symbol());
            } else if (phrase instanceof Phrase.Link link) {
                element("a", " href=\"#" + link.target().anchor() + "\"", link.text());
            } else if (phrase instanceof Phrase.Equation equation) {
                math.lines(equation)
                        .forEach(line -> html.append("<div><math>").append(line).append("</math></div>"));
            } else if (!onNewLine) {
                html.append("<br/>");
            }
            onNewLine = phrase instanceof Phrase.Equation;
        }
    }

    private void words(String text, Tone tone) {
        switch (tone) {
            case PLAIN -> html.append(Xml.escape(text));
            case STRONG -> element("b", "", text);
            case MUTED -> element("small", "", text);
            default -> element("strong", " class=\"" + name(tone) + "\"", text);
        }
    }

    private void symbol(Symbol symbol) {
        html.append("<math>");
        math.symbol(symbol).forEach(box -> html.append(box.markup()));
        html.append("</math>");
    }

    private void element(String name, String attributes, String text) {
        html.append('<')
                .append(name)
                .append(attributes)
                .append('>')
                .append(Xml.escape(text))
                .append("</")
                .append(name)
                .append('>');
    }

    private void nextSection(String attributes) throws IOException {
        flush();
        html.append("</section>\n<section").append(attributes).append(">\n");
    }

    private void flush() throws IOException {
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
        html.setLength(0);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
