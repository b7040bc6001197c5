package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;

/**
 * A weekday whose drivers cannot serve its usual stops.
 *
 * @param needed an estimate, above {@code onDuty}
 */
public record DriverShortage(DayOfWeek day, int onDuty, int needed) {}
