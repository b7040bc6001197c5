package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Ruin and recreate under simulated annealing, on one subproblem and one thread. It goes through routes that exceed
 * their limits, at penalties that it adapts, and remembers the last and the best routes that keep them all.
 */
public final class Annealer {
    /** Evenly spaced quantiles of the exponential distribution. Drawing one is much quicker than a logarithm. */
    private static final double[] EXPONENTIAL = IntStream.range(0, 1024)
            .mapToDouble(at -> -StrictMath.log((at + 0.5) / 1024))
            .toArray();

    private final Subproblem subproblem;
    private final SearchState state;
    private final SplittableRandom random;
    private final PendingStops pending;
    private final Ruin ruin;
    private final Recreate recreate;
    private final Reconnection reconnection;
    private final TripMoves tripMoves;
    private final double[] heat;
    private final int[] unassignedBefore;
    private final Links lastLinks;
    private final Links bestLinks;
    private final int[] bestUnassigned;
    private final double leastPerUnit;
    private double bestCost;
    private Penalties penalties = Penalties.HARD;
    private boolean feasible = true;
    private int sweep;

    /**
     * @param state routes that keep their limits
     * @param heat by stop, the factor on the temperature for iterations around it
     */
    public Annealer(SearchState state, Penalties penalties, double[] heat, Breadth breadth, SplittableRandom random) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.heat = heat;
        this.random = random;
        pending = new PendingStops(subproblem.stops);
        ruin = new Ruin(state, pending, breadth.strings(), random);
        recreate = new Recreate(state, pending, ruin, breadth.places(), random);
        reconnection = new Reconnection(state);
        tripMoves = new TripMoves(state, reconnection);
        unassignedBefore = state.unassigned.clone();
        lastLinks = state.links.copy();
        bestLinks = state.links.copy();
        bestUnassigned = state.unassigned.clone();
        bestCost = state.totalCost();
        leastPerUnit = Penalties.leastPerUnit(state);
        sweep = (int) (random.nextDouble() * subproblem.stops);
        state.mark();
        use(penalties);
    }

    /** The links of the last routes that kept their limits. */
    public Links lastLinks() {
        return feasible ? state.links : lastLinks;
    }

    public Links bestLinks() {
        return bestLinks;
    }

    public Penalties penalties() {
        return penalties;
    }

    /** Inserts these unassigned stops, under soft limits whether they fit or not, for the search to make room. */
    public void force(int[] stops) {
        Arrays.stream(stops).forEach(pending::add);
        recreate.run(Double.POSITIVE_INFINITY);
        accept();
    }

    /** @param overloadStep the most that the penalty for overload is multiplied by afterwards */
    public void run(int iterations, double temperature, double overloadStep) {
        int onTime = 0;
        int withinCapacity = 0;
        for (int iteration = 0; iteration < iterations; iteration++) {
            int seed = nextSeed();
            double local = temperature * heat[seed];
            if (!penalties.hard() && random.nextDouble() < Tuning.RECONNECT_SHARE) {
                reconnect(seed, local);
            }
            if ((state.drift != null || subproblem.reloads) && state.routeOf[seed] != SearchState.NOWHERE) {
                moveTrip(seed, local);
            }
            ruinAndRecreate(seed, local);
            onTime += state.onTime() ? 1 : 0;
            withinCapacity += state.withinCapacity() ? 1 : 0;
        }
        if (!penalties.hard()) {
            use(new Penalties(
                    adapted(penalties.perMinute(), (double) onTime / iterations, Tuning.PENALTY_STEP),
                    Math.max(
                            leastPerUnit,
                            adapted(penalties.perUnit(), (double) withinCapacity / iterations, overloadStep))));
        }
    }

    private double adapted(double penalty, double keptShare, double step) {
        double wanted = 1 - Math.min(Tuning.MOST_EXCEEDING_SHARE, Tuning.EXCEEDING_ITERATIONS / subproblem.stops);
        double shortfall = (wanted - keptShare) / wanted;
        return Math.max(1e-3, Math.min(1e7, penalty * StrictMath.pow(step, shortfall)));
    }

    private void use(Penalties newPenalties) {
        penalties = newPenalties;
        recreate.use(newPenalties);
    }

    /** Stops are numbered along the routes, so taking them in turn keeps an iteration's data in the cache. */
    private int nextSeed() {
        sweep = sweep + 1 == subproblem.stops ? 0 : sweep + 1;
        return sweep;
    }

    /** How much worse a change may make the routes. */
    private double allowance(double temperature) {
        return temperature * EXPONENTIAL[random.nextInt() & (EXPONENTIAL.length - 1)];
    }

    /** Tries to make the seed and one of its nearest stops follow each other by cutting only two legs. */
    private void reconnect(int seed, double temperature) {
        int[] near = subproblem.neighbours[seed];
        if (near.length == 0 || state.routeOf[seed] == SearchState.NOWHERE) {
            return;
        }
        int other = near[(int) (random.nextDouble() * Math.min(near.length, Tuning.RECONNECT_STOPS))];
        if (state.routeOf[other] == SearchState.NOWHERE) {
            return;
        }
        double allowance = allowance(temperature);
        double ceiling = state.penalised(penalties) + allowance;
        int[] previous = state.previous;
        if (reconnection.swapTails(seed, previous[other], allowance, penalties)
                || reconnection.swapTails(other, previous[seed], allowance, penalties)
                || reconnection.joinHeads(seed, other, allowance, penalties)
                || reconnection.joinHeads(previous[seed], previous[other], allowance, penalties)) {
            acceptUpTo(ceiling);
        }
    }

    /** Now and then, turns the seed's trip around or gives it to another van. */
    private void moveTrip(int seed, double temperature) {
        RouteState route = state.routes[state.routeOf[seed]];
        double luck = random.nextDouble() * route.stops / (route.reloads + 1);
        if (luck < Tuning.TRIP_MOVES) {
            double ceiling = state.penalised(penalties) + allowance(temperature);
            int other = random.nextInt(state.next.length);
            boolean changed = luck < Tuning.TURNS
                    ? tripMoves.turnAround(seed)
                    : subproblem.reloads
                            && state.routeOf[other] != SearchState.NOWHERE
                            && tripMoves.exchangeTrips(seed, other, random.nextInt(3));
            if (changed) {
                acceptUpTo(ceiling);
            }
        }
    }

    private void acceptUpTo(double ceiling) {
        if (state.costsAtMost(ceiling, penalties)) {
            accept();
        } else {
            state.undo();
        }
    }

    private void ruinAndRecreate(int seed, double temperature) {
        double ceiling = state.penalised(penalties) + allowance(temperature);
        boolean hard = penalties.hard();
        if (hard) {
            System.arraycopy(state.unassigned, 0, unassignedBefore, 0, subproblem.ranks);
        }
        ruin.around(seed);
        if (hard) {
            retryUnassigned(seed);
        } else if (subproblem.problem.mixedFleet
                && ruin.strings() > 0
                && random.nextDouble() < Tuning.SWAP_VANS_SHARE) {
            swapVans(ceiling);
        } else if (ruin.strings() > 1 && random.nextDouble() < Tuning.RECONNECT_GAPS_SHARE) {
            reconnectGaps(ruin.gap(0), ruin.gap(1), ceiling);
        }
        boolean accepted = recreate.run(ceiling);
        if (accepted) {
            int served = hard ? Arrays.compare(unassignedBefore, state.unassigned) : 0;
            accepted = served >= 0 && state.costsAtMost(served == 0 ? ceiling : Double.MAX_VALUE, penalties);
        }
        if (accepted) {
            accept();
        } else {
            state.undo();
        }
    }

    /** Full routes seldom fit each other's tails. With some stops out they often do, and those stops even them out. */
    private void reconnectGaps(int one, int other, double ceiling) {
        if (state.routeOf[one] != SearchState.NOWHERE && state.routeOf[other] != SearchState.NOWHERE) {
            double allowance =
                    Tuning.RECONNECT_GAPS_ALLOWANCE * (ceiling - state.penalised(penalties) - recreate.leastToAdd());
            if (!reconnection.swapTails(one, other, allowance, penalties)) {
                reconnection.joinHeads(one, other, allowance, penalties);
            }
        }
    }

    /**
     * With some stops out, a route may fit a smaller van, or have use for a larger one. Gives it, or its part after the
     * gap, to the van of a route nearby or to any other.
     */
    private void swapVans(double ceiling) {
        int gap = ruin.gap(0);
        int near = ruin.strings() > 1 && random.nextBoolean() ? state.routeOf[ruin.gap(1)] : SearchState.NOWHERE;
        RouteState other = state.routes[near == SearchState.NOWHERE ? random.nextInt(subproblem.routes) : near];
        if (state.routeOf[gap] != SearchState.NOWHERE) {
            int cut = other.stops == 0 && random.nextBoolean() ? gap : subproblem.depot(state.routeOf[gap]);
            reconnection.swapTails(
                    cut, other.depot, ceiling - state.penalised(penalties) - recreate.leastToAdd(), penalties);
        }
    }

    /** Offers the room that the ruin made to unassigned stops: those nearby, and one from anywhere. */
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

    private void accept() {
        boolean wasFeasible = feasible;
        feasible = state.onTime() && state.withinCapacity();
        if (wasFeasible && !feasible) {
            lastLinks.copyFrom(state.keptLinks());
        }
        state.mark();
        int served = Arrays.compare(bestUnassigned, state.unassigned);
        if (feasible && (served > 0 || served == 0 && state.totalCost() < bestCost - RouteEvaluator.TOLERANCE)) {
            bestCost = state.totalCost();
            bestLinks.copyFrom(state.links);
            System.arraycopy(state.unassigned, 0, bestUnassigned, 0, subproblem.ranks);
        }
    }
}
