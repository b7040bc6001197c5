package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

abstract class OrderFileTestBase extends ServiceTest {
    /** Its day and month can be mistaken for each other. */
    static final LocalDate DAY = LocalDate.of(2025, 3, 4);

    final String depot = "/depots/" + newDepotId();
    final String day = depot + "/days/" + DAY;

    @BeforeEach
    void createDepot() {
        api.put(depot, json("{'location': {'lat': 52.52, 'lon': 13.405}}")).ok();
    }

    Response put(String query, String body) {
        return api.csv("PUT", day + "/stops" + query, body);
    }

    JsonNode stops() {
        return api.get(day + "/stops").ok();
    }

    /** These fields of the first stored stop, joined by " | ". */
    String first(String... fields) {
        JsonNode stop = stops().get(0);
        return Arrays.stream(fields)
                .map(field -> stop.hasNonNull(field) ? stop.get(field).asString() : "null")
                .collect(Collectors.joining(" | "));
    }

    static List<String> codes(Response response) {
        return response.ok().get("warnings").findValuesAsString("code");
    }

    static String json(String withApostrophes) {
        return withApostrophes.replace('\'', '"');
    }
}
