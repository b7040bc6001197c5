package org.territorydispatch.plans;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.plans.CellExplanation.AlternativeDriver;
import org.territorydispatch.plans.CellExplanation.ChosenDriver;
import org.territorydispatch.plans.DayReader.Morning;
import org.territorydispatch.plans.RouteView.RouteStop;
import org.territorydispatch.platform.Problem;

/** Answers "why this driver?" for a cell of a plan. Nothing is stored. */
@Service
class CellExplanations {
    private static final int ALTERNATIVES_SHOWN = 3;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");
    /** The answer gives the usual time whatever the plan's dial was, and any dial above 0 has it read. */
    private static final double WITH_USUAL_HOURS = 1;

    private final PlanStore store;
    private final DayReader reader;
    private final Moves moves;

    CellExplanations(PlanStore store, DayReader reader, Moves moves) {
        this.store = store;
        this.reader = reader;
        this.moves = moves;
    }

    CellExplanation explain(String depotId, String planId, String cell) {
        Morning morning = reader.morning(depotId, store.get(depotId, planId).date(), WITH_USUAL_HOURS);
        // Read again after the day: a plan that is not stale by then was made for the stops just read.
        PlanView plan = store.get(depotId, planId);
        store.requireFresh(depotId, plan);
        if (plan.routes().stream().allMatch(route -> stopsIn(cell, route).isEmpty())) {
            throw Problem.notFound("No route of this plan has a stop in cell %s. GET %s shows each stop's cell."
                    .formatted(Problem.quote(cell), PlanStore.path(depotId, planId)));
        }
        DayFacts facts = Replan.of(morning.facts(), plan, plan.origin().now()).facts();
        boolean sameDesign = Objects.equals(plan.origin().design(), facts.designId());
        String owner = sameDesign ? facts.coreOwners().get(cell) : null;
        var record = CellRecord.of(cell, morning);
        List<AlternativeDriver> alternatives = new AlternativeDrivers(moves, morning, plan, record).priced(owner);
        var reasons = new DriverReasons(
                facts,
                plan,
                record,
                owner,
                sameDesign ? facts.outlook() : Outlook.NONE,
                earlierDrivers(depotId, plan),
                alternatives);
        List<ChosenDriver> drivers = new ArrayList<>();
        for (RouteView route : plan.routes()) {
            List<String> stops = stopsIn(cell, route);
            if (!stops.isEmpty()) {
                drivers.add(reasons.explain(route, stops));
            }
        }
        return new CellExplanation(
                cell,
                drivers,
                owner,
                usualTime(cell, morning),
                alternatives.stream().limit(ALTERNATIVES_SHOWN).toList());
    }

    /** A move changes nothing but its own cell or stop, so only a replan counts as staying close to an earlier plan. */
    private Map<String, String> earlierDrivers(String depotId, PlanView plan) {
        return Optional.ofNullable(plan.origin().basedOn())
                .filter(id -> plan.origin().kind().equals(PlanOrigin.PLANNED))
                .flatMap(id -> store.find(depotId, id))
                .map(earlier -> RouteView.driverByStop(earlier.routes()))
                .orElse(Map.of());
    }

    private static @Nullable String usualTime(String cell, Morning morning) {
        OptionalDouble minute = morning.territories().usualHours().minuteOf(cell);
        DayFacts facts = morning.facts();
        return minute.isEmpty()
                ? null
                : CLOCK.format(facts.depot().clock(facts.date()).timeAt(minute.getAsDouble()));
    }

    private static List<String> stopsIn(String cell, RouteView route) {
        return route.stops().stream()
                .filter(stop -> cell.equals(stop.cell()))
                .map(RouteStop::id)
                .toList();
    }
}
