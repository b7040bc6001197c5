package org.territorydispatch.engine.routing;

/** A stop that the plan leaves out, and why. */
public record Unassigned(Stop stop, Reason reason) {
    public enum Reason {
        NO_ROAD,
        /** The round trip alone exceeds every shift. */
        TOO_FAR,
        /** With its service it does. */
        TOO_LONG,
        TOO_LARGE,
        WINDOW_UNREACHABLE,
        /** A driver who may have it could serve it alone, but nobody has the time or the room left. */
        NO_DRIVER_FREE,
        /** Nobody can serve it even alone, though some driver would have the time without their break. */
        BREAK_IN_THE_WAY,
        /** No one driver has both the time and the room, or the driver it is pinned to cannot serve it even alone. */
        NO_DRIVER_SUITS,
        /** No driver on duty has all its skills. */
        NO_SKILL,
        /** Its parcel reaches the depot too late for anybody to deliver it. */
        READY_TOO_LATE,
        /** Its parcel is at the depot, and every van has left and may not reload. */
        VANS_HAVE_LEFT
    }
}
