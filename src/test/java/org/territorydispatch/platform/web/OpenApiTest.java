package org.territorydispatch.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.Route;
import org.territorydispatch.testing.RouteFuzzer;
import org.territorydispatch.testing.Schemas;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.Story;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest extends ServiceTest {
    private static final Path RELEASED = Path.of("docs", "openapi.json");

    private JsonNode document;

    @Autowired
    JdbcClient sql;

    @BeforeEach
    void fetch() {
        document = api.root("/v3/api-docs").ok();
    }

    /** To take additions into the file: {@code ./mvnw test -Dtest=OpenApiTest -Dopenapi.write} */
    @Test
    void nothingReleasedIsRemovedOrChanged() throws IOException {
        if (Files.exists(RELEASED) || !Boolean.getBoolean("openapi.write")) {
            assertThat(Compatibility.breaks(JsonMapper.shared().readTree(RELEASED), document))
                    .isEmpty();
        }
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(RELEASED, document.toPrettyString() + "\n");
        }
    }

    @Test
    void theCheckSeesBreaksAndLetsAdditionsPass() {
        assertThat(breaksAfter("/components/schemas/Job/properties", fields -> fields.putObject("added")))
                .isEmpty();
        assertThat(breaksAfter("/paths", paths -> paths.putObject("/api/v1/added")))
                .isEmpty();
        assertThat(breaksAfter("/paths/~1api~1v1~1jobs/get", get -> get.put("summary", "Reworded")))
                .isEmpty();
        assertThat(breaksAfter(
                        "/components/schemas/DepotLocation/properties/lat",
                        field -> field.putArray("type").add("number").add("null")))
                .isEmpty();

        assertThat(breaksAfter(
                        "/components/schemas/Job/properties/progress",
                        field -> field.putArray("type").add("number").add("null")))
                .hasSize(1);
        assertThat(breaksAfter(
                        "/components/schemas/DepotLearning/properties/limit", field -> field.put("default", 0.8)))
                .hasSize(1);
        assertThat(breaksAfter(
                        "/components/schemas/Job",
                        schema -> schema.withArray("required").remove(0)))
                .hasSize(1);
        assertThat(breaksAfter("/paths", paths -> paths.remove("/api/v1/jobs"))).hasSize(1);
        assertThat(breaksAfter("/components/schemas/Job/properties", fields -> fields.remove("result")))
                .hasSize(1);
        assertThat(breaksAfter("/components/schemas/Job/properties/progress", field -> field.put("type", "string")))
                .hasSize(1);
        assertThat(breaksAfter(
                        "/components/schemas/Job/properties/status",
                        field -> field.withArray("enum").remove(0)))
                .hasSize(1);
        assertThat(breaksAfter(
                        "/components/schemas/DepotSettings",
                        schema -> schema.withArray("required").add("name")))
                .hasSize(1);
        assertThat(breaksAfter(
                        "/paths/~1api~1v1~1jobs/get",
                        get -> get.withArray("parameters").remove(0)))
                .hasSize(1);
    }

    @Test
    void everyOperationHasASummaryANameOfItsOwnAndAnExample() {
        List<Route> routes = Route.allOf(document);
        assertThat(routes).isNotEmpty();
        assertThat(routes)
                .filteredOn(
                        route -> route.operation().path("summary").asString("").isBlank())
                .as("no summary")
                .isEmpty();
        assertThat(routes)
                .filteredOn(
                        route -> route.operation().get("operationId").asString().contains("_"))
                .as("a shared method name")
                .isEmpty();
        assertThat(routes)
                .filteredOn(route -> route.takesBody() && route.examples().isEmpty())
                .as("no example")
                .isEmpty();
    }

    @Test
    void itOpensOnTheMorningsCallsInTheOrderOfUse() {
        assertThat(Route.allOf(document).stream().map(route -> route.toString().replace("/api/v1/depots/{depot}", "…")))
                .startsWith(
                        "PUT …",
                        "PUT …/drivers",
                        "PUT …/days/{date}/stops",
                        "PATCH …/days/{date}/stops",
                        "POST …/days/{date}/plans",
                        "GET …/plans/{id}",
                        "POST …/plans/{id}/move",
                        "POST …/plans/{id}/commit");
    }

    @Test
    void theExamplesWorkFromTopToBottom() {
        String depot = newDepotId();
        var story = new Story(api, depot, new Schemas(document));
        // The demonstration takes no input, and has tests of its own.
        List<Route> routes = Route.allOf(document).stream()
                .filter(route -> !route.path().endsWith("/demo"))
                .toList();
        List<Route> deletions =
                routes.stream().filter(route -> route.method().equals("DELETE")).toList();
        List<Response> answers = new ArrayList<>();
        routes.stream().filter(route -> !deletions.contains(route)).forEach(route -> answers.add(story.follow(route)));
        // A stop that has been served cannot be moved, so the reports are taken back.
        api.put(
                        "/depots/" + depot + "/days/2025-03-03/actuals",
                        "[{\"id\": \"s1\", \"driver\": null}, {\"id\": \"s2\", \"driver\": null}]")
                .ok();
        // Further examples build on the whole story, and the first one then puts it back.
        for (Route route : routes) {
            if (route.examples().size() > 1) {
                route.examples().stream().skip(1).forEach(body -> answers.add(story.follow(route, body)));
                answers.add(story.follow(route));
            }
        }
        // A job that has ended, a committed plan and the design in use rightly stay.
        deletions.stream()
                .map(story::follow)
                .filter(answer -> answer.status() != 409)
                .forEach(answers::add);
        assertThat(answers).filteredOn(answer -> answer.status() >= 400).isEmpty();
        assertThat(story.misfits()).as("answers that do not fit their schema").isEmpty();
        assertThat(tablesThatName(depot)).as("left behind by the deleted depot").isEmpty();
    }

    private List<String> tablesThatName(String depot) {
        return sql.sql("""
                        select format('%I where %I', table_name, column_name) from information_schema.columns
                        where table_schema = current_schema() and column_name in ('depot', 'depot_id')""").query(String.class).list().stream()
                .filter(place -> sql.sql("select exists (select from " + place + " = ?)")
                        .param(depot)
                        .query(Boolean.class)
                        .single())
                .toList();
    }

    @Test
    void noMutatedExampleBreaksOrHangsTheService() {
        var fuzzer = new RouteFuzzer(api);
        fuzzer.run(1, 3);
        assertThat(fuzzer.faults()).isEmpty();
        assertThat(fuzzer.statuses()).containsKeys(200, 202, 422);
    }

    private List<String> breaksAfter(String pointer, Consumer<ObjectNode> change) {
        JsonNode changed = document.deepCopy();
        change.accept((ObjectNode) changed.at(pointer));
        return Compatibility.breaks(document, changed);
    }
}
