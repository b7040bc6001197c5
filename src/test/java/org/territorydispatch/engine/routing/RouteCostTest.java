package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.territorydispatch.engine.routing.Town.NO_LIMIT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;

class RouteCostTest {
    private static final Stop A = Town.stop("a", "A", 10, 0, 20);
    private static final Stop B = Town.stop("b", "B", 30, 0, 40);
    private static final Driver PLAIN = new Driver("d", 480, 480, NO_LIMIT);

    @Test
    void aLegTakesTheLevelOfTheCellItLeavesAndTheFirstOfTheCellItEnters() {
        var levels = PerformanceMatrix.of(List.of(new Level("A", "d", 0.9), new Level("B", "d", 0.5)));
        Route route =
                RouteCost.drive(Town.day(List.of(A, B), List.of(PLAIN)).withLevels(levels), PLAIN, new int[] {0, 1});
        assertEquals(0.9 * 10 + 0.9 * (20 + 20) + 0.5 * (40 + 30), route.durationMinutes(), 1e-6);
        assertEquals(60, route.distanceKm(), 1e-6);
        assertEquals(route.durationMinutes() + 60, route.cost(), 1e-6);
    }

    @Test
    void theVanLeavesAsLateAsSavesWaiting() {
        Route route = drive(PLAIN, Town.with(A, 1, new Window(0, 520), 0), Town.with(B, 1, new Window(600, 700), 0));
        assertEquals(510, route.departureMinute(), 1e-6);
        assertEquals(40, route.waitingMinutes(), 1e-6);
        assertEquals(120 + 40, route.durationMinutes(), 1e-6);
    }

    @Test
    void overtimeCountsFromTheShiftsEndHoweverLateTheVanLeft() {
        Route route = drive(new Driver("d", 480, 200, 60, NO_LIMIT, null), A, Town.with(B, 1, new Window(640, 700), 0));
        assertEquals(120, route.durationMinutes(), 1e-6);
        assertEquals(30, route.overtimeMinutes(), 1e-6);
        assertEquals(120 + 60 + 0.5 * 30, route.cost(), 1e-6);
    }

    @Test
    void aBreakIsTakenInItsWindowUnlessTheRouteIsOverByThen() {
        Route broken = drive(resting(new Window(515, 560)), A, B);
        assertEquals(515, broken.breakStartMinute().orElseThrow(), 1e-6);
        assertEquals(150, broken.durationMinutes(), 1e-6);
        assertEquals(480, broken.departureMinute(), 1e-6);
        assertThat(drive(resting(new Window(515, 600)), A, B).breakStartMinute())
                .isEmpty();
    }

    @Test
    void aBreakFallsIntoWaitingWhereItCan() {
        Stop first = Town.with(A, 1, new Window(0, 490), 0);
        Route route = drive(resting(new Window(480, 600)), first, Town.with(B, 1, new Window(600, 700), 0));
        assertEquals(190, route.durationMinutes(), 1e-6);
        assertEquals(40, route.waitingMinutes(), 1e-6);
    }

    @Test
    void eachLimitPassedIsNamedWithItsAmount() {
        Route route = drive(new Driver("d", 480, 100, 1.5), A, Town.with(B, 1, new Window(0, 525), 0));
        assertThat(route.violations())
                .extracting(violation -> violation.kind() + " " + violation.stop() + " " + (float) violation.amount())
                .containsExactly("CAPACITY null 0.5", "WINDOW b 5.0", "SHIFT null 20.0");
    }

    private static Driver resting(Window start) {
        return new Driver("d", 480, 480, 0, NO_LIMIT, new Break(30, start));
    }

    private static Route drive(Driver driver, Stop first, Stop second) {
        return RouteCost.drive(Town.day(List.of(first, second), List.of(driver)), driver, new int[] {0, 1});
    }
}
