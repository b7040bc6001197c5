package org.territorydispatch.demand;

import java.util.Set;

/**
 * Who served a few cells of one recorded day has changed, and nothing else. It takes the place of {@link RecordChanged}.
 *
 * @param visits those of these cells, as they are now
 */
public record VisitsChanged(String depotId, Set<String> cells, DayVisits visits) {}
