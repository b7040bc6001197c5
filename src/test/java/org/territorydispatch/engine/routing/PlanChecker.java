package org.territorydispatch.engine.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.engine.travel.Point;

/**
 * Checks that a plan's timetable can really be driven, keeps every limit, and costs what it says. It reads only the
 * fields of the day and the plan, and calls none of the engine's code.
 */
final class PlanChecker {
    private static final double CLOSE = 1e-5;

    private final Day day;
    private final Route route;
    private final Driver driver;
    private final Vehicle van;
    private final String label;
    private int place;
    private double now;
    private double kilometres;

    private PlanChecker(Day day, Route route, String label) {
        this.day = day;
        this.route = route;
        this.label = label;
        driver = route.driver();
        van = driver.vehicle();
    }

    static void check(Day day, Plan plan, String label) {
        List<String> seen = new ArrayList<>();
        plan.unassigned().forEach(left -> seen.add(left.stop().id()));
        for (Route route : plan.routes()) {
            route.calls().forEach(call -> seen.add(call.stop().id()));
            var checker = new PlanChecker(day, route, label);
            checker.checkLoads();
            checker.checkTimes();
        }
        assertEquals(
                day.stops().stream().map(Stop::id).sorted().toList(),
                seen.stream().sorted().toList(),
                label);
        assertEquals(
                plan.routes().size(),
                plan.routes().stream()
                        .map(route -> route.driver().id())
                        .distinct()
                        .count(),
                label);
    }

    private void checkLoads() {
        holds(route.calls().size() <= van.maxStops(), "stops");
        holds(route.reloads().size() < van.maxTrips(), "trips");
        for (int trip = 1; trip <= route.reloads().size() + 1; trip++) {
            int number = trip;
            List<Stop> stops = route.calls().stream()
                    .filter(call -> call.trip() == number)
                    .map(Route.Call::stop)
                    .toList();
            UnderWay left = trip == 1 ? van.underWay() : null;
            checkLoad(
                    stops,
                    driver.capacity() - (left == null ? 0 : left.collectedSize()),
                    Stop::size,
                    stop -> stop.needs().pickupSize());
            van.capacities()
                    .forEach((name, room) -> checkLoad(
                            stops,
                            room - (left == null ? 0 : left.collectedLoads().getOrDefault(name, 0.0)),
                            stop -> stop.needs().loads().getOrDefault(name, 0.0),
                            stop -> stop.needs().pickupLoads().getOrDefault(name, 0.0)));
            for (Stop stop : stops) {
                holds(van.skills().containsAll(stop.needs().skills()), "skills");
                boolean sealed = van.underWay() != null && van.underWay().sealed();
                holds(!sealed || stop.size() == 0 || stop.needs().aboard() == (trip == 1), "parcels aboard");
                double leaves = trip == 1
                        ? route.departureMinute()
                        : route.reloads().get(trip - 2).departureMinute();
                holds(sealed && trip == 1 || leaves >= stop.needs().readyMinute() - CLOSE, "ready");
            }
        }
    }

    private void checkLoad(
            List<Stop> trip, double room, ToDoubleFunction<Stop> delivery, ToDoubleFunction<Stop> pickup) {
        for (int done = 0; done <= trip.size(); done++) {
            double aboard = trip.subList(0, done).stream().mapToDouble(pickup).sum()
                    + trip.subList(done, trip.size()).stream()
                            .mapToDouble(delivery)
                            .sum();
            holds(aboard <= room + CLOSE, "capacity");
        }
    }

    private void checkTimes() {
        now = route.departureMinute();
        holds(now >= driver.shiftStartMinute() - CLOSE, "departure");
        place = numberOf(van.start());
        double lateness = 0;
        double level = Double.NaN;
        Point parked = null;
        int trip = 1;
        for (Route.Call call : route.calls()) {
            Stop stop = call.stop();
            double own = day.levels().level(stop.cell(), driver.id());
            if (call.trip() > trip) {
                Route.Reload reload = route.reloads().get(trip++ - 1);
                driveTo(0, Double.isNaN(level) ? own : level, reload.arrivalMinute());
                holds(reload.departureMinute() >= now + van.reloadMinutes() - CLOSE, "reload");
                now = reload.departureMinute();
                level = Double.NaN;
                parked = null;
            }
            driveTo(1 + day.stops().indexOf(stop), Double.isNaN(level) ? own : level, call.arrivalMinute());
            holds(
                    call.startMinute() >= now + (stop.place().equals(parked) ? 0 : van.parkingMinutes()) - CLOSE,
                    "parking");
            double late = (stop.needs().windows().isEmpty()
                            ? List.of(stop.window())
                            : stop.needs().windows())
                    .stream()
                            .filter(window -> window.startMinute() <= call.startMinute() + CLOSE)
                            .mapToDouble(window -> Math.max(0, call.startMinute() - window.endMinute()))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
            holds(late <= stop.needs().maxLateMinutes() + CLOSE, "window");
            assertEquals(late, call.lateMinutes(), CLOSE, label);
            lateness += late;
            now = call.startMinute() + own * van.serviceFactor() * stop.serviceMinutes();
            level = own;
            parked = stop.place();
        }
        double back = route.departureMinute() + route.durationMinutes();
        driveTo(van.returns() ? numberOf(van.end()) : place, level, back);
        holds(back <= driver.shiftStartMinute() + driver.shiftMinutes() + driver.maxOvertimeMinutes() + CLOSE, "shift");
        holds(route.durationMinutes() <= van.maxRouteMinutes() + CLOSE, "duration");
        checkBreak(back);
        double overtime = Math.max(0, back - driver.shiftStartMinute() - driver.shiftMinutes());
        double cost = route.durationMinutes()
                + day.costs().overtimeFactor() * overtime
                + day.costs().lateFactor() * lateness
                + Objects.requireNonNullElse(van.driverMinutes(), day.costs().driverMinutes())
                + Objects.requireNonNullElse(van.minutesPerKm(), day.costs().minutesPerKm()) * kilometres;
        assertEquals(cost, route.cost(), 1e-4, label);
    }

    /** The break starts in its time, unless the route is back by then or leaves only after it could have been taken. */
    private void checkBreak(double back) {
        Break rest = driver.rest();
        if (rest != null) {
            double start = route.breakStartMinute().orElse(Double.NaN);
            double overAtDepot =
                    Math.max(driver.shiftStartMinute(), rest.start().startMinute()) + rest.minutes();
            holds(
                    Double.isNaN(start)
                            ? back <= rest.start().endMinute() + CLOSE
                                    || driver.shiftStartMinute() > rest.start().endMinute()
                                    || route.departureMinute() >= overAtDepot - CLOSE
                            : start >= rest.start().startMinute() - CLOSE
                                    && start <= rest.start().endMinute() + CLOSE,
                    "break");
        }
    }

    private void driveTo(int next, double level, double arrival) {
        double start = route.breakStartMinute().orElse(Double.NaN);
        double rest =
                start >= now - CLOSE && start < arrival - CLOSE ? driver.rest().minutes() : 0;
        holds(arrival >= now + rest + level * day.travel().minutes(place, next) / van.speedFactor() - CLOSE, "travel");
        kilometres += day.travel().kilometres(place, next);
        place = next;
        now = arrival;
    }

    private int numberOf(Point own) {
        return own == null ? 0 : 1 + day.stops().size() + day.ownPlaces().indexOf(own);
    }

    private void holds(boolean kept, String rule) {
        assertTrue(kept, () -> label + ": " + rule + " on " + route);
    }
}
