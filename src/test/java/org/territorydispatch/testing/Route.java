package org.territorydispatch.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** One operation of the OpenAPI document. */
public record Route(String method, String path, JsonNode operation) {
    /** The operations under {@code /api/v1} and {@code /driver}, in the order in which Swagger UI shows them. */
    public static List<Route> allOf(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        for (JsonNode tag : document.get("tags")) {
            document.get("paths")
                    .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                        if ((path.startsWith("/api/v1") || path.startsWith(Api.PHONE))
                                && operation.at("/tags/0").equals(tag.get("name"))) {
                            routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation));
                        }
                    }));
        }
        return routes;
    }

    public boolean takesBody() {
        return operation.has("requestBody");
    }

    /** The examples of the body, by content type and then in the document's order. */
    public List<Body> examples() {
        List<Body> bodies = new ArrayList<>();
        operation.at("/requestBody/content").forEachEntry((type, media) -> {
            List<JsonNode> values = new ArrayList<>();
            media.optional("example").ifPresent(values::add);
            media.path("examples").forEach(example -> values.add(example.get("value")));
            values.forEach(value -> bodies.add(
                    new Body(type, value.isString() ? value.asString() : value.toString(), media.path("schema"))));
        });
        return bodies;
    }

    /** An example, with the schema that it follows. */
    public record Body(String type, String text, JsonNode schema) {}

    @Override
    public String toString() {
        return method + " " + path;
    }
}
