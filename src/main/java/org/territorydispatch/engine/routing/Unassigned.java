package org.territorydispatch.engine.routing;

/** A stop that the plan leaves out, with the first reason that is true. */
public record Unassigned(Stop stop, Reason reason) {
    /** In the order in which they are tried. */
    public enum Reason {
        NO_ROAD,
        /** The round trip alone passes every shift. */
        TOO_FAR,
        /** With its service it does. */
        TOO_LONG,
        TOO_LARGE,
        WINDOW_UNREACHABLE,
        NO_DRIVER_FREE
    }
}
