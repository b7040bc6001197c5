package org.territorydispatch.plans;

import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopFacts;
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
        if (now != null && !facts.hasActuals()) {
            Map<String, DoneStop> assumed = DoneStops.plannedBefore(now, earlier, facts);
            return new Replan(facts.underWay().withDone(assumed), earlier, now, List.copyOf(assumed.keySet()));
        }
        // A report that names no driver means the one whom the earlier plan sent.
        Map<String, DoneStop> done = new LinkedHashMap<>(facts.done());
        RouteView.driverByStop(earlier.routes()).forEach((id, driver) -> {
            StopFacts report = facts.doneByNobody().get(id);
            if (report != null) {
                done.put(
                        id,
                        new DoneStop(
                                id,
                                driver,
                                report.servedAt(),
                                Objects.requireNonNullElse(report.status(), DeliveryStatus.DELIVERED),
                                report.reason()));
            }
        });
        return new Replan((now == null ? facts : facts.underWay()).withDone(done), earlier, now, List.of());
    }

    /** Whether there is a part of the day that can no longer be planned. */
    boolean hasBegun() {
        return now != null || facts.hasActuals();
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
