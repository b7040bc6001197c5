package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.demand.StopFacts;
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

        @Schema(description = "True once actuals say who served it") @Nullable
        Boolean done,

        @Schema(description = "Who served it, if that is not the driver whom this plan sends") @Nullable
        String doneBy) {

    static final StopState NONE = new StopState(StopDetails.NONE, null, null, null);

    /** The plan with the present state of its stops. */
    static PlanView join(PlanView plan, Map<String, StopFacts> facts) {
        if (facts.isEmpty()) {
            return plan;
        }
        // A draft that starts afresh plans the whole day, whatever has happened.
        boolean showsDone = plan.status() != PlanStatus.DRAFT || !plan.origin().startsAfresh();
        return plan.withStops(
                plan.routes().stream()
                        .map(route -> route.withStops(route.stops().stream()
                                .map(stop ->
                                        stop.with(of(facts.get(stop.id()), stop.place(), route.driver(), showsDone)))
                                .toList()))
                        .toList(),
                plan.unassigned().stream()
                        .map(stop -> stop.with(of(facts.get(stop.id()), stop.place(), null, showsDone)))
                        .toList());
    }

    /** A stop that has moved since gets nothing: its address would stand beside the coordinates of another place. */
    private static StopState of(
            @Nullable StopFacts now, @Nullable Point planned, @Nullable String driver, boolean showsDone) {
        if (now == null || (planned != null && !isAt(now.place(), planned))) {
            return NONE;
        }
        String doneBy = showsDone ? now.doneBy() : null;
        return new StopState(
                now.details(),
                planned == null ? null : now.coarseMatch(),
                doneBy == null ? null : true,
                Objects.equals(doneBy, driver) ? null : doneBy);
    }

    /** Unlike {@code equals}, it takes -0 for 0. */
    private static boolean isAt(@Nullable Point place, Point other) {
        return place != null && place.lat() == other.lat() && place.lon() == other.lon();
    }
}
