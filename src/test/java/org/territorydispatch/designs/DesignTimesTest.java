package org.territorydispatch.designs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.ScannedDepot;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class DesignTimesTest extends ServiceTest {
    @Test
    void designsWarnOfTimesThatAreFarFromTheScansAndUseTheActiveFit() {
        String depot = "/depots/" + newDepotId();
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}").ok();
        api.csv("POST", depot + "/history", new ScannedDepot(4, Set.of(), 0, 1).csv(true))
                .ok();

        JsonNode design = api.result(depot + "/designs", "{}");
        JsonNode before = api.get(depot + "/designs/active/health").ok();
        api.post("%s/time-fits/%s/activate"
                        .formatted(
                                depot,
                                api.result(depot + "/time-fits", "{}").get("id").asString()))
                .ok();
        JsonNode after = api.get(depot + "/designs/active/health").ok();

        assertThat(Town.texts(design.get("warnings"), "code")).contains("times-differ");
        assertThat(Town.texts(before.get("findings"), "code")).contains("times-differ");
        assertThat(Town.texts(after.get("findings"), "code")).doesNotContain("times-differ");
        // The scans show 7 minutes a stop for the settings' 4, and 1.5 times the driving.
        assertThat(after.at("/coreAreas/0/meanMinutes").asDouble()
                        / before.at("/coreAreas/0/meanMinutes").asDouble())
                .isBetween(1.5, 1.75);
    }
}
