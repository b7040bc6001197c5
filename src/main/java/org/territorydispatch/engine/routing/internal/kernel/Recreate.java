package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.internal.Tuning;

/** Puts the pending stops back, one by one in a random kind of order, each at its cheapest place. */
final class Recreate {
    private final Subproblem subproblem;
    private final SearchState state;
    private final PendingStops pending;
    private final SplittableRandom random;
    private final Insertion insertion;

    /** By stop: what inserting it adds at the least, unless it hides in waiting or a detour beats the direct leg. */
    private final double[] floor;

    private final double[] minutesToDepot;
    private Penalties penalties = Penalties.HARD;
    private boolean hard = true;
    private double ceiling;
    private double floorOfPending;

    Recreate(SearchState state, PendingStops pending, Ruin ruin, Breadth.Places breadth, SplittableRandom random) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.pending = pending;
        this.random = random;
        insertion = new Insertion(state, random, Tuning.BLINK_SHARE, breadth, breadth.inGaps() ? ruin : null);
        floor = subproblem.leastService;
        minutesToDepot = new double[subproblem.stops];
        Arrays.setAll(minutesToDepot, subproblem::minutesToDepot);
    }

    void use(Penalties newPenalties) {
        penalties = newPenalties;
        hard = newPenalties.hard();
        insertion.use(newPenalties);
    }

    /**
     * Inserts and clears the pending stops. Under hard limits, those that fit nowhere stay out.
     *
     * @param highestUseful a penalised cost beyond which the result would be of no use
     * @return false if it gave up, which it does only under soft limits
     */
    boolean run(double highestUseful) {
        ceiling = highestUseful;
        for (int at = 0; state.drift != null && at < pending.size(); at++) {
            ceiling += state.drift.keptOf(pending.get(at));
        }
        if (subproblem.problem.hasOwnSplitPrice()) {
            insertion.heedSplits(random.nextDouble() >= Tuning.FREE_SPLITS_SHARE);
        }
        sort();
        boolean going = true;
        // Stops whose group is still on a route have no choice, so they claim their room first.
        boolean mayBeTied = subproblem.grouped && (subproblem.ranks == 1 || !hard);
        for (int at = 0; mayBeTied && going && at < pending.size(); at++) {
            int stop = pending.get(at);
            if (state.placedOfGroup(subproblem.groupOf[stop]) > 0) {
                going = place(stop, 0, 0);
            }
        }
        for (int at = 0; going && at < pending.size(); at++) {
            if (pending.holds(pending.get(at))) {
                going = subproblem.grouped ? placeWithItsGroup(at) : place(pending.get(at), 0, 0);
            }
        }
        pending.clear();
        return going;
    }

    private boolean placeWithItsGroup(int first) {
        int lead = pending.get(first);
        int group = subproblem.groupOf[lead];
        if (subproblem.firstOf[group + 1] - subproblem.firstOf[group] == 1 || state.placedOfGroup(group) > 0) {
            return place(lead, 0, 0);
        }
        double restMinutes = 0;
        double restLoad = 0;
        for (int at = first + 1; at < pending.size(); at++) {
            if (follows(pending.get(at), lead)) {
                restMinutes += subproblem.workAt(pending.get(at));
                restLoad += subproblem.loads.of(pending.get(at));
            }
        }
        boolean going = place(lead, restMinutes, restLoad);
        for (int at = first + 1; going && at < pending.size(); at++) {
            if (follows(pending.get(at), lead)) {
                going = place(pending.get(at), 0, 0);
            }
        }
        return going;
    }

    private boolean follows(int stop, int lead) {
        return subproblem.groupOf[stop] == subproblem.groupOf[lead]
                && pending.holds(stop)
                && (subproblem.rank[stop] == subproblem.rank[lead] || !hard);
    }

    private boolean place(int stop, double restMinutes, double restLoad) {
        pending.take(stop);
        floorOfPending -= floor[stop];
        insertion.begin(stop, restMinutes, restLoad);
        if (!hard && restMinutes + restLoad == 0) {
            insertion.ignoreFrom(allowance());
        }
        insertion.scanLikelyPlaces();
        if (insertion.bestAfter() == SearchState.NOWHERE && restMinutes + restLoad > 0) {
            insertion.begin(stop, 0, 0);
            insertion.scanLikelyPlaces();
        }
        return insertion.insertAtBest() || hard;
    }

    /** The least that inserting all pending stops will add. */
    double leastToAdd() {
        double least = 0;
        for (int at = 0; at < pending.size(); at++) {
            least += floor[pending.get(at)];
        }
        return least;
    }

    /** The most that the next insertion may add, if the others add their least. */
    private double allowance() {
        return ceiling - state.penalised(penalties) - Math.max(0, floorOfPending - state.totalLeeway());
    }

    private void sort() {
        int order = (int) (random.nextDouble() * (subproblem.manyWindows ? 14 : 11));
        boolean byRank = hard && subproblem.ranks > 1;
        floorOfPending = leastToAdd();
        for (int at = 0; at < pending.size(); at++) {
            pending.swap(at, (int) (random.nextDouble() * (at + 1)));
        }
        for (int at = 0; (byRank || order > 3) && at < pending.size(); at++) {
            int stop = pending.get(at);
            double key = key(order, stop);
            // The arctangent keeps the order and stays within ±2, so that a rank outweighs it.
            pending.sortIn(at, byRank ? 4 * subproblem.rank[stop] + StrictMath.atan(key / 1000) : key);
        }
    }

    /** The orders, by how often they are drawn: random, largest, farthest, nearest; and three kinds by window. */
    private double key(int order, int stop) {
        return switch (order) {
            case 0, 1, 2, 3 -> 0;
            case 4, 5, 6, 7 -> -subproblem.loads.of(stop);
            case 8, 9 -> -minutesToDepot[stop];
            case 10 -> minutesToDepot[stop];
            case 11 -> subproblem.closes[stop] - subproblem.opens[stop];
            case 12 -> subproblem.opens[stop];
            default -> -subproblem.closes[stop];
        };
    }
}
