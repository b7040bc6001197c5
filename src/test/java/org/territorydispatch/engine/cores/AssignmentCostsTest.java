package org.territorydispatch.engine.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelMatrix;

class AssignmentCostsTest {
    private static final double NO_ROAD = Double.POSITIVE_INFINITY;
    private static final LearningCurve CURVE = LearningCurve.DEFAULT;

    /** The depot, a cell of 20 minutes, and seeds a and b. */
    private final double[][] minutes = {{0, 10, 12, 14}, {10, 0, 4, 20}, {12, 4, 0, 20}, {14, 20, 20, 0}};

    @Test
    void bothCostsFollowThePapersFormulas() {
        Region region = region();
        var costs = new AssignmentCosts(region, CURVE, 0.5);
        double ca = 0.5 * (4 + 10 - 12);
        double cb = 0.5 * (20 + 10 - 14);
        // The shares are as 1/4 to 1/20 to 1/10.
        double rho =
                0.625 * CURVE.longRunLevel(0.625) + 0.125 * CURVE.longRunLevel(0.125) + 0.25 * CURVE.longRunLevel(0.25);
        double c0 = (20 - 4) / 20.0 * (0.625 * ca + 0.125 * cb) + 10 / 13.0 * 0.25 * 0.5 * 10;

        assertThat(costs.inCore(0, region.detour(0, 1))).isCloseTo(0.9 * (20 + ca), within(1e-9));
        assertThat(costs.unassigned(0, new int[] {2, 1})).isCloseTo(rho * (20 + c0), within(1e-6));
    }

    @Test
    void aLoneSeedAtNoDistanceGetsEveryVisit() {
        assertThat(new AssignmentCosts(region(), CURVE, 0.5).unassigned(0, new int[] {0}))
                .isCloseTo(0.9 * 20, within(1e-4));
    }

    @Test
    void aOneWayCellIsCalledAtInTheDirectionThatExists() {
        minutes[1][2] = NO_ROAD;
        minutes[2][1] = 7;
        assertThat(region().detour(0, 1)).isEqualTo(7 + 10 - 12);
        minutes[2][1] = NO_ROAD;
        assertThat(region().detour(0, 1)).isInfinite();
    }

    @Test
    void overloadChancesAreThoseOfTheNormalCurve() {
        assertThat(DesignFigures.normalTail(2)).isCloseTo(0.02275013, within(1e-8));
        assertThat(DesignFigures.normalTail(-1)).isCloseTo(0.84134475, within(1e-8));
    }

    private Region region() {
        var place = new Point(0, 0);
        double[] none = {};
        List<CellDemand> cells = Stream.of("1", "2", "3")
                .map(id -> new CellDemand(id, place, 4, 1, 5, 4, 1, none, none, none))
                .toList();
        var problem = new DesignProblem(
                place,
                cells,
                List.of(),
                GridDepot.roster(1, 480, 10),
                places -> new TravelMatrix(minutes, minutes),
                Costs.DEFAULT,
                CURVE,
                PerformanceMatrix.STRANGERS);
        return new Region(problem, DesignOptions.defaults(1), Set.of(), Set.of());
    }
}
