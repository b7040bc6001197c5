package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.plain;

import java.time.LocalTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.Problem;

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
                .map(left -> entry(left.stop(), Codes.of(left.reason()), reasons.message(left)))
                .toList();
    }

    static UnassignedStop notRouted(Stop stop) {
        return entry(
                stop, NOT_ROUTED, "None of the routes given holds this stop. Add it to one, or replan from this plan.");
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
        };
    }

    private String longestShift() {
        return "the longest shift on duty is %s minutes with overtime"
                .formatted(plain(largest(Driver::longestMinutes)));
    }

    private String tooLarge(Stop stop) {
        double capacity = largest(Driver::capacity);
        String limit = stop.size() > capacity
                ? "the largest van on duty holds " + plain(capacity)
                : "no driver with the time for it has a van that large";
        return "Its size is %s, and %s. Split it into smaller stops, or add a larger van."
                .formatted(plain(stop.size()), limit);
    }

    private String noDriverFree(Stop stop) {
        String pinned = pins.driverByStop().get(stop.id());
        if (pinned == null && stop.cell() != null) {
            pinned = pins.driverByCell().get(stop.cell());
        }
        return pinned == null
                ? "No driver on duty has the time or the room left for it. Add a driver, allow overtime, or raise its priority."
                : "It is pinned to %s, who has not the time or the room for it. Remove the pin, or pin less to that driver."
                        .formatted(Problem.quote(pinned));
    }

    private String wording(Window window) {
        if (Double.isInfinite(window.endMinute())) {
            return window.binds() ? "from " + clockTime(window.startMinute()) : "around their break";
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
