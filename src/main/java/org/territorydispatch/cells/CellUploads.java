package org.territorydispatch.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Upload;

/** Takes in a user's own cells, in any of their forms. */
@Service
class CellUploads {
    private final DepotCells cells;
    private final Limits limits;

    CellUploads(DepotCells cells, Limits limits) {
        this.cells = cells;
        this.limits = limits;
    }

    CellsStored take(Depot depot, Upload upload, @Nullable String idProperty) {
        PostedCells posted = upload.isJsonObject()
                ? GeoJsonCells.read(upload, idProperty, limits)
                : CellTable.read(upload, depot.location(), limits);
        List<DepotCell> far = posted.cells().stream()
                .filter(cell -> !depot.reaches(cell.location()))
                .toList();
        refuseIfSwapped(depot, posted, far);
        List<Warning> warnings = new ArrayList<>(posted.warnings());
        PostedCells.warn(
                warnings,
                "cells-out-of-reach",
                "No shift reaches the middle of",
                far.stream().map(DepotCell::id).toList());
        Set<String> kept = posted.cells().stream().map(DepotCell::id).collect(Collectors.toSet());
        DepotCells.lookAlikes(depot.id(), kept, Set.of()).forEach(warnings::add);
        long removed = cells.list(depot.id()).stream()
                .filter(cell -> !kept.contains(cell.id()))
                .count();
        if (!upload.dryRun()) {
            cells.replace(depot.id(), posted.cells(), DepotCell.Origin.POSTED);
        }
        return new CellsStored(
                posted.cells().size(),
                removed,
                upload.isJsonObject() ? null : upload.skipped(),
                warnings,
                posted.idProperty(),
                upload.dryRun() ? posted.table() : null);
    }

    /** A country's postcodes are mostly out of reach, so the test is whether swapping brings more of them within it. */
    private static void refuseIfSwapped(Depot depot, PostedCells posted, List<DepotCell> far) {
        List<DepotCell> nearIfSwapped = far.stream()
                .filter(cell -> Math.abs(cell.location().lon()) <= 90
                        && depot.reaches(
                                new Point(cell.location().lon(), cell.location().lat())))
                .toList();
        if (nearIfSwapped.size() > posted.cells().size() - far.size()) {
            DepotCell first = nearIfSwapped.get(0);
            throw Problem.invalid(
                    "cell " + Problem.quote(first.id()),
                    "Latitudes and longitudes look swapped: this cell is %.0f km from the depot, and near it the other way round. %s"
                            .formatted(
                                    depot.location().kilometresTo(first.location()),
                                    posted.table() == null
                                            ? "GeoJSON puts the longitude first."
                                            : "Exchange lat and lon."));
        }
    }
}
