package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.ReportStore.Entry;
import org.territorydispatch.demand.StopReports.Change;
import org.territorydispatch.demand.StopRow.Delivery;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

/** Corrects a day's record with what really happened. */
@Service
class Actuals {
    /** The rows up to this one are looked up singly. A longer upload reads its whole day. */
    private static final int SINGLE_ROWS = 20;

    private final Depots depots;
    private final Rosters rosters;
    private final DayRepository days;
    private final ReportStore store;
    private final StopReports reports;
    private final ObjectProvider<RecordCheck> checks;

    Actuals(
            Depots depots,
            Rosters rosters,
            DayRepository days,
            ReportStore store,
            StopReports reports,
            ObjectProvider<RecordCheck> checks) {
        this.depots = depots;
        this.rosters = rosters;
        this.days = days;
        this.store = store;
        this.reports = reports;
        this.checks = checks;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    Receipt take(Depot depot, LocalDate date, Upload upload) {
        depots.lockOnly(depot.id());
        DayEntity day = days.find(depot.id(), date)
                .orElseThrow(() -> Problem.notFound(
                        "Depot %s has no stops for %s. Send the day's stops first, or post the day as history."
                                .formatted(depot.id(), date)));
        var batch = new Batch(depot, day);
        TableReport table = upload.read(ActualRows.COLUMNS, batch::add);
        List<Warning> warnings = new ArrayList<>(table.warnings());
        if (!batch.byId.isEmpty()) {
            batch.store().forEach(warnings::add);
        }
        return new Receipt(null, batch.byId.size(), warnings, upload.dryRun() ? table : null);
    }

    /** The reports of one upload. */
    private final class Batch {
        private final Depot depot;
        private final DayEntity day;
        private final UnaryOperator<String> resolver;
        private final Map<String, Change> byId = new LinkedHashMap<>();
        private @Nullable Map<String, Entry> wholeDay;

        Batch(Depot depot, DayEntity day) {
            this.depot = depot;
            this.day = day;
            resolver = rosters.resolver(depot.id());
        }

        void add(Row row) {
            String id = row.get(ActualRows.ID);
            if (wholeDay == null && row.number() > SINGLE_ROWS) {
                wholeDay = store.all(day);
            }
            Entry stored = wholeDay == null ? store.find(day, id) : wholeDay.get(id);
            if (stored == null) {
                row.reject(
                        ActualRows.ID,
                        "%s is no stop of %s. Check the id and the date, or add the stop to the day first."
                                .formatted(Problem.quote(id), day.date()));
                return;
            }
            Delivery next = ActualRows.read(
                    row,
                    stored.delivery(),
                    row.find(Columns.DRIVER, resolver),
                    StopTable.servedAt(row, depot, day.date()));
            Change first = byId.get(id);
            Delivery merged = first == null ? next : ActualRows.merge(row, first.reported(), next);
            if (!row.isRejected()) {
                byId.put(id, new Change(stored, merged));
            }
        }

        /** Returns the warnings. */
        Stream<Warning> store() {
            List<String> outdated = new ArrayList<>();
            List<String> driverless = new ArrayList<>();
            List<Change> changes = new ArrayList<>();
            Set<String> drivers = new HashSet<>();
            byId.forEach((id, change) -> {
                Delivery reported = change.reported();
                if (ActualRows.isOutdated(reported, change.stored().delivery())) {
                    outdated.add(id);
                    return;
                }
                changes.add(change);
                if (reported.driver() == null && reported.status() != null) {
                    driverless.add(id);
                } else if (reported.driver() != null && change.changesDriver()) {
                    drivers.add(reported.driver());
                }
            });
            List<Warning> warnings = new ArrayList<>();
            if (!drivers.isEmpty()) {
                Tally.of(rosters.enrol(depot.id(), drivers))
                        .warning("new-drivers", "Drivers who were unknown, and have joined the roster")
                        .forEach(warnings::add);
                rosters.lookAlikes(depot.id(), drivers).forEach(warnings::add);
            }
            reports.apply(depot.id(), day, changes, wholeDay != null);
            if (wholeDay != null) {
                checks.forEach(check -> warnings.addAll(check.warnings(depot.id())));
            }
            return Stream.of(
                            warnings.stream(),
                            Tally.of(outdated)
                                    .warning(
                                            "outdated-reports",
                                            "To correct such a stop, leave servedAt out. Reports that were passed over, since the stop has another status from a later time"),
                            Tally.of(driverless)
                                    .warning(
                                            "driver-unknown",
                                            "Give the driver, or commit a plan. Stops that have a status, and no driver to count the visit for"))
                    .flatMap(some -> some);
        }
    }
}
