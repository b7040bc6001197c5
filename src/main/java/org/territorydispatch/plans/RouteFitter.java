package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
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
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;

/** Fits more stops into one driver's route while the caller waits. Unlike the planner, it never leaves one out. */
final class RouteFitter {
    private static final int ITERATIONS = 5_000;
    /** How many places of a route are priced in full for one stop: those with the shortest detour. */
    private static final int PLACES_PRICED = 24;

    private static final Comparator<Route> BETTER_FIRST = Comparator.comparingLong(RouteFitter::missingLegs)
            .thenComparingDouble(RouteFitter::lateness)
            .thenComparingDouble(Route::cost);

    private final Day day;
    private final RoutePricer pricer;

    RouteFitter(Day day) {
        this.day = day;
        pricer = new RoutePricer(day);
    }

    /** The better of the route with each stop put in its cheapest place, and a fresh order for all of them. */
    Itinerary fit(Itinerary route, List<String> added) {
        Itinerary inserted = route;
        for (String stop : added) {
            inserted = insert(inserted, stop);
        }
        Plan fresh = planAlone(inserted);
        if (!fresh.unassigned().isEmpty()) {
            return inserted;
        }
        Route reordered = fresh.routes().get(0);
        return BETTER_FIRST.compare(reordered, pricer.drive(inserted)) < 0 ? reordered.itinerary() : inserted;
    }

    private Itinerary insert(Itinerary route, String stop) {
        int[] places = Renumbered.places(pricer.indexes(route.stops()));
        int place = pricer.index(stop) + 1;
        Travel travel = day.travel();
        double[] detours = new double[places.length];
        Arrays.setAll(detours, gap -> {
            int next = places[(gap + 1) % places.length];
            return travel.minutes(places[gap], place) + travel.minutes(place, next) - travel.minutes(places[gap], next);
        });
        return IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingDouble(gap -> detours[gap]))
                .limit(PLACES_PRICED)
                .map(gap -> {
                    List<String> stops = new ArrayList<>(route.stops());
                    stops.add(gap, stop);
                    return pricer.drive(new Itinerary(route.driver(), stops));
                })
                .min(BETTER_FIRST)
                .orElseThrow()
                .itinerary();
    }

    private Plan planAlone(Itinerary route) {
        int[] stops = pricer.indexes(route.stops());
        Day alone = day.withStops(
                        Arrays.stream(stops).mapToObj(day.stops()::get).toList(),
                        Renumbered.readOnly(day.travel(), stops))
                .withDrivers(List.of(pricer.driver(route.driver())));
        var options = new PlanOptions(Policy.ADAPTIVE, true, 1, Territories.NONE);
        return Planner.plan(alone, options, Budget.ofIterations(ITERATIONS, 1), Progress.NONE);
    }

    private static long missingLegs(Route route) {
        return route.violations().stream()
                .filter(violation -> violation.kind() == Violation.Kind.NO_ROAD)
                .count();
    }

    /** Capacity is left out, since no order changes it. */
    private static double lateness(Route route) {
        return route.violations().stream()
                .filter(violation ->
                        violation.kind() != Violation.Kind.NO_ROAD && violation.kind() != Violation.Kind.CAPACITY)
                .mapToDouble(Violation::amount)
                .sum();
    }
}
