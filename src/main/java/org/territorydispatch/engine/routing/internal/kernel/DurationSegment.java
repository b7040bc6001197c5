package org.territorydispatch.engine.routing.internal.kernel;

import org.territorydispatch.engine.routing.Break;

/**
 * The timing of a run of stops, in a form that merges in constant time (Vidal, Crainic, Gendreau and Prins, 2013). A
 * late arrival is put back to the end of its window, and the minutes put back are the time warp.
 */
final class DurationSegment {
    /** The least time from the first start to the last end. It includes travel, service, breaks and waiting. */
    double duration;

    double timeWarp;

    /** Starting between these two gives that least duration and time warp. */
    double earliest;

    double latest;

    /** The minutes of allowed lateness. Only a {@link TimeWalk} finds any, for a whole route, and they do not merge. */
    double lateMinutes;

    DurationSegment set(double minutes, double opens, double closes) {
        duration = minutes;
        timeWarp = 0;
        earliest = opens;
        latest = closes;
        return this;
    }

    DurationSegment set(DurationSegment other) {
        duration = other.duration;
        timeWarp = other.timeWarp;
        earliest = other.earliest;
        latest = other.latest;
        return this;
    }

    /** Appends a leg, and the segment that it leads to. */
    DurationSegment merge(double travel, DurationSegment next) {
        merge(travel, next.duration, next.earliest, next.latest);
        timeWarp += next.timeWarp;
        return this;
    }

    /** Appends a leg, and work of so many minutes that must start between two times. */
    DurationSegment merge(double travel, double minutes, double opens, double closes) {
        double elapsed = duration - timeWarp + travel;
        double from = opens - elapsed;
        double until = closes - elapsed;
        duration += travel + minutes;
        if (from > latest) {
            duration += from - latest;
            earliest = latest;
        } else if (until < earliest) {
            timeWarp += earliest - until;
            latest = earliest;
        } else {
            earliest = Math.max(from, earliest);
            latest = Math.min(until, latest);
        }
        return this;
    }

    /** Appends a leg with a break somewhere along it. */
    DurationSegment mergeBreak(double travel, Break rest) {
        return merge(
                0,
                travel + rest.minutes(),
                rest.start().startMinute() - travel,
                rest.start().endMinute());
    }

    /** The earliest time at which the segment can end. */
    double end() {
        return earliest + duration - timeWarp;
    }
}
