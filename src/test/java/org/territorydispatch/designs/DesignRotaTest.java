package org.territorydispatch.designs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class DesignRotaTest extends ServiceTest {
    private static final String D1 = "{\"id\": \"d1\", \"workdays\": [\"mon\", \"tue\", \"wed\", \"thu\", \"fri\"]}";
    private static final String D2 = "{\"id\": \"d2\", \"workdays\": [\"wed\", \"thu\", \"fri\", \"sat\", \"sun\"]}";
    private static final String D3 = "{\"id\": \"d3\", \"workdays\": [\"sat\", \"sun\", \"mon\", \"tue\"]}";
    private static final String D4 = "{\"id\": \"d4\", \"workdays\": [\"sat\"]}";

    @Autowired
    private Designs designs;

    private String depot;
    private Town town;

    @BeforeEach
    void createDepot() {
        depot = newDepotId();
        town = new Town(api, depot);
    }

    @Test
    void aReliefDriverHasAStringOfAreasAndTheHealthReportMissesThem() {
        town.history(0, 7, 1);
        roster(D1, D2, D3);

        JsonNode design = town.design("{}");

        assertThat(relief(design)).containsExactly("d1: d3 [sat, sun]", "d2: d3 [mon, tue]");
        assertThat(codes(design.get("warnings"))).doesNotContain("no-relief", "too-few-drivers");
        assertThat(designs.active(depot).orElseThrow().outlook().reliefOf("d1"))
                .containsExactly(new Relief("d3", Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)));
        assertThat(codes(health().get("findings"))).doesNotContain("no-relief");

        roster(D1, D2, D4.replace("d4", "d3"));

        assertThat(message(health().get("findings"), "no-relief"))
                .contains("\"d1\" (Sunday); \"d2\" (Monday, Tuesday)");
    }

    @Test
    void aWeekdayWithTooFewDriversIsAWarning() {
        town.history(0, 7, 1);
        roster(D1, D1.replace("d1", "d2"), D1.replace("d1", "d3"), D4);

        JsonNode warnings = town.design("{}").get("warnings");

        assertThat(warnings.valueStream()
                        .filter(warning -> warning.get("code").asString().equals("too-few-drivers"))
                        .map(warning -> warning.get("message").asString().split(",")[0]))
                .containsExactly("On Saturdays 1 driver is on duty", "On Sundays nobody is on duty");
        assertThat(message(warnings, "no-relief")).contains("Sunday");
    }

    @Test
    void leaversLateStartersAndTheLongAbsentGetNoCore() {
        town.history(0, 7, 1);
        roster(
                "{\"id\": \"d1\", \"lastDay\": \"2025-01-12\"}",
                "{\"id\": \"d2\", \"absences\": [{\"from\": \"2025-01-13\", \"to\": \"2025-04-30\"}]}",
                "{\"id\": \"d3\", \"firstDay\": \"2025-05-01\"}",
                "{\"id\": \"d4\", \"absences\": [{\"from\": \"2025-01-13\", \"to\": \"2025-01-26\"}], \"lastDay\": \"2025-04-30\"}",
                "{\"id\": \"d5\", \"lastDay\": \"2025-04-30\"}");

        assertThat(Town.owners(town.design("{}")).values()).containsOnly("d4", "d5");
        assertThat(Town.owners(town.design("{\"basedOn\": \"active\", \"from\": \"2025-05-01\"}"))
                        .values())
                .containsOnly("d2", "d3");
        api.post(town.path + "/designs", "{\"fixedCells\": [{\"cell\": \"A1\", \"driver\": \"d1\"}]}")
                .problem(422, "lastDay");
    }

    @Test
    void withoutCalendarsTheRecordsWeeklyPatternGivesTheRelief() {
        town.history(0, 21, 1, (day, half) -> half == 0 && day % 7 >= 5 ? "d4" : "d" + (1 + half));

        assertThat(relief(town.design("{}"))).containsExactly("d1: d4 [sat, sun]");
    }

    @Test
    void reliefThatIsSetByHandOutlastsARedesign() {
        town.history(0, 7, 1);
        roster(D1, D2, D3, D4);
        town.design("{}");

        JsonNode edited = setRelief(
                        "d1", "{\"driver\": \"d4\", \"days\": [\"sat\"]}, {\"driver\": \"d3\", \"days\": [\"sun\"]}")
                .expect(201)
                .json();

        assertThat(edited.get("active").asBoolean()).isFalse();
        assertThat(relief(edited)).containsExactly("d1: d4 [sat]", "d1: d3 [sun]", "d2: d3 [mon, tue]");
        assertThat(relief(town.design("{\"basedOn\": %s}".formatted(edited.get("id")))))
                .containsExactlyInAnyOrderElementsOf(relief(edited));
        assertThat(relief(setRelief("d1", "{\"driver\": \"d3\"}").expect(201).json()))
                .contains("d1: d3 [sat, sun]");
        setRelief("d9", "").problem(422, "no core area");
        setRelief("d1", "{\"driver\": \"d2\"}").problem(422, "a route of their own");
        setRelief("d1", "{\"driver\": \"d9\"}").problem(422, "not on the roster");
        setRelief("d1", "{\"driver\": \"d4\"}").problem(422, "does not work on Sundays");
        setRelief("d1", "{\"driver\": \"d3\", \"days\": [\"mon\"]}")
                .problem(422, "already stands in for \"d2\" on Mondays");
        setRelief("d1", "{\"driver\": \"d3\"}, {\"driver\": \"d4\", \"days\": [\"sat\"]}")
                .problem(422, "two relief drivers on Saturdays");
        setRelief("d1", "{\"driver\": \"d3\", \"days\": []}").problem(422, "at least one weekday");
        setRelief("d1", "null").expect(422);
    }

    @Test
    void aReliefDriverWhoIsGivenCellsIsNobodysReliefAnyMore() {
        town.history(0, 7, 1);
        roster(D1, D2, D3);
        JsonNode design = town.design("{}");

        JsonNode kept = move("{\"cells\": [\"A1\", \"A2\", \"F6\"], \"driver\": \"d2\"}")
                .expect(201)
                .json();
        JsonNode lost = move("{\"cells\": [\"A1\", \"A2\"], \"driver\": \"d3\"}")
                .expect(201)
                .json();

        assertThat(List.of("A1", "A2", "F6")).map(Town.owners(kept)::get).containsOnly("d2");
        assertThat(relief(kept)).isEqualTo(relief(design));
        assertThat(relief(lost)).isEmpty();
        assertThat(codes(lost.get("warnings"))).contains("no-relief");
        move("{\"cells\": [\"A1\", \"Z9\"], \"driver\": \"d2\"}").problem(422, "cells[1]");
        move("{\"cells\": [], \"driver\": \"d2\"}").problem(422, "empty");
        move("{\"driver\": \"d2\"}").problem(422, "missing");
    }

    @Test
    void mergedDriversKeepTheirReliefAndNobodyRelievesThemselves() {
        town.history(0, 7, 1);
        roster(D1, D2, D3, D4);
        town.design("{}");

        api.post(town.path + "/drivers/merge", "{\"ids\": [\"d3\"], \"into\": \"d4\"}")
                .ok();
        assertThat(relief(api.get(town.path + "/designs/active").ok()))
                .containsExactly("d1: d4 [sat, sun]", "d2: d4 [mon, tue]");

        api.post(town.path + "/drivers/merge", "{\"ids\": [\"d4\"], \"into\": \"d1\"}")
                .ok();
        assertThat(relief(api.get(town.path + "/designs/active").ok())).isEmpty();
    }

    private void roster(String... drivers) {
        api.put(town.path + "/drivers", "[" + String.join(",", drivers) + "]").ok();
    }

    private JsonNode health() {
        return api.get(town.path + "/designs/active/health").ok();
    }

    private Response move(String request) {
        return api.post(town.path + "/designs/active/move", request);
    }

    private Response setRelief(String driver, String entries) {
        return api.post(
                town.path + "/designs/active/relief",
                "{\"driver\": \"%s\", \"relief\": [%s]}".formatted(driver, entries));
    }

    private static List<String> relief(JsonNode design) {
        return design.get("coreAreas")
                .valueStream()
                .flatMap(core -> core.get("relief")
                        .valueStream()
                        .map(relief -> "%s: %s %s"
                                .formatted(
                                        core.get("driver").asString(),
                                        relief.get("driver").asString(),
                                        relief.get("days")
                                                .valueStream()
                                                .map(JsonNode::asString)
                                                .toList())))
                .toList();
    }

    private static List<String> codes(JsonNode warnings) {
        return Town.texts(warnings, "code");
    }

    private static String message(JsonNode warnings, String code) {
        assertThat(codes(warnings)).contains(code);
        return warnings.get(codes(warnings).indexOf(code)).get("message").asString();
    }
}
