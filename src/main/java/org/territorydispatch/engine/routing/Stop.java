package org.territorydispatch.engine.routing;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * One delivery place on one day.
 *
 * @param cell null for a stop that stands alone
 * @param serviceMinutes a stranger's time at the door
 * @param priority when the fleet is short, one stop outranks any number with a lower priority
 */
public record Stop(
        String id,
        Point place,
        @Nullable String cell,
        double serviceMinutes,
        double size,
        Window window,
        int priority) {

    /** A stop that may be served at any time, with ordinary priority. */
    public Stop(String id, Point place, @Nullable String cell, double serviceMinutes, double size) {
        this(id, place, cell, serviceMinutes, size, Window.ANY_TIME, 0);
    }

    public Stop withCell(@Nullable String other) {
        return new Stop(id, place, other, serviceMinutes, size, window, priority);
    }

    public Stop withWork(double otherServiceMinutes, double otherSize) {
        return new Stop(id, place, cell, otherServiceMinutes, otherSize, window, priority);
    }

    public Stop withWindow(Window other) {
        return new Stop(id, place, cell, serviceMinutes, size, other, priority);
    }

    public Stop withPriority(int other) {
        return new Stop(id, place, cell, serviceMinutes, size, window, other);
    }
}
