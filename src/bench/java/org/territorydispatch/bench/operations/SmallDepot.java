package org.territorydispatch.bench.operations;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.testing.Api;

/** A depot of eight drivers and sixteen cells whose days are made up from its id and the day's number. */
record SmallDepot(String id) {
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 3, 3);

    String path() {
        return "/depots/" + id;
    }

    String day(int number) {
        return path() + "/days/" + FIRST_DAY.plusDays(number);
    }

    SmallDepot create(Api api) {
        api.put(path(), "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}").ok();
        api.put(
                        path() + "/drivers",
                        IntStream.rangeClosed(1, 8)
                                .mapToObj(driver -> Map.of("id", "d" + driver))
                                .toList())
                .ok();
        return this;
    }

    String stops(int day, int count) {
        var random = new SplittableRandom(id.hashCode() * 1000L + day);
        var table = new StringBuilder("id,lat,lon,cell\n");
        for (int stop = 0; stop < count; stop++) {
            double north = random.nextDouble(4);
            double east = random.nextDouble(4);
            table.append(String.format(
                    Locale.ROOT,
                    "s%d,%.5f,%.5f,C%d%d\n",
                    stop,
                    52.48 + 0.02 * north,
                    13.345 + 0.03 * east,
                    (int) north,
                    (int) east));
        }
        return table.toString();
    }

    /** Plans and commits a day, and gives the plan's path. */
    String work(Api api, int day, int stops) {
        api.csv("PUT", day(day) + "/stops", stops(day, stops)).ok();
        String plan = path() + "/plans/"
                + api.result(day(day) + "/plans", "{\"iterations\": 2000}")
                        .get("id")
                        .asString();
        api.post(plan + "/commit").ok();
        return plan;
    }
}
