package org.territorydispatch.platform.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Lists what a client written against one OpenAPI document would miss in another. Prose and additions do not count. */
final class Compatibility {
    private static final Set<String> PROSE =
            Set.of("summary", "description", "example", "examples", "tags", "info", "servers");

    /** Null only for a stop that was sent without coordinates, which the released service refused. */
    private static final String NOT_LOCATED = ".*/(StopView|UnassignedStop)/properties/(lat|lon)/type";

    private final List<String> breaks = new ArrayList<>();
    private final Set<String> sentByClients = new HashSet<>();

    private Compatibility() {}

    static List<String> breaks(JsonNode released, JsonNode current) {
        var check = new Compatibility();
        released.findValues("requestBody").forEach(body -> check.noteSchemas(body, released));
        check.compare("", released, current);
        return check.breaks;
    }

    private void noteSchemas(JsonNode node, JsonNode document) {
        if (node.path("readOnly").booleanValue(false)) {
            return;
        }
        if (node.has("$ref") && sentByClients.add(node.get("$ref").asString().substring(1))) {
            noteSchemas(document.at(node.get("$ref").asString().substring(1)), document);
        }
        node.forEach(part -> noteSchemas(part, document));
    }

    private void compare(String place, JsonNode before, JsonNode after) {
        if (after.isMissingNode()) {
            if (!(place.endsWith("/required") && isSent(place))) {
                breaks.add(place + " is gone");
            }
        } else if (before.isObject()) {
            // Under "properties" every key is a field's name, even "summary".
            boolean fields = place.endsWith("/properties");
            before.forEachEntry((key, value) -> {
                if (fields || !PROSE.contains(key) && !key.equals("parameters")) {
                    compare(place + "/" + key, value, after.path(key));
                }
            });
            if (!fields) {
                compareParameters(place, before.path("parameters"), after.path("parameters"));
                compareRequired(place, before.path("required"), after.path("required"));
            }
        } else if (before.isArray() && before.path(0).isValueNode()) {
            before.valueStream()
                    .filter(value -> !after.values().contains(value) && !(place.endsWith("/required") && isSent(place)))
                    .forEach(value -> breaks.add(place + " lost " + value));
        } else if (before.isArray()) {
            IntStream.range(0, before.size())
                    .forEach(index -> compare(place + "/" + index, before.get(index), after.path(index)));
        } else if (!before.equals(after) && !isCorrection(place, before, after)) {
            breaks.add("%s changed from %s to %s".formatted(place, before, after));
        }
    }

    /** The document may catch up with the service: a number that was quoted, or a null that clients could always send. */
    private boolean isCorrection(String place, JsonNode before, JsonNode after) {
        if (place.endsWith("/default")) {
            return before.isString() && after.isNumber() && before.asString().equals(after.toString());
        }
        return place.endsWith("/type")
                && (isSent(place.replaceFirst("/properties/.*", "")) || place.matches(NOT_LOCATED))
                && after.equals(
                        JsonMapper.shared().createArrayNode().add(before).add("null"));
    }

    private void compareParameters(String place, JsonNode before, JsonNode after) {
        ObjectNode released = byName(before);
        ObjectNode current = byName(after);
        released.forEachEntry((name, parameter) -> compare(place + "?" + name, parameter, current.path(name)));
        current.forEachEntry((name, parameter) -> {
            if (!released.has(name) && parameter.path("required").asBoolean(false)) {
                breaks.add(place + " now requires " + name);
            }
        });
    }

    private void compareRequired(String place, JsonNode before, JsonNode after) {
        if (isSent(place) && after.isArray()) {
            after.valueStream()
                    .filter(field -> !before.values().contains(field))
                    .forEach(field -> breaks.add(place + " now requires " + field));
        } else if (before.isMissingNode() && after.isBoolean() && after.asBoolean()) {
            breaks.add(place + " is now required");
        }
    }

    private boolean isSent(String place) {
        return place.contains("/requestBody") || sentByClients.contains(place.replaceFirst("/required$", ""));
    }

    private static ObjectNode byName(JsonNode parameters) {
        ObjectNode named = JsonMapper.shared().createObjectNode();
        parameters.forEach(parameter -> named.set(parameter.get("name").asString(), parameter));
        return named;
    }
}
