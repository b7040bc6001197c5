package org.territorydispatch.fitting;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Service;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.fitting.CurveFit;
import org.territorydispatch.engine.fitting.CurveFitter;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.fitting.FitOptions;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.times.ScannedDays;

/** Feeds a depot's recorded days to the fit, one at a time, and stores what it finds. */
@Service
class CurveFitJob implements JobHandler<CurveFitJob.Order> {
    static final JobKind<Order> KIND = new JobKind<>("curve-fit", Lane.STUDIES, Order.class);
    /** A stop's gap, and its share of the drivers' pasts. */
    private static final long BYTES_PER_STOP = 200;

    record Order(String depot, CurveFitRequest request) {}

    private final Depots depots;
    private final DeliveryRecord record;
    private final CurveFitRepository fits;

    CurveFitJob(Depots depots, DeliveryRecord record, CurveFitRepository fits) {
        this.depots = depots;
        this.record = record;
        this.fits = fits;
    }

    @Override
    public JobKind<Order> kind() {
        return KIND;
    }

    /** Taking the last day as typical. */
    long bytesNeeded(Order order) {
        Depot depot = depots.get(order.depot());
        List<LocalDate> dates = dates(order);
        return dates.isEmpty()
                ? 0
                : BYTES_PER_STOP
                        * dates.size()
                        * record.day(depot, dates.get(dates.size() - 1)).stops().size();
    }

    @Override
    public Outcome run(Order order, JobContext context) {
        Depot depot = depots.get(order.depot());
        List<LocalDate> dates = dates(order);
        var options = new FitOptions(
                depot.curve(),
                depot.travel().straightLine(),
                "end".equals(order.request().servedAtMarks()),
                Objects.requireNonNull(order.request().warmUpDays()));
        CurveFit fit = CurveFitter.fit(
                () -> dates.stream().map(date -> deliveries(depot, date)).iterator(), options, context.progress());
        return () -> {
            depots.lock(depot.id());
            fits.save(new CurveFitEntity(depot.id(), CurveFitView.of(context.id(), order.request(), dates, fit)));
            return "/api/v1/depots/%s/curve-fits/%s".formatted(depot.id(), context.id());
        };
    }

    private List<LocalDate> dates(Order order) {
        List<LocalDate> all = record.dates(
                order.depot(), order.request().from(), order.request().to());
        return all.subList(Math.max(0, all.size() - CurveFitRequest.MOST_DAYS), all.size());
    }

    private List<Delivery> deliveries(Depot depot, LocalDate date) {
        return ScannedDays.deliveries(record.day(depot, date), depot.clock(date));
    }
}
