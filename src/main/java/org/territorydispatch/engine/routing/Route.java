package org.territorydispatch.engine.routing;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A route as the cost function drives it.
 *
 * @param durationMinutes from departure to return, with waiting and the break; a leg that does not exist counts as
 *     zero, and is a violation
 * @param breakStartMinute empty if the route holds no break
 * @param violations empty for every route that the planner makes
 */
public record Route(
        Driver driver,
        List<Call> calls,
        double departureMinute,
        double durationMinutes,
        double distanceKm,
        double waitingMinutes,
        double overtimeMinutes,
        double load,
        OptionalDouble breakStartMinute,
        double cost,
        List<Violation> violations) {

    /** One stop on the route. Service runs from {@code startMinute}, after any waiting, to {@code endMinute}. */
    public record Call(Stop stop, double level, double arrivalMinute, double startMinute, double endMinute) {}

    public Itinerary itinerary() {
        return new Itinerary(
                driver.id(), calls.stream().map(call -> call.stop().id()).toList());
    }
}
