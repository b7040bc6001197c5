package org.territorydispatch.plans;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.territorydispatch.depots.Duty;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.plans.PlanView.IdleDriver;

/** Says why the owner of a core area has no route. */
record IdleDrivers(DayFacts facts, Day day, Plan plan, PlanOrigin origin) {
    private static final int TAKERS_NAMED = 3;

    List<IdleDriver> list() {
        Set<String> owners = new TreeSet<>(facts.coreOwners().values());
        plan.routes().forEach(route -> owners.remove(route.driver().id()));
        return owners.stream().map(this::explain).toList();
    }

    private IdleDriver explain(String owner) {
        if (!facts.roster().containsKey(owner)) {
            return idle(
                    owner,
                    "left-roster",
                    "has left the roster. Give their core area to another driver, or make a new design.");
        }
        if (origin.absentDrivers().contains(owner)) {
            return idle(owner, "absent", "is absent.");
        }
        if (facts.duty(owner) != Duty.ON_DUTY && !origin.presentDrivers().contains(owner)) {
            return idle(
                    owner,
                    "off-duty",
                    facts.offDuty(owner) + ". Name them under presentDrivers if they work all the same.");
        }
        List<Stop> own = facts.stops().values().stream()
                .filter(stop -> owns(owner, stop))
                .toList();
        if (own.isEmpty()) {
            return idle(owner, "no-stops", "has no stops in their core area today.");
        }
        if (!origin.kind().equals(PlanOrigin.PLANNED)) {
            return idle(
                    owner,
                    "not-routed",
                    "has no route, since a dispatcher's routes or moves left them none. Move a cell or a stop to them to give them one.");
        }
        Set<String> pinnedCells = new HashSet<>();
        origin.pins().stream().filter(pin -> !owner.equals(pin.driver())).forEach(pin -> {
            Stop stop = facts.stops().get(pin.stop());
            pinnedCells.add(stop == null ? pin.cell() : stop.cell());
        });
        if (own.stream().allMatch(stop -> pinnedCells.contains(stop.cell()))) {
            return idle(owner, "pinned-away", "has no route, since pins give their core area to other drivers.");
        }
        var pricer = new RoutePricer(day);
        if (own.stream()
                .noneMatch(stop -> pricer.drive(new Itinerary(owner, List.of(stop.id())))
                        .violations()
                        .isEmpty())) {
            return idle(
                    owner,
                    "cannot-serve",
                    "could serve none of the stops in their core area, even alone. Check their shift, van and skills.");
        }
        List<String> takers = plan.routes().stream()
                .filter(route -> route.calls().stream().anyMatch(call -> owns(owner, call.stop())))
                .map(route -> facts.driver(route.driver().id()))
                .toList();
        if (takers.isEmpty()) {
            return idle(
                    owner,
                    "cannot-serve",
                    "has no route, since the stops of their core area are unassigned. Each of those gives its reason.");
        }
        return idle(
                owner,
                "not-needed",
                "is not needed: the work in their core area fits in with that of %s%s, and a route of their own costs more. Ask for minDrivers %d to use one more driver, or pin a cell to them."
                        .formatted(
                                String.join(", ", takers.subList(0, Math.min(TAKERS_NAMED, takers.size()))),
                                takers.size() > TAKERS_NAMED ? " and others" : "",
                                plan.routes().size() + 1));
    }

    private boolean owns(String owner, Stop stop) {
        return stop.cell() != null && owner.equals(facts.coreOwners().get(stop.cell()));
    }

    private IdleDriver idle(String owner, String reason, String predicate) {
        return new IdleDriver(owner, reason, facts.driver(owner) + " " + predicate);
    }
}
