package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Ruin and recreate under simulated annealing, on one model and one thread. It passes through routes that break their
 * limits, at penalties that it adapts, and remembers the last and the best routes that keep them all.
 */
final class Annealer {
    /** Iterations between looks at the clock, and between changes to the penalties. */
    static final int BATCH = 100;

    private static final double FEASIBLE_SHARE = 0.65;
    private static final double PENALTY_STEP = 1.08;
    private static final int RETRIED_MISSING = 6;

    private final Model model;
    private final Tours tours;
    private final SplittableRandom random;
    private final Pending pending;
    private final Ruin ruin;
    private final Recreate recreate;
    private final int[] missingBefore;
    private final int[] lastLinks;
    private final int[] bestLinks;
    private final int[] bestMissing;
    private double bestCost;
    private Penalties penalties = Penalties.HARD;

    /** The routes must keep their limits. */
    Annealer(Tours tours, Penalties penalties, SplittableRandom random) {
        this.model = tours.model;
        this.tours = tours;
        this.random = random;
        pending = new Pending(model.stops);
        ruin = new Ruin(tours, pending, random);
        recreate = new Recreate(tours, pending, random);
        missingBefore = tours.missing.clone();
        lastLinks = tours.next.clone();
        bestLinks = tours.next.clone();
        bestMissing = tours.missing.clone();
        bestCost = tours.totalCost();
        use(penalties);
    }

    int[] lastLinks() {
        return lastLinks;
    }

    int[] bestLinks() {
        return bestLinks;
    }

    Penalties penalties() {
        return penalties;
    }

    /** Inserts these missing stops, under soft limits whether they fit or not, for the search to make room. */
    void force(int[] stops) {
        tours.mark();
        Arrays.stream(stops).forEach(pending::add);
        recreate.run(Double.POSITIVE_INFINITY);
        remember();
    }

    void run(int iterations, double temperature) {
        int onTime = 0;
        int withinCapacity = 0;
        for (int iteration = 0; iteration < iterations; iteration++) {
            step(temperature);
            onTime += tours.onTime() ? 1 : 0;
            withinCapacity += tours.withinCapacity() ? 1 : 0;
        }
        if (!penalties.hard()) {
            use(new Penalties(
                    adapted(penalties.perMinute(), onTime, iterations),
                    adapted(penalties.perUnit(), withinCapacity, iterations)));
        }
    }

    private static double adapted(double penalty, int kept, int iterations) {
        double factor = StrictMath.pow(PENALTY_STEP, (FEASIBLE_SHARE - (double) kept / iterations) / FEASIBLE_SHARE);
        return Math.max(1e-3, Math.min(1e7, penalty * factor));
    }

    private void use(Penalties newPenalties) {
        penalties = newPenalties;
        recreate.use(newPenalties);
    }

    private void step(double temperature) {
        tours.mark();
        System.arraycopy(tours.missing, 0, missingBefore, 0, model.ranks);
        double ceiling = tours.penalised(penalties) - temperature * StrictMath.log(1 - random.nextDouble());
        int seed = random.nextInt(model.stops);
        ruin.around(seed);
        if (penalties.hard()) {
            retryMissing(seed);
        }
        boolean accepted = recreate.run(ceiling);
        if (accepted) {
            double value = tours.penalised(penalties);
            int served = Arrays.compare(missingBefore, tours.missing);
            accepted = served == 0 ? value <= ceiling : served > 0 && value < Double.POSITIVE_INFINITY;
        }
        if (accepted) {
            remember();
        } else {
            tours.undo();
        }
    }

    /** Offers the room that the ruin made to stops left out: those nearby, and one from anywhere. */
    private void retryMissing(int seed) {
        int most = pending.size() + RETRIED_MISSING;
        offer(seed);
        int start = random.nextInt(model.stops);
        for (int at = 0, size = pending.size(); at < model.stops && pending.size() == size; at++) {
            offer(start + at < model.stops ? start + at : start + at - model.stops);
        }
        int[] near = model.neighbours[seed];
        for (int at = 0; at < near.length && pending.size() < most; at++) {
            offer(near[at]);
        }
    }

    private void offer(int stop) {
        if (tours.routeOf[stop] == Tours.NOWHERE) {
            pending.add(stop);
        }
    }

    private void remember() {
        if (!tours.onTime() || !tours.withinCapacity()) {
            return;
        }
        System.arraycopy(tours.next, 0, lastLinks, 0, lastLinks.length);
        int served = Arrays.compare(bestMissing, tours.missing);
        if (served > 0 || served == 0 && tours.totalCost() < bestCost) {
            bestCost = tours.totalCost();
            System.arraycopy(tours.next, 0, bestLinks, 0, bestLinks.length);
            System.arraycopy(tours.missing, 0, bestMissing, 0, model.ranks);
        }
    }
}
