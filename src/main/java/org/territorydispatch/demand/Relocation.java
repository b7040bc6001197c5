package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.territorydispatch.depots.IdKind;
import org.territorydispatch.depots.IdsMerged;
import org.territorydispatch.depots.PostcodeCutChanged;
import org.territorydispatch.depots.Postcodes;
import org.territorydispatch.depots.ReachChanged;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Warning;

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
                return !row.located() || hasCell == depot.reaches(row.place()) ? row : placement.placeAgain(row);
            });
        }
    }

    /** Makes the cells that stops name with full postcodes anew, as districts or as they were typed. */
    @EventListener
    void on(PostcodeCutChanged event) {
        Depot depot = depots.get(event.depotId());
        UnaryOperator<String> resolver = cells.resolver(depot);
        Set<String> named = cells.idsFrom(depot.id(), DepotCell.Origin.NAMED);
        Set<String> outdated = named.stream().filter(Postcodes::isFull).collect(Collectors.toCollection(HashSet::new));
        var centres = new CellCentres();
        List<DayEntity> all = allDays(depot.id());
        for (DayEntity day : all) {
            for (StopRow row : stops.read(day)) {
                String name = row.membership().named();
                String cell = row.membership().cell();
                if (name != null && cell != null && named.contains(cell) && row.located()) {
                    String meant = resolver.apply(name);
                    if (Postcodes.isFull(name)) {
                        outdated.add(cell);
                    }
                    if (Postcodes.isFull(name) || meant.equals(cell)) {
                        centres.add(meant, row.place(), depot.reaches(row.place()));
                    }
                }
            }
        }
        Map<String, Point> wanted = centres.byCell();
        outdated.removeAll(wanted.keySet());
        cells.remove(depot.id(), outdated);
        cells.addNamed(depot, wanted);
        move(depot.id(), all, new Placement(depot, cells)::placeAgain);
    }

    /** Gives the stops of merged cells or drivers to the one that is kept. */
    @EventListener
    void on(IdsMerged merge) {
        move(merge.depotId(), allDays(merge.depotId()), row -> {
            String cell = row.membership().cell();
            return row.with(new StopRow.Membership(
                            row.membership().named(), cell == null ? null : merge.rename(IdKind.CELL, cell)))
                    .with(DeliveryRecord.renamed(row.delivery(), id -> merge.rename(IdKind.DRIVER, id)));
        });
    }

    /**
     * Makes the cells that an upload names, and returns the placement for its stops. Stored stops move only if they
     * named one of the new cells, or if these are the depot's first.
     */
    Placement admit(Depot depot, Intake intake) {
        UnaryOperator<String> resolver = cells.resolver(depot);
        Map<String, Point> named = new HashMap<>();
        new TreeMap<>(intake.namedCells()).forEach((name, centre) -> named.putIfAbsent(resolver.apply(name), centre));
        Set<String> added = named.isEmpty() ? Set.of() : cells.addNamed(depot, named);
        var placement = new Placement(depot, cells);
        if (!named.isEmpty()) {
            intake.note(DepotCells.lookAlikes(depot.id(), named.keySet(), placement.cellIds()));
            intake.note(fullPostcodes(depot, named.keySet()));
        }
        if (added.isEmpty()) {
            return placement;
        }
        if (placement.cellCount() == added.size()) {
            move(depot.id(), allDays(depot.id()), placement::placeAgain);
        } else {
            List<DayEntity> displaced = depot.cutsPostcodes()
                    ? allDays(depot.id())
                    : days.findAllById(stops.daysDisplacedFrom(depot.id(), added));
            move(depot.id(), displaced, row -> {
                String name = row.membership().named();
                return name != null && added.contains(resolver.apply(name)) ? placement.placeAgain(row) : row;
            });
        }
        if (cells.idsFrom(depot.id(), DepotCell.Origin.NAMED).size() < placement.cellCount()) {
            intake.note(Tally.of(added)
                    .warning("new-cells", "Cells made from unknown names, beside the posted or generated ones"));
        }
        return placement;
    }

    /** A cell that the user posted is meant as it is, whatever its id looks like. */
    private Stream<Warning> fullPostcodes(Depot depot, Set<String> names) {
        Set<String> named = cells.idsFrom(depot.id(), DepotCell.Origin.NAMED);
        return Tally.of(names.stream()
                        .filter(named::contains)
                        .filter(Postcodes::isFull)
                        .sorted()
                        .toList())
                .warning(
                        "full-postcodes",
                        "A full postcode is too small a cell for a driver to learn. Set \"cutPostcodes\": true on the depot to use"
                                + " their districts, also for stored stops. Cells that look like full postcodes");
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
