package org.territorydispatch.engine.routing;

/**
 * A driver's one break. It is taken between two stops, anywhere along the leg, and never during a service. A route
 * holds none if it is back by the break's latest start, or if its windows make it leave only after the break could have
 * been taken at the depot.
 *
 * @param start when the break may begin
 */
public record Break(double minutes, Window start) {
    /** Whether a route that would run between these times without a break must hold one. */
    public boolean interrupts(double shiftStartMinute, double departureMinute, double returnMinute) {
        double latest = start.endMinute() + RouteCost.TOLERANCE;
        double overAtDepot = Math.max(shiftStartMinute, start.startMinute()) + minutes;
        return returnMinute > latest
                && shiftStartMinute <= latest
                && departureMinute < overAtDepot - RouteCost.TOLERANCE;
    }
}
