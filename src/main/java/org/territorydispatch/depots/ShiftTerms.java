package org.territorydispatch.depots;

import jakarta.persistence.Embeddable;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Window;

/** The shift and van columns of a depot or a driver. A depot's have a start, a length and an overtime. */
@Embeddable
record ShiftTerms(
        @Nullable LocalTime shiftStart,
        @Nullable Double shiftMinutes,
        @Nullable Double maxOvertimeMinutes,
        @Nullable Double capacity,
        @Nullable Double breakMinutes,
        @Nullable LocalTime breakWindowStart,
        @Nullable LocalTime breakWindowEnd) {

    static final ShiftTerms NONE = new ShiftTerms(null, null, null, null, null, null, null);
    static final ShiftTerms DEFAULT = new ShiftTerms(LocalTime.of(8, 0), 480.0, 0.0, null, null, null, null);

    /** These terms, with their gaps filled from others. A break is taken over whole or not at all. */
    ShiftTerms over(ShiftTerms others) {
        ShiftTerms rest = breakMinutes == null ? others : this;
        return new ShiftTerms(
                shiftStart == null ? others.shiftStart : shiftStart,
                shiftMinutes == null ? others.shiftMinutes : shiftMinutes,
                maxOvertimeMinutes == null ? others.maxOvertimeMinutes : maxOvertimeMinutes,
                capacity == null ? others.capacity : capacity,
                rest.breakMinutes,
                rest.breakWindowStart,
                rest.breakWindowEnd);
    }

    /** Needs terms without gaps. */
    WorkingHours hours() {
        return WorkingHours.of(
                Objects.requireNonNull(shiftStart),
                Objects.requireNonNull(shiftMinutes) + Objects.requireNonNull(maxOvertimeMinutes));
    }

    /** Needs terms without gaps. */
    Driver driver(String id, DayClock clock) {
        return new Driver(
                id,
                clock.elapsed(hours().startMinute()),
                Objects.requireNonNull(shiftMinutes),
                Objects.requireNonNull(maxOvertimeMinutes),
                capacity == null ? Double.POSITIVE_INFINITY : capacity,
                restOn(clock));
    }

    @Nullable
    BreakSettings breakSettings() {
        return breakMinutes == null
                ? null
                : new BreakSettings(breakMinutes, text(breakWindowStart), text(breakWindowEnd));
    }

    static @Nullable String text(@Nullable LocalTime time) {
        return time == null ? null : time.toString();
    }

    private @Nullable Break restOn(DayClock clock) {
        if (breakMinutes == null || breakMinutes == 0) {
            return null;
        }
        Window whole = clock.elapsed(hours().window(breakWindowStart, breakWindowEnd));
        // A clock change can leave the window shorter than the break, which then starts as the window opens.
        double latestStart = Math.max(whole.startMinute(), whole.endMinute() - breakMinutes);
        return new Break(breakMinutes, new Window(whole.startMinute(), latestStart));
    }
}
