package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelModel;

/**
 * Makes cells by a p-median over the places of a history, each weighted by its visits and by how busy its surroundings
 * are. Places are first gathered into a few sites for each cell, and a site knows only its near neighbours, so time and
 * memory grow linearly.
 */
public final class CellGenerator {
    private static final int SITES_PER_CELL = 10;
    /** Road times cost far more to get than straight lines. */
    private static final int SITES_PER_CELL_ON_ROADS = 5;

    private static final int FEWEST_SITES = 300;
    private static final int MEDIANS_IN_REACH = 6;
    private static final long WORK_PER_ENTRY = 100;
    private static final int POLISH_ROUNDS = 6;

    /** At 0 the p-median is the plain one; at about 2 all cells would have the same demand, however wide. */
    private static final double CROWDING_POWER = 0.75;
    /** In mean cells. One very busy address must not draw in the medians around it. */
    private static final double MOST_CROWDING = 4;

    private CellGenerator() {}

    /**
     * Cells named G1, G2 and so on (padded with zeros to one length), outward from the depot, each located at a place
     * of the history. There are fewer than {@code count} only if there are fewer places that a van can get to.
     */
    public static List<Cell> generate(
            List<List<Stop>> days, Point depot, TravelModel model, int count, long seed, Progress progress) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of cells must be at least 1, got " + count);
        }
        Map<Point, Double> visits = new HashMap<>();
        days.forEach(day -> day.forEach(stop -> visits.merge(stop.place(), 1.0, Double::sum)));
        if (visits.isEmpty()) {
            return List.of();
        }
        var places = new Places(visits, new Plane(depot));
        boolean straight = model instanceof StraightLine;
        long sites = straight ? Math.max(FEWEST_SITES, (long) count * SITES_PER_CELL) : placesOnRoads(count);
        List<int[]> groups = places.groups((int) Math.min(sites, places.size()));
        progress.report(0.1);
        int[] medians = search(places, groups, depot, model, count, seed, progress.between(0.1, 0.9));
        // Polishing measures straight lines, which would undo what the roads decided.
        if (straight) {
            polish(places, medians, progress.between(0.9, 1));
        }
        return named(Arrays.stream(medians).mapToObj(places::point).toList(), depot);
    }

    /** The most places that a road source is asked about for this many cells. */
    public static int placesOnRoads(int count) {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(FEWEST_SITES, (long) count * SITES_PER_CELL_ON_ROADS));
    }

    /** The places chosen as medians. */
    private static int[] search(
            Places places,
            List<int[]> groups,
            Point depot,
            TravelModel model,
            int count,
            long seed,
            Progress progress) {
        int[] middles = groups.stream().mapToInt(places::middleOf).toArray();
        List<Point> middlePoints =
                Arrays.stream(middles).mapToObj(places::point).toList();
        Travel travel = model.between(
                Stream.concat(Stream.of(depot), middlePoints.stream()).toList());
        // In spatial order, so that neighbours' lists lie together in memory.
        int[] sites = Arrays.stream(new NearestPoints(middlePoints).spatialOrder())
                .filter(group -> Double.isFinite(roundTrip(travel, 0, group + 1)))
                .toArray();
        if (sites.length <= count) {
            return Arrays.stream(sites).map(group -> middles[group]).toArray();
        }
        List<Point> points = Arrays.stream(sites).mapToObj(middlePoints::get).toList();
        var neighbours = new NearestPoints(points);
        int kept = (int) Math.min(sites.length, (long) MEDIANS_IN_REACH * sites.length / count + 4);
        double[] visits = Arrays.stream(sites)
                .mapToDouble(group -> places.weightOf(groups.get(group)))
                .toArray();
        int perCell = (sites.length + count - 1) / count;
        var costs = new NearCosts(
                crowded(visits, site -> neighbours.nearest(points.get(site), perCell), count),
                site -> neighbours.nearest(points.get(site), kept),
                (site, median) -> roundTrip(travel, sites[site] + 1, sites[median] + 1),
                kept);
        return Arrays.stream(SwapSearch.solve(costs, count, seed, WORK_PER_ENTRY * costs.entries(), progress))
                .map(site -> middles[sites[site]])
                .toArray();
    }

    /**
     * Raises each site's weight by the visits that a cell around it would have. By visits alone, the town gets cells
     * too heavy to pass between full vans, and the country cells too seldom visited for anyone to learn.
     */
    private static double[] crowded(double[] visits, IntFunction<int[]> cellAround, int count) {
        double meanCell = Arrays.stream(visits).sum() / count;
        double[] weights = new double[visits.length];
        Arrays.setAll(weights, site -> {
            double around = Arrays.stream(cellAround.apply(site))
                    .mapToDouble(near -> visits[near])
                    .sum();
            return visits[site] * StrictMath.pow(Math.min(MOST_CROWDING, around / meanCell), CROWDING_POWER);
        });
        return weights;
    }

    private static double roundTrip(Travel travel, int from, int to) {
        return travel.minutes(from, to) + travel.minutes(to, from);
    }

    /** Moves each median to the middle of the places that it really serves, which the sites only approximate. */
    private static void polish(Places places, int[] medians, Progress progress) {
        boolean moved = true;
        for (int round = 0; round < POLISH_ROUNDS && moved && !progress.finishRequested(); round++) {
            progress.report((double) round / POLISH_ROUNDS);
            var nearest = new NearestPoints(
                    Arrays.stream(medians).mapToObj(places::point).toList());
            List<IntStream.Builder> served =
                    Stream.generate(IntStream::builder).limit(medians.length).toList();
            for (int place = 0; place < places.size(); place++) {
                served.get(nearest.nearest(places.point(place))).add(place);
            }
            moved = false;
            for (int cell = 0; cell < medians.length; cell++) {
                int[] members = served.get(cell).build().toArray();
                int middle = members.length == 0 ? medians[cell] : places.middleOf(members);
                if (places.cost(members, middle) < places.cost(members, medians[cell])) {
                    medians[cell] = middle;
                    moved = true;
                }
            }
        }
    }

    private static List<Cell> named(List<Point> locations, Point depot) {
        int digits = Integer.toString(locations.size()).length();
        List<Cell> cells = new ArrayList<>();
        for (Point location : locations.stream()
                .sorted(Comparator.comparingDouble(depot::kilometresTo))
                .toList()) {
            String number = Integer.toString(cells.size() + 1);
            cells.add(new Cell("G" + "0".repeat(digits - number.length()) + number, location));
        }
        return List.copyOf(cells);
    }
}
