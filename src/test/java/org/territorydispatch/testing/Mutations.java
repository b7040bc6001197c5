package org.territorydispatch.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded changes to a sound request: values at and past the edges, wrong types, missing parts and damaged bytes. */
final class Mutations {
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0.0",
            "1",
            "2",
            "3",
            "-1",
            "0.5",
            "0.999999",
            "1e-9",
            "1e-320",
            "60",
            "90",
            "-90",
            "180",
            "1000",
            "1440",
            "1e6",
            "1e15",
            "1e300",
            "-1e300",
            "2147483647",
            "-2147483648",
            "9223372036854775807",
            "1e400");
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "d1",
            "d2",
            "A1",
            "s1",
            "s2",
            "active",
            "nobody",
            "a/b",
            "..",
            "%",
            "%s",
            "\\",
            "'",
            "\"",
            ";",
            "\0",
            "\n",
            "Zoë",
            "😀",
            "=SUM(A1)",
            "<b>",
            "x".repeat(200),
            "x".repeat(3000),
            "NaN",
            "Infinity",
            "00:00",
            "23:59:59",
            "24:00",
            "03:00",
            "1900-01-01",
            "2999-12-31",
            "9999-12-31",
            "0000-00-00",
            "2025-02-24",
            "2025-03-03",
            "2025-03-30",
            "2025-03-03T02:30:00",
            "+999999999-12-31T23:59:59Z",
            "Pacific/Kiritimati",
            "00000000-0000-0000-0000-000000000000");
    private static final List<String> SHAPES =
            List.of("null", "true", "false", "[]", "{}", "[null]", "[[]]", "[{}]", "{\"\": 1}");

    private final SplittableRandom random;
    private final JsonNode document;

    Mutations(SplittableRandom random, JsonNode document) {
        this.random = random;
        this.document = document;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String text() {
        return any(random.nextBoolean() ? TEXTS : NUMBERS);
    }

    String parameter(JsonNode schema) {
        JsonNode value = value(schema, 0);
        return value.isValueNode() && !value.isNull() ? value.asString() : text();
    }

    /** Changes one place in the document. The schema adds the fields that the example leaves out. */
    JsonNode json(JsonNode node, JsonNode reference) {
        JsonNode schema = resolve(reference);
        if (node instanceof ObjectNode object && random.nextInt(20) > 0) {
            Set<String> names = new TreeSet<>(object.propertyNames());
            names.addAll(schema.path("properties").propertyNames());
            String name = names.isEmpty() ? text() : any(List.copyOf(names));
            return random.nextInt(8) == 0
                    ? object.without(name)
                    : object.set(
                            name,
                            json(object.path(name), schema.path("properties").path(name)));
        }
        if (node instanceof ArrayNode array && !array.isEmpty() && random.nextInt(20) > 0) {
            int index = random.nextInt(array.size());
            switch (random.nextInt(8)) {
                case 0 -> array.remove(index);
                case 1 -> array.add(array.get(index).deepCopy());
                default -> array.set(index, json(array.get(index), schema.path("items")));
            }
            return array;
        }
        return value(schema, 0);
    }

    /** Mostly of the right type, since a wrong one stops at the parser. */
    private JsonNode value(JsonNode reference, int depth) {
        JsonNode schema = resolve(reference);
        String type =
                random.nextInt(6) == 0 || depth > 3 ? "" : schema.path("type").toString();
        if (schema.has("enum") && !type.isEmpty()) {
            return any(List.copyOf(schema.get("enum").values()));
        } else if (type.contains("number") || type.contains("integer")) {
            return number();
        } else if (type.contains("string")) {
            return JSON.valueToTree(any(TEXTS));
        } else if (type.contains("boolean")) {
            return JSON.valueToTree(random.nextBoolean());
        } else if (type.contains("array")) {
            ArrayNode array = JSON.createArrayNode();
            IntStream.range(0, random.nextInt(3)).forEach(index -> array.add(value(schema.path("items"), depth + 1)));
            return array;
        } else if (type.contains("object")) {
            ObjectNode object = JSON.createObjectNode();
            schema.path("properties").forEachEntry((name, property) -> {
                if (random.nextBoolean()) {
                    object.set(name, value(property, depth + 1));
                }
            });
            return object;
        }
        return random.nextBoolean()
                ? JSON.readTree(any(SHAPES))
                : random.nextBoolean() ? number() : JSON.valueToTree(any(TEXTS));
    }

    private JsonNode number() {
        return DecimalNode.valueOf(new BigDecimal(any(NUMBERS)));
    }

    private JsonNode resolve(JsonNode schema) {
        String target = schema.has("$ref")
                ? schema.get("$ref").asString()
                : schema.at("/oneOf/0/$ref").asString("");
        return target.isEmpty() ? schema : document.at(target.substring(1));
    }

    String csv(String table) {
        List<String> lines = new ArrayList<>(table.lines().toList());
        int line = random.nextInt(lines.size());
        String[] fields = lines.get(line).split(",", -1);
        fields[random.nextInt(fields.length)] = text();
        lines.set(line, String.join(",", fields));
        return String.join("\n", lines);
    }

    byte[] damage(byte[] bytes) {
        if (bytes.length == 0 || random.nextBoolean()) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length + 2));
        }
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        return bytes;
    }
}
