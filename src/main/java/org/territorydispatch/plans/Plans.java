package org.territorydispatch.plans;

import java.time.LocalDate;
import org.springframework.stereotype.Service;
import org.territorydispatch.engine.support.Progress;

/** Planning for other packages, in the caller's own thread. Call it outside transactions. */
@Service
public class Plans {
    private final DayPlanner planner;
    private final PlanStore store;
    private final PlanReports reports;

    Plans(DayPlanner planner, PlanStore store, PlanReports reports) {
        this.planner = planner;
        this.store = store;
        this.reports = reports;
    }

    /** Plans the day with the default options, and commits that plan. */
    public PlanView planAndCommit(String depotId, LocalDate date, double seconds, Progress progress, int threads) {
        Draft draft = planner.plan(new DayPlanner.Order(depotId, date, PlanRequest.within(seconds)), progress, threads);
        return store.commit(depotId, store.save(draft).id());
    }

    /** The report over the depot's latest committed days. */
    public PlanReport report(String depotId) {
        return reports.report(depotId, DateRange.of(null, null));
    }
}
