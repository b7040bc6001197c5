package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;

/**
 * A subproblem's routes as rings of linked nodes, with their costs kept up to date. Changes since {@link #mark} can be
 * undone. Routes may exceed their limits, and each {@link RouteState} says by how much.
 */
public final class SearchState {
    public static final int NOWHERE = -1;

    public final Subproblem subproblem;

    // By node. A stop on no route is its own next node.
    public final int[] next;
    public final int[] previous;
    public final int[] routeOf;

    /** The level of the stop's present driver. */
    final double[] level;

    /** The minutes to the next node, at the driver's level. */
    public final double[] leg;

    final double[] legKm;

    public final RouteState[] routes;

    /** By rank: how many stops are on no route. */
    public final int[] unassigned;

    public final CellSplits splits;
    final Timetable timetable;
    final RouteEvaluator evaluator;

    // By group, only where some group has several stops.
    private final int[] routeOfGroup;
    private final int[] placedOfGroup;

    private final Checkpoint checkpoint;
    private final IndexSet unpriced;
    private final Totals totals = new Totals();
    private final Totals keptTotals = new Totals();

    /** Empty routes. */
    public SearchState(Subproblem subproblem) {
        this.subproblem = subproblem;
        int nodes = subproblem.stops + subproblem.routes;
        next = new int[nodes];
        Arrays.setAll(next, node -> node);
        previous = next.clone();
        routeOf = new int[nodes];
        Arrays.setAll(routeOf, node -> node < subproblem.stops ? NOWHERE : node - subproblem.stops);
        level = new double[nodes];
        leg = new double[nodes];
        legKm = new double[nodes];
        routeOfGroup = new int[subproblem.groups.length];
        Arrays.fill(routeOfGroup, NOWHERE);
        placedOfGroup = new int[subproblem.groups.length];
        routes = new RouteState[subproblem.routes];
        Arrays.setAll(routes, route -> new RouteState(subproblem, route));
        unassigned = new int[subproblem.ranks];
        Arrays.stream(subproblem.rank).forEach(rank -> unassigned[rank]++);
        splits = new CellSplits(subproblem.problem, subproblem.source, subproblem.routes);
        timetable = new Timetable(subproblem, this);
        evaluator = new RouteEvaluator(subproblem, timetable);
        checkpoint = new Checkpoint(this);
        unpriced = new IndexSet(subproblem.routes);
    }

    /** Appends each driver's stops, given by the problem's indexes, and keeps that. */
    public SearchState fill(int[][] stopsByDriver) {
        for (RouteState route : routes) {
            for (int stop : subproblem.nodesOf(stopsByDriver[route.driver])) {
                link(stop, previous[route.depot]);
            }
        }
        reprice();
        mark();
        return this;
    }

    /** Writes the routes that a copy of {@link #next} describes, by the problem's indexes. */
    public void export(int[] links, int[][] stopsByDriver) {
        for (RouteState route : routes) {
            int[] stops = stopsOf(links, route.index);
            Arrays.setAll(stops, at -> subproblem.source[stops[at]]);
            stopsByDriver[route.driver] = stops;
        }
    }

    public int[] stopsOf(int route) {
        return stopsOf(next, route);
    }

    /** The route that the group's stops are on, or {@link #NOWHERE}. */
    public int routeOfGroup(int group) {
        return subproblem.grouped ? routeOfGroup[group] : routeOf[group];
    }

    /** How many of the group's stops are on a route. */
    int placedOfGroup(int group) {
        return subproblem.grouped ? placedOfGroup[group] : routeOf[group] == NOWHERE ? 0 : 1;
    }

    public void insert(int stop, int after) {
        link(stop, after);
        reprice();
    }

    /** Inserts a stop. Costs are out of date until {@link #reprice}, so that many changes price each route once. */
    void link(int stop, int after) {
        RouteState route = routes[routeOf[after]];
        int following = next[after];
        change(route, after);
        checkpoint.noteNode(stop);
        level[stop] = subproblem.levels[stop][route.driver];
        leg[stop] = 0;
        legKm[stop] = 0;
        connect(route, after, stop);
        connect(route, stop, following);
        route.stops++;
        route.windows += subproblem.windowCount[stop];
        route.busy += level[stop] * subproblem.service[stop];
        route.load += subproblem.loads.of(stop);
        if (join(stop, route.index)) {
            route.price += subproblem.price(stop, route.driver);
        }
    }

    /** Costs are out of date until {@link #reprice}. */
    public void remove(int stop) {
        removeString(stop, 1);
    }

    /**
     * Removes so many stops in a row. Costs are out of date until {@link #reprice}.
     *
     * @return the node that followed them
     */
    int removeString(int first, int length) {
        RouteState route = routes[routeOf[first]];
        int before = previous[first];
        change(route, before);
        int stop = first;
        for (int at = 0; at < length; at++) {
            int following = next[stop];
            checkpoint.noteNode(stop);
            next[stop] = stop;
            route.windows -= subproblem.windowCount[stop];
            route.busy -= level[stop] * subproblem.service[stop] + leg[stop];
            route.kilometres -= legKm[stop];
            route.load -= subproblem.loads.of(stop);
            if (leave(stop)) {
                route.price -= subproblem.price(stop, route.driver);
            }
            if (subproblem.timed) {
                timetable.forget(stop);
                route.breakAfter = route.breakAfter == stop ? before : route.breakAfter;
            }
            stop = following;
        }
        route.stops -= length;
        connect(route, before, stop);
        return stop;
    }

    /** Removes those of the group's stops that are on a route. */
    public void removeGroup(int group) {
        for (int stop = subproblem.firstOf[group]; placedOfGroup(group) > 0; stop++) {
            if (routeOf[stop] != NOWHERE) {
                remove(stop);
            }
        }
    }

    public void reprice() {
        for (int at = 0; at < unpriced.size(); at++) {
            RouteState route = routes[unpriced.get(at)];
            totals.add(route, -1);
            evaluator.update(route);
            totals.add(route, 1);
        }
        unpriced.clear();
    }

    /** Keeps all changes so far, which must have been priced. */
    public void mark() {
        checkpoint.keep();
        keptTotals.copyFrom(totals);
    }

    /** Goes back to the last {@link #mark}. */
    public void undo() {
        checkpoint.restore();
        totals.copyFrom(keptTotals);
        unpriced.clear();
    }

    /** The links at the last {@link #mark}. */
    int[] keptLinks() {
        return checkpoint.next;
    }

    /** Costs and prices, without penalties. */
    public double totalCost() {
        return totals.cost + splits.price();
    }

    double penalised(Penalties penalties) {
        return totalCost() + penalties.of(onTime() ? 0 : totals.timeWarp, withinCapacity() ? 0 : totals.overload);
    }

    double totalWaiting() {
        return totals.waiting;
    }

    boolean onTime() {
        return totals.lateRoutes == 0;
    }

    boolean withinCapacity() {
        return totals.overloadedRoutes == 0;
    }

    /** What the leg out of this node costs in minutes and distance. */
    double legCost(int node) {
        return subproblem.pricesDistance ? leg[node] + subproblem.minutesPerKm * legKm[node] : leg[node];
    }

    /** For undoing: counts the stop on another route or on none, and leaves links and sums alone. */
    void recount(int stop, int route) {
        if (routeOf[stop] != NOWHERE) {
            leave(stop);
        }
        if (route != NOWHERE) {
            join(stop, route);
        }
    }

    /** Returns whether the stop is the first of its group on a route. */
    private boolean join(int stop, int route) {
        routeOf[stop] = route;
        unassigned[subproblem.rank[stop]]--;
        if (!subproblem.grouped) {
            splits.add(stop, route);
            return true;
        }
        int group = subproblem.groupOf[stop];
        routeOfGroup[group] = route;
        return placedOfGroup[group]++ == 0;
    }

    /** Returns whether the stop was the last of its group on a route. */
    private boolean leave(int stop) {
        int route = routeOf[stop];
        routeOf[stop] = NOWHERE;
        unassigned[subproblem.rank[stop]]++;
        if (!subproblem.grouped) {
            splits.remove(stop, route);
            return true;
        }
        int group = subproblem.groupOf[stop];
        boolean last = --placedOfGroup[group] == 0;
        if (last) {
            routeOfGroup[group] = NOWHERE;
        }
        return last;
    }

    /** Notes that the leg out of this node is about to change. */
    private void change(RouteState route, int node) {
        checkpoint.noteNode(node);
        checkpoint.noteRoute(route.index);
        unpriced.add(route.index);
        if (subproblem.timed) {
            timetable.forgetLeg(node);
            route.changedAt = node;
        }
    }

    private void connect(RouteState route, int from, int to) {
        next[from] = to;
        previous[to] = from;
        double minutes =
                RouteEvaluator.legLevel(from == route.depot, level[from], level[to]) * subproblem.minutes.out(from, to);
        route.busy += minutes - leg[from];
        leg[from] = minutes;
        if (subproblem.pricesDistance) {
            double length = subproblem.kilometres.out(from, to);
            route.kilometres += length - legKm[from];
            legKm[from] = length;
        }
    }

    private int[] stopsOf(int[] links, int route) {
        int length = 0;
        for (int stop = links[subproblem.depot(route)]; stop < subproblem.stops; stop = links[stop]) {
            length++;
        }
        int[] stops = new int[length];
        for (int at = 0, stop = links[subproblem.depot(route)]; at < length; at++, stop = links[stop]) {
            stops[at] = stop;
        }
        return stops;
    }

    /** Sums over the routes. An excess counts only while some route has one, since sums of doubles keep a residue. */
    private static final class Totals {
        private double cost;
        private double waiting;
        private double timeWarp;
        private double overload;
        private int lateRoutes;
        private int overloadedRoutes;

        void add(RouteState route, int sign) {
            cost += sign * route.cost;
            waiting += sign * route.waiting;
            if (route.timeWarp > 0) {
                timeWarp += sign * route.timeWarp;
                lateRoutes += sign;
            }
            if (route.overload > 0) {
                overload += sign * route.overload;
                overloadedRoutes += sign;
            }
        }

        void copyFrom(Totals other) {
            cost = other.cost;
            waiting = other.waiting;
            timeWarp = other.timeWarp;
            overload = other.overload;
            lateRoutes = other.lateRoutes;
            overloadedRoutes = other.overloadedRoutes;
        }
    }
}
