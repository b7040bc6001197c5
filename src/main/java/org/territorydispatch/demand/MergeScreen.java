package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;
import org.territorydispatch.tables.Upload;

/**
 * Tries out the merging of an upload's parcels before anything else sees them, where a parcel that contradicts an
 * earlier one must not refuse the upload: because bad rows are to be skipped, or because the contradiction may come
 * from a tentative column. A skipped parcel thus makes no cell and no driver. Other uploads pass straight through.
 */
final class MergeScreen implements AutoCloseable {
    private final Depot depot;
    private final Upload upload;
    private final Consumer<Parcel> sink;
    private final SortedSet<LocalDate> dates = new TreeSet<>();
    private final Tally relaxed = new Tally();
    private @Nullable ParcelSpool held;
    private boolean tentativeStart;
    private boolean tentativeEnd;
    private boolean tentativeWindows;
    private boolean tentativeDriver;

    MergeScreen(Depot depot, Upload upload, Consumer<Parcel> sink) {
        this.depot = depot;
        this.upload = upload;
        this.sink = sink;
    }

    void add(Row row, Parcel parcel) {
        tentativeStart |= row.isTentative(Columns.WINDOW_START);
        tentativeEnd |= row.isTentative(Columns.WINDOW_END);
        tentativeWindows |= row.isTentative(Columns.WINDOWS);
        tentativeDriver |= row.isTentative(Columns.DRIVER);
        if (held == null
                && (upload.skipsBadRows() || tentativeStart || tentativeEnd || tentativeWindows || tentativeDriver)) {
            held = new ParcelSpool();
        }
        if (held == null) {
            sink.accept(parcel);
        } else {
            dates.add(parcel.date());
            held.add(parcel);
        }
    }

    /** Hands on the parcels that were held, day by day. */
    void finish() {
        if (held == null) {
            return;
        }
        var merger = new ParcelMerger(depot, upload.limits());
        for (LocalDate date : dates) {
            held.forEachOf(date, parcel -> screen(parcel, merger));
            merger.endDay();
        }
    }

    Stream<Warning> warnings() {
        return relaxed.warning(
                "doubtful-values",
                "Rows whose window or driver was left out, since another row of their stop contradicts it");
    }

    @Override
    public void close() {
        if (held != null) {
            held.close();
        }
    }

    private void screen(Parcel parcel, ParcelMerger merger) {
        List<InputError> faults = faults(parcel, merger);
        if (faults.isEmpty()) {
            sink.accept(parcel);
            return;
        }
        Parcel plain = withoutTentative(parcel);
        if (faults(plain, merger).isEmpty()) {
            relaxed.add(parcel::where);
            sink.accept(plain);
        } else if (upload.skipsBadRows()) {
            upload.skip(faults.get(0));
        } else {
            // The real merging refuses it.
            sink.accept(parcel);
        }
    }

    private static List<InputError> faults(Parcel parcel, ParcelMerger merger) {
        merger.add(parcel);
        return merger.errors().drain();
    }

    private Parcel withoutTentative(Parcel parcel) {
        StopRow stop = parcel.stop();
        return new Parcel(
                parcel.date(),
                parcel.where(),
                new StopRow(
                        stop.id(),
                        stop.site(),
                        stop.membership(),
                        stop.serviceMinutes(),
                        stop.size(),
                        tentativeStart ? null : stop.windowStart(),
                        tentativeEnd ? null : stop.windowEnd(),
                        stop.priority(),
                        tentativeWindows ? stop.needs().withoutWindows() : stop.needs(),
                        stop.details(),
                        tentativeDriver
                                ? new StopRow.Delivery(null, stop.delivery().servedAt(), false)
                                : stop.delivery()));
    }
}
