package org.territorydispatch.plans.exports;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.Roads;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.tables.Download;

/** A plan as a file. Lines follow the depot's present travel settings. */
@Service
class PlanExports {
    private final Depots depots;
    private final Roads roads;

    PlanExports(Depots depots, Roads roads) {
        this.depots = depots;
        this.roads = roads;
    }

    /** @param driver whose route alone is wanted; null for the whole plan */
    ResponseEntity<byte[]> export(String depotId, PlanView plan, String format, @Nullable String driver) {
        PlanExport part = driver == null
                ? new PlanExport(depotId, plan.date(), plan.depotLocation(), plan.routes(), plan.unassigned())
                : new PlanExport(depotId, plan.date(), plan.depotLocation(), List.of(routeOf(plan, driver)), List.of());
        String extension = format.toLowerCase(Locale.ROOT);
        String name = "%s-%s%s.%s".formatted(depotId, plan.date(), driver == null ? "" : "-" + driver, extension);
        return switch (extension) {
            case "csv" -> Download.of(name, Download.CSV, PlanTable.csv(part));
            case "xlsx" -> Download.of(name, Download.XLSX, PlanTable.xlsx(part));
            case "geojson" -> Download.of(name, Download.GEOJSON, PlanGeoJson.write(part, lines(part)));
            case "gpx" -> Download.of(name, Download.GPX, PlanGpx.write(part, lines(part)));
            default ->
                throw Problem.invalid(
                        "format", Problem.quote(format) + " is not a format. Use json, csv, xlsx, geojson or gpx.");
        };
    }

    private Function<RouteView, List<Point>> lines(PlanExport plan) {
        TravelSettings travel = depots.get(plan.depotId()).travel();
        return route -> roads.geometry(travel, plan.places(route));
    }

    private static RouteView routeOf(PlanView plan, String driver) {
        return plan.routes().stream()
                .filter(route -> route.driver().equals(driver))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "driver", Problem.quote(driver) + " has no route in this plan. Name a driver who has one."));
    }
}
