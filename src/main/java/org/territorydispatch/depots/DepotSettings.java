package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.roads.TravelSource;
import org.territorydispatch.tables.Amounts;

/** A depot's settings as they go over the wire. In a request, whatever is left out takes its default. */
public record DepotSettings(
        @Schema(description = "Taken from the path; ignored in a request", accessMode = Schema.AccessMode.READ_ONLY)
        @Nullable
        String id,

        @Nullable String name,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        DepotLocation location,

        @Schema(description = "An IANA zone, in which all clock times are read", defaultValue = "UTC") @Nullable
        String timeZone,

        @Schema(defaultValue = "08:00") @Nullable String shiftStart,
        @Schema(defaultValue = "480") @Nullable Double shiftMinutes,
        @Schema(defaultValue = "0") @Nullable Double maxOvertimeMinutes,

        @Schema(description = "What a van holds, in the unit of the stops' sizes; null is no limit") @Nullable
        Double capacity,

        @JsonProperty("break") @Nullable BreakSettings rest,

        @Schema(description = "For stops that give none", defaultValue = "4") @Nullable
        Double serviceMinutes,

        @Nullable DepotTravel travel,
        @Nullable DepotLearning learning,
        @Nullable DepotCosts costs,

        @Schema(
                description = "The adaptive policy's dial: 0 weighs today's minutes alone, 1 keeps drivers in place",
                defaultValue = "" + Territories.DEFAULT_CONSISTENCY)
        @Nullable
        Double consistency,

        @Schema(
                description = "Whether a stop's cell that is a full postcode means its district: 35010-1001 is 35010",
                defaultValue = "false")
        @Nullable
        Boolean cutPostcodes,

        @Schema(description = "Further limits of a van by name, for the stops' loads", maxProperties = Amounts.MOST)
        @Nullable
        Map<String, Double> capacities,

        @Schema(description = "How often a van may load and leave", defaultValue = "1") @Nullable
        Integer maxTrips,

        @Schema(description = "The time at the depot between two trips", defaultValue = "15") @Nullable
        Double reloadMinutes,

        @Schema(description = "False ends each route at its last stop", defaultValue = "true") @Nullable
        Boolean returns,

        @Schema(description = "The most stops of one driver in a day; null is no limit") @Nullable
        Integer maxStops,

        @Schema(description = "The longest route, from whenever in the shift it leaves; null is the whole shift")
        @Nullable
        Double maxRouteMinutes,

        @Schema(
                description = "Divides every leg's minutes, for drivers who give none; from 0.1 to 10",
                defaultValue = "1")
        @Nullable
        Double speedFactor,

        @Schema(description = "Added once for each run of stops at one place", defaultValue = "0") @Nullable
        Double parkingMinutes,

        @Schema(description = "Whether vans wait on the road rather than leave later", defaultValue = "false") @Nullable
        Boolean leaveAtShiftStart,

        @Schema(
                description = "How long after its window a stop's service may start, for stops that give none",
                defaultValue = "0")
        @Nullable
        Double maxLateMinutes,

        @Schema(description = "From 0 to 1: how much even route durations matter", defaultValue = "0") @Nullable
        Double balance,

        @Schema(description = "Plans use at least this many drivers, or all who are on duty if those are fewer")
        @Nullable
        Integer minDrivers,

        @Schema(
                description = "From 0 to 1: how much it matters to reach a cell at its usual time of day",
                defaultValue = "" + Territories.DEFAULT_HOUR_CONSISTENCY)
        @Nullable
        Double hourConsistency,

        @Schema(
                description = "Plans keep this much of every shift free, counted back from the end of its overtime",
                defaultValue = "0")
        @Nullable
        Double slackMinutes,

        @Schema(
                description = "Only in the answer to a PUT that gave cause for one; ignored in a request",
                accessMode = Schema.AccessMode.READ_ONLY)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Nullable
        List<Warning> warnings)
        implements ShiftFields {

    /** Settings whose further fields take their defaults. */
    public DepotSettings(
            @Nullable String id,
            @Nullable String name,
            @Nullable DepotLocation location,
            @Nullable String timeZone,
            @Nullable String shiftStart,
            @Nullable Double shiftMinutes,
            @Nullable Double maxOvertimeMinutes,
            @Nullable Double capacity,
            @Nullable BreakSettings rest,
            @Nullable Double serviceMinutes,
            @Nullable DepotTravel travel,
            @Nullable DepotLearning learning,
            @Nullable DepotCosts costs,
            @Nullable Double consistency) {
        this(
                id,
                name,
                location,
                timeZone,
                shiftStart,
                shiftMinutes,
                maxOvertimeMinutes,
                capacity,
                rest,
                serviceMinutes,
                travel,
                learning,
                costs,
                consistency,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** The fields that a driver's own outrank. */
    VehicleSettings vehicle() {
        return new VehicleSettings(
                capacities,
                null,
                maxTrips,
                reloadMinutes,
                null,
                null,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                null);
    }

    /** WGS84 degrees. */
    public record DepotLocation(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            Double lat,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            Double lon) {}

    public record DepotTravel(
            @Nullable TravelSource model,

            @Schema(description = "For straight lines only", defaultValue = "30") @Nullable
            Double speedKmh,

            @Schema(description = "For straight lines only", defaultValue = "1.3") @Nullable
            Double detourFactor,

            @Schema(description = "Multiplies every leg's minutes, on any model; from 0.1 to 10", defaultValue = "1")
            @Nullable
            Double timeFactor) {

        /** With the model's own times. */
        public DepotTravel(@Nullable TravelSource model, @Nullable Double speedKmh, @Nullable Double detourFactor) {
            this(model, speedKmh, detourFactor, null);
        }
    }

    public record DepotLearning(
            @Schema(description = "The lowest level; 1 switches learning off", defaultValue = "0.9") @Nullable
            Double limit,

            @Schema(description = "The level after a first visit", defaultValue = "0.95") @Nullable
            Double rate,

            @Schema(description = "Lower forgets faster; null follows rate") @Nullable
            Double forgettingRate,

            @Schema(description = "Whether a recorded day without demand in a cell is a miss", defaultValue = "false")
            @Nullable
            Boolean forgetIdleCells) {}

    public record DepotCosts(
            @Schema(defaultValue = "60") @Nullable Double driverMinutes,
            @Schema(defaultValue = "0.5") @Nullable Double overtimeFactor,
            @Schema(defaultValue = "0") @Nullable Double minutesPerKm,

            @Schema(description = "The price of a minute by which service starts after its window", defaultValue = "2")
            @Nullable
            Double lateFactor,

            @Schema(
                    description =
                            "A cell may be split wherever that saves more than this; null splits only where it must")
            @Nullable
            Double splitCellMinutes) {

        /** With the default price of lateness, and none for splitting a cell. */
        public DepotCosts(
                @Nullable Double driverMinutes, @Nullable Double overtimeFactor, @Nullable Double minutesPerKm) {
            this(driverMinutes, overtimeFactor, minutesPerKm, null, null);
        }
    }
}
