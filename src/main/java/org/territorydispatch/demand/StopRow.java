package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.travel.Point;

/**
 * A stop as it is stored. Windows stay clock times and a missing service stays missing, so that both follow the
 * depot's settings.
 */
record StopRow(
        String id,
        Site site,
        Membership membership,
        @Nullable Double serviceMinutes,
        double size,
        @Nullable LocalTime windowStart,
        @Nullable LocalTime windowEnd,
        int priority,
        StopNeeds needs,
        StopDetails details,
        Delivery delivery) {

    /**
     * Where a stop is.
     *
     * @param point null while its address has no place
     * @param geocode null if it came with coordinates
     */
    record Site(@Nullable Point point, @Nullable Geocode geocode) {
        /** Coordinates as they were sent. Without them, the address is to be looked up. */
        static Site sent(@Nullable Point point) {
            return new Site(point, point == null ? Geocode.PENDING : null);
        }

        boolean awaitsGeocoder() {
            return point == null && geocode != Geocode.NOT_FOUND;
        }

        boolean isCoarse() {
            return geocode != null && geocode.isCoarse();
        }
    }

    /** The cell that the user named, and the cell that the stop is in now. */
    record Membership(@Nullable String named, @Nullable String cell) {
        static Membership naming(@Nullable String cell) {
            return new Membership(cell, cell);
        }

        /** Whether the stop is in no cell, or in another than the one that it named. */
        boolean isDisplaced() {
            return cell == null || (named != null && !named.equals(cell));
        }
    }

    /** @param actual whether actuals said so, which no plan overrides */
    record Delivery(
            @Nullable String driver,
            @Nullable Instant servedAt,
            boolean actual,
            @Nullable DeliveryStatus status,
            @Nullable String reason) {
        static final Delivery UNKNOWN = new Delivery(null, null, false);

        Delivery(@Nullable String driver, @Nullable Instant servedAt, boolean actual) {
            this(driver, servedAt, actual, null, null);
        }

        /** How the visit ended, if that was reported. A time alone means that the stop was delivered. */
        @Nullable
        DeliveryStatus outcome() {
            return status == null && actual && servedAt != null ? DeliveryStatus.DELIVERED : status;
        }

        /** Whether both are timed, and this one is the later. */
        boolean isAfter(@Nullable Instant other) {
            return servedAt != null && other != null && servedAt.isAfter(other);
        }

        Delivery by(@Nullable String other) {
            return new Delivery(other, servedAt, actual, status, reason);
        }

        /** A time of service stays only with the driver whose time it was. A status that named nobody is the plan's driver's. */
        Delivery planned(@Nullable String planned) {
            if (actual || Objects.equals(driver, planned)) {
                return this;
            }
            return status == null
                    ? new Delivery(planned, null, false)
                    : new Delivery(planned, servedAt, planned != null, status, reason);
        }
    }

    /** A stop as it was sent, without details. */
    StopRow(
            String id,
            @Nullable Point place,
            Membership membership,
            @Nullable Double serviceMinutes,
            double size,
            @Nullable LocalTime windowStart,
            @Nullable LocalTime windowEnd,
            int priority,
            Delivery delivery) {
        this(
                id,
                Site.sent(place),
                membership,
                serviceMinutes,
                size,
                windowStart,
                windowEnd,
                priority,
                StopNeeds.NONE,
                StopDetails.NONE,
                delivery);
    }

    /** Whether it has a place. A stop without one is in no cell, no route and no statistic. */
    boolean located() {
        return site.point() != null;
    }

    /** Only for a stop that is {@link #located}. */
    Point place() {
        return Objects.requireNonNull(site.point(), "The stop is not located");
    }

    AddressKey addressKey() {
        return AddressKey.of(Objects.requireNonNullElse(details.address(), ""));
    }

    double serviceMinutes(Depot depot) {
        return serviceMinutes == null ? depot.serviceMinutes() : serviceMinutes;
    }

    /** Its several windows, or else its one, which may be open at both ends. */
    List<ClockWindow> windows() {
        return Objects.requireNonNullElseGet(needs.windows(), () -> List.of(new ClockWindow(windowStart, windowEnd)));
    }

    boolean hasWindow() {
        return windowStart != null || windowEnd != null || needs.windows() != null;
    }

    /** The length of its free text, by which a day's memory is bounded. */
    int characters() {
        return details.characters() + needs.characters();
    }

    StopRow with(Site other) {
        return copy(other, membership, details, delivery);
    }

    StopRow with(Membership other) {
        return copy(site, other, details, delivery);
    }

    StopRow with(StopDetails other) {
        return copy(site, membership, other, delivery);
    }

    StopRow with(Delivery other) {
        return copy(site, membership, details, other);
    }

    private StopRow copy(Site at, Membership in, StopDetails about, Delivery served) {
        return new StopRow(id, at, in, serviceMinutes, size, windowStart, windowEnd, priority, needs, about, served);
    }
}
