package org.territorydispatch.engine.fitting;

import java.util.Arrays;
import java.util.List;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Window;

/**
 * How far a route's real working time strays from the predicted one. The log of their ratio has a part that the whole
 * route shares, such as the weather, and a part from each stop, which evens out on a long route.
 *
 * @param routeVariance of the shared part
 * @param gapVariance of the stops' part on a route of one minute
 * @param low the 10% point of the log ratio, in deviations; {@code high} is the 90% point
 */
public record Spread(double routeVariance, double gapVariance, double low, double high) {
    /** With fewer routes their own 10% and 90% points are too rough, and those of a normal curve are taken. */
    private static final int ROUTES_FOR_QUANTILES = 30;

    private static final double NORMAL_90 = 1.2816;
    private static final double LEAST_MINUTES = 1;
    /** Keeps a route of a minute or two from getting a range of hours. */
    private static final double LARGEST_LOG_RATIO = 1.5;

    /** @param routes at least one, each predicted by a fit that did not see it */
    static Spread of(List<RouteSum> routes) {
        double gapVariance =
                routes.stream().mapToDouble(RouteSum::squaredErrors).sum()
                        / Math.max(
                                routes.stream().mapToDouble(RouteSum::predicted).sum(), LEAST_MINUTES);
        double shared = routes.stream()
                .mapToDouble(route ->
                        logRatio(route) * logRatio(route) - gapVariance / Math.max(route.predicted(), LEAST_MINUTES))
                .average()
                .orElse(0);
        var unit = new Spread(Math.max(shared, 1e-8), gapVariance, -1, 1);
        double[] scores = routes.stream()
                .mapToDouble(route -> logRatio(route) / unit.deviation(route.predicted()))
                .sorted()
                .toArray();
        int count = scores.length;
        if (count >= ROUTES_FOR_QUANTILES) {
            // With this rank, a further route falls beyond either end one time in ten, at most.
            int rank = (count + 1) / 10;
            return new Spread(
                    unit.routeVariance, gapVariance, Math.min(scores[rank - 1], 0), Math.max(scores[count - rank], 0));
        }
        double size = Math.sqrt(Arrays.stream(scores).map(z -> z * z).average().orElse(1));
        // Close to Student's t, which allows for a deviation that is itself estimated.
        double reach = size * (NORMAL_90 + 0.85 / count + 0.95 / (count * count));
        return new Spread(unit.routeVariance, gapVariance, -reach, reach);
    }

    /** The least that work predicted at so many minutes takes, on nine days in ten, as a multiple of them. */
    public double lowRatio(double minutes) {
        return StrictMath.exp(Math.max(low * deviation(minutes), -LARGEST_LOG_RATIO));
    }

    /** The most that it takes on nine days in ten. */
    public double highRatio(double minutes) {
        return StrictMath.exp(Math.min(high * deviation(minutes), LARGEST_LOG_RATIO));
    }

    /** Only driving and service vary. Waiting takes up a delay, and a window holds back a driver who is early. */
    public EndRange end(Route route) {
        double rest = route.breakStartMinute().isPresent() && route.driver().rest() != null
                ? route.driver().rest().minutes()
                : 0;
        double work = Math.max(0, route.durationMinutes() - route.waitingMinutes() - rest);
        double waitsAtStops = route.calls().stream()
                .mapToDouble(call -> call.startMinute() - ready(route, call))
                .sum();
        double moving = route.durationMinutes() - waitsAtStops;
        double workShare = moving > 0 ? work / moving : 0;
        return new EndRange(
                end(route, workShare * (lowRatio(work) - 1)), end(route, workShare * (highRatio(work) - 1)));
    }

    /** @param stretch by what share the time between one stop's start and being ready for the next grows */
    private static double end(Route route, double stretch) {
        double planned = route.departureMinute();
        double delay = 0;
        for (Route.Call call : route.calls()) {
            double ready = ready(route, call);
            double soonest = ready + delay + stretch * (ready - planned);
            planned = call.startMinute();
            delay = Math.max(soonest, opening(call)) - planned;
        }
        double end = route.departureMinute() + route.durationMinutes();
        return end + delay + stretch * (end - planned);
    }

    /** When the service could have started, but for its window. */
    private static double ready(Route route, Route.Call call) {
        boolean waited = call.startMinute() <= opening(call) + RouteCost.TOLERANCE;
        double parked = call.arrivalMinute() + route.driver().vehicle().parkingMinutes();
        return waited ? Math.min(parked, call.startMinute()) : call.startMinute();
    }

    /** The start of the window in which the stop is served. */
    private static double opening(Route.Call call) {
        return call.stop().needs().windows().stream()
                .mapToDouble(Window::startMinute)
                .filter(opens -> opens <= call.startMinute() + RouteCost.TOLERANCE)
                .reduce(call.stop().window().startMinute(), Math::max);
    }

    private double deviation(double minutes) {
        return Math.sqrt(routeVariance + gapVariance / Math.max(minutes, LEAST_MINUTES));
    }

    private static double logRatio(RouteSum route) {
        return StrictMath.log(Math.max(route.minutes(), LEAST_MINUTES) / Math.max(route.predicted(), LEAST_MINUTES));
    }
}
