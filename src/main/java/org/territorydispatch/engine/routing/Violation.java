package org.territorydispatch.engine.routing;

import org.jspecify.annotations.Nullable;

/**
 * A limit that a route exceeds.
 *
 * @param stop the stop concerned, if the limit is a stop's. For {@link Kind#CAPACITY}, the pickup after which the van
 *     is fullest, or the first stop of a later trip that leaves too full
 * @param amount by how much: minutes, or a load or a count where the kind says so
 * @param name the named capacity that is exceeded, or the skills that are missing
 */
public record Violation(
        Kind kind,
        @Nullable String stop,
        double amount,
        @Nullable String name) {
    public Violation(Kind kind, @Nullable String stop, double amount) {
        this(kind, stop, amount, null);
    }

    /** Which limit. */
    public enum Kind {
        /** The leg to the stop, or with no stop a leg to the depot or home, does not exist. */
        NO_ROAD,
        WINDOW,
        BREAK,
        SHIFT,
        /** The amount is a load. */
        CAPACITY,
        SKILL,
        /** The amount is a number of stops. */
        STOPS,
        /** The amount is a number of trips. */
        TRIPS,
        /** The route lasts longer than {@link Vehicle#maxRouteMinutes}. */
        DURATION,
        /** A van that has left has not the stop's parcel on this trip. */
        NOT_ABOARD;

        /** Whether the limit is one of time, and not of what the van or its driver can take. */
        public boolean concernsTime() {
            return this == NO_ROAD || this == WINDOW || this == BREAK || this == SHIFT || this == DURATION;
        }
    }
}
