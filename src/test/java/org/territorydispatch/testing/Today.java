package org.territorydispatch.testing;

import java.net.URI;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * A depot in the middle of its working day, for what depends on the real clock. It lies in a zone where it is about
 * noon. In its committed plan, d1 has the stops s1 to s4 and d2 has s5 and s6.
 */
public final class Today {
    public final String path;
    public final LocalDate date;
    public final String day;
    private final Api api;

    public Today(Api api, String depot) {
        this.api = api;
        int hoursWest = LocalTime.now(ZoneOffset.UTC).getHour() - 12;
        ZoneId zone = ZoneId.of("Etc/GMT" + (hoursWest < 0 ? "" : "+") + hoursWest);
        path = "/depots/" + depot;
        date = LocalDate.now(zone);
        day = path + "/days/" + date;
        api.put(path, Map.of("location", Map.of("lat", 52.52, "lon", 13.405), "timeZone", zone.getId()))
                .ok();
        api.put(path + "/drivers", List.of(Map.of("id", "d1", "name", "Van 1"), Map.of("id", "d2")))
                .ok();
        api.put(
                        day + "/stops",
                        IntStream.rangeClosed(1, 6).mapToObj(Today::stop).toList())
                .ok();
        commit(List.of("s1", "s2", "s3", "s4"), List.of("s5", "s6"));
    }

    /** Stop {@code s<number>}, with made-up details. */
    public static Map<String, Object> stop(int number) {
        return Map.of(
                "id", "s" + number,
                "lat", 52.52 + number / 500.0,
                "lon", 13.41,
                "cell", number <= 4 ? "A" : "B",
                "name", "Customer " + number,
                "address", "Example Street " + number,
                "phone", "+49 (0)30 23125 00" + number,
                "extra", Map.of("invoice", "unpaid"));
    }

    /** Commits these routes, and gives the plan's id. */
    public String commit(List<String> first, List<String> second) {
        var routes = List.of(Map.of("driver", "d1", "stops", first), Map.of("driver", "d2", "stops", second));
        String id = api.post(day + "/plans/evaluate", Map.of("routes", routes))
                .ok()
                .get("id")
                .asString();
        api.post(path + "/plans/" + id + "/commit").ok();
        return id;
    }

    public JsonNode link(String driver) {
        return api.post(day + "/links", Map.of("driver", driver)).expect(201).json();
    }

    /** A client that has this link's token in place of a key. */
    public Api phone(JsonNode link) {
        return api.with("Authorization", "Bearer " + token(link));
    }

    public static String token(JsonNode link) {
        return URI.create(link.get("url").asString()).getFragment();
    }

    /** The stop as the day's record has it. */
    public JsonNode recorded(String id) {
        return api.get(day + "/stops")
                .ok()
                .valueStream()
                .filter(stop -> stop.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
