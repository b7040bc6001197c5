package org.territorydispatch.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Stop;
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
        List<Run> runs =
                strategies.stream().map(strategy -> new Run(scenario, strategy)).toList();
        double steps = (double) scenario.days().size() * runs.size();
        int done = 0;
        for (Workday day : scenario.days()) {
            boolean first = done == 0;
            Travel travel = scenario.travel()
                    .between(Stream.concat(
                                    Stream.of(scenario.depot()),
                                    day.stops().stream().map(Stop::place))
                            .toList());
            List<Plan> plans = new ArrayList<>();
            for (Run run : runs) {
                progress.report(done / steps);
                Progress step = progress.between(done / steps, (done + 1) / steps);
                plans.add(run.plan(day, travel, seed, budgets.apply(day), step));
                done++;
            }
            // A day on which some searches were cut short would favour the others; it counts only if it is all there
            // is.
            boolean cutShort = progress.finishRequested();
            for (int at = 0; at < runs.size() && (first || !cutShort); at++) {
                runs.get(at).commit(plans.get(at));
            }
            if (cutShort) {
                break;
            }
        }
        return runs.stream().map(Run::result).toList();
    }
}
