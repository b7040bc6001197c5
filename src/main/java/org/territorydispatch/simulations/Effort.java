package org.territorydispatch.simulations;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.studies.Planning;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;

/**
 * How long each plan of a study is searched.
 *
 * @param iterations outranks {@code seconds}
 */
record Effort(double seconds, @Nullable Long iterations) {
    /** A slow machine's rate, by which a count of iterations is held to the limit on time. */
    private static final double ITERATIONS_PER_SECOND = 100_000;

    Planning planning(int threads) {
        return (day, options, progress) -> Planner.plan(
                day,
                options,
                iterations == null
                        ? Budget.ofSeconds(seconds, System::nanoTime, threads)
                        : Budget.ofIterations(iterations, threads),
                progress);
    }

    /** Refuses so many searches if together they would take too long. */
    void checkTotal(long searches, Limits limits) {
        limits.check(
                Limit.SIMULATION_SECONDS,
                (iterations == null ? "secondsPerDay" : "iterationsPerDay") + " over all days and runs",
                Math.ceil(searches * (iterations == null ? seconds : iterations / ITERATIONS_PER_SECOND)));
    }
}
