package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

class StopPatchTest extends DemandTestBase {
    private static final String THREE = "id,lat,lon\na,52.5,13.4\nb,52.51,13.4\nc,52.52,13.4\n";

    @Test
    void stopsAreAddedReplacedAndRemovedAndKeepTheirDrivers() {
        putStops(THREE).ok();
        commit(Map.of("a", "d1", "b", "d2", "c", "d3"));
        JsonNode receipt = patch(
                        api,
                        "{'put': [{'id': 'd', 'lat': 52.5, 'lon': 13.5}, {'id': 'b', 'lat': 52.5, 'lon': 13.4, 'size': 4}], 'remove': ['a']}")
                .ok();

        assertThat(receipt.get("stops").asInt()).isEqualTo(3);
        assertThat(receipt.get("removed").asInt()).isEqualTo(1);
        assertThat(each(stops(), "id")).containsExactly("b", "c", "d");
        assertThat(each(stops(), "size")).containsExactly("4.0", "1.0", "1.0");
        assertThat(each(stops(), "driver")).containsExactly("d2", "d3", "null");
    }

    @Test
    void aFaultAnywhereChangesNothing() {
        putStops(THREE).ok();
        JsonNode before = stops();
        String good = "{'id': 'd', 'lat': 52.5, 'lon': 13.5, 'cell': 'New'}";

        patch(api, "{'put': [" + good + "], 'remove': ['a', 'z']}").problem(422, "remove[1]", "\"z\"");
        patch(api, "{'put': [" + good + "], 'remove': ['d']}").problem(422, "in put too");
        patch(api, "{'put': [" + good + ", {'id': 'e', 'lat': 91, 'lon': 13}], 'remove': ['a']}")
                .problem(422, "put[1].lat");
        patch(api, "{'put': [{'lat': 52.5, 'lon': 13.5}]}").problem(422, "put[0]", "id");
        for (String body : List.of(
                "{}", "[]", "{'put': [null]}", "{'put': [7]}", "{'put': {}}", "{'remove': [null]}", "{'add': []}")) {
            assertThat(patch(api, body).status()).as(body).isIn(400, 422);
        }
        assertThat(stops()).isEqualTo(before);
        assertThat(cells.list(id)).isEmpty();
    }

    @Test
    void aWriteWithAnOldTagIsRefused() {
        String empty = read().header("ETag");
        String first = api.with("If-Match", empty)
                .csv("PUT", stopsPath(), THREE)
                .expect(200)
                .header("ETag");
        assertThat(read().header("ETag")).isEqualTo(first).isNotEqualTo(empty);
        api.with("If-None-Match", first).get(stopsPath()).expect(304);

        String second = patch(api.with("If-Match", first), "{'remove': ['a']}")
                .expect(200)
                .header("ETag");
        patch(api.with("If-Match", first), "{'remove': ['b']}").problem(412, second);
        api.with("If-Match", first).csv("PUT", stopsPath(), THREE).problem(412);
        api.with("If-Match", first).delete(path + "/days/" + DAY).problem(412);
        assertThat(read().header("ETag")).isEqualTo(second);
    }

    @Test
    void ofWritersWithOneTagExactlyOneWins() {
        Api holder = api.with("If-Match", putStops(THREE).header("ETag"));
        List<CompletableFuture<Response>> writes = IntStream.range(0, 4)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> patch(holder, "{'put': [{'id': 'n" + n + "', 'lat': 52.5, 'lon': 13.5}]}"),
                        work -> new Thread(work).start()))
                .toList();
        assertThat(writes.stream().map(write -> write.join().status())).containsExactlyInAnyOrder(200, 412, 412, 412);
        assertThat(stops()).hasSize(4);
    }

    @Test
    void anUploadCountsTheStopsThatGo() {
        putStops(THREE).ok();
        String one = "date,id,lat,lon\n" + DAY + ",a,52.5,13.4\n";
        assertThat(api.csv("PUT", stopsPath() + "?dryRun=true", one)
                        .ok()
                        .get("removed")
                        .asInt())
                .isEqualTo(2);
        assertThat(postHistory(one).ok().get("removed").asInt()).isEqualTo(2);
    }

    @Test
    void aSkippedActualLeavesNoTrace() {
        putStops(THREE).ok();
        api.csv(
                        "PUT",
                        path + "/days/" + DAY + "/actuals?skipBadRows=true",
                        "id,driver,servedAt\na,d1,\na,d2,09:00\nb,,09:00\n")
                .ok();
        assertThat(each(stops(), "driver")).containsExactly("d1", "null", "null");
        assertThat(each(stops(), "servedAt")).containsOnly("null");
    }

    private Response read() {
        return api.get(stopsPath());
    }

    private Response patch(Api client, String body) {
        return client.send("PATCH", stopsPath(), "application/json", json(body).getBytes(StandardCharsets.UTF_8));
    }

    private String stopsPath() {
        return path + "/days/" + DAY + "/stops";
    }
}
