package org.territorydispatch.designs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.IdKind;
import org.territorydispatch.depots.IdsMerged;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Writes a stored design with the ids that a merge of drivers or cells has left. */
final class DesignMerger {
    private final DesignDocument design;
    private final IdsMerged merge;
    /** Of the merged cells, the one whose part in the design the kept cell takes. */
    private final @Nullable String leadCell;

    private DesignMerger(DesignDocument design, IdsMerged merge) {
        this.design = design;
        this.merge = merge;
        Map<String, String> owners = design.layout().owners();
        leadCell = design.cells().stream()
                .filter(cell -> isMerged(cell.id()))
                .max(Comparator.<PlacedCell, Boolean>comparing(cell -> owners.containsKey(cell.id()))
                        .thenComparing(cell -> cell.id().equals(merge.into()))
                        .thenComparingDouble(PlacedCell::meanStops))
                .map(PlacedCell::id)
                .orElse(null);
    }

    /** @param present the depot's cells after the merge */
    static DesignDocument merged(DesignDocument design, IdsMerged merge, List<PlacedCell> present) {
        return new DesignMerger(design, merge).document(present);
    }

    private DesignDocument document(List<PlacedCell> present) {
        DesignStaff staff = DesignStaff.of(design)
                .renamed(this::driver, this::cells)
                .around(design.coreAreas().stream()
                        .filter(core -> !cells(core.cells()).isEmpty())
                        .map(core -> driver(core.driver()))
                        .distinct()
                        .toList());
        Map<String, CoreAreaView> cores = new LinkedHashMap<>();
        design.coreAreas().stream()
                .map(core -> core.with(
                        driver(core.driver()),
                        cell(core.seedCell()),
                        cells(core.cells()),
                        staff.reliefOf(driver(core.driver()))))
                .filter(core -> !core.cells().isEmpty())
                .forEach(core -> cores.merge(core.driver(), core, CoreAreaView::plus));
        List<Warning> warnings = new ArrayList<>(design.warnings());
        if (cores.size() < design.coreAreas().size()) {
            warnings.add(new Warning(
                    "cores-merged",
                    "Merging ids into %s joined core areas, so their figures are estimates. The design's health has the present ones."
                            .formatted(Problem.quote(merge.into()))));
        }
        DesignSettings was = design.settings();
        List<CellOwner> fixed = was.fixedCells().stream()
                .flatMap(order -> cells(List.of(Objects.requireNonNull(order.cell()))).stream()
                        .map(cell -> new CellOwner(cell, driver(Objects.requireNonNull(order.driver())))))
                .toList();
        return new DesignDocument(
                new DesignSettings(was.flexZoneShare(), was.tau(), was.seed(), fixed, cells(was.excludedCells())),
                design.lambda(),
                design.localLambda(),
                design.waitingPerWindow(),
                design.objectiveMinutes(),
                design.lowerBoundMinutes(),
                design.coreShare(),
                design.balance(),
                List.copyOf(cores.values()),
                cells(design.flexZone()),
                cells(design.unassignedCells()),
                placed(present),
                warnings,
                design.changes(),
                usualDrivers(),
                design.usualStops() == null ? null : summed(design.usualStops(), this::cell),
                staff.busyDayViews());
    }

    private List<PlacedCell> placed(List<PlacedCell> present) {
        Map<String, PlacedCell> cells = new LinkedHashMap<>();
        PlacedCell kept =
                present.stream().filter(cell -> isMerged(cell.id())).findFirst().orElse(null);
        for (PlacedCell cell : design.cells()) {
            PlacedCell at = kept != null && isMerged(cell.id()) ? kept : cell;
            PlacedCell earlier = cells.get(at.id());
            double stops = cell.meanStops() + (earlier == null ? 0 : earlier.meanStops());
            cells.put(at.id(), new PlacedCell(at.id(), at.lat(), at.lon(), stops));
        }
        return List.copyOf(cells.values());
    }

    private @Nullable Map<String, Map<String, Double>> usualDrivers() {
        if (design.usualDrivers() == null) {
            return null;
        }
        Map<String, Map<String, Double>> byCell = new HashMap<>();
        design.usualDrivers()
                .forEach((cell, shares) ->
                        cells(List.of(cell)).forEach(id -> byCell.put(id, summed(shares, this::driver))));
        return byCell;
    }

    /** The list with the lead cell under the kept id, and without the other merged cells. */
    private List<String> cells(List<String> ids) {
        return ids.stream()
                .filter(id -> !isMerged(id) || id.equals(leadCell))
                .map(this::cell)
                .toList();
    }

    private boolean isMerged(String cell) {
        return merge.kind() == IdKind.CELL && cell(cell).equals(merge.into());
    }

    private String cell(String id) {
        return merge.rename(IdKind.CELL, id);
    }

    private String driver(String id) {
        return merge.rename(IdKind.DRIVER, id);
    }

    private static Map<String, Double> summed(Map<String, Double> values, UnaryOperator<String> rename) {
        Map<String, Double> sums = new HashMap<>();
        values.forEach((id, value) -> sums.merge(rename.apply(id), value, Double::sum));
        return sums;
    }
}
