package org.territorydispatch.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class DemoTest extends ServiceTest {
    private static final String DEPOT = "/depots/demo";

    @Autowired
    private DemoCommand command;

    @BeforeEach
    @AfterEach
    void removeTheDepot() {
        api.delete(DEPOT);
    }

    @Test
    void itCommitsItsDaysLeavesOneToPlanAndChangesNothingTheSecondTime() {
        assertThat(api.result("/demo", "{}").get("id").asString()).isEqualTo("demo");

        JsonNode report = api.get(DEPOT + "/plans/report").ok();
        assertThat(report.get("days"))
                .hasSize(Demo.PLANNED_DAYS)
                .allMatch(day -> day.get("summary").get("unassigned").asInt() == 0);
        assertThat(report.get("minutesSavedByFamiliarity").asDouble()).isPositive();
        JsonNode next = api.get(DEPOT + "/days").ok().get("items").get(0);
        assertThat(next.get("recorded").asBoolean()).isFalse();
        assertThat(next.get("stops").asInt()).isBetween(200, 600);
        assertThat(api.get(DEPOT + "/days/" + next.get("date").asString() + "/stops")
                        .ok())
                .allMatch(stop -> stop.hasNonNull("name") && stop.hasNonNull("address"));

        assertThat(printed()).contains(next.get("date").asString() + " are ready to plan", "Map: " + api.url() + "/");
        assertThat(api.get(DEPOT + "/plans/report").ok()).isEqualTo(report);
        assertThat(api.get(DEPOT + "/designs").ok().get("total").asInt()).isEqualTo(1);
    }

    @Test
    void aUsersOwnDepotOfThatIdIsLeftAlone() {
        JsonNode own =
                api.put(DEPOT, "{\"location\": {\"lat\": 1, \"lon\": 2}}").ok();

        api.post("/demo").problem(409, "left as it is");

        assertThat(printed()).contains("left as it is");
        assertThat(api.get(DEPOT).ok()).isEqualTo(own);
    }

    private String printed() {
        var text = new ByteArrayOutputStream();
        command.run(new PrintStream(text, true, StandardCharsets.UTF_8));
        return text.toString(StandardCharsets.UTF_8);
    }
}
