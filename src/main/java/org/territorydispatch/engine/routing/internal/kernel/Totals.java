package org.territorydispatch.engine.routing.internal.kernel;

/** Sums over the routes. An excess counts only while some route has one, since sums of doubles keep a residue. */
final class Totals {
    double cost;
    double leeway;
    double timeWarp;
    double overload;
    int lateRoutes;
    int overloadedRoutes;

    void add(RouteState route, int sign) {
        cost += sign * route.cost;
        leeway += sign * route.leeway;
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
        leeway = other.leeway;
        timeWarp = other.timeWarp;
        overload = other.overload;
        lateRoutes = other.lateRoutes;
        overloadedRoutes = other.overloadedRoutes;
    }
}
