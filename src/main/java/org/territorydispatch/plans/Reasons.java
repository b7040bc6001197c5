package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.names;
import static org.territorydispatch.platform.Figures.plain;
import static org.territorydispatch.platform.Problem.quote;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Needs;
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

    /** @param day with the drivers on duty */
    Reasons(DayFacts facts, Day day, Pins pins) {
        this.facts = facts;
        this.day = day;
        this.pins = pins;
        pricer = new RoutePricer(day);
    }

    static Stream<UnassignedStop> notLocated(DayFacts facts) {
        return facts.unlocated().entrySet().stream()
                .map(stop -> UnassignedStop.of(stop.getKey(), "not-located", stop.getValue(), null, null, null, null));
    }

    static UnassignedStop notRouted(Stop stop) {
        return entry(
                stop, NOT_ROUTED, "None of the routes given holds this stop. Add it to one, or replan from this plan.");
    }

    static UnassignedStop entry(Stop stop, String reason, String message) {
        return new UnassignedStop(
                stop.id(),
                reason,
                message,
                stop.cell(),
                stop.place().lat(),
                stop.place().lon());
    }

    UnassignedStop entry(Unassigned left) {
        return entry(left.stop(), code(left), message(left));
    }

    /** When its service may start, as the end of a sentence. */
    String windows(Stop stop) {
        String late = stop.needs().maxLateMinutes() > 0
                ? " (or up to %s minutes late)".formatted(plain(stop.needs().maxLateMinutes()))
                : "";
        return stop.windows().stream().map(this::wording).collect(Collectors.joining(" or "))
                + (stop.window().binds() ? late : "");
    }

    /** A break leaves a window out of reach, or makes the day too long. The message then names the break. */
    private static String code(Unassigned left) {
        if (left.reason() != Reason.BREAK_IN_THE_WAY) {
            return Codes.of(left.reason());
        }
        return Codes.of(left.stop().window().binds() ? Reason.WINDOW_UNREACHABLE : Reason.TOO_LONG);
    }

    private String message(Unassigned left) {
        Stop stop = left.stop();
        return switch (left.reason()) {
            case NO_ROAD -> "No road leads from %s to this stop and back. Check its coordinates.".formatted(starts());
            case TOO_FAR ->
                "It lies %s km from the depot, a round trip of %s minutes%s, and %s. Check its coordinates."
                        .formatted(
                                plain(facts.depot().location().kilometresTo(stop.place())),
                                roundTrip(stop),
                                day.ownPlaces().isEmpty() ? "" : " for the best-placed driver",
                                longestShift());
            case TOO_LONG ->
                "Its service takes %s minutes and the round trip %s, and %s. Shorten the service, or allow overtime."
                        .formatted(plain(stop.serviceMinutes()), roundTrip(stop), longestShift());
            case TOO_LARGE -> tooLarge(stop);
            case WINDOW_UNREACHABLE ->
                "It is %s minutes from %s, and no driver on duty can start there %s and be back in time. Widen the window, or move a shift."
                        .formatted(plain(least(driver -> minutesOut(driver, stop))), starts(), windows(stop));
            case NO_DRIVER_FREE -> noDriverFree(stop);
            case BREAK_IN_THE_WAY -> breakInTheWay(stop);
            case NO_DRIVER_SUITS -> noDriverSuits(stop);
            case NO_SKILL -> noSkill(stop);
            case READY_TOO_LATE ->
                "Its parcel is at the depot only from %s, which is too late for every driver on duty. %s. Move a shift, or plan it for another day."
                        .formatted(clockTime(stop.needs().readyMinute()), work(stop));
            case VANS_HAVE_LEFT ->
                "Its parcel is at the depot, and every van has left. Raise maxTrips, or put another driver on duty.";
        };
    }

    private String starts() {
        return day.ownPlaces().isEmpty() ? "the depot" : "the nearest driver's start";
    }

    private String longestShift() {
        double shift = largest(Driver::longestMinutes);
        double route = largest(
                driver -> Math.min(driver.longestMinutes(), driver.vehicle().maxRouteMinutes()));
        return route < shift
                ? "maxRouteMinutes lets no route last over %s minutes".formatted(plain(route))
                : "the longest shift on duty is %s minutes with overtime".formatted(plain(shift));
    }

    private String tooLarge(Stop stop) {
        List<Load> loads = Load.of(stop);
        for (Load load : loads) {
            double room = largest(load::roomIn);
            if (load.amount() > room) {
                return "Its %s is %s, and the largest van on duty holds %s. Split it into smaller stops, or add a larger van."
                        .formatted(load.label(), plain(load.amount()), plain(room));
            }
        }
        return "No one van on duty holds all of it: its %s. Split it into smaller stops, or add a larger van."
                .formatted(Load.listed(loads));
    }

    private String noSkill(Stop stop) {
        Set<String> missing = new TreeSet<>(stop.needs().skills());
        day.drivers().forEach(driver -> missing.removeAll(driver.vehicle().skills()));
        return (missing.isEmpty()
                        ? "It needs the skills %s, and no one driver on duty has them all."
                                .formatted(names(new TreeSet<>(stop.needs().skills())))
                        : "It needs %s, which no driver on duty has.".formatted(skills(missing)))
                + " Put such a driver on duty, or change the stop's skills.";
    }

    private String noDriverFree(Stop stop) {
        String pinned = pins.driverOf(stop);
        String lack = day.drivers().stream().anyMatch(driver -> driver.vehicle().maxStops() < Integer.MAX_VALUE)
                ? "the time, the room or the stops under maxStops"
                : "the time or the room";
        if (pinned != null) {
            return "It is pinned to %s, who has not %s left for it. Remove the pin, or pin less to that driver."
                    .formatted(facts.driver(pinned), lack);
        }
        return "No driver on duty%s has %s left for it. Add a driver, allow overtime, or raise its priority."
                .formatted(
                        stop.needs().skills().isEmpty()
                                ? ""
                                : " with " + skills(new TreeSet<>(stop.needs().skills())),
                        lack);
    }

    private String breakInTheWay(Stop stop) {
        String rest = day.drivers().stream()
                .filter(driver -> hasTheTime(driver.withRest(null), stop))
                .flatMap(driver -> Stream.ofNullable(driver.rest()))
                .findFirst()
                .map(found -> " of %s minutes, which must start %s,"
                        .formatted(plain(found.minutes()), wording(found.start())))
                .orElse("");
        return "The break%s leaves no time for it. %s. Move the break, or %s."
                .formatted(rest, work(stop), stop.window().binds() ? "the stop's time" : "allow overtime");
    }

    private String noDriverSuits(Stop stop) {
        String pinned = pins.driverOf(stop);
        if (pinned != null
                && day.drivers().stream().anyMatch(driver -> alone(driver, stop).isEmpty())) {
            return "It is pinned to %s, %s. Remove the pin, or pin it to another driver."
                    .formatted(facts.driver(pinned), lackOf(pricer.driver(pinned), stop));
        }
        List<Driver> skilled = day.drivers().stream()
                .filter(driver -> driver.hasSkillsFor(stop))
                .toList();
        if (!skilled.isEmpty() && !stop.needs().equals(Needs.NONE)) {
            return "No one driver has %sthe time and the room for it. One is %s, %s. Give such a driver a longer shift or a larger van, or change the stop."
                    .formatted(
                            stop.needs().skills().isEmpty() ? "both " : "the skills, ",
                            facts.driver(skilled.get(0).id()),
                            lackOf(skilled.get(0), stop));
        }
        return ("No one driver has both the time and the room for it. %s, and its size is %s. Those with the time have"
                        + " vans of at most %s, and those with the room have shifts of at most %s minutes with overtime."
                        + " Give a larger van to a driver with the time, or split the stop.")
                .formatted(
                        work(stop),
                        plain(stop.size()),
                        plain(largest(driver -> hasTheTime(driver, stop) ? driver.capacity() : 0)),
                        plain(largest(driver -> stop.size() <= driver.capacity() ? driver.longestMinutes() : 0)));
    }

    /** What keeps this driver from serving the stop alone, to follow their name. */
    private String lackOf(Driver driver, Stop stop) {
        if (!driver.hasSkillsFor(stop)) {
            Set<String> missing = new TreeSet<>(stop.needs().skills());
            missing.removeAll(driver.vehicle().skills());
            return "who lacks " + skills(missing);
        }
        return Load.of(stop).stream()
                .filter(load -> load.amount() > load.roomIn(driver))
                .findFirst()
                .map(load -> "whose van holds %s, and its %s is %s"
                        .formatted(plain(load.roomIn(driver)), load.label(), plain(load.amount())))
                .orElse("who has not the time even for this stop alone. " + work(stop));
    }

    private String work(Stop stop) {
        return "The round trip takes %s minutes and the service %s%s"
                .formatted(
                        roundTrip(stop),
                        plain(stop.serviceMinutes()),
                        stop.window().binds() ? ", starting " + windows(stop) : "");
    }

    /** A stranger's minutes, for the driver whose start, end and speed make them least. */
    private String roundTrip(Stop stop) {
        return plain(least(driver -> minutesOut(driver, stop)
                + (day.endOf(driver) == Day.NOWHERE
                        ? 0
                        : day.travel().minutes(place(stop), day.endOf(driver))
                                / driver.vehicle().speedFactor())));
    }

    private double minutesOut(Driver driver, Stop stop) {
        return day.travel().minutes(day.startOf(driver), place(stop))
                / driver.vehicle().speedFactor();
    }

    private int place(Stop stop) {
        return day.placeOf(pricer.index(stop.id()));
    }

    private List<Violation> alone(Driver driver, Stop stop) {
        return RouteCost.drive(day, driver, new int[] {pricer.index(stop.id())}).violations();
    }

    private boolean hasTheTime(Driver driver, Stop stop) {
        return alone(driver, stop).stream()
                .noneMatch(violation -> violation.kind().concernsTime());
    }

    private static String skills(Set<String> skills) {
        return (skills.size() == 1 ? "the skill " : "the skills ") + names(skills);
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
        return facts.clock().timeAt(minute).toLocalTime();
    }

    private double largest(ToDoubleFunction<Driver> figure) {
        return day.drivers().stream().mapToDouble(figure).max().orElse(0);
    }

    private double least(ToDoubleFunction<Driver> figure) {
        return day.drivers().stream().mapToDouble(figure).min().orElse(0);
    }

    /**
     * One amount that a stop delivers or collects.
     *
     * @param capacity the name of the limit that it counts against; null for the van's plain capacity
     */
    private record Load(String label, @Nullable String capacity, double amount) {
        static List<Load> of(Stop stop) {
            List<Load> loads = new ArrayList<>(List.of(
                    new Load("size", null, stop.size()),
                    new Load("pickupSize", null, stop.needs().pickupSize())));
            new TreeMap<>(stop.needs().loads())
                    .forEach((name, amount) -> loads.add(new Load("load in " + quote(name), name, amount)));
            new TreeMap<>(stop.needs().pickupLoads())
                    .forEach((name, amount) -> loads.add(new Load("pickup in " + quote(name), name, amount)));
            loads.removeIf(load -> load.amount() == 0);
            return loads;
        }

        static String listed(List<Load> loads) {
            return loads.stream()
                    .map(load -> "%s is %s".formatted(load.label(), plain(load.amount())))
                    .collect(Collectors.joining(", and its "));
        }

        double roomIn(Driver driver) {
            return capacity == null
                    ? driver.capacity()
                    : driver.vehicle().capacities().getOrDefault(capacity, Double.POSITIVE_INFINITY);
        }
    }
}
