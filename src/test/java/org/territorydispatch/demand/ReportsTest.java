package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.jdbc.core.JdbcTemplate;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

/** Delivered and failed stops, and what becomes of the failed ones. */
class ReportsTest extends DemandTestBase {
    private static final LocalDate NEXT = DAY.plusDays(1);

    @Autowired
    private StopReports reports;

    @Autowired
    private CarryOver carryOver;

    @Autowired
    private StopLookup lookup;

    @Autowired
    private Familiarity familiarity;

    @Autowired
    private JdbcTemplate jdbc;

    @Autowired
    private ConfigurableApplicationContext context;

    private final List<String> announced = Collections.synchronizedList(new ArrayList<>());
    private final ApplicationListener<PayloadApplicationEvent<Object>> listener =
            ApplicationListener.forPayload(event -> {
                if (event instanceof StopsReported news && news.depotId().equals(id)) {
                    news.stops()
                            .forEach(stop -> announced.add(
                                    stop.id() + " " + stop.status().code() + " " + stop.driver()));
                }
            });

    @BeforeEach
    void planTheDay() {
        context.addApplicationListener(listener);
        api.csv("PUT", path + "/drivers", "id\nd1\nd2\nd3\n").ok();
        putStops("""
                id,lat,lon,cell,name,readyAt
                a,52.5,13.4,A,Ann,09:00
                b,52.5,13.41,A,,
                c,52.6,13.4,B,,
                d,52.6,13.41,B,,
                """).ok();
        commit(Map.of("a", "d1", "b", "d1", "c", "d2"));
    }

    @AfterEach
    void stopListening() {
        context.removeApplicationListener(listener);
    }

    @Test
    void aFailedStopIsAVisitAndIsAnnouncedOnce() {
        long version = days.version(id, DAY);
        for (int time = 0; time < 2; time++) {
            assertThat(warnings(actuals(
                            "{'id': 'c', 'status': 'failed', 'reason': 'Closed'}, {'id': 'a', 'servedAt': '09:30'}")))
                    .isEmpty();
        }
        assertThat(announced).containsExactly("c failed d2", "a delivered d1");
        assertThat(lookup.done(id, DAY).get(1))
                .isEqualTo(new StopLookup.DoneStop("c", "d2", null, DeliveryStatus.FAILED, "Closed"));
        assertThat(levels()).containsExactly("A d1 0.9500", "B d2 0.9500");
        assertThat(days.version(id, DAY)).isEqualTo(version);

        JsonNode shown = stops();
        assertThat(shown.at("/2/reason").asString()).isEqualTo("Closed");
        putStops(shown.toString()).ok();
        commit(Map.of("a", "d3", "c", "d3"));
        assertThat(stops().get(2)).isEqualTo(shown.get(2));

        actuals("{'id': 'c', 'status': null}").ok();
        assertThat(lookup.done(id, DAY)).extracting(StopLookup.DoneStop::id).containsExactly("a");
    }

    @Test
    void aLateReportDoesNotUndoALaterOneButATimeCanBeCorrected() {
        actuals("{'id': 'a', 'status': 'delivered', 'servedAt': '14:00'}").ok();
        assertThat(warnings(actuals("{'id': 'a', 'driver': 'd2', 'status': 'failed', 'servedAt': '10:00'}")))
                .containsExactly("outdated-reports");
        assertThat(reports.report(id, DAY, report("a", "d1", DeliveryStatus.FAILED, 11)))
                .isFalse();
        actuals("{'id': 'a', 'servedAt': '13:00'}").ok();
        assertThat(lookup.done(id, DAY)).containsExactly(new StopLookup.DoneStop("a", "d1", at(13)));

        assertThat(reports.report(id, DAY, report("a", "d1", DeliveryStatus.FAILED, 15)))
                .isTrue();
        assertThat(reports.report(id, DAY, report("a", "d1", DeliveryStatus.FAILED, 15)))
                .isFalse();
        assertThat(announced).containsExactly("a delivered d1", "a failed d1");
    }

    @Test
    void aFaultyReportChangesNothing() {
        JsonNode before = stops();
        actuals("{'id': 'a', 'status': 'failed'}, {'id': 'x', 'status': 'failed'}")
                .problem(422, "[1].id", "no stop");
        actuals("{'id': 'a', 'status': 'lost'}").problem(422, "[0].status", "delivered or failed");
        actuals("{'id': 'a', 'driver': null, 'status': 'failed'}").problem(422, "[0].driver", "clear status");
        for (String stop : List.of("c", "x")) {
            assertThatThrownBy(() -> reports.report(id, DAY, report(stop, "d1", DeliveryStatus.DELIVERED, 9)))
                    .hasMessageContaining("not on this driver's route");
        }
        assertThat(stops()).isEqualTo(before);
        assertThat(announced).isEmpty();
    }

    @Test
    void aTableMayHoldStatusesOfItsOwn() {
        var receipt =
                api.csv("PUT", path + "/days/" + DAY + "/actuals", "id,driver,Status\na,d2,OK\nc,,Failed\nd,,failed\n");
        assertThat(warnings(receipt)).containsExactly("doubtful-values", "driver-unknown");
        assertThat(announced).containsExactly("c failed d2", "d failed null");
        assertThat(lookup.doneByNobody(id, DAY)).containsOnlyKeys("d");
        commit(Map.of("d", "d3"));
        assertThat(lookup.done(id, DAY)).extracting(StopLookup.DoneStop::driver).containsExactly("d2", "d2", "d3");
    }

    @Test
    void aTimeMakesAStopDoneThoughNobodyWasPlannedForIt() {
        assertThat(warnings(actuals("{'id': 'd', 'servedAt': '09:00'}"))).containsExactly("driver-unknown");
        assertThat(lookup.doneByNobody(id, DAY).get("d").servedAt()).isEqualTo(at(9));
        assertThat(carryOver.carry(id, DAY, NEXT, Set.of("d")).added()).isEmpty();
    }

    @Test
    void aReportWritesOnlyItsOwnStop() {
        actuals("{'id': 'a', 'status': 'delivered'}").ok();
        List<String> before = rowVersions();
        actuals("{'id': 'c', 'status': 'delivered', 'driver': 'd3'}").ok();
        assertThat(rowVersions())
                .containsAll(List.of(before.get(0), before.get(1), before.get(3)))
                .doesNotContain(before.get(2));
    }

    @Test
    void levelsEqualThoseRebuiltFromTheRecordWhateverComes() {
        var random = new SplittableRandom(16);
        settings("'learning': {'forgetIdleCells': true}").ok();
        postHistory("date,id,lat,lon,cell,driver\n2025-02-28,a,52.5,13.4,A,d3\n2025-02-28,c,52.6,13.4,B,d1\n")
                .ok();
        for (int step = 0; step < 60; step++) {
            if (step == 20) {
                putStops("id,lat,lon,cell\nd,52.6,13.41,A\nc,52.6,13.4,B\nb,52.5,13.41,C\na,52.5,13.4,A\n")
                        .ok();
            } else if (step == 45) {
                postHistory("date,lat,lon,cell,driver\n" + NEXT + ",52.5,13.4,A,d2\n")
                        .ok();
            }
            String fields = random.nextInt(5) == 0
                    ? "'driver': null"
                    : "'driver': 'd%d', 'status': '%s', 'servedAt': '%d:00'"
                            .formatted(
                                    random.nextInt(1, 5),
                                    random.nextBoolean() ? "failed" : "delivered",
                                    random.nextInt(8, 16));
            actuals("{'id': '%c', %s}".formatted('a' + random.nextInt(4), fields))
                    .ok();
            assertThat(familiarity.current(id).levels())
                    .as("step %d", step)
                    .isEqualTo(familiarity.rebuilt(depot()).levels());
            assertThat(jdbc.queryForList("""
                            select driver_id from driver where depot_id = ? and last_seen is distinct from (
                                select max(date) from delivery_day d join stop s on s.day_id = d.id
                                where d.depot_id = driver.depot_id and s.driver = driver_id)""", id))
                    .as("drivers with a wrong last day at step %d", step)
                    .isEmpty();
        }
    }

    @Test
    void failedAndLeftOverStopsAreCarriedOverOnce() {
        actuals("{'id': 'a', 'status': 'failed'}, {'id': 'b', 'status': 'delivered'}")
                .ok();
        String next = path + "/days/" + NEXT + "/stops";
        api.csv("PUT", next, "id,lat,lon\nd,52.55,13.45\n").ok();

        CarryOver.Carried first = carryOver.carry(id, DAY, NEXT, Set.of("b", "d"));
        assertThat(first.added()).containsExactly("a", "d@2025-03-03");
        assertThat(first.warnings()).extracting(Warning::code).containsExactly("ids-changed");
        JsonNode carried = api.get(next).ok().get(1);
        assertThat(Stream.of("name", "cell", "priority", "attempt")
                        .map(field -> carried.get(field).asString()))
                .containsExactly("Ann", "A", "10", "2");
        assertThat(carried.hasNonNull("readyAt") || carried.hasNonNull("status") || carried.hasNonNull("driver"))
                .isFalse();

        for (LocalDate to : List.of(NEXT, NEXT.plusDays(1))) {
            assertThat(carryOver.carry(id, DAY, to, Set.of("d")))
                    .isEqualTo(new CarryOver.Carried(List.of(), List.of("a", "d"), List.of()));
        }
        assertThat(carryOver.carry(id, NEXT, NEXT.plusDays(1), Set.of("a")).added())
                .containsExactly("a");
        assertThat(lookup.facts(id, NEXT.plusDays(1)).get("a").needs().attempt())
                .isEqualTo(3);

        api.csv("PUT", next, "id,lat,lon\na,52.55,13.45\n").ok();
        assertThat(carryOver.carry(id, DAY, NEXT, Set.of()).added()).containsExactly("a@2025-03-03");
        assertThatThrownBy(() -> carryOver.carry(id, DAY, DAY, Set.of())).hasMessageContaining("later date");
    }

    private Response actuals(String rows) {
        return api.put(path + "/days/" + DAY + "/actuals", json("[" + rows + "]"));
    }

    private List<String> rowVersions() {
        return jdbc.queryForList(
                "select s.id || s.xmin from stop s join delivery_day d on d.id = s.day_id where d.depot_id = ? order by position",
                String.class,
                id);
    }

    private static StopReport report(String stop, String driver, DeliveryStatus status, int hour) {
        return new StopReport(stop, driver, status, null, at(hour));
    }

    private static Instant at(int hour) {
        return DAY.atTime(hour, 0).toInstant(ZoneOffset.UTC);
    }
}
