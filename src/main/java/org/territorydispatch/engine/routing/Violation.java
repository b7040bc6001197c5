package org.territorydispatch.engine.routing;

import org.jspecify.annotations.Nullable;

/**
 * A limit that a route passes.
 *
 * @param stop the stop concerned, if the limit is a stop's
 * @param amount by how much: minutes, or size for {@link Kind#CAPACITY}
 */
public record Violation(Kind kind, @Nullable String stop, double amount) {
    /** Which limit. */
    public enum Kind {
        /** The leg to the stop, or with no stop the leg home, does not exist. */
        NO_ROAD,
        WINDOW,
        BREAK,
        SHIFT,
        CAPACITY
    }
}
