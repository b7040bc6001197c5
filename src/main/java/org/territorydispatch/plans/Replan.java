package org.territorydispatch.plans;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.engine.routing.Driver;

/**
 * A day as a plan that builds on another sees it.
 *
 * @param facts with the stops that count as done
 * @param now null if the plan is not made from a time of day
 * @param assumedDone those of the done stops that no actuals report
 */
record Replan(DayFacts facts, PlanView earlier, @Nullable OffsetDateTime now, List<String> assumedDone) {

    static Replan of(DayFacts facts, PlanView earlier, @Nullable OffsetDateTime now) {
        if (now == null) {
            return new Replan(facts, earlier, null, List.of());
        }
        boolean reported = !facts.done().isEmpty();
        Map<String, DoneStop> done = reported ? facts.done() : DoneStops.plannedBefore(now, earlier, facts);
        return new Replan(facts.underWay(done), earlier, now, reported ? List.of() : List.copyOf(done.keySet()));
    }

    /** Whether there is a part of the day that can no longer be planned. */
    boolean hasBegun() {
        return now != null || !facts.done().isEmpty();
    }

    /** Negative infinity without a {@link #now}. */
    double nowMinute() {
        return now == null ? Double.NEGATIVE_INFINITY : facts.clock().minuteOf(now.toInstant());
    }

    /** These drivers, and those who have done a stop. */
    List<Driver> drivers(Stream<String> ids) {
        return facts.named(Stream.concat(ids, facts.done().values().stream().map(DoneStop::driver)));
    }
}
