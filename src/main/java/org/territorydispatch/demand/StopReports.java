package org.territorydispatch.demand;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.territorydispatch.demand.ReportStore.Entry;
import org.territorydispatch.demand.StopRow.Delivery;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Problem;

/**
 * Stores what drivers and actuals report. A report writes its own stop, and moves Pmat only if it changes who visited
 * a cell, so its cost does not grow with the day.
 */
@Service
public class StopReports {
    /** One reporter holds the depot's lock while the next gets ready. */
    private static final int AT_ONCE = 2;

    private static final Duration LONGEST_QUEUE = Duration.ofSeconds(30);

    private final Depots depots;
    private final DayRepository days;
    private final StopStore stops;
    private final ReportStore store;
    private final LastSeen lastSeen;
    private final TransactionTemplate transactions;
    private final ApplicationEventPublisher events;
    /** Softly held, so that the ids of unknown and deleted depots do not pile up. */
    private final Map<String, Semaphore> turns =
            new ConcurrentReferenceHashMap<>(16, ConcurrentReferenceHashMap.ReferenceType.SOFT);

    /** A stop as it is stored, and what is now reported of it. */
    record Change(Entry stored, Delivery reported) {
        boolean changesDriver() {
            return !Objects.equals(stored.delivery().driver(), reported.driver());
        }
    }

    StopReports(
            Depots depots,
            DayRepository days,
            StopStore stops,
            ReportStore store,
            LastSeen lastSeen,
            TransactionTemplate transactions,
            ApplicationEventPublisher events) {
        this.depots = depots;
        this.days = days;
        this.stops = stops;
        this.store = store;
        this.lastSeen = lastSeen;
        this.transactions = transactions;
        this.events = events;
    }

    /**
     * Takes a driver's own report, in the caller's transaction or a new one. Of a stop's reports the one with the
     * latest time holds, in whatever order they come. A stop that the record does not give to this driver is a 404.
     *
     * @return whether anything changed
     */
    public boolean report(String depotId, LocalDate date, StopReport report) {
        checkReason(report.reason());
        return inTurn(
                depotId,
                () -> Boolean.TRUE.equals(transactions.execute(transaction -> {
                    depots.lockOnly(depotId);
                    DayEntity day = days.find(depotId, date).orElse(null);
                    Entry stored = day == null || report.id().indexOf(0) >= 0 ? null : store.find(day, report.id());
                    if (day == null
                            || stored == null
                            || report.driver() == null
                            || !report.driver().equals(stored.delivery().driver())) {
                        throw Problem.notFound(
                                "%s is not on this driver's route of %s. It may have gone to another driver: load the route again."
                                        .formatted(Problem.quote(report.id()), date));
                    }
                    Delivery old = stored.delivery();
                    Instant time = report.servedAt() == null
                            ? old.servedAt()
                            : report.servedAt().truncatedTo(ChronoUnit.MILLIS);
                    var reported = new Delivery(report.driver(), time, true, report.status(), report.reason());
                    return !(old.actual() && old.isAfter(time))
                            && apply(depotId, day, List.of(new Change(stored, reported)), false);
                })));
    }

    /**
     * Runs a report once it is its turn. Reports of one depot wait for each other anyway, and here they do so without a
     * database connection, of which a hundred drivers would otherwise hold all.
     */
    <T> T inTurn(String depotId, Supplier<T> report) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return report.get();
        }
        Semaphore turn = turns.computeIfAbsent(depotId, id -> new Semaphore(AT_ONCE, true));
        boolean admitted = await(turn);
        try {
            return report.get();
        } finally {
            if (admitted) {
                turn.release();
            }
        }
    }

    /**
     * Writes the reports that say something new, makes the day recorded, and tells of both. The caller holds the lock.
     *
     * @param wholeDay whether the stops were read with their whole day, rather than by {@link ReportStore#find}
     */
    boolean apply(String depotId, DayEntity day, List<Change> reports, boolean wholeDay) {
        List<Change> changes = reports.stream()
                .filter(change -> !change.reported().equals(change.stored().delivery()))
                .toList();
        List<Change> handedOver = changes.stream().filter(Change::changesDriver).toList();
        if (!day.recorded() || (wholeDay && !handedOver.isEmpty())) {
            write(day, changes);
            day.markRecorded();
            events.publishEvent(new RecordChanged(depotId, day.date()));
        } else if (handedOver.isEmpty()) {
            write(day, changes);
        } else {
            writeWithVisits(depotId, day, changes, handedOver);
        }
        announce(depotId, day.date(), changes);
        return !changes.isEmpty();
    }

    private void writeWithVisits(String depotId, DayEntity day, List<Change> changes, List<Change> handedOver) {
        Set<String> cells = present(handedOver, change -> change.stored().cell());
        DayVisits before = stops.visits(day, cells);
        write(day, changes);
        DayVisits after = stops.visits(day, cells);
        if (!after.equals(before)) {
            events.publishEvent(new VisitsChanged(depotId, cells, after));
        }
        Set<String> losers =
                present(handedOver, change -> change.stored().delivery().driver());
        after.visits().forEach(visit -> losers.remove(visit.driver()));
        lastSeen.update(
                depotId, day, present(handedOver, change -> change.reported().driver()), losers);
    }

    private void write(DayEntity day, List<Change> changes) {
        store.write(
                day,
                changes.stream()
                        .map(change -> change.stored().with(change.reported()))
                        .toList());
    }

    private void announce(String depotId, LocalDate date, List<Change> changes) {
        List<StopReport> news = new ArrayList<>();
        for (Change change : changes) {
            Delivery now = change.reported();
            DeliveryStatus outcome = now.outcome();
            if (outcome != null && outcome != change.stored().delivery().outcome()) {
                news.add(new StopReport(change.stored().id(), now.driver(), outcome, now.reason(), now.servedAt()));
            }
        }
        if (!news.isEmpty()) {
            events.publishEvent(new StopsReported(depotId, date, news));
        }
    }

    private static Set<String> present(List<Change> changes, Function<Change, @Nullable String> value) {
        return changes.stream().map(value).filter(Objects::nonNull).collect(Collectors.toCollection(HashSet::new));
    }

    /** One who has waited too long goes ahead without a turn, and meets whatever holds the others up. */
    private static boolean await(Semaphore turn) {
        try {
            return turn.tryAcquire(LONGEST_QUEUE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.unavailable("The service is stopping. Send the report again.");
        }
    }

    private static void checkReason(@Nullable String reason) {
        if (reason != null
                && (reason.codePointCount(0, reason.length()) > StopReport.LONGEST_REASON
                        || reason.codePoints()
                                .anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE))) {
            throw Problem.invalid(
                    "reason",
                    "This cannot be stored. Give at most %d printable characters."
                            .formatted(StopReport.LONGEST_REASON));
        }
    }
}
