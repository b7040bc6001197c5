package org.territorydispatch.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.TravelModel;

/** Each cell's demand, from the history and the user's own figures. It may ask a road source: hold no transaction. */
@Service
public class Demands {
    private final Depots depots;
    private final Histories histories;

    Demands(Depots depots, Histories histories) {
        this.depots = depots;
        this.histories = histories;
    }

    public DepotDemand recent(String depotId, Progress progress) {
        return of(histories.upTo(depotId, null), progress);
    }

    /** @param history with its cells sorted by id */
    public DepotDemand of(RecentHistory history, Progress progress) {
        return of(history, depots.travelModel(history.depot(), progress));
    }

    /** The same on other times than those of the depot's own travel model. */
    public DepotDemand of(RecentHistory history, TravelModel travel) {
        Depot depot = history.depot();
        List<CellDemand> measured = DemandStatistics.of(
                history.engineCells(), history.stopsByDay(), depot.location(), travel, depot.serviceMinutes());
        List<CellDemand> cells = IntStream.range(0, measured.size())
                .mapToObj(at -> {
                    DepotCell own = history.cells().get(at);
                    return measured.get(at).overridden(own.meanStops(), own.stdDevStops(), own.minutesPerStop());
                })
                .toList();
        return new DepotDemand(depot, cells, history.days());
    }
}
