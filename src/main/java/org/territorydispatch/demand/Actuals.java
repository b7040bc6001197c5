package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.StopRow.Delivery;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

/** Corrects a day's record with what really happened. */
@Service
class Actuals {
    private static final Column<String> ID = Columns.STOP_ID.required();

    private final Depots depots;
    private final Rosters rosters;
    private final DayRepository days;
    private final StopStore stops;
    private final DeliveryRecord record;

    Actuals(Depots depots, Rosters rosters, DayRepository days, StopStore stops, DeliveryRecord record) {
        this.depots = depots;
        this.rosters = rosters;
        this.days = days;
        this.stops = stops;
        this.record = record;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    Receipt take(String depotId, LocalDate date, Upload upload) {
        Depot depot = depots.lock(depotId);
        DayEntity day = days.find(depotId, date)
                .orElseThrow(() -> Problem.notFound(
                        "Depot %s has no stops for %s. Send the day's stops first, or post the day as history."
                                .formatted(depotId, date)));
        Map<String, Delivery> stored = StopStore.deliveries(stops.read(day));
        Map<String, Delivery> reported = new HashMap<>();
        TableReport report = upload.read(List.of(ID, Columns.DRIVER, Columns.SERVED_AT), row -> {
            Delivery old = stored.get(row.get(ID));
            if (old == null) {
                row.reject(
                        ID,
                        "%s is no stop of %s. Check the id and the date, or add the stop to the day first."
                                .formatted(Problem.quote(row.get(ID)), date));
            } else {
                Delivery next = delivery(row, old, StopTable.servedAt(row, depot, date));
                Delivery first = reported.get(row.get(ID));
                Delivery merged = first == null ? next : merge(row, first, next);
                if (!row.isRejected()) {
                    reported.put(row.get(ID), merged);
                }
            }
        });
        Set<String> drivers = reported.values().stream()
                .map(Delivery::driver)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Stream<Warning> joined = Tally.of(rosters.enrol(depotId, drivers))
                .warning("new-drivers", "Drivers who were unknown, and have joined the roster");
        if (!reported.isEmpty()) {
            record.record(depotId, day, stop -> reported.getOrDefault(stop.id(), stop.delivery()));
        }
        return new Receipt(
                null,
                reported.size(),
                Stream.of(report.warnings().stream(), joined, rosters.lookAlikes(depotId, drivers))
                        .flatMap(warnings -> warnings)
                        .toList(),
                upload.dryRun() ? report : null);
    }

    /** A field that is left out keeps its value; an empty one clears it. */
    private static Delivery delivery(Row row, Delivery old, @Nullable Instant servedAt) {
        if (!row.has(Columns.DRIVER)) {
            if (servedAt == null && !row.has(Columns.SERVED_AT)) {
                row.reject(
                        Columns.DRIVER, "This is missing. Give who served the stop, or an empty driver if nobody did.");
            }
            return new Delivery(old.driver(), servedAt, old.actual() || (old.driver() != null && servedAt != null));
        }
        String driver = row.find(Columns.DRIVER);
        if (driver == null && servedAt != null) {
            row.reject(
                    Columns.DRIVER,
                    "An empty driver means not served, yet servedAt is given. Name the driver, or clear servedAt.");
        }
        boolean keepsTime =
                !row.has(Columns.SERVED_AT) && driver != null && (old.driver() == null || driver.equals(old.driver()));
        return new Delivery(driver, keepsTime ? old.servedAt() : servedAt, true);
    }

    /** Rows with one id are parcels for one stop. */
    private static Delivery merge(Row row, Delivery first, Delivery next) {
        if (!Objects.equals(first.driver(), next.driver())) {
            row.reject(
                    Columns.DRIVER,
                    "Stop %s has two drivers: %s here, and %s in an earlier row. Keep one."
                            .formatted(Problem.quote(row.get(ID)), name(next), name(first)));
        }
        return new Delivery(
                first.driver(),
                ParcelMerger.earlier(first.servedAt(), next.servedAt()),
                first.actual() || next.actual());
    }

    private static String name(Delivery delivery) {
        return delivery.driver() == null ? "nobody" : Problem.quote(delivery.driver());
    }
}
