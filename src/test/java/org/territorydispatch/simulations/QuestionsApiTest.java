package org.territorydispatch.simulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.ScannedDepot;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class QuestionsApiTest extends ServiceTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 2, 24);
    private static final String BOTH = "\"runs\": [{\"policy\": \"as-driven\"}, {\"policy\": \"no-core\"}]";
    /** The kilometres of 0.01 degrees of latitude, which take as many minutes here. */
    private static final double STEP = new Point(0, 0).kilometresTo(new Point(0.01, 0));

    private final String id = newDepotId();
    private final String depot = "/depots/" + id;

    private void settings(String more) {
        api.put(
                        depot,
                        "{\"location\": {\"lat\": 0, \"lon\": 0}, \"travel\": {\"speedKmh\": 60, \"detourFactor\": 1}"
                                + more + "}")
                .ok();
    }

    private JsonNode simulate(String more) {
        return api.result("/simulations", "{\"depot\": \"%s\", \"iterationsPerDay\": 200, %s}".formatted(id, more));
    }

    /** Days from a Monday on with so many stops each, close to the depot, and each in a cell of its own. */
    private void postDays(int... stops) {
        var csv = new StringBuilder("date,id,lat,lon,cell\n");
        for (int day = 0; day < stops.length; day++) {
            for (int stop = 0; stop < stops[day]; stop++) {
                csv.append("%s,s%d,%s,%s,c%d\n"
                        .formatted(MONDAY.plusDays(day), stop, 0.001 * (1 + stop % 7), 0.001 * (1 + stop / 7), stop));
            }
        }
        api.csv("POST", depot + "/history", csv.toString()).ok();
    }

    @Test
    void asDrivenFollowsTheScansAndOurPlanHasTheSameDrivers() {
        settings(", \"learning\": {\"limit\": 1}");
        api.csv("POST", depot + "/history", """
                date,id,lat,lon,cell,driver,servedAt
                2025-02-24,a,0.01,0,A,gone,2025-02-24T09:10:00
                2025-02-24,b,0.02,0,B,gone,2025-02-24T09:20:00
                2025-02-24,c,0.03,0,C,gone,2025-02-24T09:00:00
                2025-02-24,nobodys,0.09,0,D,,
                """).ok();
        api.csv("PUT", depot + "/drivers", "id\nother\n").ok();

        JsonNode result = simulate(BOTH);

        // Out 3, back 2, out 1 and home 2, where 3 out and 3 home would do.
        assertThat(result.at("/runs/0/policy").asString()).isEqualTo("as-driven");
        assertThat(result.at("/runs/0/durationMinutes").asDouble()).isCloseTo(8 * STEP + 12, within(0.01));
        assertThat(result.at("/saving/distanceKm").asDouble()).isCloseTo(2 * STEP, within(0.01));
        assertThat(result.at("/saving/minutes").asDouble()).isCloseTo(2 * STEP, within(0.01));
        assertThat(result.at("/saving/minutesFromLearning").asDouble()).isZero();
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("stops-left-out");
    }

    @Test
    void withoutTimesTheRealRoutesGetTheirBestOrderAndOnlyFamiliaritySaves() {
        settings(", \"capacity\": 2");
        var csv = new StringBuilder("date,id,lat,lon,cell,driver\n");
        for (int day = 0; day < 8; day++) {
            // The two drivers swap sides every day.
            for (int stop : new int[] {-5, 5, -4, 4}) {
                csv.append("%s,s%d,%s,0,c%d,d%d\n"
                        .formatted(MONDAY.plusDays(day), stop, 0.01 * stop, stop, (day + (stop > 0 ? 1 : 0)) % 2));
            }
        }
        api.csv("POST", depot + "/history", csv.toString()).ok();

        JsonNode result = simulate(BOTH);

        assertThat(result.at("/runs/0/consistency").asDouble()).isEqualTo(0.5);
        assertThat(result.at("/runs/0/twoFaces").asDouble()).isEqualTo(1);
        assertThat(result.at("/runs/1/hourDriftMinutes").isNumber()).isTrue();
        assertThat(result.at("/saving/distanceKm").asDouble()).isCloseTo(0, within(0.01));
        assertThat(result.at("/saving/consistency").asDouble()).isEqualTo(0.5);
        assertThat(result.at("/saving/minutesFromLearning").asDouble())
                .isGreaterThan(1)
                .isCloseTo(result.at("/saving/minutes").asDouble(), within(0.01));
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("order-unknown");
    }

    @Test
    void simulationsUseTheActiveTimeFit() {
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}").ok();
        api.csv("POST", depot + "/history", new ScannedDepot(3, Set.of(), 0, 1).csv(true))
                .ok();
        JsonNode before = simulate(BOTH);
        assertThat(before.get("warnings").findValuesAsString("code")).contains("times-differ");
        String fit = api.result(depot + "/time-fits", "{}").get("id").asString();
        api.post(depot + "/time-fits/" + fit + "/activate").ok();

        JsonNode after = simulate(BOTH);

        assertThat(after.get("timeFit").asString()).isEqualTo(fit);
        // On the first day all are strangers: 100 stops at 7 minutes for 4, and 1.5 times the driving.
        double driving = before.at("/runs/0/daily/0/durationMinutes").asDouble() - 400;
        assertThat(after.at("/runs/0/daily/0/durationMinutes").asDouble()).isCloseTo(700 + 1.5 * driving, within(1.0));
    }

    @Test
    void simulationsFollowCalendarsOwnPlacesAndTheDepotsLeastDrivers() {
        settings(", \"minDrivers\": 2, \"learning\": {\"limit\": 1}");
        api.put(depot + "/drivers", """
                [{"id": "d1", "workdays": ["mon"]}, {"id": "d2", "workdays": ["mon"]},
                 {"id": "far", "workdays": ["tue"], "start": {"lat": 0.101, "lon": 0.001}, "returns": false}]""").ok();
        postDays(4, 1, 3);

        JsonNode daily = simulate("\"runs\": [{\"policy\": \"no-core\"}]").at("/runs/0/daily");

        assertThat(daily.findValuesAsString("drivers")).containsExactly("2", "1", "0");
        assertThat(daily.at("/1/distanceKm").asDouble()).isCloseTo(10 * STEP, within(0.01));
        assertThat(daily.at("/2/unassigned").asInt()).isEqualTo(3);
    }

    @Test
    void theDriverWhomNobodyCanReplaceIsTheDearestAbsence() {
        settings(", \"capacity\": 10");
        api.put(depot + "/drivers", """
                [{"id": "d1"}, {"id": "truck", "name": "Van 3", "capacity": 25}, {"id": "d2"}]""").ok();
        postDays(34, 32);

        JsonNode ranking = api.result(depot + "/absence-costs", "{\"iterationsPerDay\": 200}");
        JsonNode simulated = simulate("\"absentDrivers\": [\"truck\"], \"runs\": [{\"policy\": \"no-core\"}]");

        assertThat(ranking.at("/drivers/0/driver").asString()).isEqualTo("truck");
        assertThat(ranking.at("/drivers/0/extraUnassigned").asDouble()).isEqualTo(13);
        assertThat(ranking.at("/drivers/1/extraUnassigned").asDouble()).isZero();
        assertThat(ranking.get("message").asString()).contains("Van 3");
        assertThat(simulated.get("runs")).hasSize(1);
        assertThat(simulated.at("/absence/extraUnassigned").asDouble()).isEqualTo(13);
        assertThat(api.get(depot + "/absence-costs").ok().get("items")).containsExactly(ranking);
    }

    @Test
    void theFleetIsSizedForAllButTheBusiestDayInTwenty() {
        settings(", \"capacity\": 10");
        api.csv("PUT", depot + "/drivers", "id,workdays\nd1,Mon-Fri\n").ok();
        postDays(20, 30, 25, 20, 20, 20, 20, 50, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20);
        String sizings = depot + "/fleet-sizings";

        JsonNode now = api.result(sizings, "{\"iterationsPerDay\": 50}");
        JsonNode more = api.result(sizings, "{\"iterationsPerDay\": 50, \"demandFactor\": 1.5}");

        assertThat(now.get("recommendedDrivers").asInt()).isEqualTo(3);
        assertThat(now.get("rosterDrivers").asInt()).isEqualTo(5);
        assertThat(now.get("options").findValuesAsString("drivers")).containsExactly("1", "2", "3", "4", "5");
        assertThat(now.at("/options/1/daysServedInFull").asDouble()).isCloseTo(18 / 21.0, within(1e-5));
        assertThat(now.at("/options/1/unassigned").asDouble()).isCloseTo((10 + 5 + 30) / 21.0, within(1e-3));
        assertThat(more.get("recommendedDrivers").asInt()).isEqualTo(5);
        api.delete(sizings + "/" + more.get("id").asString()).expect(204);
        assertThat(api.get(sizings).ok().get("items")).containsExactly(now);
    }

    @Test
    void stopsThatNoFleetCouldServeDoNotCountAndASizingCanBeFinishedEarly() {
        settings(", \"capacity\": 10");
        api.csv("PUT", depot + "/drivers", "id\nd1\n").ok();
        api.csv("POST", depot + "/history", """
                date,id,lat,lon,cell,size
                2025-02-24,a,0.01,0,A,6
                2025-02-24,b,0.02,0,B,6
                2025-02-24,huge,0.03,0,C,11
                """).ok();
        JsonNode job =
                api.post(depot + "/fleet-sizings", "{\"secondsPerDay\": 600}").ok();

        api.post("/jobs/" + job.get("id").asString() + "/finish").ok();

        JsonNode result = api.get(api.await(job).get("result").asString()).ok();
        assertThat(result.get("recommendedDrivers").asInt()).isEqualTo(2);
        assertThat(result.get("warnings").findValuesAsString("code")).contains("stops-unservable", "few-days");
    }

    @Test
    void moreDemandMultipliesEachDaysOwnCount() {
        settings("");
        api.csv("PUT", depot + "/drivers", "id\nd1\n").ok();
        postDays(10, 30);

        for (String factor : List.of("0.5", "1.3")) {
            JsonNode daily = simulate("\"demandFactor\": " + factor + ", \"runs\": [{\"policy\": \"no-core\"}]")
                    .at("/runs/0/daily");
            assertThat(daily.findValuesAsString("stops"))
                    .isEqualTo(factor.equals("0.5") ? List.of("5", "15") : List.of("13", "39"));
        }
    }

    @Test
    void questionsThatMakeNoSenseAreRefused() {
        settings("");
        api.post(depot + "/fleet-sizings", "{}").problem(409, "no recorded day");
        api.csv("PUT", depot + "/drivers", "id\nd1\n").ok();
        postDays(3);
        String named = "{\"depot\": \"" + id + "\", ";

        api.post(depot + "/fleet-sizings", "{\"demandFactor\": 0}").problem(422, "demandFactor", "1.3");
        api.post(depot + "/absence-costs", "{\"secondsPerDay\": -1}").problem(422, "secondsPerDay");
        api.post("/depots/nowhere/fleet-sizings", "{}").problem(404);
        api.post("/simulations", named + BOTH + "}").problem(409, "name their driver");
        api.post("/simulations", named + BOTH + ", \"demandFactor\": 2}").problem(422, "demandFactor", "as-driven");
        api.post("/simulations", named + "\"absentDrivers\": [\"d9\"]}").problem(422, "absentDrivers", "d9");
        api.post("/simulations", "{" + BOTH + "}").problem(422, "runs[0].policy", "Name a depot");
    }
}
