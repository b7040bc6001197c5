package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Tells the dispatcher where a plan's van stops a long walk from the door. */
final class RoadWarnings {
    private static final double FAR_METRES = 100;
    private static final int PLACES_SHOWN = 10;

    /** @param name is worked out only for a place that is far from its road */
    private record Place(Supplier<String> name, double metres) {}

    private RoadWarnings() {}

    static List<Warning> of(DayFacts facts, Day day, Plan plan) {
        List<Warning> warnings = new ArrayList<>();
        double depotMetres = day.travel().metresFromRoad(0);
        if (depotMetres > FAR_METRES) {
            warnings.add(new Warning(
                    "depot-far-from-road",
                    "The depot is %d m from the road on which its routes start and end. Check its location."
                            .formatted(Math.round(depotMetres))));
        }
        farthest(plan.routes().stream().map(route -> ownPlace(facts, day, route.driver())))
                .ifPresent(shown -> warnings.add(new Warning(
                        "driver-far-from-road",
                        "These drivers start or end far from the nearest road: %s. Check those places."
                                .formatted(shown))));
        List<String> cutOff = day.drivers().stream()
                .filter(driver -> isCutOff(day, driver))
                .map(driver -> facts.driver(driver.id()))
                .toList();
        if (!cutOff.isEmpty()) {
            warnings.add(new Warning(
                    "driver-off-road",
                    "No road joins the depot to the own start or end of %s%s, so they may get no route. Check those places."
                            .formatted(
                                    cutOff.get(0),
                                    cutOff.size() > 1 ? " and %d more".formatted(cutOff.size() - 1) : "")));
        }
        farthest(servedStops(day, plan))
                .ifPresent(shown -> warnings.add(new Warning(
                        "far-from-road",
                        "These stops are served from a road far away: %s. Check their places, or add the walk to their serviceMinutes."
                                .formatted(shown))));
        return warnings;
    }

    private static boolean isCutOff(Day day, Driver driver) {
        int start = day.startOf(driver);
        int end = day.endOf(driver);
        return (start > Day.DEPOT && Double.isInfinite(day.travel().minutes(start, Day.DEPOT)))
                || (end > Day.DEPOT && Double.isInfinite(day.travel().minutes(Day.DEPOT, end)));
    }

    /** The farther from its road of the driver's own start and end. */
    private static Place ownPlace(DayFacts facts, Day day, Driver driver) {
        return new Place(
                () -> facts.driver(driver.id()),
                IntStream.of(day.startOf(driver), day.endOf(driver))
                        .filter(place -> place > Day.DEPOT)
                        .mapToDouble(day.travel()::metresFromRoad)
                        .max()
                        .orElse(0));
    }

    private static Stream<Place> servedStops(Day day, Plan plan) {
        Set<String> served = plan.routes().stream()
                .flatMap(route -> route.itinerary().stops().stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, day.stops().size())
                .filter(stop -> served.contains(day.stops().get(stop).id()))
                .mapToObj(stop -> new Place(
                        () -> Problem.quote(day.stops().get(stop).id()),
                        day.travel().metresFromRoad(stop + 1)));
    }

    /** Those that are far from their roads, in words and the farthest first. Empty if none is. */
    private static Optional<String> farthest(Stream<Place> places) {
        List<Place> far = places.filter(place -> place.metres() > FAR_METRES)
                .sorted(Comparator.comparingDouble(Place::metres)
                        .reversed()
                        .thenComparing(place -> place.name().get()))
                .toList();
        String shown = far.stream()
                .limit(PLACES_SHOWN)
                .map(place -> "%s (%d m)".formatted(place.name().get(), Math.round(place.metres())))
                .collect(Collectors.joining(", "));
        String more = far.size() > PLACES_SHOWN ? " and %d more".formatted(far.size() - PLACES_SHOWN) : "";
        return far.isEmpty() ? Optional.empty() : Optional.of(shown + more);
    }
}
