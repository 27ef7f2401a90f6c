package io.github.relaysettings.manual;

import io.github.relaysettings.ekra.carrier.LineEnd;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Units;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the reference page from the code. */
final class Reference {
    private static final String HEAD = """
            # Reference

            <!-- Written by ReferenceTest. Do not edit. -->

            Generated from the code: the [sources](#tables-and-formulas), the [units](#units), the [equipment](#equipment), and
            the calculators of each door. The Javadoc says which inputs are required, which side a current is referred
            to, and where an input changes a default or a band.

            Every calculator also has `accept` for its settings, `coefficient` for its coefficients, and `with` for a set of both.
            A coefficient outside its band is used, with a warning. Where no band is shown, the default is the only value in it.
            After each name stands its symbol in a Russian note.
            """;

    private final List<Sample> samples;
    private final StringBuilder page = new StringBuilder(HEAD);
    private final Set<Class<?>> listed = new HashSet<>();

    private Reference(List<Sample> samples) {
        this.samples = samples;
    }

    static String of(List<Sample> samples, List<Publication> publications) throws ReflectiveOperationException {
        var reference = new Reference(samples);
        reference.paragraph("## Tables and formulas");
        reference.paragraph(
                "Each row names the calculators whose results cite these items, or says what else serves them.");
        publications.forEach(reference::publication);
        reference.units();
        reference.equipment();
        Api.DOORS.forEach(reference::door);
        return reference.page.toString();
    }

    private void publication(Publication publication) {
        var rows = new LinkedHashMap<List<String>, List<String>>();
        var citing = new HashMap<String, Set<String>>();
        for (Sample sample : samples) {
            sample.citations()
                    .distinct()
                    .flatMap(citation -> publication.itemsOf(citation).stream())
                    .forEach(item -> citing.computeIfAbsent(item, key -> new LinkedHashSet<>())
                            .add(link(sample.calculator())));
        }
        for (String item : publication.items()) {
            String calculators = String.join(", ", citing.getOrDefault(item, Set.of()));
            String remark = calculators.isEmpty() ? publication.remarks().get(item) : "";
            if (remark == null) {
                throw new IllegalStateException("No sample cites " + item + " of " + publication.title()
                        + ". Add one that does, or a remark in publications.txt.");
            }
            rows.computeIfAbsent(List.of(calculators, remark), key -> new ArrayList<>())
                    .add(item);
        }
        paragraph("### " + publication.title());
        table(
                List.of("Table or formula", "Served by"),
                rows.entrySet().stream()
                        .map(row -> List.of(publication.list(row.getValue()), String.join("", row.getKey()))));
    }

    private void units() {
        paragraph("## Units");
        paragraph("An input of one of these types takes any of its units. The methods are in `Units`.");
        var byType = Api.staticMethods(Units.class)
                .collect(Collectors.groupingBy(
                        method -> method.getReturnType().getSimpleName(), TreeMap::new, Collectors.toList()));
        table(
                List.of("Type", "Units"),
                byType.entrySet().stream()
                        .map(type -> List.of(
                                code(type.getKey()),
                                codes(type.getValue().stream().map(Method::getName)))));
    }

    private void equipment() throws ReflectiveOperationException {
        paragraph("## Equipment");
        var rows = new ArrayList<List<String>>();
        for (Class<?> type : List.of(
                Transformer.class,
                TapChanger.class,
                Generator.class,
                Motor.class,
                Line.class,
                Source.class,
                FaultCurrents.class,
                LineEnd.class)) {
            Class<?> builder = type.getMethod("builder").getReturnType();
            rows.add(List.of(
                    code(type.getSimpleName()),
                    codes(Api.inputs(builder)
                            .map(Api::signature)
                            .filter(input -> !input.contains("Optional") && !input.startsWith("from(")))));
        }
        table(List.of("Type", "Its `builder()` takes"), rows.stream());
    }

    private void door(Class<?> door) {
        paragraph("## " + door.getSimpleName() + " calculators");
        for (Class<?> calculator : Api.calculators(door)) {
            paragraph("### " + calculator.getSimpleName());
            paragraph(codes(Api.openers(calculator).map(method -> door.getSimpleName() + "." + Api.signature(method))));
            String inputs = codes(Api.inputs(calculator).map(Api::signature));
            if (!inputs.isEmpty()) {
                paragraph("Inputs: " + inputs);
            }
            List<Class<?>> holders = Api.keyHolders(calculator);
            if (holders.contains(calculator)) {
                keys(calculator);
            }
            String shared = holders.stream()
                    .filter(holder -> holder != calculator)
                    .map(Reference::link)
                    .collect(Collectors.joining(", "));
            if (!shared.isEmpty()) {
                paragraph("Keys: " + shared);
            }
        }
        Api.calculators(door).stream()
                .flatMap(calculator -> Api.keyHolders(calculator).stream())
                .distinct()
                .toList()
                .forEach(holder -> {
                    if (!listed.contains(holder)) {
                        paragraph("### " + holder.getSimpleName());
                        keys(holder);
                    }
                });
    }

    private void keys(Class<?> holder) {
        listed.add(holder);
        table(
                List.of("Setting", "Id", "Name", "Unit", "IEC 61850"),
                Api.constants(holder, SettingKey.class).entrySet().stream()
                        .map(constant -> setting(constant.getKey(), constant.getValue())));
        table(
                List.of("Coefficient", "Id", "Name", "Default", "Band"),
                Api.constants(holder, Coefficient.class).entrySet().stream()
                        .map(constant -> coefficient(constant.getKey(), constant.getValue())));
    }

    private static List<String> setting(String constant, SettingKey<?> key) {
        return List.of(
                code(constant),
                code(key.id()),
                name(key.symbol()),
                key.unit().toString(),
                key.iec61850().orElse(""));
    }

    private static List<String> coefficient(String constant, Coefficient<?> key) {
        var value = new Amount(key.defaultValue().inBaseUnit(), key.unit());
        Range band = key.band();
        boolean single = band.min().equals(value) && band.max().equals(Optional.of(value));
        return List.of(
                code(constant), code(key.id()), name(key.symbol()), value.toString(), single ? "" : band.toString());
    }

    private static String name(Symbol symbol) {
        return symbol.name() + " (" + symbol.text(Locale.forLanguageTag("ru")).replace("*", "\\*") + ")";
    }

    private static String link(Class<?> type) {
        return "[" + type.getSimpleName() + "](#" + type.getSimpleName().toLowerCase(Locale.ROOT) + ")";
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String codes(Stream<String> texts) {
        return texts.distinct().map(Reference::code).collect(Collectors.joining(", "));
    }

    private void paragraph(String text) {
        page.append('\n').append(text).append('\n');
    }

    private void table(List<String> heads, Stream<List<String>> rows) {
        String body = rows.map(Reference::row).collect(Collectors.joining("\n"));
        if (!body.isEmpty()) {
            paragraph(row(heads) + "\n" + "|---".repeat(heads.size()) + "|\n" + body);
        }
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
