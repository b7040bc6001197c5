package org.territorydispatch.engine.routing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.territorydispatch.engine.learning.Visit;

/**
 * Who belongs where.
 *
 * @param coreOwners the driver of each core cell, whether on duty or not; empty without a design
 * @param recentDays the visits of up to {@link #RECENT_DAYS} recorded days before this one, oldest first
 * @param consistency the dial, from 0 (today's minutes alone) to 1 (keep drivers in place wherever possible)
 */
public record Territories(Map<String, String> coreOwners, List<Set<Visit>> recentDays, double consistency) {
    public static final int RECENT_DAYS = 30;
    public static final double DEFAULT_CONSISTENCY = 0.5;
    public static final Territories NONE = new Territories(Map.of(), List.of(), 0);
}
