package org.territorydispatch.demo;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.demand.Days;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.History;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.plans.Plans;
import org.territorydispatch.platform.Problem;

/**
 * Builds the demonstration depot. Each step is skipped where its result is there, so a second run changes nothing, and
 * one that follows an interrupted run completes it.
 */
@Service
class Demo {
    static final String DEPOT = "demo";
    static final int HISTORY_DAYS = 15;
    static final int PLANNED_DAYS = 5;

    private static final double SECONDS_PER_DAY = 1;
    /** The share of the progress at which planning starts. */
    private static final double DESIGNED = 0.45;

    private final Depots depots;
    private final Rosters rosters;
    private final History history;
    private final Days days;
    private final DeliveryRecord deliveries;
    private final Designs designs;
    private final Plans plans;
    private final TransactionTemplate transaction;

    Demo(
            Depots depots,
            Rosters rosters,
            History history,
            Days days,
            DeliveryRecord deliveries,
            Designs designs,
            Plans plans,
            TransactionTemplate transaction) {
        this.depots = depots;
        this.rosters = rosters;
        this.history = history;
        this.days = days;
        this.deliveries = deliveries;
        this.designs = designs;
        this.plans = plans;
        this.transaction = transaction;
    }

    /** A 409 if the demonstration's id belongs to a depot of the user's own, which is never touched. */
    void requireFree() {
        if (depots.exists(DEPOT)
                && !DemoTown.NAME.equals(depots.get(DEPOT).settings().name())) {
            throw Problem.conflict(
                    "The depot \"%s\" exists and is not named \"%s\", so it is left as it is. Delete it to load the demonstration."
                            .formatted(DEPOT, DemoTown.NAME));
        }
    }

    /** Returns the day whose stops are left for the user to plan. */
    LocalDate build(Progress progress, int threads) {
        requireFree();
        if (!depots.exists(DEPOT)) {
            transaction.executeWithoutResult(status -> create());
        }
        if (designs.active(DEPOT).isEmpty()) {
            designs.design(DEPOT, progress.between(0, DESIGNED));
        }
        List<LocalDate> recorded = deliveries.dates(DEPOT, null, null);
        List<LocalDate> dates =
                workingDays(recorded.isEmpty() ? LocalDate.now(depots.get(DEPOT).zone()) : recorded.get(0), 1);
        Progress planning = progress.between(DESIGNED, 1);
        for (int day = 0; day < PLANNED_DAYS; day++) {
            LocalDate date = dates.get(HISTORY_DAYS + day);
            if (!recorded.contains(date) && days.stops(depots.get(DEPOT), date).sent()) {
                plans.planAndCommit(
                        DEPOT,
                        date,
                        SECONDS_PER_DAY,
                        planning.between((double) day / PLANNED_DAYS, (day + 1.0) / PLANNED_DAYS),
                        threads);
            }
        }
        return dates.get(dates.size() - 1);
    }

    /** The depot with all its stops. Its days end with the latest working day, so that one is there to be planned. */
    private void create() {
        depots.put(DEPOT, DemoTown.settings());
        rosters.replace(DEPOT, DemoTown.roster());
        Depot depot = depots.get(DEPOT);
        List<LocalDate> dates = new ArrayList<>(workingDays(LocalDate.now(depot.zone()), -1));
        Collections.reverse(dates);
        var town = new DemoTown();
        List<RecordedDay> past = new ArrayList<>();
        for (int day = 0; day < dates.size(); day++) {
            LocalDate date = dates.get(day);
            List<Stop> stops = town.stops(day, depot.clock(date));
            if (day < HISTORY_DAYS) {
                past.add(new RecordedDay(
                        date,
                        stops.stream()
                                .map(stop -> new RecordedStop(stop, null, null, false))
                                .toList()));
            } else {
                days.replaceStops(DEPOT, date, stops);
            }
        }
        history.replace(DEPOT, past);
        Map<String, StopDetails> details = town.details();
        dates.forEach(date -> days.setDetails(DEPOT, date, details));
    }

    /** As many weekdays as the demonstration has days, going forward or backward from a date. */
    private static List<LocalDate> workingDays(LocalDate from, int step) {
        return Stream.iterate(from, date -> date.plusDays(step))
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .limit(HISTORY_DAYS + PLANNED_DAYS + 1)
                .toList();
    }
}
