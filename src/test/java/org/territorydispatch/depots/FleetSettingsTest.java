package org.territorydispatch.depots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The settings of vans and calendars, from the request to the engine's drivers. */
class FleetSettingsTest extends DepotTestBase {
    private static final String FULL = """
            [{'id': 'd1', 'name': null, 'shiftStart': null, 'shiftMinutes': null, 'maxOvertimeMinutes': null,
              'capacity': null, 'break': null, 'capacities': {'kg': 900.5, 'm3': 8.0}, 'skills': ['cold', 'heavy'],
              'maxTrips': 3, 'reloadMinutes': 20.0, 'start': {'lat': 52.6, 'lon': 13.5}, 'end': {'lat': 52.4, 'lon': 13.3},
              'returns': true, 'maxStops': 40, 'maxRouteMinutes': 300.0, 'speedFactor': 0.8,
              'costs': {'driverMinutes': 90.0, 'minutesPerKm': 0.5}, 'workdays': ['mon', 'tue', 'wed', 'sun'],
              'absences': [{'from': '2025-08-04', 'to': '2025-08-15'}, {'from': '2025-09-01', 'to': '2025-09-01'}],
              'firstDay': '2025-03-03', 'lastDay': '2025-12-31'}]""";

    @Autowired
    private Rosters rosters;

    @Test
    void aDriverIsTheSameFromJsonAndFromATableAndCanBeSentBack() {
        JsonNode expected = JsonMapper.shared().readTree(json(FULL));
        assertThat(api.put(path + "/drivers", json(FULL)).ok().get("warnings")).isEmpty();
        assertThat(roster()).isEqualTo(expected);

        var receipt = table("""
                id;capacity:kg;Capacity:m3;Skills;Max trips;reloadMinutes;startLat;startLon;End lat;End lng;returns;maxStops;\
                maxRouteMinutes;speedFactor;costs.driverMinutes;minutesPerKm;Working days;absences;First day;Last day
                d1;900,5;8;cold, heavy;3;20;52,6;13,5;52,4;13,3;yes;40;5:00;0,8;90;0,5;Sun-Wed;\
                04.08.2025-15.08.2025, 01.09.2025;03.03.2025;31.12.2025
                """);
        assertThat(receipt.get("warnings")).isEmpty();
        assertThat(roster()).isEqualTo(expected);

        assertThat(rosters.drivers(depot(), DAY).get(0).vehicle())
                .isEqualTo(Vehicle.PLAIN
                        .withCapacities(Map.of("kg", 900.5, "m3", 8.0))
                        .withSkills(Set.of("cold", "heavy"))
                        .withMaxTrips(3)
                        .withReloadMinutes(20)
                        .withStart(new Point(52.6, 13.5))
                        .withEnd(new Point(52.4, 13.3))
                        .withMaxStops(40)
                        .withMaxRouteMinutes(300)
                        .withSpeedFactor(0.8)
                        .withDriverMinutes(90.0)
                        .withMinutesPerKm(0.5));
    }

    @Test
    void aPlainDepotHasPlainVansAndShowsNothingNewOfItsDrivers() {
        table("id\nd1\n");
        assertThat(roster().get(0).propertyNames()).hasSize(7);
        assertThat(rosters.drivers(depot(), DAY).get(0).vehicle()).isEqualTo(Vehicle.PLAIN);
        assertThat(depot().costs()).isEqualTo(Costs.DEFAULT);
        assertThat(depot().hourConsistency()).isEqualTo(Territories.DEFAULT_HOUR_CONSISTENCY);
        assertThat(rosters.of(depot()).hasCalendars()).isFalse();
    }

    @Test
    void driversFollowTheDepotWhereTheySayNothing() {
        JsonNode stored = settings("""
                        'capacities': {'kg': 500, 'm3': 4}, 'maxTrips': 2, 'returns': false, 'maxStops': 30, 'parkingMinutes': 2,
                        'leaveAtShiftStart': true, 'balance': 0.3, 'minDrivers': 2, 'hourConsistency': 0,
                        'costs': {'lateFactor': 5, 'splitCellMinutes': 7}""").ok();
        assertThat(api.put(path, stored.toString()).ok()).isEqualTo(stored);
        table("id,capacity:kg,endLat,endLon\nd1,,,\nd2,900,52.5,13.4\n");

        Vehicle common = Vehicle.PLAIN
                .withMaxTrips(2)
                .withMaxStops(30)
                .withParkingMinutes(2)
                .withLeaveAtShiftStart(true);
        assertThat(rosters.drivers(depot(), DAY))
                .extracting(Driver::vehicle)
                .containsExactly(
                        common.withCapacities(Map.of("kg", 500.0, "m3", 4.0)).withReturns(false),
                        common.withCapacities(Map.of("kg", 900.0, "m3", 4.0)).withEnd(new Point(52.5, 13.4)));
        Depot depot = depot();
        assertThat(depot.costs()).isEqualTo(Costs.DEFAULT.withLateFactor(5).withSplitCellMinutes(7.0));
        assertThat(List.of(depot.balance(), depot.minDrivers(), depot.hourConsistency()))
                .isEqualTo(List.of(0.3, 2, 0.0));
    }

    @Test
    void theCalendarSaysWhoIsOnDuty() {
        table("""
                id,workdays,absences,firstDay,lastDay
                always,,,,
                early,"Mon, Thu",,,
                german,Di-Fr,,,
                away,,2025-02-24 to 2025-03-03,,
                new,,,2025-03-04,
                leaving,,45720,,2025-03-04
                """);
        Roster roster = rosters.of(depot());
        assertThat(roster.onDuty(DAY)).extracting(Driver::id).containsExactly("always", "early", "leaving");
        assertThat(roster.onDuty(DAY.plusDays(1)))
                .extracting(Driver::id)
                .containsExactly("always", "german", "away", "new");
        assertThat(roster.onDuty(DAY, Set.of("new"))).extracting(Driver::id).contains("new");
        assertThat(Stream.of("german", "away", "new")
                        .map(id -> roster.calendar(id).dutyOn(DAY)))
                .containsExactly(Duty.DAY_OFF, Duty.ABSENT, Duty.NOT_EMPLOYED);
        assertThat(roster.drivers(DAY)).hasSize(6);
    }

    @Test
    void slackComesOffTheOvertimeFirst() {
        settings("'slackMinutes': 30").ok();
        table("id,maxOvertimeMinutes,maxRouteMinutes\nnone,,200\nlittle,10,\nmuch,45,\n");
        Roster roster = rosters.of(depot());
        assertThat(roster.drivers(DAY)).extracting(Driver::shiftMinutes).containsExactly(450.0, 460.0, 480.0);
        assertThat(roster.drivers(DAY)).extracting(Driver::maxOvertimeMinutes).containsExactly(0.0, 0.0, 15.0);
        assertThat(roster.drivers(DAY).get(0).vehicle().maxRouteMinutes()).isEqualTo(170);
        assertThat(roster.withoutSlack().drivers(DAY))
                .extracting(Driver::longestMinutes)
                .containsExactly(480.0, 490.0, 525.0);
        driver("'shiftMinutes': 30").problem(422, "[0].shiftMinutes", "Lower the slack");
    }

    @Test
    void theReachAllowsForFastVansOpenRoutesAndOwnStarts() {
        double plain = depot().reachKm();
        driver("'speedFactor': 1.5, 'returns': false").ok();
        assertThat(depot().reachKm()).isCloseTo(3 * plain, within(1e-9));
        driver("'start': {'lat': 53.52, 'lon': 13.405}").ok();
        assertThat(depot().reachKm()).isCloseTo(plain + 111.2, within(0.1));
    }

    @Test
    void contradictionsAreRefusedWithTheFieldAndTheMend() {
        driver("'returns': false, 'end': {'lat': 52.5, 'lon': 13.4}").problem(422, "[0].returns", "Leave one");
        driver("'start': {'lat': 52.5}").problem(422, "startLon", "missing");
        driver("'start': {'lat': 13.4, 'lon': 52.5}").problem(422, "[0].start.lat", "swapped");
        driver("'firstDay': '2025-03-04', 'lastDay': '2025-03-03'").problem(422, "[0].lastDay", "Swap");
        driver("'absences': [{'from': '2025-03-04', 'to': '2025-03-03'}]").problem(422, "[0].absences", "Swap");
        driver("'absences': [{'from': '2025-03-04'}]").problem(422, "[0].absences", "two dates");
        driver("'absences': [{'from': '2025-03-04', 'until': '2025-03-05'}]").problem(422, "\"until\"", "from and to");
        driver("'workdays': []").problem(422, "[0].workdays", "every day");
        driver("'workdays': ['mon', 'funday']").problem(422, "[0].workdays", "funday");
        driver("'skills': ['a', null]").problem(422, "[0].skills", "text");
        driver("'skills': {'a': 1}").problem(422, "[0].skills", "a list");
        driver("'capacities': {'kg': -1}").problem(422, "[0].capacities", "\"kg\"", "out of range");
        driver("'capacities': {'': 1}").problem(422, "[0].capacities", "name");
        driver("'maxTrips': 0").problem(422, "[0].maxTrips", "from 1");
        driver("'speedFactor': 0").problem(422, "[0].speedFactor", "0.1");
        driver("'costs': {'driverMinutes': -1}").problem(422, "[0].costs.driverMinutes");
        settings("'slackMinutes': 480").problem(422, "slackMinutes", "raise shiftMinutes");
        settings("'balance': 2, 'capacities': {'kg': -1}, 'maxTrips': 0")
                .problem(422, "balance", "capacities.kg", "maxTrips");
        assertThat(roster()).isEmpty();

        String twenty = IntStream.range(0, 20).mapToObj("'c%d': 1"::formatted).collect(Collectors.joining(", "));
        driver("'capacities': {" + twenty + "}").ok();
        settings("'capacities': {'kg': 1}").problem(422, "more than 20 capacities");
    }

    @Test
    void aTableWhoseNewColumnsMeanSomethingElseStillLoads() {
        var receipt = table("""
                id,Returns,Workdays,Absences,Start lat,Max trips,First day,Last day,capacity:kg,capacity:m3
                d1,17,5,3,52.5,0,2025-05-01,2025-04-01,heavy,8
                """);
        assertThat(each(receipt.get("warnings"), "code")).hasSize(7).containsOnly("doubtful-values");
        RosterEntry entry = rosters.list(id).get(0);
        assertThat(entry.calendar()).isEqualTo(new DriverCalendar(null, null, LocalDate.of(2025, 5, 1), null));
        assertThat(JsonMapper.shared().writeValueAsString(entry.vehicle()))
                .isEqualTo(json("{'capacities':{'m3':8.0}}"));
    }

    @Test
    void anUploadCanAddToTheRoster() {
        table("id,name\nd1,Ann\nd2,Bo\n");
        var receipt = api.csv("PUT", path + "/drivers?add=true", "id,name\nd3,Cy\nd1,Anna\n")
                .ok();
        assertThat(receipt.get("removed").asInt()).isZero();
        assertThat(each(roster(), "name")).containsExactly("Anna", "Bo", "Cy");
    }

    private Response driver(String fields) {
        return api.put(path + "/drivers", json("[{'id': 'd1', " + fields + "}]"));
    }

    private JsonNode table(String csv) {
        return api.csv("PUT", path + "/drivers", csv).ok();
    }

    private JsonNode roster() {
        return api.get(path + "/drivers").ok();
    }
}
