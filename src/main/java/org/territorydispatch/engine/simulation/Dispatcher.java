package org.territorydispatch.engine.simulation;

import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.support.Progress;

/** Makes a simulation's plans. Whatever it returns is recorded, also routes that the planner would not make. */
@FunctionalInterface
public interface Dispatcher {
    /**
     * @param run the index of the strategy
     * @param dayIndex the index among the scenario's days
     * @param day at the levels that this run's earlier plans have left
     */
    Plan plan(int run, int dayIndex, Day day, PlanOptions options, Progress progress);
}
