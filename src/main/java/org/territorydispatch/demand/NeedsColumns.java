package org.territorydispatch.demand;

import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.WorkingHours;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Listed;
import org.territorydispatch.tables.Row;

/** The columns of an upload that make a stop's {@link StopNeeds}. */
final class NeedsColumns {
    static final List<Column<?>> ALL = List.of(
            Columns.LOADS,
            Columns.PICKUP_SIZE,
            Columns.PICKUP_LOADS,
            Columns.SKILLS,
            Columns.WINDOWS,
            Columns.MAX_LATE,
            Columns.READY_AT,
            Columns.ATTEMPT);

    private NeedsColumns() {}

    static StopNeeds read(Row row, Depot depot) {
        return new StopNeeds(
                        row.amounts(Columns.LOADS, depot.fleet().capacityNames()),
                        row.find(Columns.PICKUP_SIZE),
                        row.amounts(Columns.PICKUP_LOADS, depot.fleet().capacityNames()),
                        row.find(Columns.SKILLS, Listed.Labels::names),
                        row.find(
                                Columns.WINDOWS,
                                given -> given.spans().stream()
                                        .map(span -> new ClockWindow(span.start(), span.end()))
                                        .toList()),
                        row.find(Columns.MAX_LATE),
                        row.find(Columns.READY_AT),
                        row.find(Columns.ATTEMPT, Long::intValue))
                .orNone();
    }

    /** Rejects a row whose windows run backward or stand beside another window; leaves them out if they are doubtful. */
    static void checkWindows(Row row, WorkingHours hours) {
        Listed.ClockSpans windows = row.find(Columns.WINDOWS);
        String fault = windows == null || windows.spans().isEmpty() ? null : fault(row, windows.spans(), hours);
        if (fault != null && row.isTentative(Columns.WINDOWS)) {
            row.leaveOut(Columns.WINDOWS, fault);
        } else if (fault != null) {
            row.reject(Columns.WINDOWS, fault);
        }
    }

    private static @Nullable String fault(Row row, List<Listed.ClockSpan> windows, WorkingHours hours) {
        for (Listed.ClockSpan window : windows) {
            if (window.start() != null && window.end() != null && !hours.admits(window.start(), window.end())) {
                return StopTable.backwardWindow(window.start(), window.end());
            }
        }
        LocalTime start = row.find(Columns.WINDOW_START);
        LocalTime end = row.find(Columns.WINDOW_END);
        // An exported plan gives the span of the windows beside them.
        boolean spans = windows.stream().anyMatch(window -> Objects.equals(window.start(), start))
                && windows.stream().anyMatch(window -> Objects.equals(window.end(), end))
                && windows.stream()
                        .allMatch(window ->
                                isWithin(hours.window(window.start(), window.end()), hours.window(start, end)));
        return spans || (start == null && end == null)
                ? null
                : "This takes the place of windowStart and windowEnd, which are given too. Keep one of the two forms.";
    }

    private static boolean isWithin(Window inner, Window outer) {
        return inner.startMinute() >= outer.startMinute() && inner.endMinute() <= outer.endMinute();
    }
}
