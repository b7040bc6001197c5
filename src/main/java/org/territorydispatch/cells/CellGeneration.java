package org.territorydispatch.cells;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.cells.CellCount;
import org.territorydispatch.engine.cells.CellGenerator;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.TravelModel;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Makes a depot's cells from its history. It searches, so hold no transaction. */
@Service
public class CellGeneration {
    private final Depots depots;
    private final Rosters rosters;
    private final DepotCells cells;
    private final Histories histories;
    private final Limits limits;
    private final TransactionTemplate transaction;

    CellGeneration(
            Depots depots,
            Rosters rosters,
            DepotCells cells,
            Histories histories,
            Limits limits,
            TransactionTemplate transaction) {
        this.depots = depots;
        this.rosters = rosters;
        this.cells = cells;
        this.histories = histories;
        this.limits = limits;
        this.transaction = transaction;
    }

    /**
     * Generates and stores the usual number of cells if the depot has none; a 409 if it has no history either.
     *
     * @return whether it stored any
     */
    public boolean generateIfNone(String depotId, long seed, Progress progress) {
        if (!cells.list(depotId).isEmpty()) {
            return false;
        }
        List<DepotCell> generated = compute(histories.upTo(depotId, null), null, seed, progress);
        return Boolean.TRUE.equals(transaction.execute(status -> {
            depots.lock(depotId);
            boolean stillNone = cells.list(depotId).isEmpty();
            if (stillNone) {
                cells.replace(depotId, generated, DepotCell.Origin.GENERATED);
            }
            return stillNone;
        }));
    }

    /** At least one cell, sorted by id; nothing is stored. A null count asks for the usual number. */
    public List<DepotCell> compute(RecentHistory history, @Nullable Integer count, long seed, Progress progress) {
        Depot depot = history.depot();
        if (history.days().isEmpty()) {
            throw noHistory(depot.id());
        }
        List<List<Stop>> days = history.stopsByDay();
        // Fetching a road matrix and searching it take turns, so only the search moves the bar.
        TravelModel travel = depots.travelModel(depot, progress.between(0, 0));
        int wanted = count == null ? usualCount(history, days, travel) : count;
        List<DepotCell> generated =
                CellGenerator.generate(days, depot.location(), travel, wanted, seed, progress).stream()
                        .map(cell -> new DepotCell(cell.id(), cell.location()))
                        .toList();
        if (generated.isEmpty()) {
            throw Problem.conflict("No road leads from depot %s to any stop of its history. Check its location and map."
                    .formatted(depot.id()));
        }
        return generated;
    }

    static Problem noHistory(String depotId) {
        return Problem.conflict(("Depot %s has no recorded stop within reach to make cells from. POST its history"
                        + " first, or PUT cells of your own.")
                .formatted(depotId));
    }

    private int usualCount(RecentHistory history, List<List<Stop>> days, TravelModel travel) {
        Depot depot = history.depot();
        List<Driver> roster = rosters.drivers(depot, history.days().get(0).date());
        double capacity = Objects.requireNonNullElse(depot.settings().capacity(), Double.POSITIVE_INFINITY);
        int suggested = CellCount.suggested(
                days,
                depot.location(),
                travel,
                mean(roster, Driver::shiftMinutes, depot.hours().longestMinutes()),
                mean(roster, driver -> driver.capacity() * driver.vehicle().maxTrips(), capacity));
        return (int) Math.min(suggested, limits.of(Limit.CELLS));
    }

    private static double mean(List<Driver> roster, ToDoubleFunction<Driver> figure, double withoutRoster) {
        return roster.stream().mapToDouble(figure).average().orElse(withoutRoster);
    }
}
