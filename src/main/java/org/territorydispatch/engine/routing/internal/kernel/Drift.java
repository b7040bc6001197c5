package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import org.territorydispatch.engine.routing.internal.problem.Deviation;

/**
 * The search's side of a {@link Deviation}. One change moves the times of all later stops, so the price is worked out
 * once for each iteration, on the routes that it changed. An insertion counts only the stop's own price, at the times of
 * the routes as they were last kept: a ruin takes out about as many minutes as then go back in.
 */
final class Drift {
    private final Subproblem subproblem;
    private final SearchState state;

    // By stop.
    private final double[] usual;
    private final double[] pricePerMinute;

    /** A node, {@link Deviation#FIRST} or {@link Deviation#NEW}; beyond all nodes for a stop of another subproblem. */
    private final int[] earlierPrevious;

    private final double orderPrice;

    // By node: when the van leaves it, now and as last kept.
    private final double[] leaves;
    private final double[] keptLeaves;

    private final double[] keptByStop;
    private final double[] keptByRoute;
    private double keptTotal;

    Drift(SearchState state, Deviation deviation) {
        this.subproblem = state.subproblem;
        this.state = state;
        int[] source = subproblem.source;
        usual = Arrays.stream(source)
                .mapToDouble(stop -> deviation.usualMinute()[stop])
                .toArray();
        pricePerMinute = Arrays.stream(source)
                .mapToDouble(stop -> deviation.pricePerMinute()[stop])
                .toArray();
        earlierPrevious = Arrays.stream(source)
                .map(stop -> deviation.earlierPrevious()[stop])
                .map(other ->
                        other < 0 ? other : subproblem.nodeOf(other) < 0 ? Integer.MAX_VALUE : subproblem.nodeOf(other))
                .toArray();
        orderPrice = deviation.orderPrice();
        leaves = new double[subproblem.stops + subproblem.routes];
        Arrays.setAll(
                leaves,
                node -> node < subproblem.stops ? 0 : subproblem.drivers[node - subproblem.stops].shiftStartMinute());
        keptLeaves = leaves.clone();
        keptByStop = new double[subproblem.stops];
        keptByRoute = new double[subproblem.routes];
    }

    /** The price of all routes as they were last kept. */
    double kept() {
        return keptTotal;
    }

    /** The stop's own share of that. */
    double keptOf(int stop) {
        return keptByStop[stop];
    }

    /** About the stop's own price, if it were served so many minutes after the van leaves this node. */
    double priceAfter(int node, int stop, double minutes) {
        return pricePerMinute[stop] * Math.abs(Math.max(leaves[node] + minutes, subproblem.opens[stop]) - usual[stop]);
    }

    void noteInsertion(int stop, int after, double minutes) {
        leaves[stop] = leaves[after] + minutes;
    }

    void restore(int node) {
        leaves[node] = keptLeaves[node];
    }

    /** What the route's price has grown by since it was last kept. */
    double change(RouteState route) {
        return walk(route, false) - keptByRoute[route.index];
    }

    void keep(RouteState route) {
        double price = walk(route, true);
        keptTotal += price - keptByRoute[route.index];
        keptByRoute[route.index] = price;
    }

    /** Takes the break as soon as it may start, which is where it nearly always falls. */
    private double walk(RouteState route, boolean keeps) {
        double breakFrom = route.rest != null
                        && route.rest.interrupts(route.shiftStart, route.departure, route.departure + route.busy)
                ? route.rest.start().startMinute()
                : Double.POSITIVE_INFINITY;
        double now = route.departure;
        double total = 0;
        int last = Deviation.FIRST;
        int node = route.depot;
        while (true) {
            if (keeps) {
                leaves[node] = now;
                keptLeaves[node] = now;
            }
            int stop = state.next[node];
            if (stop >= subproblem.stops) {
                return total;
            }
            now += state.leg[node];
            if (now >= breakFrom) {
                now += route.breakMinutes;
                breakFrom = Double.POSITIVE_INFINITY;
            }
            now = subproblem.opens[stop] > now ? subproblem.opens[stop] : now;
            double price = pricePerMinute[stop] * Math.abs(now - usual[stop]);
            if (earlierPrevious[stop] != Deviation.NEW) {
                price += earlierPrevious[stop] == last ? 0 : orderPrice;
                last = stop;
            }
            if (keeps) {
                keptByStop[stop] = price;
            }
            total += price;
            now += route.servicePace * state.level[stop] * subproblem.service[stop];
            node = stop;
        }
    }
}
