package org.territorydispatch.engine.cores;

import java.util.List;

/**
 * A route beyond the core areas, which the busier days of the history needed.
 *
 * @param driver its regular driver, who has no core area
 * @param cells those that it mostly served on the days when it ran
 * @param shareOfDays the share of days on which it ran, above 0 and up to 1
 */
public record BusyDayRoute(String driver, List<String> cells, double shareOfDays) {}
