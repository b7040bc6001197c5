package org.territorydispatch.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** The base of tests that drive the page on the shared service, each in a tab and a depot of its own. */
abstract class BrowserTest extends ServiceTest {
    private static Chromium chromium;

    final String id = newDepotId();
    final String depot = "/depots/" + id;
    Tab tab;

    @BeforeAll
    static void startBrowser(TestInfo test) {
        chromium = Browsers.startOrSkip(test.getTestClass().orElseThrow());
    }

    @AfterAll
    static void stopBrowser() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
    }

    @BeforeEach
    void openTab() {
        tab = new Tab(chromium.newPage(), api.url());
    }

    @AfterEach
    void closeTab() {
        tab.page.close();
        assertThat(tab.faults()).isEmpty();
    }

    void createDepot() {
        api.put(depot, Map.of("location", Village.DEPOT)).ok();
    }

    JsonNode newestPlan() {
        return api.get(depot + "/plans/"
                        + api.get(depot + "/plans").ok().at("/items/0/id").asString())
                .ok();
    }

    /** The first entry of a list that has this value in this field. */
    static JsonNode find(JsonNode list, String field, String value) {
        return list.valueStream()
                .filter(entry -> entry.get(field).asString("").equals(value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No %s is %s in %s".formatted(field, value, list)));
    }

    static String driverOf(JsonNode plan, String stop) {
        return plan.get("routes")
                .valueStream()
                .filter(route -> route.get("stops").findValuesAsString("id").contains(stop))
                .map(route -> route.get("driver").asString())
                .findFirst()
                .orElse("nobody");
    }
}
