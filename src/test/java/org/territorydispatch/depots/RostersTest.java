package org.territorydispatch.depots;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Window;
import tools.jackson.databind.JsonNode;

class RostersTest extends DepotTestBase {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    @Autowired
    private Rosters rosters;

    @Test
    void eachDriverHasTheirOwnTermsOrTheDepots() {
        settings("'maxOvertimeMinutes': 15, 'break': {'minutes': 30, 'windowStart': '11:30', 'windowEnd': '14:00'}")
                .ok();
        api.put(path + "/drivers", json("""
                [{'id': 7}, {'id': 'short', 'shiftMinutes': 120, 'capacity': 40, 'maxOvertimeMinutes': 0, 'break': {'minutes': 0}},
                 {'id': 'night', 'shiftStart': '22:00', 'break': {'minutes': 45, 'windowStart': '01:00', 'windowEnd': '03:00'}}]""")).ok();
        assertThat(rosters.drivers(depot(), DAY))
                .containsExactly(
                        new Driver("7", 480, 480, 15, NO_LIMIT, new Break(30, new Window(690, 810))),
                        new Driver("short", 480, 120, 0, 40, null),
                        new Driver("night", 1320, 480, 15, NO_LIMIT, new Break(45, new Window(1500, 1575))));
    }

    @Test
    void aTableGivesTheSameRosterAsItsJson() {
        JsonNode receipt = api.csv("PUT", path + "/drivers", """
                Courier;Name;Shift Start;Capacity;Break Minutes;break_window_start;break_window_end;Phone
                007;Zoë;9:00 AM;12,5;20;12:00;13:00;555
                d2;;;;;;;
                """).ok();
        assertThat(receipt.get("warnings").toString()).contains("Phone");
        List<RosterEntry> roster = List.of(
                new RosterEntry("007", "Zoë", "09:00", null, null, 12.5, new BreakSettings(20.0, "12:00", "13:00")),
                new RosterEntry("d2", null));
        assertThat(rosters.list(id)).isEqualTo(roster);
        api.put(path + "/drivers", api.get(path + "/drivers").text()).ok();
        assertThat(rosters.list(id)).isEqualTo(roster);
    }

    @Test
    void aFaultyOrDryRosterChangesNothing() {
        api.csv("PUT", path + "/drivers", "id\nd1").ok();
        api.csv("PUT", path + "/drivers", "id,capacity\nd2,1\nd2,2").problem(422, "row 3, column id", "row 2");
        api.csv("PUT", path + "/drivers", "id,maxOvertimeMinutes\nd2,-5")
                .problem(422, "row 2, column maxOvertimeMinutes");
        api.put(path + "/drivers", json("[{'id': 'd2', 'break': {'minutes': 30}}]"))
                .problem(422, "[0].break");
        api.put(path + "/drivers", json("[{'name': 'x'}]")).problem(422, "[0].id");
        assertThat(api.csv("PUT", path + "/drivers?dryRun=true", "id\nd9").ok().has("table"))
                .isTrue();
        assertThat(each(api.get(path + "/drivers").ok(), "id")).containsExactly("d1");
    }

    @Test
    void newDriversInAHistoryJoinButLeaversStayOffAndKeepTheirPast() {
        String history = "date,lat,lon,cell,driver\n2025-02-24,52.5,13.4,A1,d1\n2025-02-24,52.6,13.4,A2,d2";
        api.csv("POST", path + "/history", history).ok();
        assertThat(each(api.get(path + "/drivers").ok(), "id")).containsExactly("d1", "d2");
        api.csv("PUT", path + "/drivers", "id\nd2").ok();
        api.csv("POST", path + "/history", history + "\n2025-02-24,52.6,13.5,A3,d0")
                .ok();
        assertThat(each(api.get(path + "/drivers").ok(), "id")).containsExactly("d2", "d0");
        assertThat(each(api.get(path + "/familiarity").ok().get("levels"), "driver"))
                .contains("d1");
    }

    @Test
    void aShiftStartsByTheClockOnTheDayThatItChanges() {
        settings("'timeZone': 'Europe/Berlin'").ok();
        api.csv("PUT", path + "/drivers", "id\nd1").ok();
        LocalDate spring = LocalDate.parse("2025-03-30");
        double start = rosters.drivers(depot(), spring).get(0).shiftStartMinute();
        assertThat(depot().clock(spring).timeAt(start)).hasToString("2025-03-30T08:00+02:00");
    }
}
