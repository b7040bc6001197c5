package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Tells the dispatcher where a plan's van stops a long walk from the door. */
final class RoadWarnings {
    private static final double FAR_METRES = 100;
    private static final int STOPS_SHOWN = 10;

    private record FarStop(String id, double metres) {}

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
        for (Route route : plan.routes()) {
            double metres = IntStream.of(day.startOf(route.driver()), day.endOf(route.driver()))
                    .filter(place -> place > Day.DEPOT)
                    .mapToDouble(day.travel()::metresFromRoad)
                    .max()
                    .orElse(0);
            if (metres > FAR_METRES) {
                warnings.add(new Warning(
                        "driver-far-from-road",
                        "The start or end of %s is %d m from the nearest road. Check that place."
                                .formatted(facts.driver(route.driver().id()), Math.round(metres))));
            }
        }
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
        List<FarStop> far = farStops(day, plan);
        if (!far.isEmpty()) {
            String shown = far.stream()
                    .limit(STOPS_SHOWN)
                    .map(stop -> "%s (%d m)".formatted(Problem.quote(stop.id()), Math.round(stop.metres())))
                    .collect(Collectors.joining(", "));
            String more = far.size() > STOPS_SHOWN ? " and %d more".formatted(far.size() - STOPS_SHOWN) : "";
            warnings.add(new Warning(
                    "far-from-road",
                    "These stops are served from a road far away: %s%s. Check their places, or add the walk to their serviceMinutes."
                            .formatted(shown, more)));
        }
        return warnings;
    }

    private static boolean isCutOff(Day day, Driver driver) {
        int start = day.startOf(driver);
        int end = day.endOf(driver);
        return (start > Day.DEPOT && Double.isInfinite(day.travel().minutes(start, Day.DEPOT)))
                || (end > Day.DEPOT && Double.isInfinite(day.travel().minutes(Day.DEPOT, end)));
    }

    /** Those on a route, the farthest first. */
    private static List<FarStop> farStops(Day day, Plan plan) {
        Set<String> served = plan.routes().stream()
                .flatMap(route -> route.itinerary().stops().stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, day.stops().size())
                .filter(stop -> served.contains(day.stops().get(stop).id()))
                .mapToObj(stop ->
                        new FarStop(day.stops().get(stop).id(), day.travel().metresFromRoad(stop + 1)))
                .filter(stop -> stop.metres() > FAR_METRES)
                .sorted(Comparator.comparingDouble(FarStop::metres).reversed().thenComparing(FarStop::id))
                .toList();
    }
}
