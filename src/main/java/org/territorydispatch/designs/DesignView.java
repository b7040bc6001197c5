package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;

/** A design as clients see it. Only {@code active} and {@code outdated} ever change. */
public record DesignView(
        String id,
        boolean active,

        @Schema(description = "Whether the depot's cells have been replaced since; its cell ids are then the old ones")
        boolean outdated,

        Instant createdAt,
        DesignOrigin origin,

        @Schema(description = "The daily cost of all cells outside the flex zone")
        double objectiveMinutes,

        @Schema(description = "No assignment with these seeds, drivers and fixed cells costs less")
        double lowerBoundMinutes,

        @Schema(description = "The share of a day's stops that lie in core areas")
        double coreShare,

        @Schema(description = "The cores' mean utilisation over their greatest: 1 when all are equally full")
        double balance,

        List<CoreAreaView> coreAreas,
        List<String> flexZone,
        List<String> unassignedCells,
        DesignSettings settings,

        @Schema(description = "The share of a cell's detour that its cost counts, calibrated on the history")
        double lambda,

        @Schema(description = "For a redesign or a move: what differs from the design that it started from") @Nullable
        DesignChanges changes,

        List<Warning> warnings,

        @Schema(description = "The routes beyond the core areas, the most needed first")
        List<BusyDayRouteView> busyDayRoutes) {

    /** A design without busy-day routes. */
    public DesignView(
            String id,
            boolean active,
            boolean outdated,
            Instant createdAt,
            DesignOrigin origin,
            double objectiveMinutes,
            double lowerBoundMinutes,
            double coreShare,
            double balance,
            List<CoreAreaView> coreAreas,
            List<String> flexZone,
            List<String> unassignedCells,
            DesignSettings settings,
            double lambda,
            @Nullable DesignChanges changes,
            List<Warning> warnings) {
        this(
                id,
                active,
                outdated,
                createdAt,
                origin,
                objectiveMinutes,
                lowerBoundMinutes,
                coreShare,
                balance,
                coreAreas,
                flexZone,
                unassignedCells,
                settings,
                lambda,
                changes,
                warnings,
                List.of());
    }

    static DesignView of(StoredDesign design, boolean outdated) {
        DesignDocument document = design.document();
        return new DesignView(
                design.id(),
                design.active(),
                outdated,
                design.createdAt(),
                design.origin(),
                document.objectiveMinutes(),
                document.lowerBoundMinutes(),
                document.coreShare(),
                document.balance(),
                document.coreAreas(),
                document.flexZone(),
                document.unassignedCells(),
                document.settings(),
                Figures.fine(document.lambda()),
                document.changes(),
                document.warnings(),
                document.busyDayRoutes());
    }
}
