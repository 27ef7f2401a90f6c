package io.github.relaysettings.export;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** A user's text stays text in every format. */
class NamesTest {
    private static final String NAME = "=cmd|' /C calc'!A0 <script>&amp;\"]]> {0} %s _x0041_ 𝛀 \0\n\u001b\u202e\ud800";
    private static final String SHOWN =
            "=cmd|' /C calc'!A0 <script>&amp;\"]]> {0} %s _x0041_ 𝛀 \\u0000\\u000A\\u001B\\u202E\\uD800";

    private final Plot plot = Samples.plot(Plot.Scale.LINEAR, List.of(Samples.series(NAME, Plot.Shape.POINTS, 1, 1)));
    private final Variable current =
            new Variable(Symbol.of("I_k", "I_к", Message.verbatim(NAME)).at(NAME), 1, AMPERE, Optional.empty());
    private final Figure figure = new Figure(
            "test.figure",
            new Variable(current.symbol(), 2, AMPERE, Optional.of(current.plus(current))),
            Message.verbatim(NAME));
    private final Report report = Report.builder()
            .title(NAME)
            .add(Samples.calculation(
                    NAME, List.of(Samples.check(NAME, Verdict.FAILED), figure), List.of(plot), List.of()))
            .add(Samples.differential(NAME))
            .build();

    @Test
    void inTheNotes() throws IOException {
        for (Report.Format format : List.of(Report.Format.HTML, Report.Format.DOCX)) {
            Element note = Written.note(report, format);
            assertThat(Written.all(note, "script")).isEmpty();
            assertThat(note.getTextContent()).contains(SHOWN + " — Trial", "k[" + SHOWN + "]");
            assertThat(Written.rows(note)).contains(List.of("1\u2002" + SHOWN, SHOWN, "", "FAILED"));
        }
        assertThat(Written.xml(Written.entry(Written.bytes(report, Report.Format.DOCX), "word/footer.xml"))
                        .getTextContent())
                .contains(SHOWN);
    }

    @Test
    void inTheWorkbook() throws IOException {
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(Written.bytes(report, Report.Format.XLSX)))) {
            var equipment = workbook.getSheetAt(0).getRow(4).getCell(1);
            assertThat(equipment.getStringCellValue()).isEqualTo(SHOWN);
            assertThat(equipment.getCellStyle().getQuotePrefixed()).isTrue();
            workbook.forEach(sheet ->
                    sheet.forEach(row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA)));
        }
    }

    @Test
    void aNameTooLongForACellIsCutShort() throws IOException {
        Report wordy = Report.builder()
                .title("я".repeat(40_000))
                .add(Samples.differential("T1"))
                .build();
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(Written.bytes(wordy, Report.Format.XLSX)))) {
            assertThat(workbook.getSheetAt(0).getRow(0).getCell(0).getStringCellValue())
                    .hasSizeBetween(32_000, 32_767)
                    .endsWith("я…");
        }
    }

    @Test
    void inJsonItIsKeptExactly() throws IOException {
        JsonNode document = JsonTest.read(report);
        assertThat(Stream.of(
                        "/title",
                        "/calculations/0/subject",
                        "/calculations/0/checks/0/title",
                        "/calculations/0/plots/0/series/0/label/text"))
                .allSatisfy(path -> assertThat(document.at(path).asText()).isEqualTo(NAME));
    }

    @Test
    void inAChart() throws IOException {
        Element svg = Written.xml(Written.bytes(Chart.of(plot, Samples.EN), Chart.Format.SVG));
        assertThat(Written.all(svg, "script")).isEmpty();
        assertThat(svg.getTextContent()).contains("<script>&amp;", "\\u001B");
    }
}
