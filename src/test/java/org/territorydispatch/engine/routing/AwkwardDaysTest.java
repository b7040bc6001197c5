package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.territorydispatch.engine.routing.Town.NO_LIMIT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelMatrix;

class AwkwardDaysTest {
    private static final PlanOptions DEFAULTS = new PlanOptions(Policy.ADAPTIVE, true, 1, Territories.NONE);

    @Test
    void noStopsGiveNoRoutesAndOneStopGivesOne() {
        assertThat(Town.everyWay(Town.day(List.of(), Town.drivers(3, 480))))
                .allMatch(plan -> plan.routes().isEmpty());
        assertThat(Town.everyWay(Town.day(Town.cell("A", 1, 5, 0), Town.drivers(30, 480))))
                .allMatch(plan -> plan.routes().size() == 1);
    }

    @Test
    void stopsAtOneAddressOrAtTheDepotAddNoTravel() {
        List<Stop> stops = IntStream.range(0, 200)
                .mapToObj(i -> Town.stop("s" + i, null, i < 5 ? 0 : 7, 0, 1))
                .toList();
        for (Plan plan : Town.everyWay(Town.day(stops, Town.drivers(3, 480)))) {
            assertEquals(200 + 14, plan.durationMinutes(), 1e-6);
        }
    }

    @Test
    void eachStopLeftOutHasItsTrueReason() {
        List<Stop> stops = List.of(
                Town.stop("far", "A", 300, 0, 1),
                Town.stop("long", "A", 100, 0, 300),
                Town.with(Town.stop("large", "A", 1, 0, 1), 11, Window.ANY_TIME, 0),
                Town.with(Town.stop("early", "A", 50, 0, 1), 1, new Window(400, 500), 0),
                Town.with(Town.stop("served", "A", 2, 0, 1), 8, Window.ANY_TIME, 1),
                Town.with(Town.stop("surplus", "B", 2, 0, 1), 8, Window.ANY_TIME, 0));
        for (Plan plan : Town.everyWay(Town.day(stops, List.of(new Driver("d", 480, 480, 10))))) {
            assertThat(plan.unassigned())
                    .extracting(left -> left.stop().id() + " " + left.reason())
                    .containsExactly(
                            "far TOO_FAR",
                            "long TOO_LONG",
                            "large TOO_LARGE",
                            "early WINDOW_UNREACHABLE",
                            "surplus NO_DRIVER_FREE");
        }
    }

    @Test
    void aShortFleetServesAsManyAsFitAndTheImportantFirst() {
        List<Stop> stops = new ArrayList<>(IntStream.range(0, 30)
                .mapToObj(i -> Town.stop("s" + i, "c" + i / 4, 5, 0, 10))
                .toList());
        stops.add(Town.with(Town.stop("urgent", "far", 5, 0, 50), 1, Window.ANY_TIME, 5));
        for (Plan plan : Town.everyWay(Town.day(stops, Town.drivers(2, 115)))) {
            assertThat(Town.driverByStop(plan)).hasSize(10 + 5 + 1).containsKey("urgent");
            assertThat(plan.splitCells()).isEmpty();
        }
    }

    @Test
    void anOversizedCellIsSplitAmongAsFewDriversAsItNeeds() {
        for (Plan plan : Town.everyWay(
                Town.day(Town.all(Town.cell("big", 100, 10, 0), Town.cell("A", 3, -4, 0)), Town.drivers(8, 480)))) {
            assertThat(plan.unassigned()).isEmpty();
            assertThat(plan.splitCells()).containsExactly("big");
            assertThat(plan.visits())
                    .filteredOn(visit -> visit.cell().equals("big"))
                    .hasSize(3);
        }
    }

    @Test
    void aCellIsLeftAndEnteredAgainWhereItsWindowsDemand() {
        List<Stop> stops = List.of(
                Town.with(Town.stop("morning", "A", 5, 0, 5), 1, new Window(480, 490), 0),
                Town.with(Town.stop("noon", "A", 5, 0, 5), 1, new Window(560, 570), 0),
                Town.with(Town.stop("between", "B", 9, 0, 5), 1, new Window(510, 530), 0));
        for (Plan plan : Town.everyWay(Town.day(stops, Town.drivers(3, 480)))) {
            assertThat(plan.routes().get(0).itinerary().stops()).containsExactly("morning", "between", "noon");
        }
    }

    @Test
    void stopsThatCanOnlyBeReachedTogetherAreServedAndAnIslandIsNot() {
        double none = NO_LIMIT;
        double[][] legs = {{0, 5, none, none}, {none, 0, 5, none}, {5, none, 0, none}, {none, none, none, 0}};
        List<Stop> stops =
                List.of(Town.stop("a", "A", 1, 0, 1), Town.stop("b", "B", 2, 0, 1), Town.stop("island", "B", 3, 0, 1));
        var day = new Day(
                stops, Town.drivers(2, 480), new TravelMatrix(legs, legs), Costs.DEFAULT, PerformanceMatrix.STRANGERS);
        Plan plan = Town.plan(day, DEFAULTS);
        assertThat(plan.routes().get(0).itinerary().stops()).containsExactly("a", "b");
        assertThat(plan.unassigned()).containsExactly(new Unassigned(stops.get(2), Unassigned.Reason.NO_ROAD));
    }

    @Test
    void theDateLineAndTheFarNorthChangeNothing() {
        List<Stop> stops = Town.all(Town.cell("A", 9, 8, 1), Town.cell("B", 9, -6, 5), Town.cell("C", 9, 1, -9));
        double minutes =
                Town.plan(Town.day(stops, Town.drivers(4, 150)), DEFAULTS).durationMinutes();
        for (Point depot : List.of(new Point(0, 179.99), new Point(70, 20))) {
            List<Point> places = new ArrayList<>(List.of(depot));
            List<Stop> moved = new ArrayList<>();
            for (Stop stop : stops) {
                Plane.Offset offset = new Plane(Town.DEPOT).offsetOf(stop.place());
                places.add(new Plane(depot).pointAt(offset.eastKm(), offset.northKm()));
                moved.add(new Stop(stop.id(), places.get(places.size() - 1), stop.cell(), 10, 1));
            }
            Travel travel = new StraightLine(60, 1).between(places);
            var day = new Day(moved, Town.drivers(4, 150), travel, Costs.DEFAULT, PerformanceMatrix.STRANGERS);
            assertEquals(minutes, Town.plan(day, DEFAULTS).durationMinutes(), 0.01);
        }
    }

    @Test
    void estimatedLegsAreSettledAndThePlanStillFits() {
        Day exact = Town.day(
                Town.all(Town.cell("A", 6, 20, 0), Town.cell("B", 6, -20, 0), Town.cell("C", 6, 0, 20)),
                Town.drivers(3, 230));
        Set<List<Integer>> settled = new HashSet<>();
        var optimistic = new Travel() {
            @Override
            public double minutes(int from, int to) {
                return exact.travel().minutes(from, to) * (settled.contains(List.of(from, to)) ? 1 : 0.1);
            }

            @Override
            public double kilometres(int from, int to) {
                return minutes(from, to);
            }

            @Override
            public boolean settle(List<int[]> paths) {
                int before = settled.size();
                paths.forEach(path ->
                        IntStream.range(1, path.length).forEach(at -> settled.add(List.of(path[at - 1], path[at]))));
                return settled.size() > before;
            }
        };
        Plan plan =
                Town.plan(new Day(exact.stops(), exact.drivers(), optimistic, exact.costs(), exact.levels()), DEFAULTS);
        assertThat(plan.unassigned()).isEmpty();
        for (Route route : plan.routes()) {
            int[] stops = route.calls().stream()
                    .mapToInt(call -> exact.stops().indexOf(call.stop()))
                    .toArray();
            assertEquals(RouteCost.drive(exact, route.driver(), stops), route);
            assertThat(route.violations()).isEmpty();
        }
    }

    @Test
    void aSearchCanBeFinishedEarlyOrCancelledAndNeedsNoTimeAtAll() {
        Day day = Town.day(Town.all(Town.cell("A", 30, 8, 1), Town.cell("B", 30, -6, 5)), Town.drivers(3, 480));
        var endless = Budget.ofIterations(Long.MAX_VALUE, 2);
        var finishing = new Progress() {
            private volatile int reports;

            @Override
            public void report(double share) {
                reports++;
            }

            @Override
            public boolean finishRequested() {
                return reports > 3;
            }
        };
        assertThat(Planner.plan(day, DEFAULTS, endless, finishing).unassigned()).isEmpty();
        assertThat(Planner.plan(day, DEFAULTS, Budget.ofSeconds(0, () -> 0, 2), Progress.NONE)
                        .unassigned())
                .isEmpty();
        Progress cancelling = share -> {
            if (share > 0.04) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Planner.plan(day, DEFAULTS, endless, cancelling))
                .isInstanceOf(CancellationException.class);
    }
}
