package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Unassigned;
import org.territorydispatch.engine.routing.Unassigned.Reason;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;

/**
 * A day without its done stops, in a form that the engine can plan as any other. A driver's done stops become one
 * anchor: a stop at the last of them, with their whole load, that can only come first and is reached in no time. That
 * driver's shift then starts when the done stops are over, by the cost function's times.
 */
final class RestOfDay {
    private final Day whole;
    private final DoneStops done;
    private final Map<String, String> driverByAnchor = new HashMap<>();
    private final Day rest;

    /** @param whole with the drivers on duty */
    RestOfDay(Day whole, DoneStops done) {
        this.whole = whole;
        this.done = done;
        var pricer = new RoutePricer(whole);
        List<Stop> stops = new ArrayList<>(
                whole.stops().stream().filter(stop -> !done.contains(stop.id())).toList());
        int topPriority = stops.stream().mapToInt(Stop::priority).max().orElse(0) + 1;
        int firstAnchor = stops.size() + 1;
        double[] legFactors = new double[whole.drivers().size()];
        List<Driver> drivers = new ArrayList<>();
        for (Driver driver : whole.drivers()) {
            List<Route> driven = pricer.driveExactly(List.of(done.of(driver.id())));
            if (driven.isEmpty()) {
                drivers.add(driver);
            } else if (driven.get(0).violations().stream().anyMatch(RestOfDay::endsTheDay)) {
                drivers.add(new Driver(driver.id(), driver.shiftStartMinute(), 0, 0));
            } else {
                Route soFar = driven.get(0);
                Route.Call last = soFar.calls().get(soFar.calls().size() - 1);
                legFactors[driverByAnchor.size()] =
                        last.level() / whole.levels().level(null, driver.id());
                driverByAnchor.put(last.stop().id(), driver.id());
                // In no cell, since a pinned stop would take its cell along.
                stops.add(new Stop(
                        last.stop().id(), last.stop().place(), null, 0, soFar.load(), Window.ANY_TIME, topPriority));
                drivers.add(after(soFar, last.endMinute()));
            }
        }
        Travel travel = Renumbered.among(
                whole.travel(), pricer.indexes(stops.stream().map(Stop::id).toList()));
        rest = whole.withStops(
                        stops, driverByAnchor.isEmpty() ? travel : new FromAnchors(travel, firstAnchor, legFactors))
                .withDrivers(drivers);
    }

    /** Whole routes, each with its done stops first. They may be those of a driver who is not on duty. */
    Plan plan(PlanOptions options, Budget budget, Progress progress) {
        Map<String, String> driverByStop = new HashMap<>(options.pins().driverByStop());
        driverByStop.putAll(driverByAnchor);
        var anchored = new PlanOptions(
                options.policy(),
                options.improve(),
                options.seed(),
                options.territories(),
                new Pins(options.pins().driverByCell(), driverByStop),
                done.lead(options.earlier()));
        Plan plan = Planner.plan(rest, anchored, budget, progress);
        List<Route> routes = new RoutePricer(done.withTheirDrivers(whole))
                .driveExactly(
                        done.lead(plan.routes().stream().map(Route::itinerary).toList()));
        return new Plan(
                routes, explained(plan.unassigned(), options), plan.covers(), plan.releasedCells(), plan.iterations());
    }

    /** Fits more stops into what is left of a route. {@link DoneStops#lead} makes the answer whole again. */
    Itinerary fit(Itinerary route, List<String> added) {
        List<String> left = route.stops().stream()
                .filter(stop -> !done.contains(stop) || driverByAnchor.containsKey(stop))
                .toList();
        return new RouteFitter(rest).fit(new Itinerary(route.driver(), left), added);
    }

    /** The engine's reasons speak of shortened shifts. Only those that hold for whole shifts too are kept. */
    private List<Unassigned> explained(List<Unassigned> unassigned, PlanOptions options) {
        List<Stop> left = unassigned.stream()
                .map(Unassigned::stop)
                .filter(stop -> !done.contains(stop.id()))
                .toList();
        if (left.isEmpty()) {
            return List.of();
        }
        int[] indexes =
                new RoutePricer(whole).indexes(left.stream().map(Stop::id).toList());
        Plan alone = Planner.plan(
                whole.withStops(left, Renumbered.readOnly(whole.travel(), indexes)),
                new PlanOptions(Policy.ADAPTIVE, false, 1, Territories.NONE, options.pins(), List.of()),
                Budget.ofIterations(1, 1),
                Progress.NONE);
        Map<String, Unassigned> byStop = new HashMap<>();
        alone.unassigned().forEach(each -> byStop.put(each.stop().id(), each));
        return left.stream()
                .map(stop -> byStop.getOrDefault(stop.id(), new Unassigned(stop, Reason.NO_DRIVER_FREE)))
                .toList();
    }

    private static boolean endsTheDay(Violation violation) {
        return violation.kind() == Violation.Kind.SHIFT || violation.kind() == Violation.Kind.CAPACITY;
    }

    /** What is left of a shift from this minute, with the break unless it has been taken. */
    private static Driver after(Route soFar, double minute) {
        Driver driver = soFar.driver();
        double shift = Math.max(0, driver.shiftEndMinute() - minute);
        double overtime = Math.max(0, driver.latestReturnMinute() - minute - shift);
        boolean rested = soFar.breakStartMinute().orElse(minute) < minute;
        return new Driver(driver.id(), minute, shift, overtime, driver.capacity(), rested ? null : driver.rest());
    }

    /** Travel in which only the depot leads to an anchor. */
    private static final class FromAnchors implements Travel {
        private final Travel source;
        /** The places from this one on are anchors. */
        private final int firstAnchor;
        /** By anchor, the factor that gives a leg out of it the driver's level in the cell that it leaves. */
        private final double[] legFactors;

        FromAnchors(Travel source, int firstAnchor, double[] legFactors) {
            this.source = source;
            this.firstAnchor = firstAnchor;
            this.legFactors = legFactors;
        }

        @Override
        public double minutes(int from, int to) {
            if (to >= firstAnchor) {
                return toAnchor(from, to);
            }
            return source.minutes(from, to) * (from >= firstAnchor ? legFactors[from - firstAnchor] : 1);
        }

        @Override
        public double kilometres(int from, int to) {
            return to >= firstAnchor ? toAnchor(from, to) : source.kilometres(from, to);
        }

        @Override
        public boolean settle(List<int[]> paths) {
            return source.settle(paths);
        }

        private static double toAnchor(int from, int to) {
            return from == 0 || from == to ? 0 : Double.POSITIVE_INFINITY;
        }
    }
}
