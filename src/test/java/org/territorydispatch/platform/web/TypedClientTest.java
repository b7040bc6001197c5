package org.territorydispatch.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Route;
import org.territorydispatch.testing.Schemas;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a client that is generated from the OpenAPI document relies on. {@link OpenApiTest} checks real answers. */
class TypedClientTest extends ServiceTest {
    private JsonNode document;

    @BeforeEach
    void fetch() {
        document = api.root("/v3/api-docs").ok();
    }

    @Test
    void answersRequireWhatIsNeverNullOrLeftOut() {
        assertThat(texts("/Job/required"))
                .containsExactlyInAnyOrder("id", "kind", "status", "progress", "attempts", "createdAt");
        assertThat(texts("/ProblemDocument/required")).containsExactlyInAnyOrder("type", "title", "status", "detail");
        assertThat(texts("/Plan/required")).contains("id", "routes", "summary").doesNotContain("committedAt");
        assertThat(texts("/PagedJob/required")).contains("items", "total");
        assertThat(texts("/RouteStop/required")).contains("id", "arrival");
    }

    @Test
    void whatClientsSendRequiresNoMoreThanTheServiceDoes() {
        assertThat(texts("/DepotSettings/required")).containsExactly("location");
        assertThat(texts("/CellView/required")).containsExactlyInAnyOrder("id", "location");
        assertThat(texts("/PlanRequest/required")).isEmpty();
    }

    @Test
    void whatMayBeNullSaysSo() {
        assertThat(texts("/Job/properties/result/type")).containsExactly("string", "null");
        assertThat(texts("/DayMatrix/properties/minutes/items/items/type")).containsExactly("number", "null");
        assertThat(texts("/DayMatrix/properties/kilometres/items/items/type")).containsExactly("number", "null");
        assertThat(texts("/HistoryFields/properties/cell/type")).containsExactly("string", "null");
        assertThat(texts("/DepotTravel/properties/model/enum")).contains("osm").containsNull();
    }

    @Test
    void aBodyOfAnyShapeSaysThatItMayHaveFields() {
        assertThat(Route.allOf(document).stream()
                        .flatMap(route -> route.examples().stream())
                        .map(Route.Body::schema))
                .filteredOn(schema -> schema.path("type").toString().equals("\"object\""))
                .isNotEmpty()
                .allMatch(schema -> schema.has("properties") || schema.has("additionalProperties"));
    }

    @Test
    void aJobsKindListsItsValues() {
        assertThat(texts("/Job/properties/kind/enum"))
                .contains("plan", "design", "cells", "simulation", "curve-fit", "demo")
                .noneMatch(kind -> kind.startsWith("scripted"));
    }

    @Test
    void everyDefaultAndExampleFitsItsSchema() {
        var schemas = new Schemas(document);
        List<String> faults = new ArrayList<>();
        document.at("/components/schemas")
                .forEachEntry((name, model) -> model.path("properties")
                        .forEachEntry((field, schema) ->
                                faults.addAll(faultsOfValues(schemas, name + "." + field, schema, schema))));
        for (Route route : Route.allOf(document)) {
            for (JsonNode parameter : route.operation().path("parameters")) {
                String place = route + " " + parameter.get("name");
                faults.addAll(faultsOfValues(schemas, place, parameter.get("schema"), parameter));
                faults.addAll(faultsOfValues(schemas, place, parameter.get("schema"), parameter.get("schema")));
            }
            route.examples().stream()
                    .filter(body ->
                            body.type().endsWith("json") && !body.schema().isMissingNode())
                    .forEach(body -> faults.addAll(schemas.faults(
                            route.toString(), body.schema(), JsonMapper.shared().readTree(body.text()))));
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theCheckSeesWrongTypesAndMissingAndUnlistedFields() {
        JsonNode warning = document.at("/components/schemas/Warning");
        assertThat(new Schemas(document).faults("", warning, JsonMapper.shared().readTree("{\"code\": 1}")))
                .hasSize(2);
        JsonNode depot = document.at("/components/schemas/DepotSettings/properties/location");
        assertThat(new Schemas(document)
                        .faults("", depot, JsonMapper.shared().readTree("{\"lat\": 1, \"lon\": 2, \"height\": 3}")))
                .hasSize(1);
    }

    private static List<String> faultsOfValues(Schemas schemas, String place, JsonNode schema, JsonNode holder) {
        return List.of("default", "example").stream()
                .filter(holder::has)
                .flatMap(key -> schemas.faults(place + " " + key, schema, holder.get(key)).stream())
                .toList();
    }

    private List<String> texts(String pointer) {
        return document.at("/components/schemas" + pointer)
                .valueStream()
                .map(value -> value.isNull() ? null : value.asString())
                .toList();
    }
}
