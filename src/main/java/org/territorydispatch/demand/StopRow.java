package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;

/**
 * A stop as it is stored. Windows stay clock times and a missing service stays missing, so that both follow the
 * depot's settings.
 */
record StopRow(
        String id,
        Point place,
        Membership membership,
        @Nullable Double serviceMinutes,
        double size,
        @Nullable LocalTime windowStart,
        @Nullable LocalTime windowEnd,
        int priority,
        Delivery delivery) {

    /** The cell that the user named, and the cell that the stop is in now. */
    record Membership(@Nullable String named, @Nullable String cell) {
        static Membership naming(@Nullable String cell) {
            return new Membership(cell, cell);
        }
    }

    /** @param actual whether actuals said so, which no plan overrides */
    record Delivery(@Nullable String driver, @Nullable Instant servedAt, boolean actual) {
        static final Delivery UNKNOWN = new Delivery(null, null, false);

        /** A time of service stays only with the driver whose time it was. */
        Delivery planned(@Nullable String planned) {
            return actual || Objects.equals(driver, planned) ? this : new Delivery(planned, null, false);
        }
    }

    static StopRow of(Stop stop, Delivery delivery, DayClock clock) {
        return new StopRow(
                stop.id(),
                stop.place(),
                Membership.naming(stop.cell()),
                stop.serviceMinutes(),
                stop.size(),
                clockTime(stop.window().startMinute(), clock),
                clockTime(stop.window().endMinute(), clock),
                stop.priority(),
                delivery);
    }

    double serviceMinutes(Depot depot) {
        return serviceMinutes == null ? depot.serviceMinutes() : serviceMinutes;
    }

    Stop stop(Depot depot, DayClock clock) {
        return new Stop(
                id,
                place,
                membership.cell(),
                serviceMinutes(depot),
                size,
                clock.window(windowStart, windowEnd),
                priority);
    }

    StopRow with(Membership other) {
        return new StopRow(id, place, other, serviceMinutes, size, windowStart, windowEnd, priority, delivery);
    }

    StopRow with(Delivery other) {
        return new StopRow(id, place, membership, serviceMinutes, size, windowStart, windowEnd, priority, other);
    }

    private static @Nullable LocalTime clockTime(double minute, DayClock clock) {
        return Double.isInfinite(minute)
                ? null
                : clock.timeAt(minute).toLocalTime().withNano(0);
    }
}
