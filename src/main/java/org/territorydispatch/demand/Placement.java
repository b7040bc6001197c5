package org.territorydispatch.demand;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.CellLocator;

/** Decides the cell of each stop: the one that it names, else the one that its place is in. */
final class Placement {
    private final Depot depot;
    private final CellLocator locator;
    private final Set<String> ids;
    private final Set<String> generated;
    private final UnaryOperator<String> resolver;

    Placement(Depot depot, DepotCells cells) {
        List<Cell> all = cells.list(depot.id()).stream().map(DepotCell::cell).toList();
        this.depot = depot;
        resolver = cells.resolver(depot);
        locator = new CellLocator(all);
        ids = all.stream().map(Cell::id).collect(Collectors.toSet());
        generated = cells.idsFrom(depot.id(), DepotCell.Origin.GENERATED);
    }

    int cellCount() {
        return ids.size();
    }

    Set<String> cellIds() {
        return ids;
    }

    /** For a stop just sent. The name of a generated cell is not kept: the next generation gives it to another place. */
    StopRow place(StopRow sent) {
        String named = sent.membership().named();
        return named != null && sent.located() && generated.contains(named)
                ? sent.with(new StopRow.Membership(null, named))
                : placeAgain(sent);
    }

    /** For a stored stop. It keeps the name that it gave even while no cell has it, since that cell may return. */
    StopRow placeAgain(StopRow stored) {
        String named = stored.membership().named();
        if (!stored.located()) {
            return stored.with(new StopRow.Membership(named, null));
        }
        String meant = named == null ? null : resolver.apply(named);
        if (meant != null && ids.contains(meant) && !generated.contains(meant)) {
            return stored.with(new StopRow.Membership(named, meant));
        }
        // The cell nearest to a failed geocode says nothing about where the driver went.
        String cell = depot.reaches(stored.place()) ? locator.locate(stored.place()) : null;
        return stored.with(new StopRow.Membership(named, cell));
    }
}
