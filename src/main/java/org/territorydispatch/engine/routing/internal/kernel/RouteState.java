package org.territorydispatch.engine.routing.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;

/** One route of a {@link SearchState}: its driver's limits, the sums over its stops, and what those cost. */
public final class RouteState {
    /** The route's number in its subproblem. */
    final int index;

    /** The driver's index in the problem. */
    final int driver;

    /** The node at which the route starts and ends. */
    final int depot;

    final double shiftStart;
    final double shiftMinutes;

    /** The shift with all its overtime. */
    final double longestMinutes;

    /** What the search pays for using the driver at all. */
    final double fixedCost;

    final @Nullable Break rest;
    final double breakMinutes;

    /** Without windows, a route with more busy minutes than this holds the break. */
    final double busyWithoutBreak;

    /** Whether the break can cause waiting even without windows, so that the route must always be timed. */
    final boolean breakMayWait;

    /** A charge on each busy minute, which empties a route that the day might do without. */
    public double eliminationCharge;

    // Sums over the stops.
    public int stops;
    int windows;

    /** Travel and service: the duration without waiting and the break. */
    public double busy;

    public double load;
    double kilometres;

    /** The prices of the route's groups for this driver. */
    double price;

    // Set by the RouteEvaluator.
    /** With prices and the elimination charge, without penalties. */
    double cost;

    /** Minutes of waiting, in which added work might hide. */
    double waiting;

    /** The minutes by which the route is late for its windows, its break and the end of its shift. */
    public double timeWarp;

    double overload;

    /** The most load that can be added without any overload. */
    double spareLoad;

    /** On a timed route, the node whose outgoing leg holds the break, or {@link SearchState#NOWHERE}. */
    int breakAfter = SearchState.NOWHERE;

    /** A node of the route at its latest change, where it is cheapest to time. */
    int changedAt;

    RouteState(Subproblem subproblem, int index) {
        Driver limits = subproblem.drivers[index];
        this.index = index;
        driver = subproblem.driverIndex[index];
        depot = subproblem.depot(index);
        changedAt = depot;
        spareLoad = subproblem.loads.spare(index, 0) + RouteEvaluator.TOLERANCE;
        shiftStart = limits.shiftStartMinute();
        shiftMinutes = limits.shiftMinutes();
        longestMinutes = limits.longestMinutes();
        fixedCost = subproblem.costs.driverMinutes() + subproblem.problem.priceOfUsing(driver);
        rest = limits.rest();
        breakMinutes = rest == null ? 0 : rest.minutes();
        busyWithoutBreak = rest != null && rest.interrupts(shiftStart, shiftStart, limits.latestReturnMinute())
                ? rest.start().endMinute() + RouteCost.TOLERANCE - shiftStart
                : Double.POSITIVE_INFINITY;
        breakMayWait = subproblem.mayCauseWaiting(rest);
    }

    /** Whether the route keeps all its limits. */
    public boolean fits() {
        return timeWarp == 0 && overload == 0;
    }

    /** Whether waiting can arise, so that the duration is more than a sum. */
    boolean timed() {
        return windows > 0 || breakMayWait;
    }

    void copyFrom(RouteState other) {
        stops = other.stops;
        windows = other.windows;
        busy = other.busy;
        load = other.load;
        kilometres = other.kilometres;
        price = other.price;
        cost = other.cost;
        waiting = other.waiting;
        timeWarp = other.timeWarp;
        overload = other.overload;
        spareLoad = other.spareLoad;
        breakAfter = other.breakAfter;
        changedAt = other.changedAt;
    }
}
