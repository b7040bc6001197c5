package org.territorydispatch.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.UsualHours;
import org.territorydispatch.engine.travel.Travel;

/** One strategy's way through the days: it plans each and commits it to levels of its own, as a depot would. */
final class Run {
    private final Scenario scenario;
    private final Strategy strategy;
    private final Consistency consistency = new Consistency();
    private final HourDrift hourDrift = new HourDrift();
    private final List<DayMeasures> measures = new ArrayList<>();
    private PerformanceMatrix levels;
    private Territories territories;

    Run(Scenario scenario, Strategy strategy) {
        this.scenario = scenario;
        this.strategy = strategy;
        Territories given = scenario.territories();
        territories = strategy.policy().usesCores() ? given : given.withDesign(Map.of(), Outlook.NONE);
        if (!learns()) {
            // The bound is on minutes alone.
            territories = territories.withHourConsistency(0);
        }
        levels = learns()
                ? scenario.levels()
                : PerformanceMatrix.uniform(scenario.curve().limit());
    }

    Day day(Workday workday, Travel travel) {
        return new Day(workday.stops(), workday.drivers(), travel, scenario.costs(), levels);
    }

    PlanOptions options(Workday workday, long seed) {
        return new PlanOptions(strategy.policy().plannedAs, strategy.improve(), seed, territoriesOn(workday))
                .withHours(territories.hoursOf(workday.stops()));
    }

    void commit(Workday workday, Plan plan) {
        Set<Visit> visits = plan.visits();
        consistency.add(visits);
        hourDrift.add(UsualHours.arrivalsOf(plan.routes()));
        measures.add(measure(plan));
        territories = territoriesOn(workday).afterPlan(plan);
        if (learns()) {
            Set<String> unserved = plan.unassigned().stream()
                    .map(left -> left.stop().cell())
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            levels = levels.after(visits, unserved, scenario.curve());
        }
    }

    RunResult result() {
        return new RunResult(strategy, measures);
    }

    private Territories territoriesOn(Workday workday) {
        return territories.withRota(territories.rota().on(workday.date()));
    }

    private boolean learns() {
        return strategy.policy() != SimulatedPolicy.ALL_FAMILIAR;
    }

    private DayMeasures measure(Plan plan) {
        int stops = 0;
        int inCores = 0;
        int byOwners = 0;
        int familiar = 0;
        double shiftMinutes = 0;
        for (Route route : plan.routes()) {
            shiftMinutes += route.driver().shiftMinutes();
            for (Route.Call call : route.calls()) {
                String cell = call.stop().cell();
                String owner = cell == null ? null : territories.coreOwners().get(cell);
                stops++;
                inCores += owner == null ? 0 : 1;
                byOwners += route.driver().id().equals(owner) ? 1 : 0;
                familiar += call.level() < 1 ? 1 : 0;
            }
        }
        return new DayMeasures(
                stops,
                plan.unassigned().size(),
                plan.routes().size(),
                plan.durationMinutes(),
                plan.distanceKm(),
                share(plan.overtimeMinutes(), shiftMinutes),
                share(inCores, stops),
                share(byOwners, stops),
                share(familiar, stops),
                consistency.share(),
                consistency.twoFaces(),
                hourDrift.minutes());
    }

    private static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
