package org.territorydispatch.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** The routes that exist for the page's sake. */
class PageRoutesTest extends ServiceTest {
    private final String depot = "/depots/" + newDepotId();

    @BeforeEach
    void createDepot() {
        api.put(depot, Map.of("location", Village.DEPOT)).ok();
    }

    @Test
    void previewsAFileWhoseHeadersMeanNothing() {
        JsonNode report = api.csv(
                        "POST", depot + "/columns/preview", "Orders of Monday\nRef;Y;X\nA-17;52,5;13,4\nA-18;;\n")
                .ok();
        assertThat(report.get("columns").findValuesAsString("header")).containsExactly("Ref", "Y", "X");
        assertThat(report.at("/columns/0/samples"))
                .extracting(JsonNode::asString)
                .containsExactly("A-17", "A-18");
        assertThat(report.get("rows").asInt()).isEqualTo(2);
    }

    @Test
    void refusesATileThatDoesNotExist() {
        assertThat(api.get(depot + "/streets/13/4401/2686").ok().get("streets")).isEmpty();
        assertThat(api.get(depot + "/streets/3/1/1")
                        .expect(422)
                        .json()
                        .get("detail")
                        .asString())
                .isEqualTo("zoom: 3 names no tile. Give 8 to 18.");
        api.get(depot + "/streets/8/256/0").expect(422);
        api.get(depot + "/streets/8/0/-1").expect(422);
    }
}
