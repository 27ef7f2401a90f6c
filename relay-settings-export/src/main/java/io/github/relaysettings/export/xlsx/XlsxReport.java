package io.github.relaysettings.export.xlsx;

import io.github.relaysettings.export.note.Finding;
import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.export.note.Resources;
import io.github.relaysettings.export.note.Section;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.internal.print.Figures;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The workbook: every check with failures first, the cards, and flat lists of the settings and figures. */
public final class XlsxReport {
    private static final int ROWS_IN_MEMORY = 100;

    private final Manuscript manuscript;
    private final Locale locale;
    private final SXSSFWorkbook workbook;
    private final Styles styles;

    private XlsxReport(Manuscript manuscript, SXSSFWorkbook workbook) {
        this.manuscript = manuscript;
        this.locale = manuscript.locale();
        this.workbook = workbook;
        this.styles = new Styles(workbook.getXSSFWorkbook());
    }

    public static void write(Manuscript manuscript, OutputStream out) throws IOException {
        try (var workbook = new SXSSFWorkbook(ROWS_IN_MEMORY)) {
            // Older LibreOffice cannot open a small file with Zip64 headers.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            var properties = workbook.getXSSFWorkbook().getProperties().getCoreProperties();
            properties.setTitle(Languages.printable(manuscript.title()));
            properties.setCreator(Resources.LIBRARY);
            new XlsxReport(manuscript, workbook).fill();
            workbook.write(out);
        }
    }

    private void fill() {
        summary();
        Grid cards = sheet(
                        "cards",
                        "card.parameter:38 card.value:18 unit:8 card.primary:13 unit:7 card.secondary:13 unit:7 min:9 max:10 step:9 choices:24")
                .header();
        Grid settings = sheet(
                        "settings",
                        "section:9 equipment:15 setting:28 symbol:15 card.value:11 unit:8 min:9 max:10 step:9 governing:34 verdict:19 iec61850:19 id:50")
                .header();
        boolean anyFigures = manuscript.sections().stream()
                .flatMap(section -> section.calculation().steps().stream())
                .anyMatch(Figure.class::isInstance);
        Optional<Grid> figures = anyFigures
                ? Optional.of(sheet(
                                "figures",
                                "section:9 equipment:22 quantity:52 symbol:18 card.value:12 unit:8 source:40 id:50")
                        .header())
                : Optional.empty();
        Runnable progress = manuscript.progress();
        for (Section section : manuscript.sections()) {
            section.calculation().cards().forEach(card -> card(cards, section, card));
            for (Step step : section.calculation().steps()) {
                if (step instanceof Setting<?> setting) {
                    setting(settings, section, setting);
                } else if (step instanceof Figure figure) {
                    figure(figures.orElseThrow(), section, figure);
                }
            }
            progress.run();
        }
        settings.endList();
        figures.ifPresent(Grid::endList);
    }

    private void summary() {
        Grid grid = sheet(
                "summary",
                "section:9 equipment:15 check:38 actual:12 relation:4 required:12 margin:12 unit:8 verdict:19 remark:42 id:50");
        grid.row().text(manuscript.title(), styles.title);
        grid.row().text(manuscript.conclusion(), styles.heading);
        grid.row().text(manuscript.colophon(), styles.remark);
        grid.header();
        for (Finding finding : manuscript.findings()) {
            Check check = finding.check();
            grid.row()
                    .text(finding.section().number())
                    .text(finding.equipment())
                    .text(check.title());
            check.comparison()
                    .ifPresentOrElse(
                            comparison -> {
                                int digits = Figures.digitsToTellApart(check.actual(), check.required());
                                grid.figure(check.actual(), digits)
                                        .text(Wording.sign(comparison.relation()))
                                        .figure(check.required(), digits)
                                        .figure(check.margin(), Numeral.DIGITS)
                                        .unit(check.unit());
                            },
                            () -> grid.blank(5));
            verdict(grid, check.verdict()).text(check.remark()).text(check.id());
        }
        grid.endList();
    }

    private void card(Grid grid, Section section, SettingCard card) {
        grid.row();
        grid.row()
                .text(
                        section.number() + "  " + section.equipment()
                                + (section.equipment().isEmpty() ? "" : " — ")
                                + card.title().text(locale),
                        styles.heading);
        grid.row().text(card.source().text(locale), styles.remark);

        if (section.verdict() == Verdict.FAILED) {
            grid.row().text(manuscript.say("card.failed"), styles.alarm);
        }
        Optional<Message> part = Optional.empty();
        for (SettingCard.Row row : card.rows()) {
            if (!row.section().equals(part)) {
                part = row.section();
                grid.banner(part.orElse(card.title()).text(locale), styles.band);
            }
            grid.row().text(row.name());
            row.value()
                    .ifPresentOrElse(
                            value -> value(grid, value),
                            () -> grid.text(
                                            row.option()
                                                    .map(option -> option.text(locale))
                                                    .orElse(""),
                                            styles.option)
                                    .blank(1));
            grid.amount(row.primary()).amount(row.secondary());
            row.value().ifPresentOrElse(value -> grid.range(row.range(), value.unit()), () -> grid.blank(3));
            grid.text(row.choices());
        }
    }

    private void setting(Grid grid, Section section, Setting<?> setting) {
        Symbol symbol = setting.key().symbol();
        place(grid, section).text(symbol.name()).text(symbol.text(locale));
        value(grid, setting.amount())
                .range(setting.range(), setting.key().unit())
                .text(
                        setting.accepted()
                                ? manuscript.say("engineer")
                                : setting.governing().reason().text(locale));
        verdict(grid, setting.verdict())
                .text(setting.key().iec61850().orElse(""))
                .text(setting.id());
    }

    private void figure(Grid grid, Section section, Figure figure) {
        Symbol symbol = figure.variable().symbol();
        place(grid, section)
                .text(symbol.name())
                .text(symbol.text(locale))
                .amount(Optional.of(figure.variable().amount()))
                .text(figure.source())
                .text(figure.id());
    }

    private Grid value(Grid grid, Amount value) {
        return grid.number(Decimals.tidy(value.value()), styles.value).unit(value.unit());
    }

    private Grid verdict(Grid grid, Verdict verdict) {
        return grid.text(manuscript.wording().verdict(verdict), styles.of(verdict));
    }

    private static Grid place(Grid grid, Section section) {
        return grid.row().text(section.number()).text(section.equipment());
    }

    /** A sheet whose columns are listed as the key of the title, a colon and the width. */
    private Grid sheet(String name, String columns) {
        return new Grid(
                workbook,
                styles,
                locale,
                manuscript.say("sheet." + name),
                Arrays.stream(columns.split(" "))
                        .map(column -> column.split(":", 2))
                        .map(column -> new Grid.Column(
                                manuscript.say(column[0].contains(".") ? column[0] : "column." + column[0]),
                                Integer.parseInt(column[1])))
                        .toList());
    }
}
