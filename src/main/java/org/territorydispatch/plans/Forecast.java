package org.territorydispatch.plans;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.demand.StopFacts;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.demand.StopNeeds;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.plans.RouteProgress.StopProgress;
import org.territorydispatch.plans.RouteView.RouteStop;

/**
 * Drives what is left of a plan's routes, in their planned order. A van is taken to be on its way from its last done stop,
 * and to reach the next no earlier than now.
 */
final class Forecast {
    private final DayFacts facts;
    private final DayClock clock;
    private final double now;
    private final RestOfDay rest;
    private final RoutePricer pricer;
    private final Map<String, StopFacts> details;
    private final Map<String, RouteStop> planned = new HashMap<>();

    /** @param details by id, for the stops that have any */
    Forecast(Replan replan, Day day, Map<String, StopFacts> details) {
        this.details = details;
        facts = replan.facts();
        clock = facts.clock();
        now = replan.nowMinute();
        rest = new RestOfDay(replan, day);
        pricer = new RoutePricer(rest.day());
        replan.earlier().routes().forEach(route -> route.stops().forEach(stop -> planned.put(stop.id(), stop)));
    }

    List<RouteProgress> routes() {
        rest.day()
                .travel()
                .settle(rest.openRoutes().values().stream()
                        .filter(route -> !route.stops().isEmpty())
                        .map(pricer::path)
                        .toList());
        return rest.whole().drivers().stream()
                .map(driver -> rest.van(driver.id()))
                .flatMap(van ->
                        Stream.ofNullable(van.join(ahead(van), rest.whole().costs())))
                .map(this::view)
                .toList();
    }

    private @Nullable Route ahead(Van van) {
        Itinerary open = rest.openRoutes().get(van.driver().id());
        if (open == null || open.stops().isEmpty()) {
            return null;
        }
        int[] visits = pricer.visits(open);
        if (van.past() == null) {
            return RouteCost.driveAsGiven(rest.day(), van.from(now), visits);
        }
        Route soonest = RouteCost.driveAsGiven(rest.day(), van.from(Double.NEGATIVE_INFINITY), visits);
        if (firstArrival(soonest) >= now) {
            return soonest;
        }
        // The first leg alone, without a break that the cost function may have put on it.
        Route unbroken = RouteCost.driveAsGiven(rest.day(), soonest.driver().withRest(null), visits);
        double leg = firstArrival(unbroken) - unbroken.departureMinute();
        return RouteCost.driveAsGiven(rest.day(), van.from(now - leg), visits);
    }

    /** At its first stop, or at the depot if it reloads first. */
    private static double firstArrival(Route route) {
        return route.calls().get(0).trip() > 1
                ? route.reloads().get(0).arrivalMinute()
                : route.calls().get(0).arrivalMinute();
    }

    private RouteProgress view(Route route) {
        List<StopProgress> stops =
                route.calls().stream().map(call -> view(route, call)).toList();
        int left = (int) stops.stream()
                .filter(stop -> stop.status().equals(StopProgress.OPEN))
                .count();
        return new RouteProgress(
                route.driver().id(),
                facts.driverNames().get(route.driver().id()),
                stops.size() - left,
                (int) stops.stream()
                        .filter(stop -> stop.status().equals(DeliveryStatus.FAILED.code()))
                        .count(),
                left,
                minutesLate(route.calls().get(stops.size() - Math.max(1, left))),
                RouteWriter.time(clock, route.departureMinute() + route.durationMinutes()),
                stops.stream().anyMatch(StopProgress::atRisk),
                stops);
    }

    /** @param call the next open stop, or the last stop of a route that is finished */
    private double minutesLate(Route.Call call) {
        RouteStop plan = planned.get(call.stop().id());
        double late = plan == null
                ? 0
                : call.endMinute() - clock.minuteOf(plan.serviceEnd().toInstant());
        // A plan's times are stored to the second, so a finer figure would be noise.
        return Math.max(0, Math.rint(late * 10) / 10);
    }

    private StopProgress view(Route route, Route.Call call) {
        Stop stop = call.stop();
        DoneStop done = facts.done().get(stop.id());
        StopFacts known = details.get(stop.id());
        Instant servedAt = done == null ? null : done.servedAt();
        return new StopProgress(
                stop.id(),
                done == null ? StopProgress.OPEN : done.status().code(),
                done == null ? RouteWriter.time(clock, call.arrivalMinute()) : null,
                done == null && (call.lateMinutes() > VanTracker.ROUNDING_MINUTES || missesTheShift(route, call)),
                servedAt == null ? null : servedAt.atZone(facts.depot().zone()).toOffsetDateTime(),
                done == null ? null : done.reason(),
                stop.place().lat(),
                stop.place().lon(),
                RouteWriter.timeUnlessOpen(clock, stop.window().startMinute()),
                RouteWriter.timeUnlessOpen(clock, stop.window().endMinute()),
                route.driver().vehicle().maxTrips() > 1 ? call.trip() : null,
                stop.size(),
                known == null ? StopNeeds.NONE : known.needs(),
                known == null ? StopDetails.NONE : known.details());
    }

    /** Whether the van would be too late even if it went straight to the route's end from this stop. */
    private boolean missesTheShift(Route route, Route.Call call) {
        Driver driver = route.driver();
        double latest = Math.min(
                        driver.latestReturnMinute(),
                        route.departureMinute() + driver.vehicle().maxRouteMinutes())
                + VanTracker.ROUNDING_MINUTES;
        double routeEnd = route.departureMinute() + route.durationMinutes();
        if (routeEnd <= latest || call.equals(route.calls().get(route.calls().size() - 1))) {
            return routeEnd > latest;
        }
        Day day = rest.day();
        int end = day.endOf(driver);
        double home = end == Day.NOWHERE || call.endMinute() > latest
                ? 0
                : day.travel().minutes(day.placeOf(pricer.index(call.stop().id())), end);
        return call.endMinute() + call.level() * home / driver.vehicle().speedFactor() > latest;
    }
}
