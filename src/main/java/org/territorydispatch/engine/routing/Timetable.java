package org.territorydispatch.engine.routing;

import java.util.Arrays;

/** For a model with windows: the timing before and after every node, from which an insertion is timed at once. */
final class Timetable {
    private static final int NO_BREAK = -1;

    private final Model model;
    private final Tours tours;
    /** From the departure to the end of the node's service. */
    private final Span[] before;
    /** From the start of the node's service to the return. */
    private final Span[] after;
    /** By route: the node whose outgoing leg holds the break. The spans include it. */
    private final int[] breakAfter;

    private final Span whole = new Span();
    private final Span other = new Span();

    Timetable(Model model, Tours tours) {
        this.model = model;
        this.tours = tours;
        int nodes = model.timed ? model.stops + model.routes : 0;
        before = new Span[nodes];
        after = new Span[nodes];
        Arrays.setAll(before, node -> new Span());
        Arrays.setAll(after, node -> new Span());
        breakAfter = new int[model.routes];
        for (int depot = model.stops; depot < nodes; depot++) {
            Driver driver = model.drivers[depot - model.stops];
            before[depot].set(0, driver.shiftStartMinute(), Double.POSITIVE_INFINITY);
            after[depot].set(0, Double.NEGATIVE_INFINITY, driver.latestReturnMinute());
        }
    }

    /**
     * Times a changed route exactly. The answer holds until the next call.
     *
     * @param inserted the stop whose insertion is the only change, or {@link Tours#NOWHERE}
     */
    Span refresh(int route, int inserted) {
        int depot = model.depot(route);
        boolean local = inserted != Tours.NOWHERE && breakAfter[route] == NO_BREAK;
        breakAfter[route] = NO_BREAK;
        forward(route, local ? tours.previous[inserted] : depot);
        backward(route, local ? inserted : tours.previous[depot]);
        leave(whole.set(before[depot]), route, depot, after[tours.next[depot]]);
        Break rest = model.drivers[route].rest();
        if (rest != null && needsBreak(route, rest, whole)) {
            int node = bestBreak(route, rest);
            breakAfter[route] = node;
            forward(route, node);
            backward(route, node);
            leave(whole.set(before[depot]), route, depot, after[tours.next[depot]]);
        }
        return whole;
    }

    /**
     * Times the route with a stop added. Exact without a break; with one, the break keeps its leg, which {@link
     * #refresh} may then better. The answer holds until the next call.
     */
    Span inserting(int route, int node, int stop, double legIn, double service, double legOut) {
        Break rest = model.drivers[route].rest();
        Span tail = after[tours.next[node]];
        double opens = model.opens[stop];
        double closes = model.closes[stop];
        if (rest != null && breakAfter[route] == node) {
            whole.set(before[node])
                    .thenResting(legIn, rest)
                    .then(0, service, opens, closes)
                    .then(legOut, tail);
            other.set(before[node])
                    .then(legIn, service, opens, closes)
                    .thenResting(legOut, rest)
                    .then(0, tail);
            return isBetter(other, whole, route) ? other : whole;
        }
        whole.set(before[node]).then(legIn, service, opens, closes).then(legOut, tail);
        if (rest != null && breakAfter[route] == NO_BREAK && needsBreak(route, rest, whole)) {
            // The break's leg is not known yet: suppose that it falls into waiting where there is some.
            double busy = tours.busy[route] + legIn + service + legOut - tours.leg[node];
            double longer = Math.max(0, busy + rest.minutes() - whole.duration);
            whole.then(longer, 0, Double.NEGATIVE_INFINITY, model.drivers[route].latestReturnMinute());
        }
        return whole;
    }

    private boolean needsBreak(int route, Break rest, Span unbroken) {
        return rest.interrupts(model.drivers[route].shiftStartMinute(), unbroken.earliest, unbroken.end());
    }

    private int bestBreak(int route, Break rest) {
        int best = NO_BREAK;
        int node = model.depot(route);
        do {
            other.set(before[node]).thenResting(tours.leg[node], rest).then(0, after[tours.next[node]]);
            if (best == NO_BREAK || isBetter(other, whole, route)) {
                whole.set(other);
                best = node;
            }
            node = tours.next[node];
        } while (node < model.stops && before[node].end() <= rest.start().endMinute() + Tours.TOLERANCE);
        return best;
    }

    private boolean isBetter(Span one, Span than, int route) {
        if (Math.abs(one.late - than.late) > Tours.TOLERANCE) {
            return one.late < than.late;
        }
        double gain = tours.timeCost(route, than.duration, than.end()) - tours.timeCost(route, one.duration, one.end());
        return gain > Tours.TOLERANCE || gain > -Tours.TOLERANCE && one.earliest < than.earliest - Tours.TOLERANCE;
    }

    /** Recomputes {@link #before} for the stops that follow this node. */
    private void forward(int route, int from) {
        for (int node = from, stop = tours.next[from]; stop < model.stops; node = stop, stop = tours.next[stop]) {
            leave(before[stop].set(before[node]), route, node, own(other, stop));
        }
    }

    /** Recomputes {@link #after} for this stop and those that precede it. */
    private void backward(int route, int from) {
        for (int stop = from; stop < model.stops; stop = tours.previous[stop]) {
            leave(own(after[stop], stop), route, stop, after[tours.next[stop]]);
        }
    }

    private Span own(Span span, int stop) {
        return span.set(tours.level[stop] * model.service[stop], model.opens[stop], model.closes[stop]);
    }

    private void leave(Span span, int route, int node, Span next) {
        Break rest = breakAfter[route] == node ? model.drivers[route].rest() : null;
        if (rest == null) {
            span.then(tours.leg[node], next);
        } else {
            span.thenResting(tours.leg[node], rest).then(0, next);
        }
    }
}
