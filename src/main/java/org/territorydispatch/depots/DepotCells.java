package org.territorydispatch.depots;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;

/** The stored cells of each depot. */
@Service
public class DepotCells {
    private final Depots depots;
    private final CellRepository cells;
    private final MergedIds merged;
    private final Limits limits;
    private final ApplicationEventPublisher events;

    DepotCells(Depots depots, CellRepository cells, MergedIds merged, Limits limits, ApplicationEventPublisher events) {
        this.depots = depots;
        this.cells = cells;
        this.merged = merged;
        this.limits = limits;
        this.events = events;
    }

    /** In the order of their ids. */
    @Transactional(readOnly = true)
    public List<DepotCell> list(String depotId) {
        return cells.findByDepotId(depotId).stream()
                .map(CellEntity::cell)
                .sorted(Comparator.comparing(DepotCell::id))
                .toList();
    }

    public Set<String> idsFrom(String depotId, DepotCell.Origin origin) {
        return cells.idsFrom(depotId, origin);
    }

    Set<String> ids(String depotId) {
        return cells.ids(depotId);
    }

    /** Gives the cell that a stop's name for it means, after cutting postcodes and following merges. */
    public UnaryOperator<String> resolver(Depot depot) {
        Map<String, String> into = merged.of(depot.id(), IdKind.CELL);
        return name -> {
            String id = depot.cutsPostcodes() ? Postcodes.district(name) : name;
            return into.getOrDefault(id, id);
        };
    }

    /** A warning if any of these ids looks like another of them, or like one of the others. */
    public static Stream<Warning> lookAlikes(String depotId, Set<String> ids, Set<String> others) {
        return LookAlikes.warning(depotId, IdKind.CELL, ids, others);
    }

    /** Replaces all the depot's cells with these, whose ids are distinct. Stored stops and Pmat follow at once. */
    @Transactional
    public void replace(String depotId, List<DepotCell> replacements, DepotCell.Origin origin) {
        depots.lock(depotId);
        limits.check(Limit.CELLS, "cells", replacements.size());
        cells.deleteAllOf(depotId);
        cells.saveAllAndFlush(replacements.stream()
                .map(cell -> new CellEntity(depotId, cell, origin))
                .toList());
        merged.forget(depotId, IdKind.CELL, replacements.stream().map(DepotCell::id));
        events.publishEvent(new CellsReplaced(depotId));
    }

    /**
     * Makes a cell for each name that is unknown. The caller holds the lock.
     *
     * @param centres the centre of the stops that give each name
     * @return the ids of the new cells
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public SortedSet<String> addNamed(Depot depot, Map<String, Point> centres) {
        SortedMap<String, Point> unknown = new TreeMap<>(centres);
        List<CellEntity> stored = cells.findByDepotId(depot.id());
        for (CellEntity cell : stored) {
            Point centre = unknown.remove(cell.cellId());
            // A cell first named by failed geocodes alone gets its place from the first sound stops.
            if (centre != null
                    && cell.origin() == DepotCell.Origin.NAMED
                    && !depot.reaches(cell.location())
                    && depot.reaches(centre)) {
                cell.moveTo(centre);
            }
        }
        limits.check(Limit.CELLS, "cell", stored.size() + unknown.size());
        unknown.forEach((id, centre) ->
                cells.save(new CellEntity(depot.id(), new DepotCell(id, centre), DepotCell.Origin.NAMED)));
        return new TreeSet<>(unknown.keySet());
    }

    /** The caller holds the lock, and moves the stops. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void remove(String depotId, Set<String> ids) {
        cells.deleteAll(cells.findByDepotId(depotId).stream()
                .filter(cell -> ids.contains(cell.cellId()))
                .toList());
        cells.flush();
    }

    /** Gives the kept cell the ground and the figures of the merged ones, and removes those. The caller holds the lock. */
    @Transactional(propagation = Propagation.MANDATORY)
    void merge(IdsMerged merge) {
        Map<String, CellEntity> stored = cells.findByDepotId(merge.depotId()).stream()
                .collect(Collectors.toMap(CellEntity::cellId, cell -> cell));
        CellEntity kept = Objects.requireNonNull(stored.get(merge.into()));
        merge.ids().forEach(id -> kept.absorb(Objects.requireNonNull(stored.get(id))));
        remove(merge.depotId(), merge.ids());
    }
}
