package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.plain;

import java.time.LocalTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned;
import org.territorydispatch.engine.routing.Unassigned.Reason;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.plans.PlanView.UnassignedStop;

/** Says why a stop is left out, with the figures behind the reason and what would mend it. */
final class Reasons {
    static final String NOT_ROUTED = "not-routed";

    private final DayFacts facts;
    private final Day day;
    private final Pins pins;
    private final RoutePricer pricer;

    private Reasons(DayFacts facts, Day day, Pins pins) {
        this.facts = facts;
        this.day = day;
        this.pins = pins;
        pricer = new RoutePricer(day);
    }

    static List<UnassignedStop> explain(List<Unassigned> unassigned, DayFacts facts, Day day, Pins pins) {
        var reasons = new Reasons(facts, day, pins);
        return unassigned.stream()
                .map(left -> entry(left.stop(), code(left), reasons.message(left)))
                .toList();
    }

    static Stream<UnassignedStop> notLocated(DayFacts facts) {
        return facts.unlocated().entrySet().stream()
                .map(stop -> UnassignedStop.of(stop.getKey(), "not-located", stop.getValue(), null, null, null));
    }

    static UnassignedStop notRouted(Stop stop) {
        return entry(
                stop, NOT_ROUTED, "None of the routes given holds this stop. Add it to one, or replan from this plan.");
    }

    /** A break leaves a window out of reach, or makes the day too long. The message then names the break. */
    private static String code(Unassigned left) {
        if (left.reason() != Reason.BREAK_IN_THE_WAY) {
            return Codes.of(left.reason());
        }
        return Codes.of(left.stop().window().binds() ? Reason.WINDOW_UNREACHABLE : Reason.TOO_LONG);
    }

    private static UnassignedStop entry(Stop stop, String reason, String message) {
        return new UnassignedStop(
                stop.id(),
                reason,
                message,
                stop.cell(),
                stop.place().lat(),
                stop.place().lon());
    }

    private String message(Unassigned left) {
        Stop stop = left.stop();
        int place = pricer.index(stop.id()) + 1;
        double out = day.travel().minutes(0, place);
        String trip = plain(out + day.travel().minutes(place, 0));
        return switch (left.reason()) {
            case NO_ROAD -> "No road leads from the depot to this stop and back. Check its coordinates.";
            case TOO_FAR ->
                "It lies %s km from the depot, a round trip of %s minutes, and %s. Check its coordinates."
                        .formatted(plain(facts.depot().location().kilometresTo(stop.place())), trip, longestShift());
            case TOO_LONG ->
                "Its service takes %s minutes and the round trip %s, and %s. Shorten the service, or allow overtime."
                        .formatted(plain(stop.serviceMinutes()), trip, longestShift());
            case TOO_LARGE -> tooLarge(stop);
            case WINDOW_UNREACHABLE ->
                "It is %s minutes from the depot, and no driver on duty can start there %s and be back in time. Widen the window, or move a shift."
                        .formatted(plain(out), wording(stop.window()));
            case NO_DRIVER_FREE -> noDriverFree(stop);
            case BREAK_IN_THE_WAY -> breakInTheWay(stop, trip);
            case NO_DRIVER_SUITS -> noDriverSuits(stop, trip);
            case NO_SKILL ->
                "No driver on duty has all the skills that it needs. Add such a driver, or change its skills.";
            case READY_TOO_LATE ->
                "Its parcel reaches the depot too late for any driver. Plan it for another day, or move a shift.";
            case VANS_HAVE_LEFT ->
                "Its parcel is at the depot, and every van has left. Allow a further trip, or add a driver.";
        };
    }

    private String longestShift() {
        return "the longest shift on duty is %s minutes with overtime"
                .formatted(plain(largest(Driver::longestMinutes)));
    }

    private String tooLarge(Stop stop) {
        return "Its size is %s, and the largest van on duty holds %s. Split it into smaller stops, or add a larger van."
                .formatted(plain(stop.size()), plain(largest(Driver::capacity)));
    }

    private String noDriverFree(Stop stop) {
        String pinned = pinnedDriver(stop);
        return pinned == null
                ? "No driver on duty has the time or the room left for it. Add a driver, allow overtime, or raise its priority."
                : "It is pinned to %s, who has not the time or the room left for it. Remove the pin, or pin less to that driver."
                        .formatted(facts.driver(pinned));
    }

    private String breakInTheWay(Stop stop, String trip) {
        String rest = day.drivers().stream()
                .filter(driver -> hasTheTime(driver.withRest(null), stop))
                .flatMap(driver -> Stream.ofNullable(driver.rest()))
                .findFirst()
                .map(found -> " of %s minutes, which must start %s,"
                        .formatted(plain(found.minutes()), wording(found.start())))
                .orElse("");
        return "The break%s leaves no time for it. %s. Move the break, or %s."
                .formatted(rest, work(stop, trip), stop.window().binds() ? "the stop's time" : "allow overtime");
    }

    private String noDriverSuits(Stop stop, String trip) {
        String pinned = pinnedDriver(stop);
        if (pinned != null
                && day.drivers().stream().anyMatch(driver -> hasTheTime(driver, stop) && hasTheRoom(driver, stop))) {
            Driver driver = pricer.driver(pinned);
            String lack = hasTheRoom(driver, stop)
                    ? "who has not the time even for this stop alone. " + work(stop, trip)
                    : "whose van holds %s, and its size is %s".formatted(plain(driver.capacity()), plain(stop.size()));
            return "It is pinned to %s, %s. Remove the pin, or pin it to another driver."
                    .formatted(facts.driver(pinned), lack);
        }
        return ("No one driver has both the time and the room for it. %s, and its size is %s. Those with the time have"
                        + " vans of at most %s, and those with the room have shifts of at most %s minutes with overtime."
                        + " Give a larger van to a driver with the time, or split the stop.")
                .formatted(
                        work(stop, trip),
                        plain(stop.size()),
                        plain(largest(driver -> hasTheTime(driver, stop) ? driver.capacity() : 0)),
                        plain(largest(driver -> hasTheRoom(driver, stop) ? driver.longestMinutes() : 0)));
    }

    private String work(Stop stop, String trip) {
        return "The round trip takes %s minutes and the service %s%s"
                .formatted(
                        trip,
                        plain(stop.serviceMinutes()),
                        stop.window().binds() ? ", starting " + wording(stop.window()) : "");
    }

    private boolean hasTheTime(Driver driver, Stop stop) {
        return RouteCost.drive(day, driver, new int[] {pricer.index(stop.id())}).violations().stream()
                .allMatch(violation -> violation.kind() == Violation.Kind.CAPACITY);
    }

    private static boolean hasTheRoom(Driver driver, Stop stop) {
        return stop.size() <= driver.capacity();
    }

    private @Nullable String pinnedDriver(Stop stop) {
        String pinned = pins.driverByStop().get(stop.id());
        return pinned == null && stop.cell() != null ? pins.driverByCell().get(stop.cell()) : pinned;
    }

    private String wording(Window window) {
        if (Double.isInfinite(window.endMinute())) {
            return window.binds() ? "from " + clockTime(window.startMinute()) : "at any time";
        }
        return Double.isInfinite(window.startMinute())
                ? "by " + clockTime(window.endMinute())
                : "between %s and %s".formatted(clockTime(window.startMinute()), clockTime(window.endMinute()));
    }

    private LocalTime clockTime(double minute) {
        return facts.depot().clock(facts.date()).timeAt(minute).toLocalTime();
    }

    private double largest(ToDoubleFunction<Driver> figure) {
        return day.drivers().stream().mapToDouble(figure).max().orElse(0);
    }
}
