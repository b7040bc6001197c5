package org.territorydispatch.plans;

import static org.territorydispatch.platform.Problem.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned.Reason;
import org.territorydispatch.plans.DayReader.Morning;
import org.territorydispatch.plans.PlanView.Cover;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/** Gives one cell or stop of a plan to another driver. Nothing else changes hands, even if a limit is then passed. */
@Service
class Moves {
    private static final Set<String> SERVABLE =
            Set.of(Codes.of(Reason.NO_DRIVER_FREE), Reasons.NOT_ROUTED, Replanner.ON_ABSENT_VAN);

    private final DayReader reader;
    private final EngineDays engineDays;
    private final PlanStore store;

    Moves(DayReader reader, EngineDays engineDays, PlanStore store) {
        this.reader = reader;
        this.engineDays = engineDays;
        this.store = store;
    }

    Draft move(String depotId, String planId, Pin move) {
        Morning morning = reader.forPricing(depotId, store.get(depotId, planId).date());
        // Read again after the day: a plan that is not stale by then was made for the stops just read.
        PlanView earlier = store.get(depotId, planId);
        store.requireFresh(depotId, earlier);
        return move(morning, earlier, move);
    }

    /** @param earlier read after the morning, and not stale */
    Draft move(Morning morning, PlanView earlier, Pin move) {
        Replan replan = Replan.of(morning.facts(), earlier, earlier.origin().now());
        DayFacts facts = replan.facts();
        check(earlier, move, facts);
        String driver = Objects.requireNonNull(move.driver());
        List<String> moving = moving(earlier, move, facts);
        Set<String> leaving = Set.copyOf(moving);
        Map<String, String> driverBefore = RouteView.driverByStop(earlier.routes());
        List<String> reordered = facts.stops().keySet().stream()
                .filter(stop -> leaving.contains(stop) || driver.equals(driverBefore.get(stop)))
                .toList();
        List<Driver> drivers = replan.drivers(
                Stream.concat(Stream.of(driver), earlier.routes().stream().map(RouteView::driver)));
        Day day = engineDays.toPrice(morning.with(facts), drivers, reordered);
        var rest = new RestOfDay(replan, day);
        Map<String, Itinerary> routes = new LinkedHashMap<>();
        rest.openRoutes().forEach((id, route) -> routes.put(id, Trips.without(route, leaving)));
        routes.put(
                driver,
                fitted(rest, routes.getOrDefault(driver, new Itinerary(driver, List.of())), moving, move.position()));
        List<Route> driven = rest.drive(List.copyOf(routes.values()));
        Map<String, String> covers = earlier.covers().stream().collect(Collectors.toMap(Cover::owner, Cover::driver));
        List<UnassignedStop> leftOut = earlier.unassigned().stream()
                .filter(stop -> stop.place() != null
                        && !leaving.contains(stop.id())
                        && !facts.done().containsKey(stop.id()))
                .toList();
        boolean onlyReorders = move.position() != null && driver.equals(driverBefore.get(move.stop()));
        List<Pin> pins = onlyReorders
                ? earlier.origin().pins()
                : pinsAfter(move, earlier.origin().pins(), driven, facts);
        var plan = new Plan(driven, List.of(), covers, stillReleased(earlier, driven, covers, facts), 0);
        return Draft.describe(facts, day, plan, leftOut, earlier.origin().moved(earlier.id(), pins, facts), replan);
    }

    /** @param receiving its open stops, without those that move */
    private static Itinerary fitted(
            RestOfDay rest, Itinerary receiving, List<String> moving, @Nullable Integer position) {
        var fitter = new RouteFitter(rest.day());
        Van.Past past = rest.van(receiving.driver()).past();
        if (position == null) {
            // A driver on the road keeps their order.
            return past != null && rest.sealed() ? fitter.insert(receiving, moving) : fitter.fit(receiving, moving);
        }
        int first = past == null ? 1 : past.calls().size() + 1;
        int last = first + receiving.stops().size();
        if (position < first || position > last) {
            throw Problem.invalid(
                    "position",
                    "%d is no place on that route%s. Give a number from %d to %d."
                            .formatted(position, first > 1 ? " after its done stops" : "", first, last));
        }
        return fitter.insertAt(receiving, moving.get(0), position - first);
    }

    private static void check(PlanView earlier, Pin move, DayFacts facts) {
        var errors = new InputErrors();
        new PinChecks(facts, earlier.origin().absentDrivers(), earlier.origin().presentDrivers())
                .checkAlone("", move, errors);
        if (move.position() != null && move.cell() != null) {
            errors.add("position", "A cell has no one position. Leave this out, or move its stops one by one.");
        }
        errors.throwIfAny();
        DoneStop done = facts.done().get(move.stop());
        if (done != null) {
            throw Problem.conflict(
                    "Stop %s was served by %s, so it stays there. If that is wrong, correct the day's actuals."
                            .formatted(quote(done.id()), facts.driver(done.driver())));
        }
        Optional<RouteView> orphaned = routeOfALeaver(earlier, facts);
        if (orphaned.isPresent()) {
            RouteView route = orphaned.get();
            throw Problem.conflict(
                    "%s has a route in this plan, and has since left the roster. Replan with {\"basedOn\": \"%s\"} first."
                            .formatted(
                                    quote(Objects.requireNonNullElse(route.driverName(), route.driver())),
                                    earlier.id()));
        }
    }

    /** A route with open stops whose driver has left the roster. While a plan has one, nothing can be moved in it. */
    static Optional<RouteView> routeOfALeaver(PlanView plan, DayFacts facts) {
        return plan.routes().stream()
                .filter(route -> !facts.roster().containsKey(route.driver()))
                .filter(route ->
                        route.stops().stream().anyMatch(stop -> !facts.done().containsKey(stop.id())))
                .findFirst();
    }

    /** A cell takes along its stops that were left over, but not those that are done or that nobody could serve. */
    private static List<String> moving(PlanView earlier, Pin move, DayFacts facts) {
        if (move.stop() != null) {
            return List.of(move.stop());
        }
        List<String> candidates =
                new ArrayList<>(RouteView.driverByStop(earlier.routes()).keySet());
        earlier.unassigned().stream()
                .filter(stop -> SERVABLE.contains(stop.reason()) || isPinnedToUnsuitedDriver(stop, earlier))
                .forEach(stop -> candidates.add(stop.id()));
        Set<String> inCell = stopsLike(move, facts);
        candidates.removeIf(stop -> !inCell.contains(stop) || facts.done().containsKey(stop));
        if (candidates.isEmpty()) {
            throw Problem.invalid(
                    "cell",
                    "%s has no stop to serve on %s. Choose a cell of this plan."
                            .formatted(quote(move.cell()), facts.date()));
        }
        return candidates;
    }

    private static boolean isPinnedToUnsuitedDriver(UnassignedStop stop, PlanView plan) {
        return stop.reason().equals(Codes.of(Reason.NO_DRIVER_SUITS))
                && plan.origin().pins().stream()
                        .anyMatch(pin -> stop.id().equals(pin.stop())
                                || (pin.cell() != null && pin.cell().equals(stop.cell())));
    }

    /** Of the core cells that the earlier plan gave out, those that someone other than their driver still serves. */
    private static List<String> stillReleased(
            PlanView earlier, List<Route> routes, Map<String, String> covers, DayFacts facts) {
        Set<String> away = new HashSet<>();
        for (Route route : routes) {
            for (Route.Call call : route.calls()) {
                String cell = call.stop().cell();
                String owner = cell == null ? null : facts.coreOwners().get(cell);
                if (owner == null
                        || !covers.getOrDefault(owner, owner)
                                .equals(route.driver().id())) {
                    away.add(cell);
                }
            }
        }
        return earlier.releasedCells().stream().filter(away::contains).toList();
    }

    /** The pins that keep the move through a replan. One stop would take its cell along, so its neighbours are pinned too. */
    private static List<Pin> pinsAfter(Pin move, List<Pin> before, List<Route> routes, DayFacts facts) {
        Set<String> neighbours = stopsLike(move, facts);
        List<Pin> pins = new ArrayList<>(before);
        String cell = cellOf(move, facts);
        pins.removeIf(pin -> neighbours.contains(pin.stop()) || (cell != null && cell.equals(pin.cell())));
        if (move.cell() != null) {
            pins.add(move);
            return pins;
        }
        for (Route route : routes) {
            route.itinerary().stops().stream()
                    .filter(stop -> neighbours.contains(stop) && !facts.done().containsKey(stop))
                    .forEach(stop -> pins.add(new Pin(null, stop, route.driver().id())));
        }
        return pins;
    }

    /** The day's stops in the cell that a pin names, or that its stop lies in. */
    private static Set<String> stopsLike(Pin pin, DayFacts facts) {
        String cell = cellOf(pin, facts);
        Set<String> ids = new HashSet<>();
        for (Stop stop : facts.stops().values()) {
            if (stop.id().equals(pin.stop()) || (cell != null && cell.equals(stop.cell()))) {
                ids.add(stop.id());
            }
        }
        return ids;
    }

    private static @Nullable String cellOf(Pin pin, DayFacts facts) {
        Stop named = facts.stops().get(pin.stop());
        return named == null ? pin.cell() : named.cell();
    }
}
