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
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.DayStops;
import org.territorydispatch.demand.Days;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Takes, shows and removes a day's own matrix. */
@Service
class Matrices {
    private final Depots depots;
    private final Days days;
    private final MatrixStore store;

    /** The answer to a matrix that was stored. */
    record MatrixReceipt(int stops, List<Warning> warnings) {}

    Matrices(Depots depots, Days days, MatrixStore store) {
        this.depots = depots;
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
        store.replace(depotId, date, rowsOf(matrix, depot, stops));
        return new MatrixReceipt(stops.size(), warnings(matrix, stops.keySet()));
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

    /** Leaves out the rows and columns of stops that the day does not have. */
    private static List<MatrixRow> rowsOf(DayMatrix matrix, Depot depot, Map<String, Stop> stops) {
        int[] kept = IntStream.rangeClosed(0, matrix.stops().size())
                .filter(line -> line == 0 || stops.containsKey(matrix.stops().get(line - 1)))
                .toArray();
        List<MatrixRow> rows = new ArrayList<>();
        for (int line : kept) {
            Stop stop = line == 0 ? null : stops.get(matrix.stops().get(line - 1));
            rows.add(new MatrixRow(
                    stop == null ? null : stop.id(),
                    stop == null ? depot.location() : stop.place(),
                    select(matrix.minutes().get(line), kept),
                    matrix.kilometres() == null
                            ? null
                            : select(matrix.kilometres().get(line), kept)));
        }
        return rows;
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
