package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.territorydispatch.depots.CellsReplaced;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.ReachChanged;
import org.territorydispatch.engine.travel.Point;

/** Keeps stored stops in the right cells, so that past visits carry over when the cells change. */
@Component
class Relocation {
    private final Depots depots;
    private final DepotCells cells;
    private final DayRepository days;
    private final StopStore stops;
    private final ApplicationEventPublisher events;

    Relocation(Depots depots, DepotCells cells, DayRepository days, StopStore stops, ApplicationEventPublisher events) {
        this.depots = depots;
        this.cells = cells;
        this.days = days;
        this.stops = stops;
        this.events = events;
    }

    /** Runs first, so that other listeners find the stops in their new cells. */
    @EventListener
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void on(CellsReplaced event) {
        var placement = new Placement(depots.get(event.depotId()), cells);
        move(event.depotId(), allDays(event.depotId()), placement::placeAgain);
    }

    @EventListener
    void on(ReachChanged event) {
        Depot depot = depots.get(event.depotId());
        var placement = new Placement(depot, cells);
        if (placement.cellCount() > 0) {
            move(depot.id(), allDays(depot.id()), row -> {
                boolean hasCell = row.membership().cell() != null;
                return hasCell == depot.reaches(row.place()) ? row : placement.placeAgain(row);
            });
        }
    }

    /**
     * Makes the cells that an upload names, and returns the placement for its stops. Stored stops move only if they
     * named one of the new cells, or if these are the depot's first.
     */
    Placement admit(Depot depot, Intake intake) {
        Map<String, Point> named = intake.namedCells();
        Set<String> added = named.isEmpty() ? Set.of() : cells.addNamed(depot, named);
        var placement = new Placement(depot, cells);
        if (added.isEmpty()) {
            return placement;
        }
        if (placement.cellCount() == added.size()) {
            move(depot.id(), allDays(depot.id()), placement::placeAgain);
        } else {
            move(depot.id(), days.findAllById(stops.daysDisplacedFrom(depot.id(), added)), row -> {
                String name = row.membership().named();
                return name != null && added.contains(name) ? placement.placeAgain(row) : row;
            });
        }
        if (cells.idsFrom(depot.id(), DepotCell.Origin.NAMED).size() < placement.cellCount()) {
            intake.noteNewCells(added);
        }
        return placement;
    }

    private List<DayEntity> allDays(String depotId) {
        return days.findByDepotIdAndDateBetweenOrderByDate(depotId, Calendar.FIRST, Calendar.LAST);
    }

    private void move(String depotId, List<DayEntity> candidates, UnaryOperator<StopRow> rule) {
        SortedSet<LocalDate> changed = new TreeSet<>();
        for (DayEntity day : candidates) {
            List<StopRow> before = stops.read(day);
            if (stops.update(day, before, before.stream().map(rule).toList()) && day.recorded()) {
                changed.add(day.date());
            }
        }
        if (!changed.isEmpty()) {
            events.publishEvent(new RecordChanged(depotId, changed.first()));
        }
    }
}
