package org.territorydispatch.testing;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Checks JSON against the schemas of an OpenAPI document as a typed client would: an unlisted field is a fault too. */
public final class Schemas {
    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private final Map<JsonNode, Schema> compiled = new HashMap<>();
    private final JsonNode definitions;

    public Schemas(JsonNode document) {
        definitions = relocated(document.at("/components/schemas"));
        definitions.forEach(schema -> {
            if (schema.has("properties") && !schema.has("additionalProperties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        });
    }

    public List<String> faults(String place, JsonNode schema, JsonNode value) {
        return compiled.computeIfAbsent(schema, this::compile).validate(value).stream()
                .map(error -> place + " " + error)
                .toList();
    }

    /** The faults of a JSON answer, by the schema that the route gives for its status and type. */
    public List<String> faults(Route route, Response answer) {
        String type = String.valueOf(answer.header("Content-Type")).split(";")[0];
        if (!type.endsWith("json")) {
            return List.of();
        }
        JsonNode schema = answer.status() >= 400
                ? JsonMapper.shared().createObjectNode().put("$ref", "#/components/schemas/ProblemDocument")
                : route.operation()
                        .at("/responses/" + answer.status() + "/content")
                        .path(type)
                        .path("schema");
        return schema.isMissingNode() ? List.of() : faults(route + " answered", schema, answer.json());
    }

    private Schema compile(JsonNode schema) {
        return registry.getSchema(((ObjectNode) relocated(schema)).set("$defs", definitions));
    }

    private static JsonNode relocated(JsonNode schema) {
        return JsonMapper.shared().readTree(schema.toString().replace("#/components/schemas/", "#/$defs/"));
    }
}
