package org.territorydispatch.plans;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.territorydispatch.demand.StopLookup.DoneStop;

/** The stops that are delivered or failed. In a plan that builds on another, they lead the route of who served them. */
final class DoneStops {
    private final Map<String, List<DoneStop>> byDriver = new LinkedHashMap<>();

    /** @param earlier the routes whose order holds for stops that were reported without a time */
    DoneStops(DayFacts facts, List<RouteView> earlier) {
        Set<String> asPlanned =
                new LinkedHashSet<>(RouteView.driverByStop(earlier).keySet());
        asPlanned.retainAll(facts.done().keySet());
        asPlanned.addAll(facts.done().keySet());
        asPlanned.stream()
                .map(id -> Objects.requireNonNull(facts.done().get(id)))
                .sorted(Comparator.comparing(stop -> Objects.requireNonNullElse(stop.servedAt(), Instant.MAX)))
                .forEach(stop -> byDriver.computeIfAbsent(stop.driver(), added -> new ArrayList<>())
                        .add(stop));
    }

    /** By id, what a plan had begun to serve before this time. It stands in for the actuals of a day that has none. */
    static Map<String, DoneStop> plannedBefore(OffsetDateTime now, PlanView plan, DayFacts facts) {
        Map<String, DoneStop> done = new LinkedHashMap<>();
        for (RouteView route : plan.routes()) {
            route.stops().stream()
                    .filter(stop ->
                            stop.serviceStart().isBefore(now) && facts.stops().containsKey(stop.id()))
                    .forEach(stop -> done.put(stop.id(), new DoneStop(stop.id(), route.driver(), null)));
        }
        return done;
    }

    /** What this driver has done, in order. */
    List<DoneStop> of(String driver) {
        return byDriver.getOrDefault(driver, List.of());
    }
}
