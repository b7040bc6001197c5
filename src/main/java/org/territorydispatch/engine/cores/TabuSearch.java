package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tabu search by ejection chains. A cell may not go back to the owner that it left for a while, which is longer the
 * longer the search has found nothing. It passes through overloaded assignments: the price of a core's overload rises
 * while it lasts, and all prices fall while everything fits.
 */
final class TabuSearch implements EjectionChains.Rules {
    private static final double RISE = 1.05;
    private static final double FALL = 0.9;
    private static final double LEAST_WEIGHT = 1e-3;
    private static final double GREATEST_WEIGHT = 1e6;
    private static final int LEAST_TENURE = 3;
    /** The range of tenures widens by one for each this many iterations without a new best, and then starts over. */
    private static final int WIDENING = 20;

    private static final int WIDEST = 10;

    private final EjectionChains chains;
    private final SplittableRandom random;
    private final int[][] tabuUntil;
    private final double[] weights;
    private final int[] bestOwners;
    private double bestScore = Double.POSITIVE_INFINITY;
    private double bestOverload = Double.POSITIVE_INFINITY;
    private int iteration;
    private int lastBest;

    private TabuSearch(Assignment assignment, BorderPrice borders, int[] cells, int[] cores, SplittableRandom random) {
        this.random = random;
        chains = new EjectionChains(assignment, borders, cells, cores);
        tabuUntil = new int[cells.length][cores.length + 1];
        weights = new double[cores.length];
        Arrays.fill(weights, 0.1);
        bestOwners = new int[cells.length];
    }

    /** Searches the whole problem. */
    static void improve(Assignment assignment, int iterations, SplittableRandom random) {
        int[] cells = IntStream.range(0, assignment.problem().cells()).toArray();
        int[] cores = IntStream.range(0, assignment.problem().cores()).toArray();
        improve(assignment, BorderPrice.none(cells.length), cells, cores, iterations, random);
    }

    /**
     * Moves these cells among these cores and out, and leaves the best assignment seen: the least overloaded, and of
     * those the cheapest.
     */
    static void improve(
            Assignment assignment,
            BorderPrice borders,
            int[] cells,
            int[] cores,
            int iterations,
            SplittableRandom random) {
        new TabuSearch(assignment, borders, cells, cores, random).run(iterations);
    }

    @Override
    public boolean isTabu(int cell, int owner) {
        return tabuUntil[cell][owner] > iteration;
    }

    @Override
    public double weight(int core) {
        return weights[core];
    }

    private void run(int iterations) {
        review();
        for (; iteration < iterations; iteration++) {
            EjectionChains.Chain chain = chains.best(this);
            if (chain.cell() != NONE) {
                move(chain.cell(), chain.to());
                if (chain.pushed() != NONE) {
                    move(chain.pushed(), chain.onward());
                }
            }
            review();
        }
        for (int cell = 0; cell < bestOwners.length; cell++) {
            if (chains.owner(cell) != bestOwners[cell]) {
                chains.move(cell, bestOwners[cell]);
            }
        }
    }

    private void move(int cell, int to) {
        int range = LEAST_TENURE + (iteration - lastBest) / WIDENING % WIDEST;
        tabuUntil[cell][chains.owner(cell)] = iteration + LEAST_TENURE + random.nextInt(range);
        chains.move(cell, to);
    }

    /** Steers the prices of overload, and keeps the assignment if it is the best so far. */
    private void review() {
        double overload = 0;
        for (int core = 0; core < weights.length; core++) {
            double own = chains.overload(core);
            if (own > 0) {
                weights[core] = Math.min(GREATEST_WEIGHT, weights[core] * RISE);
            }
            overload += own;
        }
        if (overload == 0) {
            Arrays.setAll(weights, core -> Math.max(LEAST_WEIGHT, weights[core] * FALL));
        }
        if (overload > bestOverload) {
            return;
        }
        double score = chains.score();
        if (overload < bestOverload || score < bestScore - 1e-9) {
            bestOverload = overload;
            bestScore = score;
            lastBest = iteration;
            Arrays.setAll(bestOwners, chains::owner);
        }
    }
}
