package org.territorydispatch.engine.fitting;

/** What a time fit may add to its minutes at a stop and its one factor on travel. */
public enum TimeEffect {
    /** Short and long legs take different factors. */
    DISTANCE,
    /** A stop's minutes grow with its size. */
    PARCELS,
    CELL,
    TIME_OF_DAY,
    DRIVER
}
