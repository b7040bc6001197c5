package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * What the search pays for exceeding a limit: for each minute late and each unit of load too much. Infinite penalties
 * make the limits hard.
 */
public record Penalties(double perMinute, double perUnit) {
    public static final Penalties HARD = new Penalties(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /**
     * The least penalty for overload. Each full load that the vans carry beyond their room saves one trip out and back.
     * Under a penalty below that saving, load would pile up on the farthest route, and bringing it back within its
     * limit would tear the routes up.
     */
    static double leastPerUnit(SearchState state) {
        Subproblem subproblem = state.subproblem;
        double largestVan = Arrays.stream(state.routes)
                .mapToDouble(route -> subproblem.loads.spare(route.index, 0))
                .max()
                .orElse(0);
        if (largestVan <= 0 || Double.isInfinite(largestVan)) {
            return 0;
        }
        double farthest = 0;
        for (RouteState route : state.routes) {
            farthest = Math.max(
                    farthest,
                    Arrays.stream(state.stopsOf(route.index))
                            .mapToDouble(stop -> subproblem.minutesToDepot(stop)
                                    + route.minutesPerKm * state.legKilometres(stop, subproblem.reloadNode, false))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0));
        }
        return Tuning.OVERLOAD_MARGIN * 2 * farthest / largestVan;
    }

    boolean hard() {
        return perMinute == Double.POSITIVE_INFINITY;
    }

    public double of(double late, double overload) {
        return (late > 0 ? perMinute * late : 0) + (overload > 0 ? perUnit * overload : 0);
    }
}
