package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Budget;

/**
 * A sound request with its defaults: the job's payload. It has either {@code generate} or {@code depot}.
 *
 * @param iterationsPerDay outranks {@code secondsPerDay}
 * @param consistency null for the depot's own
 */
record Study(
        @Nullable GeneratedSubject generate,
        @Nullable String depot,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        List<Strategy> strategies,
        double secondsPerDay,
        @Nullable Long iterationsPerDay,
        @Nullable Double consistency,
        long seed) {

    /** A slow machine's rate, by which a count of iterations is held to the limit on time. */
    private static final double ITERATIONS_PER_SECOND = 100_000;

    Budget budget(LongSupplier nanoTime, int threads) {
        return iterationsPerDay == null
                ? Budget.ofSeconds(secondsPerDay, nanoTime, threads)
                : Budget.ofIterations(iterationsPerDay, threads);
    }

    double searchSeconds(int days) {
        double each = iterationsPerDay == null ? secondsPerDay : iterationsPerDay / ITERATIONS_PER_SECOND;
        return each * days * strategies.stream().filter(Strategy::improve).count();
    }

    boolean needsCores() {
        return strategies.stream().anyMatch(strategy -> strategy.policy().usesCores());
    }
}
