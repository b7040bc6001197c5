package org.territorydispatch.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Counts the cases of one warning, and keeps the first few to name. */
final class Tally {
    private static final int NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private long count;

    static Tally of(Collection<String> ids) {
        var tally = new Tally();
        ids.forEach(id -> tally.add(() -> Problem.quote(id)));
        return tally;
    }

    void add(Supplier<String> example) {
        if (count++ < NAMED) {
            first.add(example.get());
        }
    }

    long count() {
        return count;
    }

    /** Nothing if there was no case; else the message, with the count and the examples after it. */
    Stream<Warning> warning(String code, String message) {
        String examples = String.join("; ", first) + (count > NAMED ? "; and %d more".formatted(count - NAMED) : "");
        return count == 0
                ? Stream.empty()
                : Stream.of(new Warning(code, "%s: %d (%s).".formatted(message, count, examples)));
    }
}
