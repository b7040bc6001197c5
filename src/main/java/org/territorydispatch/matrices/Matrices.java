package org.territorydispatch.matrices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.DayStops;
import org.territorydispatch.demand.Days;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.RosterEntry;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.depots.VehicleSettings;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Takes, shows and removes a day's own matrix. */
@Service
class Matrices {
    private final Depots depots;
    private final Rosters rosters;
    private final Days days;
    private final MatrixStore store;

    /** The answer to a matrix that was stored. */
    record MatrixReceipt(int stops, List<Warning> warnings) {}

    private record Line(
            @Nullable String stopId,
            @Nullable String startOf,
            @Nullable String endOf,
            Point place) {}

    Matrices(Depots depots, Rosters rosters, Days days, MatrixStore store) {
        this.depots = depots;
        this.rosters = rosters;
        this.days = days;
        this.store = store;
    }

    @Transactional
    MatrixReceipt put(String depotId, LocalDate date, DayMatrix matrix) {
        Depot depot = depots.lock(depotId);
        DayStops day = days.stops(depot, date);
        if (!day.sent()) {
            throw Problem.conflict("The day %s has no stops yet. PUT its stops, and then its matrix.".formatted(date));
        }
        Set<String> listed = new HashSet<>(matrix.stops());
        List<String> missing = day.stops().stream()
                .map(Stop::id)
                .filter(id -> !listed.contains(id))
                .toList();
        if (!missing.isEmpty()) {
            throw Problem.invalid(
                    "stops",
                    "The matrix must cover every stop of the day, and lacks %s.".formatted(Figures.names(missing)));
        }
        Map<String, Stop> stops = day.stops().stream().collect(Collectors.toMap(Stop::id, Function.identity()));
        List<RosterEntry> roster = rosters.list(depotId);
        List<MatrixRow> rows = rowsOf(matrix, linesOf(matrix, depot, stops, roster));
        store.replace(depotId, date, rows);
        return new MatrixReceipt(
                stops.size(),
                Stream.concat(warnings(matrix, stops.keySet()).stream(), uncoveredPlaces(rows, roster))
                        .toList());
    }

    DayMatrix get(String depotId, LocalDate date) {
        List<MatrixRow> rows = store.read(depots.get(depotId).id(), date);
        if (rows.isEmpty()) {
            throw none(date);
        }
        List<double[]> kilometres = rows.stream()
                .map(MatrixRow::kilometres)
                .filter(Objects::nonNull)
                .toList();
        return new DayMatrix(
                rows.stream().map(MatrixRow::stopId).filter(Objects::nonNull).toList(),
                rows.stream().map(MatrixRow::startOf).filter(Objects::nonNull).toList(),
                rows.stream().map(MatrixRow::endOf).filter(Objects::nonNull).toList(),
                rows.stream().map(MatrixRow::minutes).toList(),
                kilometres.isEmpty() ? null : kilometres);
    }

    @Transactional
    void delete(String depotId, LocalDate date) {
        depots.lock(depotId);
        if (!store.delete(depotId, date)) {
            throw none(date);
        }
    }

    /** What each line of the matrix is; null for a stop that the day does not have. */
    private static List<@Nullable Line> linesOf(
            DayMatrix matrix, Depot depot, Map<String, Stop> stops, List<RosterEntry> roster) {
        List<@Nullable Line> lines = new ArrayList<>();
        lines.add(new Line(null, null, null, depot.location()));
        for (String id : matrix.stops()) {
            Stop stop = stops.get(id);
            lines.add(stop == null ? null : new Line(id, null, null, stop.place()));
        }
        Map<String, VehicleSettings> vans =
                roster.stream().collect(Collectors.toMap(RosterEntry::id, RosterEntry::vehicle));
        for (String id : Objects.requireNonNullElse(matrix.starts(), List.<String>of())) {
            lines.add(new Line(
                    null,
                    id,
                    null,
                    ownPlace(
                            "start",
                            id,
                            vans.getOrDefault(id, VehicleSettings.NONE).startPoint())));
        }
        for (String id : Objects.requireNonNullElse(matrix.ends(), List.<String>of())) {
            lines.add(new Line(
                    null,
                    null,
                    id,
                    ownPlace(
                            "end",
                            id,
                            vans.getOrDefault(id, VehicleSettings.NONE).endPoint())));
        }
        return lines;
    }

    private static Point ownPlace(String field, String driver, @Nullable Point place) {
        if (place == null) {
            throw Problem.invalid(
                    field + "s",
                    "%s is no driver on the roster with their own %s. Set it there first, or leave the row out."
                            .formatted(Problem.quote(driver), field));
        }
        return place;
    }

    /** Leaves out the rows and columns of stops that the day does not have. */
    private static List<MatrixRow> rowsOf(DayMatrix matrix, List<@Nullable Line> lines) {
        int[] kept = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at) != null)
                .toArray();
        List<MatrixRow> rows = new ArrayList<>();
        for (int at : kept) {
            Line line = Objects.requireNonNull(lines.get(at));
            rows.add(new MatrixRow(
                    line.stopId(),
                    line.startOf(),
                    line.endOf(),
                    line.place(),
                    select(matrix.minutes().get(at), kept),
                    matrix.kilometres() == null
                            ? null
                            : select(matrix.kilometres().get(at), kept)));
        }
        return rows;
    }

    private static Stream<Warning> uncoveredPlaces(List<MatrixRow> rows, List<RosterEntry> roster) {
        Set<Point> covered = rows.stream().map(MatrixRow::place).collect(Collectors.toSet());
        List<String> drivers = roster.stream()
                .filter(entry -> Stream.of(
                                entry.vehicle().startPoint(), entry.vehicle().endPoint())
                        .anyMatch(place -> place != null && !covered.contains(place)))
                .map(RosterEntry::id)
                .toList();
        return drivers.isEmpty()
                ? Stream.empty()
                : Stream.of(new Warning(
                        "own-places-missing",
                        "The matrix lacks the own start or end of %s, so a plan with them is refused. Name them under starts and ends, with a row each."
                                .formatted(Figures.names(drivers))));
    }

    private static double[] select(double[] row, int[] columns) {
        return columns.length == row.length
                ? row
                : Arrays.stream(columns).mapToDouble(column -> row[column]).toArray();
    }

    private static List<Warning> warnings(DayMatrix matrix, Set<String> stops) {
        List<Warning> warnings = new ArrayList<>();
        List<String> unknown =
                matrix.stops().stream().filter(id -> !stops.contains(id)).toList();
        if (!unknown.isEmpty()) {
            warnings.add(new Warning(
                    "unknown-stops",
                    "Left out, as they are not stops of the day: %s.".formatted(Figures.names(unknown))));
        }
        if (matrix.kilometres() == null) {
            warnings.add(new Warning(
                    "kilometres-estimated",
                    "The matrix has no kilometres, so plans take straight lines times the depot's detourFactor."));
        }
        return warnings;
    }

    private static Problem none(LocalDate date) {
        return Problem.notFound(
                "The day %s has no matrix of its own, and goes by the depot's travel model.".formatted(date));
    }
}
