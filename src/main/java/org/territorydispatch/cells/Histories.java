package org.territorydispatch.cells;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;

/** Reads the part of the record that cells and designs learn from. Its size is bounded, however long the record is. */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
public class Histories {
    private static final int MOST_DAYS = 120;
    private static final int ENOUGH_STOPS = 300_000;
    /** A stop as it is read, and its share of what is computed from it. */
    private static final long BYTES_PER_STOP = 500;

    private final Depots depots;
    private final DepotCells cells;
    private final DeliveryRecord record;

    Histories(Depots depots, DepotCells cells, DeliveryRecord record) {
        this.depots = depots;
        this.cells = cells;
        this.record = record;
    }

    /** The latest days up to and including {@code last}; with null, of the whole record. */
    public RecentHistory upTo(String depotId, @Nullable LocalDate last) {
        Depot depot = depots.get(depotId);
        List<LocalDate> dates = record.dates(depotId, null, last);
        Deque<RecordedDay> days = new ArrayDeque<>();
        int stops = 0;
        for (int at = dates.size() - 1; at >= 0 && days.size() < MOST_DAYS && stops < ENOUGH_STOPS; at--) {
            List<RecordedStop> reached = record.day(depot, dates.get(at)).stops().stream()
                    .filter(stop -> !stop.outOfReach())
                    .toList();
            if (!reached.isEmpty()) {
                days.addFirst(new RecordedDay(dates.get(at), reached));
                stops += reached.size();
            }
        }
        return new RecentHistory(depot, cells.list(depotId), List.copyOf(days));
    }

    /** An estimate of the memory that {@link #upTo} and the work on its result take, judged by the latest day. */
    public long bytesNeeded(String depotId) {
        Depot depot = depots.get(depotId);
        List<LocalDate> dates = record.dates(depotId, null, null);
        long latest = dates.isEmpty()
                ? 0
                : record.day(depot, dates.get(dates.size() - 1)).stops().size();
        return BYTES_PER_STOP * Math.min(ENOUGH_STOPS + latest, latest * Math.min(MOST_DAYS, dates.size()));
    }
}
