package org.territorydispatch.engine.routing;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A route as the cost function drives it.
 *
 * @param durationMinutes from departure to return, with waiting, reloads and the break; a leg that does not exist counts
 *     as zero, and is a violation
 * @param load the sizes of all its stops, over all trips
 * @param breakStartMinute empty if the route holds no break
 * @param violations empty for every route that the planner makes
 * @param reloads the returns to the depot between trips, in order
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
        List<Violation> violations,
        List<Reload> reloads) {

    /** A route of one trip. */
    public Route(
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
        this(
                driver,
                calls,
                departureMinute,
                durationMinutes,
                distanceKm,
                waitingMinutes,
                overtimeMinutes,
                load,
                breakStartMinute,
                cost,
                violations,
                List.of());
    }

    /**
     * One stop on the route. Service runs from {@code startMinute}, after any parking and waiting, to {@code endMinute}.
     *
     * @param trip counted from 1
     * @param lateMinutes how long after its window the service starts
     */
    public record Call(
            Stop stop,
            double level,
            double arrivalMinute,
            double startMinute,
            double endMinute,
            int trip,
            double lateMinutes) {
        /** A call in time, on the first trip. */
        public Call(Stop stop, double level, double arrivalMinute, double startMinute, double endMinute) {
            this(stop, level, arrivalMinute, startMinute, endMinute, 1, 0);
        }
    }

    /** @param trip the trip that it loads, from 2 */
    public record Reload(int trip, double arrivalMinute, double departureMinute) {}

    public Itinerary itinerary() {
        Set<String> tripStarts = new HashSet<>();
        for (int at = 0; at < calls.size() && !reloads.isEmpty(); at++) {
            if (calls.get(at).trip() > (at == 0 ? 1 : calls.get(at - 1).trip())) {
                tripStarts.add(calls.get(at).stop().id());
            }
        }
        return new Itinerary(
                driver.id(), calls.stream().map(call -> call.stop().id()).toList(), Set.copyOf(tripStarts));
    }
}
