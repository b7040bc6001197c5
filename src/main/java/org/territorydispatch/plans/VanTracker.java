package org.territorydispatch.plans;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.UnderWay;
import org.territorydispatch.plans.RouteView.RouteStop;

/** Works out where one van stands, from the earlier plan and the stops that its driver has done. */
final class VanTracker {
    /** A plan's times are stored to the second. */
    static final double ROUNDING_MINUTES = 1.0 / 30;

    private final Day day;
    private final RoutePricer pricer;
    private final DayClock clock;
    private final double now;
    private final Driver driver;
    private final List<DoneStop> done;
    private final @Nullable RouteView route;
    private final Map<String, RouteStop> planned;
    private final Itinerary driven;
    /** The latest trip of the earlier plan on which a stop is done. */
    private int plannedTrip = 1;

    /**
     * @param route the driver's in the earlier plan
     * @param done in order
     */
    VanTracker(
            Replan replan, Day day, RoutePricer pricer, Driver driver, @Nullable RouteView route, List<DoneStop> done) {
        this.day = day;
        this.pricer = pricer;
        this.driver = driver;
        this.route = route;
        this.done = done;
        clock = replan.facts().clock();
        now = replan.nowMinute();
        planned = DayFacts.byId(route == null ? List.of() : route.stops(), RouteStop::id);
        planned.keySet().retainAll(replan.facts().stops().keySet());
        Set<String> tripStarts = new HashSet<>();
        for (DoneStop stop : done) {
            RouteStop plan = planned.get(stop.id());
            if (plan != null && plan.tripNumber() > plannedTrip) {
                plannedTrip = plan.tripNumber();
                tripStarts.add(stop.id());
            }
        }
        driven = new Itinerary(driver.id(), done.stream().map(DoneStop::id).toList(), tripStarts);
        // A stop that another driver did is no longer this van's either.
        planned.keySet()
                .removeIf(id ->
                        replan.facts().done().containsKey(id) && !driven.stops().contains(id));
    }

    /** The done stops. */
    Itinerary driven() {
        return driven;
    }

    /** The van by the cost function's times. Its parcels may still change vans, so those delivered keep taking up room. */
    Van byCostFunction() {
        if (done.isEmpty()) {
            return new Van(driver, null, 1);
        }
        Route soFar = RouteCost.driveAsGiven(day, driver, pricer.visits(driven));
        double free = last(soFar.calls()).endMinute();
        OptionalDouble rested =
                soFar.breakStartMinute().orElse(free) < free ? soFar.breakStartMinute() : OptionalDouble.empty();
        Map<String, Double> loads = new HashMap<>();
        soFar.calls().forEach(call -> add(loads, call.stop().needs().loads()));
        var load = new UnderWay(soFar.load(), loads, false);
        return new Van(
                driver,
                new Van.Past(soFar.departureMinute(), soFar.calls(), soFar.reloads(), rested, 0, free, load, 0, 0),
                plannedTrip);
    }

    /**
     * The van by the times reported, and by those planned where none are. It has left once a stop is done or its planned
     * departure has passed.
     *
     * @param hasParcels whether it is known to carry some that the earlier plan left over
     */
    Van asReported(boolean hasParcels) {
        double departure = route == null ? Double.POSITIVE_INFINITY : minute(route.departure());
        if (done.isEmpty()) {
            if (departure >= now && !hasParcels) {
                return new Van(driver, null, 1);
            }
            departure = route == null ? Math.max(now, driver.shiftStartMinute()) : departure;
            OptionalDouble rested = breakTaken(departure, List.of());
            return new Van(
                    driver,
                    new Van.Past(
                            departure,
                            List.of(),
                            List.of(),
                            rested,
                            0,
                            free(departure, rested),
                            new UnderWay(0, Map.of()),
                            0,
                            0),
                    1);
        }
        Route model = RouteCost.driveAsGiven(day, driver.withRest(null), pricer.visits(driven));
        List<Route.Call> calls = timed(model);
        double firstArrival = calls.get(0).arrivalMinute();
        departure = departure <= firstArrival
                ? departure
                : firstArrival - (model.calls().get(0).arrivalMinute() - model.departureMinute());
        List<Route.Reload> reloads = reloads(model, calls);
        Route.Call last = last(calls);
        int place = day.placeOf(pricer.index(last.stop().id()));
        double km = model.distanceKm() - (day.endOf(driver) == Day.NOWHERE ? 0 : kilometres(place, day.endOf(driver)));
        double free = last.endMinute();
        int trip = plannedTrip;
        UnderWay load = load(calls);
        RouteView.Reload next = nextReload();
        double atDepot = free
                + last.level()
                        * day.travel().minutes(place, Day.DEPOT)
                        / driver.vehicle().speedFactor();
        if (next != null && Math.max(atDepot, minute(next.arrival())) < now) {
            free = Math.max(atDepot + driver.vehicle().reloadMinutes() - ROUNDING_MINUTES, minute(next.departure()));
            reloads.add(new Route.Reload(reloads.size() + 2, atDepot, free));
            km += kilometres(place, Day.DEPOT);
            trip = next.trip();
            load = new UnderWay(0, Map.of());
        }
        OptionalDouble rested = breakTaken(departure, calls);
        double homeMinutes = model.departureMinute()
                + model.durationMinutes()
                - last(model.calls()).endMinute();
        return new Van(
                driver,
                new Van.Past(
                        departure,
                        calls,
                        reloads,
                        rested,
                        km,
                        free(free, rested),
                        load,
                        homeMinutes,
                        model.distanceKm()),
                trip);
    }

    /** A reported time is the end of the service. No stop starts before the one before it has ended. */
    private List<Route.Call> timed(Route model) {
        List<Route.Call> calls = new ArrayList<>();
        double previous = Double.NEGATIVE_INFINITY;
        for (Route.Call call : model.calls()) {
            Instant servedAt = done.get(calls.size()).servedAt();
            RouteStop plan = planned.get(call.stop().id());
            double arrival = plan == null ? call.arrivalMinute() : minute(plan.arrival());
            double start = plan == null ? call.startMinute() : minute(plan.serviceStart());
            double end = plan == null ? call.endMinute() : minute(plan.serviceEnd());
            if (servedAt != null || (Double.isFinite(now) && start > now)) {
                end = servedAt == null ? now : clock.minuteOf(servedAt);
                start = end - (call.endMinute() - call.startMinute());
                arrival = start;
            }
            end = Math.max(previous, end);
            calls.add(new Route.Call(
                    call.stop(),
                    call.level(),
                    Math.max(previous, arrival),
                    Math.max(previous, start),
                    end,
                    call.trip(),
                    0));
            previous = end;
        }
        return calls;
    }

    /** Each follows the last stop of its trip as the cost function says, as far as the next stop's time allows. */
    private static List<Route.Reload> reloads(Route model, List<Route.Call> calls) {
        List<Route.Reload> reloads = new ArrayList<>();
        for (int at = 1; at < calls.size(); at++) {
            if (calls.get(at).trip() > calls.get(at - 1).trip()) {
                Route.Reload reload = model.reloads().get(reloads.size());
                double delay = calls.get(at - 1).endMinute()
                        - model.calls().get(at - 1).endMinute();
                double latest = calls.get(at).arrivalMinute();
                reloads.add(new Route.Reload(
                        reload.trip(),
                        Math.min(latest, reload.arrivalMinute() + delay),
                        Math.min(latest, reload.departureMinute() + delay)));
            }
        }
        return reloads;
    }

    /** The reload before the first open stop, if the present trip has none left. */
    private RouteView.@Nullable Reload nextReload() {
        int nextTrip = planned.values().stream()
                .filter(stop -> !driven.stops().contains(stop.id()))
                .mapToInt(RouteStop::tripNumber)
                .min()
                .orElse(0);
        if (route == null || route.reloads() == null || nextTrip <= plannedTrip) {
            return null;
        }
        return route.reloads().stream()
                .filter(reload -> reload.trip() == nextTrip)
                .findFirst()
                .orElse(null);
    }

    /**
     * Nobody reports a break. One that was planned before now is taken to lie in a gap between done stops that can hold
     * it, the nearest to its planned time, or else after the last of them.
     */
    private OptionalDouble breakTaken(double departure, List<Route.Call> calls) {
        Break rest = driver.rest();
        double lastEnd = calls.isEmpty() ? departure : last(calls).endMinute();
        if (rest == null
                || route == null
                || route.breakStart() == null
                || minute(route.breakStart()) >= Math.max(now, lastEnd)) {
            return OptionalDouble.empty();
        }
        double wanted = minute(route.breakStart());
        List<Double> starts = new ArrayList<>();
        double gapStart = departure;
        for (Route.Call call : calls) {
            double earliest = Math.max(gapStart, rest.start().startMinute());
            double latest =
                    Math.min(call.startMinute() - rest.minutes(), rest.start().endMinute()) + ROUNDING_MINUTES;
            if (earliest <= latest) {
                starts.add(Math.max(earliest, Math.min(wanted, latest)));
            }
            gapStart = call.endMinute();
        }
        double afterLast = Math.max(wanted, lastEnd);
        if (starts.isEmpty() && afterLast < now && afterLast <= rest.start().endMinute() + ROUNDING_MINUTES) {
            return OptionalDouble.of(afterLast);
        }
        return starts.stream()
                .min(Comparator.comparingDouble(start -> Math.abs(start - wanted)))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** This minute, or the end of a break that lasts beyond it. */
    private double free(double minute, OptionalDouble breakStart) {
        Break rest = driver.rest();
        return rest == null || breakStart.isEmpty()
                ? minute
                : Math.max(minute, breakStart.getAsDouble() + rest.minutes());
    }

    /** What was collected on the present trip, and what could not be delivered on it. */
    private UnderWay load(List<Route.Call> calls) {
        double size = 0;
        Map<String, Double> loads = new HashMap<>();
        for (int at = 0; at < calls.size(); at++) {
            Stop stop = calls.get(at).stop();
            boolean failed = done.get(at).status() == DeliveryStatus.FAILED;
            if (calls.get(at).trip() == last(calls).trip()) {
                size += failed ? stop.size() : stop.needs().pickupSize();
                add(loads, failed ? stop.needs().loads() : stop.needs().pickupLoads());
            }
        }
        return new UnderWay(size, loads);
    }

    /** Zero for a leg that does not exist, as in the cost function. */
    private double kilometres(int from, int to) {
        return Double.isInfinite(day.travel().minutes(from, to))
                ? 0
                : day.travel().kilometres(from, to);
    }

    private double minute(OffsetDateTime time) {
        return clock.minuteOf(time.toInstant());
    }

    private static void add(Map<String, Double> sum, Map<String, Double> loads) {
        loads.forEach((name, load) -> sum.merge(name, load, Double::sum));
    }

    private static Route.Call last(List<Route.Call> calls) {
        return calls.get(calls.size() - 1);
    }
}
