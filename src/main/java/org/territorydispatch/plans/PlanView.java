package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Warning;

/**
 * A plan, as the API answers it and as it is stored. The fields of {@link PlanEntry} have columns of their own, and
 * the rest is one JSON document, so a field added later is null in older plans.
 */
@Schema(name = "Plan")
public record PlanView(
        String id,
        LocalDate date,
        PlanStatus status,

        @Schema(description = "The day's stops have changed since, so the plan can no longer be committed")
        boolean stale,

        Instant createdAt,
        @Nullable Instant committedAt,
        Point depotLocation,
        PlanOrigin origin,
        PlanSummary summary,
        List<RouteView> routes,
        List<UnassignedStop> unassigned,
        List<String> splitCells,

        @Schema(description = "Limits passed; only a dispatcher's own routes and moves have any")
        List<LimitPassed> violations,

        List<Cover> covers,

        @Schema(description = "The differences from the plan that this one is based on") @Nullable
        PlanChanges changes,

        List<Warning> warnings) {

    /** A stop that no route holds. */
    public record UnassignedStop(
            String id,

            @Schema(
                    allowableValues = {
                        "no-road",
                        "too-far",
                        "too-long",
                        "too-large",
                        "window-unreachable",
                        "no-driver-free",
                        "not-routed",
                        "no-driver-suits",
                        "not-located"
                    })
            String reason,

            String message,
            @Nullable String cell,
            double lat,
            double lon) {}

    /** A limit that a route passes. */
    public record LimitPassed(
            @Schema(allowableValues = {"no-road", "window", "break", "shift", "capacity"})
            String code,

            String driver,
            @Nullable String stop,

            @Schema(description = "By how much: minutes, or size for capacity")
            double amount,

            String message) {}

    /** A driver who stands in for the owner of a core area. */
    public record Cover(String owner, String driver) {}

    PlanView withHead(PlanEntry head) {
        return copy(head, routes, unassigned, warnings);
    }

    PlanView withWarnings(List<Warning> others) {
        return copy(head(), routes, unassigned, others);
    }

    private PlanEntry head() {
        return new PlanEntry(id, date, status, stale, createdAt, committedAt, origin, summary);
    }

    private PlanView copy(
            PlanEntry head, List<RouteView> newRoutes, List<UnassignedStop> newUnassigned, List<Warning> newWarnings) {
        return new PlanView(
                head.id(),
                head.date(),
                head.status(),
                head.stale(),
                head.createdAt(),
                head.committedAt(),
                depotLocation,
                head.origin(),
                head.summary(),
                newRoutes,
                newUnassigned,
                splitCells,
                violations,
                covers,
                changes,
                newWarnings);
    }

    List<Itinerary> itineraries() {
        return routes.stream()
                .map(route -> new Itinerary(
                        route.driver(),
                        route.stops().stream().map(RouteView.RouteStop::id).toList()))
                .toList();
    }
}
