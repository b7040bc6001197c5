package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** One route with a stop 20 km north and one 20 km east, which takes as long in either direction. */
class UsualHoursTest extends ServiceTest {
    private static final String STOPS = Town.HEADER + "n,%s,N\ne,%s,E\n".formatted(Town.at(0, 20), Town.at(20, 0));
    private static final List<List<String>> DIRECTIONS = List.of(List.of("n", "e"), List.of("e", "n"));
    private static final String NO_LEARNING = ", \"shiftStart\": \"08:00\", \"learning\": {\"limit\": 1}";

    @Autowired
    private DayReader reader;

    @Test
    void theHoursAreReadOnlyForThoseWhoUseThem() {
        for (List<String> direction : DIRECTIONS) {
            String depot = newDepotId();
            Town town = new Town(api, depot, 480, NO_LEARNING + ", \"hourConsistency\": 0").drivers("d1");
            commit(town, "2025-02-28", direction);
            town.stops(Town.DAY, STOPS);

            JsonNode asked = town.plan(Town.DAY, "adaptive", ", \"hourConsistency\": 0.5");

            assertThat(reader.morning(depot, LocalDate.parse(Town.DAY), null)
                            .territories()
                            .usualHours()
                            .recentDays())
                    .isEmpty();
            assertThat(Town.texts(asked.at("/routes/0/stops"), "id")).isEqualTo(direction);
            assertThat(usualTime(town, town.plan("adaptive"), direction.get(0).toUpperCase(Locale.ROOT)))
                    .isEqualTo("08:20");
        }
    }

    @Test
    void aRouteKeepsTheDirectionOfItsCommittedPlans() {
        for (List<String> direction : DIRECTIONS) {
            Town town = new Town(api, newDepotId(), 480, NO_LEARNING).drivers("d1");
            commit(town, "2025-02-28", direction);

            JsonNode plan = town.stops(Town.DAY, STOPS).plan("adaptive");

            assertThat(Town.texts(plan.at("/routes/0/stops"), "id")).isEqualTo(direction);
            assertThat(plan.at("/summary/costMinutes").asDouble()).isCloseTo(60 + 40 + 28.284 + 20, within(0.01));
        }
    }

    @Test
    void aWindowOutranksTheUsualHour() {
        Town town = new Town(api, newDepotId(), 480, NO_LEARNING).drivers("d1");
        commit(town, "2025-02-28", List.of("n", "e"));
        town.stops(Town.DAY, STOPS).add("e", 20, 0, ", \"cell\": \"E\", \"windowEnd\": \"08:30\"");

        JsonNode plan = town.plan(Town.DAY, "adaptive", ", \"hourConsistency\": 1");

        assertThat(Town.texts(plan.at("/routes/0/stops"), "id")).containsExactly("e", "n");
        assertThat(plan.at("/summary/costMinutes").asDouble()).isCloseTo(60 + 40 + 28.284 + 20, within(0.01));
    }

    @Test
    void scansOutrankPlannedArrivalsAndKeepTheirClockTimeWhenTheClocksChange() {
        Town town = new Town(api, newDepotId(), 480, NO_LEARNING + ", \"timeZone\": \"Europe/Berlin\"").drivers("d1");
        commit(town, "2025-03-28", List.of("n", "e"));
        api.put(town.path + "/days/2025-03-28/actuals", """
                [{"id": "n", "driver": "d1", "servedAt": "2025-03-28T11:15:00+01:00"}, {"id": "e", "driver": "d1"}]""").ok();

        JsonNode plan = town.stops("2025-03-30", STOPS).plan("2025-03-30", "adaptive", "");

        assertThat(usualTime(town, plan, "N")).isEqualTo("11:15");
        assertThat(usualTime(town, plan, "E")).isEqualTo("08:58");
    }

    @Test
    void theReportGivesTwoFacesAndFromTheFifthDayTheHourDrift() {
        Town town = new Town(api, newDepotId(), 480, NO_LEARNING).drivers("d1");
        for (int day = 0; day < 5; day++) {
            assertThat(api.get(town.path + "/plans/report")
                            .ok()
                            .get("hourDriftMinutes")
                            .isNull())
                    .isTrue();
            commit(town, LocalDate.parse(Town.DAY).plusDays(day).toString(), DIRECTIONS.get(day % 2));
        }

        JsonNode report = api.get(town.path + "/plans/report").ok();

        assertThat(report.get("twoFaces").asDouble()).isEqualTo(1);
        // On two days of the five, each cell is a service and a leg away from its median.
        assertThat(report.get("hourDriftMinutes").asDouble()).isCloseTo((10 + 28.284) * 2 / 5, within(0.02));
    }

    private void commit(Town town, String date, List<String> order) {
        town.stops(date, STOPS);
        String routes = "{\"routes\": [{\"driver\": \"d1\", \"stops\": [\"%s\", \"%s\"]}]}".formatted(order.toArray());
        town.commit(api.post(town.plansOf(date) + "/evaluate", routes).ok()).ok();
    }

    private String usualTime(Town town, JsonNode plan, String cell) {
        return api.get(town.pathOf(plan) + "/why?cell=" + cell)
                .ok()
                .get("usualTime")
                .asString();
    }
}
