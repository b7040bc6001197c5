package org.territorydispatch.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class CellsApiTest extends ServiceTest {
    private static final String SQUARE = "[[13.3,52.5],[13.4,52.5],[13.4,52.6],[13.3,52.6],[13.3,52.5]]";
    private static final String HOLE = "[[13.33,52.53],[13.37,52.53],[13.37,52.57],[13.33,52.57]]";
    private static final String BOW_TIE = "[[13.4,52.5,30],[13.5,52.6,30],[13.5,52.5,30],[13.4,52.6,30]]";

    private String depot;
    private String cells;

    @BeforeEach
    void createDepot() {
        depot = "/depots/" + newDepotId();
        cells = depot + "/cells";
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}").ok();
    }

    @Test
    void figuresComeFromTheHistoryUnlessTheUserGivesThem() {
        api.put(cells, """
                [{"id": "007", "location": {"lat": 52.54, "lon": 13.38}},
                 {"id": 12, "location": {"lat": 52.5, "lon": 13.43}, "meanStops": 9, "minutesPerStop": 6}]""").ok();
        api.csv("POST", depot + "/history", """
                date,lat,lon,cell
                2025-02-24,52.54,13.38,
                2025-02-24,52.54,13.38,
                2025-02-24,0,0,007
                2025-02-25,52.5,13.43,
                """).ok();
        JsonNode listed = api.get(cells).ok();
        assertThat(ids(listed)).containsExactly("007", "12");
        assertThat(listed.get(0).get("meanStops").asDouble()).isEqualTo(1);
        assertThat(listed.get(0).get("stdDevStops").asDouble()).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(listed.get(0).get("minutesPerStop").asDouble()).isEqualTo(4);
        assertThat(listed.get(1).get("meanStops").asDouble()).isEqualTo(9);
        api.put(cells, listed.toString()).ok();
        assertThat(api.get(cells).ok()).isEqualTo(listed);
    }

    @Test
    void aTableIsReadAndADryRunStoresNothing() {
        String table = "Postcode;Latitude;Longitude\n02134;52,54;13,38\n";
        assertThat(api.csv("PUT", cells + "?dryRun=true", table)
                        .ok()
                        .at("/table/delimiter")
                        .asString())
                .isEqualTo(";");
        assertThat(api.get(cells).ok()).isEmpty();
        api.csv("PUT", cells, table).ok();
        api.csv("PUT", cells, "id,lat,lon\nA,52.5,13.4\nA,52.6,13.4\n").problem(422, "row 3", "row 2", "\"A\"");
        api.csv("PUT", cells, "id,lat,lon\nA,13.4,52.5\n").problem(422, "swapped");
        api.csv("PUT", cells, "id,lat,lon\n").problem(422);
        assertThat(ids(api.get(cells).ok())).containsExactly("02134");
        api.put(cells, "[]").ok();
        assertThat(api.get(cells + "?format=geojson").ok().get("features")).isEmpty();
    }

    @Test
    void polygonsWithHolesAndFaultsHoldTheirStops() {
        JsonNode stored = api.put(
                        cells + "?idProperty=code",
                        collection(
                                feature("\"code\": 10115", "Polygon", "[" + SQUARE + "," + HOLE + "]"),
                                feature("\"code\": \"park\"", "Point", "[13.35,52.55]"),
                                feature("\"code\": \"tie\"", "MultiPolygon", "[[" + BOW_TIE + "]]"),
                                "{\"type\": \"Feature\", \"properties\": {\"code\": \"void\"}, \"geometry\": null}"))
                .ok();
        assertThat(stored.get("cells").asInt()).isEqualTo(3);
        assertThat(stored.get("warnings").findValuesAsString("code"))
                .containsExactly("polygons-mended", "features-skipped");
        String stops = depot + "/days/2025-03-03/stops";
        api.csv("PUT", stops, "lat,lon\n52.59,13.399\n52.551,13.351\n52.55,13.49\n")
                .ok();
        assertThat(api.get(stops).ok().findValuesAsString("cell")).containsExactly("10115", "park", "tie");

        Response drawn = api.get(cells + "?format=geojson");
        assertThat(drawn.header("Content-Type")).startsWith("application/geo+json");
        assertThat(drawn.ok().at("/features/0/geometry/coordinates/0"))
                .as("outline and hole")
                .hasSize(2);
        assertThat(api.put(cells, drawn.text()).ok().get("warnings")).isEmpty();
    }

    @Test
    void featuresThatShareAnIdAreOneCell() {
        String north = feature("\"Name\": \"A\"", "Polygon", "[" + SQUARE.replace("52.5", "52.7") + "]");
        JsonNode stored = api.put(cells, collection(feature("\"Name\": \"A\"", "Polygon", "[" + SQUARE + "]"), north))
                .ok();
        assertThat(stored.get("idProperty").asString()).isEqualTo("Name");
        assertThat(stored.at("/warnings/0/code").asString()).isEqualTo("features-merged");
        assertThat(api.get(cells).ok().at("/0/location/lat").asDouble()).isCloseTo(52.6, within(1e-6));
    }

    @Test
    void faultyGeoJsonIsRefusedWithItsPlace() {
        String sound = collection(feature("\"GEOID\": \"1\"", "Polygon", "[" + SQUARE + "]"));
        api.put(cells, sound).problem(422, "idProperty", "\"GEOID\"");
        api.put(cells + "?idProperty=zip", sound).problem(422, "\"zip\"", "\"GEOID\"");
        api.put(cells, sound.substring(0, sound.length() - 30)).problem(400, "line 1");
        api.put(cells, "{\"id\": \"A1\"}").problem(400, "FeatureCollection");
        api.put(cells, collection()).problem(422, "features");
        refuses("Polygon", "[[[451000,206000],[452000,206000],[452000,207000]]]", "451000", "projected");
        refuses("Polygon", "[[[52.5,13.3],[52.5,13.4],[52.6,13.4]]]", "swapped", "longitude first");
        refuses("Polygon", SQUARE, "features[0].geometry.coordinates", "nested");
        refuses("Polygon", "[[[13.3,52.5],[13.4,52.5]]]", "no ground");
        refuses("Polygon", "[[[\"13.3\",52.5]]]", "\"13.3\"");
        refuses("Polygon", "[[[1e999,52.5]]]", "no longitude");
        refuses("LineString", SQUARE, "\"LineString\"");
        api.put(cells, collection(feature("\"id\": \"a\\u0000\"", "Point", "[13.4,52.5]")))
                .problem(422, "features[0].properties.id");
        api.put(cells, collection(feature("\"id\": 1, \"meanStops\": -1", "Point", "[13.4,52.5]")))
                .problem(422, "features[0].properties.meanStops");
        assertThat(api.get(cells).ok()).isEmpty();
    }

    @Test
    void aProjectedSystemIsRefusedByNameAndDegreesAreTaken() {
        String named = collection(feature("\"id\": 1", "Polygon", "[" + SQUARE + "]"))
                .replaceFirst(
                        "}$", ", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:%s\"}}}");
        api.put(cells, named.formatted("EPSG::27700")).problem(422, "EPSG::27700", "EPSG:4326");
        for (String degrees : List.of("OGC:1.3:CRS84", "EPSG::4269", "EPSG:6.6:4326")) {
            assertThat(api.put(cells, named.formatted(degrees))
                            .ok()
                            .get("cells")
                            .asInt())
                    .isEqualTo(1);
        }
    }

    @Test
    void sizesPastTheirLimitsAreRefused() {
        String ring = "[[" + "[13,52],".repeat(1_000_000) + "[13,52]]]";
        api.put(cells, collection(feature("\"id\": 1", "Polygon", ring))).problem(413, "POLYGON_POINTS");
        api.put(cells, collection(feature("\"id\": 1", "Polygon", "[".repeat(5000))))
                .problem(413, "JSON_DEPTH");
        api.csv(
                        "PUT",
                        cells,
                        IntStream.rangeClosed(0, 10_000)
                                .mapToObj(n -> n + ",52.5,13.4\n")
                                .collect(Collectors.joining("", "id,lat,lon\n", "")))
                .problem(413, "DISPATCH_LIMITS_CELLS");
        api.post(cells + "/generate", "{\"count\": 10001}").problem(413, "DISPATCH_LIMITS_CELLS");
    }

    @Test
    void generatedCellsIgnoreAFailedGeocodeAndKeepPastVisits() {
        api.post(cells + "/generate").problem(409, "history");
        api.post(cells + "/generate", "{\"count\": 0}").problem(422, "count");
        api.post(cells + "/generate", "{\"count\": 2.5}").problem(422, "count");
        String rows = IntStream.range(0, 60)
                .mapToObj(n -> String.format(
                        Locale.ROOT, "2025-02-24,%.4f,%.2f,d%d\n", 52.5 + n * 1e-4, 13.3 + n % 3 * 0.1, n % 3))
                .collect(Collectors.joining());
        api.csv("POST", depot + "/history", "date,lat,lon,driver\n2025-02-24,0,0,d1\n" + rows)
                .ok();

        JsonNode three = api.result(cells + "/generate", "{\"count\": 3}");
        assertThat(three).hasSize(3).allMatch(cell -> cell.get("meanStops").asDouble() == 20);
        assertThat(api.get(depot + "/familiarity").ok().get("levels")).hasSize(3);
        assertThat(api.get(cells + "?format=geojson").ok().get("features")).hasSize(3);
        assertThat(api.result(cells + "/generate", "{}"))
                .as("one for five places")
                .hasSize(12);
        assertThat(api.result(cells + "/generate", "{\"count\": 500}")).hasSize(60);
    }

    private void refuses(String type, String coordinates, String... phrases) {
        api.put(cells, collection(feature("\"id\": \"A\"", type, coordinates))).problem(422, phrases);
    }

    private static List<String> ids(JsonNode cells) {
        return cells.findValuesAsString("id");
    }

    private static String collection(String... features) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}";
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{\"geometry\": {\"coordinates\": %s, \"type\": \"%s\"}, \"properties\": {%s}, \"type\": \"Feature\"}"
                .formatted(coordinates, type, properties);
    }
}
