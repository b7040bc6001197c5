package org.territorydispatch.engine.studies;

import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.support.Progress;

/** Plans one day, with the caller's budget and the depot's further options. */
@FunctionalInterface
public interface Planning {
    Plan plan(Day day, PlanOptions options, Progress progress);
}
