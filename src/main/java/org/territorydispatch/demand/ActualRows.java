package org.territorydispatch.demand;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopRow.Delivery;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;

/** What a row of actuals makes of a stop's delivery. A field that is left out keeps its value; an empty one clears it. */
final class ActualRows {
    static final Column<String> ID = Columns.STOP_ID.required();
    static final List<Column<?>> COLUMNS = List.of(
            ID, Columns.DRIVER, Columns.SERVED_AT, Columns.STATUS, Columns.REASON.upTo(StopReport.LONGEST_REASON));

    private ActualRows() {}

    /** @param driver the row's, as the roster knows them */
    static Delivery read(Row row, Delivery old, @Nullable String driver, @Nullable Instant servedAt) {
        DeliveryStatus given = status(row);
        boolean setsStatus = given != null
                || (row.has(Columns.STATUS) && row.text(Columns.STATUS).isEmpty());
        DeliveryStatus status = setsStatus ? given : old.status();
        String reason = row.has(Columns.REASON) || status != old.status() ? row.find(Columns.REASON) : old.reason();
        // A table has its driver column in every row, so there an empty one beside a status only means "as planned".
        if (!row.has(Columns.DRIVER) || (driver == null && given != null && row.isTentative(Columns.STATUS))) {
            if (!row.has(Columns.SERVED_AT) && !setsStatus) {
                row.reject(
                        Columns.DRIVER,
                        "This is missing. Give a status, or who served the stop, or an empty driver if nobody did.");
            }
            Instant time = row.has(Columns.SERVED_AT) || status == null ? servedAt : old.servedAt();
            boolean done = status != null || time != null;
            boolean actual = done ? old.actual() || old.driver() != null : old.actual() && old.status() == null;
            // Without a driver the delivery is not actual, so only a status can show that the time was reported.
            boolean timeAlone = status == null && time != null && !actual;
            return new Delivery(old.driver(), time, actual, timeAlone ? DeliveryStatus.DELIVERED : status, reason);
        }
        if (driver == null) {
            if (servedAt != null || given != null) {
                String field = servedAt == null ? "status" : "servedAt";
                row.reject(
                        Columns.DRIVER,
                        "An empty driver means not served, yet %s is given. Name the driver, or clear %s."
                                .formatted(field, field));
            }
            return new Delivery(null, null, true);
        }
        boolean keepsTime = !row.has(Columns.SERVED_AT) && (old.driver() == null || driver.equals(old.driver()));
        return new Delivery(driver, keepsTime ? old.servedAt() : servedAt, true, status, reason);
    }

    /** Whether a report came late: the stop has ended otherwise since. The same status at another time is a correction. */
    static boolean isOutdated(Delivery reported, Delivery old) {
        return differ(reported, old) && old.isAfter(reported.servedAt());
    }

    /** Rows with one id are parcels for one stop, or else two visits with different ends, of which the later holds. */
    static Delivery merge(Row row, Delivery first, Delivery next) {
        if (differ(first, next)) {
            return first.isAfter(next.servedAt()) ? first : next;
        }
        if (!Objects.equals(first.driver(), next.driver())) {
            row.reject(
                    Columns.DRIVER,
                    "Stop %s has two drivers: %s here, and %s in an earlier row. Keep one."
                            .formatted(Problem.quote(row.get(ID)), name(next), name(first)));
        }
        return new Delivery(
                first.driver(),
                ParcelMerger.earlier(first.servedAt(), next.servedAt()),
                first.actual() || next.actual(),
                (first.status() == null ? next : first).status(),
                (first.reason() == null ? next : first).reason());
    }

    private static boolean differ(Delivery one, Delivery other) {
        return one.outcome() != null && other.outcome() != null && one.outcome() != other.outcome();
    }

    private static @Nullable DeliveryStatus status(Row row) {
        String text = row.find(Columns.STATUS);
        if (text == null) {
            return null;
        }
        for (DeliveryStatus status : DeliveryStatus.values()) {
            if (status.code().equalsIgnoreCase(text)) {
                return status;
            }
        }
        String fault = "%s is no status. Use delivered or failed.".formatted(Problem.quote(text));
        if (row.isTentative(Columns.STATUS)) {
            row.leaveOut(Columns.STATUS, fault);
        } else {
            row.reject(Columns.STATUS, fault);
        }
        return null;
    }

    private static String name(Delivery delivery) {
        return delivery.driver() == null ? "nobody" : Problem.quote(delivery.driver());
    }
}
