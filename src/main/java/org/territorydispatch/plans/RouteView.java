package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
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
        @Schema(description = "Back at the depot") OffsetDateTime end,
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
        List<RouteStop> stops) {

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
            @JsonUnwrapped StopState state) {

        /** The stop as a plan stores it. */
        @JsonCreator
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
                    StopState.NONE);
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
                others);
    }

    static Map<String, String> driverByStop(List<RouteView> routes) {
        Map<String, String> drivers = new LinkedHashMap<>();
        routes.forEach(route -> route.stops().forEach(stop -> drivers.put(stop.id(), route.driver())));
        return drivers;
    }
}
