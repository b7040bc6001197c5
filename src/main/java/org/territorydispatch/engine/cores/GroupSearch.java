package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Progress;

/** Runs the tabu search on each core with its nearest neighbours in turn, so that the time grows with the depot. */
final class GroupSearch {
    private static final int CORES_PER_GROUP = 5;
    /** An iteration's time grows with the square of the cells, so a larger group is searched in random parts. */
    private static final int CELLS_PER_GROUP = 150;

    private final int[][] groups;
    private final BorderPrice borders;
    private final SplittableRandom random;

    GroupSearch(Region region, int[] seeds, BorderPrice borders, SplittableRandom random) {
        this.borders = borders;
        this.random = random;
        groups = Arrays.stream(seeds)
                .mapToObj(seed -> IntStream.range(0, seeds.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                core -> seeds[core] == seed ? -1 : region.between(seed, seeds[core])))
                        .limit(CORES_PER_GROUP)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** One pass over all groups, with this many iterations for each. */
    void improve(Assignment assignment, int iterations, Progress progress) {
        for (int core = 0; core < groups.length && !progress.finishRequested(); core++) {
            progress.report((double) core / groups.length);
            improveAround(assignment, core, iterations);
        }
    }

    void improveAround(Assignment assignment, int core, int iterations) {
        int[] cells = movable(assignment, groups[core]);
        if (cells.length > CELLS_PER_GROUP) {
            shuffle(cells);
        }
        int parts = (cells.length + CELLS_PER_GROUP - 1) / CELLS_PER_GROUP;
        for (int part = 0; part < parts; part++) {
            int[] some = Arrays.copyOfRange(cells, part * cells.length / parts, (part + 1) * cells.length / parts);
            TabuSearch.improve(assignment, borders, some, groups[core], iterations, random);
        }
    }

    /** The group's own cells, and those left out that one of its cores could want. */
    private int[] movable(Assignment assignment, int[] group) {
        AssignmentProblem problem = assignment.problem();
        IntStream.Builder cells = IntStream.builder();
        for (int cell = 0; cell < problem.cells(); cell++) {
            boolean wanted = false;
            for (int core : group) {
                wanted |= assignment.owner(cell) == core
                        || assignment.owner(cell) == problem.out() && couldGain(assignment, cell, core);
            }
            if (wanted && !problem.mustBeInCore(cell)) {
                cells.add(cell);
            }
        }
        return cells.build().toArray();
    }

    private boolean couldGain(Assignment assignment, int cell, int core) {
        double[] cost = assignment.problem().cost()[cell];
        double relief = assignment.shortfallCost(core, Usage.NONE, Usage.NONE)
                - assignment.shortfallCost(core, cell, Usage.NONE);
        for (int neighbour : borders.neighbours()[cell]) {
            relief += assignment.owner(neighbour) == core ? borders.minutes() : 0;
        }
        return cost[core] - relief <= cost[assignment.problem().out()];
    }

    private void shuffle(int[] cells) {
        for (int at = cells.length - 1; at > 0; at--) {
            int other = random.nextInt(at + 1);
            int swapped = cells[at];
            cells[at] = cells[other];
            cells[other] = swapped;
        }
    }
}
