package org.territorydispatch.engine.routing.internal.kernel;

import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Group;

/** Finds the cheapest place for one stop: {@link #begin}, then any scans, then {@link #bestAfter}. */
public final class Insertion {
    private final Subproblem subproblem;
    private final SearchState state;
    private final SplittableRandom random;
    private final double blinkShare;
    /** By node: the search in which its outgoing leg was last tried. */
    private final int[] tried;

    private Penalties penalties = Penalties.HARD;
    private int search;
    private int stop;
    private double[] levels = {};
    private double[] prices = {};
    private boolean paysPrice;
    private double work;
    private double size;
    private int bestAfter;
    private double bestDelta;
    private boolean bestFits;

    /** @param blinkShare how often a place is overlooked on purpose, which varies the search */
    public Insertion(SearchState state, SplittableRandom random, double blinkShare) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.random = random;
        this.blinkShare = blinkShare;
        tried = new int[subproblem.stops + subproblem.routes];
    }

    public void use(Penalties newPenalties) {
        penalties = newPenalties;
    }

    /** Starts a search that also keeps room for the rest of the stop's group: a stranger's minutes, and its size. */
    public void begin(int newStop, double restMinutes, double restSize) {
        Group group = subproblem.groups[subproblem.groupOf[newStop]];
        search++;
        stop = newStop;
        levels = group.level;
        prices = group.price;
        paysPrice = state.placedOfGroup[subproblem.groupOf[stop]] == 0;
        work = restMinutes;
        size = subproblem.loads.of(stop) + restSize;
        forget();
    }

    /** Drops the best place so far, to find the best of further scans. */
    public void forget() {
        bestAfter = SearchState.NOWHERE;
        bestDelta = Double.POSITIVE_INFINITY;
        bestFits = false;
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
        state.insert(stop, bestAfter);
        if (penalties.hard() && !state.fits(state.routeOf[stop])) {
            state.undoLast();
            return false;
        }
        return true;
    }

    /** Inserts a stop at its best place on this route, if it has one. */
    public boolean insertOn(int route, int newStop) {
        begin(newStop, 0, 0);
        if (!penalties.hard() || hasRoom(route)) {
            scanRoute(route);
        }
        return insertAtBest();
    }

    /** Looks beside the stop's neighbours and the depot, and further only if nothing there fits. */
    public void scanLikelyPlaces() {
        int only = state.routeOfGroup[subproblem.groupOf[stop]];
        boolean lonely = scanNeighbours(only) < 3;
        if (state.splits.cellOf(stop) != CellSplits.NO_CELL) {
            scanRoutesOfCell();
        }
        boolean further = lonely
                || bestAfter == SearchState.NOWHERE
                || !bestFits && (!subproblem.timed || random.nextDouble() < Tuning.FURTHER_SHARE_TIMED);
        if (only != SearchState.NOWHERE) {
            scanEnds(only);
            if (further && (subproblem.timed || lonely || bestAfter == SearchState.NOWHERE)) {
                scanRoute(only);
            }
            return;
        }
        boolean ends = further || !bestFits || random.nextDouble() < Tuning.ENDS_SHARE;
        for (int route = 0; ends && route < subproblem.routes; route++) {
            if (hasRoom(route)) {
                if (further) {
                    scanRoute(route);
                } else {
                    scanEnds(route);
                }
            }
        }
        for (int route = 0;
                bestAfter == SearchState.NOWHERE && !penalties.hard() && route < subproblem.routes;
                route++) {
            scanRoute(route);
        }
    }

    /**
     * Tries the legs into and out of the nearest stops that are on a route, or on the only one allowed, and returns how
     * many stops those were. A leg not tried yet has its other end no nearer, so twice the gap less the leg's own cost
     * is the least that it can add: most legs are passed over without reading a table.
     */
    private int scanNeighbours(int only) {
        int[] neighbours = subproblem.neighbours[stop];
        double[] gaps = subproblem.leastGaps[stop];
        double own = subproblem.lowestLevel[subproblem.groupOf[stop]] * (subproblem.service[stop] + work);
        if (only != SearchState.NOWHERE) {
            own = levels[subproblem.driverIndex[only]] * (subproblem.service[stop] + work);
        }
        int wanted = subproblem.timed ? Tuning.NEAR_STOPS_TIMED : Tuning.NEAR_STOPS;
        int seen = 0;
        for (int at = 0; at < neighbours.length && seen < wanted; at++) {
            int neighbour = neighbours[at];
            int route = state.routeOf[neighbour];
            if (only == SearchState.NOWHERE ? route != SearchState.NOWHERE : route == only) {
                seen++;
                double least = own + 2 * gaps[at] - state.waiting[route];
                if (least - state.legCost(neighbour) < bestDelta) {
                    consider(route, neighbour);
                }
                if (least - state.legCost(state.previous[neighbour]) < bestDelta) {
                    consider(route, state.previous[neighbour]);
                }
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

    public void scanRoute(int route) {
        int node = subproblem.depot(route);
        do {
            consider(route, node);
            node = state.next[node];
        } while (node < subproblem.stops);
    }

    /** A quick test that rules out most full routes. */
    public boolean hasRoom(int route) {
        Driver driver = subproblem.drivers[route];
        int index = subproblem.driverIndex[route];
        return subproblem.loads.fits(route, state.load[route] + size)
                && prices[index] < Double.POSITIVE_INFINITY
                && state.busy[route] + levels[index] * (subproblem.service[stop] + work)
                        <= driver.longestMinutes() + SearchState.TOLERANCE;
    }

    private void scanEnds(int route) {
        consider(route, subproblem.depot(route));
        consider(route, state.previous[subproblem.depot(route)]);
    }

    private void consider(int route, int node) {
        if (tried[node] == search) {
            return;
        }
        tried[node] = search;
        int following = state.next[node];
        int driver = subproblem.driverIndex[route];
        double level = levels[driver];
        double legIn = (node < subproblem.stops ? state.level[node] : level) * subproblem.minutes.into(stop, node);
        double legOut = level * subproblem.minutes.out(stop, following);
        double busier = legIn + legOut - state.leg[node] + level * (subproblem.service[stop] + work);
        double extras = (paysPrice ? prices[driver] : 0) + state.splits.priceOfAdding(stop, route);
        if (subproblem.pricesDistance) {
            double km = subproblem.kilometres.into(stop, node)
                    + subproblem.kilometres.out(stop, following)
                    - state.legKm[node];
            extras += subproblem.costs.minutesPerKm() * km;
        }
        // The route's waiting is the most that the added minutes can hide in.
        if (busier + extras - state.waiting[route] < bestDelta) {
            price(route, node, legIn, legOut, busier, extras);
        }
    }

    private void price(int route, int node, double legIn, double legOut, double busier, double extras) {
        Driver driver = subproblem.drivers[route];
        double busy = state.busy[route] + busier;
        double duration;
        double end;
        double late;
        if (subproblem.timed) {
            double level = levels[subproblem.driverIndex[route]];
            DurationSegment span =
                    state.timetable().inserting(route, node, stop, legIn, level * subproblem.service[stop], legOut);
            double longer = work > 0 ? Math.max(0, busy - span.duration) : 0;
            duration = span.duration + longer;
            end = span.end() + longer;
            late = SearchState.excess(span.late, 0) + SearchState.excess(end, driver.latestReturnMinute());
        } else {
            duration = state.durationOf(route, busy);
            end = driver.shiftStartMinute() + duration;
            late = SearchState.excess(end, driver.latestReturnMinute());
        }
        double overload = subproblem.loads.excess(route, state.load[route] + size);
        double delta = state.timeCost(route, duration, end)
                + subproblem.costs.minutesPerKm() * state.km[route]
                + state.price[route]
                + state.eliminationCharge[route] * busy
                + extras
                - state.cost[route];
        boolean fits = late == 0 && overload == 0;
        if (!penalties.hard()) {
            delta += penalties.of(late, overload) - penalties.of(state.late[route], state.overload[route]);
        } else if (!fits) {
            delta = Double.POSITIVE_INFINITY;
        }
        if (delta < bestDelta && random.nextDouble() >= blinkShare) {
            bestDelta = delta;
            bestAfter = node;
            bestFits = fits;
        }
    }
}
