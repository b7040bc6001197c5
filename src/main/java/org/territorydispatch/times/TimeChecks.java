package org.territorydispatch.times;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordCheck;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.fitting.Staffing;
import org.territorydispatch.engine.fitting.TimeFitter;
import org.territorydispatch.engine.fitting.TimeLog;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.roads.TravelSource;

/**
 * Holds the times that a depot plans with against its latest recorded days. It must be quick and may run in a
 * transaction, so it takes straight lines for roads, reads no levels, and warns only beyond what either could explain.
 */
@Service
public class TimeChecks implements RecordCheck {
    private static final int MOST_DAYS = 20;
    private static final int ENOUGH_STOPS = 3_000;

    /** The ratio between the record and the settings from which they are far apart. */
    private static final double FAR = 1.25;
    /** By how much a road may be slower or faster than the straight line that stands in for it. */
    private static final double ROAD_DOUBT = 2;

    private static final double FAR_FEWER_DRIVERS = 0.6;
    /** A smaller record is a trial, and says nothing of the depot's staffing. */
    private static final int LEAST_STAFFED_STOPS = 200;

    private final Depots depots;
    private final Rosters rosters;
    private final DeliveryRecord record;
    private final TimeFits fits;

    TimeChecks(Depots depots, Rosters rosters, DeliveryRecord record, TimeFits fits) {
        this.depots = depots;
        this.rosters = rosters;
        this.record = record;
        this.fits = fits;
    }

    private record DrivenDay(Day day, List<Delivery> deliveries) {}

    /** Each warning names the call that mends it. */
    @Override
    @Transactional(readOnly = true)
    public List<Warning> warnings(String depotId) {
        Depot depot = depots.get(depotId);
        DepotTimes times = fits.active(depot);
        List<DrivenDay> days = latest(depot, times);
        var log = new TimeLog(false, 1);
        days.forEach(driven -> log.add(driven.day(), driven.deliveries(), Set.of()));
        Optional<Warning> found = Optional.empty();
        if (log.gaps() >= TimeFitter.LEAST_GAPS) {
            found = timesDiffer(depot, times, log);
        } else if (times.fitId() == null) {
            found = fewerWouldDo(depot, days);
        }
        return Stream.concat(times.warnings().stream(), found.stream()).toList();
    }

    /** The latest days that name drivers, with the times in use and a stranger's levels. */
    private List<DrivenDay> latest(Depot depot, DepotTimes times) {
        List<LocalDate> dates = record.dates(depot.id(), null, null);
        List<DrivenDay> days = new ArrayList<>();
        Roster roster = rosters.of(depot);
        int read = 0;
        for (int back = 1; back <= Math.min(dates.size(), MOST_DAYS); back++) {
            if (read >= ENOUGH_STOPS && back > TimeFitter.LEAST_DAYS) {
                break;
            }
            LocalDate date = dates.get(dates.size() - back);
            RecordedDay day = times.day(record.day(depot, date));
            read += day.stops().size();
            List<String> ids = ScannedDays.drivers(day);
            if (!ids.isEmpty()) {
                List<Stop> stops = ScannedDays.stops(day);
                List<Driver> drivers = times.drivers(roster.named(date, ids));
                Travel travel = depot.travel().straightLine().between(Day.placesOf(depot.location(), stops, drivers));
                days.add(new DrivenDay(
                        new Day(stops, drivers, times.travel(travel), depot.costs(), PerformanceMatrix.STRANGERS),
                        ScannedDays.deliveries(day, depot.clock(date))));
            }
        }
        return days;
    }

    private static Optional<Warning> timesDiffer(Depot depot, DepotTimes times, TimeLog log) {
        double driving = log.travelMinutesAsSet();
        double doubt = doubt(depot);
        double most = log.minutesAsSet() + (doubt - 1) * driving;
        double least = depot.curve().limit() * (log.minutesAsSet() + (1 / doubt - 1) * driving);
        if (log.minutes() <= FAR * most && log.minutes() >= least / FAR) {
            return Optional.empty();
        }
        boolean slower = log.minutes() > most;
        return Optional.of(new Warning(
                "times-differ",
                "The latest scans are %s minutes apart on average, where %s about %s, so plans will give drivers too %s work. %s with %s"
                        .formatted(
                                Figures.plain(log.minutes() / log.gaps()),
                                times.fitId() == null ? "the depot's settings give" : "the active time fit gives",
                                Figures.plain(log.minutesAsSet() / log.gaps()),
                                slower ? "much" : "little",
                                log.days() >= TimeFitter.LEAST_DAYS
                                        ? "Fit the times"
                                        : "Once %d days have scans, fit the times".formatted(TimeFitter.LEAST_DAYS),
                                TimeFits.howToFit(depot.id()))));
    }

    private static Optional<Warning> fewerWouldDo(Depot depot, List<DrivenDay> days) {
        double drove = 0;
        double needed = 0;
        int stops = 0;
        for (DrivenDay driven : days) {
            int enough = Staffing.enoughDrivers(driven.day(), driven.deliveries(), doubt(depot));
            drove += driven.day().drivers().size();
            needed += Math.max(enough, depot.minDrivers());
            stops += driven.day().stops().size();
        }
        if (stops < LEAST_STAFFED_STOPS || needed > FAR_FEWER_DRIVERS * drove) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "fewer-drivers-would-do",
                ("The latest recorded days took %s drivers on average, but by the depot's settings about %s could do"
                                + " them, and plans will use as few. Check serviceMinutes, the speed, the shift and the"
                                + " capacity with PUT /api/v1/depots/%s, or set minDrivers. Better, post history with"
                                + " servedAt, fit the times with %s")
                        .formatted(
                                Figures.plain(drove / days.size()),
                                Figures.plain(needed / days.size()),
                                depot.id(),
                                TimeFits.howToFit(depot.id()))));
    }

    private static double doubt(Depot depot) {
        return depot.travel().model() == TravelSource.STRAIGHT_LINE ? 1 : ROAD_DOUBT;
    }
}
