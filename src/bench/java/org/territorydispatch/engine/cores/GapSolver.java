package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Lets a benchmark put a plain generalized assignment problem to the design's own tabu search. */
public final class GapSolver {
    private GapSolver() {}

    /** Each job's agent, given cost and use by job and agent. */
    public static int[] solve(double[][] cost, double[][] use, double[] capacity, int iterations, long seed) {
        int agents = capacity.length;
        double[][] withOut = new double[cost.length][];
        for (int job = 0; job < cost.length; job++) {
            withOut[job] = Arrays.copyOf(cost[job], agents + 1);
            withOut[job][agents] = Double.POSITIVE_INFINITY;
        }
        var problem = new AssignmentProblem(withOut, List.of(Resource.certain(use, capacity)), new double[agents]);
        Assignment assignment = Assignment.minimal(problem);
        TabuSearch.improve(assignment, iterations, new SplittableRandom(seed));
        return assignment.owners();
    }
}
