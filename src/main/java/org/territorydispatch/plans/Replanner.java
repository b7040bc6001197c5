package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Hours;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Unassigned;
import org.territorydispatch.engine.routing.Unassigned.Reason;
import org.territorydispatch.engine.routing.UnderWay;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.plans.PlanView.UnassignedStop;

/** Plans what is left of a day that has begun, and says why a stop no longer fits. */
final class Replanner {
    static final String ON_ABSENT_VAN = "on-absent-van";

    private final Replan replan;
    private final DayFacts facts;
    private final RestOfDay rest;
    private final RoutePricer pricer;
    private final Set<String> onDuty;
    private final PlanOptions asked;
    /** The dispatcher's pins, and one for each other parcel that is on board. */
    private final Pins pins;

    /** @param plan with whole routes, which may be those of a driver who is no longer on duty */
    record Outcome(Plan plan, List<UnassignedStop> leftOver) {}

    Replanner(Replan replan, Day whole, Set<String> onDuty, PlanOptions asked) {
        this.replan = replan;
        this.onDuty = onDuty;
        this.asked = asked;
        facts = replan.facts();
        rest = new RestOfDay(replan, whole);
        pricer = new RoutePricer(rest.day());
        Map<String, String> driverByStop = new HashMap<>();
        for (Stop stop : rest.day().stops()) {
            String pinned = asked.pins().driverOf(stop);
            String driver = pinned == null ? rest.vanByParcel().get(stop.id()) : pinned;
            if (driver != null && onDuty.contains(driver)) {
                driverByStop.put(stop.id(), driver);
            }
        }
        pins = new Pins(asked.pins().driverByCell(), driverByStop);
    }

    Outcome plan(Budget budget, Progress progress) {
        Map<Boolean, List<Stop>> setAside = rest.day().stops().stream()
                .collect(Collectors.partitioningBy(stop -> facts.doneByNobody().containsKey(stop.id())
                        || (stop.needs().aboard() && pins.driverOf(stop) == null)));
        PlanOptions options = options();
        Day day = only(rest.day(), setAside.getOrDefault(false, List.of()), true);
        Plan plan = Planner.plan(day, options, budget, progress);
        List<Stop> left = new ArrayList<>();
        // A parcel that is left over stays on its van, where a pickup may have counted on its room.
        for (Day fuller = withLeftOversAboard(day, plan);
                overloads(fuller, plan);
                fuller = withLeftOversAboard(day, plan)) {
            plan.unassigned().stream()
                    .map(Unassigned::stop)
                    .filter(stop -> stop.needs().aboard())
                    .forEach(left::add);
            day = fuller;
            plan = Planner.plan(day, options, budget, Progress.NONE);
        }
        plan.unassigned().forEach(each -> left.add(each.stop()));
        List<Route> routes =
                rest.drive(plan.routes().stream().map(Route::itinerary).toList());
        List<UnassignedStop> leftOver = Stream.concat(
                        explained(left).stream(),
                        setAside.getOrDefault(true, List.of()).stream().map(this::notPlanned))
                .map(stop -> stop.withVan(rest.vanByParcel().get(stop.id())))
                .toList();
        return new Outcome(
                new Plan(routes, plan.unassigned(), plan.covers(), plan.releasedCells(), plan.iterations()), leftOver);
    }

    /** The day without the parcels on board that the plan leaves over. Each counts as collected by its van. */
    private Day withLeftOversAboard(Day day, Plan plan) {
        Map<String, Driver> drivers = DayFacts.byId(day.drivers(), Driver::id);
        Set<Stop> parcels = plan.unassigned().stream()
                .map(Unassigned::stop)
                .filter(stop -> stop.needs().aboard())
                .collect(Collectors.toSet());
        for (Stop stop : parcels) {
            drivers.computeIfPresent(rest.vanByParcel().get(stop.id()), (id, driver) -> carrying(driver, stop));
        }
        return only(
                        day,
                        day.stops().stream()
                                .filter(stop -> !parcels.contains(stop))
                                .toList(),
                        true)
                .withDrivers(List.copyOf(drivers.values()));
    }

    private static Driver carrying(Driver driver, Stop stop) {
        UnderWay load = Objects.requireNonNull(driver.vehicle().underWay());
        Map<String, Double> loads = new HashMap<>(load.collectedLoads());
        stop.needs().loads().forEach((name, amount) -> loads.merge(name, amount, Double::sum));
        return driver.withVehicle(
                driver.vehicle().withUnderWay(new UnderWay(load.collectedSize() + stop.size(), loads)));
    }

    private static boolean overloads(Day day, Plan plan) {
        var pricer = new RoutePricer(day);
        return plan.unassigned().stream().anyMatch(left -> left.stop().needs().aboard())
                && plan.routes().stream()
                        .map(route -> RouteCost.driveAsGiven(
                                day, pricer.driver(route.driver().id()), pricer.visits(route.itinerary())))
                        .anyMatch(route -> exceeds(route, Violation.Kind.CAPACITY));
    }

    private PlanOptions options() {
        List<Itinerary> earlier = List.copyOf(rest.openRoutes().values());
        PlanOptions options = asked.withPins(pins).withEarlier(earlier);
        if (!rest.sealed()) {
            return options;
        }
        // Times are held to what they would be without a replan. A van that runs late cannot help that.
        Map<String, Double> expected = new HashMap<>();
        pricer.driveExactly(earlier.stream()
                        .filter(route -> onDuty.contains(route.driver()))
                        .toList())
                .forEach(route ->
                        route.calls().forEach(call -> expected.put(call.stop().id(), call.startMinute())));
        options = options.withHours(new Hours(expected, asked.hours().pricePerMinute()));
        // The engine sees only the rest of each route, so it would even out and count the wrong thing.
        boolean anyHasLeft = onDuty.stream().anyMatch(driver -> rest.van(driver).past() != null);
        return anyHasLeft ? options.withBalance(0).withMinDrivers(0) : options;
    }

    /** The day with these of its stops, and the drivers on duty. */
    private Day only(Day day, List<Stop> stops, boolean settles) {
        int[] indexes =
                new RoutePricer(day).indexes(stops.stream().map(Stop::id).toList());
        return day.withStops(
                        Arrays.stream(indexes).mapToObj(day.stops()::get).toList(),
                        settles ? day.travelAmong(indexes) : day.readOnlyTravelAmong(indexes))
                .withDrivers(day.drivers().stream()
                        .filter(driver -> onDuty.contains(driver.id()))
                        .toList());
    }

    /** The engine's reasons speak of shortened shifts. A reason that holds for the whole day comes first. */
    private List<UnassignedStop> explained(List<Stop> left) {
        if (left.isEmpty()) {
            return List.of();
        }
        Day alone = only(rest.whole(), left, false);
        var options = new PlanOptions(Policy.ADAPTIVE, false, 1, Territories.NONE).withPins(asked.pins());
        Map<String, Unassigned> allDay = DayFacts.byId(
                Planner.plan(alone, options, Budget.ofIterations(1, 1), Progress.NONE)
                        .unassigned(),
                each -> each.stop().id());
        var reasons = new Reasons(facts, alone, asked.pins());
        return left.stream()
                .map(stop -> {
                    Unassigned why = allDay.getOrDefault(stop.id(), new Unassigned(stop, Reason.NO_DRIVER_FREE));
                    return why.reason() == Reason.NO_DRIVER_FREE && rest.sealed()
                            ? byNow(stop, reasons)
                            : reasons.entry(why);
                })
                .toList();
    }

    /** Why a stop that could have been served in the morning is left over now. */
    private UnassignedStop byNow(Stop stop, Reasons reasons) {
        String bound = pins.driverOf(stop);
        List<Route> loaded = onDuty.stream()
                .filter(driver -> bound == null || bound.equals(driver))
                .map(driver -> pricer.drive(new Itinerary(driver, List.of(stop.id()))))
                .filter(route -> !exceeds(route, Violation.Kind.NOT_ABOARD) && !exceeds(route, Violation.Kind.SKILL))
                .toList();
        if (loaded.isEmpty()) {
            String who = bound == null
                    ? "every van that could take it has left"
                    : "it is pinned to %s, who has left".formatted(facts.driver(bound));
            return Reasons.entry(
                    stop,
                    Codes.of(Reason.VANS_HAVE_LEFT),
                    "Its parcel is at the depot, and %s with no further trip allowed. Raise maxTrips, put another driver on duty, or carry it over to another day."
                            .formatted(who));
        }
        String since =
                replan.now() == null ? "" : " from %s on".formatted(replan.now().toLocalTime());
        String van = bound != null && bound.equals(rest.vanByParcel().get(stop.id()))
                ? "It is on the van of %s, who".formatted(facts.driver(bound))
                : null;
        if (loaded.stream().allMatch(route -> exceeds(route, Violation.Kind.WINDOW))) {
            return Reasons.entry(
                    stop,
                    Codes.of(Reason.WINDOW_UNREACHABLE),
                    "%s%s. Its service must start %s. Widen the window, allow lateness with maxLateMinutes, or carry it over to another day."
                            .formatted(
                                    van == null
                                            ? "Nobody who may take it can get there in time"
                                            : van + " cannot get there in time",
                                    since,
                                    reasons.windows(stop)));
        }
        return van == null
                ? reasons.entry(new Unassigned(stop, Reason.NO_DRIVER_FREE))
                : Reasons.entry(
                        stop,
                        Codes.of(Reason.NO_DRIVER_FREE),
                        "%s has not the time or the room left for it%s. Allow overtime, pin it to a driver who takes the parcel over, or carry it over to another day."
                                .formatted(van, since));
    }

    private UnassignedStop notPlanned(Stop stop) {
        if (facts.doneByNobody().containsKey(stop.id())) {
            return Reasons.entry(
                    stop,
                    "already-done",
                    "It is reported as done, but by no known driver, so it is on no route. Name its driver in the day's actuals.");
        }
        return Reasons.entry(
                stop,
                ON_ABSENT_VAN,
                "Its parcel is on the van of %s, who is no longer on duty. Pin it or its cell to a driver who takes the parcel over, or carry it over to another day."
                        .formatted(facts.driver(
                                Objects.requireNonNull(rest.vanByParcel().get(stop.id())))));
    }

    private static boolean exceeds(Route route, Violation.Kind kind) {
        return route.violations().stream().anyMatch(violation -> violation.kind() == kind);
    }
}
