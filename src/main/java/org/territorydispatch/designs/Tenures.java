package org.territorydispatch.designs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.depots.Depot;

/**
 * Tells since when each core cell has had its owner. All designs are laid over today's cells for this, so that cells
 * which were generated anew compare by their places.
 */
@Service
public class Tenures {
    private final DesignStore store;
    private final Activations activations;
    private final FactReader reader;
    private final DeliveryRecord record;

    Tenures(DesignStore store, Activations activations, FactReader reader, DeliveryRecord record) {
        this.store = store;
        this.activations = activations;
        this.reader = reader;
        this.record = record;
    }

    /**
     * By core cell of the active design, how many of the oldest {@link DeliveryRecord#recentDates} came before it had
     * its present owner. A day was driven under the design of its committed plan. A day without one was driven under
     * that of the last plan or activation before it.
     *
     * @param planned by date, the design of the plan that was committed last; empty for a plan made without a design
     */
    @Transactional(readOnly = true)
    public Map<String, Integer> daysBeforeOwner(Depot depot, LocalDate date, Map<LocalDate, Optional<String>> planned) {
        StoredDesign active = store.find(depot.id(), DesignStore.ACTIVE).orElse(null);
        if (active == null) {
            return Map.of();
        }
        NavigableMap<LocalDate, Optional<String>> inUse = new TreeMap<>();
        activations.byFirstDay(depot, date).forEach((first, design) -> inUse.put(first, Optional.of(design)));
        inUse.putAll(planned);

        List<PlacedCell> cells = reader.cells(depot.id());
        Map<String, String> owners = active.document().laidOver(cells).owners();
        Map<String, Map<String, String>> ownersByDesign = new HashMap<>(Map.of(active.id(), owners));
        Map<String, Integer> daysBefore = new HashMap<>();
        List<LocalDate> dates = record.recentDates(depot.id(), date);
        for (int day = dates.size(); day > 0 && daysBefore.size() < owners.size(); day--) {
            Map<String, String> then = Optional.ofNullable(inUse.floorEntry(dates.get(day - 1)))
                    .flatMap(Map.Entry::getValue)
                    .map(design -> ownersByDesign.computeIfAbsent(design, id -> ownersUnder(depot, id, active, cells)))
                    .orElse(Map.of());
            for (Map.Entry<String, String> cell : owners.entrySet()) {
                if (!cell.getValue().equals(then.get(cell.getKey()))) {
                    daysBefore.putIfAbsent(cell.getKey(), day);
                }
            }
        }
        owners.keySet().forEach(cell -> daysBefore.putIfAbsent(cell, 0));
        return daysBefore;
    }

    private Map<String, String> ownersUnder(Depot depot, String id, StoredDesign active, List<PlacedCell> cells) {
        Optional<StoredDesign> design = store.findEvenIfDeleted(depot.id(), id);
        if (design.isPresent()) {
            return design.get().document().laidOver(cells).owners();
        }
        // The design is gone for good, but one that was made from it lists what it changed.
        DesignChanges changes = active.document().changes();
        if (changes == null || !changes.from().equals(id)) {
            return Map.of();
        }
        CellLayout layout = active.document().layout();
        for (DesignChanges.MovedCell moved : changes.movedCells()) {
            layout = layout.moved(List.of(moved.cell()), moved.from());
        }
        return layout.carried(active.document().cells(), cells).owners();
    }
}
