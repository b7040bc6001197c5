package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.simulation.Consistency;
import org.territorydispatch.engine.simulation.HourDrift;
import org.territorydispatch.plans.PlanReport.ReportedDay;
import org.territorydispatch.plans.PlanRepository.CommittedRow;
import org.territorydispatch.platform.Figures;

/** Sums up committed plans, as they were planned. */
@Service
class PlanReports {
    private static final Limit LATEST_DAYS = Limit.of(366);

    private final PlanRepository plans;
    private final Depots depots;
    private final Arrivals arrivals;

    PlanReports(PlanRepository plans, Depots depots, Arrivals arrivals) {
        this.plans = plans;
        this.depots = depots;
        this.arrivals = arrivals;
    }

    @Transactional(readOnly = true)
    PlanReport report(String depotId, DateRange range) {
        Depot depot = depots.get(depotId);
        List<CommittedRow> rows = new ArrayList<>(plans.findByDepotIdAndStatusAndDateBetweenOrderByDateDesc(
                depot.id(), PlanStatus.COMMITTED, range.from(), range.to(), LATEST_DAYS));
        Collections.reverse(rows);
        var consistency = new Consistency();
        var drift = new HourDrift();
        List<ReportedDay> days = new ArrayList<>();
        for (CommittedRow row : rows) {
            consistency.add(List.of(StoredJson.read(row.visits(), Visit[].class)));
            drift.add(arrivals.planned(depot, row.id(), row.date()));
            days.add(
                    new ReportedDay(row.date(), row.id().toString(), row.summary(), Figures.fine(consistency.share())));
        }
        double driftMinutes = drift.minutes();
        return new PlanReport(
                Figures.fine(consistency.share()),
                Figures.fine(consistency.twoFaces()),
                Double.isNaN(driftMinutes) ? null : Figures.amount(driftMinutes),
                Figures.fine(sum(days, day -> day.familiarShare() * day.stops())
                        / Math.max(1, sum(days, PlanSummary::stops))),
                Figures.amount(sum(days, PlanSummary::durationMinutes)),
                Figures.amount(sum(days, PlanSummary::minutesSavedByFamiliarity)),
                days);
    }

    private static double sum(List<ReportedDay> days, ToDoubleFunction<PlanSummary> figure) {
        return days.stream().map(ReportedDay::summary).mapToDouble(figure).sum();
    }
}
