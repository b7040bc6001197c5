package org.territorydispatch.designs;

import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/** A manager's change of one cell's owner. */
@Component
class CellMoves {
    private final DesignStore store;
    private final FactReader reader;

    CellMoves(DesignStore store, FactReader reader) {
        this.store = store;
        this.reader = reader;
    }

    /** Stores a new, inactive design that differs in this cell alone, measured on the demand as it is now. */
    StoredDesign move(String depotId, String designId, CellOwner move) {
        StoredDesign base = store.get(depotId, designId);
        DesignFacts facts = reader.read(depotId, Progress.NONE);
        String driver = move.driver();
        var errors = new InputErrors();
        DesignBrief.checkCell(
                "cell", move.cell(), facts.cells().stream().map(PlacedCell::id).collect(Collectors.toSet()), errors);
        if (driver != null) {
            DesignBrief.checkDriver("driver", driver, facts.roster(), errors);
        }
        errors.throwIfAny();
        String cell = Objects.requireNonNull(move.cell());

        CellLayout layout = base.document().laidOver(facts.cells()).moved(cell, driver);
        Design design = facts.measure(base.document(), layout)
                .withOutlook(base.document().outlook(layout).withoutDriverIn(cell));
        if (driver != null && !driver.equals(design.owners().get(cell))) {
            throw Problem.invalid(
                    "cell",
                    "No driver can get to %s and back within a shift. Leave it out of core areas."
                            .formatted(Problem.quote(cell)));
        }
        if (design.coreAreas().isEmpty()) {
            throw Problem.invalid(
                    "cell",
                    "Without %s the design would have no core area. Give a driver another cell first."
                            .formatted(Problem.quote(cell)));
        }
        DesignOptions options = base.document().options(layout);
        var document = DesignDocument.of(design, options, facts.cells(), DesignWarnings.of(design, options, facts));
        return store.add(depotId, UUID.randomUUID(), DesignOrigin.MOVE, document.after(base), false);
    }
}
