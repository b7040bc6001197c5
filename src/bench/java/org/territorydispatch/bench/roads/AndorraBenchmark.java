package org.territorydispatch.bench.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.roads.MapProbe;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/**
 * One depot in Andorra goes through history, design and plans over HTTP twice: on roads, and on straight lines. The
 * straight-line routes are then priced on the roads. No day is committed, so everyone is a stranger throughout.
 */
public final class AndorraBenchmark implements Benchmark {
    static final String MAP = "osm/andorra.osm.pbf";
    static final Point DEPOT = new Point(42.4995, 1.5085);

    private static final String ON_ROADS = "/depots/roads";
    private static final String STRAIGHT = "/depots/straight";
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 3, 3);
    private static final int CUSTOMERS = 1_000;
    private static final double DAILY_CHANCE = 0.4;
    private static final int HISTORY_DAYS = 20;
    private static final int SERVICE_MINUTES = 4;

    /** Sums over the days planned. */
    private static final class Totals {
        private double drivers;
        private double drivingMinutes;
        private double kilometres;
        private double overtimeMinutes;
        private double unassigned;

        void add(JsonNode plan) {
            JsonNode summary = plan.get("summary");
            drivers += summary.get("drivers").asInt();
            drivingMinutes += summary.get("durationMinutes").asDouble();
            for (JsonNode route : plan.get("routes")) {
                drivingMinutes -= SERVICE_MINUTES * route.get("stops").size();
            }
            kilometres += summary.get("distanceKm").asDouble();
            overtimeMinutes += summary.get("overtimeMinutes").asDouble();
            unassigned += plan.get("unassigned").size();
        }

        void print(String name, int days, Totals base, Table table) {
            table.row(
                    "%s | %.1f | %.0f | %+.1f%% | %.0f | %+.1f%% | %.0f | %.1f",
                    name,
                    drivers / days,
                    drivingMinutes / days,
                    100 * (drivingMinutes / base.drivingMinutes - 1),
                    kilometres / days,
                    100 * (kilometres / base.kilometres - 1),
                    overtimeMinutes / days,
                    unassigned / days);
        }
    }

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        Path file = settings.data().resolve(MAP).toAbsolutePath();
        var random = new SplittableRandom(1);
        List<Point> customers;
        try (var map = new MapProbe(file)) {
            customers = map.addresses(CUSTOMERS, random);
        }
        String history = IntStream.rangeClosed(1, HISTORY_DAYS)
                .mapToObj(back -> orders(customers, FIRST_DAY.minusDays(back) + ",", random))
                .collect(Collectors.joining("", "date,id,lat,lon\n", ""));
        int days = settings.quick() ? 1 : 5;
        var onRoads = new Totals();
        var believed = new Totals();
        var driven = new Totals();
        try (var service = ServiceProcess.start(Map.of("DISPATCH_OSM_FILE", file.toString()), "-Xmx1g")) {
            Api api = service.api();
            design(api, ON_ROADS, "osm", history);
            design(api, STRAIGHT, "straight-line", history);
            for (int ahead = 0; ahead < days; ahead++) {
                String day = "/days/" + FIRST_DAY.plusDays(ahead);
                String stops = "id,lat,lon\n" + orders(customers, "", random);
                onRoads.add(plan(api, ON_ROADS + day, stops));
                JsonNode straight = plan(api, STRAIGHT + day, stops);
                believed.add(straight);
                driven.add(api.post(ON_ROADS + day + "/plans/evaluate", Map.of("routes", routesOf(straight)))
                        .ok());
            }
        }
        var table = new Table(
                "A depot in Andorra, daily means",
                "plan",
                "drivers",
                "minutes driving",
                "against roads",
                "kilometres",
                "against roads",
                "minutes past the shift",
                "unassigned");
        onRoads.print("on roads", days, onRoads, table);
        believed.print("on straight lines, as it reports itself", days, onRoads, table);
        driven.print("on straight lines, driven on the roads", days, onRoads, table);
    }

    private static String orders(List<Point> customers, String prefix, SplittableRandom random) {
        var rows = new StringBuilder();
        for (int number = 0; number < customers.size(); number++) {
            if (random.nextDouble() < DAILY_CHANCE) {
                Point place = customers.get(number);
                rows.append("%sc%d,%s,%s\n".formatted(prefix, number, place.lat(), place.lon()));
            }
        }
        return rows.toString();
    }

    private static void design(Api api, String depot, String model, String history) {
        api.put(depot, Map.of("location", DEPOT, "serviceMinutes", SERVICE_MINUTES, "travel", Map.of("model", model)))
                .ok();
        api.csv("PUT", depot + "/drivers", "id\nd1\nd2\nd3\nd4\nd5\nd6\nd7\nd8\nd9\n")
                .ok();
        api.csv("POST", depot + "/history", history).ok();
        api.result(depot + "/designs", Map.of());
    }

    private static JsonNode plan(Api api, String day, String stops) {
        api.csv("PUT", day + "/stops", stops).ok();
        return api.result(day + "/plans", Map.of("iterations", 100_000));
    }

    private record OwnRoute(String driver, List<String> stops) {}

    private static List<OwnRoute> routesOf(JsonNode plan) {
        List<OwnRoute> routes = new ArrayList<>();
        for (JsonNode route : plan.get("routes")) {
            routes.add(new OwnRoute(
                    route.get("driver").asString(), route.get("stops").findValuesAsString("id")));
        }
        return routes;
    }
}
