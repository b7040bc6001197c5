package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.demand.StopFacts;
import org.territorydispatch.demand.StopNeeds;
import org.territorydispatch.engine.travel.Point;

/**
 * The part of a plan's stop that is not stored with the plan, but read from the day's stops each time. On the wire its
 * fields are the stop's own, and those without a value are left out.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StopState(
        @JsonUnwrapped StopDetails details,

        @Schema(
                description = "Only where the geocoder found no house, so that the place is approximate",
                allowableValues = {"street", "area"})
        @Nullable
        String geocode,

        @Schema(description = "True once actuals say who was there, and for the plan's assumedDone") @Nullable
        Boolean done,

        @Schema(description = "Who served it, if that is not the driver whom this plan sends") @Nullable
        String doneBy,

        @JsonUnwrapped StopNeeds needs,
        @Nullable DeliveryStatus status,

        @Schema(description = "The reason that was reported with the status") @Nullable
        String statusReason,

        @Nullable OffsetDateTime servedAt) {

    static final StopState NONE = new StopState(StopDetails.NONE, null, null, null, StopNeeds.NONE, null, null, null);

    /** The plan with the present state of its stops. */
    static PlanView join(PlanView plan, Map<String, StopFacts> facts, ZoneId zone) {
        if (facts.isEmpty() && plan.assumedDone().isEmpty()) {
            return plan;
        }
        // A draft that starts afresh plans the whole day, whatever has happened.
        boolean showsDone = plan.status() != PlanStatus.DRAFT || !plan.origin().startsAfresh();
        var present = new Present(facts, showsDone, Set.copyOf(plan.assumedDone()), zone);
        return plan.withStops(
                plan.routes().stream()
                        .map(route -> route.withStops(route.stops().stream()
                                .map(stop -> stop.with(present.of(stop.id(), stop.place(), route.driver())))
                                .toList()))
                        .toList(),
                plan.unassigned().stream()
                        .map(stop -> stop.with(present.of(stop.id(), stop.place(), null)))
                        .toList());
    }

    private record Present(Map<String, StopFacts> facts, boolean showsDone, Set<String> assumedDone, ZoneId zone) {
        /** A stop that has moved since gets nothing: its address would stand beside the coordinates of another place. */
        StopState of(String id, @Nullable Point planned, @Nullable String driver) {
            StopFacts now = facts.get(id);
            Boolean assumed = assumedDone.contains(id) ? true : null;
            if (now == null || (planned != null && !isAt(now.place(), planned))) {
                return new StopState(StopDetails.NONE, null, assumed, null, StopNeeds.NONE, null, null, null);
            }
            String geocode = planned == null ? null : now.coarseMatch();
            if (!showsDone || (now.doneBy() == null && now.status() == null)) {
                return new StopState(now.details(), geocode, assumed, null, now.needs(), null, null, null);
            }
            Instant servedAt = now.servedAt();
            return new StopState(
                    now.details(),
                    geocode,
                    true,
                    Objects.equals(now.doneBy(), driver) ? null : now.doneBy(),
                    now.needs(),
                    now.status(),
                    now.reason(),
                    servedAt == null ? null : servedAt.atZone(zone).toOffsetDateTime());
        }

        /** Unlike {@code equals}, it takes -0 for 0. */
        private static boolean isAt(@Nullable Point place, Point other) {
            return place != null && place.lat() == other.lat() && place.lon() == other.lon();
        }
    }
}
