package org.territorydispatch.engine.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TabuSearchTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void findsTheOptimumOfTinyProblems() {
        for (long seed = 0; seed < 300; seed++) {
            var random = new SplittableRandom(seed);
            AssignmentProblem problem = TinyProblems.random(random);
            Assignment assignment = Assignment.minimal(problem);

            TabuSearch.improve(assignment, 600, random);

            assertThat(TinyProblems.fits(problem, assignment.owners()))
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(assignment.cost())
                    .as("seed %d", seed)
                    .isCloseTo(
                            TinyProblems.optimum(problem, owners -> TinyProblems.cost(problem, owners)), within(1e-9));
        }
    }

    @Test
    void findsTheOptimumWithAPriceOnBorders() {
        for (long seed = 0; seed < 100; seed++) {
            var random = new SplittableRandom(seed);
            AssignmentProblem problem = TinyProblems.random(random);
            int[] cells = IntStream.range(0, problem.cells()).toArray();
            int[][] inARow = Arrays.stream(cells)
                    .mapToObj(cell -> Arrays.stream(cells)
                            .filter(other -> Math.abs(other - cell) == 1)
                            .toArray())
                    .toArray(int[][]::new);
            var borders = new BorderPrice(inARow, 0.5);
            Assignment assignment = Assignment.minimal(problem);

            TabuSearch.improve(
                    assignment,
                    borders,
                    cells,
                    IntStream.range(0, problem.cores()).toArray(),
                    600,
                    random);

            ToDoubleFunction<int[]> cost = owners -> TinyProblems.cost(problem, owners) + borders.of(owners);
            assertThat(cost.applyAsDouble(assignment.owners()))
                    .as("seed %d", seed)
                    .isCloseTo(TinyProblems.optimum(problem, cost), within(1e-9));
        }
    }

    @Test
    void theBoundIsNeverAboveTheOptimum() {
        double bounds = 0;
        double optima = 0;
        double unlimited = 0;
        for (long seed = 0; seed < 300; seed++) {
            AssignmentProblem problem = TinyProblems.random(new SplittableRandom(seed));
            double optimum = TinyProblems.optimum(problem, owners -> TinyProblems.cost(problem, owners));
            double bound = LowerBound.of(problem);
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-9);
            bounds += bound;
            optima += optimum;
            unlimited += TinyProblems.cost(
                    problem,
                    IntStream.range(0, problem.cells()).map(problem::cheapest).toArray());
        }
        assertThat(bounds - unlimited).as("what the limits add to the bound").isGreaterThan(0.3 * (optima - unlimited));
    }

    @Test
    void oneStepMakesADoubleChain() {
        // Cell 0 gains 10 in core 0, if cell 1 makes room by moving on to core 1.
        assertThat(afterOneStep(new double[][] {{0, NEVER, 10}, {0, 1, 20}}, 2, 0))
                .containsExactly(0, 1);
    }

    @Test
    void oneStepMakesACircularChain() {
        assertThat(afterOneStep(new double[][] {{5, 1, 20}, {1, 5, 20}}, 0, 1)).containsExactly(1, 0);
    }

    @Test
    void aNearlyEmptyCoreTakesACellThatIsCheaperElsewhere() {
        var resource = Resource.certain(new double[][] {{10, 10}, {10, 10}}, new double[] {50, 50});
        var problem =
                new AssignmentProblem(new double[][] {{1, 2, 9}, {1, 3, 9}}, List.of(resource), new double[] {10, 10});
        Assignment assignment = Greedy.solve(problem);

        TabuSearch.improve(assignment, 10, new SplittableRandom(1));

        assertThat(assignment.owners()).containsExactly(1, 0);
    }

    /** Each of two cores has room for one of two cells. */
    private static int[] afterOneStep(double[][] cost, int... owners) {
        var resource = Resource.certain(new double[][] {{1000, 1000}, {1000, 1000}}, new double[] {1000, 1000});
        var assignment = new Assignment(new AssignmentProblem(cost, List.of(resource), new double[2]), owners);
        TabuSearch.improve(assignment, 1, new SplittableRandom(1));
        return assignment.owners();
    }
}
