package org.territorydispatch.engine.routing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.Visit;

/**
 * A day's routes.
 *
 * @param routes one for each driver used
 * @param covers by the owner of a core who is not on duty, the driver who stands in
 * @param releasedCells under {@link Policy#CORE}, the core cells that did not fit their driver's day
 * @param iterations how many the search made
 */
public record Plan(
        List<Route> routes,
        List<Unassigned> unassigned,
        Map<String, String> covers,
        List<String> releasedCells,
        long iterations) {

    public double durationMinutes() {
        return sum(Route::durationMinutes);
    }

    public double distanceKm() {
        return sum(Route::distanceKm);
    }

    public double overtimeMinutes() {
        return sum(Route::overtimeMinutes);
    }

    public double cost() {
        return sum(Route::cost);
    }

    public Set<Visit> visits() {
        return routes.stream()
                .flatMap(route -> route.calls().stream()
                        .flatMap(call -> Stream.ofNullable(call.stop().cell()))
                        .map(cell -> new Visit(cell, route.driver().id())))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The cells that more than one driver serves, sorted. */
    public List<String> splitCells() {
        return visits().stream().collect(Collectors.groupingBy(Visit::cell, Collectors.counting())).entrySet().stream()
                .filter(cell -> cell.getValue() > 1)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private double sum(ToDoubleFunction<Route> figure) {
        return routes.stream().mapToDouble(figure).sum();
    }
}
