package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.amount;
import static org.territorydispatch.platform.Figures.fine;
import static org.territorydispatch.platform.Figures.plain;
import static org.territorydispatch.platform.Problem.quote;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.plans.PlanView.LimitPassed;
import org.territorydispatch.plans.RouteView.RouteStop;

/** Puts the engine's routes in the API's terms: the depot's clock, rounded figures and sentences. */
final class RouteWriter {
    private final DayFacts facts;
    private final DayClock clock;
    private final RoutePricer asStranger;

    RouteWriter(DayFacts facts, Day day) {
        this.facts = facts;
        clock = facts.depot().clock(facts.date());
        asStranger = new RoutePricer(day.withLevels(PerformanceMatrix.STRANGERS));
    }

    RouteView view(Route route) {
        Driver driver = route.driver();
        Break rest = driver.rest();
        OptionalDouble restStart = route.breakStartMinute();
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
                amount(asStranger.drive(route.itinerary()).durationMinutes() - route.durationMinutes()),
                fine(route.load()),
                Double.isInfinite(driver.capacity()) ? null : driver.capacity(),
                restStart.isEmpty() ? null : time(restStart.getAsDouble()),
                restStart.isEmpty() || rest == null ? null : time(restStart.getAsDouble() + rest.minutes()),
                route.calls().stream().map(this::view).toList());
    }

    /** What is done can no longer be late, unless the dispatcher asks how routes of their own would run. */
    List<LimitPassed> violations(Route route, PlanOrigin origin) {
        Set<String> done = origin.kind().equals(PlanOrigin.EVALUATED)
                ? Set.of()
                : facts.done().keySet();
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

    private RouteStop view(Route.Call call) {
        Stop stop = call.stop();
        return new RouteStop(
                stop.id(),
                stop.cell(),
                fine(call.level()),
                time(call.arrivalMinute()),
                time(call.startMinute()),
                time(call.endMinute()),
                timeUnlessOpen(stop.window().startMinute()),
                timeUnlessOpen(stop.window().endMinute()),
                stop.place().lat(),
                stop.place().lon(),
                stop.size(),
                stop.priority());
    }

    private String message(Route route, Violation violation) {
        String driver = facts.driver(route.driver().id());
        String excess = plain(violation.amount());
        return switch (violation.kind()) {
            case NO_ROAD ->
                "%s has no road to %s. The figures leave that leg out."
                        .formatted(driver, violation.stop() == null ? "the depot" : "stop " + quote(violation.stop()));
            case WINDOW ->
                "%s starts at stop %s %s minutes after its window closes."
                        .formatted(driver, quote(violation.stop()), excess);
            case BREAK -> "%s starts the break %s minutes too late.".formatted(driver, excess);
            case SHIFT -> "%s is back %s minutes after the shift and any overtime allowed.".formatted(driver, excess);
            case CAPACITY ->
                "%s carries %s, which is %s more than the van holds.".formatted(driver, plain(route.load()), excess);
            case SKILL -> "%s lacks a skill that stop %s needs.".formatted(driver, quote(violation.stop()));
            case STOPS -> "%s has %s more stops than allowed.".formatted(driver, excess);
            case TRIPS -> "%s makes %s more trips than allowed.".formatted(driver, excess);
            case DURATION -> "%s is out %s minutes longer than allowed.".formatted(driver, excess);
            case NOT_ABOARD ->
                "%s has not the parcel for stop %s on that trip.".formatted(driver, quote(violation.stop()));
        };
    }

    private @Nullable OffsetDateTime timeUnlessOpen(double minute) {
        return Double.isInfinite(minute) ? null : time(minute);
    }

    private OffsetDateTime time(double minute) {
        return clock.timeAt(Math.rint(minute * 60) / 60);
    }
}
