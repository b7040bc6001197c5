package org.territorydispatch.engine.routing.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Annealer;
import org.territorydispatch.engine.routing.internal.kernel.Breadth;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;
import org.territorydispatch.engine.routing.internal.problem.Problem;

/** One part's share of a round: a subproblem of its own, annealed on one thread. */
final class SubproblemRun {
    private final SearchState state;
    private final Annealer annealer;
    private final Penalties inherited;
    private final boolean adapts;

    /** All that outlives the run and its tables: for its own drivers, the last and the best routes that keep their limits. */
    record Result(int[] drivers, int[][] last, int[][] best, Penalties penalties) {}

    SubproblemRun(
            Problem problem,
            Chain chain,
            Decomposition.Part part,
            RoundTerms terms,
            double[] heat,
            SplittableRandom random) {
        var subproblem = new Subproblem(problem, part.groups(), part.drivers(), true);
        state = new SearchState(subproblem);
        for (int route = 0; route < subproblem.routes; route++) {
            state.routes[route].eliminationCharge = terms.eliminationCharges()[part.drivers()[route]];
            state.routes[route].fixedCost -= terms.bonuses()[part.drivers()[route]];
        }
        state.use(terms.balance());
        state.fill(chain.current().visitsByDriver);
        inherited = chain.penalties();
        int[] unassigned = IntStream.range(0, subproblem.stops)
                .filter(stop -> state.routeOf[stop] == SearchState.NOWHERE)
                .toArray();
        adapts = unassigned.length == 0;
        // With stops left out there are two ways on: trade them against others under hard limits, or force a few in
        // and let the penalties make room. The second also serves stops that can only be reached together.
        boolean forces = !adapts && random.nextInt(unassigned.length <= 4 * Tuning.MOST_FORCED_STOPS ? 2 : 6) == 0;
        double[] ownHeat =
                Arrays.stream(subproblem.source).mapToDouble(stop -> heat[stop]).toArray();
        boolean thorough = terms.thorough()
                && Arrays.stream(state.routes).filter(route -> route.stops > 0).count() <= Tuning.MOST_THOROUGH_ROUTES;
        Breadth breadth = thorough ? Breadth.thorough(subproblem) : Breadth.usual(subproblem);
        annealer = new Annealer(state, adapts || forces ? inherited : Penalties.HARD, ownHeat, breadth, random);
        if (forces) {
            double[] luck = random.doubles(subproblem.stops).toArray();
            annealer.force(Arrays.stream(unassigned)
                    .boxed()
                    .sorted(Comparator.comparingDouble(stop -> subproblem.rank[stop] + luck[stop]))
                    .limit(1 + random.nextInt(Math.min(unassigned.length, Tuning.MOST_FORCED_STOPS)))
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
    }

    void run(int iterations, double temperature, double overloadStep) {
        annealer.run(iterations, temperature, overloadStep);
    }

    Result result(int drivers) {
        int[][] last = new int[drivers][];
        int[][] best = new int[drivers][];
        state.export(annealer.lastLinks(), last);
        state.export(annealer.bestLinks(), best);
        return new Result(state.subproblem.driverIndex, last, best, adapts ? annealer.penalties() : inherited);
    }
}
