package org.territorydispatch.engine.routing.internal.kernel;

import org.territorydispatch.engine.routing.Break;

/**
 * The timing of a run of stops, in a form that joins in constant time (Vidal, Crainic, Gendreau and Prins, 2013). A
 * late arrival is put back to the end of the window, and the minutes are counted as {@link #late}.
 */
final class DurationSegment {
    /** The least time from the first start to the last end, with waiting. */
    double duration;

    double late;
    /** Starting between these two gives that least duration and lateness. */
    double earliest;

    double latest;

    DurationSegment set(double minutes, double opens, double closes) {
        duration = minutes;
        late = 0;
        earliest = opens;
        latest = closes;
        return this;
    }

    DurationSegment set(DurationSegment other) {
        duration = other.duration;
        late = other.late;
        earliest = other.earliest;
        latest = other.latest;
        return this;
    }

    DurationSegment merge(double travel, DurationSegment next) {
        merge(travel, next.duration, next.earliest, next.latest);
        late += next.late;
        return this;
    }

    DurationSegment merge(double travel, double minutes, double opens, double closes) {
        double elapsed = duration - late + travel;
        double from = opens - elapsed;
        double until = closes - elapsed;
        duration += travel + minutes;
        if (from > latest) {
            duration += from - latest;
            earliest = latest;
        } else if (until < earliest) {
            late += earliest - until;
            latest = earliest;
        } else {
            earliest = from > earliest ? from : earliest;
            latest = until < latest ? until : latest;
        }
        return this;
    }

    /** Adds a leg with a break somewhere along it. */
    DurationSegment mergeBreak(double travel, Break rest) {
        return merge(
                0,
                travel + rest.minutes(),
                rest.start().startMinute() - travel,
                rest.start().endMinute());
    }

    double end() {
        return earliest + duration - late;
    }
}
