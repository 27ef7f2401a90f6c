package io.github.relaysettings.export.docx;

import io.github.relaysettings.export.note.Composer;
import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.export.note.Pages;
import io.github.relaysettings.export.note.Phrase;
import io.github.relaysettings.export.note.Resources;
import io.github.relaysettings.export.note.Section;
import io.github.relaysettings.export.note.Table;
import io.github.relaysettings.export.note.Tone;
import io.github.relaysettings.export.note.Xml;
import io.github.relaysettings.export.plot.Drawing;
import io.github.relaysettings.export.plot.Layout;
import io.github.relaysettings.export.plot.Png;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** The note as a Word document. The body is streamed as markup: a study's would not fit in memory as a tree. */
public final class DocxNote implements Pages {
    private static final String OPENING = Xml.DECLARATION + """
            <w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
             xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
             xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
             xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
             xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
             xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"><w:body>""";
    private static final String CLOSING = """
            <w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>
            <w:pgMar w:top="850" w:right="680" w:bottom="1020" w:left="1226" w:header="450" w:footer="450" w:gutter="0"/>
            </w:sectPr></w:body></w:document>""";
    private static final String PICTURE =
            Resources.text(DocxNote.class, "picture.xml").strip();

    /** The width of the text is 10,000 twips, so one per cent is this many. */
    private static final int PER_CENT = 100;

    private static final long WIDEST_PICTURE_EMU = 6_120_000;
    private static final long TALLEST_PICTURE_EMU = 8_600_000;
    private static final int DEEPEST_HEADING = 3;

    /** A report with more sections has its plots at 130 dpi and not 210, which takes half the time and room. */
    private static final int SECTIONS_AT_PRINT_SCALE = 200;

    private static final double DRAFT_SCALE = 1.25;

    private final Manuscript manuscript;
    private final WordPackage file;
    private final OutputStream body;
    private final StringBuilder xml = new StringBuilder(OPENING);
    private final Paragraphs paragraphs;
    private int ids;

    private DocxNote(Manuscript manuscript, WordPackage file, OutputStream body) {
        this.manuscript = manuscript;
        this.file = file;
        this.body = body;
        this.paragraphs = new Paragraphs(xml, manuscript.locale());
    }

    public static void write(Manuscript manuscript, OutputStream out) throws IOException {
        try (var file = new WordPackage(manuscript)) {
            try (OutputStream body = file.body()) {
                var note = new DocxNote(manuscript, file, body);
                Composer.compose(manuscript, note);
                note.xml.append(CLOSING);
                note.flush();
            }
            file.save(out);
        }
    }

    @Override
    public void title(String kind, String title, Phrase.Words conclusion) {
        paragraphs.text("Subtitle", kind);
        paragraphs.text("Title", title);
        paragraphs.open(Paragraphs.style("BodyText"));
        paragraphs.emphatic(conclusion);
        paragraphs.close();
    }

    @Override
    public void heading(String text) {
        paragraphs.text("Heading1", text);
    }

    @Override
    public void heading(Section section) throws IOException {
        flush();
        int id = ++ids;
        paragraphs.open(Paragraphs.style("Heading" + Math.min(section.depth(), DEEPEST_HEADING)));
        xml.append("<w:bookmarkStart w:id=\"")
                .append(id)
                .append("\" w:name=\"")
                .append(section.anchor())
                .append("\"/>");
        paragraphs.words(section.number() + "\u2002" + section.heading(), Tone.PLAIN);
        xml.append("<w:bookmarkEnd w:id=\"").append(id).append("\"/>");
        paragraphs.close();
    }

    @Override
    public void subheading(List<Phrase> phrases) {
        paragraphs.add(Paragraphs.style("Heading4"), phrases);
    }

    @Override
    public void paragraph(List<Phrase> phrases) {
        paragraphs.add(Paragraphs.style("BodyText"), phrases);
    }

    @Override
    public void list(List<String> items) {
        for (String item : items) {
            paragraphs.open(Paragraphs.style("List"));
            xml.append("<w:r><w:t>–</w:t><w:tab/></w:r>");
            paragraphs.words(item, Tone.PLAIN);
            paragraphs.close();
        }
    }

    @Override
    public void contents(List<Section> entries) {
        for (Section entry : entries) {
            paragraphs.open(Paragraphs.style(
                    "TOC" + Math.min(entry.depth() - entries.get(0).depth() + 1, DEEPEST_HEADING)));
            paragraphs.link(entry.number() + "\u2002" + entry.heading(), entry);
            if (entry.verdict() != Verdict.PASSED) {
                paragraphs.words("\u2002" + manuscript.wording().verdict(entry.verdict()), Tone.of(entry.verdict()));
            }
            xml.append("<w:r><w:tab/></w:r><w:fldSimple w:instr=\"PAGEREF ")
                    .append(entry.anchor())
                    .append(" \\h\"><w:r><w:t>…</w:t></w:r></w:fldSimple>");
            paragraphs.close();
        }
    }

    @Override
    public void table(Table table) {
        xml.append(
                "<w:tbl><w:tblPr><w:tblStyle w:val=\"NoteTable\"/><w:tblW w:w=\"10000\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
        table.columns()
                .forEach(column -> xml.append("<w:gridCol w:w=\"")
                        .append(column.width() * PER_CENT)
                        .append("\"/>"));
        xml.append("</w:tblGrid><w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        table.columns()
                .forEach(column ->
                        cell(column.width(), 1, "E2E6EB", "TableHeading", List.of(Phrase.plain(column.title()))));
        xml.append("</w:tr>");
        List<Table.Row> rows = table.rows();
        for (int i = 0; i < rows.size(); i++) {
            Table.Row row = rows.get(i);
            boolean band = row.kind() == Table.Kind.BAND;
            boolean keep = band
                    || (i + 1 < rows.size()
                            && (table.isKeptWhole()
                                    || i + 2 == rows.size()
                                    || rows.get(i + 1).kind() == Table.Kind.RESULT));
            xml.append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            for (int column = 0; column < row.cells().size(); column++) {
                int span = table.span(row, column);
                int width = table.columns().subList(column, column + span).stream()
                        .mapToInt(Table.Column::width)
                        .sum();
                cell(
                        width,
                        span,
                        band ? "F1F3F5" : "",
                        keep ? "CellKept" : "Cell",
                        row.cells().get(column));
            }
            xml.append("</w:tr>");
        }
        xml.append("</w:tbl>");
    }

    @Override
    public void figure(Plot plot, String caption) throws IOException {
        Drawing drawing = Layout.of(plot, manuscript.locale());
        var png = new ByteArrayOutputStream();
        Png.write(drawing, manuscript.sections().size() > SECTIONS_AT_PRINT_SCALE ? DRAFT_SCALE : Png.PRINT_SCALE, png);
        long emu = Math.min(WIDEST_PICTURE_EMU / drawing.width(), TALLEST_PICTURE_EMU / drawing.height());
        int id = ++ids;
        paragraphs.open(Paragraphs.style("Figure"));
        xml.append(String.format(
                Locale.ROOT,
                PICTURE,
                id,
                emu * drawing.width(),
                emu * drawing.height(),
                file.picture(id, png.toByteArray()),
                Xml.escape(caption)));
        paragraphs.close();
        paragraphs.text("Caption", caption);
    }

    private void cell(int width, int span, String fill, String style, List<Phrase> phrases) {
        xml.append("<w:tc><w:tcPr><w:tcW w:w=\"").append(width * PER_CENT).append("\" w:type=\"dxa\"/>");
        if (span > 1) {
            xml.append("<w:gridSpan w:val=\"").append(span).append("\"/>");
        }
        if (!fill.isEmpty()) {
            xml.append("<w:shd w:val=\"clear\" w:fill=\"").append(fill).append("\"/>");
        }
        xml.append("<w:vAlign w:val=\"center\"/></w:tcPr>");
        paragraphs.add(Paragraphs.style(style), phrases);
        xml.append("</w:tc>");
    }

    private void flush() throws IOException {
        body.write(xml.toString().getBytes(StandardCharsets.UTF_8));
        xml.setLength(0);
    }
}
