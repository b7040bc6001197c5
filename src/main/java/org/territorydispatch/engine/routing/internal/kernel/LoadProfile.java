package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import org.territorydispatch.engine.routing.internal.problem.Cargo;

/**
 * The load along each route, on a day with {@link Cargo}. For each node and dimension it keeps two load segments: from
 * the start of the node's trip up to the node, and from the node to the end of its trip. A segment is what it delivers,
 * what it collects, and the most that is aboard at once. Two segments merge in constant time (Vidal, Crainic, Gendreau
 * and Prins, 2014), so an insertion is checked without a walk along the route.
 */
final class LoadProfile {
    private final SearchState state;
    private final Cargo cargo;
    private final int stops;
    private final int dimensions;

    // At node * dimensions + dimension. The ends of a route keep empty segments.
    private final double[] headPickup;
    private final double[] headPeak;
    private final double[] tailDelivery;
    private final double[] tailPeak;

    private final boolean[] onFirstTrip;

    /** By route: how many real stops it has. */
    private final int[] stopCounts;

    LoadProfile(SearchState state, Cargo cargo) {
        this.state = state;
        this.cargo = cargo;
        stops = state.subproblem.stops;
        dimensions = cargo.dimensions();
        int nodes = stops + state.subproblem.routes;
        headPickup = new double[nodes * dimensions];
        headPeak = new double[nodes * dimensions];
        tailDelivery = new double[nodes * dimensions];
        tailPeak = new double[nodes * dimensions];
        onFirstTrip = new boolean[nodes];
        Arrays.fill(onFirstTrip, stops, nodes, true);
        stopCounts = new int[state.subproblem.routes];
    }

    /** Works out the route's segments, and returns all its excess in units of size. */
    double refresh(RouteState route) {
        int count = 0;
        for (int node = route.depot, stop = state.next[node]; stop < stops; node = stop, stop = state.next[stop]) {
            count += cargo.stopCounts()[stop];
            onFirstTrip[stop] = onFirstTrip[node] && !state.reloadsBefore(stop);
        }
        stopCounts[route.index] = count;
        double overload = cargo.unit() * (stopsTooMany(route, count) + Math.max(0, route.reloads - route.mostReloads));
        for (int dimension = 0; dimension < dimensions; dimension++) {
            overload += forwards(route, dimension);
            backwards(route, dimension);
        }
        route.profiled = true;
        return overload;
    }

    /**
     * What a stop after this node would add to the route's excess.
     *
     * @param reserved a size that is kept free beside the stop's own
     * @param reloadIn whether the van would reload just before the stop
     * @param reloadOut whether it would just after
     */
    double added(RouteState route, int node, int stop, double reserved, boolean reloadIn, boolean reloadOut) {
        if (!route.profiled) {
            refresh(route);
        }
        int following = state.next[node];
        boolean reloaded = state.reloadsBefore(following);
        boolean first = onFirstTrip[node];
        int count = stopCounts[route.index];
        double added =
                cargo.unit() * (stopsTooMany(route, count + cargo.stopCounts()[stop]) - stopsTooMany(route, count));
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int head = node * dimensions + dimension;
            int tail = following * dimensions + dimension;
            double delivery = cargo.delivery()[stop * dimensions + dimension] + (dimension == 0 ? reserved : 0);
            double pickup = cargo.pickup()[stop * dimensions + dimension];
            double peak = Math.max(delivery, pickup);
            double headAlone = excess(route, dimension, first, headPeak[head]);
            double tailAlone = excess(route, dimension, false, tailPeak[tail]);
            added -= reloaded
                    ? headAlone + tailAlone
                    : excess(
                            route,
                            dimension,
                            first,
                            merged(headPeak[head], headPickup[head], tailDelivery[tail], tailPeak[tail]));
            if (reloadIn) {
                added += headAlone;
            } else {
                peak = merged(headPeak[head], headPickup[head], delivery, peak);
                pickup += headPickup[head];
            }
            if (reloadOut) {
                added += tailAlone;
            } else {
                peak = merged(peak, pickup, tailDelivery[tail], tailPeak[tail]);
            }
            added += excess(route, dimension, first && !reloadIn, peak);
        }
        return added;
    }

    /** Returns the excess of all the route's trips. */
    private double forwards(RouteState route, int dimension) {
        double overload = 0;
        double pickup = 0;
        double peak = 0;
        boolean first = true;
        for (int stop = state.next[route.depot]; stop < stops; stop = state.next[stop]) {
            if (state.reloadsBefore(stop)) {
                overload += excess(route, dimension, first, peak);
                pickup = 0;
                peak = 0;
                first = false;
            }
            int at = stop * dimensions + dimension;
            pickup += cargo.pickup()[at];
            peak += cargo.delivery()[at];
            peak = pickup > peak ? pickup : peak;
            headPickup[at] = pickup;
            headPeak[at] = peak;
        }
        return overload + excess(route, dimension, first, peak);
    }

    private void backwards(RouteState route, int dimension) {
        double delivery = 0;
        double peak = 0;
        for (int stop = state.previous[route.depot]; stop < stops; stop = state.previous[stop]) {
            int at = stop * dimensions + dimension;
            delivery += cargo.delivery()[at];
            peak += cargo.pickup()[at];
            peak = delivery > peak ? delivery : peak;
            tailDelivery[at] = delivery;
            tailPeak[at] = peak;
            if (state.reloadsBefore(stop)) {
                delivery = 0;
                peak = 0;
            }
        }
    }

    /** The peak of two segments in a row: the first carries the second's deliveries, and the second the first's pickups. */
    private static double merged(double firstPeak, double firstPickup, double secondDelivery, double secondPeak) {
        double early = firstPeak + secondDelivery;
        double late = firstPickup + secondPeak;
        return early > late ? early : late;
    }

    private double excess(RouteState route, int dimension, boolean firstTrip, double peak) {
        double over = peak - (firstTrip ? cargo.firstRoom() : cargo.laterRoom())[route.index * dimensions + dimension];
        return over > RouteEvaluator.TOLERANCE ? cargo.weights()[dimension] * over : 0;
    }

    private int stopsTooMany(RouteState route, int count) {
        return Math.max(
                0, count - state.subproblem.drivers[route.index].vehicle().maxStops());
    }
}
