package org.territorydispatch.times;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.ScannedDepot;
import org.territorydispatch.engine.fitting.TimeEffect;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class TimeFitApiTest extends ServiceTest {
    private static final String DAY = "/days/2025-03-03";
    private static final String ROUTE = "{\"routes\": [{\"driver\": \"%s\", \"stops\": [\"a\", \"b\"]}]}";

    private final String depot = "/depots/" + newDepotId();
    private final String fits = depot + "/time-fits";

    @BeforeEach
    void createDepot() {
        settings("");
    }

    private void settings(String more) {
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}" + more + "}")
                .ok();
    }

    private JsonNode postHistory(ScannedDepot scanned, boolean withTimes) {
        return api.csv("POST", depot + "/history", scanned.csv(withTimes)).ok();
    }

    private String fitAndActivate(String request) {
        String id = api.result(fits, request).get("id").asString();
        assertThat(api.post(fits + "/" + id + "/activate").ok().get("active").asBoolean())
                .isTrue();
        return id;
    }

    /** Two stops in a cell that nobody knows. The second has minutes of its own, which equal the depot's setting. */
    private void putStops() {
        api.csv("PUT", depot + DAY + "/stops", """
                id,lat,lon,cell,serviceMinutes
                a,52.55,13.405,new,
                b,52.56,13.405,new,4
                """).ok();
    }

    private JsonNode evaluate(String driver) {
        return api.post(depot + DAY + "/plans/evaluate", ROUTE.formatted(driver))
                .ok()
                .at("/routes/0");
    }

    private static double minutes(JsonNode from, JsonNode to) {
        return Duration.between(OffsetDateTime.parse(from.asString()), OffsetDateTime.parse(to.asString()))
                        .toSeconds()
                / 60.0;
    }

    private static List<String> codes(JsonNode warnings) {
        return warnings.findValuesAsString("code");
    }

    @Test
    void anActiveFitIsPartOfTheCostFunctionUntilItIsEnded() {
        postHistory(new ScannedDepot(4, Set.of(), 0, 1), true);
        putStops();
        JsonNode before = evaluate("d1");
        double driving = before.get("durationMinutes").asDouble() - 4 - 4;

        JsonNode fit = api.result(fits, "{}");
        assertThat(fit.get("serviceMinutes").asDouble()).isCloseTo(7, within(0.01));
        assertThat(fit.get("timeFactor").asDouble()).isCloseTo(1.5, within(0.01));
        assertThat(fit.at("/heldOut/current/bias").asDouble()).isLessThan(-0.3);
        assertThat(evaluate("d1")).isEqualTo(before);
        api.get(fits + "/active").problem(404, "time-fits");

        String id = fit.get("id").asString();
        api.post(fits + "/" + id + "/activate").ok();
        assertThat(evaluate("d1").get("durationMinutes").asDouble()).isCloseTo(7 + 4 + 1.5 * driving, within(0.1));
        JsonNode plan = api.result(depot + DAY + "/plans", "{\"iterations\": 10}");
        assertThat(plan.findValuesAsString("timeFit")).containsExactly(id);
        assertThat(plan.at("/summary/durationMinutes").asDouble()).isCloseTo(7 + 4 + 1.5 * driving, within(0.1));

        settings(", \"travel\": {\"speedKmh\": 45, \"timeFactor\": 2}, \"serviceMinutes\": 1");
        assertThat(evaluate("d1").get("durationMinutes").asDouble()).isCloseTo(7 + 4 + 1.5 * driving, within(0.1));
        assertThat(api.result(fits, "{}").get("timeFactor").asDouble()).isCloseTo(1.5 * 45 / 30, within(0.02));

        settings("");
        api.delete(fits + "/active").expect(204);
        assertThat(evaluate("d1")).isEqualTo(before);
        assertThat(before.hasNonNull("endLatest")).isFalse();
        assertThat(api.get(fits).ok().get("items").findValuesAsString("active")).containsExactly("false", "false");
    }

    @Test
    void aSlowDriverTakesLongerAndEachRouteHasARange() {
        postHistory(new ScannedDepot(12, Set.of(TimeEffect.DRIVER), 0.2, 1), true);
        putStops();
        fitAndActivate("{}");
        assertThat(evaluate("d1").get("durationMinutes"))
                .isEqualTo(evaluate("d2").get("durationMinutes"));

        String id = fitAndActivate("{\"byDriver\": true}");

        JsonNode slow = evaluate("d1");
        double duration = slow.get("durationMinutes").asDouble();
        assertThat(duration / evaluate("d2").get("durationMinutes").asDouble()).isCloseTo(1.3, within(0.08));
        assertThat(minutes(slow.get("departure"), slow.get("endEarliest"))).isBetween(0.7 * duration, 0.98 * duration);
        assertThat(minutes(slow.get("departure"), slow.get("endLatest"))).isBetween(1.02 * duration, 1.4 * duration);
        assertThat(api.get(fits + "/active").ok().get("id").asString()).isEqualTo(id);
        api.delete(fits + "/" + id).expect(204);
        api.get(fits + "/active").problem(404);
    }

    @Test
    void theImportTheDesignAndItsHealthWarnUntilTheTimesAreMended() {
        var scanned = new ScannedDepot(6, Set.of(), 0.2, 1);
        JsonNode warnings = postHistory(scanned, true).get("warnings");
        assertThat(codes(warnings)).contains("times-differ");
        assertThat(warnings.toString()).contains("POST /api/v1" + fits);
        JsonNode design = api.result(depot + "/designs", "{}");
        assertThat(codes(design.get("warnings"))).contains("times-differ");
        assertThat(codes(api.get(depot + "/designs/active/health").ok())).contains("times-differ");

        fitAndActivate("{}");

        assertThat(codes(postHistory(scanned, true))).doesNotContain("times-differ");
        assertThat(codes(api.get(depot + "/designs/active/health").ok())).doesNotContain("times-differ");

        settings(", \"learning\": {\"limit\": 1}");
        assertThat(codes(api.get(depot + "/designs/active/health").ok())).contains("time-fit-outdated");
    }

    @Test
    void withoutTimesTheNumberOfDriversGivesTheSettingsAway() {
        var scanned = new ScannedDepot(3, Set.of(), 0, 1);
        assertThat(codes(postHistory(scanned, false))).contains("fewer-drivers-would-do");

        settings(", \"capacity\": 90");
        assertThat(codes(postHistory(scanned, false))).doesNotContain("fewer-drivers-would-do");
        settings(", \"serviceMinutes\": 15");
        assertThat(codes(postHistory(scanned, false))).doesNotContain("fewer-drivers-would-do");
    }

    @Test
    void tooFewScansGiveNothingToActivate() {
        postHistory(new ScannedDepot(2, Set.of(), 0, 1), true);

        JsonNode fit = api.result(fits, "{}");

        assertThat(fit.get("verdict").asString()).isEqualTo("too-little-data");
        assertThat(fit.hasNonNull("serviceMinutes")).isFalse();
        api.post(fits + "/" + fit.get("id").asString() + "/activate").problem(409, "too few scans");
        api.delete(fits + "/active").expect(204);
    }

    @Test
    void badRequestsAreRefused() {
        api.post(fits, "{\"servedAtMarks\": \"noon\"}").problem(422, "servedAtMarks", "start or end");
        api.post(fits, "{\"from\": \"2025-03-02\", \"to\": \"2025-03-01\"}").problem(422, "before from");
        api.post("/depots/nowhere/time-fits", "{}").problem(404);
        api.post(fits + "/x/activate").problem(404);
    }
}
