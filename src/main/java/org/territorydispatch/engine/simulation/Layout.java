package org.territorydispatch.engine.simulation;

/** Where a generated depot's customers are. */
public enum Layout {
    /** All spread evenly. */
    R,
    /** All in clusters. */
    C,
    /** Homes spread evenly, businesses in clusters. */
    RC
}
