package org.territorydispatch.engine.routing;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * A driver's van and way of working, beyond a shift and one capacity.
 *
 * @param capacities further limits on the load, by name. A name that is missing has no limit
 * @param maxTrips how often the van may be loaded, the first time included
 * @param start where the route begins, with the van loaded; null for the depot
 * @param end where it ends; null for the depot
 * @param returns if false, the route ends at its last stop
 * @param maxRouteMinutes the longest that a route may last, whenever it leaves
 * @param speedFactor divides the minutes of every leg
 * @param serviceFactor multiplies the minutes of every service
 * @param driverMinutes the cost of using this driver; null takes the day's
 * @param minutesPerKm the cost of this van's kilometres; null takes the day's
 * @param parkingMinutes spent on arrival, once for each run of stops at one place
 * @param leaveAtShiftStart if true, the van waits on the road and not before it leaves
 * @param underWay null for a van that has not left yet
 */
public record Vehicle(
        Map<String, Double> capacities,
        Set<String> skills,
        int maxTrips,
        double reloadMinutes,
        @Nullable Point start,
        @Nullable Point end,
        boolean returns,
        int maxStops,
        double maxRouteMinutes,
        double speedFactor,
        double serviceFactor,
        @Nullable Double driverMinutes,
        @Nullable Double minutesPerKm,
        double parkingMinutes,
        boolean leaveAtShiftStart,
        @Nullable UnderWay underWay) {
    public static final Vehicle PLAIN = new Vehicle(
            Map.of(),
            Set.of(),
            1,
            15,
            null,
            null,
            true,
            Integer.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            1,
            1,
            null,
            null,
            0,
            false,
            null);

    public Vehicle {
        capacities = Map.copyOf(capacities);
        skills = Set.copyOf(skills);
        if (maxTrips < 1 || !(speedFactor > 0) || !(serviceFactor > 0)) {
            throw new IllegalArgumentException("A vehicle needs at least 1 trip and factors above 0, got %d, %s and %s"
                    .formatted(maxTrips, speedFactor, serviceFactor));
        }
    }

    /** Whether the route's departure is not put off to save waiting. */
    public boolean leavesAtOnce() {
        return leaveAtShiftStart || underWay != null;
    }

    /** Whether the route may begin with a reload. A van that has not left is loaded already. */
    public boolean mayReloadFirst() {
        return underWay != null;
    }

    /** Whether the van has left and can take on no parcel before it reloads. */
    public boolean sealed() {
        return underWay != null && underWay.sealed();
    }

    public Vehicle withCapacities(Map<String, Double> other) {
        return new Vehicle(
                other,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withSkills(Set<String> other) {
        return new Vehicle(
                capacities,
                other,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withMaxTrips(int other) {
        return new Vehicle(
                capacities,
                skills,
                other,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withReloadMinutes(double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                other,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withStart(@Nullable Point other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                other,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withEnd(@Nullable Point other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                other,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withReturns(boolean other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                other,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withMaxStops(int other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                other,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withMaxRouteMinutes(double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                other,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withSpeedFactor(double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                other,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withServiceFactor(double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                other,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withDriverMinutes(@Nullable Double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                other,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withMinutesPerKm(@Nullable Double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                other,
                parkingMinutes,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withParkingMinutes(double other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                other,
                leaveAtShiftStart,
                underWay);
    }

    public Vehicle withLeaveAtShiftStart(boolean other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                other,
                underWay);
    }

    public Vehicle withUnderWay(@Nullable UnderWay other) {
        return new Vehicle(
                capacities,
                skills,
                maxTrips,
                reloadMinutes,
                start,
                end,
                returns,
                maxStops,
                maxRouteMinutes,
                speedFactor,
                serviceFactor,
                driverMinutes,
                minutesPerKm,
                parkingMinutes,
                leaveAtShiftStart,
                other);
    }
}
