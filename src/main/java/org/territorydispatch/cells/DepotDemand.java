package org.territorydispatch.cells;

import java.util.List;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.cells.CellDemand;

/**
 * The demand of a depot's cells.
 *
 * @param cells sorted by id, with the user's own figures in place; their series follow {@code days}
 * @param days as in {@link RecentHistory}
 */
public record DepotDemand(Depot depot, List<CellDemand> cells, List<RecordedDay> days) {}
