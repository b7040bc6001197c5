package org.territorydispatch.engine.cores;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.engine.routing.Vehicle;

class StaffingTest {
    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(MONDAY, DayOfWeek.FRIDAY);
    private static final Set<DayOfWeek> WEEKEND = EnumSet.of(SATURDAY, SUNDAY);

    private final GridDepot town = new GridDepot();

    @Test
    void onAFiveDayRotaEachCoreHasOneReliefDriverForBothDaysOff() {
        fiveDayRota(7);

        Design design = town.days(7, 1).design(4);

        for (Territory core : design.territories()) {
            assertThat(design.outlook().reliefOf(core.driver()))
                    .singleElement()
                    .satisfies(relief -> assertThat(relief.days()).isEqualTo(daysOff(core.driver())));
        }
        assertKeepsToTheCalendars(design);
        assertThat(design.shortages()).isEmpty();
    }

    @Test
    void onRandomCalendarsEveryDayOffIsCoveredAsFarAsDriversAreOnDuty() {
        town.side = 4;
        town.days(7, 1);
        town.drivers = GridDepot.roster(6, 120, GridDepot.ANY_LOAD);
        for (int seed = 0; seed < 12; seed++) {
            var random = new SplittableRandom(seed);
            town.workdays = new HashMap<>();
            town.drivers.forEach(driver -> town.workdays.put(
                    driver.id(), random.ints(6, 1, 8).mapToObj(DayOfWeek::of).collect(Collectors.toSet())));

            Design design = town.design(3);

            assertKeepsToTheCalendars(design);
            for (DayOfWeek day : DayOfWeek.values()) {
                long onDuty = town.workdays.values().stream()
                        .filter(days -> days.contains(day))
                        .count();
                assertThat(design.territories())
                        .as("seed %d, %s", seed, day)
                        .filteredOn(core -> !daysOff(core.driver()).contains(day)
                                || design.outlook().reliefOf(core.driver()).stream()
                                        .anyMatch(relief -> relief.days().contains(day)))
                        .hasSize((int) Math.min(3, onDuty));
            }
        }
    }

    @Test
    void thoseWhoWorkMostOwnTheCoresAndAWeekendDriverIsRelief() {
        town.drivers = GridDepot.roster(4, 300, GridDepot.ANY_LOAD);
        town.workdays = Map.of("d1", WEEKEND, "d2", WEEKEND, "d3", WEEKDAYS, "d4", WEEKDAYS);

        Design design = town.days(7, 1).design(2);

        assertThat(design.territories()).extracting(Territory::driver).containsExactly("d3", "d4");
        assertThat(List.of(design.outlook().reliefOf("d3"), design.outlook().reliefOf("d4")))
                .containsExactlyInAnyOrder(List.of(new Relief("d1", WEEKEND)), List.of(new Relief("d2", WEEKEND)));
    }

    @Test
    void thereAreNoMoreCoresThanDriversOnDutyAndShortWeekdaysAreNamed() {
        town.drivers = GridDepot.roster(7, 65, GridDepot.ANY_LOAD);
        Design everyDay = town.days(7, 1).design((Integer) null);
        town.workdays = rota(7);

        Design design = town.design((Integer) null);

        assertThat(everyDay.coreAreas()).hasSizeGreaterThan(5);
        assertThat(design.coreAreas()).hasSize(5);
        assertThat(design.shortages()).hasSize(7).allSatisfy(shortage -> {
            assertThat(shortage.onDuty()).isEqualTo(5);
            assertThat(shortage.needed()).isBetween(6, 9);
        });
    }

    @Test
    void aDepotThatIsClosedAtWeekendsHasNoRota() {
        town.days(5, 1);
        Design everyDay = town.design(3);
        town.workdays = Map.of("d1", WEEKDAYS, "d2", WEEKDAYS, "d3", WEEKDAYS);

        assertThat(town.design(3)).isEqualTo(everyDay);
    }

    @Test
    void aRouteThatOnlyBusyDaysNeedHasLastingDrivers() {
        fiveDayRota(9);
        for (int day = 0; day < 10; day++) {
            town.day(day % 2 == 0 ? 1 : 3, 0);
        }

        Design design = town.design(2);

        assertThat(design.busyDayRoutes()).isNotEmpty().allSatisfy(route -> {
            assertThat(design.owners()).doesNotContainValue(route.driver());
            assertThat(route.cells())
                    .allSatisfy(
                            cell -> assertThat(design.outlook().usualDrivers().get(cell))
                                    .containsKey(route.driver()));
            assertThat(design.outlook().reliefOf(route.driver())).hasSize(1);
        });
        assertThat(design.busyDayRoutes())
                .anySatisfy(route -> assertThat(route.shareOfDays()).isLessThan(0.7));
        assertKeepsToTheCalendars(design);
    }

    @Test
    void aRedesignKeepsThePairsThatStillCanBe() {
        fiveDayRota(14);
        Design first = town.days(7, 1).design(3);
        DesignOptions again =
                new DesignOptions(3, 0.1, 2, 99, Map.of(), Set.of(), first.territories(), 1, first.outlook());
        String gone = first.outlook()
                .reliefOf(first.territories().get(0).driver())
                .get(0)
                .driver();
        town.drivers = town.drivers.stream()
                .filter(driver -> !driver.id().equals(gone))
                .toList();

        Design second = town.design(again);

        for (Territory core : first.territories()) {
            List<Relief> before = first.outlook().reliefOf(core.driver());
            if (before.get(0).driver().equals(gone)) {
                assertThat(second.outlook().reliefOf(core.driver())).hasSize(1).isNotEqualTo(before);
            } else {
                assertThat(second.outlook().reliefOf(core.driver())).isEqualTo(before);
            }
        }
    }

    @Test
    void theRecordsUsualDriverOwnsTheCoreThoughItsReliefDroveLast() {
        town.drivers = GridDepot.roster(4, 600, GridDepot.ANY_LOAD);
        Set<DayOfWeek> late = EnumSet.range(DayOfWeek.WEDNESDAY, SUNDAY);
        town.workdays = Map.of("d1", late, "d2", late, "d3", WEEKDAYS, "d4", WEEKDAYS);
        List<String> cells = town.days(14, 1).problem().cells().stream()
                .map(cell -> cell.id())
                .toList();
        town.visits = day -> cells.stream()
                .map(cell -> new Visit(cell, day % 7 < 5 ? "d4" : "d2"))
                .collect(Collectors.toSet());
        town.levels = PerformanceMatrix.of(
                cells.stream().map(cell -> new Level(cell, "d2", 0.92)).toList());

        Design design = town.design(1);

        assertThat(design.outlook().relief()).containsEntry("d4", List.of(new Relief("d2", WEEKEND)));
        assertThat(design.owners().values()).containsOnly("d4");
    }

    @Test
    void aReliefDriverHasTheSkillsThatTheAreaNeeds() {
        town.change = stop -> stop.withNeeds(Needs.NONE.withSkills(Set.of("cold")));
        town.drivers = GridDepot.roster(4, 600, GridDepot.ANY_LOAD).stream()
                .map(driver -> Set.of("d1", "d4").contains(driver.id())
                        ? driver.withVehicle(Vehicle.PLAIN.withSkills(Set.of("cold")))
                        : driver)
                .toList();
        town.workdays = Map.of("d1", WEEKDAYS, "d2", WEEKEND, "d3", WEEKEND, "d4", WEEKEND);

        assertThat(town.days(7, 1).design(1).outlook().reliefOf("d1")).containsExactly(new Relief("d4", WEEKEND));
    }

    @Test
    void daysOffRaiseTheLevelAtWhichCoresAreSized() {
        fiveDayRota(7);

        double level = RotaLearning.averaged(town.days(7, 1).problem()).curve().limit();

        // After two misses the owner drives at 0.9762, 0.9357, 0.9126, 0.9 and 0.9, and the relief at 1 and 0.95.
        assertThat(level).isCloseTo((0.9762 + 0.9357 + 0.9126 + 0.9 + 0.9 + 1 + 0.95) / 7, within(1e-3));
    }

    private void fiveDayRota(int drivers) {
        town.drivers = GridDepot.roster(drivers, 200, GridDepot.ANY_LOAD);
        town.workdays = rota(drivers);
    }

    /** Each driver has two days in a row off, following those of the driver before. */
    private static Map<String, Set<DayOfWeek>> rota(int drivers) {
        Map<String, Set<DayOfWeek>> workdays = new HashMap<>();
        for (int number = 1; number <= drivers; number++) {
            workdays.put(
                    "d" + number,
                    EnumSet.complementOf(EnumSet.of(MONDAY.plus(2L * number), MONDAY.plus(2L * number + 1))));
        }
        return workdays;
    }

    private Set<DayOfWeek> daysOff(String driver) {
        return EnumSet.complementOf(EnumSet.copyOf(town.workdays.get(driver)));
    }

    private void assertKeepsToTheCalendars(Design design) {
        Map<String, List<Relief>> relief = design.outlook().relief();
        List<String> duties = new ArrayList<>();
        relief.forEach((regular, list) -> list.forEach(one -> {
            assertThat(relief).doesNotContainKey(one.driver());
            assertThat(town.workdays.get(one.driver())).containsAll(one.days());
            assertThat(daysOff(regular)).containsAll(one.days());
            one.days().forEach(day -> duties.addAll(List.of(one.driver() + day, regular + day)));
        }));
        assertThat(duties).doesNotHaveDuplicates();
        Set<String> expected = new HashSet<>();
        design.outlook().usualDrivers().values().forEach(shares -> expected.addAll(shares.keySet()));
        assertThat(relief.keySet())
                .containsAll(expected)
                .containsAll(design.owners().values());
    }
}
