package org.territorydispatch.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.tables.TableWriter;
import org.territorydispatch.tables.TableWriter.Sheet;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;

/** The depot lies on the date line, and its ids are those that spreadsheets and XML mind. */
class PlanExportTest extends ServiceTest {
    private static final String FORMULA = "=SUM(A1)";
    private static final String SECOND = "a/b <i>";
    private static final Map<String, List<String>> ROUTES =
            Map.of("d1", List.of("007", FORMULA, "Zoë"), SECOND, List.of("1E5"));

    private final String depot = "/depots/" + newDepotId();
    private final String evaluate = depot + "/days/2025-03-03/plans/evaluate";
    private JsonNode plan;

    @BeforeEach
    void evaluateRoutes() {
        api.put(depot, "{\"location\": {\"lat\": -16.8, \"lon\": 179.99}, \"timeZone\": \"Pacific/Fiji\"}")
                .ok();
        api.put(depot + "/drivers", List.of(Map.of("id", "d1"), Map.of("id", SECOND)))
                .ok();
        api.csv("PUT", depot + "/days/2025-03-03/stops", """
                id,lat,lon
                007,-16.81,179.98
                =SUM(A1),-16.82,179.97
                Zoë,-16.83,179.99
                1E5,-16.79,-179.99
                left,-16.7,179.9
                """).ok();
        List<?> routes = Stream.of("d1", SECOND)
                .map(driver -> Map.of("driver", driver, "stops", ROUTES.get(driver)))
                .toList();
        plan = api.post(evaluate, Map.of("routes", routes)).ok();
    }

    private Response export(String format) {
        return api.get(depot + "/plans/" + plan.get("id").asString() + "?format=" + format);
    }

    private JsonNode evaluate(byte[] table) {
        return api.send("POST", evaluate, "application/octet-stream", table).ok();
    }

    private Map<String, List<String>> routesOf(String csv) {
        return routesOf(evaluate(csv.getBytes(UTF_8)));
    }

    private static Map<String, List<String>> routesOf(JsonNode plan) {
        var routes = new LinkedHashMap<String, List<String>>();
        plan.get("routes")
                .forEach(route -> routes.put(
                        route.get("driver").asString(), route.get("stops").findValuesAsString("id")));
        return routes;
    }

    @Test
    void anUntouchedExportEvaluatesToTheSamePlan() {
        for (String format : List.of("csv", "xlsx")) {
            JsonNode again = evaluate(export(format).expect(200).bytes());

            assertThat(routesOf(again)).isEqualTo(ROUTES);
            assertThat(again.get("summary")).isEqualTo(plan.get("summary"));
            assertThat(again.get("warnings")).isEqualTo(plan.get("warnings"));
        }
    }

    @Test
    void movedRowsAndEditedCellsBothCount() {
        String csv = export("csv").text();
        List<String> lines = new ArrayList<>(csv.lines().toList());
        Collections.swap(lines, 1, 3);

        assertThat(csv).contains("d1,2,'=SUM(A1),", "not-routed");
        assertThat(routesOf(String.join("\n", lines)).get("d1")).containsExactly("Zoë", FORMULA, "007");
        assertThat(routesOf(csv.replace("d1,3,", "d1,1,")).get("d1")).containsExactly("Zoë", "007", FORMULA);
        assertThat(routesOf(csv.replace("d1,3,", SECOND + ",3,")).get(SECOND)).containsExactly("Zoë", "1E5");
        assertThat(routesOf(csv.replace(",,left", "d1,,left")).get("d1")).endsWith("left");
        assertThat(routesOf(csv.replace(",007,", ",7,"))).isEqualTo(ROUTES);
    }

    @Test
    void aRowPastedOnAnotherSheetChangesDriver() throws IOException {
        List<String> names;
        try (var workbook =
                new ReadableWorkbook(new ByteArrayInputStream(export("xlsx").bytes()))) {
            names = workbook.getSheets().map(sheet -> sheet.getName()).toList();
            assertThat(workbook.getFirstSheet().read().get(2).getCell(2).getType())
                    .isEqualTo(CellType.STRING);
        }
        List<String> header = List.of("driver", "id", "plannedDriver");
        byte[] edited = TableWriter.xlsx(List.of(
                new Sheet(names.get(0), header, List.of(List.of(SECOND, "1E5", SECOND), List.of(SECOND, "Zoë", "d1"))),
                new Sheet(names.get(1), header, List.of(List.of("d1", "007", "d1"), List.of("", "left", ""))),
                new Sheet(names.get(2), header, List.of(List.of("d1", FORMULA, "d1")))));

        assertThat(names).hasSize(3).startsWith("d1").endsWith("Unassigned");
        assertThat(routesOf(evaluate(edited)))
                .isEqualTo(Map.of("d1", List.of("1E5"), SECOND, List.of("Zoë", "007", "left")));
    }

    @Test
    void faultsInATableNameTheirRowAndADryRunStoresNothing() {
        api.csv("POST", evaluate, "Courier,Stop\nd1,007\nd9,1E5\nd1,s9\nd1,007")
                .problem(422, "row 3, column Courier", "row 4, column Stop", "also in row 2");
        api.csv("POST", evaluate, "id\n007").problem(422, "Add a column driver");
        JsonNode preview =
                api.csv("POST", evaluate + "?dryRun=true", "driver,id\nd1,007").ok();

        assertThat(preview.at("/routes/0/stops/0").asString()).isEqualTo("007");
        assertThat(api.get(depot + "/plans").ok().get("total").asInt()).isEqualTo(1);
        export("pdf").problem(422, "gpx");
        export("csv&driver=d9").problem(422, "no route");
    }

    @Test
    void geoJsonHoldsEveryPlaceAndCutsLinesAtTheDateLine() {
        JsonNode features = export("geojson").ok().get("features");

        assertThat(features.findValuesAsString("kind"))
                .containsExactly("route", "route", "stop", "stop", "stop", "stop", "unassigned", "depot");
        assertThat(features.at("/0/geometry/coordinates/1").toString()).isEqualTo("[179.98,-16.81]");
        assertThat(features.at("/1/geometry/type").asString()).isEqualTo("MultiLineString");
        assertThat(features.at("/1/geometry/coordinates")).hasSize(3);
        assertThat(features.at("/2/properties/id").asString()).isEqualTo("007");
        assertThat(features.at("/2/properties/arrival")).isEqualTo(plan.at("/routes/0/stops/0/arrival"));
    }

    @Test
    void gpxHoldsARouteAndATrackForEachDriver() throws Exception {
        Response file = export("gpx").expect(200);
        Document gpx = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file.bytes()));
        NodeList names = gpx.getElementsByTagName("name");

        assertThat(IntStream.range(0, names.getLength())
                        .mapToObj(i -> names.item(i).getTextContent()))
                .containsSubsequence("left", "d1", "007", FORMULA, "Zoë", SECOND, "1E5", "d1", SECOND);
        assertThat(gpx.getElementsByTagName("trkpt").getLength()).isEqualTo(5 + 3);
        assertThat(file.header("Content-Disposition")).contains("attachment", "2025-03-03.gpx");
        assertThat(export("gpx&driver=d1").text()).contains("007").doesNotContain("1E5");
    }
}
