package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.TravelModel;

/** Turns days of stops into each cell's demand. */
public final class DemandStatistics {
    private DemandStatistics() {}

    /**
     * The demand of every cell, sorted by id. Stops without a cell, or in a cell that is not listed, are ignored; the
     * caller leaves out those that no shift can reach.
     *
     * @param travel is asked once, about a small sample of short legs
     * @param serviceMinutes the minutes per stop of a cell that has had none
     */
    public static List<CellDemand> of(
            Collection<Cell> cells, List<List<Stop>> days, Point depot, TravelModel travel, double serviceMinutes) {
        Map<String, Tally> tallies = new TreeMap<>();
        cells.forEach(cell -> tallies.put(cell.id(), new Tally(cell, days.size())));
        var plane = new Plane(depot);
        var pace = new Pace();
        for (int day = 0; day < days.size(); day++) {
            Map<String, List<Stop>> byCell = new HashMap<>();
            for (Stop stop : days.get(day)) {
                byCell.computeIfAbsent(stop.cell(), cell -> new ArrayList<>()).add(stop);
            }
            for (Tally tally : tallies.values()) {
                List<Stop> stops = byCell.get(tally.cell.id());
                if (stops != null) {
                    stops.sort(Comparator.comparing(Stop::id));
                    tally.add(day, stops, plane);
                    pace.offerLegAmong(stops);
                }
            }
        }
        double minutesPerKm = pace.minutesPerKm(depot, travel);
        return tallies.values().stream()
                .map(tally -> tally.demand(minutesPerKm, serviceMinutes, !(travel instanceof StraightLine)))
                .toList();
    }

    /** The sample deviation of a series; zero for fewer than two days. */
    public static double deviation(double[] series) {
        double mean = mean(series);
        double squares = Arrays.stream(series)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return series.length < 2 ? 0 : Math.sqrt(squares / (series.length - 1));
    }

    private static double mean(double[] series) {
        return Arrays.stream(series).average().orElse(0);
    }

    private static final class Tally {
        private final Cell cell;
        private final List<Point> visited = new ArrayList<>();
        private final double[] stops;
        private final double[] service;
        private final double[] kilometres;
        private final double[] size;

        Tally(Cell cell, int days) {
            this.cell = cell;
            stops = new double[days];
            service = new double[days];
            kilometres = new double[days];
            size = new double[days];
        }

        void add(int day, List<Stop> served, Plane plane) {
            stops[day] = served.size();
            kilometres[day] = OpenPath.kilometres(served, plane);
            for (Stop stop : served) {
                service[day] += stop.serviceMinutes();
                size[day] += stop.size();
                visited.add(stop.place());
            }
        }

        /** In a bent valley the middle of the stops lies far from any road, so on roads the nearest stop stands in. */
        private Point centre(boolean onRoads) {
            if (visited.isEmpty()) {
                return cell.location();
            }
            Point middle = Centres.of(visited);
            return onRoads ? visited.get(new NearestPoints(visited).nearest(middle)) : middle;
        }

        CellDemand demand(double minutesPerKm, double serviceMinutes, boolean onRoads) {
            double[] minutes = new double[stops.length];
            Arrays.setAll(minutes, day -> service[day] + minutesPerKm * kilometres[day]);
            double mean = mean(stops);
            return new CellDemand(
                    cell.id(),
                    centre(onRoads),
                    mean,
                    deviation(stops),
                    mean > 0 ? mean(minutes) / mean : serviceMinutes,
                    mean(size),
                    deviation(size),
                    stops,
                    minutes,
                    size);
        }
    }
}
