package org.territorydispatch.familiarity;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.demand.DayVisits;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordChanged;
import org.territorydispatch.demand.VisitsChanged;
import org.territorydispatch.depots.CurveChanged;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.familiarity.Checkpoints.Checkpoint;

/**
 * Each depot's Pmat. It is a function of the record, the cells and the curve, and follows them within the transaction
 * that changes them. Recording the newest day, or recording it again, costs one day's work however long the record is.
 */
@Service
public class Familiarity {
    private final Depots depots;
    private final DeliveryRecord record;
    private final LevelRepository stored;
    private final Checkpoints checkpoints;

    Familiarity(Depots depots, DeliveryRecord record, LevelRepository stored, Checkpoints checkpoints) {
        this.depots = depots;
        this.record = record;
        this.stored = stored;
        this.checkpoints = checkpoints;
    }

    /** The stored levels: those that all recorded days leave. */
    public PerformanceMatrix current(String depotId) {
        return PerformanceMatrix.of(stored.levels(depotId));
    }

    /** The levels that the recorded days before a date leave. A caller's transaction is repeatable-read or holds the lock. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public PerformanceMatrix before(Depot depot, LocalDate date) {
        Checkpoint start = startFor(depot.id(), Calendar.require("before", date));
        return replay(depot, start, date.minusDays(1), passed -> {});
    }

    /** The levels worked out afresh from the whole record, which the stored ones must equal. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public PerformanceMatrix rebuilt(Depot depot) {
        return replay(depot, new Checkpoint(Calendar.FIRST, PerformanceMatrix.STRANGERS), Calendar.LAST, passed -> {});
    }

    @EventListener
    void on(RecordChanged event) {
        update(depots.get(event.depotId()), event.from());
    }

    /** A cell's levels depend on that cell's visits alone, so on the newest day only these cells are worked out again. */
    @EventListener
    void on(VisitsChanged event) {
        Depot depot = depots.lock(event.depotId());
        DayVisits day = event.visits();
        if (!checkpoints.isNewest(depot.id(), day.date())) {
            update(depot, day.date());
            return;
        }
        PerformanceMatrix before = checkpoints.ofCells(depot.id(), day.date(), event.cells());
        stored.store(depot.id(), event.cells(), before.after(day.visits(), day.unattributed(), depot.curve()));
    }

    @EventListener
    void on(CurveChanged event) {
        update(depots.get(event.depotId()), Calendar.FIRST);
    }

    private void update(Depot depot, LocalDate from) {
        Checkpoint start = startFor(depot.id(), from);
        checkpoints.dropAfter(depot.id(), start.date());
        Set<LocalDate> kept = firstOfEachMonthAndLast(record.dates(depot.id(), start.date(), null));
        PerformanceMatrix levels = replay(depot, start, Calendar.LAST, passed -> {
            if (kept.contains(passed.date())) {
                checkpoints.add(depot.id(), passed);
            }
        });
        checkpoints.thin(depot.id());
        stored.store(depot.id(), levels);
    }

    /** The latest known levels that no day from this date on has touched. */
    private Checkpoint startFor(String depotId, LocalDate date) {
        return checkpoints.anyFrom(depotId, date)
                ? checkpoints.upTo(depotId, date)
                : new Checkpoint(date, current(depotId));
    }

    private PerformanceMatrix replay(
            Depot depot, Checkpoint start, LocalDate last, Consumer<Checkpoint> beforeEachDay) {
        PerformanceMatrix[] levels = {start.levels()};
        record.forEachDaysVisits(depot.id(), start.date(), last, day -> {
            beforeEachDay.accept(new Checkpoint(day.date(), levels[0]));
            levels[0] = levels[0].after(day.visits(), day.unattributed(), depot.curve());
        });
        return levels[0];
    }

    private static Set<LocalDate> firstOfEachMonthAndLast(List<LocalDate> dates) {
        Set<YearMonth> months = new HashSet<>();
        Set<LocalDate> kept = new HashSet<>();
        for (LocalDate date : dates) {
            if (months.add(YearMonth.from(date)) || date.equals(dates.get(dates.size() - 1))) {
                kept.add(date);
            }
        }
        return kept;
    }
}
