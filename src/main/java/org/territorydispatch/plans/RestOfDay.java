package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.plans.RouteView.RouteStop;

/**
 * A day without its done stops, as a day that the engine can plan and price like any other. Each van that has left starts
 * at its last done stop, with what is left of its shift and its limits.
 *
 * <p>With a {@code now}, and on a day with pickups, reloads or late parcels, the vans are <em>sealed</em>: parcels stay on
 * the van that has them, and done stops keep their reported times. Otherwise open stops may still change vans, and whole
 * routes get the cost function's times.
 */
final class RestOfDay {
    private final Day whole;
    private final boolean sealed;
    private final Map<String, Van> vans = new LinkedHashMap<>();
    private final Map<String, Itinerary> driven = new HashMap<>();
    private final Map<String, Itinerary> open = new LinkedHashMap<>();
    private final Map<String, String> vanByParcel = new HashMap<>();
    private final Day rest;
    private final RoutePricer pricer;

    /** @param whole with every driver who has done a stop or may get one */
    RestOfDay(Replan replan, Day whole) {
        this.whole = whole;
        DayFacts facts = replan.facts();
        sealed = replan.now() != null || loadsChangeOnTheWay(whole);
        Map<String, RouteView> earlier = DayFacts.byId(replan.earlier().routes(), RouteView::driver);
        replan.earlier().unassigned().stream()
                .filter(stop -> sealed
                        && isOpen(facts, stop.id())
                        && !facts.doneByNobody().containsKey(stop.id()))
                .forEach(stop -> vanByParcel.computeIfAbsent(stop.id(), id -> stop.onVan()));
        track(replan, earlier);
        for (RouteView route : earlier.values()) {
            List<RouteStop> stops = route.stops().stream()
                    .filter(stop -> isOpen(facts, stop.id()))
                    .toList();
            Van van = vans.get(route.driver());
            int trip = van == null ? 1 : van.plannedTrip();
            open.put(route.driver(), Trips.itinerary(route.driver(), stops, trip));
            boolean hasLeft =
                    van == null ? replan.now() != null && route.departure().isBefore(replan.now()) : van.past() != null;
            stops.stream()
                    .filter(stop -> sealed && hasLeft && stop.tripNumber() <= trip)
                    .filter(stop ->
                            Objects.requireNonNull(facts.stops().get(stop.id())).delivers())
                    .forEach(stop -> vanByParcel.put(stop.id(), route.driver()));
        }
        rest = remainder(replan);
        pricer = new RoutePricer(rest);
    }

    /** The open stops, and the drivers as they go on. */
    Day day() {
        return rest;
    }

    Day whole() {
        return whole;
    }

    boolean sealed() {
        return sealed;
    }

    Van van(String driver) {
        return Objects.requireNonNull(vans.get(driver), driver);
    }

    /** By driver, what is left of the earlier plan's routes. */
    Map<String, Itinerary> openRoutes() {
        return Collections.unmodifiableMap(open);
    }

    /** By open stop, the driver whose van has its parcel on board. Empty unless the vans are sealed. */
    Map<String, String> vanByParcel() {
        return Collections.unmodifiableMap(vanByParcel);
    }

    /** Whole routes: each driver's done stops, and then these open ones. */
    List<Route> drive(List<Itinerary> routes) {
        if (!sealed) {
            Map<String, Itinerary> byDriver = DayFacts.byId(routes, Itinerary::driver);
            return new RoutePricer(whole)
                    .driveExactly(vans.keySet().stream()
                            .map(driver -> new Itinerary(
                                    driver,
                                    Stream.of(driven.get(driver), byDriver.get(driver))
                                            .filter(Objects::nonNull)
                                            .flatMap(part -> part.stops().stream())
                                            .toList()))
                            .toList());
        }
        Map<String, Route> ahead = DayFacts.byId(
                pricer.driveExactly(routes), route -> route.driver().id());
        return vans.values().stream()
                .flatMap(
                        van -> Stream.ofNullable(van.join(ahead.get(van.driver().id()), whole.costs())))
                .toList();
    }

    private void track(Replan replan, Map<String, RouteView> earlier) {
        var done = new DoneStops(replan.facts(), replan.earlier().routes());
        var wholePricer = new RoutePricer(whole);
        Map<String, VanTracker> trackers = new LinkedHashMap<>();
        for (Driver driver : whole.drivers()) {
            var tracker =
                    new VanTracker(replan, whole, wholePricer, driver, earlier.get(driver.id()), done.of(driver.id()));
            trackers.put(driver.id(), tracker);
            driven.put(driver.id(), tracker.driven());
        }
        whole.travel()
                .settle(driven.values().stream()
                        .filter(route -> !route.stops().isEmpty())
                        .map(wholePricer::path)
                        .toList());
        trackers.forEach((driver, tracker) -> vans.put(
                driver, sealed ? tracker.asReported(vanByParcel.containsValue(driver)) : tracker.byCostFunction()));
    }

    private Day remainder(Replan replan) {
        List<Stop> stops = new ArrayList<>();
        // By place of the new day after the depot, its number in the whole day less one.
        List<Integer> places = new ArrayList<>();
        Map<String, Integer> doneAt = new HashMap<>();
        for (int index = 0; index < whole.stops().size(); index++) {
            Stop stop = whole.stops().get(index);
            if (isOpen(replan.facts(), stop.id())) {
                stops.add(
                        vanByParcel.containsKey(stop.id())
                                ? stop.withNeeds(
                                        stop.needs().withAboard(true).withReadyMinute(Double.NEGATIVE_INFINITY))
                                : stop);
                places.add(index);
            } else {
                doneAt.put(stop.id(), index);
            }
        }
        List<Point> ownPlaces = new ArrayList<>(whole.ownPlaces());
        IntStream.range(0, ownPlaces.size())
                .forEach(own -> places.add(whole.stops().size() + own));
        List<Start> starts = new ArrayList<>();
        for (Van van : vans.values()) {
            Route.Call last = van.past() == null ? null : van.past().last();
            if (last != null && !ownPlaces.contains(last.stop().place())) {
                ownPlaces.add(last.stop().place());
                places.add(Objects.requireNonNull(doneAt.get(last.stop().id())));
                starts.add(new Start(van.driver().id(), last.level()));
            }
        }
        Travel travel = Renumbered.among(
                whole.travel(), places.stream().mapToInt(Integer::intValue).toArray());
        return new Day(
                stops,
                vans.values().stream().map(van -> van.from(replan.nowMinute())).toList(),
                starts.isEmpty()
                        ? travel
                        : new FromDoneStops(travel, stops, whole.levels(), places.size() + 1 - starts.size(), starts),
                whole.costs(),
                whole.levels(),
                ownPlaces);
    }

    private static boolean isOpen(DayFacts facts, String stop) {
        return facts.stops().containsKey(stop) && !facts.done().containsKey(stop);
    }

    /** Whether a van's load at a done stop is more than its load at the start less what it has delivered. */
    private static boolean loadsChangeOnTheWay(Day day) {
        return day.stops().stream()
                        .anyMatch(
                                stop -> stop.needs().collects() || stop.needs().arrivesLate())
                || day.drivers().stream().anyMatch(driver -> driver.vehicle().maxTrips() > 1);
    }

    /** A van at a done stop, and its driver's level there. */
    private record Start(String driver, double level) {}

    /**
     * The cost function gives a route's first leg the level of the cell that it enters. This scales the legs out of a done
     * stop so that they take the level of the cell that they leave, as they do in a whole route.
     *
     * @param firstStart the number of the first place that is one of the starts
     */
    private record FromDoneStops(
            Travel source, List<Stop> stops, PerformanceMatrix levels, int firstStart, List<Start> starts)
            implements Travel {
        @Override
        public double minutes(int from, int to) {
            if (from < firstStart || to == Day.DEPOT || to > stops.size()) {
                return source.minutes(from, to);
            }
            Start start = starts.get(from - firstStart);
            return source.minutes(from, to)
                    * start.level()
                    / levels.level(stops.get(to - 1).cell(), start.driver());
        }

        @Override
        public double kilometres(int from, int to) {
            return source.kilometres(from, to);
        }

        @Override
        public boolean settle(List<int[]> paths) {
            return source.settle(paths);
        }
    }
}
