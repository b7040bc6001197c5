package org.territorydispatch.plans;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/**
 * How much search a request asks for: a count of iterations, a time, or with neither a time that suits the day.
 *
 * @param live whether it replans from a time of day
 */
record SearchEffort(@Nullable Long iterations, @Nullable Double seconds, boolean live) {
    private static final double STOPS_PER_SECOND = 200;
    /** With the vans out there is little left to decide, and somebody is waiting. */
    private static final double LIVE_STOPS_PER_SECOND = 4000;

    private static final double SHORTEST_LIVE_SECONDS = 0.25;

    private static final double SHORTEST_DEFAULT_SECONDS = 0.5;
    private static final double LONGEST_DEFAULT_SECONDS = 60;
    /** Describing and storing a plan comes out of its time limit too, up to a share of it. */
    private static final double STORING_SECONDS_PER_STOP = 40e-6;

    private static final double LARGEST_STORING_SHARE = 0.25;

    static SearchEffort of(PlanRequest request, Limits limits) {
        Long iterations = request.iterations();
        Double seconds = request.timeLimitSeconds();
        if (iterations != null) {
            requirePositive("iterations", iterations);
            limits.check(Limit.ITERATIONS, "iterations", iterations);
        }
        if (seconds != null) {
            requirePositive("timeLimitSeconds", seconds);
            limits.check(Limit.TIME_LIMIT_SECONDS, "timeLimitSeconds", seconds);
        }
        return new SearchEffort(iterations, seconds, request.now() != null);
    }

    /** @param startNanos when the work began, by {@code nanoTime}: reading and preparing the day count as well */
    Budget budget(int stops, long startNanos, LongSupplier nanoTime, int threads) {
        if (iterations != null) {
            return Budget.ofIterations(iterations, threads);
        }
        double suited = live
                ? Math.max(SHORTEST_LIVE_SECONDS, stops / LIVE_STOPS_PER_SECOND)
                : Math.max(SHORTEST_DEFAULT_SECONDS, stops / STOPS_PER_SECOND);
        double limit = seconds != null ? seconds : Math.min(suited, LONGEST_DEFAULT_SECONDS);
        double storing = Math.min(stops * STORING_SECONDS_PER_STOP, limit * LARGEST_STORING_SHARE);
        double spent = (nanoTime.getAsLong() - startNanos) / 1e9;
        return Budget.ofSeconds(limit - storing - spent, nanoTime, threads);
    }

    private static void requirePositive(String field, Number value) {
        if (!(value.doubleValue() > 0)) {
            throw Problem.invalid(
                    field,
                    "%s leaves no room for a search. Give a positive number, or set improve to false."
                            .formatted(value));
        }
    }
}
