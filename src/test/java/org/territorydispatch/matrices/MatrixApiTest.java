package org.territorydispatch.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.demand.Days;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MatrixApiTest extends ServiceTest {
    private static final LocalDate DATE = LocalDate.of(2025, 3, 3);
    private static final String STOPS = "id,lat,lon\na,0,0.01\n007,0,0.02\n";
    private static final String MATRIX = """
            {"stops": ["007", "a"],
             "minutes": [[0.0, 12.3, 5.0], [7.0, 0.0, null], [6.0, 2.0, 0.0]],
             "kilometres": [[0.0, 4.0, 1.5], [3.0, 0.0, null], [2.0, 1.0, 0.0]]}""";

    private final String id = newDepotId();
    private final String day = "/depots/" + id + "/days/" + DATE;

    @Autowired
    private Depots depots;

    @Autowired
    private Rosters rosters;

    @Autowired
    private Days days;

    @Autowired
    private DayTravel dayTravel;

    @BeforeEach
    void sendTheDay() {
        api.put("/depots/" + id, "{\"location\": {\"lat\": 0, \"lon\": 0}}").ok();
        api.csv("PUT", day + "/stops", STOPS).ok();
    }

    @Test
    void aMatrixGoesByStopIdUntilItIsDeleted() {
        assertThat(api.put(day + "/matrix", MATRIX).ok().get("warnings")).isEmpty();
        assertThat(api.get(day + "/matrix").ok()).isEqualTo(JsonMapper.shared().readTree(MATRIX));
        Travel travel = travel();
        assertThat(travel.minutes(0, 2)).isEqualTo(12.3);
        assertThat(travel.minutes(1, 2)).isEqualTo(2);
        assertThat(travel.minutes(2, 1)).isInfinite();
        assertThat(travel.kilometres(0, 1)).isEqualTo(1.5);

        api.delete(day + "/matrix").expect(204);
        api.get(day + "/matrix").problem(404, "no matrix");
        assertThat(travel().kilometres(0, 1)).isCloseTo(1.112 * 1.3, within(0.001));
    }

    @Test
    void aPlanIsDrivenOnTheMatrixAndAvoidsItsMissingLeg() {
        api.put("/depots/" + id + "/drivers", "[{\"id\": \"d1\"}]").ok();
        api.put(day + "/matrix", MATRIX).ok();
        JsonNode plan = api.result(day + "/plans", "{\"iterations\": 100}");
        assertThat(plan.at("/routes/0/stops").findValuesAsString("id")).containsExactly("a", "007");
        assertThat(plan.at("/summary/durationMinutes").asDouble()).isEqualTo(5 + 4 + 2 + 4 + 7);
        assertThat(plan.at("/summary/distanceKm").asDouble()).isEqualTo(1.5 + 1 + 3);
    }

    @Test
    void aDriversOwnPlacesHaveRowsOfTheirOwn() {
        api.csv("PUT", "/depots/" + id + "/drivers", "id,startLat,startLon,endLat,endLon\nd1,0.1,0.1,0.1,0.1\n")
                .ok();
        assertThat(api.put(day + "/matrix", MATRIX).ok().get("warnings").findValuesAsString("code"))
                .containsExactly("own-places-missing");
        assertThatThrownBy(this::travelWithDrivers).hasMessageContaining("under starts or ends");

        String withHome = """
                {"stops": ["007", "a"], "starts": ["d1"],
                 "minutes": [[0.0, 1.0, 2.0, 3.0], [4.0, 0.0, 5.0, 6.0], [7.0, 8.0, 0.0, 9.0], [10.0, 11.0, 12.0, 0.0]]}""";
        api.put(day + "/matrix", withHome.replace("d1", "d2")).problem(422, "starts", "\"d2\"");
        api.put(day + "/matrix", withHome).ok();
        assertThat(api.get(day + "/matrix").ok()).isEqualTo(JsonMapper.shared().readTree(withHome));
        assertThat(travelWithDrivers().minutes(3, 1)).isEqualTo(12);
        assertThat(travelWithDrivers().minutes(2, 3)).isEqualTo(6);
    }

    @Test
    void foreignStopsAreLeftOutAndKilometresEstimated() {
        var receipt = api.put(day + "/matrix", """
                {"stops": ["a", "gone", "007"],
                 "minutes": [[null, 1, 2, 3], [4, 0, 5, 6], [7, 8, 0, 9], [10, 11, 12, 0]]}""").ok();
        assertThat(receipt.findValuesAsString("code")).containsExactly("unknown-stops", "kilometres-estimated");
        Travel travel = travel();
        assertThat(travel.minutes(0, 0)).isZero();
        assertThat(travel.minutes(2, 1)).isEqualTo(11);
        assertThat(travel.kilometres(2, 1)).isCloseTo(1.112 * 1.3, within(0.001));
    }

    @Test
    void aMatrixSurvivesACancelledStopButNotANewOrMovedOne() {
        api.put(day + "/matrix", MATRIX).ok();
        api.csv("PUT", day + "/stops", "id,lat,lon\n007,0,0.02\n").ok();
        assertThat(travel().minutes(1, 0)).isEqualTo(7);

        api.csv("PUT", day + "/stops", "id,lat,lon\n007,0,0.03\na,0,0.01\nb,0,0.01\n")
                .ok();
        assertThatThrownBy(this::travel).hasMessageContaining("stops \"007\", \"b\" came or moved");

        api.put("/depots/" + id, "{\"location\": {\"lat\": 0.1, \"lon\": 0}}").ok();
        assertThatThrownBy(this::travel).hasMessageContaining("The depot has moved");
    }

    @Test
    void aMatrixNeedsItsDayAndGoesWithIt() {
        api.put(day + "/matrix", MATRIX).ok();
        api.delete(day).expect(204);
        api.get(day + "/matrix").problem(404, "no matrix");
        api.put(day + "/matrix", MATRIX).problem(409, "PUT its stops");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12.3            | -1           | minutes[0][1]: -1.0 is out of range
            12.3            | 1e999        | minutes[0][1]
            1.5             | -1.5         | kilometres[0][2]
            12.3            | "12.3"       | minutes[0][1]: "12.3" is not a
            12.3            | [1]          | minutes[0][1]
            12.3,           | ''           | minutes[0]: There are 2 entries. Give 3
            [6.0, 2.0, 0.0] | null         | minutes[2]: null is not allowed
            [6.0, 2.0, 0.0] | 6            | minutes[2]: This must be
            "007",          | ''           | minutes: There are 3 rows. Give 2
            "007"           | "a"          | stops[1]: "a" is listed twice
            "007"           | 7            | and lacks "007"
            ["007", "a"]    | null         | stops: This is required
            "kilometres"    | "kilometers" | Did you mean "kilometres"
            """)
    void aBadMatrixIsRefusedAndTheOldOneStays(String sound, String wrong, String message) {
        api.put(day + "/matrix", MATRIX).ok();
        api.put(day + "/matrix", MATRIX.replace(sound, wrong)).problem(422, message);
        assertThat(travel().minutes(0, 2)).isEqualTo(12.3);
    }

    private Travel travel() {
        Depot depot = depots.get(id);
        return dayTravel.between(depot, DATE, days.stops(depot, DATE).stops(), Progress.NONE);
    }

    private Travel travelWithDrivers() {
        Depot depot = depots.get(id);
        return dayTravel.between(
                depot, DATE, days.stops(depot, DATE).stops(), rosters.drivers(depot, DATE), Progress.NONE);
    }
}
