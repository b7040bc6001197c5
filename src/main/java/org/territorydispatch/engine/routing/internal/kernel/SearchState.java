package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;

/**
 * A model's routes as rings of linked nodes, with their costs kept up to date. Changes since {@link #mark} can be
 * undone. Routes may pass their limits; {@link #late} and {@link #overload} say by how much.
 */
public final class SearchState {
    public static final int NOWHERE = -1;
    /** Tighter than the cost function's, so that what passes here passes there. */
    public static final double TOLERANCE = RouteCost.TOLERANCE / 2;

    public final Subproblem subproblem;

    // By node.
    public final int[] next;
    public final int[] previous;
    public final int[] routeOf;
    /** The level of the stop's present driver. */
    public final double[] level;
    /** The leg to the next node, at the driver's level. */
    public final double[] leg;

    final double[] legKm;

    // By group.
    public final int[] routeOfGroup;
    final int[] placedOfGroup;

    // By route.
    public final int[] count;
    /** Travel and service: the duration without waiting and the break. */
    public final double[] busy;

    public final double[] load;
    final double[] km;
    public final double[] price;
    /** A charge on each busy minute, which drains a route that the day might do without. */
    public final double[] eliminationCharge;
    /** With the price and the drain, without penalties. */
    public final double[] cost;

    final double[] waiting;
    public final double[] late;
    final double[] overload;

    /** By rank: how many stops are on no route. */
    public final int[] unassigned;

    public final CellSplits splits;

    private final Timetable timetable;
    private final Journal journal;
    private final boolean[] stale;
    private final int[] staleRoutes;
    private int staleCount;
    private double totalCost;
    private double totalLate;
    private double totalOverload;
    private int lateRoutes;
    private int overloadedRoutes;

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
        count = new int[subproblem.routes];
        busy = new double[subproblem.routes];
        load = new double[subproblem.routes];
        km = new double[subproblem.routes];
        price = new double[subproblem.routes];
        eliminationCharge = new double[subproblem.routes];
        cost = new double[subproblem.routes];
        waiting = new double[subproblem.routes];
        late = new double[subproblem.routes];
        overload = new double[subproblem.routes];
        unassigned = new int[subproblem.ranks];
        Arrays.stream(subproblem.rank).forEach(rank -> unassigned[rank]++);
        splits = new CellSplits(subproblem.problem, subproblem.source, subproblem.routes);
        timetable = new Timetable(subproblem, this);
        journal = new Journal();
        stale = new boolean[subproblem.routes];
        staleRoutes = new int[subproblem.routes];
        for (int route = 0; route < subproblem.routes; route++) {
            touch(route);
        }
        reprice();
    }

    /** Appends each driver's stops, given by the problem's indexes. */
    public SearchState fill(int[][] stopsByDriver) {
        for (int route = 0; route < subproblem.routes; route++) {
            for (int stop : subproblem.nodesOf(stopsByDriver[subproblem.driverIndex[route]])) {
                link(stop, previous[subproblem.depot(route)]);
            }
        }
        reprice();
        return this;
    }

    /** Writes the routes that a copy of {@link #next} describes, by the problem's indexes. */
    public void export(int[] links, int[][] stopsByDriver) {
        for (int route = 0; route < subproblem.routes; route++) {
            int[] stops = stopsOf(links, route);
            Arrays.setAll(stops, at -> subproblem.source[stops[at]]);
            stopsByDriver[subproblem.driverIndex[route]] = stops;
        }
    }

    public int[] stopsOf(int route) {
        return stopsOf(next, route);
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

    public void insert(int stop, int after) {
        journal.add(stop, NOWHERE);
        int onlyChange = staleCount == 0 ? stop : NOWHERE;
        link(stop, after);
        reprice(onlyChange);
    }

    /** Costs are out of date until {@link #reprice}, so that many removals time each route once. */
    public void remove(int stop) {
        journal.add(stop, previous[stop]);
        unlink(stop);
    }

    /** Removes those of the group's stops that are on a route. */
    public void removeGroup(int group) {
        for (int stop = subproblem.firstOf[group]; placedOfGroup[group] > 0; stop++) {
            if (routeOf[stop] != NOWHERE) {
                remove(stop);
            }
        }
    }

    /** Keeps all changes so far. */
    public void mark() {
        journal.size = 0;
    }

    /** Goes back to the last {@link #mark}. */
    public void undo() {
        while (journal.size > 0) {
            stepBack();
        }
        reprice();
    }

    /** Takes back the last change alone. */
    void undoLast() {
        stepBack();
        reprice();
    }

    public double totalCost() {
        return totalCost + splits.price();
    }

    double penalised(Penalties penalties) {
        return totalCost() + penalties.of(lateRoutes > 0 ? totalLate : 0, overloadedRoutes > 0 ? totalOverload : 0);
    }

    boolean onTime() {
        return lateRoutes == 0;
    }

    boolean withinCapacity() {
        return overloadedRoutes == 0;
    }

    public boolean fits(int route) {
        return late[route] == 0 && overload[route] == 0;
    }

    /** What the leg out of this node costs in minutes and distance. */
    double legCost(int node) {
        return subproblem.pricesDistance ? leg[node] + subproblem.costs.minutesPerKm() * legKm[node] : leg[node];
    }

    Timetable timetable() {
        return timetable;
    }

    /** The cost of a route's time, without distance. */
    double timeCost(int route, double duration, double end) {
        double overtime = end - subproblem.drivers[route].shiftEndMinute();
        return subproblem.costs.of(duration, overtime > 0 ? overtime : 0, 0) + subproblem.priceOfUsing[route];
    }

    /** In a model that is not timed: the duration of a route with so many busy minutes. */
    double durationOf(int route, double busyMinutes) {
        Break rest = subproblem.drivers[route].rest();
        double start = subproblem.drivers[route].shiftStartMinute();
        return rest != null && rest.interrupts(start, start, start + busyMinutes)
                ? busyMinutes + rest.minutes()
                : busyMinutes;
    }

    static double excess(double amount, double limit) {
        return amount - limit > TOLERANCE ? amount - limit : 0;
    }

    public void reprice() {
        reprice(NOWHERE);
    }

    private void reprice(int inserted) {
        while (staleCount > 0) {
            int route = staleRoutes[--staleCount];
            stale[route] = false;
            account(route, -1);
            time(route, inserted);
            overload[route] = subproblem.loads.excess(route, load[route]);
            account(route, 1);
        }
    }

    private void time(int route, int inserted) {
        Driver driver = subproblem.drivers[route];
        if (count[route] == 0) {
            busy[route] = 0;
            load[route] = 0;
            km[route] = 0;
            price[route] = 0;
        }
        double duration;
        double end;
        if (subproblem.timed) {
            DurationSegment span = timetable.refresh(route, inserted);
            duration = span.duration;
            end = span.end();
            late[route] = excess(span.late, 0);
        } else {
            duration = durationOf(route, busy[route]);
            end = driver.shiftStartMinute() + duration;
            late[route] = excess(end, driver.latestReturnMinute());
        }
        waiting[route] = subproblem.timed ? duration - busy[route] : 0;
        double extras =
                subproblem.costs.minutesPerKm() * km[route] + price[route] + eliminationCharge[route] * busy[route];
        cost[route] = count[route] == 0 ? 0 : timeCost(route, duration, end) + extras;
    }

    private void account(int route, int sign) {
        totalCost += sign * cost[route];
        if (late[route] > 0) {
            totalLate += sign * late[route];
            lateRoutes += sign;
        }
        if (overload[route] > 0) {
            totalOverload += sign * overload[route];
            overloadedRoutes += sign;
        }
    }

    private void stepBack() {
        int entry = --journal.size;
        if (journal.after[entry] == NOWHERE) {
            unlink(journal.stop[entry]);
        } else {
            link(journal.stop[entry], journal.after[entry]);
        }
    }

    private void link(int stop, int after) {
        int route = routeOf[after];
        int group = subproblem.groupOf[stop];
        int following = next[after];
        level[stop] = subproblem.groups[group].level[subproblem.driverIndex[route]];
        routeOf[stop] = route;
        leg[stop] = 0;
        legKm[stop] = 0;
        connect(route, after, stop);
        connect(route, stop, following);
        busy[route] += level[stop] * subproblem.service[stop];
        load[route] += subproblem.loads.of(stop);
        count[route]++;
        unassigned[subproblem.rank[stop]]--;
        splits.add(stop, route);
        if (placedOfGroup[group]++ == 0) {
            routeOfGroup[group] = route;
            price[route] += subproblem.groups[group].price[subproblem.driverIndex[route]];
        }
        touch(route);
    }

    private void unlink(int stop) {
        int route = routeOf[stop];
        int group = subproblem.groupOf[stop];
        connect(route, previous[stop], next[stop]);
        routeOf[stop] = NOWHERE;
        busy[route] -= level[stop] * subproblem.service[stop] + leg[stop];
        km[route] -= legKm[stop];
        load[route] -= subproblem.loads.of(stop);
        count[route]--;
        unassigned[subproblem.rank[stop]]++;
        splits.remove(stop, route);
        if (--placedOfGroup[group] == 0) {
            routeOfGroup[group] = NOWHERE;
            price[route] -= subproblem.groups[group].price[subproblem.driverIndex[route]];
        }
        touch(route);
    }

    private void connect(int route, int from, int to) {
        next[from] = to;
        previous[to] = from;
        double minutes = level[from < subproblem.stops ? from : to] * subproblem.minutes.out(from, to);
        busy[route] += minutes - leg[from];
        leg[from] = minutes;
        if (subproblem.pricesDistance) {
            double length = subproblem.kilometres.out(from, to);
            km[route] += length - legKm[from];
            legKm[from] = length;
        }
    }

    private void touch(int route) {
        if (!stale[route]) {
            stale[route] = true;
            staleRoutes[staleCount++] = route;
        }
    }

    /** Each change: the stop, and the node that it followed before, or {@link #NOWHERE} if it was inserted. */
    private static final class Journal {
        private int[] stop = new int[64];
        private int[] after = new int[64];
        private int size;

        void add(int changed, int wasAfter) {
            if (size == stop.length) {
                stop = Arrays.copyOf(stop, 2 * size);
                after = Arrays.copyOf(after, 2 * size);
            }
            stop[size] = changed;
            after[size++] = wasAfter;
        }
    }
}
