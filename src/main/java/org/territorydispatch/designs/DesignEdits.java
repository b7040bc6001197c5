package org.territorydispatch.designs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.Territory;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** A manager's own changes. Each stores a new, inactive design, measured on the demand as it is now. */
@Component
class DesignEdits {
    private final DesignStore store;
    private final FactReader reader;

    DesignEdits(DesignStore store, FactReader reader) {
        this.store = store;
        this.reader = reader;
    }

    /** No other cell changes its owner. */
    StoredDesign move(String depotId, String designId, CellOwner move) {
        StoredDesign base = store.get(depotId, designId);
        DesignFacts facts = reader.read(depotId, null, Progress.NONE);
        String driver = move.driver();
        var errors = new InputErrors();
        List<String> cells =
                move.checkedCells("", facts.cells().stream().map(PlacedCell::id).collect(Collectors.toSet()), errors);
        if (driver != null) {
            DesignBrief.checkDriver("driver", driver, facts.roster(), errors);
        }
        errors.throwIfAny();
        CellLayout layout = base.document().laidOver(facts.cells()).moved(cells, driver);
        Design design = facts.measure(base.document(), layout);
        Map<String, String> owners = design.owners();
        String where = move.cells() == null ? "cell" : "cells";
        List<String> outOfReach = cells.stream()
                .filter(cell -> driver != null && !driver.equals(owners.get(cell)))
                .toList();
        if (!outOfReach.isEmpty()) {
            throw Problem.invalid(
                    where,
                    "No driver can get to %s and back within a shift. Leave %s out of core areas."
                            .formatted(Figures.names(outOfReach), outOfReach.size() == 1 ? "it" : "them"));
        }
        if (design.coreAreas().isEmpty()) {
            throw Problem.invalid(
                    where,
                    "Without %s the design would have no core area. Give a driver another cell first."
                            .formatted(Figures.names(cells)));
        }
        Outlook before = base.document().outlook(layout);
        Map<String, Map<String, Double>> usualDrivers = new HashMap<>(before.usualDrivers());
        cells.forEach(usualDrivers::remove);
        Design edited = design.withOutlook(new Outlook(usualDrivers, before.usualStops()));
        return add(depotId, base, layout, edited, DesignStaff.of(base.document()), facts);
    }

    StoredDesign setRelief(String depotId, String designId, ReliefChange change) {
        StoredDesign base = store.get(depotId, designId);
        DesignFacts facts = reader.read(depotId, null, Progress.NONE);
        DesignStaff staff = change.appliedTo(DesignStaff.of(base.document()), facts);
        CellLayout layout = base.document().laidOver(facts.cells());
        Design design = facts.measure(base.document(), layout);
        if (design.coreAreas().isEmpty()) {
            throw Problem.conflict("No driver can get to this design's core areas any more. Make a new design.");
        }
        return add(depotId, base, layout, design.withOutlook(base.document().outlook(layout)), staff, facts);
    }

    private StoredDesign add(
            String depotId, StoredDesign base, CellLayout layout, Design edited, DesignStaff staff, DesignFacts facts) {
        DesignStaff kept = (layout.outdated() ? staff.withoutBusyDayRoutes() : staff)
                .around(edited.territories().stream().map(Territory::driver).toList());
        Design design = edited.withStaff(edited.outlook().withRelief(kept.relief()), kept.busyDayRoutes(), List.of());
        DesignOptions options = base.document().options(layout);
        List<Warning> warnings =
                new ArrayList<>(DesignWarnings.of(design, options, facts, reader.timeWarnings(depotId)));
        // Finding a shortage takes routing, and no edit mends one.
        base.document().warnings().stream()
                .filter(warning -> warning.code().equals(RotaWarnings.TOO_FEW_DRIVERS))
                .forEach(warnings::add);
        var document = DesignDocument.of(design, options, facts.cells(), warnings);
        return store.add(depotId, UUID.randomUUID(), DesignOrigin.MOVE, document.after(base), false);
    }
}
