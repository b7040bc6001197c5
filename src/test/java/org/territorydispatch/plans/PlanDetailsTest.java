package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.texts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;

/** A stop's details are wherever the stop is, as they are now. */
class PlanDetailsTest extends ServiceTest {
    private static final String NAME = "=1+1 <b>&";
    private static final String STOPS = """
            [{"id": "s1", "lat": %s, "lon": 0, "name": "=1+1 <b>&", "address": "%s", "phone": "+44 20 7946",
              "note": "Gate,\\nthen left", "extra": {"id": "007"}},
             {"id": "bare", "lat": 0.02, "lon": 0},
             {"id": "far", "lat": 9, "lon": 0, "name": "Lighthouse"},
             {"id": "lost", "address": "9 Nowhere Road"}]""";

    private Town town;
    private JsonNode plan;

    @BeforeEach
    void planADay() {
        town = new Town(api, newDepotId(), 480, "").drivers("d1");
        send(STOPS.formatted(0.01, "1 Mill Lane"));
        plan = town.plan("adaptive");
    }

    private void send(String stops) {
        api.put(town.path + "/days/" + DAY + "/stops", stops).ok();
    }

    private Response export(String format) {
        return api.get(town.pathOf(plan) + "?format=" + format).expect(200);
    }

    private Response evaluate(byte[] table) {
        return api.send("POST", town.plansOf(DAY) + "/evaluate", "application/octet-stream", table);
    }

    private static JsonNode stop(JsonNode document, String id) {
        return document.findParents("id").stream()
                .filter(node -> node.get("id").asString().equals(id))
                .findFirst()
                .orElse(null);
    }

    private static JsonNode routed(JsonNode plan, String id) {
        return stop(plan.get("routes"), id);
    }

    @Test
    void routesAndUnassignedStopsShowThem() {
        JsonNode lost = stop(plan.get("unassigned"), "lost");

        assertThat(routed(plan, "s1").get("name").asString()).isEqualTo(NAME);
        assertThat(routed(plan, "s1").at("/extra/id").asString()).isEqualTo("007");
        assertThat(routed(plan, "bare").propertyNames()).hasSize(12);
        assertThat(stop(plan.get("unassigned"), "far").get("name").asString()).isEqualTo("Lighthouse");
        assertThat(lost.propertyNames()).containsExactlyInAnyOrder("id", "reason", "message", "cell", "address");
        assertThat(lost.get("reason").asString()).isEqualTo("not-located");
        assertThat(lost.get("message").asString()).contains("geocoder");
        assertThat(plan.at("/summary/unassigned").asInt()).isEqualTo(2);
        assertThat(town.commit(plan).ok().get("routes")).isEqualTo(plan.get("routes"));
    }

    @Test
    void aPlanShowsThePresentOnesButNeverThoseOfAnotherPlace() {
        send(STOPS.formatted(0.01, "1a Mill Lane"));
        JsonNode corrected = api.get(town.pathOf(plan)).ok();
        send(STOPS.formatted(0.05, "5 Quay Street"));
        JsonNode stale = api.get(town.pathOf(plan)).ok();

        assertThat(corrected.get("stale").asBoolean()).isFalse();
        assertThat(routed(corrected, "s1").get("address").asString()).isEqualTo("1a Mill Lane");
        assertThat(routed(stale, "s1").has("address")).isFalse();
        assertThat(export("csv").text()).doesNotContain("Quay").contains("Lighthouse");
    }

    @Test
    void tablesHoldThemAsTextAndAreStillEvaluated() throws IOException {
        assertThat(export("csv").text())
                .contains("plannedSequence,name,address,phone,note,extra:id", "'=1+1 <b>&,1 Mill Lane,'+44 20 7946,");
        try (var workbook =
                new ReadableWorkbook(new ByteArrayInputStream(export("xlsx").bytes()))) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows.get(0).stream().map(Cell::getText))
                    .startsWith("driver", "sequence", "id", "name", "address");
            assertThat(rows.stream().map(row -> row.getCellText(3))).contains(NAME);
        }
        for (String format : List.of("csv", "xlsx")) {
            JsonNode again = evaluate(export(format).bytes()).ok();

            assertThat(again.get("routes")).isEqualTo(plan.get("routes"));
            assertThat(again.get("warnings")).isEqualTo(plan.get("warnings"));
            assertThat(texts(again.get("unassigned"), "reason")).containsExactly("not-routed", "not-located");
        }
    }

    @Test
    void veryManyKeysShareOneColumn() {
        send(IntStream.range(0, 201)
                .mapToObj(stop ->
                        "{\"id\": \"s%d\", \"lat\": 0, \"lon\": 0, \"extra\": {\"k%d\": \"v\"}}".formatted(stop, stop))
                .collect(Collectors.joining(",", "[", "]")));
        plan = town.evaluate("[{\"driver\": \"d1\", \"stops\": [\"s7\"]}]").ok();

        assertThat(export("csv").text().lines().findFirst().orElseThrow()).endsWith("plannedSequence,extra");
        assertThat(export("csv").text()).contains("k200");
        assertThat(evaluate(export("csv").bytes()).ok().get("warnings")).isEqualTo(plan.get("warnings"));
    }

    @Test
    void geoJsonAndGpxHoldThemAlsoForAStopWithoutAPlace() throws Exception {
        JsonNode features = export("geojson").json().get("features");
        Document gpx = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(export("gpx").bytes()));

        assertThat(stop(features, "s1").get("address").asString()).isEqualTo("1 Mill Lane");
        assertThat(features.at("/4/properties/address").asString()).isEqualTo("9 Nowhere Road");
        assertThat(features.at("/4/geometry").isNull()).isTrue();
        assertThat(gpx.getElementsByTagName("metadata").item(0).getTextContent())
                .contains("lost", "9 Nowhere Road");
        assertThat(gpx.getElementsByTagName("wpt").getLength()).isEqualTo(1);
        assertThat(gpx.getElementsByTagName("rte").item(0).getTextContent())
                .contains(NAME, "1 Mill Lane", "+44 20 7946", "then left", "id: 007");
    }

    @Test
    void aStopWithoutAPlaceStaysOutOfEveryRouteUntilItHasOne() {
        town.move(plan, "{\"stop\": \"lost\", \"driver\": \"d1\"}").problem(422, "has no place yet");
        api.csv("POST", town.plansOf(DAY) + "/evaluate", "driver,id\nd1,lost")
                .problem(422, "row 2", "has no place yet");
        JsonNode moved =
                town.move(plan, "{\"stop\": \"bare\", \"driver\": \"d1\"}").ok();
        send(STOPS.formatted(0.01, "1 Mill Lane").replace("\"lost\",", "\"lost\", \"lat\": 0.03, \"lon\": 0,"));
        JsonNode replanned = town.plan(DAY, "adaptive", ", \"basedOn\": " + moved.get("id"));

        assertThat(moved.get("unassigned")).isEqualTo(plan.get("unassigned"));
        assertThat(moved.at("/changes/removed")).isEmpty();
        assertThat(texts(replanned.at("/changes/moved"), "id")).containsExactly("lost");
    }
}
