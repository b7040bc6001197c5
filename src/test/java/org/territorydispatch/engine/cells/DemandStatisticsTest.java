package org.territorydispatch.engine.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.territorydispatch.engine.cells.Drawing.stop;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.TravelModel;

class DemandStatisticsTest {
    private static final Point DEPOT = new Point(70, 179.99);
    private static final Plane PLANE = new Plane(DEPOT);
    private static final StraightLine TWO_MINUTES_A_KM = new StraightLine(45, 1.5);
    private static final List<Cell> CELLS = List.of(new Cell("idle", new Point(70.1, 179)), new Cell("busy", DEPOT));
    private static final List<List<Stop>> DAYS = List.of(
            List.of(east("a", 0), east("b", 2), east("c", 1)),
            List.of(),
            List.of(east("d", 1), stop("e", DEPOT, null)));

    @Test
    void daysWithoutDemandCountAsZero() {
        CellDemand busy = demand(DAYS).get(0);
        assertThat(busy.dailyStops()).containsExactly(3, 0, 1);
        // Three stops of 4 minutes along 2 km, then one stop alone.
        assertThat(busy.dailyMinutes()).containsExactly(new double[] {16, 0, 4}, within(1e-4));
        assertThat(busy.meanStops()).isCloseTo(4.0 / 3, within(1e-9));
        assertThat(busy.stdDevStops()).isCloseTo(Math.sqrt(7.0 / 3), within(1e-9));
        assertThat(busy.minutesPerStop()).isCloseTo(5, within(1e-4));
        assertThat(busy.meanSize()).isCloseTo(8.0 / 3, within(1e-9));
        assertThat(busy.centre().kilometresTo(PLANE.pointAt(1, 0))).isLessThan(1e-4);
    }

    @Test
    void aCellWithoutStopsKeepsItsLocationAndTheDepotsServiceTime() {
        CellDemand idle = demand(DAYS).get(1);
        assertThat(idle.centre()).isEqualTo(new Point(70.1, 179));
        assertThat(idle.minutesPerStop()).isEqualTo(7);
        assertThat(idle.overridden(9.0, null, null).stdDevStops()).isEqualTo(3);
    }

    @Test
    void onRoadsTheCentreIsAPlaceThatWasVisited() {
        Stop bend = stop("bend", PLANE.pointAt(0, 2), "busy");
        List<List<Stop>> valley = List.of(List.of(east("a", -3), bend, east("b", 3)));
        TravelModel roads = TWO_MINUTES_A_KM::between;
        assertThat(DemandStatistics.of(CELLS, valley, DEPOT, roads, 7).get(0).centre())
                .isEqualTo(bend.place());
    }

    @Test
    void theSeriesFollowAUsersOwnFigures() {
        CellDemand own = demand(DAYS).get(0).overridden(10.0, 2.0, 3.0);
        assertThat(own.meanMinutes()).isEqualTo(30);
        assertThat(DemandStatistics.deviation(own.dailyMinutes())).isCloseTo(6, within(1e-9));
        assertThat(own.dailyStops()[0]).isGreaterThan(own.dailyStops()[2]);
        assertThat(own.meanSize()).isCloseTo(20, within(1e-9));
    }

    @Test
    void aLargeCellsTravelIsNearItsShortestPath() {
        List<Stop> grid = IntStream.range(0, 900)
                .mapToObj(n -> stop("s" + n, PLANE.pointAt(n % 30 * 0.1, n / 30 * 0.1), "busy"))
                .toList();
        double travel = demand(List.of(grid)).get(0).dailyMinutes()[0] - 900 * 4;
        assertThat(travel).isCloseTo(899 * 0.1 * 2, withinPercentage(10));
    }

    @Test
    void theSuggestedCountFollowsTheWorkAndThePlaces() {
        List<List<Stop>> days = List.of(IntStream.range(0, 1000)
                .mapToObj(n -> stop("s" + n, PLANE.pointAt(n * 1e-6, 0), null))
                .toList());
        double unlimited = Double.POSITIVE_INFINITY;
        // 4,000 minutes are 8 shifts of 500, and a load of 2,000 is 10 vans of 200.
        assertThat(CellCount.suggested(days, DEPOT, TWO_MINUTES_A_KM, 500, unlimited))
                .isEqualTo(120);
        assertThat(CellCount.suggested(days, DEPOT, TWO_MINUTES_A_KM, 500, 200)).isEqualTo(150);
        assertThat(CellCount.suggested(days, DEPOT, TWO_MINUTES_A_KM, 50, unlimited))
                .isEqualTo(200);
    }

    private static List<CellDemand> demand(List<List<Stop>> days) {
        return DemandStatistics.of(CELLS, days, DEPOT, TWO_MINUTES_A_KM, 7);
    }

    private static Stop east(String id, double km) {
        return stop(id, PLANE.pointAt(km, 0), "busy");
    }
}
