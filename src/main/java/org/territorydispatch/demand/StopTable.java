package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Moment;
import org.territorydispatch.tables.Pairs;
import org.territorydispatch.tables.Row;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

/**
 * An upload of stops: one day's, or a history, whose rows also say when each was served and by whom. A further field of a
 * stop belongs in {@link StopNeeds} and {@link NeedsColumns}.
 */
final class StopTable implements ParcelSource {
    private static final Column<Long> PRIORITY = Columns.PRIORITY.within(0, 100);
    private static final Column<LocalDate> DATE = Columns.DATE.required();
    private static final List<Column<?>> STOP = List.of(
            Columns.LAT.unlessGiven(Columns.ADDRESS),
            Columns.LON.unlessGiven(Columns.ADDRESS),
            Columns.CELL,
            Columns.SERVICE_MINUTES,
            Columns.SIZE,
            Columns.WINDOW_START,
            Columns.WINDOW_END,
            PRIORITY,
            Columns.RECIPIENT.upTo(StopDetails.LONGEST_TEXT),
            Columns.ADDRESS.upTo(StopDetails.LONGEST_TEXT),
            Columns.PHONE.upTo(StopDetails.LONGEST_TEXT),
            Columns.NOTE.upTo(StopDetails.LONGEST_TEXT),
            Columns.EXTRA.upTo(StopDetails.LONGEST_TEXT));
    private static final List<Column<?>> PAST = List.of(DATE, Columns.PAST_DRIVER, Columns.SERVED_AT);
    /** JSON refuses unknown fields, yet stops that were read from the service must be fit to send back. */
    private static final List<Column<?>> READ_ONLY = List.of(Column.text("geocode"));
    /** As {@link #READ_ONLY}, but with a warning, since actuals do take these. */
    private static final List<Column<?>> REPORTED = List.of(Columns.STATUS, Columns.REASON);
    /** Likewise for one day's stops. A history takes them. */
    private static final List<Column<?>> PAST_UNREAD =
            List.of(Column.text(Columns.DRIVER.name()), Column.text(Columns.SERVED_AT.name()));

    private final Upload upload;
    private final Depot depot;
    private final @Nullable LocalDate day;
    private final Column<String> id;
    /** A row without an id gets its number plus this. */
    private final long numberedFrom;

    private final SortedSet<String> unread = new TreeSet<>();
    private final Tally otherDates = new Tally();
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable TableReport report;

    /** @param day null for a history */
    StopTable(Upload upload, Depot depot, @Nullable LocalDate day) {
        this(upload, depot, day, Columns.STOP_ID, 0);
    }

    private StopTable(Upload upload, Depot depot, @Nullable LocalDate day, Column<String> id, long numberedFrom) {
        this.numberedFrom = numberedFrom;
        this.upload = upload;
        this.depot = depot;
        this.day = day;
        this.id = id;
    }

    /** Stops that go among those which a day has already, and so must say their ids. */
    static StopTable ofPatch(Upload upload, Depot depot, LocalDate day) {
        return new StopTable(upload, depot, day, Columns.STOP_ID.required(), 0);
    }

    /** Stops that go among those which a day has already. Rows without an id are numbered on from its highest number. */
    static StopTable ofAddition(Upload upload, Depot depot, LocalDate day, long highestNumber) {
        return new StopTable(upload, depot, day, Columns.STOP_ID, highestNumber);
    }

    @Override
    public void forEach(Consumer<Parcel> sink) {
        try (var screen = new MergeScreen(depot, upload, sink)) {
            report = upload.readNear(depot.location(), columns(), row -> {
                if (isWanted(row) && windowsAreSound(row)) {
                    screen.add(row, new Parcel(day == null ? row.get(DATE) : day, row.where(), stop(row)));
                }
            });
            screen.finish();
            warnings.addAll(report.warnings());
            screen.warnings().forEach(warnings::add);
        }
        if (!unread.isEmpty()) {
            warnings.add(new Warning(
                    "ignored-fields",
                    "These fields were ignored, since only %s take them: %s."
                            .formatted(
                                    unread.contains(Columns.STATUS.name()) ? "actuals" : "history and actuals",
                                    String.join(", ", unread))));
        }
        (upload.skipsOtherDates()
                        ? otherDates.warning("rows-left-out", "Rows left out, since they are not dated " + day)
                        : otherDates.warning(
                                "other-dates",
                                "Rows dated for another day, and stored for %s all the same; ?otherDates=skip leaves them out"
                                        .formatted(day)))
                .forEach(warnings::add);
    }

    /** Once the rows have been read: what the reading had to say. */
    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Once the rows have been read: what was stored, with how the file was understood. */
    Receipt receipt(Stored stored) {
        List<Warning> all = new ArrayList<>(warnings);
        if (day == null && stored.stops() == 0) {
            all.add(new Warning("no-rows", "The history holds no rows, so nothing has changed."));
        }
        all.addAll(stored.warnings());
        return new Receipt(
                day == null ? stored.days() : null,
                stored.stops(),
                stored.removed(),
                upload.skipped(),
                all,
                upload.dryRun() ? null : stored.job(),
                upload.dryRun() ? report : null);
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

    private List<Column<?>> columns() {
        List<Column<?>> columns = new ArrayList<>(List.of(id));
        columns.addAll(STOP);
        columns.addAll(NeedsColumns.ALL);
        columns.addAll(day == null ? PAST : List.of(Columns.DATE.expecting(day)));
        if (upload.isJson()) {
            columns.addAll(READ_ONLY);
            columns.addAll(REPORTED);
            columns.addAll(day == null ? List.of() : PAST_UNREAD);
        }
        return columns;
    }

    private boolean isWanted(Row row) {
        LocalDate dated = row.find(DATE);
        if (day == null || dated == null || dated.equals(day)) {
            return true;
        }
        otherDates.add(() -> row.where() + ", " + Problem.quote(row.text(DATE)));
        return !upload.skipsOtherDates();
    }

    static String backwardWindow(LocalTime start, LocalTime end) {
        return "The window ends at %s, before it starts at %s, and no shift of this depot crosses midnight. Swap the two times, or set the night shift first."
                .formatted(end, start);
    }

    private boolean windowsAreSound(Row row) {
        checkWindow(row);
        NeedsColumns.checkWindows(row, depot.hours());
        return !row.isRejected();
    }

    private void checkWindow(Row row) {
        if (row.isTentative(Columns.WINDOW_END) && LocalTime.MIDNIGHT.equals(row.find(Columns.WINDOW_END))) {
            row.leaveOut(Columns.WINDOW_END, "A window that ends at 00:00 is taken to have no end.");
        }
        LocalTime start = row.find(Columns.WINDOW_START);
        LocalTime end = row.find(Columns.WINDOW_END);
        if (start == null || end == null || depot.hours().admits(start, end)) {
            return;
        }
        String fault = backwardWindow(start, end);
        List<Column<LocalTime>> tentative = List.of(Columns.WINDOW_START, Columns.WINDOW_END).stream()
                .filter(row::isTentative)
                .toList();
        tentative.forEach(column -> row.leaveOut(column, fault));
        if (tentative.isEmpty()) {
            row.reject(Columns.WINDOW_END, fault);
        }
    }

    private StopRow stop(Row row) {
        Double lat = row.find(Columns.LAT);
        Pairs extra = row.find(Columns.EXTRA);
        StopNeeds needs = NeedsColumns.read(row, depot);
        return new StopRow(
                Objects.requireNonNullElseGet(row.find(id), () -> Long.toString(numberedFrom + row.number())),
                StopRow.Site.sent(lat == null ? null : new Point(lat, row.get(Columns.LON))),
                StopRow.Membership.naming(row.find(Columns.CELL)),
                row.find(Columns.SERVICE_MINUTES),
                Objects.requireNonNullElse(row.find(Columns.SIZE), needs.collects() ? 0.0 : 1.0),
                needs.windows() == null ? row.find(Columns.WINDOW_START) : null,
                needs.windows() == null ? row.find(Columns.WINDOW_END) : null,
                Objects.requireNonNullElse(row.find(PRIORITY), 0L).intValue(),
                needs,
                new StopDetails(
                        row.find(Columns.RECIPIENT),
                        row.find(Columns.ADDRESS),
                        row.find(Columns.PHONE),
                        row.find(Columns.NOTE),
                        extra == null ? Map.of() : extra.byKey()),
                delivery(row));
    }

    private StopRow.Delivery delivery(Row row) {
        if (upload.isJson()) {
            noteUnread(row, REPORTED);
        }
        if (day == null) {
            return new StopRow.Delivery(row.find(Columns.DRIVER), servedAt(row, depot, row.get(DATE)), false);
        }
        noteUnread(row, PAST_UNREAD);
        return StopRow.Delivery.UNKNOWN;
    }

    private void noteUnread(Row row, List<Column<?>> columns) {
        columns.stream().filter(column -> row.find(column) != null).forEach(column -> unread.add(column.name()));
    }
}
