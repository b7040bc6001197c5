package org.territorydispatch.designs;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** A depot in the middle of a grid of cells A1 to F6, a kilometre apart, each with a stop or two a day. */
final class Town {
    static final int CELLS = 36;
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 6);

    final String path;
    private final Api api;

    Town(Api api, String depot) {
        this.api = api;
        path = "/depots/" + depot;
        api.put(path, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}, \"shiftMinutes\": 240}")
                .ok();
        roster("d1", "d2", "d3", "d4");
    }

    void roster(String... drivers) {
        api.put(
                        path + "/drivers",
                        Arrays.stream(drivers).map(id -> Map.of("id", id)).toList())
                .ok();
    }

    /** Days on which d1 serves the southern half and d2 the northern. */
    Town history(int first, int days, int leastStops) {
        return history(first, days, leastStops, (day, half) -> "d" + (1 + half));
    }

    /** @param driver by day, of which 0 is a Monday, and by half, of which 0 is the southern */
    Town history(int first, int days, int leastStops, BiFunction<Integer, Integer, String> driver) {
        var random = new SplittableRandom(first);
        var table = new StringBuilder("date,lat,lon,cell,driver\n");
        for (int day = first; day < first + days; day++) {
            for (int cell = 0; cell < CELLS; cell++) {
                for (int stop = leastStops + random.nextInt(2); stop > 0; stop--) {
                    table.append(String.format(
                            Locale.ROOT,
                            "%s,%.5f,%.5f,%c%d,%s\n",
                            FIRST_DAY.plusDays(day),
                            52.52 + 0.009 * (cell / 6 - 2.6 + 0.2 * random.nextDouble()),
                            13.405 + 0.015 * (cell % 6 - 2.6 + 0.2 * random.nextDouble()),
                            'A' + cell / 6,
                            1 + cell % 6,
                            driver.apply(day, 2 * cell / CELLS)));
                }
            }
        }
        api.csv("POST", path + "/history", table.toString()).ok();
        return this;
    }

    JsonNode design(String request) {
        return api.result(path + "/designs", request);
    }

    String pathOf(JsonNode design) {
        return path + "/designs/" + design.get("id").asString();
    }

    static Map<String, String> owners(JsonNode design) {
        Map<String, String> owners = new HashMap<>();
        design.get("coreAreas")
                .forEach(core -> core.get("cells")
                        .forEach(cell ->
                                owners.put(cell.asString(), core.get("driver").asString())));
        return owners;
    }

    static List<String> texts(JsonNode list, String field) {
        return list.valueStream().map(item -> item.get(field).asString()).toList();
    }
}
