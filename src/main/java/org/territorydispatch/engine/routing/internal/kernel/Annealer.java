package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Ruin and recreate under simulated annealing, on one model and one thread. It passes through routes that break their
 * limits, at penalties that it adapts, and remembers the last and the best routes that keep them all.
 */
public final class Annealer {
    private final Subproblem subproblem;
    private final SearchState state;
    private final SplittableRandom random;
    private final PendingStops pending;
    private final Ruin ruin;
    private final Recreate recreate;
    private final int[] unassignedBefore;
    private final int[] lastLinks;
    private final int[] bestLinks;
    private final int[] bestUnassigned;
    private double bestCost;
    private Penalties penalties = Penalties.HARD;

    /** The routes must keep their limits. */
    public Annealer(SearchState state, Penalties penalties, SplittableRandom random) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.random = random;
        pending = new PendingStops(subproblem.stops);
        ruin = new Ruin(state, pending, random);
        recreate = new Recreate(state, pending, random);
        unassignedBefore = state.unassigned.clone();
        lastLinks = state.next.clone();
        bestLinks = state.next.clone();
        bestUnassigned = state.unassigned.clone();
        bestCost = state.totalCost();
        use(penalties);
    }

    public int[] lastLinks() {
        return lastLinks;
    }

    public int[] bestLinks() {
        return bestLinks;
    }

    public Penalties penalties() {
        return penalties;
    }

    /** Inserts these missing stops, under soft limits whether they fit or not, for the search to make room. */
    public void force(int[] stops) {
        state.mark();
        Arrays.stream(stops).forEach(pending::add);
        recreate.run(Double.POSITIVE_INFINITY);
        remember();
    }

    public void run(int iterations, double temperature) {
        int onTime = 0;
        int withinCapacity = 0;
        for (int iteration = 0; iteration < iterations; iteration++) {
            step(temperature);
            onTime += state.onTime() ? 1 : 0;
            withinCapacity += state.withinCapacity() ? 1 : 0;
        }
        if (!penalties.hard()) {
            use(new Penalties(
                    adapted(penalties.perMinute(), onTime, iterations),
                    adapted(penalties.perUnit(), withinCapacity, iterations)));
        }
    }

    private static double adapted(double penalty, int kept, int iterations) {
        double factor = StrictMath.pow(
                Tuning.PENALTY_STEP, (Tuning.FEASIBLE_SHARE - (double) kept / iterations) / Tuning.FEASIBLE_SHARE);
        return Math.max(1e-3, Math.min(1e7, penalty * factor));
    }

    private void use(Penalties newPenalties) {
        penalties = newPenalties;
        recreate.use(newPenalties);
    }

    private void step(double temperature) {
        state.mark();
        System.arraycopy(state.unassigned, 0, unassignedBefore, 0, subproblem.ranks);
        double ceiling = state.penalised(penalties) - temperature * StrictMath.log(1 - random.nextDouble());
        int seed = random.nextInt(subproblem.stops);
        ruin.around(seed);
        if (penalties.hard()) {
            retryUnassigned(seed);
        }
        boolean accepted = recreate.run(ceiling);
        if (accepted) {
            double value = state.penalised(penalties);
            int served = Arrays.compare(unassignedBefore, state.unassigned);
            accepted = served == 0 ? value <= ceiling : served > 0 && value < Double.POSITIVE_INFINITY;
        }
        if (accepted) {
            remember();
        } else {
            state.undo();
        }
    }

    /** Offers the room that the ruin made to stops left out: those nearby, and one from anywhere. */
    private void retryUnassigned(int seed) {
        int most = pending.size() + Tuning.RETRIED_STOPS;
        offer(seed);
        int start = random.nextInt(subproblem.stops);
        for (int at = 0, size = pending.size(); at < subproblem.stops && pending.size() == size; at++) {
            offer(start + at < subproblem.stops ? start + at : start + at - subproblem.stops);
        }
        int[] near = subproblem.neighbours[seed];
        for (int at = 0; at < near.length && pending.size() < most; at++) {
            offer(near[at]);
        }
    }

    private void offer(int stop) {
        if (state.routeOf[stop] == SearchState.NOWHERE) {
            pending.add(stop);
        }
    }

    private void remember() {
        if (!state.onTime() || !state.withinCapacity()) {
            return;
        }
        System.arraycopy(state.next, 0, lastLinks, 0, lastLinks.length);
        int served = Arrays.compare(bestUnassigned, state.unassigned);
        if (served > 0 || served == 0 && state.totalCost() < bestCost) {
            bestCost = state.totalCost();
            System.arraycopy(state.next, 0, bestLinks, 0, bestLinks.length);
            System.arraycopy(state.unassigned, 0, bestUnassigned, 0, subproblem.ranks);
        }
    }
}
