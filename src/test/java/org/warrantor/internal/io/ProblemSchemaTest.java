package org.warrantor.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.report.Json;

/**
 * To compare keys, the test walks the schema, builds the least problem that reaches each set of keys, and plants an
 * unknown key there. The reader's refusal lists the keys that it knows. Types are compared likewise.
 */
class ProblemSchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonNode ROOT = written();
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(ROOT);
    private static final String UNKNOWN = "zzzzzzzz";

    private final Set<JsonNode> compared = Collections.newSetFromMap(new IdentityHashMap<>());

    private static JsonNode written() {
        try {
            StringWriter out = new StringWriter();
            Json.write(ProblemSchema.document(), out);
            return JSON.readTree(out.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void itIsASchema() {
        assertThat(REGISTRY.getSchema(SchemaLocation.of(ROOT.get("$schema").asText()))
                        .validate(ROOT))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"problems", "benchmarks/suite"})
    void everyExampleSuitsTheSchemaAndTheReader(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                JsonNode example = new YAMLMapper().readTree(file.toFile());
                if (example.has("warranty") || example.has("system")) { // not a fitted file
                    assertThat(SCHEMA.validate(example)).as(file.toString()).isEmpty();
                    assertThat(ProblemReader.read(TextFile.read(file)).names()).isNotEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shape: 3|shap: 3",
                "shape: 3|shape: -3",
                "shape: 3, |''",
                "weibull|weibul",
                "period: 5|period: [5]",
                "version: 1|version: 2",
                "warranty:|waranty:",
                "replacement:|downtime:",
                "first: replace|first: {then: 2}"
            })
    void mistakesAreCaught(String right, String wrong) throws IOException {
        String problem = """
                version: 1
                product: {lifetime: {type: weibull, shape: 3, scale: 2}}
                warranty: {period: 5}
                costs: {repair: 1, replacement: 2}
                strategies: [{name: a, zones: [{first: replace}]}]
                """;
        assertThat(SCHEMA.validate(new YAMLMapper().readTree(problem))).isEmpty();
        assertThat(SCHEMA.validate(new YAMLMapper().readTree(problem.replace(right, wrong))))
                .isNotEmpty();
    }

    @Test
    void schemaAndReadersKnowTheSameKeys() throws IOException {
        ObjectNode product = (ObjectNode) JSON.readTree("""
                {"version": 1, "parameters": {"p": 1}, "warranty": {"period": 1, "usageLimit": 1}, "costs": {"repair": 1},
                 "product": {"lifetime": {"type": "exponential", "rate": 1}, "usageRate": {"type": "exponential", "rate": 1}}}
                """);
        ObjectNode system = (ObjectNode) JSON.readTree("{\"version\": 1, \"parameters\": {\"p\": 1}}");
        JsonNode systemSchema = ROOT.at("/properties/system");
        walk(systemSchema, value -> with(system, "system", value));
        walk(
                ROOT.at("/properties/parameters/additionalProperties"),
                value -> with(product, "parameters", with(JSON.createObjectNode(), "q", value)));
        compareKeys(ROOT, product, value -> value);
        for (JsonNode rule : ROOT.get("allOf")) {
            JsonNode type = rule.at("/if/properties/system/properties/type/const");
            ObjectNode base =
                    type.isMissingNode() ? product : with(system, "system", least(systemSchema, type.asText()));
            rule.at("/then/properties")
                    .properties()
                    .forEach(key -> walk(
                            key.getValue(),
                            value -> with(
                                    base,
                                    key.getKey(),
                                    type.isMissingNode() && value.has("region")
                                            ? ((ObjectNode) value).put("usageLimit", 1)
                                            : value)));
        }

        assertThat(closed(ROOT, new ArrayList<>())).hasSizeGreaterThan(80).allMatch(compared::contains);
    }

    private static List<JsonNode> closed(JsonNode schema, List<JsonNode> found) {
        if (schema.path("additionalProperties").isBoolean()) {
            found.add(schema);
        }
        schema.forEach(inner -> closed(inner, found));
        return found;
    }

    /** @param embed makes a whole problem around a value of this schema */
    private void walk(JsonNode schema, UnaryOperator<JsonNode> embed) {
        JsonNode resolved = resolved(schema);
        resolved.path("anyOf").forEach(option -> walk(option, embed));
        if (resolved.has("items")) {
            walk(
                    resolved.get("items"),
                    value -> embed.apply(JSON.createArrayNode().add(value)));
        }
        if (resolved.at("/properties/type").has("enum") && compared.add(resolved)) {
            List<String> types = JSON.convertValue(
                    resolved.at("/properties/type/enum"),
                    JSON.getTypeFactory().constructCollectionType(List.class, String.class));
            assertThat(known(embed.apply(JSON.createObjectNode().put("type", UNKNOWN))))
                    .containsExactlyInAnyOrderElementsOf(types);
            types.forEach(type -> compareKeys(branch(resolved, type), (ObjectNode) least(resolved, type), embed));
        } else if (resolved.path("additionalProperties").isBoolean()) {
            compareKeys(resolved, (ObjectNode) least(resolved, null), embed);
        }
    }

    private void compareKeys(JsonNode schema, ObjectNode least, UnaryOperator<JsonNode> embed) {
        if (!compared.add(schema)) {
            return;
        }
        List<String> known = known(embed.apply(least.deepCopy().put(UNKNOWN, 1)));
        known.removeIf(key -> !schema.get("properties").has(key)
                && refusal(embed.apply(least.deepCopy().put(key, 1))).contains(key + " is not defined for"));
        assertThat(schema.get("properties").fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(known);
        for (Map.Entry<String, JsonNode> key : schema.get("properties").properties()) {
            assertThat(key.getKey().equals("type") || key.getValue().has("description"))
                    .as(key.getKey())
                    .isTrue();
            walk(key.getValue(), value -> embed.apply(with(least, key.getKey(), value)));
        }
    }

    private static JsonNode resolved(JsonNode schema) {
        JsonNode reference = schema.at("/allOf/0/$ref");
        return reference.isMissingNode() ? schema : ROOT.at(reference.asText().substring(1));
    }

    private static JsonNode branch(JsonNode typed, String type) {
        for (JsonNode rule : typed.path("allOf")) {
            JsonNode found = rule.at("/if/properties/type/const").asText().equals(type)
                    ? rule.get("then")
                    : rule.has("allOf") ? branch(resolved(rule), type) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A value with only what the schema requires; of this type, or else of the first. */
    private static JsonNode least(JsonNode schema, String type) {
        JsonNode resolved = resolved(schema);
        if (resolved.has("anyOf") || resolved.has("enum")) {
            return resolved.has("enum") ? resolved.at("/enum/0") : least(resolved.at("/anyOf/0"), null);
        }
        if (resolved.has("items")) {
            return JSON.createArrayNode().add(least(resolved.get("items"), null));
        }
        if (resolved.at("/properties/type").has("enum")) {
            String chosen =
                    type != null ? type : resolved.at("/properties/type/enum/0").asText();
            return ((ObjectNode) least(branch(resolved, chosen), null)).put("type", chosen);
        }
        if (!resolved.has("properties")) {
            return JSON.getNodeFactory().textNode("p");
        }
        ObjectNode value = JSON.createObjectNode();
        for (JsonNode required : List.of(resolved.path("required"), resolved.at("/allOf/0/oneOf/0/required"))) {
            required.forEach(key ->
                    value.set(key.asText(), least(resolved.get("properties").get(key.asText()), null)));
        }
        return value;
    }

    private static ObjectNode with(ObjectNode object, String key, JsonNode value) {
        return object.deepCopy().set(key, value);
    }

    private static String refusal(JsonNode problem) {
        BadInput refusal = catchThrowableOfType(
                BadInput.class, () -> ProblemReader.read(TextFile.of("t.json", problem.toString())));
        assertThat(refusal).as(problem.toString()).isNotNull();
        return refusal.reason();
    }

    private static List<String> known(JsonNode problem) {
        String refusal = refusal(problem);
        assertThat(refusal).as(problem.toString()).contains("'" + UNKNOWN + "'; expected one of: ");
        return new ArrayList<>(List.of(refusal.split("one of: ", 2)[1].split(", ")));
    }
}
