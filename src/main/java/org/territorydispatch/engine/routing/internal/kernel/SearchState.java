package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Balance;
import org.territorydispatch.engine.routing.internal.problem.Cargo;
import org.territorydispatch.engine.routing.internal.problem.Deviation;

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

    /** The present {@link #next}, with the reloads. */
    public final Links links;

    /** The level of the stop's present driver. */
    final double[] level;

    /** The minutes to the next node, at the driver's level, with any reload and parking. */
    public final double[] leg;

    final double[] legKm;

    public final RouteState[] routes;

    /** By rank: how many stops are on no route. */
    public final int[] unassigned;

    public final CellSplits splits;
    final Timetable timetable;
    final RouteEvaluator evaluator;

    // Each is null on a day that has no use for it.
    final @Nullable TimeWalk walk;
    final @Nullable LoadProfile profile;
    final @Nullable Drift drift;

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
        links = new Links(next, new boolean[subproblem.reloads ? nodes : 0]);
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
        walk = subproblem.timed && subproblem.walksTimes ? new TimeWalk(this) : null;
        Cargo cargo = subproblem.loads.cargo;
        profile = cargo == null ? null : new LoadProfile(this, cargo);
        Deviation deviation = subproblem.problem.steering.deviation();
        drift = deviation == null ? null : new Drift(this, deviation);
        evaluator = new RouteEvaluator(subproblem, timetable, walk, profile);
        checkpoint = new Checkpoint(this);
        unpriced = new IndexSet(subproblem.routes);
    }

    /** Prices uneven routes from now on. Call it before {@link #fill}. */
    public void use(Balance balance) {
        if (balance.dial() > 0) {
            double mean = IntStream.range(0, subproblem.stops)
                    .mapToDouble(subproblem::workAt)
                    .average()
                    .orElse(0);
            evaluator.use(balance, Tuning.LARGE_INSERTION_STOPS * mean);
        }
    }

    /** Appends each driver's stops and reloads, given by the problem's indexes, and keeps that. */
    public SearchState fill(int[][] visitsByDriver) {
        for (RouteState route : routes) {
            change(route, route.depot);
            boolean reload = false;
            for (int visit : visitsByDriver[route.driver]) {
                if (visit == RouteCost.RELOAD) {
                    reload = subproblem.reloads;
                } else if (subproblem.nodeOf(visit) >= 0) {
                    link(subproblem.nodeOf(visit), previous[route.depot], reload, false);
                    reload = false;
                }
            }
        }
        reprice();
        mark();
        return this;
    }

    /** Writes the stops and reloads of the routes that these links describe, by the problem's indexes. */
    public void export(Links some, int[][] visitsByDriver) {
        for (RouteState route : routes) {
            IntStream.Builder visits = IntStream.builder();
            for (int stop = some.next()[route.depot]; stop < subproblem.stops; stop = some.next()[stop]) {
                if (some.reloadsBefore(stop)) {
                    visits.add(RouteCost.RELOAD);
                }
                visits.add(subproblem.source[stop]);
            }
            visitsByDriver[route.driver] = visits.build().toArray();
        }
    }

    public int[] stopsOf(int route) {
        return IntStream.iterate(next[subproblem.depot(route)], stop -> stop < subproblem.stops, stop -> next[stop])
                .toArray();
    }

    /** Whether the leg into this node goes by the depot. */
    boolean reloadsBefore(int node) {
        return subproblem.reloads && links.reloadsBefore()[node];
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
        link(stop, after, false, reloadsBefore(next[after]));
    }

    /** The same, with or without a reload just before the stop and just after it. */
    void link(int stop, int after, boolean reloadIn, boolean reloadOut) {
        RouteState route = routes[routeOf[after]];
        int following = next[after];
        change(route, after);
        checkpoint.noteNode(stop);
        if (subproblem.reloads) {
            setReload(route, stop, reloadIn && route.mayReloadAfter(after));
            setReload(route, following, reloadOut && following != route.depot);
        }
        level[stop] = subproblem.levels[stop][route.driver];
        leg[stop] = 0;
        legKm[stop] = 0;
        connect(route, after, stop);
        connect(route, stop, following);
        route.stops++;
        route.windows += subproblem.windowCount[stop];
        double service = route.servicePace * level[stop] * subproblem.service[stop];
        route.busy += service;
        if (drift != null) {
            drift.noteInsertion(stop, after, leg[after] + service);
        }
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
     * Removes so many stops in a row. One reload stays where there was any among them. Costs are out of date until {@link #reprice}.
     *
     * @return the node that followed them
     */
    int removeString(int first, int length) {
        RouteState route = routes[routeOf[first]];
        int before = previous[first];
        change(route, before);
        int stop = first;
        int reloads = route.reloads;
        for (int at = 0; at < length; at++) {
            if (reloads > 0) {
                setReload(route, stop, false);
            }
            int following = next[stop];
            checkpoint.noteNode(stop);
            next[stop] = stop;
            route.windows -= subproblem.windowCount[stop];
            route.busy -= route.servicePace * level[stop] * subproblem.service[stop] + leg[stop];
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
        if (reloads > 0) {
            boolean reload = route.reloads < reloads || reloadsBefore(stop);
            setReload(route, stop, reload && stop != route.depot && route.mayReloadAfter(before));
        }
        connect(route, before, stop);
        return stop;
    }

    /** Lets the leg out of this node go straight to the next stop. Costs are out of date until {@link #reprice}. */
    void dropReloadAfter(int node) {
        RouteState route = routes[routeOf[node]];
        change(route, node);
        setReload(route, next[node], false);
        connect(route, node, next[node]);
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
    Links keptLinks() {
        return checkpoint.links;
    }

    /** Costs and prices, without penalties. The price of drift is that of the last {@link #mark}. */
    public double totalCost() {
        return totals.cost + splits.price() + (drift == null ? 0 : drift.kept());
    }

    double penalised(Penalties penalties) {
        return totalCost() + penalties.of(onTime() ? 0 : totals.timeWarp, withinCapacity() ? 0 : totals.overload);
    }

    /** Whether the routes as they are now, with their present drift, cost no more than this under the penalties. */
    boolean costsAtMost(double ceiling, Penalties penalties) {
        return penalised(penalties) + checkpoint.driftChange() <= ceiling;
    }

    double totalLeeway() {
        return totals.leeway;
    }

    boolean onTime() {
        return totals.lateRoutes == 0;
    }

    boolean withinCapacity() {
        return totals.overloadedRoutes == 0;
    }

    /** What the leg out of this node costs in minutes and distance. */
    double legCost(RouteState route, int node) {
        return subproblem.pricesDistance ? leg[node] + route.minutesPerKm * legKm[node] : leg[node];
    }

    /** A leg's minutes on this route, given its driver's levels at both ends. */
    double legMinutes(RouteState route, int from, int to, double fromLevel, double toLevel, boolean reload) {
        if (reload) {
            return minutesToReload(route, from, fromLevel, toLevel)
                    + route.reloadMinutes
                    + route.pace * toLevel * subproblem.minutesFromDepot(to)
                    + route.parkingMinutes;
        }
        double minutes = route.pace
                * RouteEvaluator.legLevel(from >= subproblem.stops, fromLevel, toLevel)
                * subproblem.minutes.out(from, to);
        boolean parks = route.parkingMinutes > 0
                && to < subproblem.stops
                && (from >= subproblem.stops || subproblem.door[from] != subproblem.door[to]);
        return parks ? minutes + route.parkingMinutes : minutes;
    }

    double minutesToReload(RouteState route, int from, double fromLevel, double toLevel) {
        return route.pace
                * RouteEvaluator.legLevel(from >= subproblem.stops, fromLevel, toLevel)
                * subproblem.minutesToDepot(from);
    }

    /** 0 if no route pays for distance. */
    double legKilometres(int from, int to, boolean reload) {
        LegTable table = subproblem.kilometres;
        return !subproblem.pricesDistance
                ? 0
                : reload
                        ? table.out(from, subproblem.reloadNode) + table.into(to, subproblem.reloadNode)
                        : table.out(from, to);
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

    private void setReload(RouteState route, int node, boolean reload) {
        if (links.reloadsBefore()[node] != reload) {
            checkpoint.noteNode(node);
            links.reloadsBefore()[node] = reload;
            route.reloads += reload ? 1 : -1;
        }
    }

    private void connect(RouteState route, int from, int to) {
        next[from] = to;
        previous[to] = from;
        double minutes = legMinutes(route, from, to, level[from], level[to], reloadsBefore(to));
        route.busy += minutes - leg[from];
        leg[from] = minutes;
        if (subproblem.pricesDistance) {
            double length = legKilometres(from, to, reloadsBefore(to));
            route.kilometres += length - legKm[from];
            legKm[from] = length;
        }
    }
}
