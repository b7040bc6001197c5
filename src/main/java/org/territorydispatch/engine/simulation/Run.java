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
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;

/** One strategy's way through the days: it plans each and commits it to levels of its own, as a depot would. */
final class Run {
    private final Scenario scenario;
    private final Strategy strategy;
    private final Consistency consistency = new Consistency();
    private final List<DayMeasures> measures = new ArrayList<>();
    private PerformanceMatrix levels;
    private Territories territories;

    Run(Scenario scenario, Strategy strategy) {
        this.scenario = scenario;
        this.strategy = strategy;
        Territories given = scenario.territories();
        territories = strategy.policy().usesCores()
                ? given
                : new Territories(Map.of(), given.recentDays(), given.consistency()).withReserves(given.reserves());
        levels = learns()
                ? scenario.levels()
                : PerformanceMatrix.uniform(scenario.curve().limit());
    }

    Plan plan(Workday day, Travel travel, long seed, Budget budget, Progress progress) {
        return Planner.plan(
                new Day(day.stops(), day.drivers(), travel, scenario.costs(), levels),
                new PlanOptions(strategy.policy().plannedAs, strategy.improve(), seed, territories),
                budget,
                progress);
    }

    void commit(Plan plan) {
        Set<Visit> visits = plan.visits();
        consistency.add(visits);
        measures.add(measure(plan));
        territories = territories.after(visits);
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
                consistency.share());
    }

    private static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
