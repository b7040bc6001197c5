package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

class StopsTest extends DemandTestBase {
    @Test
    void aStopNeedsOnlyItsPlace() {
        assertThat(putStops("lat,lon\n52.5,13.4\n52.52,13.405").text())
                .isEqualTo("{\"stops\":2,\"removed\":0,\"warnings\":[]}");
        settings("'serviceMinutes': 7").ok();
        assertThat(days.stops(depot(), DAY).stops())
                .containsExactly(
                        new Stop("1", new Point(52.5, 13.4), null, 7, 1),
                        new Stop("2", new Point(52.52, 13.405), null, 7, 1));
    }

    @Test
    void idsStayAsTyped() {
        List<String> ids = List.of(
                "02134", "1E5", "Zoë", "OX1 2JD", "a/b", "=SUM(A1)", "\\.", "\\N", "say \"hi\", go", "NULL", "{a,b}");
        api.post(
                        path + "/history",
                        ids.stream()
                                .map(text -> Map.of(
                                        "date",
                                        DAY.toString(),
                                        "id",
                                        text,
                                        "cell",
                                        text,
                                        "driver",
                                        text,
                                        "lat",
                                        52.5,
                                        "lon",
                                        13.4))
                                .toList())
                .ok();
        for (String field : List.of("id", "cell", "driver")) {
            assertThat(each(stops(), field)).isEqualTo(ids);
        }
        postHistory("date,lat,lon\n2025-03-04,52.5,13.4").ok();
        assertThat(each(api.get(path + "/familiarity?before=2025-03-04").ok().get("levels"), "cell"))
                .containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void parcelsMergeIntoOneStop() {
        Response response = putStops("""
                id,lat,lon,cell,serviceMinutes,size,windowStart,windowEnd,priority
                s1,52.5,13.4,,2,1.5,09:00,12:00,
                s2,52.5,13.4,A1,,,,,
                s1,52.5,13.4,A1,9,2,10:00,14:00,5
                s1,52.5,13.4,,,,,,
                """);
        assertThat(warnings(response)).containsExactly("parcels-merged");
        assertThat(response.text()).contains("\"stops\":2", ": 2 (row 4");
        assertThat(days.stops(depot(), DAY).stops().get(0))
                .isEqualTo(new Stop("s1", new Point(52.5, 13.4), "A1", 9, 4.5, new Window(600, 720), 5));
    }

    @Test
    void parcelsThatDisagreeAreRefusedWithBothRows() {
        String header =
                "date,id,lat,lon,cell,driver,windowStart,windowEnd\n2025-03-03,s1,52.5,13.4,A1,d1,09:00,10:00\n2025-03-02,s1,52.6,13.4,,,,\n";
        Map.of(
                        "52.6,13.4,A1,d1,,",
                        "two places",
                        "52.5,13.4,A2,d1,,",
                        "two cells",
                        "52.5,13.4,A1,d2,,",
                        "two drivers",
                        "52.5,13.4,,,11:00,12:00",
                        "do not meet")
                .forEach((rest, phrase) ->
                        postHistory(header + "2025-03-03,s1," + rest).problem(422, phrase, "row 4", "row 2"));
        assertNothingStored();
    }

    @Test
    void faultyValuesAreRefusedByRowAndColumn() {
        Map.of(
                        "91,13.4,,,",
                        "lat",
                        "NaN,13.4,,,",
                        "lat",
                        "52.5,,,,",
                        "lon",
                        "52.5,13.4,-1,,",
                        "size",
                        "52.5,13.4,,1e300,",
                        "serviceMinutes",
                        "52.5,13.4,,,101",
                        "priority",
                        "52.5,13.4,,,1.5",
                        "priority")
                .forEach(
                        (row, column) -> putStops("id,lat,lon,size,serviceMinutes,priority\ns1,52.5,13.4,,,\ns2," + row)
                                .problem(422, "row 3, column " + column));
        api.put(path + "/days/" + DAY + "/stops", json("[{'id': 'a\\u0000', 'lat': 52.5, 'lon': 13.4}]"))
                .problem(422, "[0].id");
        api.put(path + "/days/0001-01-01/stops", "[]").problem(422, "date");
        assertNothingStored();
    }

    @Test
    void swappedColumnsAreRefusedButOneSwappedRowIsAWarning() {
        putStops("lat,lon\n13.4,52.5\n13.41,52.51\n0,0").problem(422, "look swapped", "row 2");
        postHistory("date,lat,lon\n2025-03-03,13.4,52.5").problem(422, "look swapped");
        assertNothingStored();
        assertThat(putStops("lat,lon\n52.5,13.4\n52.51,13.4\n13.4,52.5").ok().toString())
                .contains("out-of-reach", "look swapped");
    }

    @Test
    void aStopOutOfReachIsStoredButDrawsNoCellAndTeachesNothing() {
        assertThat(warnings(postHistory("""
                date,id,lat,lon,cell,driver
                2025-03-03,near,52.5,13.4,A1,d1
                2025-03-03,named,0,0,A1,d1
                2025-03-03,lost,0,0,,d2
                """))).containsExactly("out-of-reach");
        assertThat(cells.list(id).get(0).location().kilometresTo(new Point(52.5, 13.4)))
                .isLessThan(1e-6);
        assertThat(record.day(depot(), DAY).stops())
                .extracting(RecordedStop::outOfReach)
                .containsExactly(false, true, true);
        assertThat(levels()).containsExactly("A1 d1 0.9500");
    }

    @Test
    void aWindowMayCrossMidnightOnlyWhereAShiftDoes() {
        String night = "lat,lon,windowStart,windowEnd\n52.5,13.4,23:00,01:00";
        putStops(night).problem(422, "row 2, column windowEnd", "before it starts");
        api.csv("PUT", path + "/drivers", "id,shiftStart\nowl,22:00").ok();
        putStops(night).ok();
        assertThat(days.stops(depot(), DAY).stops().get(0).window()).isEqualTo(new Window(1380, 1500));
        postHistory("date,lat,lon,driver,servedAt\n2025-03-03,52.5,13.4,owl,00:30")
                .ok();
        assertThat(each(stops(), "servedAt")).containsExactly("2025-03-04T00:30:00Z");
    }

    @Test
    void theVersionChangesOnlyWithTheStops() {
        putStops("id,lat,lon,cell\ns1,52.5,13.4,A1\ns2,52.6,13.4,").ok();
        long version = days.version(id, DAY);
        putStops("id,lat,lon,cell\ns2,52.6,13.4,\ns1,52.5,13.4,A1").ok();
        commit(Map.of("s1", "d1"));
        assertThat(warnings(api.put(path + "/days/" + DAY + "/stops", stops()))).containsExactly("ignored-fields");
        cells.replace(id, List.of(new DepotCell("G1", new Point(52.5, 13.4))), DepotCell.Origin.GENERATED);
        assertThat(days.version(id, DAY)).isEqualTo(version);

        putStops("id,lat,lon,size\ns1,52.5,13.4,2\ns2,52.6,13.4,1").ok();
        assertThatThrownBy(() -> record.recordPlan(id, DAY, version, Map.of())).hasMessageContaining("have changed");
    }

    @Test
    void aDryRunReportsTheColumnsAndStoresNothing() {
        JsonNode receipt = api.csv(
                        "POST",
                        path + "/history?dryRun=true&dateOrder=dmy",
                        "Date,Latitude,lng,ZIP,Courier\n03/02/2025,52.5,13.4,01067,d1")
                .ok();
        assertThat(each(receipt.at("/table/columns"), "field")).containsExactly("date", "lat", "lon", "cell", "driver");
        assertThat(receipt.get("days").asInt()).isEqualTo(1);
        api.csv("PUT", path + "/days/" + DAY + "/stops?dryRun=true", "lat,lon,cell\n52.5,13.4,A1")
                .ok();
        assertNothingStored();
    }

    @Test
    void aDayOfTooManyStopsIsRefusedByTheLimitsName() {
        putStops("lat,lon\n" + "52.5,13.4\n".repeat(20_001)).problem(413, "DISPATCH_LIMITS_STOPS_PER_DAY");
        assertNothingStored();
    }

    @Test
    void daysAreListedInPagesAndCanBeDeleted() {
        postHistory("date,lat,lon,cell,driver\n2025-02-24,52.5,13.4,A1,d1\n2025-02-25,52.5,13.4,A1,d1")
                .ok();
        api.put(path + "/days/" + DAY + "/stops", "[]").ok();
        assertThat(api.get(path + "/days?size=2").text())
                .isEqualTo(
                        json(
                                "{'items':[{'date':'2025-03-03','stops':0,'recorded':false},{'date':'2025-02-25','stops':1,'recorded':true}],'page':0,'size':2,'total':3}"));
        assertThat(each(api.get(path + "/days?to=2025-02-24").ok().get("items"), "date"))
                .containsExactly("2025-02-24");
        api.delete(path + "/days/2025-02-24").expect(204);
        api.delete(path + "/days/2025-02-24").problem(404);
        assertThat(levels()).containsExactly("A1 d1 0.9500");
    }

    private void assertNothingStored() {
        assertThat(api.get(path + "/days").ok().get("total").asInt()).isZero();
        assertThat(api.get(path + "/drivers").ok()).isEmpty();
        assertThat(cells.list(id)).isEmpty();
        assertThat(levels()).isEmpty();
    }
}
