package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;

/**
 * A copy of a {@link SearchState} as it was last kept, with the nodes and routes that have changed since. Keeping or
 * undoing a change copies only those.
 */
final class Checkpoint {
    private final SearchState state;
    private final boolean hasKilometres;

    /** The links as last kept. */
    final Links links;

    private final int[] next;

    private final int[] routeOf;
    private final double[] level;
    private final double[] leg;
    private final double[] legKm;
    private final RouteState[] routes;
    private final IndexSet changedNodes;
    private final IndexSet changedRoutes;

    Checkpoint(SearchState state) {
        this.state = state;
        hasKilometres = state.subproblem.pricesDistance;
        links = state.links.copy();
        next = links.next();
        routeOf = state.routeOf.clone();
        level = state.level.clone();
        leg = state.leg.clone();
        legKm = state.legKm.clone();
        routes = new RouteState[state.routes.length];
        Arrays.setAll(routes, route -> new RouteState(state.subproblem, route));
        changedNodes = new IndexSet(next.length);
        changedRoutes = new IndexSet(routes.length);
    }

    /** Notes that the node has joined or left a route, has another next node, or has gained or lost its reload. */
    void noteNode(int node) {
        changedNodes.add(node);
    }

    void noteRoute(int route) {
        changedRoutes.add(route);
    }

    /** What the price of drift has grown by on the routes that have changed. */
    double driftChange() {
        double change = 0;
        for (int at = 0; state.drift != null && at < changedRoutes.size(); at++) {
            change += state.drift.change(state.routes[changedRoutes.get(at)]);
        }
        return change;
    }

    void keep() {
        for (int at = 0; at < changedNodes.size(); at++) {
            int node = changedNodes.get(at);
            next[node] = state.next[node];
            routeOf[node] = state.routeOf[node];
            level[node] = state.level[node];
            leg[node] = state.leg[node];
            if (hasKilometres) {
                legKm[node] = state.legKm[node];
            }
            if (state.subproblem.reloads) {
                links.reloadsBefore()[node] = state.reloadsBefore(node);
            }
        }
        for (int at = 0; at < changedRoutes.size(); at++) {
            routes[changedRoutes.get(at)].copyFrom(state.routes[changedRoutes.get(at)]);
            if (state.drift != null) {
                state.drift.keep(state.routes[changedRoutes.get(at)]);
            }
        }
        changedNodes.clear();
        changedRoutes.clear();
    }

    void restore() {
        for (int at = 0; at < changedRoutes.size(); at++) {
            restoreRoute(state.routes[changedRoutes.get(at)], routes[changedRoutes.get(at)]);
        }
        for (int at = 0; at < changedNodes.size(); at++) {
            restoreNode(changedNodes.get(at));
        }
        for (int at = 0; state.subproblem.timed && at < changedNodes.size(); at++) {
            int node = changedNodes.get(at);
            if (routeOf[node] == SearchState.NOWHERE) {
                state.timetable.forget(node);
            } else {
                state.timetable.forgetAround(node);
            }
        }
        changedNodes.clear();
        changedRoutes.clear();
    }

    private void restoreRoute(RouteState route, RouteState kept) {
        if (route.breakAfter != kept.breakAfter) {
            // The timing beyond both of the break's legs changes.
            noteNode(route.breakAfter == SearchState.NOWHERE ? kept.breakAfter : route.breakAfter);
            noteNode(kept.breakAfter == SearchState.NOWHERE ? route.breakAfter : kept.breakAfter);
        }
        route.copyFrom(kept);
    }

    private void restoreNode(int node) {
        if (state.routeOf[node] != routeOf[node]) {
            state.recount(node, routeOf[node]);
        }
        state.next[node] = next[node];
        state.previous[next[node]] = node;
        state.level[node] = level[node];
        state.leg[node] = leg[node];
        if (hasKilometres) {
            state.legKm[node] = legKm[node];
        }
        if (state.subproblem.reloads) {
            state.links.reloadsBefore()[node] = links.reloadsBefore(node);
        }
        if (state.drift != null) {
            state.drift.restore(node);
        }
    }
}
