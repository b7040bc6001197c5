package org.territorydispatch.times;

import java.time.LocalDate;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.fitting.TimeFit;
import org.territorydispatch.engine.fitting.TimeFitter;
import org.territorydispatch.engine.fitting.TimeLog;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.matrices.DayTravel;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.Roads;

/** Feeds a depot's recorded days to the time fit, each at the levels that it was driven with, and stores the result. */
@Service
class TimeFitJob implements JobHandler<TimeFitJob.Order> {
    static final JobKind<Order> KIND = new JobKind<>("time-fit", Lane.STUDIES, Order.class);

    /** Of a longer record, a sample of the routes is fitted. */
    private static final int ENOUGH_GAPS = 60_000;
    /** A gap, and the stop that it holds on to. */
    private static final long BYTES_PER_GAP = 400;

    private static final double READING_SHARE = 0.5;

    record Order(String depot, TimeFitRequest request) {}

    private final Depots depots;
    private final Rosters rosters;
    private final DeliveryRecord record;
    private final Familiarity familiarity;
    private final DayTravel dayTravel;
    private final Roads roads;
    private final TimeFits fits;

    TimeFitJob(
            Depots depots,
            Rosters rosters,
            DeliveryRecord record,
            Familiarity familiarity,
            DayTravel dayTravel,
            Roads roads,
            TimeFits fits) {
        this.depots = depots;
        this.rosters = rosters;
        this.record = record;
        this.familiarity = familiarity;
        this.dayTravel = dayTravel;
        this.roads = roads;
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
        if (dates.isEmpty()) {
            return 0;
        }
        LocalDate last = dates.get(dates.size() - 1);
        int stops = record.day(depot, last).stops().size();
        return BYTES_PER_GAP * Math.min(ENOUGH_GAPS + stops, (long) stops * dates.size())
                + dayTravel.bytesNeededOnDemand(depot, last, stops, 0);
    }

    @Override
    public Outcome run(Order order, JobContext context) {
        Depot depot = depots.get(order.depot());
        TimeFitRequest asked = order.request();
        List<LocalDate> dates = dates(order);
        TimeLog log = read(depot, dates, asked, context.progress().between(0, READING_SHARE));
        TimeFit fit = TimeFitter.fit(
                log,
                depot.serviceMinutes(),
                Boolean.TRUE.equals(asked.byDriver()),
                context.progress().between(READING_SHARE, 1));
        TimeFitRequest read = dates.isEmpty()
                ? asked
                : new TimeFitRequest(
                        dates.get(0), dates.get(dates.size() - 1), asked.byDriver(), asked.servedAtMarks());
        TimeFit.Found found = fit.found();
        return () -> {
            fits.add(
                    depot.id(),
                    TimeFitView.of(context.id(), depot, read, fit),
                    found == null ? null : StoredModel.of(found, depot));
            return "/api/v1/depots/%s/time-fits/%s".formatted(depot.id(), context.id());
        };
    }

    private TimeLog read(Depot depot, List<LocalDate> dates, TimeFitRequest asked, Progress progress) {
        long scans = dates.stream()
                .flatMap(date -> record.day(depot, date).stops().stream())
                .filter(stop -> stop.servedAt() != null)
                .count();
        var log = new TimeLog("end".equals(asked.servedAtMarks()), ENOUGH_GAPS / Math.max(1.0, scans));
        if (scans == 0) {
            return log;
        }
        Roster roster = rosters.of(depot);
        PerformanceMatrix levels = familiarity.before(depot, dates.get(0));
        for (int at = 0; at < dates.size(); at++) {
            progress.report((double) at / dates.size());
            LocalDate date = dates.get(at);
            RecordedDay day = record.day(depot, date);
            if (ScannedDays.hasTimes(day)) {
                List<Stop> stops = ScannedDays.stops(day);
                List<Driver> drivers = roster.named(date, ScannedDays.drivers(day));
                log.add(
                        new Day(stops, drivers, travel(depot, date, stops, drivers), depot.costs(), levels),
                        ScannedDays.deliveries(day, depot.clock(date)),
                        ScannedDays.ownService(day));
            }
            PerformanceMatrix[] after = {levels};
            record.forEachDaysVisits(
                    depot.id(),
                    date,
                    date,
                    visits -> after[0] = after[0].after(visits.visits(), visits.unattributed(), depot.curve()));
            levels = after[0];
        }
        return log;
    }

    /** The travel that the day was planned on. Where its own matrix no longer covers it, the depot's model. */
    private Travel travel(Depot depot, LocalDate date, List<Stop> stops, List<Driver> drivers) {
        try {
            return dayTravel.onDemand(depot, date, stops, drivers, new int[0]);
        } catch (Problem problem) {
            if (problem.status() != HttpStatus.CONFLICT) {
                throw problem;
            }
            return roads.travelOnDemand(depot.travel(), Day.placesOf(depot.location(), stops, drivers), new int[0]);
        }
    }

    private List<LocalDate> dates(Order order) {
        List<LocalDate> all = record.dates(
                order.depot(), order.request().from(), order.request().to());
        return all.subList(Math.max(0, all.size() - TimeFitRequest.MOST_DAYS), all.size());
    }
}
