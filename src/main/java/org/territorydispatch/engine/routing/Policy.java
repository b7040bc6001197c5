package org.territorydispatch.engine.routing;

/** How a plan treats core areas and familiarity. */
public enum Policy {
    /** Real levels, and a price on giving a cell to someone other than its usual driver. */
    ADAPTIVE,
    /** Real levels, and core areas bind. */
    CORE,
    /** Routes are made for strangers, and only then given to the drivers who know them best. */
    NO_CORE
}
