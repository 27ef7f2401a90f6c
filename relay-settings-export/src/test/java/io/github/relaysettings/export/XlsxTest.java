package io.github.relaysettings.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.export.Samples.Sample;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class XlsxTest {
    @ParameterizedTest
    @MethodSource("io.github.relaysettings.export.Samples#everyCalculator")
    void theWorkbookHoldsTheFiguresOfTheRecordsAsNumbers(Sample sample) throws IOException {
        try (var workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Written.bytes(sample.report(), Report.Format.XLSX)))) {
            holdsTheChecksWorstFirst(rows(workbook.getSheetAt(0), 4, 11), sample);
            holdsTheCards(
                    rows(workbook.getSheetAt(1), 1, 11).stream()
                            .filter(row -> row.getCell(0).getCellStyle().getWrapText())
                            .toList(),
                    sample);
            List<Row> settings = rows(workbook.getSheetAt(2), 1, 13);
            assertThat(settings).hasSameSizeAs(sample.result().settings());
            for (int i = 0; i < settings.size(); i++) {
                Setting<?> setting = sample.result().settings().get(i);
                assertThat(settings.get(i).getCell(4).getNumericCellValue())
                        .isCloseTo(setting.amount().value(), within(1e-9));
                assertThat(settings.get(i).getCell(12).getStringCellValue()).isEqualTo(setting.id());
            }
            List<Figure> figures = sample.result().calculation().andParts().stream()
                    .flatMap(part -> part.steps().stream())
                    .filter(Figure.class::isInstance)
                    .map(Figure.class::cast)
                    .toList();
            assertThat(workbook.getNumberOfSheets()).isEqualTo(figures.isEmpty() ? 3 : 4);
            for (int i = 0; i < figures.size(); i++) {
                holds(
                        workbook.getSheetAt(3).getRow(i + 1).getCell(4),
                        Optional.of(figures.get(i).variable().amount().value()));
            }
        }
    }

    private static void holdsTheChecksWorstFirst(List<Row> rows, Sample sample) {
        Settings result = sample.result();
        List<Check> checks = Stream.of(
                        result.failures(),
                        result.warnings(),
                        result.notEvaluated(),
                        result.checks().stream()
                                .filter(check -> check.verdict() == Verdict.PASSED)
                                .toList())
                .flatMap(List::stream)
                .toList();
        assertThat(rows).hasSameSizeAs(checks);
        for (int i = 0; i < rows.size(); i++) {
            Check check = checks.get(i);
            assertThat(rows.get(i).getCell(10).getStringCellValue()).isEqualTo(check.id());
            holds(rows.get(i).getCell(3), check.comparison().map(present -> check.actual()));
            holds(rows.get(i).getCell(5), check.comparison().map(present -> check.required()));
            holds(rows.get(i).getCell(6), check.comparison().map(present -> check.margin()));
        }
    }

    private static void holdsTheCards(List<Row> rows, Sample sample) {
        List<SettingCard.Row> records = sample.result().cards().stream()
                .flatMap(card -> card.rows().stream())
                .toList();
        assertThat(rows).hasSameSizeAs(records);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            SettingCard.Row expected = records.get(i);
            assertThat(row.getCell(0).getStringCellValue())
                    .isEqualTo(expected.name().text(sample.locale()));
            expected.option()
                    .ifPresent(option ->
                            assertThat(row.getCell(1).getStringCellValue()).isEqualTo(option.text(sample.locale())));
            holds(row.getCell(3), expected.primary().map(Amount::value));
            holds(row.getCell(5), expected.secondary().map(Amount::value));
            expected.value().ifPresent(value -> {
                assertThat(row.getCell(1).getNumericCellValue()).isCloseTo(value.value(), within(1e-9));
                assertThat(row.getCell(2).getStringCellValue())
                        .isEqualTo(value.unit().symbol(sample.locale()));
                Function<Amount, Double> inItsUnit = limit -> value.unit().fromBase(limit.inBaseUnit());
                holds(row.getCell(7), expected.range().map(Range::min).map(inItsUnit));
                holds(row.getCell(8), expected.range().flatMap(Range::max).map(inItsUnit));
                holds(row.getCell(9), expected.range().flatMap(Range::step).map(inItsUnit));
            });
        }
    }

    private static void holds(Cell cell, Optional<Double> number) {
        assertThat(cell.getCellType()).isEqualTo(number.isPresent() ? CellType.NUMERIC : CellType.BLANK);
        number.ifPresent(
                value -> assertThat(cell.getNumericCellValue()).isCloseTo(value, within(5.1e-5 * Math.abs(value))));
    }

    private static List<Row> rows(Sheet sheet, int first, int width) {
        return IntStream.rangeClosed(first, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .filter(row -> row != null && row.getLastCellNum() == width)
                .toList();
    }
}
