package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.territorydispatch.geocoders.Geocoder;
import org.territorydispatch.geocoders.MockGeocoder;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

class AddressesTest extends DemandTestBase {
    private static final String ORDERS =
            "id,name,address\na,Ann,1 Elm Road\nb,Bo,Oak Road\nc,Cy,Nowhere\nd,Di,1 Elm Road\n";

    @Autowired
    Geocoder geocoder;

    @Autowired
    Geocoding geocoding;

    @Autowired
    StopStore store;

    /** A sweep would otherwise ask this test's geocoder for the addresses that earlier tests have left. */
    @BeforeEach
    void deleteDepotsThatAwaitAGeocoder() {
        store.depotsAwaitingGeocoder().forEach(other -> api.delete("/depots/" + other));
    }

    @Test
    void earlierStopsLocateAnAddressWithoutAGeocoder() {
        JsonNode receipt = postHistory("""
                date,id,lat,lon,address
                2025-02-02,x,52.51,13.41,"1 Elm Road, Berlin"
                2025-02-01,x,52.50,13.40,"1 Elm Road, Berlin"
                2025-02-01,y,0,0,2 Elm Road
                2025-02-01,u,52.50,13.40,unknown
                2025-02-01,v,52.55,13.40,unknown
                2025-01-31,x,,,"1 Elm Road, Berlin"
                """).ok();
        assertThat(each(receipt.get("warnings"), "code")).containsExactly("out-of-reach");
        postHistory("date,lat,lon,address\n2025-01-05,52.4,13.4,1 Elm Road Berlin\n")
                .ok();

        assertThat(warnings(putStops("id,address\na,1  ELM road berlin\nb,2 Elm Road\nc,unknown\n")))
                .containsExactly("not-located");
        assertThat(each(stops(), "lat")).containsExactly("52.51", "null", "null");
        assertThat(each(stops(), "geocode")).containsExactly("known", "no-geocoder", "no-geocoder");
        assertThat(plan().get("unassigned").get(0).get("message").asString()).contains("DISPATCH_GEOCODER_URL");
    }

    @Test
    void eachAddressIsAskedForOnceAndOneThatIsNotFoundBlocksNothing() throws IOException {
        try (var mock = mock()) {
            JsonNode job = lookUp(ORDERS);
            assertThat(each(api.get(job.get("result").asString()).ok(), "geocode"))
                    .containsExactly("house", "street", "not-found", "house");
            long version = days.version(id, DAY);

            Response again = putStops(ORDERS);
            assertThat(warnings(again)).containsExactly("not-located", "coarse-match");
            assertThat(again.json().has("job")).isFalse();
            JsonNode read = stops();
            api.put(path + "/days/" + DAY + "/stops", read).ok();
            assertThat(stops()).isEqualTo(read);
            assertThat(days.version(id, DAY)).isEqualTo(version);

            JsonNode plan = plan();
            assertThat(each(plan.get("unassigned"), "reason")).containsExactly("not-located");
            assertThat(each(plan.get("warnings"), "code")).contains("coarse-match");
            assertThat(plan.get("routes").findValuesAsString("geocode")).containsExactly("street");
            assertThat(plan.get("routes").get(0).get("stops")).hasSize(3);
            assertThat(mock.asked).containsExactlyInAnyOrder("1 Elm Road", "Oak Road", "Nowhere");

            api.post(path + "/plans/" + plan.get("id").asString() + "/commit").ok();
            api.csv("PUT", path + "/cells", "id,lat,lon\nA,52.5,13.4\n").ok();
            settings("'shiftMinutes': 300").ok();
            assertThat(each(stops(), "cell")).containsExactly("A", "A", "null", "A");
            assertThat(record.day(depot(), DAY).stops()).hasSize(3);
        }
    }

    @Test
    void aCorrectionIsRememberedAndOutranksLaterFiles() throws IOException {
        try (var mock = mock()) {
            lookUp(ORDERS);
            patch("{'put': [{'id': 'a', 'address': '1 Elm Road', 'lat': 52.54, 'lon': 13.44}]}");
            assertThat(each(stops(), "lat")).containsExactly("52.54", "52.51", "null", "52.54");
            putStops("id,address,lat,lon\nb,Oak Road,52.55,13.45\nc,Nowhere,52.56,13.46\n")
                    .ok();
            api.csv("PUT", path + "/days/2025-03-04/stops", "address,lat,lon\n1 Elm Road,52.4,13.3\n")
                    .ok();

            putStops(ORDERS).ok();
            assertThat(each(stops(), "lat")).containsExactly("52.54", "52.55", "52.56", "52.54");
            assertThat(each(stops(), "geocode")).containsOnly("corrected");
            assertThat(mock.asked).hasSize(3);
        }
    }

    @Test
    void sendingAnOldFileAgainDoesNotUndoACorrection() {
        String file = "id,address,lat,lon\na,1 Elm Road,52.4,13.3\n";
        putStops(file).ok();
        patch("{'put': [{'id': 'a', 'address': '1 Elm Road', 'lat': 52.54, 'lon': 13.44}]}");
        putStops(file).ok();
        assertThat(each(stops(), "lat")).containsExactly("52.4");
        putStops("address\n1 Elm Road\n").ok();
        assertThat(each(stops(), "lat")).containsExactly("52.54");

        openDepot();
        putStops("address\n1 Elm Road\n").ok();
        assertThat(each(stops(), "lat")).as("in another depot").containsExactly("null");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void whileTheGeocoderIsDownKnownAddressesPlanAndTheOthersSayWhy(CapturedOutput log) throws IOException {
        try (var mock = mock()) {
            postHistory("date,lat,lon,address\n2025-02-01,52.51,13.41,Oak Road\n")
                    .ok();
            mock.status = address -> 503;
            assertThat(lookUp(ORDERS).get("error").get("detail").asString()).contains("HTTP 503");
            JsonNode plan = plan();
            assertThat(plan.get("routes").get(0).get("stops")).hasSize(1);
            assertThat(each(plan.get("unassigned"), "message"))
                    .hasSize(3)
                    .allMatch(message -> message.contains("unavailable"));

            mock.status = address -> 200;
            geocoding.retry();
            api.get("/jobs?depot=" + id).ok().get("items").forEach(api::await);
            assertThat(each(stops(), "geocode")).containsExactly("house", "known", "not-found", "house");
            assertThat(log.getAll()).contains("The geocoder answered HTTP 503").doesNotContain("Elm Road", "Nowhere");
        }
    }

    @Test
    void slowLookUpsHoldNoLockAndAPlanWaitsForThem() throws Exception {
        try (var mock = mock()) {
            var reached = new Semaphore(0);
            var gate = new Semaphore(0);
            List<String> addresses =
                    IntStream.range(0, 40).mapToObj(n -> n + " Long Road").toList();
            addresses.forEach(address -> mock.knows(address, 52.5, 13.4, "house"));
            mock.status = address -> {
                if (mock.asked.size() == 20) {
                    reached.release();
                    gate.acquireUninterruptibly();
                }
                return 200;
            };
            api.csv("PUT", path + "/drivers", "id\nd1\n").ok();
            JsonNode job = putStops(addresses.stream().collect(Collectors.joining("\n", "address\n", "\n")))
                    .ok()
                    .get("job");
            JsonNode planning;
            try {
                assertThat(reached.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
                patch("{'remove': ['1']}");
                planning = api.post(path + "/days/" + DAY + "/plans", json("{'iterations': 10}"))
                        .ok();
            } finally {
                gate.release();
            }
            JsonNode plan =
                    api.get(api.await(planning).get("result").asString()).ok();
            api.await(job);
            assertThat(plan.get("routes").get(0).get("stops")).hasSize(39);
            api.post(path + "/plans/" + plan.get("id").asString() + "/commit").ok();
        }
    }

    @Test
    void aNamedCellIsMadeOnceItsStopHasAPlaceAndADryRunAsksNothing() throws IOException {
        try (var mock = mock()) {
            String file =
                    "date,address,cell,driver\n%s,1 Elm Road,North,d1\n2025-02-01,Nowhere,South,d1\n".formatted(DAY);
            api.csv("POST", path + "/history?dryRun=true", file).ok();
            assertThat(api.get("/jobs?depot=" + id).ok().get("items")).isEmpty();
            assertThat(mock.asked).isEmpty();

            api.await(postHistory(file).ok().get("job"));
            assertThat(each(stops(), "cell")).containsExactly("North");
            assertThat(cells.list(id)).hasSize(1);
            assertThat(levels()).singleElement().asString().startsWith("North d1");
        }
    }

    @Test
    void parcelsOfOneStopNeedOneAddressOrCoordinates() {
        putStops("id,address\na,1 Elm Road\na,2 Elm Road\n").problem(422, "two addresses", "row 3");
        putStops("id,address,lat,lon\na,1 Elm Road,,\na,1 elm road,,\nb,Oak Road,,\nb,Back door,52.5,13.4\n")
                .ok();
        assertThat(each(stops(), "address")).containsExactly("1 Elm Road", "Oak Road; Back door");
        assertThat(each(stops(), "lat")).containsExactly("null", "52.5");
    }

    private MockGeocoder mock() throws IOException {
        return new MockGeocoder(MockGeocoder.Kind.NOMINATIM)
                .knows("1 Elm Road", 52.5, 13.4, "house")
                .knows("Oak Road", 52.51, 13.41, "street")
                .serve(geocoder);
    }

    private JsonNode lookUp(String csv) {
        return api.await(putStops(csv).ok().get("job"));
    }

    private void patch(String body) {
        api.send(
                        "PATCH",
                        path + "/days/" + DAY + "/stops",
                        "application/json",
                        json(body).getBytes(StandardCharsets.UTF_8))
                .ok();
    }

    private JsonNode plan() {
        api.csv("PUT", path + "/drivers", "id\nd1\n").ok();
        return api.result(path + "/days/" + DAY + "/plans", json("{'iterations': 10}"));
    }
}
