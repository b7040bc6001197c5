package org.territorydispatch.engine.routing.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Vehicle;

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

    /** The longest that the route may last, whenever it leaves. */
    final double longestDuration;

    /** What the search pays for using the driver at all. It is negative for a driver who should have a route. */
    public double fixedCost;

    final double minutesPerKm;

    /** The factor on a stranger's minutes of travel, beside the level. */
    final double pace;

    /** The same for service. */
    final double servicePace;

    final double parkingMinutes;
    final double reloadMinutes;
    final int mostReloads;
    final boolean mayReloadFirst;

    /** Whether a leg can be more than its travel: with parking, or by way of the depot. */
    final boolean hasLongLegs;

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
    int reloads;

    /** Travel, parking, service and reloads: the duration without waiting and the break. */
    public double busy;

    public double load;
    double kilometres;

    /** The prices of the route's groups for this driver. */
    double price;

    // Set by the RouteEvaluator.
    /** With prices and the elimination charge, without penalties. */
    double cost;

    /** How much less than its minutes added work might cost: it may hide in waiting, or even out the routes. */
    double leeway;

    /** By how many minutes it can grow anywhere and still have no waiting, lateness, break or overtime; negative if not known. */
    double freeMinutes;

    double departure;

    /** Whether the {@link LoadProfile} describes the route as it is. */
    boolean profiled;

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
        Vehicle van = limits.vehicle();
        Costs costs = subproblem.costs.forDriver(limits);
        fixedCost = costs.driverMinutes() + subproblem.problem.priceOfUsing(driver);
        minutesPerKm = costs.minutesPerKm();
        longestDuration = van.maxRouteMinutes();
        pace = 1 / van.speedFactor();
        servicePace = van.serviceFactor();
        parkingMinutes = van.parkingMinutes();
        reloadMinutes = van.reloadMinutes();
        mostReloads = van.maxTrips() - 1;
        mayReloadFirst = van.mayReloadFirst();
        hasLongLegs = parkingMinutes > 0 || subproblem.reloads;
        departure = shiftStart;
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

    /** Whether a stop without a window that adds these minutes costs just those, so that the route need not be timed. */
    boolean takesFreely(double minutes) {
        return minutes >= 0 && minutes <= freeMinutes;
    }

    /** Whether a reload may follow this node. */
    boolean mayReloadAfter(int node) {
        return node != depot || mayReloadFirst;
    }

    /** Whether waiting can arise, so that the duration is more than a sum. */
    boolean timed() {
        return windows > 0 || breakMayWait;
    }

    void copyFrom(RouteState other) {
        stops = other.stops;
        windows = other.windows;
        reloads = other.reloads;
        departure = other.departure;
        profiled = false;
        busy = other.busy;
        load = other.load;
        kilometres = other.kilometres;
        price = other.price;
        cost = other.cost;
        leeway = other.leeway;
        freeMinutes = other.freeMinutes;
        timeWarp = other.timeWarp;
        overload = other.overload;
        spareLoad = other.spareLoad;
        breakAfter = other.breakAfter;
        changedAt = other.changedAt;
    }
}
