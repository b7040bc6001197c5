package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.roads.TinyMap.at;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.matrices.DayTravel;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.TestDatabase;
import tools.jackson.databind.JsonNode;

/** Plans on roads over HTTP. The shared application has no roads, so these tests start one of their own. */
@DirtiesContext
class RoadPlansTest extends ServiceTest {
    private static final Point ORIGIN = new Point(0, 0);

    private static MockOsrm osrm;

    private final String depot = "/depots/" + newDepotId();
    private final String day = depot + "/days/2025-03-03";

    @Autowired
    private Depots depots;

    @Autowired
    private Rosters rosters;

    @Autowired
    private DayTravel dayTravel;

    @DynamicPropertySource
    static void roads(DynamicPropertyRegistry settings) throws IOException {
        osrm = new MockOsrm();
        Path map = new TinyMap()
                .road("highway=residential", at(0, 0), at(1, 0), at(2, 0), at(3, 0), at(4, 0), at(5, 0))
                .writeTo(TestDatabase.temporaryFolder(folder -> {}).resolve("map.osm"));
        settings.add("dispatch.osm-file", map::toString);
        settings.add("dispatch.osrm-url", () -> osrm.address().toString());
        settings.add("dispatch.limits.job-megabytes", () -> 12);
    }

    @AfterAll
    static void stopOsrm() {
        osrm.close();
    }

    @Test
    void aStopFarFromItsRoadIsNamedWithTheDistanceOnOsm() {
        setUp("osm", 1, List.of(at(0, 0), at(1, 0.05), at(2, 0.4), at(3, 0.2), at(4, 0.6)));
        JsonNode plan = api.result(day + "/plans", "{\"iterations\": 100}");
        assertThat(warning(plan, "far-from-road")).contains(": \"s2\" (400 m), \"s3\" (200 m).");
        assertThat(plan.get("unassigned").findValuesAsString("id")).containsExactly("s4");
        assertThat(plan.get("warnings").findValuesAsString("code")).doesNotContain("depot-far-from-road");
        assertThat(warning(evaluate(3, 2).ok(), "far-from-road")).contains(": \"s2\" (400 m), \"s3\" (200 m).");
    }

    @Test
    void aStopFarFromItsRoadIsNamedWithTheDistanceOnOsrm() {
        setUp("osrm", 1, List.of(ORIGIN, new Point(0.01, 0.01), MockOsrm.FIELD));
        JsonNode plan = api.result(day + "/plans", "{\"iterations\": 100}");
        assertThat(warning(plan, "far-from-road")).contains(": \"s2\" (400 m).");
        JsonNode moved = move(evaluate(2, 1).ok(), "s1", "d1").expect(201).json();
        assertThat(warning(moved, "far-from-road")).contains(": \"s2\" (400 m).");
    }

    @Test
    void aDriversOwnStartGetsItsLegsFromTheRoads() {
        setUp("osm", 1, List.of(at(0, 0), at(1, 0)));
        Point home = at(4, 0.3);
        api.csv("PUT", depot + "/drivers", "id,startLat,startLon\nd1," + home.lat() + "," + home.lon())
                .ok();
        Depot stored = depots.get(depot.substring("/depots/".length()));
        LocalDate date = LocalDate.of(2025, 3, 3);
        List<Stop> stops = List.of(new Stop("s1", at(1, 0), null, 4, 1));
        List<Driver> drivers = rosters.drivers(stored, date);
        assertThat(dayTravel
                        .between(stored, date, stops, drivers, Progress.NONE)
                        .kilometres(2, 1))
                .isCloseTo(3, within(0.02));
        assertThat(dayTravel.onDemand(stored, date, stops, drivers, new int[0]).kilometres(2, 1))
                .isCloseTo(3, within(0.02));
    }

    @Test
    void routesRunBetweenOwnPlacesOnOsmAndOneFarFromItsRoadIsNamed() {
        setUp("osm", 1, List.of(at(0, 0), at(2, 0), at(3, 0)));
        roster(ownPlaces("d0", at(5, 0.3), at(1, 0)));

        JsonNode plan = api.result(day + "/plans", "{\"iterations\": 100}");

        for (JsonNode each : List.of(plan, move(evaluate(1, 1).ok(), "s2", "d0").ok())) {
            assertThat(each.at("/routes/0/stops").findValuesAsString("id")).containsExactly("s2", "s1");
            assertThat(each.at("/summary/distanceKm").asDouble()).isCloseTo(4, within(0.02));
            assertThat(warning(each, "driver-far-from-road")).contains(": \"d0\" (300 m).");
        }
        JsonNode inGivenOrder = evaluate(2, 2).ok();
        assertThat(inGivenOrder.at("/summary/distanceKm").asDouble()).isCloseTo(3 + 1 + 2, within(0.02));
        assertThat(warning(inGivenOrder, "driver-far-from-road")).contains(": \"d0\" (300 m).");
        JsonNode line = drawnLine(plan);
        assertThat(line.at("/0/0").asDouble()).isCloseTo(at(5, 0).lon(), within(1e-4));
        assertThat(line.get(line.size() - 1).get(0).asDouble()).isCloseTo(at(1, 0).lon(), within(1e-4));
    }

    @Test
    void routesRunBetweenOwnPlacesOnOsrmAndOneFarFromItsRoadIsNamed() {
        Point home = new Point(0.03, 0.01);
        Point stop = new Point(0.01, 0.01);
        setUp("osrm", 1, List.of(ORIGIN, stop));
        roster(ownPlaces("d0", home, MockOsrm.FIELD));

        JsonNode plan = api.result(day + "/plans", "{\"iterations\": 100}");

        for (JsonNode each :
                List.of(plan, evaluate(1, 1).ok(), move(plan, "s1", "d0").ok())) {
            assertThat(each.at("/summary/distanceKm").asDouble() * 1000)
                    .isCloseTo(MockOsrm.metres(home, stop) + MockOsrm.metres(stop, MockOsrm.FIELD), within(2.0));
            assertThat(driving(each.get("summary")) * 60)
                    .isCloseTo(MockOsrm.seconds(home, stop) + MockOsrm.seconds(stop, MockOsrm.FIELD), within(0.2));
            assertThat(warning(each, "driver-far-from-road")).contains(": \"d0\" (400 m).");
        }
        JsonNode line = drawnLine(plan);
        assertThat(line.at("/0/1").asDouble()).isEqualTo(home.lat());
        assertThat(line.get(line.size() - 1).get(1).asDouble()).isEqualTo(MockOsrm.FIELD.lat());
    }

    @ParameterizedTest
    @ValueSource(strings = {"osm", "osrm"})
    void driversWhoseOwnPlacesNoRoadReachesAreNamedAndOthersDoTheWork(String model) {
        boolean osm = model.equals("osm");
        Point offRoad = osm ? at(2, 0.8) : MockOsrm.SEA;
        List<Point> places = osm ? List.of(at(0, 0), at(2, 0)) : List.of(ORIGIN, new Point(0, 0.01));
        setUp(model, 1, places);
        roster(ownPlaces("d0", offRoad, places.get(0)), ownPlaces("d1", places.get(0), offRoad), "d2,,,,");

        JsonNode plan = api.result(day + "/plans", "{\"iterations\": 100}");
        JsonNode given = evaluate(1, 1).ok();

        assertThat(plan.get("routes").findValuesAsString("driver")).containsExactly("d2");
        assertThat(warning(plan, "driver-off-road")).contains("\"d0\" and 1 more");
        assertThat(warning(given, "driver-off-road")).contains("\"d0\"");
        assertThat(given.get("violations").findValuesAsString("code")).containsExactly("no-road");
        assertThat(drawnLine(given).size()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void streetTilesAloneMayBeCached() {
        setUp("osm", 1, List.of(at(0, 0), at(2, 0)));
        evaluate(1, 1).ok();

        Response tile = api.get(depot + "/streets/14/8802/5373").expect(200);

        assertThat(tile.headers().allValues("Cache-Control")).containsExactly("max-age=3600, private");
    }

    @Test
    void aDepotFarFromItsRoadIsToldSo() {
        setUp("osm", 1, List.of(at(1, 0.3), at(2, 0)));
        assertThat(warning(evaluate(1, 1).ok(), "depot-far-from-road")).contains("300 m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"straight-line", "osm", "osrm", "own matrix"})
    void theTimeFactorMultipliesTheDrivingAndNothingElse(String model) {
        List<Point> places = model.equals("osm") ? List.of(at(0, 0), at(3, 0)) : List.of(ORIGIN, new Point(0, 0.03));
        List<JsonNode> summaries = new ArrayList<>();
        for (double factor : new double[] {1, 1.5}) {
            setUp(model.equals("own matrix") ? "osrm" : model, factor, places);
            if (model.equals("own matrix")) {
                api.put(day + "/matrix", "{\"stops\": [\"s1\"], \"minutes\": [[0, 7], [9, 0]]}")
                        .ok();
            }
            JsonNode planned =
                    api.result(day + "/plans", "{\"iterations\": 10}").get("summary");
            assertThat(driving(evaluate(1, 1).ok().get("summary"))).isCloseTo(driving(planned), within(0.002));
            summaries.add(planned);
        }
        assertThat(driving(summaries.get(0))).isGreaterThan(10);
        assertThat(driving(summaries.get(1))).isCloseTo(1.5 * driving(summaries.get(0)), within(0.005));
        assertThat(summaries.get(1).get("distanceKm"))
                .isEqualTo(summaries.get(0).get("distanceKm"));
    }

    @Test
    void evaluatingAndMovingOnALargeDayAskOnlyForTheLegsThatTheyNeed() {
        List<Point> places = largeDay();
        osrm.tableCells.set(0);
        JsonNode evaluated = evaluate(1_100, 55).ok();
        assertThat(osrm.tableCells.getAndSet(0)).as("the matrix has 1,200,000").isLessThan(40_000);
        assertExact(evaluated, places);

        JsonNode moved = move(evaluated, "s1", "d7").expect(201).json();
        assertThat(osrm.tableCells.get()).isLessThan(40_000);
        assertExact(moved, places);
    }

    @Test
    void aMoveThatNeedsMoreMemoryThanAJobMayIsRefusedBeforeAnyLegIsComputed() {
        largeDay();
        JsonNode evaluated = evaluate(1_100, 1_099).ok();
        osrm.tableCells.set(0);
        move(evaluated, "s1100", "d0").problem(413, "DISPATCH_LIMITS_JOB_MEGABYTES");
        assertThat(osrm.tableCells.get()).isZero();
    }

    @Test
    void aGivenRouteHasNoLegToAStopThatNoRoundTripReaches() {
        setUp("osrm", 1, List.of(ORIGIN, new Point(0, 0.01), MockOsrm.ISLAND, new Point(2.01, 0)));
        assertThat(evaluate(3, 3).ok().get("violations").findValuesAsString("code"))
                .containsExactly("no-road", "no-road", "no-road");
    }

    private List<Point> largeDay() {
        var random = new SplittableRandom(1);
        List<Point> places = IntStream.rangeClosed(0, 1_100)
                .mapToObj(place -> new Point(random.nextInt(10_000) / 1e6, random.nextInt(10_000) / 1e6))
                .toList();
        setUp("osrm", 1, places);
        return places;
    }

    /** The first place is the depot, and place {@code n} is the stop {@code "s" + n}. */
    private void setUp(String model, double timeFactor, List<Point> places) {
        Map<String, Object> travel = Map.of("model", model, "timeFactor", timeFactor);
        Point location = places.get(0);
        api.put(depot, Map.of("location", Map.of("lat", location.lat(), "lon", location.lon()), "travel", travel))
                .ok();
        api.put(
                        depot + "/drivers",
                        IntStream.range(0, 20)
                                .mapToObj(driver -> Map.of("id", "d" + driver))
                                .toList())
                .ok();
        String rows = IntStream.range(1, places.size())
                .mapToObj(place -> String.format(
                        Locale.ROOT,
                        "s%d,%.7f,%.7f\n",
                        place,
                        places.get(place).lat(),
                        places.get(place).lon()))
                .collect(Collectors.joining());
        api.csv("PUT", day + "/stops", "id,lat,lon\n" + rows).ok();
    }

    private void roster(String... rows) {
        api.csv("PUT", depot + "/drivers", "id,startLat,startLon,endLat,endLon\n" + String.join("\n", rows))
                .ok();
    }

    private static String ownPlaces(String driver, Point start, Point end) {
        return String.format(
                Locale.ROOT, "%s,%.7f,%.7f,%.7f,%.7f", driver, start.lat(), start.lon(), end.lat(), end.lon());
    }

    /** The coordinates of the first route in the plan's GeoJSON. */
    private JsonNode drawnLine(JsonNode plan) {
        return api
                .get(depot + "/plans/" + plan.get("id").asString() + "?format=geojson")
                .ok()
                .findValues("geometry")
                .stream()
                .filter(geometry -> geometry.get("type").asString().equals("LineString"))
                .findFirst()
                .orElseThrow()
                .get("coordinates");
    }

    /** Gives the first stops to the drivers in order. */
    private Response evaluate(int stops, int perRoute) {
        String rows = IntStream.range(0, stops)
                .mapToObj(stop -> "d" + stop / perRoute + ",s" + (stop + 1) + "\n")
                .collect(Collectors.joining());
        return api.csv("POST", day + "/plans/evaluate", "driver,id\n" + rows);
    }

    private Response move(JsonNode plan, String stop, String driver) {
        return api.post(
                depot + "/plans/" + plan.get("id").asString() + "/move", Map.of("stop", stop, "driver", driver));
    }

    private static void assertExact(JsonNode plan, List<Point> places) {
        double metres = 0;
        for (JsonNode route : plan.get("routes")) {
            Point here = places.get(0);
            for (String stop : route.get("stops").findValuesAsString("id")) {
                Point next = places.get(Integer.parseInt(stop.substring(1)));
                metres += MockOsrm.metres(here, next);
                here = next;
            }
            metres += MockOsrm.metres(here, places.get(0));
        }
        assertThat(plan.at("/summary/distanceKm").asDouble()).isCloseTo(metres / 1000, within(0.002));
    }

    /** Of a plan with one stop, at which the driver spends 4 minutes. */
    private static double driving(JsonNode summary) {
        return summary.get("durationMinutes").asDouble() - 4;
    }

    private static String warning(JsonNode plan, String code) {
        return plan.get("warnings")
                .valueStream()
                .filter(warning -> warning.get("code").asString().equals(code))
                .map(warning -> warning.get("message").asString())
                .collect(Collectors.joining());
    }
}
