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
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned.Reason;
import org.territorydispatch.engine.support.Progress;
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
        Day day = engineDays.of(morning, facts.onDuty(earlier.origin().absentDrivers()), Progress.NONE);

        Map<String, Itinerary> routes = new LinkedHashMap<>();
        Set<String> leaving = Set.copyOf(moving);
        for (Itinerary route : earlier.itineraries()) {
            routes.put(
                    route.driver(),
                    new Itinerary(
                            route.driver(),
                            route.stops().stream()
                                    .filter(stop -> !leaving.contains(stop))
                                    .toList()));
        }
        routes.put(
                driver,
                new RouteFitter(day).fit(routes.getOrDefault(driver, new Itinerary(driver, List.of())), moving));

        List<Route> driven = new RoutePricer(day).driveExactly(List.copyOf(routes.values()));
        Map<String, String> covers = earlier.covers().stream().collect(Collectors.toMap(Cover::owner, Cover::driver));
        List<UnassignedStop> leftOut = earlier.unassigned().stream()
                .filter(stop -> !leaving.contains(stop.id()))
                .toList();
        PlanOrigin old = earlier.origin();
        var origin = new PlanOrigin(
                PlanOrigin.MOVED,
                old.policy(),
                old.improve(),
                old.seed(),
                old.consistency(),
                facts.designId(),
                earlier.id(),
                old.absentDrivers(),
                pinsAfter(move, old.pins(), driven, facts),
                0);
        return Draft.describe(facts, day, new Plan(driven, List.of(), covers, List.of(), 0), leftOut, origin, earlier);
    }

    private static void check(PlanView earlier, Pin move, DayFacts facts) {
        if (earlier.stale()) {
            throw PlanStore.stale(facts.depot().id(), earlier);
        }
        var errors = new InputErrors();
        PinChecks.checkAlone("", move, facts, earlier.origin().absentDrivers(), errors);
        errors.throwIfAny();
        for (RouteView route : earlier.routes()) {
            if (!facts.roster().containsKey(route.driver())) {
                throw Problem.conflict(
                        "%s has a route in this plan, and has since left the roster. Replan with {\"basedOn\": \"%s\"} first."
                                .formatted(
                                        quote(Objects.requireNonNullElse(route.driverName(), route.driver())),
                                        earlier.id()));
            }
        }
    }

    /** A cell takes along its stops that were left over, but not those that nobody could serve. */
    private static List<String> moving(PlanView earlier, Pin move, DayFacts facts) {
        if (move.stop() != null) {
            return List.of(move.stop());
        }
        List<String> candidates =
                new ArrayList<>(RouteView.driverByStop(earlier.routes()).keySet());
        earlier.unassigned().stream()
                .filter(stop -> SERVABLE.contains(stop.reason()))
                .forEach(stop -> candidates.add(stop.id()));
        Set<String> inCell = stopsLike(move, facts);
        candidates.removeIf(stop -> !inCell.contains(stop));
        if (candidates.isEmpty()) {
            throw Problem.invalid(
                    "cell",
                    "%s has no stop to serve on %s. Choose a cell of this plan."
                            .formatted(quote(move.cell()), facts.date()));
        }
        return candidates;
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
                    .filter(neighbours::contains)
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
