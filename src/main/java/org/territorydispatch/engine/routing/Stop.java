package org.territorydispatch.engine.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * One delivery place on one day.
 *
 * @param cell null for a stop that stands alone
 * @param serviceMinutes a stranger's time at the door
 * @param window when service may start; with several windows, from the start of the first to the end of the last
 * @param priority when the fleet is short, one stop outranks any number with a lower priority
 */
public record Stop(
        String id,
        Point place,
        @Nullable String cell,
        double serviceMinutes,
        double size,
        Window window,
        int priority,
        Needs needs) {
    /** A stop without further needs. */
    public Stop(
            String id,
            Point place,
            @Nullable String cell,
            double serviceMinutes,
            double size,
            Window window,
            int priority) {
        this(id, place, cell, serviceMinutes, size, window, priority, Needs.NONE);
    }

    /** A stop that may be served at any time, with ordinary priority. */
    public Stop(String id, Point place, @Nullable String cell, double serviceMinutes, double size) {
        this(id, place, cell, serviceMinutes, size, Window.ANY_TIME, 0);
    }

    public Stop withCell(@Nullable String other) {
        return new Stop(id, place, other, serviceMinutes, size, window, priority, needs);
    }

    public Stop withWork(double otherServiceMinutes, double otherSize) {
        return new Stop(id, place, cell, otherServiceMinutes, otherSize, window, priority, needs);
    }

    /** The same stop with this window alone. */
    public Stop withWindow(Window other) {
        return new Stop(
                id,
                place,
                cell,
                serviceMinutes,
                size,
                other,
                priority,
                needs.windows().isEmpty() ? needs : needs.withWindows(List.of()));
    }

    public Stop withPriority(int other) {
        return new Stop(id, place, cell, serviceMinutes, size, window, other, needs);
    }

    /** If the needs list windows, they take the place of the stop's own. */
    public Stop withNeeds(Needs other) {
        List<Window> windows = other.windows();
        Window hull = windows.isEmpty()
                ? window
                : new Window(
                        windows.get(0).startMinute(),
                        windows.get(windows.size() - 1).endMinute());
        return new Stop(id, place, cell, serviceMinutes, size, hull, priority, other);
    }

    /** The one window or the several, in order. */
    public List<Window> windows() {
        return needs.windows().isEmpty() ? List.of(window) : needs.windows();
    }

    /** Whether a parcel must be loaded for it. Only a pure pickup needs none. */
    public boolean delivers() {
        return size > 0 || !needs.collects() || needs.loads().values().stream().anyMatch(load -> load > 0);
    }
}
