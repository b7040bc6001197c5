package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/** One driver's day. Times are in the depot's zone, to the second. */
@Schema(name = "Route")
public record RouteView(
        String driver,
        @Nullable String driverName,
        OffsetDateTime departure,

        @Schema(
                description =
                        "Back at the depot or at endLocation; if the van does not return, the end of its last service")
        OffsetDateTime end,

        OffsetDateTime shiftStart,
        @Schema(description = "Overtime starts here") OffsetDateTime shiftEnd,
        double durationMinutes,
        double distanceKm,
        double waitingMinutes,
        double overtimeMinutes,
        double costMinutes,
        double minutesSavedByFamiliarity,
        double load,
        @Nullable Double capacity,

        @Schema(description = "Null if the route holds no break") @Nullable
        OffsetDateTime breakStart,

        @Nullable OffsetDateTime breakEnd,
        List<RouteStop> stops,

        @Schema(description = "Only for a driver who starts at a place of their own")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Point startLocation,

        @Schema(description = "Only for a driver who ends at a place of their own")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Point endLocation,

        @Schema(description = "Only if false: the route ends at its last stop")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Boolean returns,

        @Schema(description = "The van's further limits, by name") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Map<String, Double> capacities,

        @Schema(description = "The calls at the depot between trips")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<Reload> reloads,

        @Schema(
                description =
                        "With an active time fit: the route ends between this time and endLatest on four days in five")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        OffsetDateTime endEarliest,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable OffsetDateTime endLatest) {

    @JsonCreator
    public RouteView {}

    /** One trip from the depot and back. */
    public RouteView(
            String driver,
            @Nullable String driverName,
            OffsetDateTime departure,
            OffsetDateTime end,
            OffsetDateTime shiftStart,
            OffsetDateTime shiftEnd,
            double durationMinutes,
            double distanceKm,
            double waitingMinutes,
            double overtimeMinutes,
            double costMinutes,
            double minutesSavedByFamiliarity,
            double load,
            @Nullable Double capacity,
            @Nullable OffsetDateTime breakStart,
            @Nullable OffsetDateTime breakEnd,
            List<RouteStop> stops) {
        this(
                driver,
                driverName,
                departure,
                end,
                shiftStart,
                shiftEnd,
                durationMinutes,
                distanceKm,
                waitingMinutes,
                overtimeMinutes,
                costMinutes,
                minutesSavedByFamiliarity,
                load,
                capacity,
                breakStart,
                breakEnd,
                stops,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A call at the depot to load again. */
    public record Reload(
            @Schema(description = "The trip that follows") int trip,
            OffsetDateTime arrival,
            OffsetDateTime departure) {}

    /** One stop on a route. */
    public record RouteStop(
            String id,
            @Nullable String cell,

            @Schema(description = "The driver's time in the cell as a share of a stranger's")
            double level,

            OffsetDateTime arrival,
            @Schema(description = "After any waiting") OffsetDateTime serviceStart,
            OffsetDateTime serviceEnd,
            @Nullable OffsetDateTime windowStart,
            @Nullable OffsetDateTime windowEnd,
            double lat,
            double lon,
            double size,
            int priority,

            @Schema(description = "From 1; only for a van that may reload")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Integer trip,

            @Schema(description = "How long after its window service starts; only for a stop that may be late, or is")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double lateMinutes,

            @JsonUnwrapped StopState state) {

        /** The stop as a plan stores it. */
        @JsonCreator
        static RouteStop of(
                String id,
                @Nullable String cell,
                double level,
                OffsetDateTime arrival,
                OffsetDateTime serviceStart,
                OffsetDateTime serviceEnd,
                @Nullable OffsetDateTime windowStart,
                @Nullable OffsetDateTime windowEnd,
                double lat,
                double lon,
                double size,
                int priority,
                @Nullable Integer trip,
                @Nullable Double lateMinutes) {
            return new RouteStop(
                    id,
                    cell,
                    level,
                    arrival,
                    serviceStart,
                    serviceEnd,
                    windowStart,
                    windowEnd,
                    lat,
                    lon,
                    size,
                    priority,
                    trip,
                    lateMinutes,
                    StopState.NONE);
        }

        public RouteStop(
                String id,
                @Nullable String cell,
                double level,
                OffsetDateTime arrival,
                OffsetDateTime serviceStart,
                OffsetDateTime serviceEnd,
                @Nullable OffsetDateTime windowStart,
                @Nullable OffsetDateTime windowEnd,
                double lat,
                double lon,
                double size,
                int priority) {
            this(
                    id,
                    cell,
                    level,
                    arrival,
                    serviceStart,
                    serviceEnd,
                    windowStart,
                    windowEnd,
                    lat,
                    lon,
                    size,
                    priority,
                    null,
                    null,
                    StopState.NONE);
        }

        /** Its trip, also on a route that shows none. */
        public int tripNumber() {
            return trip == null ? 1 : trip;
        }

        public Point place() {
            return new Point(lat, lon);
        }

        RouteStop with(StopState now) {
            return new RouteStop(
                    id,
                    cell,
                    level,
                    arrival,
                    serviceStart,
                    serviceEnd,
                    windowStart,
                    windowEnd,
                    lat,
                    lon,
                    size,
                    priority,
                    trip,
                    lateMinutes,
                    now);
        }
    }

    RouteView withStops(List<RouteStop> others) {
        return new RouteView(
                driver,
                driverName,
                departure,
                end,
                shiftStart,
                shiftEnd,
                durationMinutes,
                distanceKm,
                waitingMinutes,
                overtimeMinutes,
                costMinutes,
                minutesSavedByFamiliarity,
                load,
                capacity,
                breakStart,
                breakEnd,
                others,
                startLocation,
                endLocation,
                returns,
                capacities,
                reloads,
                endEarliest,
                endLatest);
    }

    static Map<String, String> driverByStop(List<RouteView> routes) {
        Map<String, String> drivers = new LinkedHashMap<>();
        routes.forEach(route -> route.stops().forEach(stop -> drivers.put(stop.id(), route.driver())));
        return drivers;
    }
}
