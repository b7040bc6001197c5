package org.territorydispatch.engine.routing;

import java.time.DayOfWeek;
import java.util.Set;

/** A standing second driver, who takes over a regular driver's route on these days of the week. */
public record Relief(String driver, Set<DayOfWeek> days) {
    public Relief {
        days = Set.copyOf(days);
    }
}
