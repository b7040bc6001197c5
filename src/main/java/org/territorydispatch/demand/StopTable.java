package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Moment;
import org.territorydispatch.tables.Row;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

/** An upload of stops: one day's, or a history, whose rows also say when each was served and by whom. */
final class StopTable implements ParcelSource {
    private static final Column<Long> PRIORITY = Columns.PRIORITY.within(0, 100);
    private static final Column<LocalDate> DATE = Columns.DATE.required();
    private static final List<Column<?>> STOP = List.of(
            Columns.STOP_ID,
            Columns.LAT,
            Columns.LON,
            Columns.CELL,
            Columns.SERVICE_MINUTES,
            Columns.SIZE,
            Columns.WINDOW_START,
            Columns.WINDOW_END,
            PRIORITY);
    private static final List<Column<?>> PAST = List.of(DATE, Columns.DRIVER, Columns.SERVED_AT);
    /** JSON refuses unknown fields, yet stops that were read from the service must be fit to send back. */
    private static final List<Column<?>> PAST_UNREAD =
            PAST.stream().<Column<?>>map(column -> Column.text(column.name())).toList();

    private final Upload upload;
    private final Depot depot;
    private final @Nullable LocalDate day;
    private final SortedSet<String> unread = new TreeSet<>();
    private @Nullable TableReport report;

    /** @param day null for a history */
    StopTable(Upload upload, Depot depot, @Nullable LocalDate day) {
        this.upload = upload;
        this.depot = depot;
        this.day = day;
    }

    @Override
    public void forEach(Consumer<Parcel> sink) {
        List<Column<?>> columns = new ArrayList<>(STOP);
        if (day == null || upload.isJson()) {
            columns.addAll(day == null ? PAST : PAST_UNREAD);
        }
        report = upload.read(columns, row -> {
            if (windowIsSound(row)) {
                sink.accept(parcel(row));
            }
        });
    }

    /** Once the rows have been read: what was stored, with how the file was understood. */
    Receipt receipt(Stored stored) {
        TableReport table = Objects.requireNonNull(report);
        List<Warning> warnings = new ArrayList<>(table.warnings());
        if (!unread.isEmpty()) {
            warnings.add(new Warning(
                    "ignored-fields",
                    "These fields were ignored, since only history and actuals take them: %s."
                            .formatted(String.join(", ", unread))));
        }
        if (day == null && stored.stops() == 0) {
            warnings.add(new Warning("no-rows", "The history holds no rows, so nothing has changed."));
        }
        warnings.addAll(stored.warnings());
        return new Receipt(
                day == null ? stored.days() : null, stored.stops(), warnings, upload.dryRun() ? table : null);
    }

    /** A row's time of service. A bare clock time belongs to the working day of that date. */
    static @Nullable Instant servedAt(Row row, Depot depot, LocalDate date) {
        Moment moment = row.find(Columns.SERVED_AT);
        if (moment == null) {
            return null;
        }
        boolean bare = moment.date() == null && moment.offset() == null;
        return bare ? depot.clock(date).instantOf(moment.time()) : moment.on(date, depot.zone());
    }

    private boolean windowIsSound(Row row) {
        LocalTime start = row.find(Columns.WINDOW_START);
        LocalTime end = row.find(Columns.WINDOW_END);
        if (start == null || end == null || depot.hours().admits(start, end)) {
            return true;
        }
        row.reject(
                Columns.WINDOW_END,
                "The window ends at %s, before it starts at %s, and no shift of this depot crosses midnight. Swap the two times, or set the night shift first."
                        .formatted(end, start));
        return false;
    }

    private Parcel parcel(Row row) {
        LocalDate date = day == null ? row.get(DATE) : day;
        StopRow.Delivery delivery = StopRow.Delivery.UNKNOWN;
        if (day == null) {
            delivery = new StopRow.Delivery(row.find(Columns.DRIVER), servedAt(row, depot, date), false);
        } else {
            PAST_UNREAD.stream()
                    .filter(column -> row.find(column) != null)
                    .forEach(column -> unread.add(column.name()));
        }
        return new Parcel(
                date,
                row.where(),
                new StopRow(
                        Objects.requireNonNullElseGet(row.find(Columns.STOP_ID), () -> Integer.toString(row.number())),
                        // Adding zero turns -0.0 into 0.0, so that equal places compare as equal.
                        new Point(row.get(Columns.LAT) + 0.0, row.get(Columns.LON) + 0.0),
                        StopRow.Membership.naming(row.find(Columns.CELL)),
                        row.find(Columns.SERVICE_MINUTES),
                        Objects.requireNonNullElse(row.find(Columns.SIZE), 1.0),
                        row.find(Columns.WINDOW_START),
                        row.find(Columns.WINDOW_END),
                        Objects.requireNonNullElse(row.find(PRIORITY), 0L).intValue(),
                        delivery));
    }
}
