package org.territorydispatch.designs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.Territory;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/**
 * A request, checked against the depot and completed from the design that it starts from.
 *
 * @param base null for a fresh design
 */
record DesignBrief(DesignOptions options, @Nullable StoredDesign base) {
    /** Answers 422 for a cell or driver that the depot lacks, and for orders that contradict each other. */
    static DesignBrief of(
            DesignRequest request, @Nullable StoredDesign base, List<PlacedCell> cells, Set<String> roster) {
        var errors = new InputErrors();
        Set<String> known = cells.stream().map(PlacedCell::id).collect(Collectors.toSet());
        Map<String, String> fixed = fixedCells(request, known, roster, errors);
        Set<String> excluded = excludedCells(request, known, fixed, errors);
        errors.throwIfAny();

        DesignSettings usual = base == null
                ? DesignSettings.of(DesignOptions.defaults(1))
                : base.document().settings();
        List<Territory> earlier = List.of();
        Outlook earlierOutlook = Outlook.NONE;
        if (base != null) {
            // The orders of this request outrank those that it inherits.
            CellLayout layout = base.document().laidOver(cells);
            earlier = layout.territories();
            earlierOutlook = base.document().outlook(layout);
            if (request.fixedCells() == null) {
                fixed.putAll(layout.fixedCells());
                fixed.entrySet()
                        .removeIf(order -> excluded.contains(order.getKey()) || !roster.contains(order.getValue()));
            }
            if (request.excludedCells() == null) {
                excluded.addAll(layout.excludedCells());
                excluded.removeAll(fixed.keySet());
            }
        }
        var options = new DesignOptions(
                request.coreAreas(),
                Objects.requireNonNullElse(request.flexZoneShare(), usual.flexZoneShare()),
                Objects.requireNonNullElse(request.tau(), usual.tau()),
                Objects.requireNonNullElse(request.seed(), usual.seed()),
                fixed,
                excluded,
                earlier,
                Objects.requireNonNullElse(request.minutesPerMovedStop(), DesignOptions.DEFAULT_MINUTES_PER_MOVED_STOP),
                earlierOutlook);
        return new DesignBrief(options, base);
    }

    static void checkCell(String where, @Nullable String cell, Set<String> known, InputErrors errors) {
        if (cell == null) {
            errors.add(where, "This is missing. Give the id of a cell.");
        } else if (!known.contains(cell)) {
            errors.add(where, "The depot has no cell %s. GET on its /cells lists them.".formatted(Problem.quote(cell)));
        }
    }

    static void checkDriver(String where, String driver, Set<String> roster, InputErrors errors) {
        if (!roster.contains(driver)) {
            errors.add(
                    where,
                    "Driver %s is not on the roster, or is past their lastDay. Add them to it, or choose one of %s."
                            .formatted(
                                    Problem.quote(driver),
                                    Figures.names(roster.stream().sorted().toList())));
        }
    }

    private static Map<String, String> fixedCells(
            DesignRequest request, Set<String> known, Set<String> roster, InputErrors errors) {
        Map<String, String> fixed = new HashMap<>();
        List<CellOwner> orders = Objects.requireNonNullElse(request.fixedCells(), List.of());
        for (int at = 0; at < orders.size(); at++) {
            String where = "fixedCells[%d]".formatted(at);
            List<String> cells = orders.get(at).checkedCells(where + ".", known, errors);
            String driver = orders.get(at).driver();
            if (driver == null) {
                errors.add(where + ".driver", "This is missing. Give a driver, or list the cell under excludedCells.");
                continue;
            }
            checkDriver(where + ".driver", driver, roster, errors);
            for (String cell : cells) {
                String other = fixed.putIfAbsent(cell, driver);
                if (other != null && !other.equals(driver)) {
                    errors.add(
                            where,
                            "Cell %s is fixed to both %s and %s. Keep one of them."
                                    .formatted(Problem.quote(cell), Problem.quote(other), Problem.quote(driver)));
                }
            }
        }
        return fixed;
    }

    private static Set<String> excludedCells(
            DesignRequest request, Set<String> known, Map<String, String> fixed, InputErrors errors) {
        List<String> cells = Objects.requireNonNullElse(request.excludedCells(), List.of());
        for (int at = 0; at < cells.size(); at++) {
            String where = "excludedCells[%d]".formatted(at);
            checkCell(where, cells.get(at), known, errors);
            if (fixed.containsKey(cells.get(at))) {
                errors.add(
                        where,
                        "Cell %s is also fixed to a driver. Keep it in one of the two lists."
                                .formatted(Problem.quote(cells.get(at))));
            }
        }
        return new HashSet<>(cells);
    }
}
