package org.territorydispatch.plans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Hours;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.platform.Figures;

/** Fits more stops into one driver's route while the caller waits. Unlike the planner, it never leaves one out. */
final class RouteFitter {
    private static final int ITERATIONS = 5_000;
    /** How many places of a route are priced in full for one stop: those with the shortest detour. */
    private static final int PLACES_PRICED = 24;

    private static final Comparator<Route> LEAST_EXCESS_FIRST = Comparator.comparingLong(RouteFitter::missingLegs)
            .thenComparingDouble(route -> excess(route, false))
            .thenComparingDouble(route -> excess(route, true));

    private final Day day;
    private final RoutePricer pricer;

    RouteFitter(Day day) {
        this.day = day;
        pricer = new RoutePricer(day);
    }

    /**
     * The better of the route with each stop put in its cheapest place, and a fresh order for all of them. Moving the times of
     * its own stops has a price, so that the route is not turned round for a small gain.
     */
    Itinerary fit(Itinerary route, List<String> added) {
        Itinerary inserted = insert(route, added);
        Route kept = pricer.drive(inserted);
        Map<String, Double> minutes = new HashMap<>();
        kept.calls().forEach(call -> minutes.put(call.stop().id(), call.startMinute()));
        added.forEach(minutes::remove);
        Plan fresh = planAlone(inserted, new Hours(minutes, PlanTerms.RETIMING_PRICE));
        if (!fresh.unassigned().isEmpty()) {
            return inserted;
        }
        Route reordered = fresh.routes().get(0);
        double retiming = PlanTerms.RETIMING_PRICE
                * reordered.calls().stream()
                        .mapToDouble(call -> Math.abs(call.startMinute()
                                - minutes.getOrDefault(call.stop().id(), call.startMinute())))
                        .sum();
        int order = LEAST_EXCESS_FIRST.compare(reordered, kept);
        return order < 0 || (order == 0 && reordered.cost() + retiming < kept.cost())
                ? reordered.itinerary()
                : inserted;
    }

    /** Puts each stop in its cheapest place. The others keep their order. */
    Itinerary insert(Itinerary route, List<String> added) {
        Itinerary inserted = route;
        for (String stop : added) {
            inserted = best(inserted, stop, likelyIndexes(inserted, stop));
        }
        return inserted;
    }

    Itinerary insertAt(Itinerary route, String stop, int index) {
        return best(route, stop, IntStream.of(index));
    }

    private Itinerary best(Itinerary route, String stop, IntStream indexes) {
        return indexes.boxed()
                .flatMap(index -> Trips.insertions(route, stop, index).stream())
                .map(pricer::drive)
                .min(LEAST_EXCESS_FIRST.thenComparingDouble(Route::cost))
                .orElseThrow()
                .itinerary();
    }

    /** Those with the shortest detours, and the end, where a stop disturbs no load and no window. */
    private IntStream likelyIndexes(Itinerary route, String stop) {
        int[] path = day.pathOf(pricer.driver(route.driver()), pricer.indexes(route.stops()));
        int place = day.placeOf(pricer.index(stop));
        Travel travel = day.travel();
        double[] detours = new double[path.length - 1];
        Arrays.setAll(
                detours,
                gap -> travel.minutes(path[gap], place)
                        + travel.minutes(place, path[gap + 1])
                        - travel.minutes(path[gap], path[gap + 1]));
        IntStream shortest = IntStream.range(0, detours.length)
                .boxed()
                .sorted(Comparator.comparingDouble(gap -> detours[gap]))
                .limit(PLACES_PRICED)
                .mapToInt(Integer::intValue);
        return IntStream.concat(shortest, IntStream.of(route.stops().size())).distinct();
    }

    private Plan planAlone(Itinerary route, Hours hours) {
        int[] stops = pricer.indexes(route.stops());
        Day alone = day.withStops(
                        Arrays.stream(stops).mapToObj(day.stops()::get).toList(), day.readOnlyTravelAmong(stops))
                .withDrivers(List.of(pricer.driver(route.driver())));
        var options = new PlanOptions(Policy.ADAPTIVE, true, 1, Territories.NONE).withHours(hours);
        return Planner.plan(alone, options, Budget.ofIterations(ITERATIONS, 1), Progress.NONE);
    }

    private static long missingLegs(Route route) {
        return route.violations().stream()
                .filter(violation -> violation.kind() == Violation.Kind.NO_ROAD)
                .count();
    }

    /** By how much the route exceeds its limits of time, or its other limits. Rounded, since sums differ by their order. */
    private static double excess(Route route, boolean ofTime) {
        return Figures.fine(route.violations().stream()
                .filter(violation -> violation.kind().concernsTime() == ofTime)
                .mapToDouble(Violation::amount)
                .sum());
    }
}
