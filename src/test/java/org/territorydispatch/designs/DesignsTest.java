package org.territorydispatch.designs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class DesignsTest extends ServiceTest {
    @Autowired
    private Designs designs;

    private String depot;
    private Town town;

    @BeforeEach
    void openDepot() {
        depot = newDepotId();
        town = new Town(api, depot);
    }

    @Test
    void driversGetTheGroundThatTheyKnow() {
        JsonNode design = town.history(0, 12, 1).design("{}");

        assertThat(design.get("active").asBoolean()).isTrue();
        assertThat(design.get("warnings")).isEmpty();
        assertThat(Town.texts(design.get("coreAreas"), "driver")).containsExactly("d1", "d2");
        assertThat(design.get("flexZone").valueStream().map(JsonNode::asString))
                .containsExactly("C3", "C4", "D3", "D4");
        Map<String, String> owners = Town.owners(design);
        assertThat(owners.size() + 4 + design.get("unassignedCells").size()).isEqualTo(Town.CELLS);
        long known = owners.keySet().stream()
                .filter(cell -> owners.get(cell).equals(cell.compareTo("D") < 0 ? "d1" : "d2"))
                .count();
        assertThat(2 * known).isGreaterThanOrEqualTo(owners.size());
        assertThat(design.get("lowerBoundMinutes").asDouble())
                .isBetween(1.0, design.get("objectiveMinutes").asDouble());
        ActiveDesign active = designs.active(depot).orElseThrow();
        assertThat(active.id()).isEqualTo(design.get("id").asString());
        assertThat(active.owners()).isEqualTo(owners);
        assertThat(active.outlook().usualDrivers()).hasSize(Town.CELLS);
    }

    @Test
    void oneDesignIsActiveAndOnlyOthersCanBeDeleted() {
        api.get(town.path + "/designs/active").problem(404, "no active design");
        JsonNode first = town.history(0, 3, 1).design("{}");
        JsonNode second = town.design("{\"coreAreas\": 3, \"activate\": false}");
        assertThat(api.get(town.path + "/designs/active").ok()).isEqualTo(first);

        api.post(town.pathOf(second) + "/activate").ok();

        JsonNode list = api.get(town.path + "/designs").ok().get("items");
        assertThat(Town.texts(list, "id"))
                .containsExactly(second.get("id").asString(), first.get("id").asString());
        assertThat(Town.texts(list, "active")).containsExactly("true", "false");
        api.delete(town.pathOf(second)).problem(409, "in use");
        api.delete(town.pathOf(first)).expect(204);
        api.get(town.pathOf(first)).problem(404);
        api.get(new Town(api, newDepotId()).pathOf(second)).problem(404);
    }

    @Test
    void aDepotWithoutCellsGetsThemFirst() {
        var table = new StringBuilder("date,lat,lon\n");
        for (int stop = 0; stop < 60; stop++) {
            table.append("2025-01-06,")
                    .append(52.5 + stop % 8 * 0.005)
                    .append(',')
                    .append(13.38 + stop / 8 * 0.008)
                    .append('\n');
        }
        api.csv("POST", town.path + "/history", table.toString()).ok();

        JsonNode design = town.design("{\"coreAreas\": 9}");

        assertThat(Town.texts(api.get(town.path + "/cells").ok(), "id"))
                .containsAll(Town.owners(design).keySet());
        assertThat(design.get("coreAreas")).hasSize(4);
        assertThat(Town.texts(design.get("warnings"), "code")).contains("short-history", "fewer-core-areas");
    }

    @Test
    void postedFiguresServeInPlaceOfAHistory() {
        api.put(town.path + "/cells", """
                [{"id": "A", "location": {"lat": 52.55, "lon": 13.4}, "meanStops": 30, "stdDevStops": 2, "minutesPerStop": 5},
                 {"id": "B", "location": {"lat": 52.49, "lon": 13.4}, "meanStops": 30, "stdDevStops": 2, "minutesPerStop": 5},
                 {"id": "idle", "location": {"lat": 52.49, "lon": 13.5}}]""").ok();

        JsonNode design = town.design("{}");

        assertThat(Town.owners(design)).containsOnlyKeys("A", "B");
        assertThat(design.get("coreAreas")).hasSize(2);
        assertThat(design.at("/coreAreas/0/stdDevMinutes").asDouble()).isEqualTo(0.9 * 5 * 2);
        assertThat(Town.texts(design.get("warnings"), "code")).containsExactly("no-history");
        assertThat(api.get(town.pathOf(design) + "/health").ok().get("fits").asBoolean())
                .isTrue();
    }

    @Test
    void whatCannotBeDesignedIsRefusedAtOnce() {
        String url = town.path + "/designs";
        api.post(url).problem(409, "nothing to design from");
        town.history(0, 1, 1);
        api.post(url, "{\"coreAreas\": 0}").problem(422, "coreAreas");
        api.post(url, "{\"flexZoneShare\": 1}").problem(422, "flexZoneShare");
        api.post(url, "{\"tau\": -1}").problem(422, "tau");
        api.post(url, "{\"basedOn\": \"active\"}").problem(409, "no active design");
        api.post(url, "{\"basedOn\": \"x\"}").problem(422, "basedOn");
        api.post(url, "{\"minutesPerMovedStop\": 1}").problem(422, "basedOn");
        api.post(url, "{\"excludedCells\": [\"Z9\"]}").problem(422, "excludedCells[0]", "Z9");
        api.post(url, "{\"fixedCells\": [{\"cell\": \"A1\", \"driver\": \"x\"}]}")
                .problem(422, "not on the roster");
        api.post(url, """
                {"fixedCells": [{"cell": "A1", "driver": "d1"}, {"cell": "A1", "driver": "d2"}]}""").problem(422, "both");
        api.post(url, """
                {"fixedCells": [{"cell": "A1", "driver": "d1"}], "excludedCells": ["A1"]}""").problem(422, "also fixed");
        town.roster();
        api.post(url).problem(409, "no drivers");
        assertThat(api.get(url).ok().get("total").asInt()).isZero();
    }

    @Test
    void exportsHoldEveryCellAndAnOutlineForEachCore() {
        JsonNode design = town.history(0, 3, 1).design("{\"fixedCells\": [{\"cell\": \"A1\", \"driver\": \"d1\"}]}");

        List<String> rows = api.get(town.pathOf(design) + "?format=csv")
                .expect(200)
                .text()
                .lines()
                .toList();
        JsonNode features =
                api.get(town.pathOf(design) + "?format=geojson").ok().get("features");

        assertThat(rows).hasSize(Town.CELLS + 1).first().isEqualTo("cell,zone,driver,lat,lon");
        assertThat(rows).anyMatch(row -> row.startsWith("A1,core,d1,52.")).anyMatch(row -> row.startsWith("C3,flex,,"));
        assertThat(features.findValuesAsString("zone")).startsWith("core", "core", "flex");
        assertThat(features.findValues("cellCount").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(Town.CELLS);
        assertThat(features.at("/0/geometry/coordinates/0/0/0/0").asDouble()).isBetween(13.3, 13.5);
        api.get(town.pathOf(design) + "?format=gpx").problem(422, "geojson");
    }
}
