package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.platform.Problem;

/**
 * The record of who served which stop on which date. Ranges include both ends. Each read sees one state of the record;
 * for several reads to agree, make them in one transaction that is repeatable-read or holds the depot's lock.
 */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
public class DeliveryRecord {
    private final Depots depots;
    private final Rosters rosters;
    private final DayRepository days;
    private final StopStore stops;
    private final LastSeen lastSeen;
    private final ApplicationEventPublisher events;

    DeliveryRecord(
            Depots depots,
            Rosters rosters,
            DayRepository days,
            StopStore stops,
            LastSeen lastSeen,
            ApplicationEventPublisher events) {
        this.depots = depots;
        this.rosters = rosters;
        this.days = days;
        this.stops = stops;
        this.lastSeen = lastSeen;
        this.events = events;
    }

    /** The recorded dates, oldest first. A null end is open. */
    public List<LocalDate> dates(String depotId, @Nullable LocalDate from, @Nullable LocalDate to) {
        return recorded(depotId, from, to).stream().map(DayEntity::date).toList();
    }

    /** A day that is not recorded has no stops here. */
    public RecordedDay day(Depot depot, LocalDate date) {
        return days.find(depot.id(), date)
                .filter(DayEntity::recorded)
                .map(day -> read(depot, day))
                .orElse(new RecordedDay(date, List.of()));
    }

    /** Hands over the recorded days one at a time, oldest first, with a transaction open meanwhile. */
    public void forEachDay(Depot depot, @Nullable LocalDate from, @Nullable LocalDate to, Consumer<RecordedDay> sink) {
        recorded(depot.id(), from, to).forEach(day -> sink.accept(read(depot, day)));
    }

    /** Like {@link #forEachDay}, for those who need only who was in which cell. */
    public void forEachDaysVisits(
            String depotId, @Nullable LocalDate from, @Nullable LocalDate to, Consumer<DayVisits> sink) {
        recorded(depotId, from, to).forEach(day -> sink.accept(stops.visits(day)));
    }

    /** The visits of the last {@link Territories#RECENT_DAYS} recorded days before a date, oldest first. */
    public List<Set<Visit>> recentVisits(String depotId, LocalDate date) {
        return recent(depotId, date).map(day -> stops.visits(day).visits()).toList();
    }

    /** The dates of {@link #recentVisits}. */
    public List<LocalDate> recentDates(String depotId, LocalDate date) {
        return recent(depotId, date).map(DayEntity::date).toList();
    }

    /** The drivers on the roster who are in the record, but not in its last six weeks before this date. */
    public Set<String> longUnseen(String depotId, LocalDate date) {
        return lastSeen.longUnseen(depotId, Calendar.clamp(date)).stream()
                .map(LastSeen.Unseen::id)
                .collect(Collectors.toSet());
    }

    /**
     * Records a committed plan, and with it updates Pmat. A stop that is not listed has no driver afterwards, and
     * actuals outrank the plan. Answers 409 if the stops are no longer those of that {@link DayStops#version}.
     */
    @Transactional
    public void recordPlan(String depotId, LocalDate date, long version, Map<String, String> driverByStop) {
        depots.lock(depotId);
        DayEntity day = days.findOrCreate(depotId, date);
        if (day.stopsVersion() != version) {
            throw Problem.conflict(
                    "The stops of %s have changed since this plan was made. Plan the day again, and commit that plan."
                            .formatted(date));
        }

        List<StopRow> before = stops.read(day);
        UnaryOperator<String> resolver = rosters.resolver(depotId);
        boolean changed = stops.update(
                day,
                before,
                before.stream()
                        .map(row -> row.with(renamed(row.delivery().planned(driverByStop.get(row.id())), resolver)))
                        .toList());
        if (changed || !day.recorded()) {
            day.markRecorded();
            events.publishEvent(new RecordChanged(depotId, day.date()));
        }
    }

    static StopRow.Delivery renamed(StopRow.Delivery delivery, UnaryOperator<String> rename) {
        String driver = delivery.driver();
        return driver == null ? delivery : delivery.by(rename.apply(driver));
    }

    private Stream<DayEntity> recent(String depotId, LocalDate date) {
        return days.lastRecordedBefore(depotId, Calendar.clamp(date), Territories.RECENT_DAYS).stream()
                .sorted(Comparator.comparing(DayEntity::date));
    }

    private List<DayEntity> recorded(String depotId, @Nullable LocalDate from, @Nullable LocalDate to) {
        return days.recorded(
                depotId,
                from == null ? Calendar.FIRST : Calendar.clamp(from),
                to == null ? Calendar.LAST : Calendar.clamp(to));
    }

    private RecordedDay read(Depot depot, DayEntity day) {
        DayClock clock = depot.clock(day.date());
        return new RecordedDay(
                day.date(),
                stops.read(day).stream()
                        .filter(StopRow::located)
                        .map(row -> new RecordedStop(
                                EngineStops.of(row, depot, clock),
                                row.delivery().driver(),
                                row.delivery().servedAt(),
                                !depot.reaches(row.place()),
                                row.serviceMinutes() != null))
                        .toList());
    }
}
