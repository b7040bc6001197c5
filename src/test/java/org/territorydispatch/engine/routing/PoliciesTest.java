package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.territorydispatch.engine.routing.Town.NO_LIMIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;

class PoliciesTest {
    /** Each of the two cells nearly fills a shift of 200 minutes. */
    private static final List<Stop> EAST_AND_WEST = Town.all(Town.cell("E", 15, 10, 0), Town.cell("W", 15, -10, 0));

    private static final Map<String, String> OWNERS = Map.of("E", "d1", "W", "d2");

    @Test
    void everyPolicyGivesRoutesToThoseWhoKnowThem() {
        var levels = PerformanceMatrix.of(List.of(new Level("E", "d4", 0.9), new Level("W", "d3", 0.9)));
        for (Plan plan :
                Town.everyWay(Town.day(EAST_AND_WEST, Town.drivers(5, 200)).withLevels(levels))) {
            assertThat(plan.visits()).containsExactlyInAnyOrder(new Visit("E", "d4"), new Visit("W", "d3"));
        }
    }

    @Test
    void aRouteNeverGoesToAFamiliarDriverWhoseShiftOrVanIsTooSmall() {
        var levels = PerformanceMatrix.of(List.of(new Level("E", "short", 0.9), new Level("W", "small", 0.9)));
        List<Driver> drivers = new ArrayList<>(Town.drivers(2, 200));
        drivers.addAll(List.of(new Driver("short", 480, 120, NO_LIMIT), new Driver("small", 480, 200, 10)));
        for (Plan plan : Town.everyWay(Town.day(EAST_AND_WEST, drivers).withLevels(levels))) {
            assertThat(plan.unassigned()).isEmpty();
            assertThat(plan.routes()).extracting(route -> route.driver().id()).containsExactly("d1", "d2");
        }
    }

    @Test
    void coresBindUnderCoreAndYieldUnderAdaptiveAsTheDialSays() {
        Day day = Town.day(Town.all(Town.cell("E", 2, 10, 0), Town.cell("W", 2, 11, 0)), Town.drivers(3, 480));
        assertEquals(2, Town.plan(day, options(Policy.CORE, OWNERS, 0)).routes().size());
        assertEquals(
                1,
                Town.plan(day, options(Policy.ADAPTIVE, OWNERS, 0.5)).routes().size());
        assertEquals(
                2, Town.plan(day, options(Policy.ADAPTIVE, OWNERS, 1)).routes().size());
    }

    @Test
    void aCoreCellThatCannotFitIsReleasedAndReported() {
        Day day = Town.day(Town.all(Town.cell("E", 15, 10, 0), Town.cell("near", 8, 2, 0)), Town.drivers(2, 200));
        Plan plan = Town.plan(day, options(Policy.CORE, Map.of("E", "d1", "near", "d1"), 0));
        assertThat(plan.unassigned()).isEmpty();
        assertThat(plan.releasedCells()).hasSize(1);
    }

    @Test
    void oneDriverCoversAnAbsenceThroughoutAndTheOwnerGetsTheCoreBack() {
        for (Policy policy : List.of(Policy.CORE, Policy.ADAPTIVE)) {
            var levels = PerformanceMatrix.of(List.of(new Level("E", "d1", 0.9), new Level("E", "d4", 0.97)));
            List<Set<Visit>> recent = new ArrayList<>();
            for (int date = 0; date < 12; date++) {
                boolean away = date < 10;
                List<Driver> onDuty = Town.drivers(5, 200).subList(away ? 1 : 0, 5);
                var options = new PlanOptions(policy, true, date, new Territories(OWNERS, recent, 0.5));
                Plan plan = Town.plan(Town.day(EAST_AND_WEST, onDuty).withLevels(levels), options);
                assertThat(plan.visits()).as(policy + " day " + date).contains(new Visit("E", away ? "d4" : "d1"));
                assertEquals(away ? Map.of("d1", "d4") : Map.of(), plan.covers());
                levels = levels.after(plan.visits(), LearningCurve.DEFAULT);
                recent.add(plan.visits());
            }
        }
    }

    @Test
    void anOwnerGetsTheirCellBackAfterAnyNumberOfDaysAway() {
        for (int away = 1; away <= 5; away++) {
            List<Set<Visit>> recent = new ArrayList<>(Collections.nCopies(5, eastAndWest("d1", "d2")));
            recent.addAll(Collections.nCopies(away, eastAndWest("d3", "d2")));

            assertEquals(eastAndWest("d1", "d2"), visitsAfter(recent), away + " days away");
        }
    }

    @Test
    void idleDaysDoNotGiveAnOwnerBackACellThatHadSettledWithAnother() {
        for (int idle = 1; idle <= 3; idle++) {
            List<Set<Visit>> recent = new ArrayList<>(Collections.nCopies(5, eastAndWest("d3", "d1")));
            recent.addAll(Collections.nCopies(idle, eastAndWest("d3", "d2")));

            assertThat(visitsAfter(recent)).as(idle + " idle days").contains(new Visit("E", "d3"));
        }
    }

    @Test
    void aDriverWhoseLevelsHaveFadedStillReturnsToTheirOwnArea() {
        Set<Visit> usual = Set.of(new Visit("E", "d5"), new Visit("W", "d2"));
        var options = new PlanOptions(Policy.ADAPTIVE, true, 1, new Territories(Map.of(), List.of(usual, usual), 0.5));
        assertEquals(
                usual,
                Town.plan(Town.day(EAST_AND_WEST, Town.drivers(6, 200)), options)
                        .visits());
    }

    @Test
    void theOutlookPlacesDriversUntilHabitsSayOtherwise() {
        var outlook = new Outlook(Map.of("E", Map.of("d5", 0.8, "d4", 0.2), "W", Map.of("d3", 1.0)), Map.of());
        Set<Visit> habit = Set.of(new Visit("E", "d1"), new Visit("W", "d2"));

        assertEquals(Set.of(new Visit("E", "d5"), new Visit("W", "d3")), visits(EAST_AND_WEST, List.of(), outlook));
        assertEquals(habit, visits(EAST_AND_WEST, Collections.nCopies(10, habit), outlook));
    }

    @Test
    void aNewCellGoesWithTheCellNextDoor() {
        List<Stop> stops = Town.all(Town.cell("new", 3, 10, 0), Town.cell("E", 12, 10, 1), Town.cell("W", 12, -10, 0));
        var outlook = new Outlook(Map.of("E", Map.of("d4", 1.0), "W", Map.of("d2", 1.0)), Map.of());

        assertThat(visits(stops, List.of(), outlook)).contains(new Visit("E", "d4"), new Visit("new", "d4"));
    }

    @Test
    void aFullDriverGivesAwayTheCellThatIsUsuallyLighter() {
        Set<Visit> habit = Set.of(new Visit("E", "d1"), new Visit("W", "d1"));
        for (String lighter : List.of("E", "W")) {
            var outlook = new Outlook(Map.of(), Map.of(lighter, 5.0));

            assertThat(visits(EAST_AND_WEST, List.of(habit), outlook))
                    .contains(new Visit(lighter.equals("E") ? "W" : "E", "d1"));
        }
    }

    @Test
    void aFullDriverKeepsTheCellThatTheyAreStillLearning() {
        keepsTheCellBeingLearnedAfter(1);
        keepsTheCellBeingLearnedAfter(10);
    }

    private static void keepsTheCellBeingLearnedAfter(int days) {
        Set<Visit> habit = Set.of(new Visit("E", "d1"), new Visit("W", "d1"));
        var territories = new Territories(Map.of(), Collections.nCopies(days, habit), 1);
        for (String learning : List.of("E", "W")) {
            String known = learning.equals("E") ? "W" : "E";
            Day day = Town.day(EAST_AND_WEST, Town.drivers(6, 200))
                    .withLevels(PerformanceMatrix.of(
                            List.of(new Level(learning, "d1", 0.95), new Level(known, "d1", 0.9))));

            assertThat(Town.plan(day, new PlanOptions(Policy.ADAPTIVE, true, 1, territories))
                            .visits())
                    .contains(new Visit(learning, "d1"));
        }
    }

    @Test
    void habitsHoldWithLearningSwitchedOff() {
        Set<Visit> habit = Set.of(new Visit("E", "d5"), new Visit("W", "d3"));
        var territories =
                new Territories(Map.of(), List.of(habit), 0.5, 0, Outlook.NONE, new LearningCurve(1, 1, 1, false));

        Plan plan = Town.plan(
                Town.day(EAST_AND_WEST, Town.drivers(6, 200)), new PlanOptions(Policy.ADAPTIVE, true, 1, territories));

        assertEquals(habit, plan.visits());
    }

    @Test
    void aNewDesignTakesOverFromOldHabitsAndThenHolds() {
        Set<Visit> old = Set.of(new Visit("E", "d2"), new Visit("W", "d1"));
        var territories = new Territories(OWNERS, Collections.nCopies(20, old), 0.5, 20);
        var levels = PerformanceMatrix.of(List.of(new Level("E", "d2", 0.9), new Level("W", "d1", 0.9)));
        for (int date = 0; date < 4; date++) {
            Day day = Town.day(EAST_AND_WEST, Town.drivers(3, 200)).withLevels(levels);
            Set<Visit> visits = Town.plan(day, new PlanOptions(Policy.ADAPTIVE, true, 1, territories))
                    .visits();
            assertEquals(Set.of(new Visit("E", "d1"), new Visit("W", "d2")), visits, "day " + date);
            levels = levels.after(visits, LearningCurve.DEFAULT);
            territories = territories.after(visits);
        }
    }

    @Test
    void aPinnedStopTakesItsCellAlongUnlessAnotherPinSplitsIt() {
        Day day = Town.day(EAST_AND_WEST, Town.drivers(5, 200));
        for (Policy policy : Policy.values()) {
            var pins = new Pins(Map.of(), Map.of("E-0", "d5", "W-0", "d3", "W-1", "d4"));
            Plan plan = Town.plan(
                    day, new PlanOptions(policy, true, 1, new Territories(OWNERS, List.of(), 0.5), pins, List.of()));
            assertThat(Town.driverByStop(plan))
                    .containsAllEntriesOf(pins.driverByStop())
                    .containsEntry("E-7", "d5");
            assertThat(plan.splitCells()).containsExactly("W");
            assertThat(plan.releasedCells()).isEmpty();
        }
    }

    @Test
    void replanningKeepsStopsWithTheirDrivers() {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            stops.addAll(Town.cell("c" + i, 3, 3 * (i % 6) - 8, 3 * (i / 6) - 5));
        }
        Plan first = Town.plan(Town.day(stops, Town.drivers(6, 300)), options(Policy.ADAPTIVE, Map.of(), 0.5));
        stops.remove(0);
        stops.add(Town.stop("late", "c9", 1, -2, 2));
        List<Itinerary> earlier = first.routes().stream().map(Route::itinerary).toList();
        Plan second = Town.plan(
                Town.day(stops, Town.drivers(6, 300)),
                new PlanOptions(Policy.ADAPTIVE, true, 99, Territories.NONE, Pins.NONE, earlier));
        Map<String, String> after = Town.driverByStop(second);
        assertThat(after).containsKey("late");
        assertThat(Town.driverByStop(first).entrySet())
                .filteredOn(before -> !before.getValue().equals(after.getOrDefault(before.getKey(), before.getValue())))
                .hasSizeLessThanOrEqualTo(4);
    }

    private static Set<Visit> eastAndWest(String east, String west) {
        return Set.of(new Visit("E", east), new Visit("W", west));
    }

    /** Under the usual owners, at the levels that these days leave. */
    private static Set<Visit> visitsAfter(List<Set<Visit>> recent) {
        PerformanceMatrix levels = PerformanceMatrix.STRANGERS;
        for (Set<Visit> day : recent) {
            levels = levels.after(day, LearningCurve.DEFAULT);
        }
        return Town.plan(
                        Town.day(EAST_AND_WEST, Town.drivers(3, 200)).withLevels(levels),
                        new PlanOptions(Policy.ADAPTIVE, true, 1, new Territories(OWNERS, recent, 0.5)))
                .visits();
    }

    private static Set<Visit> visits(List<Stop> stops, List<Set<Visit>> recent, Outlook outlook) {
        var territories = new Territories(Map.of(), recent, 0.5, 0, outlook, LearningCurve.DEFAULT);
        return Town.plan(Town.day(stops, Town.drivers(6, 200)), new PlanOptions(Policy.ADAPTIVE, true, 1, territories))
                .visits();
    }

    private static PlanOptions options(Policy policy, Map<String, String> owners, double dial) {
        return new PlanOptions(policy, true, 1, new Territories(owners, List.of(), dial));
    }
}
