package org.territorydispatch.designs;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.territorydispatch.cells.Demands;
import org.territorydispatch.cells.DepotDemand;
import org.territorydispatch.cells.Histories;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;

/** Gathers what a design rests on. */
@Component
class FactReader {
    /** A day tells how many drivers it took only if at least this share of its stops name theirs. */
    private static final double NAMED_SHARE = 0.9;

    private final Depots depots;
    private final Rosters rosters;
    private final DeliveryRecord record;
    private final DepotCells cells;
    private final Histories histories;
    private final Demands demands;
    private final Familiarity familiarity;

    FactReader(
            Depots depots,
            Rosters rosters,
            DeliveryRecord record,
            DepotCells cells,
            Histories histories,
            Demands demands,
            Familiarity familiarity) {
        this.depots = depots;
        this.rosters = rosters;
        this.record = record;
        this.cells = cells;
        this.histories = histories;
        this.demands = demands;
        this.familiarity = familiarity;
    }

    /** Call it outside a transaction: it may ask for road times. */
    DesignFacts read(String depotId, Progress progress) {
        RecentHistory history = histories.upTo(depotId, null);
        List<RecordedDay> days = history.days();
        LocalDate last =
                days.isEmpty() ? LocalDate.EPOCH : days.get(days.size() - 1).date();
        return of(history, drivers(history.depot(), last), familiarity.current(depotId), progress);
    }

    DesignFacts of(RecentHistory history, List<Driver> drivers, PerformanceMatrix levels, Progress progress) {
        DepotDemand demand = demands.of(history, progress);
        List<LocalDate> dates = history.days().stream().map(RecordedDay::date).toList();
        Map<String, Double> stops =
                demand.cells().stream().collect(Collectors.toMap(CellDemand::id, CellDemand::meanStops));
        Depot depot = demand.depot();
        var problem = new DesignProblem(
                depot.location(),
                demand.cells(),
                demand.days().stream().map(FactReader::pastDay).toList(),
                drivers,
                depots.travelModel(depot, progress.between(1, 1)),
                depot.costs(),
                depot.curve(),
                levels);
        List<PlacedCell> placed = history.cells().stream()
                .map(cell -> PlacedCell.of(cell, Figures.fine(stops.getOrDefault(cell.id(), 0.0))))
                .toList();
        Set<String> unseen = dates.isEmpty()
                ? Set.of()
                : record.longUnseen(depot.id(), dates.get(dates.size() - 1).plusDays(1));
        Set<String> reserves =
                drivers.stream().map(Driver::id).filter(unseen::contains).collect(Collectors.toSet());
        return new DesignFacts(problem, placed, dates, rosters.names(depot.id()), reserves);
    }

    /** Today's cells, without their demand. */
    List<PlacedCell> cells(String depotId) {
        return PlacedCell.all(cells.list(depotId));
    }

    /** The roster, or a 409 if it is empty. */
    List<Driver> drivers(Depot depot, LocalDate date) {
        List<Driver> drivers = rosters.drivers(depot, date);
        if (drivers.isEmpty()) {
            throw Problem.conflict(
                    "Depot %s has no drivers to give core areas to. Set its roster with PUT /api/v1/depots/%s/drivers."
                            .formatted(depot.id(), depot.id()));
        }
        return drivers;
    }

    private static DesignProblem.PastDay pastDay(RecordedDay day) {
        List<String> named = day.stops().stream()
                .flatMap(stop -> Stream.ofNullable(stop.driver()))
                .toList();
        int used = named.size() >= NAMED_SHARE * day.stops().size()
                ? Set.copyOf(named).size()
                : 0;
        return new DesignProblem.PastDay(
                day.stops().stream().map(RecordedStop::stop).toList(), used);
    }
}
