package org.territorydispatch.depots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.depots.DepotSettings.DepotTravel;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.roads.TravelSource;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

class DepotWritesTest extends DepotTestBase {
    @Test
    void theTimeFactorIsKeptCheckedAndShortensTheReach() {
        double reachKm = depot().reachKm();

        JsonNode answer = settings("'travel': {'timeFactor': 2}").ok();

        assertThat(answer.get("travel").get("timeFactor").asDouble()).isEqualTo(2);
        assertThat(depot().travel().timeFactor()).isEqualTo(2);
        assertThat(depot().reachKm()).isEqualTo(reachKm / 2);
        assertThat(api.put(path, api.get(path).text()).ok()).isEqualTo(answer);
        settings("'travel': {'timeFactor': 0}").problem(422, "travel.timeFactor", "0.1 to 10");
    }

    @Test
    void aSpeedOnARoadModelGetsAWarningButItsDefaultSentBackDoesNot() {
        Depot plain = depot();
        var onRoads = new Depot(
                id,
                plain.location(),
                plain.zone(),
                4,
                new TravelSettings(TravelSource.OSM, 30, 1.3),
                plain.curve(),
                plain.costs(),
                0.5,
                plain.hours(),
                plain.settings());

        assertThat(Depots.unusedSpeed(new DepotTravel(TravelSource.OSM, 20.0, null), onRoads)
                        .orElseThrow()
                        .message())
                .contains("travel.speedKmh", "travel.timeFactor");
        assertThat(Depots.unusedSpeed(new DepotTravel(TravelSource.OSRM, 30.0, null), null))
                .isPresent();
        assertThat(Depots.unusedSpeed(new DepotTravel(TravelSource.OSM, 30.0, 1.3, 1.0), onRoads))
                .isEmpty();
        assertThat(settings("'travel': {'speedKmh': 20}, 'warnings': [{'code': 'a', 'message': 'b'}]")
                        .ok()
                        .has("warnings"))
                .isFalse();
    }

    @Test
    void aDepotIsWrittenOnlyOverTheVersionThatWasRead() {
        String read = api.get(path).header("ETag");
        String body = json("{'location': {'lat': 1, 'lon': 2}}");

        Response written = api.with("If-Match", read).put(path, body).expect(200);

        assertThat(written.header("ETag"))
                .isNotEqualTo(read)
                .isEqualTo(api.get(path).header("ETag"));
        api.with("If-Match", read)
                .put(path, json("{'location': {'lat': 3, 'lon': 4}}"))
                .problem(412, "has changed");
        api.with("If-Match", read).delete(path).problem(412);
        api.with("If-Match", "*").put(path + "-new", body).problem(412, "does not exist");
        assertThat(api.get(path).ok()).isEqualTo(written.json());
    }

    @Test
    void ofRostersSentTogetherOverOneVersionOneIsStored() {
        Api guarded = api.with("If-Match", api.get(path + "/drivers").header("ETag"));

        List<CompletableFuture<Response>> writes = IntStream.range(0, 4)
                .mapToObj(
                        at -> CompletableFuture.supplyAsync(() -> guarded.csv("PUT", path + "/drivers", "id\nd" + at)))
                .toList();

        assertThat(writes.stream().map(write -> write.join().status())).containsExactlyInAnyOrder(200, 412, 412, 412);
        assertThat(writes.stream().map(write -> write.join()).filter(answer -> answer.status() == 200))
                .allMatch(answer ->
                        answer.header("ETag").equals(api.get(path + "/drivers").header("ETag")));
    }

    @Test
    void aRosterUploadCountsThoseWhoGoInADryRunToo() {
        api.csv("PUT", path + "/drivers", "id\nd1\nd2\nd3").ok();

        assertThat(api.csv("PUT", path + "/drivers?dryRun=true", "id\nd1\nd9")
                        .ok()
                        .get("removed")
                        .asInt())
                .isEqualTo(2);
        assertThat(api.get(path + "/drivers").ok()).hasSize(3);
        assertThat(api.csv("PUT", path + "/drivers", "id\nd1\nd9")
                        .ok()
                        .get("removed")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aRosterUploadTakesAMappingAndSkipsBadRows() {
        JsonNode receipt = api.csv(
                        "PUT",
                        path + "/drivers?column=id:Badge&skipBadRows=true",
                        "Badge,capacity\nd1,10\nd2,-1\nd3,lots")
                .ok();

        assertThat(receipt.get("skipped")).hasSize(2);
        assertThat(each(api.get(path + "/drivers").ok(), "id")).containsExactly("d1");
    }

    @Test
    void historyCountsTheStopsThatItReplaces() {
        api.csv("POST", path + "/history", "date,id,lat,lon\n2025-03-03,a,52.5,13.4\n2025-03-03,b,52.6,13.4")
                .ok();

        JsonNode receipt = api.csv("POST", path + "/history?dryRun=true", "date,id,lat,lon\n2025-03-03,a,52.5,13.4")
                .ok();

        assertThat(receipt.get("removed").asInt()).isEqualTo(1);
    }
}
