package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.HEADER;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** The north is d1's by the design, but has settled with d4, while d1 drove in the south. */
class HandOverTest extends ServiceTest {
    private static final Map<String, String> SETTLED = Map.of("N", "d4", "E", "d2", "W", "d3", "S", "d1");
    private static final List<LocalDate> WEEKS =
            LocalDate.parse(Town.DAY).datesUntil(LocalDate.parse("2025-03-13")).toList();
    private static final String NEXT = "2025-03-17";
    private static final String STOPS = Town.districts() + "S1a,%s,S1\n".formatted(Town.at(0, -20));

    @Autowired
    private JdbcClient sql;

    private Town town;
    private String first;

    @BeforeEach
    void design() {
        town = Town.settled(api, newDepotId()).drivers("d1", "d2", "d3", "d4", "d5");
        first = api.get(town.path + "/designs/active").ok().get("id").asString();
        assertThat(api.get(town.path + "/designs/active").ok().get("coreAreas"))
                .anyMatch(core -> core.get("driver").asString().equals("d1")
                        && core.get("cells").toString().contains("N1"));
    }

    @Test
    void aMoveHandsOverTheMovedCellsAloneEvenIfTheOldDesignIsDeleted() {
        commitWeeks();
        activate(moveEastToD5());
        api.delete(town.path + "/designs/" + first).ok();

        assertThat(next()).containsEntry("N1a", "d4").containsEntry("E1a", "d5");
    }

    @Test
    void historyPostedOverCommittedDaysHandsNothingOver() {
        commitWeeks();
        postWeeks();

        assertThat(next()).containsEntry("N1a", "d4");
    }

    @Test
    void daysThatWereOnlyPostedCountUnderTheDesignInUse() {
        postWeeks();
        assertThat(next()).containsEntry("N1a", "d4");

        activate(moveEastToD5());
        assertThat(next()).containsEntry("N1a", "d4").containsEntry("E1a", "d5");
    }

    @Test
    void anOlderDesignTakesBackOnlyWhatTheNewerOneMoved() {
        commitWeeks();
        activate(moveEastToD5());
        town.commit(town.stops("2025-03-14", HEADER + STOPS).plan("2025-03-14", "adaptive", ""))
                .ok();
        activate(first);

        assertThat(next()).containsEntry("N1a", "d4").containsEntry("E1a", "d2");
    }

    @Test
    void aRedesignThatKeepsAnOwnerHandsNothingToThem() {
        postWeeks();
        api.result(town.path + "/designs", """
                {"basedOn": "active", "activate": true,
                 "fixedCells": [{"cell": "N1", "driver": "d1"}, {"cell": "N2", "driver": "d1"}]}""");

        assertThat(next()).containsEntry("N1a", "d4");
    }

    @Test
    void aDraftFromBeforeTheActivationDoesNotUseUpTheHandOver() {
        postWeeks();
        JsonNode draft = town.stops("2025-03-14", HEADER + STOPS).plan("2025-03-14", "adaptive", "");
        activate(moveEastToD5());
        town.commit(draft).ok();

        assertThat(next()).containsEntry("N1a", "d4").containsEntry("E1a", "d5");
    }

    @Test
    void committedPlansAreEnoughWhereNoActivationWasLogged() {
        commitWeeks();
        activate(moveEastToD5());
        sql.sql("delete from design_activation where depot_id = ?")
                .param(town.path.substring("/depots/".length()))
                .update();

        assertThat(next()).containsEntry("N1a", "d4").containsEntry("E1a", "d5");
    }

    private void commitWeeks() {
        String routes = SETTLED.entrySet().stream()
                .map(area -> "{\"driver\": \"%s\", \"stops\": [%s]}"
                        .formatted(
                                area.getValue(),
                                rows().filter(row -> row.startsWith(area.getKey()))
                                        .map(row -> '"' + row.substring(0, 3) + '"')
                                        .collect(Collectors.joining(","))))
                .collect(Collectors.joining(",", "{\"routes\": [", "]}"));
        for (LocalDate date : WEEKS) {
            town.stops(date.toString(), HEADER + STOPS);
            town.commit(api.post(town.plansOf(date.toString()) + "/evaluate", routes)
                            .ok())
                    .ok();
        }
    }

    private void postWeeks() {
        String table = WEEKS.stream()
                .flatMap(date -> rows().map(row -> "%s,%s,%s\n".formatted(date, SETTLED.get(row.substring(0, 1)), row)))
                .collect(Collectors.joining());
        api.csv("POST", town.path + "/history", "date,driver," + HEADER + table).ok();
    }

    private static Stream<String> rows() {
        return STOPS.lines();
    }

    private String moveEastToD5() {
        String design = "active";
        for (String cell : List.of("E1", "E2")) {
            design = api.post("%s/designs/%s/move".formatted(town.path, design), Map.of("cell", cell, "driver", "d5"))
                    .ok()
                    .get("id")
                    .asString();
        }
        return design;
    }

    private void activate(String design) {
        api.post("%s/designs/%s/activate".formatted(town.path, design)).ok();
    }

    private Map<String, String> next() {
        return Town.driverByStop(town.stops(NEXT, HEADER + STOPS).plan(NEXT, "adaptive", ""));
    }
}
