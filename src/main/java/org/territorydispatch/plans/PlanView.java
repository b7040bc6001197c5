package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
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

        @Schema(
                description =
                        "The day's stops have changed since, or the plan is not in force and a calendar has since taken one of its drivers off the day. It cannot be committed")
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

        List<Warning> warnings,

        @Schema(description = "Under the policy core, the core cells that did not fit their driver's day")
        List<String> releasedCells,

        @Schema(
                description = "The owners of core areas who have no route, and why",
                requiredMode = Schema.RequiredMode.NOT_REQUIRED)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<IdleDriver> idleDrivers,

        @Schema(
                description =
                        "The stops that count as done only because they were planned before now, on a day without actuals",
                requiredMode = Schema.RequiredMode.NOT_REQUIRED)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> assumedDone,

        @Schema(description = "On a superseded plan: the plan that is in force on its day, if any is")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String supersededBy) {

    /** Older plans name their released cells only in a warning, and empty lists are not stored. */
    @JsonCreator
    public PlanView {
        releasedCells = releasedCells == null ? PlanWarnings.releasedCells(warnings) : releasedCells;
        idleDrivers = idleDrivers == null ? List.of() : idleDrivers;
        assumedDone = assumedDone == null ? List.of() : assumedDone;
    }

    public PlanView(
            String id,
            LocalDate date,
            PlanStatus status,
            boolean stale,
            Instant createdAt,
            @Nullable Instant committedAt,
            Point depotLocation,
            PlanOrigin origin,
            PlanSummary summary,
            List<RouteView> routes,
            List<UnassignedStop> unassigned,
            List<String> splitCells,
            List<LimitPassed> violations,
            List<Cover> covers,
            @Nullable PlanChanges changes,
            List<Warning> warnings) {
        this(
                id,
                date,
                status,
                stale,
                createdAt,
                committedAt,
                depotLocation,
                origin,
                summary,
                routes,
                unassigned,
                splitCells,
                violations,
                covers,
                changes,
                warnings,
                PlanWarnings.releasedCells(warnings),
                List.of(),
                List.of(),
                null);
    }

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
                        "not-located",
                        "no-skill",
                        "ready-too-late",
                        "vans-have-left",
                        "on-absent-van",
                        "already-done"
                    })
            String reason,

            String message,
            @Nullable String cell,

            @Schema(
                    description = "Left out, as is lon, if the reason is not-located",
                    requiredMode = Schema.RequiredMode.NOT_REQUIRED)
            @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = NoCoordinate.class)
            double lat,

            @Schema(requiredMode = Schema.RequiredMode.NOT_REQUIRED)
            @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = NoCoordinate.class)
            double lon,

            @Schema(description = "The driver whose van has the parcel on board")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String onVan,

            @JsonUnwrapped StopState state) {

        public UnassignedStop(String id, String reason, String message, @Nullable String cell, double lat, double lon) {
            this(id, reason, message, cell, lat, lon, null, StopState.NONE);
        }

        /** The stop as a plan stores it. A coordinate that is missing becomes NaN. */
        @JsonCreator
        static UnassignedStop of(
                String id,
                String reason,
                String message,
                @Nullable String cell,
                @Nullable Double lat,
                @Nullable Double lon,
                @Nullable String onVan) {
            return new UnassignedStop(
                    id,
                    reason,
                    message,
                    cell,
                    lat == null ? Double.NaN : lat,
                    lon == null ? Double.NaN : lon,
                    onVan,
                    StopState.NONE);
        }

        /** Null if its address was not located. */
        public @Nullable Point place() {
            return Double.isNaN(lat) ? null : new Point(lat, lon);
        }

        UnassignedStop withVan(@Nullable String driver) {
            return new UnassignedStop(id, reason, message, cell, lat, lon, driver, state);
        }

        UnassignedStop with(StopState now) {
            return new UnassignedStop(id, reason, message, cell, lat, lon, onVan, now);
        }
    }

    /** Jackson leaves out the values that a filter says it equals. */
    record NoCoordinate() {
        @Override
        public boolean equals(@Nullable Object value) {
            return value instanceof Double number && number.isNaN();
        }

        @Override
        public int hashCode() {
            return Double.hashCode(Double.NaN);
        }
    }

    /** A limit that a route passes. */
    public record LimitPassed(
            @Schema(
                    allowableValues = {
                        "no-road",
                        "window",
                        "break",
                        "shift",
                        "capacity",
                        "skill",
                        "stops",
                        "trips",
                        "duration",
                        "not-aboard"
                    })
            String code,

            String driver,
            @Nullable String stop,

            @Schema(description = "By how much: minutes, a load for capacity, or a count of skills, stops or trips")
            double amount,

            String message) {}

    /** A driver who stands in for the owner of a core area. */
    public record Cover(String owner, String driver) {}

    /** The owner of a core area who has no route. */
    public record IdleDriver(
            String driver,

            @Schema(
                    allowableValues = {
                        "absent",
                        "off-duty",
                        "left-roster",
                        "no-stops",
                        "pinned-away",
                        "cannot-serve",
                        "not-needed",
                        "not-routed"
                    })
            String reason,

            String message) {}

    PlanView withHead(PlanEntry head) {
        return copy(head, routes, unassigned, warnings, supersededBy);
    }

    PlanView withWarnings(List<Warning> others) {
        return copy(head(), routes, unassigned, others, supersededBy);
    }

    PlanView withSuccessor(@Nullable String planId) {
        return copy(head(), routes, unassigned, warnings, planId);
    }

    PlanView withStops(List<RouteView> otherRoutes, List<UnassignedStop> otherUnassigned) {
        return copy(head(), otherRoutes, otherUnassigned, warnings, supersededBy);
    }

    private PlanEntry head() {
        return new PlanEntry(id, date, status, stale, createdAt, committedAt, origin, summary);
    }

    private PlanView copy(
            PlanEntry head,
            List<RouteView> newRoutes,
            List<UnassignedStop> newUnassigned,
            List<Warning> newWarnings,
            @Nullable String successor) {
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
                newWarnings,
                releasedCells,
                idleDrivers,
                assumedDone,
                successor);
    }

    List<Itinerary> itineraries() {
        return routes.stream()
                .map(route -> Trips.itinerary(route.driver(), route.stops(), 1))
                .toList();
    }
}
