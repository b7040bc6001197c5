package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotSettings.DepotLocation;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.tables.Amounts;
import org.territorydispatch.tables.Listed;

/** What a driver and their van can do. Whatever is left out follows the depot's settings. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record VehicleSettings(
        @Schema(
                description =
                        "Further limits by name, each in place of the depot's of that name. In a table, the columns capacity:NAME",
                maxProperties = Amounts.MOST)
        @Nullable
        Map<String, Double> capacities,

        @ArraySchema(
                arraySchema = @Schema(description = "A driver needs all of a stop's. In a table, cold; heavy"),
                maxItems = Listed.MOST_LABELS)
        @Nullable
        List<String> skills,

        @Schema(description = "How often the van may load and leave", minimum = "1", maximum = "100") @Nullable
        Integer maxTrips,

        @Schema(description = "The time at the depot between two trips") @Nullable
        Double reloadMinutes,

        @Schema(description = "Where the route begins, with the van loaded. In a table, startLat and startLon")
        @Nullable
        DepotLocation start,

        @Schema(description = "Where the route ends. In a table, endLat and endLon") @Nullable
        DepotLocation end,

        @Schema(description = "False ends the route at its last stop") @Nullable
        Boolean returns,

        @Schema(description = "The most stops in a day", minimum = "1") @Nullable
        Integer maxStops,

        @Schema(description = "The longest route, from whenever in the shift it leaves") @Nullable
        Double maxRouteMinutes,

        @Schema(description = "Divides every leg's minutes", minimum = "0.1", maximum = "10") @Nullable
        Double speedFactor,

        @Nullable DriverCosts costs) {

    public static final VehicleSettings NONE =
            new VehicleSettings(null, null, null, null, null, null, null, null, null, null, null);

    static final VehicleSettings DEFAULT =
            new VehicleSettings(null, null, 1, 15.0, null, null, true, null, null, 1.0, null);
    static final int MOST_TRIPS = 100;
    static final int MOST_STOPS = 1_000_000;

    /** No van is based farther from its depot, so such a place is a slip. */
    private static final double FARTHEST_KM = 1000;

    /** In place of the depot's costs of the same names. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record DriverCosts(
            @Schema(description = "The price of using this driver at all") @Nullable
            Double driverMinutes,

            @Nullable Double minutesPerKm) {}

    public VehicleSettings {
        capacities = capacities == null || capacities.isEmpty()
                ? null
                : Collections.unmodifiableMap(new LinkedHashMap<>(capacities));
        skills = skills == null || skills.isEmpty() ? null : List.copyOf(skills);
        costs = costs == null || (costs.driverMinutes() == null && costs.minutesPerKm() == null) ? null : costs;
    }

    /** These settings, with their gaps filled from others. A driver with an end of their own always drives to it. */
    VehicleSettings over(VehicleSettings others) {
        var limits = new LinkedHashMap<>(others.limits());
        limits.putAll(limits());
        return new VehicleSettings(
                limits,
                either(skills, others.skills),
                either(maxTrips, others.maxTrips),
                either(reloadMinutes, others.reloadMinutes),
                either(start, others.start),
                either(end, others.end),
                end == null ? either(returns, others.returns) : Boolean.TRUE,
                either(maxStops, others.maxStops),
                either(maxRouteMinutes, others.maxRouteMinutes),
                either(speedFactor, others.speedFactor),
                either(costs, others.costs));
    }

    /** The capacities, never null. */
    Map<String, Double> limits() {
        return capacities == null ? Map.of() : capacities;
    }

    /** Null if the route begins at the depot. */
    public @Nullable Point startPoint() {
        return point(start);
    }

    /** Null if the route ends at the depot, or at its last stop. */
    public @Nullable Point endPoint() {
        return point(end);
    }

    void check(Point depot, FieldChecks checks) {
        checks.amounts("capacities", limits());
        checks.whole("maxTrips", maxTrips, 1, MOST_TRIPS);
        checks.number("reloadMinutes", reloadMinutes, 0, WorkingHours.DAY_MINUTES);
        checkPlace("start", start, depot, checks);
        checkPlace("end", end, depot, checks);
        if (end != null && Boolean.FALSE.equals(returns)) {
            checks.reject(
                    "returns", "False ends the route at its last stop, yet an end is given. Leave one of the two out.");
        }
        checks.whole("maxStops", maxStops, 1, MOST_STOPS);
        checks.number("maxRouteMinutes", maxRouteMinutes, 1, FieldChecks.MOST_MINUTES);
        checks.number("speedFactor", speedFactor, 0.1, 10);
        if (costs != null) {
            checks.number("costs.driverMinutes", costs.driverMinutes(), 0, FieldChecks.MOST_MINUTES);
            checks.number("costs.minutesPerKm", costs.minutesPerKm(), 0, FieldChecks.MOST_MINUTES);
        }
    }

    private static void checkPlace(String field, @Nullable DepotLocation given, Point depot, FieldChecks checks) {
        Point place = given == null ? null : checks.place(field, given);
        if (place == null || depot.kilometresTo(place) <= FARTHEST_KM) {
            return;
        }
        boolean swapped =
                Math.abs(place.lon()) <= 90 && depot.kilometresTo(new Point(place.lon(), place.lat())) <= FARTHEST_KM;
        checks.reject(
                field + ".lat",
                "lat %s, lon %s is %d km from the depot. %s"
                        .formatted(
                                place.lat(),
                                place.lon(),
                                Math.round(depot.kilometresTo(place)),
                                swapped
                                        ? "They look swapped: exchange the two."
                                        : "Give a place within %d km of it.".formatted(Math.round(FARTHEST_KM))));
    }

    private static @Nullable Point point(@Nullable DepotLocation place) {
        return place == null
                ? null
                : new Point(Objects.requireNonNull(place.lat()), Objects.requireNonNull(place.lon()));
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T other) {
        return own == null ? other : own;
    }
}
