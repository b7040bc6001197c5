package org.territorydispatch.engine.routing.internal.search;

import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** How far a search is through its budget, counted from its own start. */
final class StoppingCriterion {
    private final Budget budget;
    private final Progress progress;
    private final double timeAtStart;
    private final long iterations;

    StoppingCriterion(Budget budget, Progress progress, int stops) {
        this.budget = budget;
        this.progress = progress;
        timeAtStart = budget.timeUsed().getAsDouble();
        iterations = budget.timed() ? Tuning.ENOUGH_ITERATIONS_PER_PAIR * stops * stops : budget.iterations();
    }

    long iterations() {
        return iterations;
    }

    /** How many iterations the whole search will make. Against the clock, it goes by the speed so far. */
    double expectedIterations(long done) {
        return timed() ? done / Math.max(1e-9, share(done)) : iterations;
    }

    boolean timed() {
        return budget.timed();
    }

    /** 1 or more once the budget is spent. */
    double share(double iterationsDone) {
        if (iterations == 0 || timeAtStart >= 1) {
            return 1;
        }
        return Math.max(
                iterationsDone / iterations, (budget.timeUsed().getAsDouble() - timeAtStart) / (1 - timeAtStart));
    }

    boolean interrupted() {
        return progress.finishRequested() || budget.timeUsed().getAsDouble() >= 1;
    }

    void report(double iterationsDone) {
        progress.report(Math.min(1, share(iterationsDone)));
    }
}
