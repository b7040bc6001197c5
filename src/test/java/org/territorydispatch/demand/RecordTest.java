package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

class RecordTest extends DemandTestBase {
    private static final String HISTORY = """
            date,id,lat,lon,cell,driver,servedAt
            2025-03-03,s1,52.50,13.4,A1,d1,09:00
            2025-03-02,s1,52.50,13.4,A1,d1,
            2025-03-03,s2,52.55,13.4,A2,d2,2025-03-03T11:00:00+01:00
            """;

    @Autowired
    private History history;

    @Test
    void theSameFileTwiceIsAsOnce() {
        assertThat(postHistory(HISTORY).text()).isEqualTo("{\"days\":2,\"stops\":3,\"removed\":0,\"warnings\":[]}");
        JsonNode once = stops();
        postHistory(HISTORY).ok();
        assertThat(stops()).isEqualTo(once);
        assertThat(each(once, "servedAt")).containsExactly("2025-03-03T09:00:00Z", "2025-03-03T10:00:00Z");
        assertThat(levels()).containsExactly("A1 d1 0.9219", "A2 d2 0.9500");
    }

    @Test
    void historyReplacesOnlyTheDaysThatItNamesActualsIncluded() {
        postHistory(HISTORY).ok();
        actuals("[{'id': 's2', 'driver': 'd1'}]").ok();
        postHistory("date,id,lat,lon,cell,driver\n2025-03-03,s2,52.55,13.4,A2,d3")
                .ok();
        assertThat(levels()).containsExactly("A1 d1 0.9500", "A2 d3 0.9500");
    }

    @Test
    void stopsThatStayKeepTheirDriver() {
        postHistory(HISTORY).ok();
        putStops("id,lat,lon,cell\ns3,52.5,13.4,A1\ns2,52.55,13.4,A2").ok();
        assertThat(each(stops(), "driver")).containsExactly("null", "d2");
        assertThat(levels()).containsExactly("A1 d1 0.9500", "A2 d2 0.9500");
    }

    @Test
    void actualsOutrankEveryPlan() {
        putStops("id,lat,lon,cell\ns1,52.5,13.4,A1\ns2,52.55,13.4,A2\ns3,52.6,13.4,A3\ns4,52.6,13.4,A3")
                .ok();
        assertThat(record.dates(id, null, null)).isEmpty();
        assertThat(warnings(actuals("[{'id': 's1', 'driver': 'd9'}, {'id': 's2', 'driver': null}]")))
                .containsExactly("new-drivers");
        assertThat(record.dates(id, null, null)).containsExactly(DAY);
        commit(Map.of("s1", "d1", "s2", "d1", "s3", "d1", "s4", "d1"));
        putStops("id,lat,lon,cell,size\ns1,52.5,13.4,A1,2\ns2,52.55,13.4,A2,2\ns3,52.6,13.4,A3,2\ns4,52.6,13.4,A3,2")
                .ok();
        commit(Map.of("s1", "d2", "s2", "d2", "s3", "d2"));
        assertThat(each(stops(), "driver")).containsExactly("d9", "null", "d2", "null");
        assertThat(levels()).containsExactly("A1 d9 0.9500", "A3 d2 0.9500");
    }

    @Test
    void actualsChangeOnlyWhatTheyGive() {
        postHistory(HISTORY).ok();
        actuals("[{'id': 's1', 'driver': 'd1'}, {'id': 's2', 'servedAt': '12:00'}]")
                .ok();
        assertThat(each(stops(), "driver")).containsExactly("d1", "d2");
        assertThat(each(stops(), "servedAt")).containsExactly("2025-03-03T09:00:00Z", "2025-03-03T12:00:00Z");
        api.csv("PUT", path + "/days/" + DAY + "/actuals", "Stop,Courier\ns1,d2\ns1,d2\ns2,")
                .ok();
        assertThat(each(stops(), "driver")).containsExactly("d2", "null");
        assertThat(each(stops(), "servedAt")).containsExactly("null", "null");
    }

    @Test
    void faultyActualsChangeNothing() {
        actuals("[{'id': 's1', 'driver': 'd1'}]").problem(404, "no stops");
        postHistory(HISTORY).ok();
        JsonNode before = stops();
        actuals("[{'id': 's1', 'driver': 'd2'}, {'id': 's9', 'driver': 'd1'}]").problem(422, "[1].id", "s9");
        actuals("[{'id': 's1', 'driver': 'd2'}, {'id': 's1', 'driver': 'd1'}]").problem(422, "two drivers");
        actuals("[{'id': 's1'}]").problem(422, "[0].driver");
        actuals("[{'id': 's1', 'driver': null, 'servedAt': '10:00'}]").problem(422, "not served");
        api.csv("PUT", path + "/days/" + DAY + "/actuals?dryRun=true", "id,driver\ns1,d5")
                .ok();
        assertThat(stops()).isEqualTo(before);
    }

    @Test
    void commitsAtOneMomentCountEachDayOnce() {
        List<LocalDate> dates = DAY.datesUntil(DAY.plusDays(3)).toList();
        dates.forEach(date -> days.replaceStops(id, date, List.of(new Stop("s1", new Point(52.5, 13.4), "A1", 4, 1))));
        Stream.concat(dates.stream(), dates.stream())
                .map(date -> CompletableFuture.runAsync(
                        () -> record.recordPlan(id, date, days.version(id, date), Map.of("s1", "d1")),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(levels()).containsExactly("A1 d1 0.9025");
    }

    @Test
    void daysGivenFromJavaComeBackTheSame() {
        settings("'timeZone': 'Europe/Berlin'").ok();
        var stop = new Stop("s1", new Point(52.5, 13.4), "A1", 3, 2, new Window(540, Double.POSITIVE_INFINITY), 7);
        List<RecordedDay> given = DAY.datesUntil(DAY.plusDays(40))
                .map(date -> new RecordedDay(
                        date, List.of(new RecordedStop(stop, "d" + date.getDayOfMonth(), Instant.EPOCH, false))))
                .toList();
        history.replace(id, given);
        List<RecordedDay> read = new ArrayList<>();
        record.forEachDay(depot(), LocalDate.MIN, LocalDate.MAX, read::add);
        assertThat(read).isEqualTo(given);
        assertThat(record.recentVisits(id, LocalDate.parse("2025-04-07")))
                .hasSize(Territories.RECENT_DAYS)
                .startsWith(Set.of(new Visit("A1", "d8")))
                .endsWith(Set.of(new Visit("A1", "d6")));
    }

    private Response actuals(String rows) {
        return api.put(path + "/days/" + DAY + "/actuals", json(rows));
    }
}
