package org.territorydispatch.engine.routing.internal.kernel;

import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Cuts two legs and joins their ends the other way: 2-opt within a route, and 2-opt* between two, which swaps their
 * tails. Reinserting a few stops at a time can do neither.
 */
final class Reconnection {
    private final Subproblem subproblem;
    private final SearchState state;

    // The stops that change routes or direction, in their new order.
    private final int[] toFirst;
    private final int[] toSecond;

    /** By stop: whether a reload came before it when it was listed. */
    private final boolean[] reloaded;

    /** By group: scratch for counting its stops among those that move. */
    private final int[] moving;

    Reconnection(SearchState state) {
        this.subproblem = state.subproblem;
        this.state = state;
        toFirst = new int[subproblem.stops];
        toSecond = new int[subproblem.stops];
        reloaded = new boolean[subproblem.stops];
        moving = new int[subproblem.groups.length];
    }

    /**
     * Cuts the legs out of two nodes, and makes each lead to the other's next node, if that seems to add less than the
     * allowance.
     *
     * @return whether the routes were changed and priced
     */
    boolean swapTails(int one, int other, double allowance, Penalties penalties) {
        RouteState first = state.routes[state.routeOf[one]];
        RouteState second = state.routes[state.routeOf[other]];
        int afterOne = state.next[one];
        int afterOther = state.next[other];
        double delta = joining(first, one, afterOther)
                + joining(second, other, afterOne)
                - state.legCost(first, one)
                - state.legCost(second, other);
        if (first == second || delta >= allowance) {
            return false;
        }
        if (first.timed() || second.timed()) {
            double warp = warpJoining(first, one, afterOther)
                    + warpJoining(second, other, afterOne)
                    - first.timeWarp
                    - second.timeWarp;
            if (warp > RouteEvaluator.TOLERANCE && delta + penalties.perMinute() * warp >= allowance) {
                return false;
            }
        }
        int gained = collect(afterOther, state.next, toFirst);
        int lost = collect(afterOne, state.next, toSecond);
        if (subproblem.problem.mixedFleet) {
            delta += goingHome(toFirst, gained, first) + goingHome(toSecond, lost, second);
        }
        if (delta + exchanging(first, second, gained, lost, penalties) >= allowance) {
            return false;
        }
        remove(afterOne, lost);
        remove(afterOther, gained);
        append(toFirst, gained, one);
        append(toSecond, lost, other);
        state.reprice();
        return true;
    }

    /**
     * Cuts the legs out of two nodes, and joins the two nodes and their two next nodes, if that seems to add less than
     * the allowance. Stops are then driven the other way, so it leaves routes with many windows alone.
     *
     * @return whether the routes were changed and priced
     */
    boolean joinHeads(int one, int other, double allowance, Penalties penalties) {
        RouteState first = state.routes[state.routeOf[one]];
        RouteState second = state.routes[state.routeOf[other]];
        int afterOne = state.next[one];
        int afterOther = state.next[other];
        if (first != second && first.reloads + second.reloads > 0
                || state.reloadsBefore(afterOne)
                || state.reloadsBefore(afterOther)) {
            return false;
        }
        double delta = joining(first, one, other)
                + joining(second, afterOne < subproblem.stops ? afterOne : second.depot, afterOther)
                - state.legCost(first, one)
                - state.legCost(second, other);
        if (delta >= allowance || afterOne == other || afterOther == one || one == other) {
            return false;
        }
        if (first.windows + second.windows > Tuning.MOST_WINDOWS_PER_STOP * (first.stops + second.stops)) {
            return false;
        }
        if (first == second) {
            boolean inOrder = leadsTo(one, other);
            return reverse(inOrder ? one : other, inOrder ? other : one);
        }
        int gained = collect(other, state.previous, toFirst);
        int lost = collect(afterOne, state.next, toSecond);
        if (delta + exchanging(first, second, gained, lost, penalties) >= allowance) {
            return false;
        }
        remove(afterOne, lost);
        remove(state.next[second.depot], gained);
        append(toFirst, gained, one);
        for (int at = 0; at < lost; at++) {
            state.link(toSecond[at], second.depot);
        }
        state.reprice();
        return true;
    }

    /** Reverses the stops after one node, up to and including a later one, unless a reload lies among them. */
    boolean reverse(int before, int last) {
        int count = 0;
        for (int stop = last; stop != before; stop = state.previous[stop]) {
            if (state.reloadsBefore(stop) && state.previous[stop] != before) {
                return false;
            }
            toFirst[count++] = stop;
        }
        boolean reloadIn = state.reloadsBefore(state.next[before]);
        boolean reloadOut = state.reloadsBefore(state.next[last]);
        remove(state.next[before], count);
        for (int at = 0; at < count; at++) {
            state.link(toFirst[at], at == 0 ? before : toFirst[at - 1], at == 0 && reloadIn, reloadOut);
        }
        state.reprice();
        return true;
    }

    private boolean leadsTo(int from, int to) {
        int node = state.next[from];
        while (node != to && node < subproblem.stops) {
            node = state.next[node];
        }
        return node == to && to < subproblem.stops;
    }

    /** About what a new leg would cost on this route. The level is that of the present drivers. */
    private double joining(RouteState route, int from, int target) {
        int to = target < subproblem.stops ? target : route.depot;
        boolean reload = state.reloadsBefore(to) && route.mayReloadAfter(from);
        return state.legMinutes(route, from, to, state.level[from], state.level[to], reload)
                + route.minutesPerKm * state.legKilometres(from, to, reload);
    }

    private double warpJoining(RouteState route, int from, int to) {
        double minutes = state.legMinutes(route, from, to, state.level[from], state.level[to], false);
        return state.timetable.timeWarpJoining(from, minutes, to);
    }

    /** What it adds that the last of the listed stops is followed by the end of another route. */
    private double goingHome(int[] stops, int count, RouteState to) {
        return count == 0 ? 0 : joining(to, stops[count - 1], to.depot) - state.legCost(to, stops[count - 1]);
    }

    /** Lists the stops from this node to the depot, along these links. */
    private int collect(int from, int[] links, int[] stops) {
        int count = 0;
        for (int stop = from; stop < subproblem.stops; stop = links[stop]) {
            reloaded[stop] = state.reloadsBefore(stop);
            stops[count++] = stop;
        }
        return count;
    }

    /** About what it adds in levels, prices and penalties when the listed stops change routes. */
    private double exchanging(RouteState first, RouteState second, int gained, int lost, Penalties penalties) {
        double load = 0;
        double minutes = 0;
        for (int at = 0; at < gained; at++) {
            load += subproblem.loads.of(toFirst[at]);
            minutes += busyAt(toFirst[at]);
        }
        for (int at = 0; at < lost; at++) {
            load -= subproblem.loads.of(toSecond[at]);
            minutes -= busyAt(toSecond[at]);
        }
        double overload = subproblem.loads.excess(first.index, first.load + load)
                + subproblem.loads.excess(second.index, second.load - load);
        double late = Math.max(0, first.busy + minutes - first.longestMinutes)
                + Math.max(0, second.busy - minutes - second.longestMinutes);
        double penalty = penalties.of(late, overload)
                - penalties.of(first.timeWarp + second.timeWarp, first.overload + second.overload);
        return penalty
                + opening(first, gained - lost)
                + opening(second, lost - gained)
                + handingOver(toFirst, gained, second, first)
                + handingOver(toSecond, lost, first, second);
    }

    /** What the route's fixed cost adds if it gains so many stops. */
    private static double opening(RouteState route, int stops) {
        return (route.stops + stops > 0 ? route.fixedCost : 0) - (route.stops > 0 ? route.fixedCost : 0);
    }

    private double busyAt(int stop) {
        return state.level[stop] * subproblem.service[stop] + state.leg[stop];
    }

    /** What another driver's levels and prices add for these stops. It is infinite if they would split a group. */
    double handingOver(int[] stops, int count, RouteState from, RouteState to) {
        double added = 0;
        int incomplete = 0;
        for (int at = 0; at < count; at++) {
            int stop = stops[at];
            int group = subproblem.groupOf[stop];
            added += (subproblem.levels[stop][to.driver] / state.level[stop] - 1) * busyAt(stop)
                    + (to.pace / from.pace - 1) * state.leg[stop]
                    + (to.minutesPerKm - from.minutesPerKm) * state.legKm[stop];
            incomplete += moving[group]++ == 0 ? 1 : 0;
            if (moving[group] == state.placedOfGroup(group)) {
                incomplete--;
                added += subproblem.price(stop, to.driver) - subproblem.price(stop, from.driver);
            }
        }
        for (int at = 0; at < count; at++) {
            moving[subproblem.groupOf[stops[at]]] = 0;
        }
        return incomplete > 0 ? Double.POSITIVE_INFINITY : added;
    }

    void remove(int first, int count) {
        if (count > 0) {
            state.removeString(first, count);
        }
    }

    private void append(int[] stops, int count, int after) {
        for (int at = 0; at < count; at++) {
            state.link(stops[at], at == 0 ? after : stops[at - 1], reloaded[stops[at]], false);
        }
    }
}
