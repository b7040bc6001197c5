package org.territorydispatch.depots;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Vehicle;

/**
 * A depot's roster as it stood when it was read. It is the one place that turns settings into the engine's drivers, and
 * it needs no database. Lists are in the roster's order, with each shift and break as it falls on the date.
 */
public final class Roster {
    /** What is left of a shift that the depot's slack would take whole. */
    private static final double SHORTEST_MINUTES = 1;

    private final Depot depot;
    private final Member plain;
    private final Map<String, Member> members;
    private final double slackMinutes;

    /** One driver's terms, without gaps. */
    record Member(ShiftTerms shift, VehicleSettings van, DriverCalendar calendar) {}

    /** @param plain the depot's own terms */
    Roster(Depot depot, Member plain, Map<String, Member> members, double slackMinutes) {
        this.depot = depot;
        this.plain = plain;
        this.members = members;
        this.slackMinutes = slackMinutes;
    }

    /** Everybody, whatever their calendar says. */
    public List<Driver> drivers(LocalDate date) {
        return named(date, members.keySet());
    }

    /** Those whose calendar has them at work. */
    public List<Driver> onDuty(LocalDate date) {
        return onDuty(date, Set.of());
    }

    /** @param present those who work on this date in spite of their calendar */
    public List<Driver> onDuty(LocalDate date, Collection<String> present) {
        return named(
                date,
                members.keySet().stream()
                        .filter(id -> calendar(id).isOnDuty(date) || present.contains(id))
                        .toList());
    }

    /** These drivers in this order, whatever their calendar says. One who is not on the roster has the depot's terms. */
    public List<Driver> named(LocalDate date, Collection<String> ids) {
        DayClock clock = depot.clock(date);
        return ids.stream()
                .map(id -> driver(id, members.getOrDefault(id, plain), clock))
                .toList();
    }

    /** One who is not on the roster works every day. */
    public DriverCalendar calendar(String id) {
        return members.getOrDefault(id, plain).calendar();
    }

    /** Whether anybody has workdays, absences, or a first or last day. */
    public boolean hasCalendars() {
        return members.values().stream().anyMatch(member -> !member.calendar().equals(DriverCalendar.EVERY_DAY));
    }

    /** The roster with its whole shifts, for a day that is under way: the slack is there to be used up. */
    public Roster withoutSlack() {
        return new Roster(depot, plain, members, 0);
    }

    /** Slack comes off the overtime first, so that overtime still starts where the real shift ends. */
    private Driver driver(String id, Member member, DayClock clock) {
        Driver whole = member.shift().driver(id, clock);
        double ofOvertime = Math.min(slackMinutes, whole.maxOvertimeMinutes());
        return new Driver(
                        id,
                        whole.shiftStartMinute(),
                        Math.max(SHORTEST_MINUTES, whole.shiftMinutes() - (slackMinutes - ofOvertime)),
                        whole.maxOvertimeMinutes() - ofOvertime,
                        whole.capacity(),
                        whole.rest())
                .withVehicle(vehicle(member.van()));
    }

    private Vehicle vehicle(VehicleSettings van) {
        VehicleSettings.DriverCosts costs = van.costs();
        Double longest = van.maxRouteMinutes();
        return new Vehicle(
                van.limits(),
                Set.copyOf(Objects.requireNonNullElse(van.skills(), List.of())),
                Objects.requireNonNull(van.maxTrips()),
                Objects.requireNonNull(van.reloadMinutes()),
                van.startPoint(),
                van.endPoint(),
                Objects.requireNonNull(van.returns()),
                Objects.requireNonNullElse(van.maxStops(), Vehicle.PLAIN.maxStops()),
                longest == null ? Vehicle.PLAIN.maxRouteMinutes() : Math.max(SHORTEST_MINUTES, longest - slackMinutes),
                Objects.requireNonNull(van.speedFactor()),
                Vehicle.PLAIN.serviceFactor(),
                costs == null ? null : costs.driverMinutes(),
                costs == null ? null : costs.minutesPerKm(),
                Objects.requireNonNullElse(depot.settings().parkingMinutes(), 0.0),
                Boolean.TRUE.equals(depot.settings().leaveAtShiftStart()),
                null);
    }
}
