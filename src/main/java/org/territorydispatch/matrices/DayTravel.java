package org.territorydispatch.matrices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelMatrix;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.Roads;

/** The travel that one day is planned on: its own matrix if it has one, else the depot's model. */
@Service
public class DayTravel {
    /** Minutes and kilometres, as stored and in the day's order. */
    private static final long BYTES_PER_LEG = 4L * Double.BYTES;

    private final MatrixStore store;
    private final Roads roads;

    DayTravel(MatrixStore store, Roads roads) {
        this.store = store;
        this.roads = roads;
    }

    /**
     * Travel among the depot (place 0) and these stops. A matrix that no longer covers them is a 409, never patched
     * with other times. Roads take a while, so call it outside transactions.
     */
    public Travel between(Depot depot, LocalDate date, List<Stop> stops, Progress progress) {
        return between(depot, date, stops, List.of(), progress);
    }

    /** The same with these drivers' own places, numbered as {@link Day#placesOf} lists them. */
    public Travel between(Depot depot, LocalDate date, List<Stop> stops, List<Driver> drivers, Progress progress) {
        List<Point> places = Day.placesOf(depot.location(), stops, drivers);
        return ownMatrix(depot, date, stops, places)
                .orElseGet(() -> roads.travel(depot.travel(), progress).between(places));
    }

    /**
     * The same travel for pricing given routes: on roads, only the legs that are used get computed.
     *
     * @param together the places among which all legs will be read
     */
    public Travel onDemand(Depot depot, LocalDate date, List<Stop> stops, int[] together) {
        return onDemand(depot, date, stops, List.of(), together);
    }

    /** The same with these drivers' own places. */
    public Travel onDemand(Depot depot, LocalDate date, List<Stop> stops, List<Driver> drivers, int[] together) {
        List<Point> places = Day.placesOf(depot.location(), stops, drivers);
        return ownMatrix(depot, date, stops, places)
                .orElseGet(() -> roads.travelOnDemand(depot.travel(), places, together));
    }

    /** About the heap that {@link #between} takes. */
    public long bytesNeeded(Depot depot, LocalDate date, int stops) {
        long own = bytesOfOwnMatrix(depot, date);
        return own > 0 ? own : roads.bytesNeeded(depot.travel(), stops + 1);
    }

    /** About the heap that {@link #onDemand} takes. */
    public long bytesNeededOnDemand(Depot depot, LocalDate date, int stops, int together) {
        long own = bytesOfOwnMatrix(depot, date);
        return own > 0 ? own : roads.bytesNeededOnDemand(depot.travel(), stops + 1, together);
    }

    private long bytesOfOwnMatrix(Depot depot, LocalDate date) {
        long rows = store.rowCount(depot.id(), date);
        return BYTES_PER_LEG * rows * rows;
    }

    private Optional<Travel> ownMatrix(Depot depot, LocalDate date, List<Stop> stops, List<Point> places) {
        List<MatrixRow> rows = store.read(depot.id(), date);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Travel straightLines = depot.travel().straightLine().between(places);
        return Optional.of(arrange(
                rows,
                positions(rows, depot, stops, places),
                straightLines,
                depot.travel().timeFactor()));
    }

    private static int[] positions(List<MatrixRow> rows, Depot depot, List<Stop> stops, List<Point> places) {
        if (!rows.get(0).place().equals(depot.location())) {
            throw outdated("The depot has moved");
        }
        Map<String, Integer> byId = new HashMap<>();
        for (int position = 1; position < rows.size(); position++) {
            byId.put(rows.get(position).stopId(), position);
        }
        int[] positions = new int[places.size()];
        List<String> uncovered = new ArrayList<>();
        for (int at = 0; at < stops.size(); at++) {
            Stop stop = stops.get(at);
            Integer position = byId.get(stop.id());
            if (position != null && rows.get(position).place().equals(stop.place())) {
                positions[at + 1] = position;
            } else {
                uncovered.add(stop.id());
            }
        }
        if (!uncovered.isEmpty()) {
            throw outdated("The stops " + Figures.names(uncovered) + " came or moved");
        }
        for (int place = stops.size() + 1; place < places.size(); place++) {
            positions[place] = positionOf(places.get(place), rows);
        }
        return positions;
    }

    /** A driver's place takes the row that was given for it, or else that of the depot or a stop at the same point. */
    private static int positionOf(Point own, List<MatrixRow> rows) {
        return IntStream.range(0, rows.size())
                .filter(position -> rows.get(position).place().equals(own))
                .boxed()
                .min(Comparator.comparing(
                        position -> position == 0 || rows.get(position).stopId() != null))
                .orElseThrow(() -> Problem.conflict(
                        ("The day's matrix has no row for the driver's own place at lat %s, lon %s. PUT a matrix that names"
                                        + " the driver under starts or ends, or DELETE it to use the depot's travel model.")
                                .formatted(own.lat(), own.lon())));
    }

    private static Travel arrange(List<MatrixRow> rows, int[] positions, Travel straightLines, double timeFactor) {
        double[][] minutes = new double[positions.length][positions.length];
        double[][] kilometres = new double[positions.length][positions.length];
        for (int from = 0; from < positions.length; from++) {
            MatrixRow row = rows.get(positions[from]);
            double[] given = row.kilometres();
            for (int to = 0; to < positions.length; to++) {
                double time = row.minutes()[positions[to]];
                double length = given == null ? straightLines.kilometres(from, to) : given[positions[to]];
                boolean exists = !Double.isNaN(time + length);
                minutes[from][to] = exists ? time * timeFactor : Double.POSITIVE_INFINITY;
                kilometres[from][to] = exists ? length : Double.POSITIVE_INFINITY;
            }
            minutes[from][from] = 0;
            kilometres[from][from] = 0;
        }
        return new TravelMatrix(minutes, kilometres);
    }

    private static Problem outdated(String change) {
        return Problem.conflict(change
                + " since the day's matrix was sent. PUT a new matrix, or DELETE it to use the depot's travel model.");
    }
}
