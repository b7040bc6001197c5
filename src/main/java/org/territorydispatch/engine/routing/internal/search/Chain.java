package org.territorydispatch.engine.routing.internal.search;

import java.util.List;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/** One line of the search: its present routes, the best that it has seen, and the penalties that it has learned. */
final class Chain {
    private final Problem problem;
    private Solution current;
    private Solution best;
    private Penalties penalties;

    Chain(Problem problem, Solution start, Penalties penalties) {
        this.problem = problem;
        this.current = start;
        this.best = start;
        this.penalties = penalties;
    }

    Solution current() {
        return current;
    }

    Solution best() {
        return best;
    }

    Penalties penalties() {
        return penalties;
    }

    /** Joins the results of its parts. */
    void advance(List<SubproblemRun.Result> results) {
        if (results.isEmpty()) {
            return;
        }
        int[][] lastRoutes = current.visitsByDriver.clone();
        int[][] bestRoutes = current.visitsByDriver.clone();
        double perMinute = 0;
        double perUnit = 0;
        for (SubproblemRun.Result result : results) {
            for (int driver : result.drivers()) {
                lastRoutes[driver] = result.last()[driver];
                bestRoutes[driver] = result.best()[driver];
            }
            perMinute += StrictMath.log(result.penalties().perMinute()) / results.size();
            perUnit += StrictMath.log(result.penalties().perUnit()) / results.size();
        }
        penalties = new Penalties(StrictMath.exp(perMinute), StrictMath.exp(perUnit));
        var last = new Solution(problem, lastRoutes);
        if (last.feasible) {
            current = Reassignment.of(last);
        }
        keepIfBest(new Solution(problem, bestRoutes));
        keepIfBest(current);
    }

    private void keepIfBest(Solution solution) {
        best = solution.isBetterThan(best) ? solution : best;
    }
}
