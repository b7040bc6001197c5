package org.territorydispatch.plans;

import static org.territorydispatch.platform.Problem.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.engine.routing.Day;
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
    private static final Set<String> SERVABLE = Set.of(Codes.of(Reason.NO_DRIVER_FREE), Reasons.NOT_ROUTED);

    private final DayReader reader;
    private final EngineDays engineDays;
    private final PlanStore store;

    Moves(DayReader reader, EngineDays engineDays, PlanStore store) {
        this.reader = reader;
        this.engineDays = engineDays;
        this.store = store;
    }

    Draft move(String depotId, String planId, Pin move) {
        Morning morning = reader.morning(depotId, store.get(depotId, planId).date());
        // Read again after the day: a plan that is not stale by then was made for the stops just read.
        PlanView earlier = store.get(depotId, planId);
        DayFacts facts = morning.facts();
        check(earlier, move, facts);
        String driver = Objects.requireNonNull(move.driver());
        List<String> moving = moving(earlier, move, facts);

        var done = new DoneStops(facts, earlier.itineraries());
        Set<String> leaving = Set.copyOf(moving);
        Map<String, Itinerary> routes = new LinkedHashMap<>();
        for (Itinerary route : done.lead(earlier.itineraries())) {
            List<String> staying = route.stops().stream()
                    .filter(stop -> !leaving.contains(stop))
                    .toList();
            routes.put(route.driver(), new Itinerary(route.driver(), staying));
        }
        Itinerary receiving = routes.getOrDefault(driver, new Itinerary(driver, List.of()));
        List<String> reordered =
                Stream.concat(receiving.stops().stream(), moving.stream()).toList();
        Day day = engineDays.toPrice(morning, facts.onDuty(earlier.origin().absentDrivers()), reordered);
        routes.put(
                driver,
                done.of(driver).stops().isEmpty()
                        ? new RouteFitter(day).fit(receiving, moving)
                        : new RestOfDay(day, done).fit(receiving, moving));

        Day withAbsent = done.withTheirDrivers(day);
        List<Route> driven = new RoutePricer(withAbsent).driveExactly(done.lead(List.copyOf(routes.values())));
        Map<String, String> covers = earlier.covers().stream().collect(Collectors.toMap(Cover::owner, Cover::driver));
        List<UnassignedStop> leftOut = earlier.unassigned().stream()
                .filter(stop -> stop.place() != null && !leaving.contains(stop.id()) && !done.contains(stop.id()))
                .toList();
        PlanOrigin old = earlier.origin();
        var origin = new PlanOrigin(
                PlanOrigin.MOVED,
                old.policy(),
                old.improve(),
                old.seed(),
                old.consistency(),
                old.design(),
                earlier.id(),
                old.absentDrivers(),
                pinsAfter(move, old.pins(), driven, facts),
                0);
        var plan = new Plan(driven, List.of(), covers, stillReleased(earlier, driven, covers, facts), 0);
        return Draft.describe(facts, withAbsent, plan, leftOut, origin, earlier);
    }

    private static void check(PlanView earlier, Pin move, DayFacts facts) {
        if (earlier.stale()) {
            throw PlanStore.stale(facts.depot().id(), earlier);
        }
        var errors = new InputErrors();
        PinChecks.checkAlone("", move, facts, earlier.origin().absentDrivers(), errors);
        errors.throwIfAny();
        DoneStop done = facts.done().get(move.stop());
        if (done != null) {
            throw Problem.conflict(
                    "Stop %s was served by %s, so it stays there. If that is wrong, correct the day's actuals."
                            .formatted(quote(done.id()), facts.driver(done.driver())));
        }
        for (RouteView route : earlier.routes()) {
            boolean hasWorkLeft =
                    route.stops().stream().anyMatch(stop -> !facts.done().containsKey(stop.id()));
            if (hasWorkLeft && !facts.roster().containsKey(route.driver())) {
                throw Problem.conflict(
                        "%s has a route in this plan, and has since left the roster. Replan with {\"basedOn\": \"%s\"} first."
                                .formatted(
                                        quote(Objects.requireNonNullElse(route.driverName(), route.driver())),
                                        earlier.id()));
            }
        }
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
