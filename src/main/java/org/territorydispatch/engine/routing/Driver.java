package org.territorydispatch.engine.routing;

import org.jspecify.annotations.Nullable;

/**
 * A driver on duty, with their own limits.
 *
 * @param capacity infinite for a van that is never full
 */
public record Driver(
        String id,
        double shiftStartMinute,
        double shiftMinutes,
        double maxOvertimeMinutes,
        double capacity,
        @Nullable Break rest,
        Vehicle vehicle) {
    /** A driver with a plain van. */
    public Driver(
            String id,
            double shiftStartMinute,
            double shiftMinutes,
            double maxOvertimeMinutes,
            double capacity,
            @Nullable Break rest) {
        this(id, shiftStartMinute, shiftMinutes, maxOvertimeMinutes, capacity, rest, Vehicle.PLAIN);
    }

    /** A driver with neither overtime nor a break. */
    public Driver(String id, double shiftStartMinute, double shiftMinutes, double capacity) {
        this(id, shiftStartMinute, shiftMinutes, 0, capacity, null);
    }

    /** Overtime starts here. */
    public double shiftEndMinute() {
        return shiftStartMinute + shiftMinutes;
    }

    /** The shift with all its overtime. */
    public double longestMinutes() {
        return shiftMinutes + maxOvertimeMinutes;
    }

    public double latestReturnMinute() {
        return shiftEndMinute() + maxOvertimeMinutes;
    }

    public Driver withId(String other) {
        return new Driver(other, shiftStartMinute, shiftMinutes, maxOvertimeMinutes, capacity, rest, vehicle);
    }

    public Driver withRest(@Nullable Break other) {
        return new Driver(id, shiftStartMinute, shiftMinutes, maxOvertimeMinutes, capacity, other, vehicle);
    }

    public Driver withShift(double otherStartMinute, double otherMinutes, double otherMaxOvertimeMinutes) {
        return new Driver(id, otherStartMinute, otherMinutes, otherMaxOvertimeMinutes, capacity, rest, vehicle);
    }

    public Driver withCapacity(double other) {
        return new Driver(id, shiftStartMinute, shiftMinutes, maxOvertimeMinutes, other, rest, vehicle);
    }

    public Driver withVehicle(Vehicle other) {
        return new Driver(id, shiftStartMinute, shiftMinutes, maxOvertimeMinutes, capacity, rest, other);
    }

    public boolean hasSkillsFor(Stop stop) {
        return vehicle.skills().containsAll(stop.needs().skills());
    }
}
