package io.github.relaysettings.export;

import static io.github.relaysettings.export.Samples.EN;
import static io.github.relaysettings.export.Samples.RU;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.export.Samples.Sample;
import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Invariants;
import io.github.relaysettings.testing.PrintedArithmetic;
import io.github.relaysettings.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** Reads the HTML and the Word note back. */
class NoteTest {
    private static final Pattern FIGURE = Pattern.compile("−?\\d+([.,]\\d+)?(·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?");

    @ParameterizedTest
    @MethodSource("io.github.relaysettings.export.Samples#everyCalculator")
    void theNoteHoldsTheFiguresOfTheRecords(Sample sample) throws IOException {
        for (Report.Format format : List.of(Report.Format.HTML, Report.Format.DOCX)) {
            Element note = Written.note(sample.report(), format);
            List<List<String>> rows = Written.rows(note);
            holdsTheAcceptedValues(rows, sample);
            everySubstitutionGivesItsValue(note, sample.result());
            holdsTheCards(rows, sample);
            String text = note.getTextContent();
            for (Calculation part : sample.result().calculation().andParts()) {
                part.notes().forEach(remark -> assertThat(text).contains(remark.text(sample.locale())));
                part.inputs()
                        .forEach(input -> holds(
                                rows,
                                input.symbol().name().text(sample.locale()),
                                2,
                                input.amount().value()));
                for (Figure figure : part.steps().stream()
                        .filter(Figure.class::isInstance)
                        .map(Figure.class::cast)
                        .toList()) {
                    holds(
                            rows,
                            figure.variable().symbol().name().text(sample.locale()),
                            2,
                            figure.variable().amount().value());
                }
            }
            for (Check check : sample.result().checks()) {
                check.remark().ifPresent(remark -> assertThat(text).contains(remark.text(sample.locale())));
            }
            holdsTheMargins(rows, sample);
            assertThat(Written.all(note, "svg", "pic"))
                    .hasSameSizeAs(sample.report().charts());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "DOCX"})
    void aFormulaTooWideForItsColumnIsBrokenAndKeepsItsMeaning(Report.Format format) throws IOException {
        Formula sum = variable(1.2345);
        for (int i = 2; i <= 14; i++) {
            sum = i % 2 == 0 ? sum.plus(variable(i + 0.2345)) : sum.minus(variable(-i * 1e-6));
        }
        Formula root = new Operation(Operator.SQRT, List.of(sum));
        Formula square = new Operation(Operator.POWER, List.of(sum, new Constant(2, PER_UNIT)));
        Formula size = new Operation(Operator.ABS, List.of(variable(3).minus(sum)));
        Formula formula = variable(7)
                .minus(square.over(root.times(size)).over(sum.over(new Operation(Operator.MAX, List.of(root, size)))));
        var result = new Variable(variable(0).symbol(), formula.value(), PER_UNIT, Optional.of(formula));
        Calculation calculation = Samples.calculation(
                "", List.of(new Figure("test.wide", result, Message.verbatim("source"))), List.of(), List.of());

        Element note = Written.note(Report.builder().add(calculation).build(), format);

        everySubstitutionGivesItsValue(note, () -> calculation);
        assertThat(Written.all(note, "math", "oMath"))
                .hasSizeGreaterThan(10)
                .allSatisfy(line -> assertThat(line.getTextContent()).hasSizeLessThan(60));
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "DOCX"})
    void aLongStudyListsEveryFailureFirstAndGroupsItsWarnings(Report.Format format) throws IOException {
        List<Calculation> relays = IntStream.rangeClosed(1, 200)
                .mapToObj(i -> Samples.calculation(
                        "Q" + i,
                        List.of(
                                Samples.check("sound", Verdict.PASSED),
                                i <= 130
                                        ? Samples.check("weak", Verdict.WARNING)
                                        : Samples.check("blind", Verdict.FAILED)),
                        List.of(),
                        List.of()))
                .toList();

        Element note = Written.note(
                Report.builder()
                        .add(Samples.calculation("Plant", List.of(), List.of(), relays))
                        .build(),
                format);

        List<List<String>> rows = Written.rows(note).stream()
                .dropWhile(row -> row.get(0).equals("Section"))
                .toList();
        assertThat(rows.get(0)).containsExactly("1.131\u2002Q131", "blind", "", "FAILED");
        assertThat(rows.get(69)).containsExactly("1.200\u2002Q200", "blind", "", "FAILED");
        assertThat(rows.get(70)).containsExactly("WARNING weak");
        assertThat(rows.get(71).get(0)).isEqualTo("Cases: 130");
        assertThat(rows.get(71).get(1)).startsWith("Q1, Q2, ").endsWith("Q40 and 90 more");
        assertThat(note.getTextContent()).contains("Result: FAILED (failed: 70, warnings: 130)", "Checks passed: 200.");
        List<String> anchors = Written.all(note, "section", "bookmarkStart").stream()
                .map(anchor -> anchor.getAttribute("id") + anchor.getAttribute("w:name"))
                .filter(name -> !name.isEmpty())
                .toList();
        Set<String> targets = Written.all(note, "a", "hyperlink").stream()
                .map(link -> link.getAttribute("href").replace("#", "") + link.getAttribute("w:anchor"))
                .collect(Collectors.toSet());
        assertThat(anchors).hasSize(201).containsExactlyInAnyOrderElementsOf(targets);
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "DOCX"})
    void anAuditShowsTheEngineersValueBesideTheCalculatedOneAndMarksTheCard(Report.Format format) throws IOException {
        Settings audit = Samples.calculator("T1")
                .accept(TransformerDifferential.HIGH_SET, perUnit(6))
                .calculate();

        List<List<String>> rows =
                Written.rows(Written.note(Report.builder().add(audit).build(), format));

        assertThat(rows)
                .contains(
                        List.of("Accepted by the engineer", "Ihs = 6 p.u. (calculated: 8.26 p.u.)", "FAILED"),
                        List.of("Not to be entered as it stands: the calculation has failed checks"));
    }

    @Test
    void theHtmlNeedsNothingButItself() throws IOException {
        Element page = Written.note(
                Report.builder().locale(RU).add(Samples.differential("T1")).build(), Report.Format.HTML);

        assertThat(page.getAttribute("lang")).isEqualTo("ru");
        assertThat(Written.all(page, "script", "link", "img", "iframe", "object"))
                .isEmpty();
        assertThat(Written.all(page, "style").get(0).getTextContent()).doesNotContain("url(", "@import");
        assertThat(Written.all(page, "mfrac")).isNotEmpty();
        assertThat(Written.rows(page)).contains(List.of("Принятое значение", "Iотс = 8,26 о.е.", "ВЫПОЛНЕНО"));
    }

    @Test
    void theWordFileHasHeadingStylesRepeatingHeadersPageNumbersAndPlots() throws IOException {
        byte[] file = Written.bytes(
                Report.builder()
                        .title("North")
                        .locale(EN)
                        .add(Samples.differential("T1"))
                        .build(),
                Report.Format.DOCX);

        try (var document = new XWPFDocument(new ByteArrayInputStream(file))) {
            assertThat(document.getParagraphs())
                    .filteredOn(paragraph -> "Heading1".equals(paragraph.getStyle()))
                    .extracting(XWPFParagraph::getText)
                    .contains("Contents", "1\u2002T1 — Transformer differential protection (87T)");
            assertThat(Written.all(
                            Written.xml(Written.entry(file, "word/document.xml")), "pStyle", "rStyle", "tblStyle"))
                    .allMatch(style -> document.getStyles().styleExist(style.getAttribute("w:val")));
            assertThat(document.getTables())
                    .isNotEmpty()
                    .allMatch(table -> table.getRow(0).isRepeatHeader());
            assertThat(document.getAllPictures()).hasSize(1);
            assertThat(document.getProperties().getCoreProperties().getTitle()).isEqualTo("North");
        }
        assertThat(Written.all(Written.xml(Written.entry(file, "word/footer.xml")), "fldSimple")
                        .get(0)
                        .getAttribute("w:instr"))
                .isEqualTo("PAGE");
    }

    private static void holdsTheAcceptedValues(List<List<String>> rows, Sample sample) {
        List<String> accepted = rows.stream()
                .filter(row -> row.get(0)
                        .matches("Accepted value|Принятое значение|Accepted by the engineer|Принято расчётчиком"))
                .map(row -> row.get(1))
                .toList();
        List<Setting<?>> settings = sample.result().settings();
        assertThat(accepted).hasSameSizeAs(settings);
        for (int i = 0; i < settings.size(); i++) {
            Amount amount = settings.get(i).amount();
            assertThat(number(accepted.get(i).substring(accepted.get(i).indexOf(" = "))))
                    .isCloseTo(amount.value(), within(printedError(amount.value())));
            assertThat(accepted.get(i)).contains(amount.unit().symbol(sample.locale()));
        }
    }

    private static void holdsTheMargins(List<List<String>> rows, Sample sample) {
        List<String> outcomes = rows.stream()
                .filter(row -> row.get(0).matches("Outcome|Итог проверки"))
                .map(row -> row.get(1))
                .toList();
        List<Check> checks = sample.result().calculation().andParts().stream()
                .flatMap(part -> part.steps().stream())
                .filter(Check.class::isInstance)
                .map(Check.class::cast)
                .toList();
        assertThat(outcomes).hasSameSizeAs(checks);
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            if (check.comparison().isPresent()) {
                String[] printed = outcomes.get(i).split(" [=≥≤<>≠] |; margin |; запас ", 4);
                assertThat(isRounded(number(printed[1]), check.actual())
                                && isRounded(number(printed[2]), check.required())
                                && isRounded(number(printed[3]), check.margin()))
                        .as(outcomes.get(i))
                        .isTrue();
            }
        }
    }

    private static void holdsTheCards(List<List<String>> rows, Sample sample) {
        for (SettingCard card : sample.result().cards()) {
            for (SettingCard.Row row : card.rows()) {
                String name = row.name().text(sample.locale());
                row.value().ifPresent(value -> holds(rows, name, 1, value.value()));
                row.primary().ifPresent(value -> holds(rows, name, 2, value.value()));
                row.secondary().ifPresent(value -> holds(rows, name, 3, value.value()));
                row.option()
                        .ifPresent(option -> assertThat(rows.stream()
                                        .anyMatch(cells -> cells.get(0).equals(name)
                                                && cells.contains(option.text(sample.locale()))))
                                .as(name)
                                .isTrue());
            }
        }
    }

    private static void everySubstitutionGivesItsValue(Element note, Settings result) {
        var printed = new HashMap<String, Double>();
        for (String equation : Written.equations(note)) {
            String[] members = equation.split("[=≥≤]", -1);
            String last = members[members.length - 1];
            if (members.length > 2 || last.matches("[\\P{L}π]+")) {
                printed.put(last, PrintedArithmetic.value(last));
            }
        }
        for (Formula formula : Invariants.formulas(result)) {
            if (formula instanceof Operation) {
                assertThat(printed.keySet().stream()
                                .sorted(Comparator.comparing(text -> Math.abs(printed.get(text) - formula.value())))
                                .anyMatch(text -> PrintedArithmetic.gives(text, formula.value())))
                        .as("%s = %s", formula, formula.value())
                        .isTrue();
            }
        }
    }

    private static void holds(List<List<String>> rows, String name, int column, double value) {
        assertThat(rows.stream()
                        .anyMatch(row -> row.size() > column
                                && (row.get(0).equals(name) || row.get(0).contains(". " + name + " ["))
                                && isRounded(number(row.get(column)), value)))
                .as("%s: %s", name, value)
                .isTrue();
    }

    private static boolean isRounded(double printed, double value) {
        return Math.abs(printed - value) <= 5.1e-4 * Math.abs(value);
    }

    private static double number(String text) {
        Matcher number = FIGURE.matcher(text);
        return number.find() ? PrintedArithmetic.value(number.group()) : Double.NaN;
    }

    private static Variable variable(double value) {
        return new Variable(
                Symbol.of("I_k^(3)", "I_к^(3)", Message.verbatim("current")), value, PER_UNIT, Optional.empty());
    }

    /** A value that ends within ten digits is printed whole; any other, to six. */
    private static double printedError(double value) {
        boolean ends = BigDecimal.valueOf(value)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .precision()
                <= 10;
        return (ends ? 1e-11 : 5e-6) * Math.abs(value);
    }
}
