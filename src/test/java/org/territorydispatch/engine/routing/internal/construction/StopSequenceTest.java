package org.territorydispatch.engine.routing.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.BruteForce;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelMatrix;

class StopSequenceTest {
    private static final Driver DRIVER = new Driver("d", 0, 1e6, Double.POSITIVE_INFINITY);

    private record Case(Day day, List<Group> cells) {
        double cost(int[] order) {
            return RouteCost.drive(day, DRIVER, order).cost();
        }
    }

    @Test
    void theProgramFindsTheBestOfAllPermutationsThatKeepTheCellOrder() {
        for (long seed = 0; seed < 100; seed++) {
            var random = new SplittableRandom(seed);
            Case one = randomCase(
                    random,
                    random.ints(random.nextInt(1, 4), 1, 4 + (seed % 10 == 0 ? 1 : 0))
                            .toArray());
            int[] found = StopSequence.of(one.day(), 0, one.cells(), Tuning.MOST_STOPS_IN_EXACT_ORDER);
            assertEquals(best(one, 0, new int[0]), one.cost(found), 1e-9, "seed " + seed);
        }
    }

    @Test
    void aLargeCellIsShortenedByLocalSearch() {
        for (long seed = 0; seed < 20; seed++) {
            Case one = randomCase(new SplittableRandom(seed), new int[] {30});
            int[] given = one.cells().get(0).stops;
            int[] found = StopSequence.of(one.day(), 0, one.cells(), Tuning.MOST_STOPS_IN_EXACT_ORDER);
            assertThat(found).containsExactlyInAnyOrder(given);
            assertThat(one.cost(found)).as("seed " + seed).isLessThan(0.7 * one.cost(given));
        }
    }

    private static double best(Case one, int cell, int[] start) {
        if (cell == one.cells().size()) {
            return one.cost(start);
        }
        double[] least = {Double.POSITIVE_INFINITY};
        BruteForce.permute(one.cells().get(cell).stops, 0, order -> {
            int[] longer =
                    IntStream.concat(Arrays.stream(start), Arrays.stream(order)).toArray();
            least[0] = Math.min(least[0], best(one, cell + 1, longer));
        });
        return least[0];
    }

    private static Case randomCase(SplittableRandom random, int[] sizes) {
        List<Stop> stops = new ArrayList<>();
        List<Group> cells = new ArrayList<>();
        List<Level> levels = new ArrayList<>();
        for (int size : sizes) {
            var level = new Level("c" + cells.size(), "d", random.nextDouble(0.5, 1));
            levels.add(level);
            int[] members = IntStream.range(stops.size(), stops.size() + size).toArray();
            cells.add(new Group(members, new double[] {level.level()}, new double[1]));
            Arrays.stream(members)
                    .forEach(stop -> stops.add(new Stop("s" + stop, new Point(0, 0), level.cell(), 1, 1)));
        }
        double[][] minutes = new double[stops.size() + 1][];
        double[][] kilometres = new double[stops.size() + 1][];
        Arrays.setAll(minutes, from -> random.doubles(minutes.length, 0, 30).toArray());
        Arrays.setAll(kilometres, from -> random.doubles(minutes.length, 0, 10).toArray());
        var travel = new TravelMatrix(minutes, kilometres);
        return new Case(
                new Day(stops, List.of(DRIVER), travel, new Costs(0, 0, 0.5), PerformanceMatrix.of(levels)), cells);
    }
}
