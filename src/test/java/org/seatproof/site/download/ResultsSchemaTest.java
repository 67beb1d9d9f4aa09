package org.seatproof.site.download;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ResultsSchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    @Test
    void theSchemaDescribesEveryKeyThatIsWritten() throws IOException {
        var closed = schema();
        close(closed);
        var validator = SCHEMAS.getSchema(closed);
        for (var specimen : SampleResults.all().values()) {
            assertThat(validator.validate(JSON.readTree(SampleResults.json(specimen))))
                    .isEmpty();
        }
    }

    @Test
    void everyKeyOfTheSchemaIsWrittenAndDocumented() throws IOException {
        var written =
                SampleResults.all().values().stream().map(SampleResults::json).collect(Collectors.joining());
        var manual = Files.readString(Path.of("docs/data.md"));
        var schema = schema();
        assertThat(keys(schema)).hasSizeGreaterThan(60).allMatch(key -> written.contains("\"" + key + "\": "));
        for (var object : List.of("", "/$defs/party", "/$defs/district", "/$defs/cell", "/$defs/candidate")) {
            assertThat(schema.at(object + "/properties").fieldNames())
                    .toIterable()
                    .allMatch(key -> manual.contains("`" + key + "`"));
        }
    }

    @Test
    void theSchemaRefusesADivisorThatIsNotAnExactString() throws IOException {
        var honest = SampleResults.json(SampleResults.named("zurich"));
        var validator = SCHEMAS.getSchema(schema());
        for (var inexact : List.of("1.006", "\"1,006\"", "\"1e3\"")) {
            assertThat(validator.validate(JSON.readTree(honest.replace("\"1.006\"", inexact))))
                    .isNotEmpty();
        }
    }

    private static void close(JsonNode node) {
        if (node.has("required")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
        node.forEach(ResultsSchemaTest::close);
    }

    private static Set<String> keys(JsonNode node) {
        var keys = new TreeSet<String>();
        node.path("properties").fieldNames().forEachRemaining(keys::add);
        node.forEach(child -> keys.addAll(keys(child)));
        return keys;
    }

    private static JsonNode schema() throws IOException {
        try (var in = ResultsJson.class.getResourceAsStream("/org/seatproof/schema/results.schema.json")) {
            return JSON.readTree(in);
        }
    }
}
