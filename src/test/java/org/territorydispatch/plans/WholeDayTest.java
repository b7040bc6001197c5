package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.minuteOf;
import static org.territorydispatch.plans.Town.place;
import static org.territorydispatch.plans.Town.texts;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Plays whole days with delays, failures, new orders and a driver who drops out, and replans every hour. */
class WholeDayTest extends ServiceTest {
    private static final int CAPACITY = 12;
    private static final int SHIFT_END = 14 * 60;
    private static final List<String> POLICIES = List.of("adaptive", "core", "no-core");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void nothingDoneChangesAndNoStopIsLost(int seed) {
        var day = new PlayedDay(seed);
        for (int hour = 9; hour <= 14; hour++) {
            day.driveUntil(60 * hour);
            day.takeOrders(hour);
            day.replan(hour);
        }
        assertThat(day.doneStops).hasSizeGreaterThan(20);
        assertThat(day.reasons).contains("on-absent-van");
    }

    private final class PlayedDay {
        private final SplittableRandom random;
        private final Town town;
        private final String policy;
        private final boolean improve;
        private final Set<String> ids = new HashSet<>();
        private final Set<String> pickups = new HashSet<>();
        private final Set<String> failed = new HashSet<>();
        private final Set<String> reasons = new HashSet<>();
        private final Map<String, List<String>> doneByDriver = new HashMap<>();
        /** Each done stop as the first plan after its report showed it. */
        private final Map<String, JsonNode> doneStops = new HashMap<>();
        /** By delivery, the van that took it out of the depot. */
        private final Map<String, String> vanByParcel = new HashMap<>();

        private String absent = "";
        private JsonNode plan;

        PlayedDay(int seed) {
            random = new SplittableRandom(seed);
            policy = POLICIES.get(seed % POLICIES.size());
            improve = seed != 4;
            town = new Town(api, newDepotId(), 360, """
                    , "capacity": %d, "maxTrips": %d, "break": {"minutes": 20, "windowStart": "10:00", "windowEnd": "12:00"}""".formatted(CAPACITY, 1 + seed % 2))
                    .roster(
                            "[{\"id\": \"d1\"}, {\"id\": \"d2\"}, {\"id\": \"d3\", \"start\": {%s}}, {\"id\": \"d4\"}, {\"id\": \"d5\"}]"
                                    .formatted(place(3, 3)))
                    .withDesign();
            var rows = new StringBuilder("id,lat,lon,cell,windowStart,windowEnd\n");
            for (int stop = 0; stop < 40; stop++) {
                int opens = random.nextInt(8, 12);
                rows.append("s%d,%s,C%d,%s\n"
                        .formatted(
                                stop,
                                at(stop % 10 * 4 - 20 + random.nextDouble(4), random.nextDouble(-10, 10)),
                                stop % 10,
                                stop % 5 == 0 ? "%d:00,%d:00".formatted(opens, opens + 2) : ","));
                ids.add("s" + stop);
            }
            plan = town.commit(town.stops(DAY, rows.toString()).plan(policy)).ok();
        }

        /** Each driver follows the plan, and loses up to five minutes at each stop. */
        void driveUntil(int now) {
            var actuals = new StringBuilder();
            for (JsonNode route : plan.get("routes")) {
                String driver = route.get("driver").asString();
                List<String> done = doneByDriver.computeIfAbsent(driver, added -> new ArrayList<>());
                int trip = minuteOf(route.get("departure")) < now ? 1 : 0;
                double delay = 0;
                for (JsonNode stop : route.get("stops")) {
                    String id = stop.get("id").asString();
                    delay += done.contains(id) ? 0 : random.nextDouble(5);
                    double end = minuteOf(stop.get("serviceEnd")) + delay;
                    if (!done.contains(id) && end < now) {
                        done.add(id);
                        boolean fails = random.nextInt(8) == 0;
                        if (fails) {
                            failed.add(id);
                        }
                        actuals.append("%s,%s,%s,%s\n"
                                .formatted(
                                        id,
                                        driver,
                                        LocalTime.ofSecondOfDay((long) (end * 60)),
                                        fails ? "failed" : "delivered"));
                    }
                    trip = done.contains(id) ? stop.path("trip").asInt(1) : trip;
                    if (stop.path("trip").asInt(1) <= trip && !pickups.contains(id)) {
                        vanByParcel.putIfAbsent(id, driver);
                    }
                }
            }
            if (!actuals.isEmpty()) {
                town.report(actuals.toString());
            }
        }

        void takeOrders(int hour) {
            town.add("p" + hour, random.nextDouble(-15, 15), random.nextDouble(-10, 10), ", \"pickupSize\": 2");
            town.add("n" + hour, random.nextDouble(-15, 15), random.nextDouble(-10, 10), "");
            pickups.add("p" + hour);
            ids.addAll(List.of("p" + hour, "n" + hour));
            if (hour == 10) {
                absent = driverByStop(plan).keySet().stream()
                        .filter(id -> vanByParcel.containsKey(id)
                                && !doneByDriver.get(vanByParcel.get(id)).contains(id))
                        .map(vanByParcel::get)
                        .sorted()
                        .findFirst()
                        .orElseThrow();
            }
        }

        void replan(int hour) {
            plan = town.replan(
                    policy,
                    "%02d:00".formatted(hour),
                    ", \"improve\": %s%s"
                            .formatted(improve, hour == 10 ? ", \"absentDrivers\": [\"%s\"]".formatted(absent) : ""));
            List<String> listed = new ArrayList<>(texts(plan.get("unassigned"), "id"));
            for (JsonNode route : plan.get("routes")) {
                listed.addAll(texts(route.get("stops"), "id"));
                check(route, 60 * hour);
            }
            assertThat(listed).as("stops at %d:00", hour).containsExactlyInAnyOrderElementsOf(ids);
            assertThat(plan.get("violations")).isEmpty();
            for (JsonNode stop : plan.get("unassigned")) {
                reasons.add(stop.get("reason").asString());
                String van = vanByParcel.get(stop.get("id").asString());
                if (van != null) {
                    assertThat(stop.path("onVan").asString("")).as("%s", stop).isEqualTo(van);
                }
            }
            doneByDriver.forEach((driver, done) ->
                    done.forEach(id -> assertThat(driverByStop(plan)).containsEntry(id, driver)));
            town.commit(plan).ok();
        }

        private void check(JsonNode route, int now) {
            String driver = route.get("driver").asString();
            List<String> done = doneByDriver.getOrDefault(driver, List.of());
            List<JsonNode> stops = route.get("stops").valueStream().toList();
            assertThat(texts(route.get("stops"), "id").subList(0, done.size())).isEqualTo(done);
            double free = minuteOf(route.get("departure"));
            for (int at = 0; at < stops.size(); at++) {
                JsonNode stop = stops.get(at);
                String id = stop.get("id").asString();
                assertThat(vanByParcel.getOrDefault(id, driver))
                        .as("the van of %s", id)
                        .isEqualTo(driver);
                assertThat(stop.path("done").asBoolean(false)).isEqualTo(at < done.size());
                assertThat(minuteOf(stop.get("arrival")))
                        .as("%s", stop)
                        .isGreaterThanOrEqualTo(at < done.size() ? free : Math.max(now, free));
                free = minuteOf(stop.get("serviceEnd"));
                if (at < done.size()) {
                    assertThat(stop).isEqualTo(doneStops.computeIfAbsent(id, first -> stop));
                } else if (stop.hasNonNull("windowEnd")) {
                    assertThat(minuteOf(stop.get("serviceStart")))
                            .isBetween(minuteOf(stop.get("windowStart")), minuteOf(stop.get("windowEnd")));
                }
            }
            if (stops.size() > done.size()) {
                assertThat(driver).isNotEqualTo(absent);
                assertThat(minuteOf(route.get("end"))).isLessThanOrEqualTo(SHIFT_END);
                checkLoads(driver, stops, done.size());
            }
        }

        /** Walks each trip with what is really on board: failed and left-over parcels too. */
        private void checkLoads(String driver, List<JsonNode> stops, int done) {
            Map<Integer, List<JsonNode>> trips = stops.stream()
                    .collect(Collectors.groupingBy(stop -> stop.path("trip").asInt(1)));
            long leftOver = plan.get("unassigned")
                    .valueStream()
                    .filter(stop -> stop.path("onVan").asString("").equals(driver))
                    .count();
            trips.forEach((number, trip) -> {
                double load = trip.stream()
                                .mapToDouble(stop -> stop.get("size").asDouble())
                                .sum()
                        + (number
                                        == stops.get(Math.max(0, done - 1))
                                                .path("trip")
                                                .asInt(1)
                                ? leftOver
                                : 0);
                for (JsonNode stop : trip) {
                    if (!failed.contains(stop.get("id").asString())) {
                        load += stop.path("pickupSize").asDouble(0)
                                - stop.get("size").asDouble();
                    }
                    if (stops.indexOf(stop) >= done) {
                        assertThat(load).as("the load after %s", stop).isLessThanOrEqualTo(CAPACITY);
                    }
                }
            });
        }
    }
}
