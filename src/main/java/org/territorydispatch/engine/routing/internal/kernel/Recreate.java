package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.internal.Tuning;

/** Puts the pending stops back, one by one in a random kind of order, each at its cheapest place. */
public final class Recreate {
    private final Subproblem subproblem;
    private final SearchState state;
    private final PendingStops pending;
    private final SplittableRandom random;
    private final Insertion insertion;
    /** By stop: what inserting it adds at the least, unless a detour beats the direct leg. */
    private final double[] floor;

    private Penalties penalties = Penalties.HARD;
    private double floorOfPending;

    Recreate(SearchState state, PendingStops pending, SplittableRandom random) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.pending = pending;
        this.random = random;
        insertion = new Insertion(state, random, Tuning.BLINK_SHARE);
        floor = new double[subproblem.stops];
        if (!subproblem.timed) {
            Arrays.setAll(floor, stop -> subproblem.lowestLevel[subproblem.groupOf[stop]] * subproblem.service[stop]);
        }
    }

    public void use(Penalties newPenalties) {
        penalties = newPenalties;
        insertion.use(newPenalties);
    }

    /**
     * Inserts and clears the pending stops. Under hard limits, those that fit nowhere stay out.
     *
     * @param ceiling a penalised cost beyond which the result would be of no use
     * @return false if it gave up, at the ceiling or for want of any place under soft limits
     */
    public boolean run(double ceiling) {
        sort();
        boolean going = true;
        // Stops whose group is still on a route have no choice, so they claim their room first.
        boolean mayBeTied = subproblem.groups.length < subproblem.stops && (subproblem.ranks == 1 || !penalties.hard());
        for (int at = 0; mayBeTied && going && at < pending.size(); at++) {
            int stop = pending.get(at);
            if (state.placedOfGroup[subproblem.groupOf[stop]] > 0) {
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
        int group = subproblem.groupOf[lead];
        if (subproblem.firstOf[group + 1] - subproblem.firstOf[group] == 1 || state.placedOfGroup[group] > 0) {
            return place(lead, 0, 0, ceiling);
        }
        double restMinutes = 0;
        double restSize = 0;
        for (int at = first + 1; at < pending.size(); at++) {
            if (follows(pending.get(at), lead)) {
                restMinutes += subproblem.workAt(pending.get(at));
                restSize += subproblem.loads.of(pending.get(at));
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
        return subproblem.groupOf[stop] == subproblem.groupOf[lead]
                && pending.holds(stop)
                && (subproblem.rank[stop] == subproblem.rank[lead] || !penalties.hard());
    }

    private boolean place(int stop, double restMinutes, double restSize, double ceiling) {
        pending.take(stop);
        floorOfPending -= floor[stop];
        insertion.begin(stop, restMinutes, restSize);
        insertion.scanLikelyPlaces();
        if (insertion.bestAfter() == SearchState.NOWHERE && restMinutes + restSize > 0) {
            insertion.begin(stop, 0, 0);
            insertion.scanLikelyPlaces();
        }
        if (insertion.bestAfter() == SearchState.NOWHERE) {
            return penalties.hard();
        }
        insertion.insertAtBest();
        return penalties.hard() || state.penalised(penalties) + floorOfPending <= ceiling;
    }

    private void sort() {
        int order = random.nextInt(subproblem.timed ? 14 : 11);
        boolean byRank = penalties.hard() && subproblem.ranks > 1;
        floorOfPending = 0;
        for (int at = 0; at < pending.size(); at++) {
            int stop = pending.get(at);
            floorOfPending += floor[stop];
            double key = key(order, stop);
            // The arctangent keeps the order and stays within ±2, so that a rank outweighs it.
            pending.sortIn(at, byRank ? 4 * subproblem.rank[stop] + StrictMath.atan(key / 1000) : key);
        }
    }

    /** The orders, by how often they are drawn: random, largest, farthest, nearest; and three kinds by window. */
    private double key(int order, int stop) {
        return switch (order) {
            case 0, 1, 2, 3 -> random.nextDouble();
            case 4, 5, 6, 7 -> random.nextDouble() * 1e-3 - subproblem.loads.of(stop);
            case 8, 9 -> -subproblem.minutes.out(stop, subproblem.stops);
            case 10 -> subproblem.minutes.out(stop, subproblem.stops);
            case 11 -> subproblem.closes[stop] - subproblem.opens[stop];
            case 12 -> subproblem.opens[stop];
            default -> -subproblem.closes[stop];
        };
    }
}
