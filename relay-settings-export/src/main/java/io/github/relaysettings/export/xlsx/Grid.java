package io.github.relaysettings.export.xlsx;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** One sheet, filled from left to right and from the top down, and set up to print across A4. */
final class Grid {
    /** Excel reads _x0041_ as A. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    /** A column with its width in characters. */
    record Column(String title, int width) {}

    private final Sheet sheet;
    private final Styles styles;
    private final Locale locale;
    private final List<Column> columns;
    private @Nullable Row row;
    private int rows;
    private int cells;
    private int headerRow;

    Grid(Workbook workbook, Styles styles, Locale locale, String name, List<Column> columns) {
        this.sheet = workbook.createSheet(name);
        this.styles = styles;
        this.locale = locale;
        this.columns = columns;
        for (int i = 0; i < columns.size(); i++) {
            sheet.setColumnWidth(i, 256 * columns.get(i).width());
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("&P / &N");
    }

    /** The titles of the columns, which stay in view and repeat on every page. */
    Grid header() {
        headerRow = rows;
        row();
        columns.forEach(column -> text(column.title(), styles.header));
        sheet.createFreezePane(0, rows);
        sheet.setRepeatingRows(new CellRangeAddress(headerRow, headerRow, -1, -1));
        return this;
    }

    /** Puts a filter on a list, and leaves its last column, the ids, off the printed page. */
    void endList() {
        sheet.setAutoFilter(new CellRangeAddress(headerRow, rows - 1, 0, columns.size() - 1));
        Workbook workbook = sheet.getWorkbook();
        workbook.setPrintArea(workbook.getSheetIndex(sheet), 0, columns.size() - 2, 0, rows - 1);
    }

    Grid row() {
        row = sheet.createRow(rows++);
        cells = 0;
        return this;
    }

    /** A row that holds one text and is styled to its end. */
    void banner(String text, CellStyle style) {
        row().text(text, style);
        while (cells < columns.size()) {
            cell(style);
        }
    }

    Grid text(String text) {
        return text(text, styles.text);
    }

    Grid text(Message message) {
        return text(message.text(locale));
    }

    Grid text(Optional<Message> message) {
        return text(message.map(present -> present.text(locale)).orElse(""));
    }

    Grid text(String text, CellStyle style) {
        Cell cell = cell(style);
        if (!text.isEmpty()) {
            String safe = ESCAPE.matcher(Languages.printable(text)).replaceAll("_x005F_");
            cell.setCellValue(
                    safe.length() <= LONGEST_TEXT
                            ? safe
                            : safe.substring(0, safe.offsetByCodePoints(LONGEST_TEXT, -2)) + "…");
        }
        return this;
    }

    Grid number(double number, CellStyle style) {
        cell(style).setCellValue(number);
        return this;
    }

    /** A computed figure, to the digits that the note prints. */
    Grid figure(double number, int digits) {
        Numeral numeral = Numeral.of(number, digits);
        return number(numeral.mantissa().scaleByPowerOfTen(numeral.exponent()).doubleValue(), styles.number);
    }

    Grid unit(Unit<?> unit) {
        return text(unit.symbol(locale));
    }

    /** Two cells: a computed figure and its unit. */
    Grid amount(Optional<Amount> amount) {
        return amount.map(present -> figure(present.value(), Numeral.DIGITS).unit(present.unit()))
                .orElseGet(() -> blank(2));
    }

    /** Three cells: the least value, the greatest and the step, all in the unit of the value beside them. */
    Grid range(Optional<Range> range, Unit<?> unit) {
        for (Optional<Amount> limit :
                List.of(range.map(Range::min), range.flatMap(Range::max), range.flatMap(Range::step))) {
            limit.ifPresentOrElse(
                    amount -> number(Decimals.tidy(unit.fromBase(amount.inBaseUnit())), styles.number), () -> blank(1));
        }
        return this;
    }

    Grid blank(int count) {
        for (int i = 0; i < count; i++) {
            cell(styles.number);
        }
        return this;
    }

    private Cell cell(CellStyle style) {
        Cell cell = Objects.requireNonNull(row).createCell(cells++);
        cell.setCellStyle(style);
        return cell;
    }
}
