package org.territorydispatch.bench;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Repeats a timed run and keeps the one that was least disturbed. */
public final class Quickest {
    private Quickest() {}

    public static <T> T ofThree(Supplier<T> run, ToDoubleFunction<T> seconds) {
        return Stream.generate(run)
                .limit(3)
                .min(Comparator.comparingDouble(seconds))
                .orElseThrow();
    }
}
