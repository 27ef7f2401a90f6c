package io.github.relaysettings.export.xlsx;

import io.github.relaysettings.export.note.Tone;
import io.github.relaysettings.result.Verdict;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The few cell styles of a workbook. Text has Excel's quote prefix, so it stays text even after an edit. */
final class Styles {
    final CellStyle title;
    final CellStyle heading;
    final CellStyle remark;
    final CellStyle alarm;
    final CellStyle header;
    final CellStyle band;
    final CellStyle text;
    final CellStyle option;
    final CellStyle number;
    final CellStyle value;
    private final Map<Verdict, CellStyle> verdicts = new EnumMap<>(Verdict.class);
    private final XSSFWorkbook workbook;

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        title = quoted(font(14, Tone.STRONG));
        heading = quoted(font(11, Tone.STRONG));
        remark = quoted(font(10, Tone.MUTED));
        alarm = quoted(font(10, Tone.FAILED));
        header = filled(boxed(quoted(font(10, Tone.STRONG))), "E2E6EB");
        band = filled(quoted(font(10, Tone.STRONG)), "F1F3F5");
        text = boxed(quoted(font(10, Tone.PLAIN)));
        option = boxed(quoted(font(10, Tone.PLAIN)));

        number = boxed(font(10, Tone.PLAIN));
        value = boxed(font(10, Tone.STRONG));
        List.of(option, number, value).forEach(style -> style.setAlignment(HorizontalAlignment.RIGHT));
        header.setAlignment(HorizontalAlignment.CENTER);
        header.setIndention((short) 0);
        for (Verdict verdict : Verdict.values()) {
            verdicts.put(verdict, boxed(quoted(font(9, Tone.of(verdict)))));
        }
    }

    CellStyle of(Verdict verdict) {
        return verdicts.getOrDefault(verdict, text);
    }

    private XSSFCellStyle font(int points, Tone tone) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeight((double) points);
        font.setBold(tone != Tone.PLAIN && tone != Tone.MUTED);
        font.setColor(colour(tone.colour()));
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        return style;
    }

    private static XSSFCellStyle quoted(XSSFCellStyle style) {
        style.setQuotePrefixed(true);
        return style;
    }

    private static XSSFCellStyle boxed(XSSFCellStyle style) {
        short grey = IndexedColors.GREY_50_PERCENT.getIndex();
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setTopBorderColor(grey);
        style.setBottomBorderColor(grey);
        style.setLeftBorderColor(grey);
        style.setRightBorderColor(grey);
        return style;
    }

    private static XSSFCellStyle filled(XSSFCellStyle style, String colour) {
        style.setFillForegroundColor(colour(colour));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
    }
}
