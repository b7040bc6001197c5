package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.amount;
import static org.territorydispatch.platform.Figures.fine;
import static org.territorydispatch.platform.Figures.plain;
import static org.territorydispatch.platform.Problem.quote;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.engine.fitting.EndRange;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.plans.PlanView.LimitPassed;
import org.territorydispatch.plans.RouteView.RouteStop;

/** Puts the engine's routes in the API's terms: the depot's clock, rounded figures and sentences. */
final class RouteWriter {
    private final DayFacts facts;
    private final DayClock clock;
    private final RoutePricer pricer;
    private final RoutePricer asStranger;
    /** What is done can no longer be late, unless the dispatcher asks how routes of their own would run. */
    private final Set<String> done;

    RouteWriter(DayFacts facts, Day day, PlanOrigin origin) {
        this.facts = facts;
        clock = facts.clock();
        pricer = new RoutePricer(day);
        asStranger = new RoutePricer(day.withLevels(PerformanceMatrix.STRANGERS));
        done = origin.basedOn() == null ? Set.of() : facts.done().keySet();
    }

    RouteView view(Route route) {
        Driver driver = route.driver();
        Vehicle van = driver.vehicle();
        Break rest = driver.rest();
        OptionalDouble restStart = route.breakStartMinute();
        boolean showsTrips = van.maxTrips() > 1 || !route.reloads().isEmpty();
        Optional<EndRange> end = whatIsLeft(route).flatMap(facts.times()::end);
        Itinerary itinerary = route.itinerary();
        return new RouteView(
                driver.id(),
                facts.driverNames().get(driver.id()),
                time(route.departureMinute()),
                time(route.departureMinute() + route.durationMinutes()),
                time(driver.shiftStartMinute()),
                time(driver.shiftEndMinute()),
                amount(route.durationMinutes()),
                amount(route.distanceKm()),
                amount(route.waitingMinutes()),
                amount(route.overtimeMinutes()),
                amount(route.cost()),
                // Both by the cost function, since the route itself may hold reported times.
                amount(asStranger.drive(itinerary).durationMinutes()
                        - pricer.drive(itinerary).durationMinutes()),
                fine(route.load()),
                Double.isInfinite(driver.capacity()) ? null : driver.capacity(),
                restStart.isEmpty() ? null : time(restStart.getAsDouble()),
                restStart.isEmpty() || rest == null ? null : time(restStart.getAsDouble() + rest.minutes()),
                route.calls().stream().map(call -> view(call, showsTrips)).toList(),
                van.start(),
                van.returns() ? van.end() : null,
                van.returns() ? null : false,
                van.capacities().isEmpty() ? null : new TreeMap<>(van.capacities()),
                showsTrips
                        ? route.reloads().stream()
                                .map(reload -> new RouteView.Reload(
                                        reload.trip(), time(reload.arrivalMinute()), time(reload.departureMinute())))
                                .toList()
                        : null,
                end.map(range -> time(range.earliestMinute())).orElse(null),
                end.map(range -> time(range.latestMinute())).orElse(null));
    }

    List<LimitPassed> violations(Route route) {
        if (route.calls().stream().allMatch(call -> done.contains(call.stop().id()))) {
            return List.of();
        }
        return route.violations().stream()
                .filter(violation -> violation.stop() == null || !done.contains(violation.stop()))
                .map(violation -> new LimitPassed(
                        Codes.of(violation.kind()),
                        route.driver().id(),
                        violation.stop(),
                        Double.isFinite(violation.amount()) ? fine(violation.amount()) : 0,
                        message(route, violation)))
                .toList();
    }

    /** A time to the second; null for the open end of a window. */
    static @Nullable OffsetDateTime timeUnlessOpen(DayClock clock, double minute) {
        return Double.isInfinite(minute) ? null : time(clock, minute);
    }

    static OffsetDateTime time(DayClock clock, double minute) {
        return clock.timeAt(Math.rint(minute * 60) / 60);
    }

    /** The route after its done stops, as far as the range of its end depends on it. Empty if all are done. */
    private Optional<Route> whatIsLeft(Route route) {
        List<Route.Call> open = route.calls().stream()
                .dropWhile(call -> done.contains(call.stop().id()))
                .toList();
        if (open.isEmpty() || open.size() == route.calls().size()) {
            return Optional.of(route).filter(whole -> !open.isEmpty());
        }
        double start = open.get(0).arrivalMinute();
        double waiting = open.stream()
                .mapToDouble(call -> call.startMinute() - call.arrivalMinute())
                .sum();
        OptionalDouble rest =
                route.breakStartMinute().orElse(start) > start ? route.breakStartMinute() : OptionalDouble.empty();
        return Optional.of(new Route(
                route.driver(),
                open,
                start,
                route.departureMinute() + route.durationMinutes() - start,
                0,
                waiting,
                route.overtimeMinutes(),
                0,
                rest,
                0,
                List.of()));
    }

    private RouteStop view(Route.Call call, boolean showsTrip) {
        Stop stop = call.stop();
        boolean mayBeLate = stop.needs().maxLateMinutes() > 0 && stop.window().binds();
        return new RouteStop(
                stop.id(),
                stop.cell(),
                fine(call.level()),
                time(call.arrivalMinute()),
                time(call.startMinute()),
                time(call.endMinute()),
                timeUnlessOpen(clock, stop.window().startMinute()),
                timeUnlessOpen(clock, stop.window().endMinute()),
                stop.place().lat(),
                stop.place().lon(),
                stop.size(),
                stop.priority(),
                showsTrip ? call.trip() : null,
                mayBeLate || call.lateMinutes() > 0 ? amount(call.lateMinutes()) : null,
                StopState.NONE);
    }

    private String message(Route route, Violation violation) {
        String driver = facts.driver(route.driver().id());
        Vehicle van = route.driver().vehicle();
        String stop = quote(violation.stop());
        String excess = plain(violation.amount());
        return switch (violation.kind()) {
            case NO_ROAD ->
                "%s has no road to %s. The figures leave that leg out."
                        .formatted(
                                driver,
                                violation.stop() != null
                                        ? "stop " + stop
                                        : van.end() == null ? "the depot" : "the depot or their own end");
            case WINDOW -> {
                Stop late = facts.stops().get(violation.stop());
                yield late == null || late.needs().maxLateMinutes() == 0
                        ? "%s starts at stop %s %s minutes after its window closes.".formatted(driver, stop, excess)
                        : "%s starts at stop %s %s minutes later than its window and its maxLateMinutes allow."
                                .formatted(driver, stop, excess);
            }
            case BREAK -> "%s starts the break %s minutes too late.".formatted(driver, excess);
            case SHIFT ->
                "%s %s %s minutes after the shift and any overtime allowed."
                        .formatted(driver, van.returns() ? "is back" : "ends", excess);
            case CAPACITY -> overload(route, violation);
            case SKILL -> "%s lacks what stop %s needs: %s.".formatted(driver, stop, quote(violation.name()));
            case STOPS ->
                "%s has %d stops, and maxStops is %d."
                        .formatted(driver, route.calls().size(), van.maxStops());
            case TRIPS ->
                "%s makes %d trips, and maxTrips is %d."
                        .formatted(driver, route.reloads().size() + 1, van.maxTrips());
            case DURATION -> "%s is out %s minutes longer than maxRouteMinutes allows.".formatted(driver, excess);
            case NOT_ABOARD ->
                "%s has left, and the parcel for stop %s is not on board on that trip.".formatted(driver, stop);
        };
    }

    private String overload(Route route, Violation violation) {
        String name = violation.name();
        double room = name == null
                ? route.driver().capacity()
                : route.driver().vehicle().capacities().getOrDefault(name, 0.0);
        Stop stop = facts.stops().get(violation.stop());
        String where = stop == null
                ? ""
                : (stop.needs().collects() ? " at stop " : " on the trip that begins at stop ") + quote(stop.id());
        return "%s carries %s%s%s, which is %s more than the van holds."
                .formatted(
                        facts.driver(route.driver().id()),
                        plain(room + violation.amount()),
                        name == null ? "" : " in " + quote(name),
                        where,
                        plain(violation.amount()));
    }

    private OffsetDateTime time(double minute) {
        return time(clock, minute);
    }
}
