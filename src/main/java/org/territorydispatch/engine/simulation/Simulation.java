package org.territorydispatch.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;

/** Plans the same days under several strategies, with the planner that real days get. */
public final class Simulation {
    private Simulation() {}

    /**
     * One result for each strategy, in their order. All strategies finish a day before any starts the next, so they
     * share its travel times, and when asked to finish early they have all covered the same days.
     *
     * @param budgets called as each plan starts, so that a time limit runs from then
     */
    public static List<RunResult> run(
            Scenario scenario,
            List<Strategy> strategies,
            long seed,
            Function<Workday, Budget> budgets,
            Progress progress) {
        Dispatcher planner = (run, dayIndex, day, options, step) ->
                Planner.plan(day, options, budgets.apply(scenario.days().get(dayIndex)), step);
        return run(scenario, strategies, seed, planner, progress);
    }

    /** The same, with the plans of this dispatcher. */
    public static List<RunResult> run(
            Scenario scenario, List<Strategy> strategies, long seed, Dispatcher dispatcher, Progress progress) {
        List<Run> runs =
                strategies.stream().map(strategy -> new Run(scenario, strategy)).toList();
        double steps = (double) scenario.days().size() * runs.size();
        int done = 0;
        for (int dayIndex = 0; dayIndex < scenario.days().size(); dayIndex++) {
            Workday day = scenario.days().get(dayIndex);
            Travel travel = scenario.travel().between(Day.placesOf(scenario.depot(), day.stops(), day.drivers()));
            List<Plan> plans = new ArrayList<>();
            for (Run run : runs) {
                progress.report(done / steps);
                Progress step = progress.between(done / steps, (done + 1) / steps);
                plans.add(dispatcher.plan(plans.size(), dayIndex, run.day(day, travel), run.options(day, seed), step));
                done++;
            }
            // A day on which some searches were cut short would favour the others, so only a first day counts then.
            boolean cutShort = progress.finishRequested();
            for (int at = 0; at < runs.size() && (dayIndex == 0 || !cutShort); at++) {
                runs.get(at).commit(day, plans.get(at));
            }
            if (cutShort) {
                break;
            }
        }
        return runs.stream().map(Run::result).toList();
    }
}
