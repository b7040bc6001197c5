package org.territorydispatch.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.fitting.TimedDepot;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class CurveFitApiTest extends ServiceTest {
    private final String depot = "/depots/" + newDepotId();
    private final String fits = depot + "/curve-fits";

    @BeforeEach
    void createDepot() {
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}, \"timeZone\": \"Europe/Berlin\"}")
                .ok();
    }

    private void postHistory(LearningCurve curve) {
        var csv = new StringBuilder("date,id,lat,lon,cell,driver,servedAt\n");
        LocalDate date = LocalDate.of(2025, 2, 3);
        for (List<Delivery> day : TimedDepot.days(curve, 20, 0.15, 5)) {
            for (Delivery delivery : day) {
                Stop stop = delivery.stop();
                csv.append("%s,%s,%s,%s,%s,%s,%s\n"
                        .formatted(
                                date,
                                stop.id(),
                                stop.place().lat(),
                                stop.place().lon(),
                                stop.cell(),
                                delivery.driver(),
                                date.atStartOfDay().plusSeconds(Math.round(60 * delivery.minute()))));
            }
            date = date.plusDays(1);
        }
        api.csv("POST", depot + "/history", csv.toString()).ok();
    }

    @Test
    void aFitFindsTheCurveIsKeptAndChangesNoSetting() {
        postHistory(new LearningCurve(0.7, 0.85, 0.9, false));
        JsonNode settings = api.get(depot).ok();

        JsonNode fit = api.result(fits, "{}");

        assertThat(fit.get("verdict").asString()).isEqualTo("learning-found");
        assertThat(fit.at("/limit/value").asDouble()).isBetween(0.65, 0.75);
        assertThat(fit.at("/heldOutErrorMinutes/fitted").asDouble())
                .isLessThan(fit.at("/heldOutErrorMinutes/noLearning").asDouble());
        assertThat(fit.at("/request/to").asString()).isEqualTo("2025-02-22");
        assertThat(api.get(depot).ok()).isEqualTo(settings);
        assertThat(api.get(fits).ok().get("items")).containsExactly(fit);
        api.delete(fits + "/" + fit.get("id").asString()).expect(204);
        api.get(fits + "/" + fit.get("id").asString()).problem(404);
    }

    @Test
    void timesWithoutLearningAreCalledThat() {
        postHistory(new LearningCurve(1, 1, 1, false));

        JsonNode fit = api.result(fits, "{\"warmUpDays\": 2}");

        assertThat(fit.get("message").asString()).startsWith("The times show no learning.");
        assertThat(fit.hasNonNull("limit")).isFalse();
        assertThat(fit.at("/gaps/days").asInt()).isEqualTo(18);
    }

    @Test
    void aDepotWithoutTimesIsToldWhatToPost() {
        JsonNode fit = api.result(fits, "{}");

        assertThat(fit.get("verdict").asString()).isEqualTo("too-little-data");
        assertThat(fit.get("message").asString()).contains("servedAt");
    }

    @Test
    void badRequestsAreRefused() {
        api.post(fits, "{\"servedAtMarks\": \"noon\"}").problem(422, "servedAtMarks", "start or end");
        api.post(fits, "{\"from\": \"2025-03-02\", \"to\": \"2025-03-01\"}").problem(422, "before from");
        api.post("/depots/nowhere/curve-fits", "{}").problem(404);
        api.get(fits + "/x").problem(404);
    }
}
