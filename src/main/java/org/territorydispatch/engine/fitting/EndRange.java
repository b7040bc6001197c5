package org.territorydispatch.engine.fitting;

/** The minutes of the day between which a route ends on four days in five. */
public record EndRange(double earliestMinute, double latestMinute) {}
