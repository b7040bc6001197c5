package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Puts the pending stops back, one by one in a random kind of order, each at its cheapest place. */
final class Recreate {
    private static final double BLINK_SHARE = 0.01;

    private final Model model;
    private final Tours tours;
    private final Pending pending;
    private final SplittableRandom random;
    private final Insertion insertion;
    /** By stop: what inserting it adds at the least, unless a detour beats the direct leg. */
    private final double[] floor;

    private Penalties penalties = Penalties.HARD;
    private double floorOfPending;

    Recreate(Tours tours, Pending pending, SplittableRandom random) {
        this.model = tours.model;
        this.tours = tours;
        this.pending = pending;
        this.random = random;
        insertion = new Insertion(tours, random, BLINK_SHARE);
        floor = new double[model.stops];
        if (!model.timed) {
            Arrays.setAll(floor, stop -> model.lowestLevel[model.groupOf[stop]] * model.service[stop]);
        }
    }

    void use(Penalties newPenalties) {
        penalties = newPenalties;
        insertion.use(newPenalties);
    }

    /**
     * Inserts and clears the pending stops. Under hard limits, those that fit nowhere stay out.
     *
     * @param ceiling a penalised cost beyond which the result would be of no use
     * @return false if it gave up, at the ceiling or for want of any place under soft limits
     */
    boolean run(double ceiling) {
        sort();
        boolean going = true;
        // Stops whose group is still on a route have no choice, so they claim their room first.
        boolean mayBeTied = model.groups.length < model.stops && (model.ranks == 1 || !penalties.hard());
        for (int at = 0; mayBeTied && going && at < pending.size(); at++) {
            int stop = pending.get(at);
            if (tours.placedOfGroup[model.groupOf[stop]] > 0) {
                going = place(stop, 0, 0, ceiling);
            }
        }
        for (int at = 0; going && at < pending.size(); at++) {
            if (pending.holds(pending.get(at))) {
                going = placeWithItsGroup(at, ceiling);
            }
        }
        pending.clear();
        return going;
    }

    private boolean placeWithItsGroup(int first, double ceiling) {
        int lead = pending.get(first);
        int group = model.groupOf[lead];
        if (model.firstOf[group + 1] - model.firstOf[group] == 1 || tours.placedOfGroup[group] > 0) {
            return place(lead, 0, 0, ceiling);
        }
        double restMinutes = 0;
        double restSize = 0;
        for (int at = first + 1; at < pending.size(); at++) {
            if (follows(pending.get(at), lead)) {
                restMinutes += model.workAt(pending.get(at));
                restSize += model.size[pending.get(at)];
            }
        }
        boolean going = place(lead, restMinutes, restSize, ceiling);
        for (int at = first + 1; going && at < pending.size(); at++) {
            if (follows(pending.get(at), lead)) {
                going = place(pending.get(at), 0, 0, ceiling);
            }
        }
        return going;
    }

    private boolean follows(int stop, int lead) {
        return model.groupOf[stop] == model.groupOf[lead]
                && pending.holds(stop)
                && (model.rank[stop] == model.rank[lead] || !penalties.hard());
    }

    private boolean place(int stop, double restMinutes, double restSize, double ceiling) {
        pending.take(stop);
        floorOfPending -= floor[stop];
        insertion.begin(stop, restMinutes, restSize);
        insertion.scanLikelyPlaces();
        if (insertion.bestAfter() == Tours.NOWHERE && restMinutes + restSize > 0) {
            insertion.begin(stop, 0, 0);
            insertion.scanLikelyPlaces();
        }
        if (insertion.bestAfter() == Tours.NOWHERE) {
            return penalties.hard();
        }
        insertion.insertAtBest();
        return penalties.hard() || tours.penalised(penalties) + floorOfPending <= ceiling;
    }

    private void sort() {
        int order = random.nextInt(model.timed ? 14 : 11);
        boolean byRank = penalties.hard() && model.ranks > 1;
        floorOfPending = 0;
        for (int at = 0; at < pending.size(); at++) {
            int stop = pending.get(at);
            floorOfPending += floor[stop];
            double key = key(order, stop);
            // The arctangent keeps the order and stays within ±2, so that a rank outweighs it.
            pending.sortIn(at, byRank ? 4 * model.rank[stop] + StrictMath.atan(key / 1000) : key);
        }
    }

    /** The orders, by how often they are drawn: random, largest, farthest, nearest; and three kinds by window. */
    private double key(int order, int stop) {
        return switch (order) {
            case 0, 1, 2, 3 -> random.nextDouble();
            case 4, 5, 6, 7 -> random.nextDouble() * 1e-3 - model.size[stop];
            case 8, 9 -> -model.minutes.out(stop, model.stops);
            case 10 -> model.minutes.out(stop, model.stops);
            case 11 -> model.closes[stop] - model.opens[stop];
            case 12 -> model.opens[stop];
            default -> -model.closes[stop];
        };
    }
}
