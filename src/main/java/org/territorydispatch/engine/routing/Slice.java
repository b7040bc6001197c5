package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One part's share of a round: a model of its own, annealed on one thread. */
final class Slice {
    private static final int MOST_FORCED = 8;

    private final Tours tours;
    private final Annealer annealer;
    private final Penalties inherited;
    private final boolean adapts;

    /** All that outlives the slice and its tables: for its own drivers, the last and the best routes that keep their limits. */
    record Result(int[] drivers, int[][] last, int[][] best, Penalties penalties) {}

    Slice(Problem problem, Chain chain, Partition.Part part, double[] drains, SplittableRandom random) {
        var model = new Model(problem, part.groups(), part.drivers(), true);
        tours = new Tours(model);
        Arrays.setAll(tours.drain, route -> drains[part.drivers()[route]]);
        tours.fill(chain.current().stopsByDriver);
        inherited = chain.penalties();
        int[] missing = IntStream.range(0, model.stops)
                .filter(stop -> tours.routeOf[stop] == Tours.NOWHERE)
                .toArray();
        adapts = missing.length == 0;
        // With stops left out there are two ways on: trade them against others under hard limits, or force a few in
        // and let the penalties make room. The second also serves stops that can only be reached together.
        boolean forces = !adapts && random.nextInt(missing.length <= 4 * MOST_FORCED ? 2 : 6) == 0;
        annealer = new Annealer(tours, adapts || forces ? inherited : Penalties.HARD, random);
        if (forces) {
            double[] luck = random.doubles(model.stops).toArray();
            annealer.force(Arrays.stream(missing)
                    .boxed()
                    .sorted(Comparator.comparingDouble(stop -> model.rank[stop] + luck[stop]))
                    .limit(1 + random.nextInt(Math.min(missing.length, MOST_FORCED)))
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
    }

    void run(int iterations, double temperature) {
        annealer.run(iterations, temperature);
    }

    Result result(int drivers) {
        int[][] last = new int[drivers][];
        int[][] best = new int[drivers][];
        tours.export(annealer.lastLinks(), last);
        tours.export(annealer.bestLinks(), best);
        return new Result(tours.model.driverIndex, last, best, adapts ? annealer.penalties() : inherited);
    }
}
