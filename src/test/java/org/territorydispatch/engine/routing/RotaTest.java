package org.territorydispatch.engine.routing;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.TUESDAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** Three cells, each nearly a shift: E is d1's core area, W is d2's, and N is in none. */
class RotaTest {
    private static final List<Stop> STOPS =
            Town.all(Town.cell("E", 15, 10, 0), Town.cell("W", 15, -10, 0), Town.cell("N", 15, 0, 10));
    private static final Map<String, String> OWNERS = Map.of("E", "d1", "W", "d2");
    private static final Set<DayOfWeek> WEEKEND = Set.of(SATURDAY, SUNDAY);

    /** d7 takes E at weekends and W on Mondays and Tuesdays. d3 drives in N, and d6 takes it at weekends. */
    private static final Outlook WITH_RELIEF = new Outlook(Map.of("N", Map.of("d3", 1.0)), Map.of())
            .withRelief(Map.of(
                    "d1", List.of(new Relief("d7", WEEKEND)),
                    "d2", List.of(new Relief("d7", Set.of(MONDAY, TUESDAY))),
                    "d3", List.of(new Relief("d6", WEEKEND))));

    @Test
    void eachReliefDriverTakesTheAreaThatIsDueThatWeekdayAndHandsItBack() {
        for (Policy policy : List.of(Policy.ADAPTIVE, Policy.CORE)) {
            var depot = new Weeks(policy, WITH_RELIEF);
            depot.levels = PerformanceMatrix.of(List.of(new Level("E", "d4", 0.95)));
            for (int week = 0; week < 2; week++) {
                depot.drive(2, "d2");
                depot.drive(3);
                depot.drive(2, "d1");
            }
            assertThat(depot.driversOf("E")).isEqualTo("1111177" + "1111177");
            assertThat(depot.driversOf("W")).isEqualTo("7722222" + "7722222");
        }
    }

    @Test
    void aRouteOutsideTheCoreAreasHasItsReliefDriverToo() {
        var depot = new Weeks(Policy.ADAPTIVE, WITH_RELIEF);
        depot.drive(5);
        depot.drive(2, "d3");
        depot.drive(1);

        assertThat(depot.driversOf("N")).isEqualTo("33333663");
    }

    @Test
    void aHolidayGoesToTheReliefDriverWhenFreeAndElseToOneOtherThroughout() {
        var depot = new Weeks(Policy.ADAPTIVE, WITH_RELIEF);
        depot.levels = PerformanceMatrix.of(List.of(new Level("E", "d5", 0.95)));
        for (int week = 0; week < 2; week++) {
            depot.drive(2, "d1", "d2");
            depot.drive(5, "d1");
        }
        depot.drive(1, "d2");

        assertThat(depot.driversOf("E")).isEqualTo("5577777" + "5577777" + "1");
        assertThat(depot.driversOf("W")).isEqualTo("7722222" + "7722222" + "7");
    }

    @Test
    void aCoverStaysWhenSomebodyWhoKnowsTheAreaBetterComesBack() {
        var depot = new Weeks(Policy.ADAPTIVE, Outlook.NONE);
        depot.record(8, "d5", "d2", "d3");
        depot.record(1, "d1", "d2", "d3");
        depot.drive(1, "d1", "d5", "d6", "d7");
        depot.drive(3, "d1");

        assertThat(depot.driversOf("E")).endsWith("1" + "4444");
    }

    @Test
    void withoutCalendarsTheRecordTellsWhoCoversOnWhichWeekday() {
        var depot = new Weeks(Policy.ADAPTIVE, Outlook.NONE);
        for (int week = 0; week < 3; week++) {
            depot.record(1, "d6", "d2", "d3");
            depot.record(3, "d1", "d2", "d3");
            depot.record(1, "d5", "d2", "d3");
            depot.record(2, "d1", "d2", "d3");
        }
        depot.drive(1, "d1");
        depot.drive(3);
        depot.drive(1, "d1");

        assertThat(depot.driversOf("E")).endsWith("61115");
    }

    /** At this dial, only a hand-back outweighs what the cover has learned. */
    @Test
    void anOwnerIsHandedBackTheirAreaAfterAnAbsenceButNotAfterDaysOff() {
        for (boolean worksWeekends : List.of(true, false)) {
            Set<DayOfWeek> workdays =
                    worksWeekends ? Set.of(DayOfWeek.values()) : EnumSet.range(MONDAY, DayOfWeek.FRIDAY);
            var depot = new Weeks(Policy.ADAPTIVE, Outlook.NONE);
            depot.territories =
                    depot.territories.withConsistency(0.1).withRota(new Rota(null, List.of(), Map.of("d1", workdays)));
            depot.record(5, "d1", "d2", "d3");
            depot.record(2, "d7", "d2", "d3");
            depot.drive(1);

            assertThat(depot.driversOf("E")).endsWith(worksWeekends ? "1" : "7");
        }
    }

    /** A depot of seven drivers, day by day from a Monday. */
    private static final class Weeks {
        private final Policy policy;
        private final List<Set<Visit>> days = new ArrayList<>();
        private Territories territories;
        private PerformanceMatrix levels = PerformanceMatrix.STRANGERS;

        Weeks(Policy policy, Outlook outlook) {
            this.policy = policy;
            territories = Territories.NONE
                    .withConsistency(Territories.DEFAULT_CONSISTENCY)
                    .withNewDesign(OWNERS, outlook);
        }

        void drive(int count, String... away) {
            List<Driver> onDuty = Town.drivers(7, 200).stream()
                    .filter(driver -> !Arrays.asList(away).contains(driver.id()))
                    .toList();
            for (int day = 0; day < count; day++) {
                var options = new PlanOptions(policy, true, 1, today());
                add(Planner.plan(
                                Town.day(STOPS, onDuty).withLevels(levels),
                                options,
                                Budget.ofIterations(300, 1),
                                Progress.NONE)
                        .visits());
            }
        }

        void record(int count, String east, String west, String north) {
            for (int day = 0; day < count; day++) {
                add(Set.of(new Visit("E", east), new Visit("W", west), new Visit("N", north)));
            }
        }

        /** The drivers' numbers, a digit a day. */
        String driversOf(String cell) {
            var digits = new StringBuilder();
            days.stream()
                    .flatMap(Set::stream)
                    .filter(visit -> visit.cell().equals(cell))
                    .forEach(visit -> digits.append(visit.driver().substring(1)));
            return digits.toString();
        }

        private void add(Set<Visit> visits) {
            territories = today().after(visits);
            levels = levels.after(visits, LearningCurve.DEFAULT);
            days.add(visits);
        }

        private Territories today() {
            return territories.withRota(
                    territories.rota().on(LocalDate.of(2025, 1, 6).plusDays(days.size())));
        }
    }
}
