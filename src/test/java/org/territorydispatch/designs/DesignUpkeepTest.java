package org.territorydispatch.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class DesignUpkeepTest extends ServiceTest {
    @Autowired
    private Designs designs;

    @Autowired
    private JdbcTemplate jdbc;

    private String depot;
    private Town town;
    private JsonNode design;

    @BeforeEach
    void designDepot() {
        depot = newDepotId();
        town = new Town(api, depot).history(0, 10, 1);
        design = town.design("{}");
    }

    @Test
    void aMoveChangesOneCellAndOutlastsARedesign() {
        String cell = design.at("/coreAreas/0/seedCell").asString();

        JsonNode moved = move(design, cell, "\"d2\"").expect(201).json();

        Map<String, String> expected = Town.owners(design);
        expected.put(cell, "d2");
        assertThat(Town.owners(moved)).isEqualTo(expected);
        assertThat(moved.get("active").asBoolean()).isFalse();
        assertThat(moved.at("/coreAreas/1/meanMinutes").asDouble())
                .isGreaterThan(design.at("/coreAreas/1/meanMinutes").asDouble());
        assertThat(Town.texts(moved.at("/changes/movedCells"), "cell")).containsExactly(cell);
        assertThat(moved.at("/changes/drivers/0/lostCells/0").asString()).isEqualTo(cell);
        assertThat(api.get(town.pathOf(moved) + "/changes").ok()).isEqualTo(moved.get("changes"));
        assertThat(api.get(town.pathOf(design)).ok()).isEqualTo(design);
        JsonNode again = town.design("{\"basedOn\": %s, \"minutesPerMovedStop\": 0}".formatted(moved.get("id")));
        assertThat(Town.owners(again)).containsEntry(cell, "d2");
    }

    @Test
    void aMoveKeepsTheOutlookExceptForItsCell() {
        String cell = design.at("/coreAreas/0/seedCell").asString();
        Outlook before = designs.active(depot).orElseThrow().outlook();
        assertThat(before.usualDrivers()).containsKey(cell);

        api.post(town.pathOf(move(design, cell, "\"d2\"").expect(201).json()) + "/activate")
                .ok();

        assertThat(designs.active(depot).orElseThrow().outlook()).isEqualTo(before.withoutDriverIn(cell));
    }

    @Test
    void aDesignStoredWithoutAnOutlookOpensAndMoves() {
        jdbc.update(
                "update design set document = (document::jsonb - 'usualDrivers' - 'usualStops')::text where depot_id = ?",
                depot);

        assertThat(api.get(town.pathOf(design)).ok()).isEqualTo(design);
        assertThat(designs.active(depot))
                .contains(new ActiveDesign(design.get("id").asString(), Town.owners(design)));
        move(design, "C3", "\"d4\"").expect(201);
    }

    @Test
    void aMoveCanOpenACoreInTheFlexZoneAndCloseItAgain() {
        JsonNode opened = move(design, "C3", "\"d4\"").expect(201).json();
        JsonNode closed = move(opened, "C3", "null").expect(201).json();

        assertThat(Town.owners(opened)).containsEntry("C3", "d4");
        assertThat(closed.get("coreAreas")).isEqualTo(design.get("coreAreas"));
        assertThat(closed.get("flexZone")).isEqualTo(design.get("flexZone"));
        move(design, "Z9", "null").problem(422, "Z9");
        move(design, "A1", "\"d9\"").problem(422, "not on the roster");
    }

    @Test
    void aLeaversCoreStaysUntilARedesignHandsItOn() {
        town.roster("d2", "d3");
        assertThat(designs.active(depot).orElseThrow().owners()).isEqualTo(Town.owners(design));
        assertThat(findings()).containsExactly("driver-left");

        JsonNode next = town.design("{\"basedOn\": \"active\"}");

        Map<String, String> expected = Town.owners(design);
        expected.replaceAll((cell, driver) -> driver.equals("d1") ? "d3" : driver);
        assertThat(Town.owners(next)).isEqualTo(expected);
        assertThat(Town.texts(next.at("/changes/drivers"), "driver")).containsExactly("d1", "d3");
        assertThat(findings()).isEmpty();
    }

    @Test
    void newCellsTakeTheOwnersOfTheOldOnes() {
        // Every id now stands for the place opposite its old one.
        JsonNode old = api.get(town.path + "/cells").ok();
        List<Map<String, JsonNode>> cells = new ArrayList<>();
        Map<String, String> expected = new HashMap<>();
        for (int at = 0; at < Town.CELLS; at++) {
            JsonNode opposite = old.get(Town.CELLS - 1 - at);
            cells.add(Map.of("id", old.get(at).get("id"), "location", opposite.get("location")));
            expected.put(
                    old.get(at).get("id").asString(),
                    Town.owners(design).get(opposite.get("id").asString()));
        }
        expected.values().removeIf(Objects::isNull);

        api.put(town.path + "/cells", cells).ok();

        assertThat(designs.active(depot).orElseThrow().owners()).isEqualTo(expected);
        assertThat(designs.active(depot).orElseThrow().outlook()).isEqualTo(Outlook.NONE);
        JsonNode stored = api.get(town.pathOf(design)).ok();
        assertThat(stored.get("outdated").asBoolean()).isTrue();
        assertThat(stored.get("coreAreas")).isEqualTo(design.get("coreAreas"));
        assertThat(findings()).contains("cells-replaced");
        assertThat(town.design("{\"basedOn\": \"active\"}").get("outdated").asBoolean())
                .isFalse();
    }

    @Test
    void healthTellsChanceFromGrowthAndDecline() {
        town.history(10, 20, 1);
        assertThat(findings()).isEmpty();
        town.history(30, 20, 8);
        assertThat(findings()).containsExactly("overloaded-core", "overloaded-core");
        town.history(50, 20, 0);
        assertThat(findings()).containsExactly("shrunken-core", "shrunken-core", "fewer-drivers-would-do");
        api.get(town.path + "/designs/active/health?days=0").problem(422, "days");
    }

    @Test
    void healthMeasuresAtThePresentSettings() {
        api.put(
                        town.path,
                        "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}, \"shiftMinutes\": 240, \"serviceMinutes\": 16}")
                .ok();

        JsonNode now = api.get(town.path + "/designs/active/health").ok().at("/coreAreas/0");

        // Each stop takes 12 minutes more, at the level 0.9.
        assertThat(now.get("meanMinutes").asDouble()
                        - design.at("/coreAreas/0/meanMinutes").asDouble())
                .isCloseTo(0.9 * 12 * now.get("meanStops").asDouble(), within(0.5));
    }

    private Response move(JsonNode from, String cell, String driverJson) {
        return api.post(town.pathOf(from) + "/move", "{\"cell\": \"%s\", \"driver\": %s}".formatted(cell, driverJson));
    }

    private List<String> findings() {
        return Town.texts(api.get(town.path + "/designs/active/health").ok().get("findings"), "code");
    }
}
