package io.github.relaysettings.export;

import static io.github.relaysettings.export.Samples.RU;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.relaysettings.export.Samples.Sample;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    /** The shipped schema lets later fields in. This copy does not, so that a field it omits is noticed. */
    private static final Schema STRICT = SCHEMAS.getSchema(Report.jsonSchema()
            .replace("\"type\": \"object\",", "\"type\": \"object\", \"additionalProperties\": false,"));

    static JsonNode read(Report report) throws IOException {
        return MAPPER.readTree(Written.bytes(report, Report.Format.JSON));
    }

    @ParameterizedTest
    @MethodSource("io.github.relaysettings.export.Samples#everyCalculator")
    void theDocumentIsValidAndHoldsTheRecords(Sample sample) throws IOException {
        JsonNode document = read(sample.report());

        assertThat(STRICT.validate(document)).isEmpty();
        each(document.get("calculations"), List.of(sample.result().calculation()), JsonTest::holdsCalculation);
    }

    @Test
    void theSchemaRefusesADamagedDocument() throws IOException {
        JsonNode document =
                read(Report.builder().add(Samples.differential("T1")).build());
        ((ObjectNode) document.at("/calculations/0/settings/0/amount"))
                .put("value", "10")
                .remove("unit");

        assertThat(SCHEMAS.getSchema(Report.jsonSchema()).validate(document)).hasSize(2);
    }

    @Test
    void aSettingHasItsIdUnitAndIec61850NameInEitherLanguage() throws IOException {
        JsonNode document =
                read(Report.builder().locale(RU).add(Samples.differential("T1")).build());

        assertThat(document.get("version").asInt()).isEqualTo(1);
        assertThat(document.get("libraryVersion").asText()).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(document.at("/calculations/0/settings"))
                .filteredOn(setting -> setting.get("id").asText().equals("mir.transformer-differential.high-set"))
                .singleElement()
                .satisfies(setting -> {
                    assertThat(setting.get("amount")).hasToString("{\"value\":8.26,\"unit\":\"p.u.\"}");
                    assertThat(setting.get("iec61850"))
                            .hasToString("{\"logicalNode\":\"PDIF\",\"dataObject\":\"HiSet\"}");
                });
    }

    private static void holdsCalculation(JsonNode node, Calculation calculation) {
        assertThat(node.get("id").asText()).isEqualTo(calculation.id());
        assertThat(node.get("subject").asText()).isEqualTo(calculation.subject());
        assertThat(node.get("verdict").asText()).isEqualTo(calculation.verdict().name());
        each(node.get("inputs"), calculation.inputs(), (json, input) -> holds(json.get("amount"), input.amount()));
        each(
                node.get("coefficients"),
                calculation.coefficients(),
                (json, used) -> holds(json.get("amount"), used.variable().amount()));
        each(
                node.get("figures"),
                calculation.steps().stream()
                        .filter(Figure.class::isInstance)
                        .map(Figure.class::cast)
                        .toList(),
                (json, figure) -> holds(json.get("amount"), figure.variable().amount()));
        each(node.get("settings"), calculation.settings(), JsonTest::holdsSetting);
        each(node.get("checks"), calculation.checks(), (json, check) -> {
            assertThat(json.get("id").asText()).isEqualTo(check.id());
            assertThat(json.get("subject").asText()).isEqualTo(check.subject());
            assertThat(json.get("verdict").asText()).isEqualTo(check.verdict().name());
            if (check.comparison().isPresent()) {
                holds(json.at("/comparison/actual/amount/value"), check.actual());
                holds(json.at("/comparison/required/amount/value"), check.required());
                holds(json.at("/comparison/margin/value"), check.margin());
            }
        });
        each(
                node.get("cards"),
                calculation.cards(),
                (card, expected) -> each(card.get("rows"), expected.rows(), (json, row) -> {
                    holds(json.get("amount"), row.value().orElse(null));
                    holds(json.get("primary"), row.primary().orElse(null));
                    holds(json.get("secondary"), row.secondary().orElse(null));
                    holds(
                            json.path("range").get("step"),
                            row.range().flatMap(Range::step).orElse(null));
                }));
        each(
                node.get("plots"),
                calculation.plots(),
                (plot, expected) -> each(
                        plot.get("series"),
                        expected.series(),
                        (series, line) -> each(series.get("points"), line.points(), (json, point) -> {
                            holds(json.get(0), point.x());
                            holds(json.get(1), point.y());
                        })));
        each(node.get("parts"), calculation.parts(), JsonTest::holdsCalculation);
    }

    private static void holdsSetting(JsonNode node, Setting<?> setting) {
        assertThat(node.get("id").asText()).isEqualTo(setting.id());
        holds(node.get("amount"), setting.amount());
        assertThat(node.get("conditions"))
                .filteredOn(condition -> condition.get("governing").asBoolean())
                .hasSize(1);
        each(node.get("conditions"), setting.conditions(), (json, condition) -> {
            assertThat(json.get("relation").asText())
                    .isEqualTo(condition.relation().name());
            assertThat(json.get("verdict").asText())
                    .isEqualTo(condition.verdict().name());
            holds(
                    json.get("amount"),
                    condition
                            .formula()
                            .map(formula ->
                                    new Amount(formula.value(), setting.key().unit()))
                            .orElse(null));
        });
    }

    private static <T> void each(JsonNode array, List<T> items, BiConsumer<JsonNode, T> check) {
        assertThat(array.size()).isEqualTo(items.size());
        IntStream.range(0, items.size()).forEach(i -> check.accept(array.get(i), items.get(i)));
    }

    private static void holds(JsonNode node, Amount amount) {
        assertThat(node == null).isEqualTo(amount == null);
        if (amount != null) {
            holds(node.get("value"), amount.value());
            assertThat(node.get("unit").asText()).isEqualTo(amount.unit().toString());
        }
    }

    private static void holds(JsonNode node, double number) {
        assertThat(node.doubleValue()).isCloseTo(number, within(1e-13 * Math.abs(number)));
    }
}
