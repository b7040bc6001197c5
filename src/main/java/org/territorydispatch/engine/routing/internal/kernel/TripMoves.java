package org.territorydispatch.engine.routing.internal.kernel;

/** Changes to whole trips. A route without reloads is one trip. */
final class TripMoves {
    private final Subproblem subproblem;
    private final SearchState state;
    private final Reconnection reconnection;

    // The stops that change routes.
    private final int[] toFirst;
    private final int[] toSecond;

    TripMoves(SearchState state, Reconnection reconnection) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.reconnection = reconnection;
        toFirst = new int[subproblem.stops];
        toSecond = new int[subproblem.stops];
    }

    /**
     * Drives the trip of this stop the other way round.
     *
     * @return whether the routes were changed and priced
     */
    boolean turnAround(int stop) {
        return reconnection.reverse(state.previous[firstOfTrip(stop)], lastOfTrip(stop));
    }

    /**
     * Exchanges the trip of a stop for a trip of another route, or moves it to follow or lead that one.
     *
     * @param other a node of that other trip, or the depot of a route
     * @param kind 0 exchanges, 1 moves it before the other trip, and 2 after it
     * @return whether the routes were changed and priced
     */
    boolean exchangeTrips(int stop, int other, int kind) {
        RouteState first = state.routes[state.routeOf[stop]];
        RouteState second = state.routes[state.routeOf[other]];
        boolean isStop = other < subproblem.stops;
        int lost = collectTrip(stop, toSecond);
        int gained = isStop && kind == 0 ? collectTrip(other, toFirst) : 0;
        if (first == second
                || gained == 0 && second.stops > 0 && second.reloads >= second.mostReloads
                || reconnection.handingOver(toFirst, gained, second, first)
                                + reconnection.handingOver(toSecond, lost, first, second)
                        == Double.POSITIVE_INFINITY) {
            return false;
        }
        int gap = state.previous[toSecond[0]];
        int place = !isStop ? other : kind == 2 ? lastOfTrip(other) : state.previous[firstOfTrip(other)];
        boolean gapReloads = gap != first.depot || state.reloadsBefore(toSecond[0]);
        boolean placeReloads = place != second.depot || state.reloadsBefore(state.next[place]);
        reconnection.remove(toSecond[0], lost);
        reconnection.remove(toFirst[0], gained);
        insertTrip(toFirst, gained, gap, gapReloads);
        insertTrip(toSecond, lost, place, placeReloads);
        state.reprice();
        return true;
    }

    private void insertTrip(int[] stops, int count, int after, boolean reloadFirst) {
        for (int at = 0; at < count; at++) {
            state.link(stops[at], at == 0 ? after : stops[at - 1], at == 0 && reloadFirst, true);
        }
    }

    private int collectTrip(int through, int[] stops) {
        int count = 0;
        for (int stop = firstOfTrip(through), end = state.next[lastOfTrip(through)];
                stop != end;
                stop = state.next[stop]) {
            stops[count++] = stop;
        }
        return count;
    }

    private int firstOfTrip(int stop) {
        int first = stop;
        while (!state.reloadsBefore(first) && state.previous[first] < subproblem.stops) {
            first = state.previous[first];
        }
        return first;
    }

    private int lastOfTrip(int stop) {
        int last = stop;
        while (state.next[last] < subproblem.stops && !state.reloadsBefore(state.next[last])) {
            last = state.next[last];
        }
        return last;
    }
}
