package org.territorydispatch.engine.routing.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Annealer;
import org.territorydispatch.engine.routing.internal.kernel.Breadth;
import org.territorydispatch.engine.routing.internal.kernel.Insertion;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Loads;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Steering;

/** Keeps a cell whole if any driver could serve it alone, and otherwise cuts it into full loads and a remainder. */
final class CellSplitter {
    private final Day day;
    private final Loads loads;
    private final int[][] neighbours;

    /** Drivers of one kind can serve just the same stops of the cell. */
    private record Kind(Driver limits, double level) {}

    CellSplitter(Day day, int[][] neighbours) {
        this.day = day;
        loads = new Loads(day);
        this.neighbours = neighbours;
    }

    /** The pieces, each in an order that some driver can drive. */
    List<int[]> pieces(int[] stops, double[] level) {
        if (stops.length <= 1) {
            return stops.length == 0 ? List.of() : List.of(stops);
        }
        int[] tour = nearestFirst(stops);
        if (fits(0, tour)) {
            return List.of(tour);
        }
        List<Integer> roomiestFirst = IntStream.range(0, level.length)
                .boxed()
                .sorted(Comparator.comparingDouble(leastShare(stops, level)::ofDriver))
                .toList();
        Set<Kind> tried = new HashSet<>();
        for (int driver : roomiestFirst) {
            if (tried.add(kind(driver, level))
                    && leastShare(stops, level).ofDriver(driver) <= 1 + RouteCost.TOLERANCE) {
                int[] whole = fits(driver, tour) ? tour : load(driver, stops, level);
                if (whole.length == stops.length) {
                    return List.of(whole);
                }
            }
        }
        return cut(stops, level, roomiestFirst);
    }

    /** From the depot, always on to the nearest stop. */
    int[] nearestFirst(int[] stops) {
        int[] tour = stops.clone();
        for (int at = 0; at < tour.length - 1; at++) {
            int nearest = at;
            double least = Double.POSITIVE_INFINITY;
            for (int other = at; other < tour.length; other++) {
                double minutes =
                        at == 0 ? day.minutesFromDepot(tour[other]) : day.minutesBetween(tour[at - 1], tour[other]);
                if (minutes < least) {
                    least = minutes;
                    nearest = other;
                }
            }
            int chosen = tour[nearest];
            tour[nearest] = tour[at];
            tour[at] = chosen;
        }
        return tour;
    }

    private List<int[]> cut(int[] stops, double[] level, List<Integer> drivers) {
        List<int[]> pieces = new ArrayList<>();
        Set<Kind> useless = new HashSet<>();
        int[] left = stops;
        for (int driver : drivers) {
            int[] piece =
                    left.length == 0 || useless.contains(kind(driver, level)) ? new int[0] : load(driver, left, level);
            if (piece.length == 0) {
                useless.add(kind(driver, level));
            } else {
                pieces.add(piece);
                int[] sorted = Arrays.stream(piece).sorted().toArray();
                left = Arrays.stream(left)
                        .filter(stop -> Arrays.binarySearch(sorted, stop) < 0)
                        .toArray();
            }
        }
        Arrays.stream(left).forEach(stop -> pieces.add(new int[] {stop}));
        return pieces;
    }

    /** As many of the stops as the driver can serve, from the far end of the cell, in their order. */
    private int[] load(int driver, int[] stops, double[] level) {
        double share = leastShare(stops, level).ofDriver(driver);
        int far = Arrays.stream(stops)
                .boxed()
                .max(Comparator.comparingDouble(day::minutesFromDepot))
                .orElseThrow();
        double[] free = new double[level.length];
        List<Group> alone = Arrays.stream(stops)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> day.minutesBetween(far, stop)))
                .limit(share > 2 ? (long) (2 * stops.length / share) + 10 : stops.length)
                .sorted(Comparator.comparingDouble(
                        stop -> day.stops().get(stop).window().endMinute()))
                .map(stop -> new Group(new int[] {stop}, level, free).onlyForAbleDrivers(day))
                .toList();
        var problem = new Problem(day, loads, alone, neighbours, Steering.NONE);
        var state = new SearchState(
                new Subproblem(problem, IntStream.range(0, alone.size()).toArray(), new int[] {driver}, false));
        var random = new SplittableRandom(0);
        var insertion = new Insertion(state, random, 0);
        IntStream.range(0, alone.size()).forEach(stop -> insertion.insertOn(0, stop));
        var annealer =
                new Annealer(state, Penalties.HARD, new double[alone.size()], Breadth.usual(state.subproblem), random);
        boolean mayAllFit = share <= 1 + RouteCost.TOLERANCE;
        for (int batch = 0;
                mayAllFit && batch < Tuning.WHOLE_CELL_BATCHES && state.routes[0].stops < alone.size();
                batch++) {
            annealer.run(Math.min(Tuning.BATCH, 5 * alone.size()), 0, 1);
        }
        int[][] routes = new int[level.length][];
        state.export(annealer.bestLinks(), routes);
        return Problem.stopsAmong(routes[driver]);
    }

    private boolean fits(int driver, int[] tour) {
        return RouteCost.drive(day, day.drivers().get(driver), tour)
                .violations()
                .isEmpty();
    }

    private Kind kind(int index, double[] level) {
        return new Kind(day.drivers().get(index).withId(""), level[index]);
    }

    private LeastShare leastShare(int[] stops, double[] level) {
        double service = Arrays.stream(stops)
                .mapToDouble(stop -> day.stops().get(stop).serviceMinutes())
                .sum();
        double load = loads.of(stops);
        return index -> {
            Driver driver = day.drivers().get(index);
            return Math.max(
                    level[index] * driver.vehicle().serviceFactor() * service / driver.longestMinutes(),
                    loads.share(index, load));
        };
    }

    /** The share of a driver's day or van that some stops fill, even without travel. */
    private interface LeastShare {
        double ofDriver(int driver);
    }
}
