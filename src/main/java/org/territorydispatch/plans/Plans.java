package org.territorydispatch.plans;

import java.time.LocalDate;
import org.springframework.stereotype.Service;
import org.territorydispatch.engine.support.Progress;

/** Planning for other packages, in the caller's own thread. */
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

    /** Plans the day with the default options, and commits that plan. Call it outside transactions. */
    public PlanView planAndCommit(String depotId, LocalDate date, double seconds, Progress progress, int threads) {
        Draft draft = planner.plan(new DayPlanner.Order(depotId, date, PlanRequest.within(seconds)), progress, threads);
        return store.commit(depotId, store.save(draft).id());
    }

    /** A stored plan, or a 404. */
    public PlanView get(String depotId, String id) {
        return store.show(depotId, id);
    }

    /** How many of the recent committed plans before a date were made under this design. */
    public int daysPlannedWith(String depotId, String designId, LocalDate before) {
        return store.daysPlannedWith(depotId, designId, before);
    }

    /** The report over the depot's latest committed days. */
    public PlanReport report(String depotId) {
        return reports.report(depotId, DateRange.of(null, null));
    }
}
