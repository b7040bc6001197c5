package org.territorydispatch.engine.routing;

import java.util.SplittableRandom;

/** Finds the cheapest place for one stop: {@link #begin}, then any scans, then {@link #bestAfter}. */
final class Insertion {
    private static final int NEAR = 10;
    /** Windows rule out most places, so more are looked at. */
    private static final int NEAR_TIMED = 30;

    /** A penalised best place sends the search on to all routes with room. Windows make that slow, hence a share. */
    private static final double FURTHER_SHARE_TIMED = 0.1;
    /** The share of searches that try the ends of all routes with room anyway. */
    private static final double ENDS_SHARE = 0.25;

    private final Model model;
    private final Tours tours;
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
    Insertion(Tours tours, SplittableRandom random, double blinkShare) {
        this.model = tours.model;
        this.tours = tours;
        this.random = random;
        this.blinkShare = blinkShare;
        tried = new int[model.stops + model.routes];
    }

    void use(Penalties newPenalties) {
        penalties = newPenalties;
    }

    /** Starts a search that also keeps room for the rest of the stop's group: a stranger's minutes, and its size. */
    void begin(int newStop, double restMinutes, double restSize) {
        Group group = model.groups[model.groupOf[newStop]];
        search++;
        stop = newStop;
        levels = group.level;
        prices = group.price;
        paysPrice = tours.placedOfGroup[model.groupOf[stop]] == 0;
        work = restMinutes;
        size = model.size[stop] + restSize;
        forget();
    }

    /** Drops the best place so far, to find the best of further scans. */
    void forget() {
        bestAfter = Tours.NOWHERE;
        bestDelta = Double.POSITIVE_INFINITY;
        bestFits = false;
    }

    /** The node to insert after, or {@link Tours#NOWHERE}. */
    int bestAfter() {
        return bestAfter;
    }

    double bestDelta() {
        return bestDelta;
    }

    /** Inserts the stop at the best place found, if there is one and its exact timing bears the estimate out. */
    boolean insertAtBest() {
        if (bestAfter == Tours.NOWHERE) {
            return false;
        }
        tours.insert(stop, bestAfter);
        if (penalties.hard() && !tours.fits(tours.routeOf[stop])) {
            tours.undoLast();
            return false;
        }
        return true;
    }

    /** Inserts a stop at its best place on this route, if it has one. */
    boolean insertOn(int route, int newStop) {
        begin(newStop, 0, 0);
        if (!penalties.hard() || hasRoom(route)) {
            scanRoute(route);
        }
        return insertAtBest();
    }

    /** Looks beside the stop's neighbours and the depot, and further only if nothing there fits. */
    void scanLikelyPlaces() {
        int only = tours.routeOfGroup[model.groupOf[stop]];
        boolean lonely = scanNeighbours(only) < 3;
        if (tours.splits.cellOf(stop) != Splits.NO_CELL) {
            scanRoutesOfCell();
        }
        boolean further = lonely
                || bestAfter == Tours.NOWHERE
                || !bestFits && (!model.timed || random.nextDouble() < FURTHER_SHARE_TIMED);
        if (only != Tours.NOWHERE) {
            scanEnds(only);
            if (further && (model.timed || lonely || bestAfter == Tours.NOWHERE)) {
                scanRoute(only);
            }
            return;
        }
        boolean ends = further || !bestFits || random.nextDouble() < ENDS_SHARE;
        for (int route = 0; ends && route < model.routes; route++) {
            if (hasRoom(route)) {
                if (further) {
                    scanRoute(route);
                } else {
                    scanEnds(route);
                }
            }
        }
        for (int route = 0; bestAfter == Tours.NOWHERE && !penalties.hard() && route < model.routes; route++) {
            scanRoute(route);
        }
    }

    /**
     * Tries the legs into and out of the nearest stops that are on a route, or on the only one allowed, and returns how
     * many stops those were. A leg not tried yet has its other end no nearer, so twice the gap less the leg's own cost
     * is the least that it can add: most legs are passed over without reading a table.
     */
    private int scanNeighbours(int only) {
        int[] neighbours = model.neighbours[stop];
        double[] gaps = model.leastGaps[stop];
        double own = model.lowestLevel[model.groupOf[stop]] * (model.service[stop] + work);
        if (only != Tours.NOWHERE) {
            own = levels[model.driverIndex[only]] * (model.service[stop] + work);
        }
        int wanted = model.timed ? NEAR_TIMED : NEAR;
        int seen = 0;
        for (int at = 0; at < neighbours.length && seen < wanted; at++) {
            int neighbour = neighbours[at];
            int route = tours.routeOf[neighbour];
            if (only == Tours.NOWHERE ? route != Tours.NOWHERE : route == only) {
                seen++;
                double least = own + 2 * gaps[at] - tours.waiting[route];
                if (least - tours.legCost(neighbour) < bestDelta) {
                    consider(route, neighbour);
                }
                if (least - tours.legCost(tours.previous[neighbour]) < bestDelta) {
                    consider(route, tours.previous[neighbour]);
                }
            }
        }
        return seen;
    }

    /** A stop's nearest neighbours may all be in other cells, on routes where it would split its own. */
    private void scanRoutesOfCell() {
        if (bestAfter == Tours.NOWHERE || tours.splits.priceOfAdding(stop, tours.routeOf[bestAfter]) > 0) {
            for (int route = 0; route < model.routes; route++) {
                if (tours.splits.fellowsOn(route, stop) > 0) {
                    scanRoute(route);
                }
            }
        }
    }

    void scanRoute(int route) {
        int node = model.depot(route);
        do {
            consider(route, node);
            node = tours.next[node];
        } while (node < model.stops);
    }

    /** A quick test that rules out most full routes. */
    boolean hasRoom(int route) {
        Driver driver = model.drivers[route];
        int index = model.driverIndex[route];
        return tours.load[route] + size <= driver.capacity() + Tours.TOLERANCE
                && prices[index] < Double.POSITIVE_INFINITY
                && tours.busy[route] + levels[index] * (model.service[stop] + work)
                        <= driver.longestMinutes() + Tours.TOLERANCE;
    }

    private void scanEnds(int route) {
        consider(route, model.depot(route));
        consider(route, tours.previous[model.depot(route)]);
    }

    private void consider(int route, int node) {
        if (tried[node] == search) {
            return;
        }
        tried[node] = search;
        int following = tours.next[node];
        int driver = model.driverIndex[route];
        double level = levels[driver];
        double legIn = (node < model.stops ? tours.level[node] : level) * model.minutes.into(stop, node);
        double legOut = level * model.minutes.out(stop, following);
        double busier = legIn + legOut - tours.leg[node] + level * (model.service[stop] + work);
        double extras = (paysPrice ? prices[driver] : 0) + tours.splits.priceOfAdding(stop, route);
        if (model.pricesDistance) {
            double km = model.kilometres.into(stop, node) + model.kilometres.out(stop, following) - tours.legKm[node];
            extras += model.costs.minutesPerKm() * km;
        }
        // The route's waiting is the most that the added minutes can hide in.
        if (busier + extras - tours.waiting[route] < bestDelta) {
            price(route, node, legIn, legOut, busier, extras);
        }
    }

    private void price(int route, int node, double legIn, double legOut, double busier, double extras) {
        Driver driver = model.drivers[route];
        double busy = tours.busy[route] + busier;
        double duration;
        double end;
        double late;
        if (model.timed) {
            double level = levels[model.driverIndex[route]];
            Span span = tours.timetable().inserting(route, node, stop, legIn, level * model.service[stop], legOut);
            double longer = work > 0 ? Math.max(0, busy - span.duration) : 0;
            duration = span.duration + longer;
            end = span.end() + longer;
            late = Tours.excess(span.late, 0) + Tours.excess(end, driver.latestReturnMinute());
        } else {
            duration = tours.durationOf(route, busy);
            end = driver.shiftStartMinute() + duration;
            late = Tours.excess(end, driver.latestReturnMinute());
        }
        double overload = Tours.excess(tours.load[route] + size, driver.capacity());
        double delta = tours.timeCost(route, duration, end)
                + model.costs.minutesPerKm() * tours.km[route]
                + tours.price[route]
                + tours.drain[route] * busy
                + extras
                - tours.cost[route];
        boolean fits = late == 0 && overload == 0;
        if (!penalties.hard()) {
            delta += penalties.of(late, overload) - penalties.of(tours.late[route], tours.overload[route]);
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
