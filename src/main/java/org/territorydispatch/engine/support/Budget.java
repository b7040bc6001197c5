package org.territorydispatch.engine.support;

import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * How much a search may spend: a number of iterations, which gives the same result on any machine, or a time.
 *
 * @param iterations the number of iterations, or {@link #TIMED}
 * @param timeUsed the share of the time that has passed; always 0 when iterations are counted
 * @param threads how many cores the search may use
 */
public record Budget(long iterations, DoubleSupplier timeUsed, int threads) {
    public static final long TIMED = -1;

    public Budget {
        if (iterations < TIMED || threads < 1) {
            throw new IllegalArgumentException(
                    "A budget needs iterations >= 0 and threads >= 1, got %d and %d".formatted(iterations, threads));
        }
    }

    public static Budget ofIterations(long iterations, int threads) {
        return new Budget(iterations, () -> 0, threads);
    }

    /** The time starts now, by the caller's clock, such as {@code System::nanoTime}. */
    public static Budget ofSeconds(double seconds, LongSupplier nanoTime, int threads) {
        long start = nanoTime.getAsLong();
        return new Budget(TIMED, () -> seconds <= 0 ? 1 : (nanoTime.getAsLong() - start) / (seconds * 1e9), threads);
    }

    /** A share of what is left now, for a first step. */
    public Budget first(double share) {
        if (!timed()) {
            return ofIterations((long) (share * iterations), threads);
        }
        double used = timeUsed.getAsDouble();
        double end = used + share * Math.max(0, 1 - used);
        return new Budget(TIMED, () -> timeUsed.getAsDouble() / Math.min(1, end), threads);
    }

    /** What is left once these iterations are made. Time runs down by itself. */
    public Budget less(long made) {
        return timed() ? this : ofIterations(iterations - made, threads);
    }

    public boolean timed() {
        return iterations == TIMED;
    }
}
