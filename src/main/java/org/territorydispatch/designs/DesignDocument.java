package org.territorydispatch.designs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cores.Calibration;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.Territory;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;

/**
 * A design as it is stored, in JSON. Stored documents are not migrated, so a field may be added here only if it may
 * be null.
 *
 * @param changes against the design that it started from
 * @param usualDrivers with {@code usualStops}, the {@link Outlook}; null in a design from before outlooks
 */
record DesignDocument(
        DesignSettings settings,
        double lambda,
        double localLambda,
        double waitingPerWindow,
        double objectiveMinutes,
        double lowerBoundMinutes,
        double coreShare,
        double balance,
        List<CoreAreaView> coreAreas,
        List<String> flexZone,
        List<String> unassignedCells,
        List<PlacedCell> cells,
        List<Warning> warnings,
        @Nullable DesignChanges changes,
        @Nullable Map<String, Map<String, Double>> usualDrivers,
        @Nullable Map<String, Double> usualStops,
        List<BusyDayRouteView> busyDayRoutes) {

    DesignDocument {
        busyDayRoutes = Objects.requireNonNullElse(busyDayRoutes, List.of());
    }

    static DesignDocument of(Design design, DesignOptions options, List<PlacedCell> cells, List<Warning> warnings) {
        return new DesignDocument(
                DesignSettings.of(options),
                design.calibration().lambda(),
                design.calibration().localLambda(),
                design.calibration().waitingPerWindow(),
                Figures.amount(design.objectiveMinutes()),
                Math.min(Figures.amount(design.lowerBoundMinutes()), Figures.amount(design.objectiveMinutes())),
                Figures.fine(design.coreShare()),
                Figures.fine(design.balance()),
                design.coreAreas().stream()
                        .map(core -> CoreAreaView.of(
                                core, design.outlook().reliefOf(core.territory().driver())))
                        .toList(),
                design.flexZone(),
                design.unassignedCells(),
                cells,
                warnings,
                null,
                design.outlook().usualDrivers(),
                design.outlook().usualStops(),
                new DesignStaff(design.outlook().relief(), design.busyDayRoutes()).busyDayViews());
    }

    /** The same design, with its changes against the one that it started from. */
    DesignDocument after(StoredDesign base) {
        return new DesignDocument(
                settings,
                lambda,
                localLambda,
                waitingPerWindow,
                objectiveMinutes,
                lowerBoundMinutes,
                coreShare,
                balance,
                coreAreas,
                flexZone,
                unassignedCells,
                cells,
                warnings,
                DesignChanges.between(base, this),
                usualDrivers,
                usualStops,
                busyDayRoutes);
    }

    Calibration calibration() {
        return new Calibration(lambda, localLambda, waitingPerWindow);
    }

    /** Its outlook for a layout of it. Other cells have other demand, so they keep only the relief drivers. */
    Outlook outlook(CellLayout layout) {
        Map<String, List<Relief>> relief = DesignStaff.of(this).relief();
        if (layout.outdated() || usualDrivers == null || usualStops == null) {
            return relief.values().stream().allMatch(List::isEmpty) ? Outlook.NONE : Outlook.NONE.withRelief(relief);
        }
        return new Outlook(usualDrivers, usualStops, relief);
    }

    /** Its layout of its own cells. */
    CellLayout layout() {
        Map<String, String> fixed = new HashMap<>();
        settings.fixedCells()
                .forEach(order ->
                        fixed.put(Objects.requireNonNull(order.cell()), Objects.requireNonNull(order.driver())));
        return new CellLayout(
                coreAreas.stream()
                        .map(core -> new Territory(core.driver(), core.seedCell(), core.cells()))
                        .toList(),
                Set.copyOf(flexZone),
                fixed,
                Set.copyOf(settings.excludedCells()),
                false);
    }

    CellLayout laidOver(List<PlacedCell> others) {
        return layout().carried(cells, others);
    }

    /** The options with which a layout of this design is measured. */
    DesignOptions options(CellLayout layout) {
        return new DesignOptions(
                null,
                settings.flexZoneShare(),
                settings.tau(),
                settings.seed(),
                layout.fixedCells(),
                layout.excludedCells(),
                List.of(),
                0);
    }
}
