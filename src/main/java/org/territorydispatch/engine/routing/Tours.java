package org.territorydispatch.engine.routing;

import java.util.Arrays;

/**
 * A model's routes as rings of linked nodes, with their costs kept up to date. Changes since {@link #mark} can be
 * undone. Routes may pass their limits; {@link #late} and {@link #overload} say by how much.
 */
final class Tours {
    static final int NOWHERE = -1;
    /** Tighter than the cost function's, so that what passes here passes there. */
    static final double TOLERANCE = RouteCost.TOLERANCE / 2;

    final Model model;

    // By node.
    final int[] next;
    final int[] previous;
    final int[] routeOf;
    /** The level of the stop's present driver. */
    final double[] level;
    /** The leg to the next node, at the driver's level. */
    final double[] leg;

    final double[] legKm;

    // By group.
    final int[] routeOfGroup;
    final int[] placedOfGroup;

    // By route.
    final int[] count;
    /** Travel and service: the duration without waiting and the break. */
    final double[] busy;

    final double[] load;
    final double[] km;
    final double[] price;
    /** A charge on each busy minute, which drains a route that the day might do without. */
    final double[] drain;
    /** With the price and the drain, without penalties. */
    final double[] cost;

    final double[] waiting;
    final double[] late;
    final double[] overload;

    /** By rank: how many stops are on no route. */
    final int[] missing;

    final Splits splits;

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
    Tours(Model model) {
        this.model = model;
        int nodes = model.stops + model.routes;
        next = new int[nodes];
        Arrays.setAll(next, node -> node);
        previous = next.clone();
        routeOf = new int[nodes];
        Arrays.setAll(routeOf, node -> node < model.stops ? NOWHERE : node - model.stops);
        level = new double[nodes];
        leg = new double[nodes];
        legKm = new double[nodes];
        routeOfGroup = new int[model.groups.length];
        Arrays.fill(routeOfGroup, NOWHERE);
        placedOfGroup = new int[model.groups.length];
        count = new int[model.routes];
        busy = new double[model.routes];
        load = new double[model.routes];
        km = new double[model.routes];
        price = new double[model.routes];
        drain = new double[model.routes];
        cost = new double[model.routes];
        waiting = new double[model.routes];
        late = new double[model.routes];
        overload = new double[model.routes];
        missing = new int[model.ranks];
        Arrays.stream(model.rank).forEach(rank -> missing[rank]++);
        splits = new Splits(model.problem, model.source, model.routes);
        timetable = new Timetable(model, this);
        journal = new Journal();
        stale = new boolean[model.routes];
        staleRoutes = new int[model.routes];
        for (int route = 0; route < model.routes; route++) {
            touch(route);
        }
        reprice();
    }

    /** Appends each driver's stops, given by the problem's indexes. */
    Tours fill(int[][] stopsByDriver) {
        for (int route = 0; route < model.routes; route++) {
            for (int stop : model.nodesOf(stopsByDriver[model.driverIndex[route]])) {
                link(stop, previous[model.depot(route)]);
            }
        }
        reprice();
        return this;
    }

    /** Writes the routes that a copy of {@link #next} describes, by the problem's indexes. */
    void export(int[] links, int[][] stopsByDriver) {
        for (int route = 0; route < model.routes; route++) {
            int[] stops = stopsOf(links, route);
            Arrays.setAll(stops, at -> model.source[stops[at]]);
            stopsByDriver[model.driverIndex[route]] = stops;
        }
    }

    int[] stopsOf(int route) {
        return stopsOf(next, route);
    }

    private int[] stopsOf(int[] links, int route) {
        int length = 0;
        for (int stop = links[model.depot(route)]; stop < model.stops; stop = links[stop]) {
            length++;
        }
        int[] stops = new int[length];
        for (int at = 0, stop = links[model.depot(route)]; at < length; at++, stop = links[stop]) {
            stops[at] = stop;
        }
        return stops;
    }

    void insert(int stop, int after) {
        journal.add(stop, NOWHERE);
        int onlyChange = staleCount == 0 ? stop : NOWHERE;
        link(stop, after);
        reprice(onlyChange);
    }

    /** Costs are out of date until {@link #reprice}, so that many removals time each route once. */
    void remove(int stop) {
        journal.add(stop, previous[stop]);
        unlink(stop);
    }

    /** Removes those of the group's stops that are on a route. */
    void removeGroup(int group) {
        for (int stop = model.firstOf[group]; placedOfGroup[group] > 0; stop++) {
            if (routeOf[stop] != NOWHERE) {
                remove(stop);
            }
        }
    }

    /** Keeps all changes so far. */
    void mark() {
        journal.size = 0;
    }

    /** Goes back to the last {@link #mark}. */
    void undo() {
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

    double totalCost() {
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

    boolean fits(int route) {
        return late[route] == 0 && overload[route] == 0;
    }

    /** What the leg out of this node costs in minutes and distance. */
    double legCost(int node) {
        return model.pricesDistance ? leg[node] + model.costs.minutesPerKm() * legKm[node] : leg[node];
    }

    Timetable timetable() {
        return timetable;
    }

    /** The cost of a route's time, without distance. */
    double timeCost(int route, double duration, double end) {
        double overtime = end - model.drivers[route].shiftEndMinute();
        return model.costs.of(duration, overtime > 0 ? overtime : 0, 0) + model.priceOfUsing[route];
    }

    /** In a model that is not timed: the duration of a route with so many busy minutes. */
    double durationOf(int route, double busyMinutes) {
        Break rest = model.drivers[route].rest();
        double start = model.drivers[route].shiftStartMinute();
        return rest != null && rest.interrupts(start, start, start + busyMinutes)
                ? busyMinutes + rest.minutes()
                : busyMinutes;
    }

    static double excess(double amount, double limit) {
        return amount - limit > TOLERANCE ? amount - limit : 0;
    }

    void reprice() {
        reprice(NOWHERE);
    }

    private void reprice(int inserted) {
        while (staleCount > 0) {
            int route = staleRoutes[--staleCount];
            stale[route] = false;
            account(route, -1);
            time(route, inserted);
            overload[route] = excess(load[route], model.drivers[route].capacity());
            account(route, 1);
        }
    }

    private void time(int route, int inserted) {
        Driver driver = model.drivers[route];
        if (count[route] == 0) {
            busy[route] = 0;
            load[route] = 0;
            km[route] = 0;
            price[route] = 0;
        }
        double duration;
        double end;
        if (model.timed) {
            Span span = timetable.refresh(route, inserted);
            duration = span.duration;
            end = span.end();
            late[route] = excess(span.late, 0);
        } else {
            duration = durationOf(route, busy[route]);
            end = driver.shiftStartMinute() + duration;
            late[route] = excess(end, driver.latestReturnMinute());
        }
        waiting[route] = model.timed ? duration - busy[route] : 0;
        double extras = model.costs.minutesPerKm() * km[route] + price[route] + drain[route] * busy[route];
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
        int group = model.groupOf[stop];
        int following = next[after];
        level[stop] = model.groups[group].level[model.driverIndex[route]];
        routeOf[stop] = route;
        leg[stop] = 0;
        legKm[stop] = 0;
        connect(route, after, stop);
        connect(route, stop, following);
        busy[route] += level[stop] * model.service[stop];
        load[route] += model.size[stop];
        count[route]++;
        missing[model.rank[stop]]--;
        splits.add(stop, route);
        if (placedOfGroup[group]++ == 0) {
            routeOfGroup[group] = route;
            price[route] += model.groups[group].price[model.driverIndex[route]];
        }
        touch(route);
    }

    private void unlink(int stop) {
        int route = routeOf[stop];
        int group = model.groupOf[stop];
        connect(route, previous[stop], next[stop]);
        routeOf[stop] = NOWHERE;
        busy[route] -= level[stop] * model.service[stop] + leg[stop];
        km[route] -= legKm[stop];
        load[route] -= model.size[stop];
        count[route]--;
        missing[model.rank[stop]]++;
        splits.remove(stop, route);
        if (--placedOfGroup[group] == 0) {
            routeOfGroup[group] = NOWHERE;
            price[route] -= model.groups[group].price[model.driverIndex[route]];
        }
        touch(route);
    }

    private void connect(int route, int from, int to) {
        next[from] = to;
        previous[to] = from;
        double minutes = level[from < model.stops ? from : to] * model.minutes.out(from, to);
        busy[route] += minutes - leg[from];
        leg[from] = minutes;
        if (model.pricesDistance) {
            double length = model.kilometres.out(from, to);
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
