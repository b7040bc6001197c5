package org.territorydispatch.engine.routing.internal.kernel;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Loads;

/** Finds the cheapest place for one stop: {@link #begin}, then any scans, then {@link #bestAfter}. */
public final class Insertion {
    private final Subproblem subproblem;
    private final SearchState state;
    private final RouteEvaluator evaluator;
    private final Loads loads;
    private final SplittableRandom random;
    private final double blinkShare;

    /** By node: the search in which its outgoing leg was last tried. */
    private final int[] tried;

    private final Detour detour = new Detour();

    /** How far from a stop places are tried, as a multiple of the best detour so far. */
    private final double reach;

    private final double furtherShare;
    private final double endsShare;
    private final @Nullable Ruin ruin;
    private Penalties penalties = Penalties.HARD;
    private boolean hard = true;
    private boolean heedsSplits = true;
    private int search;

    // The stop, and what is kept free for the rest of its group.
    private int stop;
    private double reservedMinutes;
    private double reservedLoad;
    private double minutes;
    private double load;

    // By driver: the stop's level, and its group's price if the stop is the first to pay it.
    private double[] levels = {};
    private double @Nullable [] prices;

    private int bestAfter;
    private double bestDelta;
    private boolean bestFits;
    private boolean bestReloadIn;
    private boolean bestReloadOut;

    /** @param blinkShare how often a place is overlooked on purpose, which varies the search */
    public Insertion(SearchState state, SplittableRandom random, double blinkShare) {
        this(state, random, blinkShare, Breadth.usual(state.subproblem).places(), null);
    }

    /** @param ruin the ruin whose gaps are tried too */
    Insertion(
            SearchState state,
            SplittableRandom random,
            double blinkShare,
            Breadth.Places breadth,
            @Nullable Ruin ruin) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.random = random;
        this.blinkShare = blinkShare;
        evaluator = state.evaluator;
        loads = subproblem.loads;
        this.ruin = ruin;
        reach = breadth.reach();
        furtherShare = breadth.furtherShare();
        endsShare = breadth.endsShare();
        tried = new int[subproblem.stops + subproblem.routes];
    }

    public void use(Penalties newPenalties) {
        penalties = newPenalties;
        hard = newPenalties.hard();
    }

    /** If false, places are chosen as if splitting a cell were free, so that several stops can share that price. */
    void heedSplits(boolean heed) {
        heedsSplits = heed;
    }

    /** Starts a search that also keeps room for the rest of the stop's group: a stranger's minutes, and its load. */
    public void begin(int newStop, double restMinutes, double restLoad) {
        search++;
        stop = newStop;
        int group = subproblem.groupOf[stop];
        prices = subproblem.priced && state.placedOfGroup(group) == 0 ? subproblem.groups[group].price : null;
        levels = subproblem.levels[stop];
        reservedMinutes = restMinutes;
        reservedLoad = restLoad;
        minutes = subproblem.service[stop] + restMinutes;
        load = loads.of(stop) + restLoad;
        forget();
    }

    /** Drops the best place so far, to find the best of further scans. */
    public void forget() {
        bestAfter = SearchState.NOWHERE;
        bestDelta = Double.POSITIVE_INFINITY;
        bestFits = false;
    }

    /** Passes over every place that would add this much or more. */
    void ignoreFrom(double delta) {
        bestDelta = delta;
    }

    /** The node to insert after, or {@link SearchState#NOWHERE}. */
    public int bestAfter() {
        return bestAfter;
    }

    public double bestDelta() {
        return bestDelta;
    }

    /** Inserts the stop at the best place found, if there is one and its exact timing bears the estimate out. */
    public boolean insertAtBest() {
        if (bestAfter == SearchState.NOWHERE) {
            return false;
        }
        boolean reloaded = state.reloadsBefore(state.next[bestAfter]);
        state.link(stop, bestAfter, bestReloadIn, bestReloadOut);
        state.reprice();
        if (hard && !state.routes[state.routeOf[stop]].fits()) {
            state.remove(stop);
            if (!reloaded && state.reloadsBefore(state.next[bestAfter])) {
                state.dropReloadAfter(bestAfter);
            }
            state.reprice();
            return false;
        }
        return true;
    }

    /** Inserts a stop at its best place on this route, if it has one. */
    public boolean insertOn(int route, int newStop) {
        begin(newStop, 0, 0);
        if (!hard || hasRoom(route)) {
            scanRoute(route);
        }
        return insertAtBest();
    }

    /** Looks beside the stop's neighbours and the depot, and further only if nothing there fits. */
    public void scanLikelyPlaces() {
        int only = subproblem.grouped ? state.routeOfGroup(subproblem.groupOf[stop]) : SearchState.NOWHERE;
        boolean lonely = scanNeighbours(only) < Tuning.LEAST_NEAR_STOPS;
        if (state.splits.cellOf(stop) != CellSplits.NO_CELL) {
            scanRoutesOfCell();
        }
        for (int at = 0; ruin != null && at < ruin.strings(); at++) {
            int route = state.routeOf[ruin.gap(at)];
            if (route != SearchState.NOWHERE
                    && (only == SearchState.NOWHERE ? mayDoBetter(state.routes[route]) : route == only)) {
                consider(state.routes[route], ruin.gap(at));
            }
        }
        boolean nothing = bestDelta == Double.POSITIVE_INFINITY;
        if (only != SearchState.NOWHERE) {
            scanEnds(state.routes[only]);
            if (lonely || nothing || !bestFits && state.routes[only].timed() && sometimes(furtherShare)) {
                scanRoute(only);
            }
        } else if (lonely || nothing || !bestFits && sometimes(furtherShare)) {
            scanRoutesWithRoom();
        } else if (sometimes(bestFits ? endsShare : Tuning.ENDS_SHARE_UNFIT)) {
            scanEndsWithRoom();
        }
        for (int route = 0; bestDelta == Double.POSITIVE_INFINITY && !hard && route < subproblem.routes; route++) {
            scanRoute(route);
        }
    }

    public void scanRoute(int index) {
        RouteState route = state.routes[index];
        int depot = route.depot;
        consider(route, depot);
        int[] next = state.next;
        double[] nodeLevels = state.level;
        double[] legs = state.leg;
        LegTable table = subproblem.minutes;
        double level = levels[route.driver];
        double own = route.servicePace * level * minutes - route.leeway;
        boolean screens = !subproblem.pricesDistance && !subproblem.manyWindows && route.reloads == 0;
        for (int node = next[depot]; node != depot; node = next[node]) {
            // Most places of a long route fail on their detour alone, which is quicker to test here.
            if (!screens
                    || route.pace * (nodeLevels[node] * table.into(stop, node) + level * table.out(stop, next[node]))
                                    - legs[node]
                                    + own
                            < bestDelta) {
                consider(route, node);
            }
        }
    }

    /** A quick test that rules out most full routes. */
    public boolean hasRoom(int index) {
        RouteState route = state.routes[index];
        return load <= route.spareLoad
                && route.busy + route.servicePace * levels[route.driver] * minutes
                        <= route.longestMinutes + RouteEvaluator.TOLERANCE
                && subproblem.price(stop, route.driver) < Double.POSITIVE_INFINITY;
    }

    /**
     * Tries the legs into and out of the nearest stops that are on a route, or on the only one allowed, and returns how
     * many stops those were. A leg not tried yet has its other end no nearer, so twice the gap less the leg's own cost
     * is the least that it can add: most legs are passed over without reading a table. The scan ends where the gaps
     * are far longer than the best detour so far.
     */
    private int scanNeighbours(int only) {
        int[] neighbours = subproblem.neighbours[stop];
        double[] gaps = subproblem.leastGaps[stop];
        double own = only == SearchState.NOWHERE
                ? subproblem.leastService[stop] + subproblem.lowestLevel[stop] * reservedMinutes
                : state.routes[only].servicePace * levels[state.routes[only].driver] * minutes;
        int[] routeOf = state.routeOf;
        RouteState[] routes = state.routes;
        double perUnit = penalties.perUnit();
        int seen = 0;
        for (int at = 0; at < neighbours.length; at++) {
            int neighbour = neighbours[at];
            int index = routeOf[neighbour];
            if (only == SearchState.NOWHERE ? index == SearchState.NOWHERE : index != only) {
                continue;
            }
            if (++seen > Tuning.NEAR_STOPS && gaps[at] > reach * (bestDelta - own)) {
                break;
            }
            RouteState route = routes[index];
            double room = bestDelta - leastOn(route);
            if (load > route.spareLoad) {
                room -= perUnit * (load - Math.max(0, route.spareLoad));
                if (!(room > 0)) {
                    continue;
                }
            }
            double shortestUsefulLeg = 2 * gaps[at] - room;
            if (state.legCost(route, neighbour) > shortestUsefulLeg) {
                consider(route, neighbour);
            }
            if (state.legCost(route, state.previous[neighbour]) > shortestUsefulLeg) {
                consider(route, state.previous[neighbour]);
            }
        }
        return seen;
    }

    /** A stop's nearest neighbours may all be in other cells, on routes where it would split its own. */
    private void scanRoutesOfCell() {
        if (bestAfter == SearchState.NOWHERE || state.splits.priceOfAdding(stop, state.routeOf[bestAfter]) > 0) {
            for (int route = 0; route < subproblem.routes; route++) {
                if (state.splits.fellowsOn(route, stop) > 0) {
                    scanRoute(route);
                }
            }
        }
    }

    private void scanRoutesWithRoom() {
        for (int route = 0; route < subproblem.routes; route++) {
            if (mayDoBetter(state.routes[route]) && hasRoom(route)) {
                scanRoute(route);
            }
        }
    }

    private void scanEndsWithRoom() {
        for (int route = 0; route < subproblem.routes; route++) {
            if (mayDoBetter(state.routes[route]) && hasRoom(route)) {
                scanEnds(state.routes[route]);
            }
        }
    }

    /** Among territories, a stranger's price and slower service rule out most routes before any leg is read. */
    private boolean mayDoBetter(RouteState route) {
        return !subproblem.problem.hasTerritories || leastOn(route) < bestDelta;
    }

    /** What the stop adds to this route at the least, whatever its detour. */
    private double leastOn(RouteState route) {
        return route.servicePace * levels[route.driver] * minutes + priceOf(route) - route.leeway;
    }

    private double priceOf(RouteState route) {
        return prices == null ? 0 : prices[route.driver];
    }

    /** The ends of each trip. */
    private void scanEnds(RouteState route) {
        consider(route, route.depot);
        consider(route, state.previous[route.depot]);
        for (int node = state.next[route.depot], left = route.reloads; left > 0; node = state.next[node]) {
            if (state.reloadsBefore(node)) {
                consider(route, state.previous[node]);
                left--;
            }
        }
    }

    private boolean sometimes(double share) {
        return random.nextDouble() < share;
    }

    /** What the stop's load would add to the route's penalty. */
    private double overloadPenalty(RouteState route, int node) {
        if (state.profile != null) {
            double added = state.profile.added(route, node, stop, reservedLoad, detour.reloadIn, detour.reloadOut);
            return Math.abs(added) <= RouteEvaluator.TOLERANCE || hard && added < 0 ? 0 : penalties.perUnit() * added;
        }
        return load <= route.spareLoad
                ? 0
                : hard
                        ? Double.POSITIVE_INFINITY
                        : penalties.perUnit() * (loads.excess(route.index, route.load + load) - route.overload);
    }

    private void consider(RouteState route, int node) {
        if (tried[node] == search) {
            return;
        }
        tried[node] = search;
        if (subproblem.manyWindows && isOutOfTime(route, node)) {
            return;
        }
        if (route.hasLongLegs) {
            considerLongLegs(route, node);
            return;
        }
        int following = state.next[node];
        double level = levels[route.driver];
        double legIn = route.pace
                * RouteEvaluator.legLevel(node == route.depot, state.level[node], level)
                * subproblem.minutes.into(stop, node);
        double legOut = route.pace * level * subproblem.minutes.out(stop, following);
        double busier = legIn + legOut - state.leg[node] + route.servicePace * level * minutes;
        double kilometres = subproblem.pricesDistance
                ? subproblem.kilometres.into(stop, node)
                        + subproblem.kilometres.out(stop, following)
                        - state.legKm[node]
                : 0;
        double least = busier + route.minutesPerKm * kilometres - route.leeway;
        if (least + priceOf(route) < bestDelta) {
            detour.set(legIn, legOut, false, false).adding(busier, kilometres, least);
            price(route, node);
        }
    }

    /** Tries the stop on either side of a reload that the leg holds, and with a new reload if the van may make one. */
    private void considerLongLegs(RouteState route, int node) {
        int following = state.next[node];
        boolean reloaded = state.reloadsBefore(following);
        boolean mayAdd = route.reloads < route.mostReloads;
        if (!reloaded || mayAdd) {
            consider(route, node, reloaded, reloaded);
        }
        if ((reloaded || mayAdd) && route.mayReloadAfter(node)) {
            consider(route, node, true, false);
        }
        if ((reloaded || mayAdd) && following != route.depot) {
            consider(route, node, false, true);
        }
    }

    private void consider(RouteState route, int node, boolean reloadIn, boolean reloadOut) {
        int following = state.next[node];
        double level = levels[route.driver];
        double legIn = state.legMinutes(route, node, stop, state.level[node], level, reloadIn);
        double legOut = state.legMinutes(route, stop, following, level, state.level[following], reloadOut);
        double busier = legIn + legOut - state.leg[node] + route.servicePace * level * minutes;
        double kilometres = state.legKilometres(node, stop, reloadIn)
                + state.legKilometres(stop, following, reloadOut)
                - state.legKm[node];
        double least = busier + route.minutesPerKm * kilometres - route.leeway;
        // A new reload can mend a route that is too full, or that waits for a late parcel.
        if (reloadIn || reloadOut) {
            least -= hard ? 0 : penalties.of(route.timeWarp, 0);
        }
        if (least - (hard ? 0 : penalties.of(0, route.overload)) < bestDelta) {
            detour.set(legIn, legOut, reloadIn, reloadOut).adding(busier, kilometres, least);
            price(route, node);
        }
    }

    /** Whether the stop would be too late here, or make others so, even without any travel. It reads no table. */
    private boolean isOutOfTime(RouteState route, int node) {
        double service = subproblem.leastService[stop];
        return isTooLate(route, state.timetable.timeWarpWith(node, stop, 0, service, 0), -route.leeway);
    }

    /** Whether the penalty for this time warp rules out a place that adds at least so much besides. */
    private boolean isTooLate(RouteState route, double timeWarp, double least) {
        double more = timeWarp - route.timeWarp;
        return more > RouteEvaluator.TOLERANCE && least + penalties.perMinute() * more >= bestDelta;
    }

    /** Works out in full what the {@link #detour} after this node adds, unless a cheaper test rules it out. */
    private void price(RouteState route, int node) {
        double price = priceOf(route);
        double overloadPenalty = overloadPenalty(route, node);
        double extras = overloadPenalty + (heedsSplits ? state.splits.priceOfAdding(stop, route.index) : 0);
        if (state.drift != null) {
            extras += state.drift.priceAfter(node, stop, detour.legIn);
        }
        double least = detour.least + price + extras;
        if (least >= bestDelta) {
            return;
        }
        DurationSegment timing = null;
        if (subproblem.timed && (subproblem.hasWindow(stop) || route.timed() && !route.takesFreely(detour.minutes))) {
            double service = route.servicePace * levels[route.driver] * subproblem.service[stop];
            // A full route is late by its sums alone, which spares timing it.
            if (isTooLate(route, route.busy + detour.minutes - reservedMinutes - route.longestMinutes, least)
                    || isTooLate(
                            route,
                            state.timetable.timeWarpWith(node, stop, detour.legIn, service, detour.legOut),
                            least)) {
                return;
            }
            timing = state.walk == null
                    ? state.timetable.inserting(route, node, stop, detour.legIn, service, detour.legOut, evaluator)
                    : state.walk.inserting(route, node, stop, detour, evaluator);
        }
        double delta =
                evaluator.added(route, timing, detour.minutes, reservedMinutes, detour.kilometres, price) + extras;
        double timeWarp = evaluator.timeWarp();
        if (hard && timeWarp > 0) {
            return;
        }
        if (!hard) {
            delta += penalties.perMinute() * (timeWarp - route.timeWarp);
        }
        if (delta < bestDelta && !sometimes(blinkShare)) {
            bestDelta = delta;
            bestAfter = node;
            bestFits = timeWarp == 0 && overloadPenalty <= 0;
            bestReloadIn = detour.reloadIn;
            bestReloadOut = detour.reloadOut;
        }
    }
}
