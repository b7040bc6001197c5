package org.territorydispatch.bench.fitting;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.fitting.DayFile.Row;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/**
 * The time fit on Jilin's couriers, through the API. It is fitted on the first days. Each later day's real routes are
 * then evaluated in the order driven, before that day is recorded, and the predicted gaps held against the real ones.
 */
public final class TimesBenchmark implements Benchmark {
    static final Map<String, String> JILIN_DEPOTS = new TreeMap<>(Map.of(
            "31", "\"lat\": 43.87095, \"lon\": 126.56610",
            "53", "\"lat\": 43.81212, \"lon\": 126.56690",
            "129", "\"lat\": 43.85022, \"lon\": 126.54449"));
    static final int FITTED_DAYS = 60;

    private static final double LONGEST_GAP_MINUTES = 60;
    private static final int GAPS_OF_A_ROUTE = 8;

    private record OwnRoute(String driver, List<String> stops) {}

    /** @param inRange whether the route would end in its range, if all of it ran as its gaps did */
    private record Judged(int gaps, double real, double predicted, boolean inRange) {}

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            var table = new Table(
                    "Jilin: fitted on the first %d days, judged on the rest".formatted(FITTED_DAYS),
                    "region",
                    "times",
                    "minutes a stop",
                    "timeFactor",
                    "effects",
                    "routes",
                    "route error",
                    "bias",
                    "in the 80% range");
            for (String region : JILIN_DEPOTS.keySet()) {
                if (settings.includes(region)) {
                    var file = DayFile.read(settings.data().resolve("jilin/region-" + region + ".csv"));
                    for (String times :
                            settings.quick() ? List.of("byDriver") : List.of("defaults", "fit", "byDriver")) {
                        measure(service.api(), region, times, file, table);
                    }
                }
            }
        }
    }

    /** Makes a depot with the default settings but for these, and gives its path. */
    static String jilinDepot(Api api, String id, String region, String settings) {
        api.put(
                        "/depots/" + id,
                        "{\"location\": {%s}, \"timeZone\": \"Asia/Shanghai\"%s}"
                                .formatted(JILIN_DEPOTS.get(region), settings))
                .ok();
        return "/depots/" + id;
    }

    static JsonNode fitAndActivate(Api api, String depot, boolean byDriver) {
        JsonNode fit = api.result(depot + "/time-fits", Map.of("byDriver", byDriver));
        return api.post(depot + "/time-fits/" + fit.get("id").asString() + "/activate")
                .ok();
    }

    private static void measure(Api api, String region, String times, DayFile file, Table table) {
        String depot = jilinDepot(api, "jilin-" + region + "-" + times.toLowerCase(Locale.ROOT), region, "");
        api.csv("POST", depot + "/history", file.csv(0, FITTED_DAYS)).ok();
        JsonNode fit = times.equals("defaults") ? null : fitAndActivate(api, depot, times.equals("byDriver"));
        api.put(
                        depot + "/drivers",
                        file.days().stream()
                                .flatMap(List::stream)
                                .map(row -> Map.of("id", row.get("driver")))
                                .distinct()
                                .toList())
                .ok();
        List<Judged> all = new ArrayList<>();
        for (int day = FITTED_DAYS; day < file.days().size(); day++) {
            all.addAll(judge(api, depot, file.days().get(day)));
            api.csv("POST", depot + "/history", file.csv(day, day + 1)).ok();
        }
        List<Judged> routes =
                all.stream().filter(route -> route.gaps() >= GAPS_OF_A_ROUTE).toList();
        table.row(
                "%s | %s | %s | %s | %s | %d | %.1f%% | %+.1f%% | %s",
                region,
                times,
                fit == null ? "4" : "%.1f".formatted(fit.get("serviceMinutes").asDouble()),
                fit == null ? "1" : "%.2f".formatted(fit.get("timeFactor").asDouble()),
                fit == null
                        ? ""
                        : fit.get("effects")
                                .valueStream()
                                .map(JsonNode::asString)
                                .collect(Collectors.joining(", ")),
                routes.size(),
                100 * sum(routes, route -> Math.abs(route.predicted() - route.real())) / sum(routes, Judged::real),
                100 * (sum(all, Judged::predicted) / sum(all, Judged::real) - 1),
                fit == null
                        ? ""
                        : Math.round(100 * sum(routes, route -> route.inRange() ? 1 : 0) / routes.size()) + "%");
    }

    private static List<Judged> judge(Api api, String depot, List<Row> rows) {
        String day = depot + "/days/" + rows.get(0).get("date");
        api.csv("PUT", day + "/stops", DayFile.csv(List.of("id", "lat", "lon", "cell"), rows))
                .ok();
        Map<String, List<Row>> driven = rows.stream()
                .sorted(Comparator.comparing((Row row) -> row.get("served_at")).thenComparing(row -> row.get("id")))
                .collect(Collectors.groupingBy(row -> row.get("driver")));
        List<OwnRoute> routes = driven.entrySet().stream()
                .map(route -> new OwnRoute(
                        route.getKey(),
                        route.getValue().stream().map(row -> row.get("id")).toList()))
                .toList();
        return api.post(day + "/plans/evaluate", Map.of("routes", routes))
                .ok()
                .get("routes")
                .valueStream()
                .map(route -> judge(route, driven.get(route.get("driver").asString())))
                .toList();
    }

    private static Judged judge(JsonNode route, List<Row> scans) {
        int gaps = 0;
        double real = 0;
        double predicted = 0;
        JsonNode stops = route.get("stops");
        for (int at = 1; at < scans.size(); at++) {
            double gap = Duration.between(
                                    LocalDateTime.parse(scans.get(at - 1).get("served_at")),
                                    LocalDateTime.parse(scans.get(at).get("served_at")))
                            .toSeconds()
                    / 60.0;
            if (gap <= LONGEST_GAP_MINUTES) {
                gaps++;
                real += gap;
                predicted +=
                        minutes(stops.get(at - 1).get("arrival"), stops.get(at).get("arrival"));
            }
        }
        double took = route.get("durationMinutes").asDouble() * real / predicted;
        return new Judged(
                gaps,
                real,
                predicted,
                route.hasNonNull("endLatest")
                        && took >= minutes(route.get("departure"), route.get("endEarliest"))
                        && took <= minutes(route.get("departure"), route.get("endLatest")));
    }

    private static double minutes(JsonNode from, JsonNode to) {
        return Duration.between(OffsetDateTime.parse(from.asString()), OffsetDateTime.parse(to.asString()))
                        .toSeconds()
                / 60.0;
    }

    private static double sum(List<Judged> routes, ToDoubleFunction<Judged> figure) {
        return routes.stream().mapToDouble(figure).sum();
    }
}
