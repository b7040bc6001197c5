package org.territorydispatch.familiarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.demand.Days;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.History;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.DepotTestBase;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import tools.jackson.databind.JsonNode;

class FamiliarityTest extends DepotTestBase {
    @Autowired
    private Familiarity familiarity;

    @Autowired
    private History history;

    @Autowired
    private Days days;

    @Autowired
    private DeliveryRecord record;

    @Autowired
    private DepotCells cells;

    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void levelsCanBeReadBeforeADateAndFiltered() {
        api.csv("POST", path + "/history", """
                date,lat,lon,cell,driver
                2025-02-24,52.5,13.4,A1,d1
                2025-02-24,52.6,13.4,A2,d1
                2025-02-25,52.5,13.4,A1,d1
                2025-02-26,52.5,13.4,A1,d2
                """).ok();
        assertThat(levels("?before=2025-02-24")).isEmpty();
        assertThat(levels("?before=2025-02-26&cell=A1").get(0).get("level").asDouble())
                .isCloseTo(0.921919, within(1e-6));
        assertThat(each(levels("?cell=A1"), "driver")).containsExactly("d1", "d2");
        assertThat(each(levels("?driver=d1"), "cell")).containsExactly("A1", "A2");
        assertThat(each(levels("?soleDriver=true"), "cell")).containsExactly("A2");
        api.csv("PUT", path + "/drivers", "id\nd2").ok();
        assertThat(each(levels("?soleDriver=true"), "cell")).containsExactly("A1");
        settings("'learning': {'limit': 1}").ok();
        assertThat(levels("")).isEmpty();
    }

    @Test
    void idleDaysAreMissesOnlyIfTheDepotSaysSo() {
        api.csv(
                        "POST",
                        path + "/history",
                        "date,lat,lon,cell,driver\n2025-02-24,52.5,13.4,A1,d1\n2025-02-25,52.6,13.4,A2,d1")
                .ok();
        assertThat(familiarity.current(id).level("A1", "d1")).isCloseTo(0.95, within(1e-9));
        settings("'learning': {'forgetIdleCells': true}").ok();
        assertThat(familiarity.current(id).level("A1", "d1"))
                .isEqualTo(depot().curve().afterMiss(depot().curve().afterVisit(1)));
    }

    /** The first days' stops are altered behind the service's back, so a replay of them would show. */
    @Test
    void committingAndReadingTodayLeaveThePastUnread() {
        var random = new SplittableRandom(1);
        settings("'learning': {'forgettingRate': 1}").ok();
        history.replace(
                id,
                DAY.minusDays(70)
                        .datesUntil(DAY)
                        .map(date -> randomDay(date, random))
                        .toList());
        List<Level> yesterday = familiarity.current(id).levels();
        jdbc.update(
                "update stop set driver = 'ghost' where day_id in (select id from delivery_day where depot_id = ?)",
                id);

        days.replaceStops(id, DAY, List.of(new Stop("s1", new Point(52.5, 13.4), "A1", 4, 1)));
        for (String driver : List.of("first", "second")) {
            record.recordPlan(id, DAY, days.version(id, DAY), Map.of("s1", driver));
            assertThat(familiarity.before(depot(), DAY).levels()).isEqualTo(yesterday);
        }
        assertThat(familiarity.current(id).levels())
                .extracting(Level::driver)
                .contains("second")
                .doesNotContain("first", "ghost");
        assertThat(jdbc.queryForList(
                        "select date::text from familiarity_checkpoint where depot_id = ? order by date",
                        String.class,
                        id))
                .containsExactly("2024-12-23", "2025-01-01", "2025-02-01", "2025-03-01", "2025-03-03");
    }

    @Test
    void storedLevelsEqualTheRecordsAfterAnyChangesInAnyOrder() {
        for (long seed = 0; seed < 3; seed++) {
            openDepot();
            var random = new SplittableRandom(seed);
            for (int step = 0; step < 40; step++) {
                change(random);
                LocalDate before = randomDate(random);
                String where = "seed %d, step %d".formatted(seed, step);
                assertThat(familiarity.current(id).levels()).as(where).isEqualTo(fromTheStops(Calendar.LAST));
                assertThat(familiarity.before(depot(), before).levels())
                        .as(where)
                        .isEqualTo(fromTheStops(before));
            }
            assertThat(familiarity.rebuilt(depot()).levels()).isEqualTo(fromTheStops(Calendar.LAST));
        }
    }

    private void change(SplittableRandom random) {
        LocalDate date = randomDate(random);
        String driver = "d" + random.nextInt(3);
        List<LocalDate> recorded = record.dates(id, null, null);
        switch (random.nextInt(recorded.isEmpty() ? 4 : 9)) {
            case 0 ->
                history.replace(
                        id,
                        Stream.of(date, date.plusDays(9))
                                .map(day -> randomDay(day, random))
                                .toList());
            case 1 ->
                days.replaceStops(
                        id,
                        date,
                        randomDay(date, random).stops().stream()
                                .map(RecordedStop::stop)
                                .toList());
            case 2, 3 -> record.recordPlan(id, date, days.version(id, date), Map.of("s0", driver, "s2", "d0"));
            case 4 -> api.csv("PUT", path + "/days/" + date + "/actuals", "id,driver\ns0," + driver);
            case 5 ->
                api.delete(path + "/days/" + recorded.get(recorded.size() - 1)).expect(204);
            case 6 ->
                api.delete(path + "/days/" + recorded.get(random.nextInt(recorded.size())))
                        .expect(204);
            case 7 ->
                settings("'learning': {'rate': 0.9%d, 'forgetIdleCells': %b}"
                                .formatted(random.nextInt(10), random.nextBoolean()))
                        .ok();
            default ->
                cells.replace(
                        id,
                        List.of(new DepotCell("A0", randomPlace(random)), new DepotCell("B", randomPlace(random))),
                        DepotCell.Origin.values()[random.nextInt(2)]);
        }
    }

    /** Shares no checkpoint, stored level or query for visits with the service. */
    private List<Level> fromTheStops(LocalDate before) {
        Depot depot = depot();
        List<RecordedDay> past = new ArrayList<>();
        record.forEachDay(depot, null, before.minusDays(1), past::add);
        PerformanceMatrix levels = PerformanceMatrix.STRANGERS;
        for (RecordedDay day : past) {
            List<RecordedStop> inCells = day.stops().stream()
                    .filter(stop -> stop.stop().cell() != null)
                    .toList();
            levels = levels.after(
                    inCells.stream()
                            .filter(stop -> stop.driver() != null)
                            .map(stop -> new Visit(stop.stop().cell(), stop.driver()))
                            .toList(),
                    inCells.stream().map(stop -> stop.stop().cell()).collect(Collectors.toSet()),
                    depot.curve());
        }
        return levels.levels();
    }

    private static LocalDate randomDate(SplittableRandom random) {
        return DAY.plusDays(9L * random.nextInt(8));
    }

    private static Point randomPlace(SplittableRandom random) {
        return new Point(random.nextDouble(52.4, 52.6), 13.4);
    }

    private static RecordedDay randomDay(LocalDate date, SplittableRandom random) {
        return new RecordedDay(
                date,
                IntStream.range(0, random.nextInt(1, 5))
                        .mapToObj(n -> new Stop(
                                "s" + n,
                                randomPlace(random),
                                random.nextBoolean() ? null : "A" + random.nextInt(3),
                                4,
                                1))
                        .map(stop -> new RecordedStop(
                                stop, random.nextInt(5) == 0 ? null : "d" + random.nextInt(3), null, false))
                        .toList());
    }

    private JsonNode levels(String query) {
        return api.get(path + "/familiarity" + query).ok().get("levels");
    }
}
