package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.RouteEvaluator;
import org.territorydispatch.engine.routing.internal.problem.Group;

/**
 * The paper's stop sequence: with the order of cells fixed, a dynamic program over the cells chooses where to enter and
 * leave each, and an open travelling salesman program inside it chooses the path between. Windows play no part.
 */
public final class StopSequence {
    private static final double NO_LEG = 1e9;

    private final Day day;
    private final int driver;
    private final int mostExact;

    /** The cheapest way from the depot to leave a cell at one of its stops. */
    private record Exit(double cost, int[] path, int place, int previousExit) {}

    private StopSequence(Day day, int driver, int mostExact) {
        this.day = day;
        this.driver = driver;
        this.mostExact = mostExact;
    }

    /** @param mostExact a cell with more stops is ordered by local search */
    public static int[] of(Day day, int driver, List<Group> cells, int mostExact) {
        Driver own = day.drivers().get(driver);
        return new StopSequence(day, driver, mostExact).through(cells, day.startOf(own), day.endOf(own));
    }

    /** The stops and reloads of a route whose trips have these cells. */
    public static int[] ofTrips(Day day, int driver, List<List<Group>> trips, int mostExact) {
        if (trips.size() == 1) {
            return of(day, driver, trips.get(0), mostExact);
        }
        Driver own = day.drivers().get(driver);
        var sequence = new StopSequence(day, driver, mostExact);
        IntStream.Builder visits = IntStream.builder();
        for (int trip = 0; trip < trips.size(); trip++) {
            if (trip > 0) {
                visits.add(RouteCost.RELOAD);
            }
            int start = trip == 0 ? day.startOf(own) : Day.DEPOT;
            Arrays.stream(sequence.through(
                            trips.get(trip), start, trip == trips.size() - 1 ? day.endOf(own) : Day.DEPOT))
                    .forEach(visits);
        }
        return visits.build().toArray();
    }

    private int[] through(List<Group> cells, int start, int end) {
        Exit[][] stages = new Exit[cells.size() + 1][];
        stages[0] = new Exit[] {new Exit(0, new int[0], start, -1)};
        double lastLevel = 1;
        for (int stage = 0; stage < cells.size(); stage++) {
            Group cell = cells.get(stage);
            double arrivalLevel = RouteEvaluator.legLevel(stage == 0, lastLevel, cell.level[driver]);
            int onward = stage + 1 < cells.size() ? day.placeOf(cells.get(stage + 1).stops[0]) : end;
            stages[stage + 1] = cell.stops.length <= mostExact
                    ? exactly(stages[stage], arrivalLevel, cell)
                    : bySearch(stages[stage], arrivalLevel, cell, onward);
            lastLevel = cell.level[driver];
        }
        int exit = bestExit(stages[cells.size()], lastLevel, end);
        int[][] paths = new int[cells.size()][];
        for (int stage = cells.size(); stage > 0; stage--) {
            paths[stage - 1] = stages[stage][exit].path();
            exit = stages[stage][exit].previousExit();
        }
        return Arrays.stream(paths).flatMapToInt(Arrays::stream).toArray();
    }

    /** Held and Karp's program, started from the best arrival at every stop at once. */
    private Exit[] exactly(Exit[] before, double arrivalLevel, Group cell) {
        int[] stops = cell.stops;
        int count = stops.length;
        double[][] legs = legs(Arrays.stream(stops).map(day::placeOf).toArray(), cell.level[driver]);
        double[] cost = new double[count * (1 << count)];
        byte[] cameFrom = new byte[count * (1 << count)];
        int[] entry = new int[count];
        for (int set = 1; set < 1 << count; set++) {
            for (int ends = set; ends != 0; ends &= ends - 1) {
                int last = Integer.numberOfTrailingZeros(ends);
                int others = set & ~(1 << last);
                double least = Double.POSITIVE_INFINITY;
                if (others == 0) {
                    entry[last] = bestExit(before, arrivalLevel, day.placeOf(stops[last]));
                    least = arriving(before[entry[last]], arrivalLevel, day.placeOf(stops[last]));
                }
                for (int left = others; left != 0; left &= left - 1) {
                    int from = Integer.numberOfTrailingZeros(left);
                    double through = cost[others * count + from] + legs[from][last];
                    if (through < least) {
                        least = through;
                        cameFrom[set * count + last] = (byte) from;
                    }
                }
                cost[set * count + last] = least;
            }
        }
        Exit[] exits = new Exit[count];
        for (int last = 0; last < count; last++) {
            int[] path = new int[count];
            int set = (1 << count) - 1;
            int here = last;
            for (int at = count - 1; at > 0; at--) {
                path[at] = stops[here];
                int from = cameFrom[set * count + here];
                set &= ~(1 << here);
                here = from;
            }
            path[0] = stops[here];
            exits[last] =
                    new Exit(cost[((1 << count) - 1) * count + last], path, day.placeOf(stops[last]), entry[here]);
        }
        return exits;
    }

    private Exit[] bySearch(Exit[] before, double arrivalLevel, Group cell, int onward) {
        int[] path = cell.stops;
        if (path.length <= Tuning.MOST_STOPS_FOR_PATH_SEARCH) {
            int start = before[bestExit(before, arrivalLevel, day.placeOf(path[0]))].place();
            int[] places = IntStream.concat(
                            IntStream.concat(
                                    IntStream.of(start), Arrays.stream(path).map(day::placeOf)),
                            IntStream.of(onward))
                    .toArray();
            path = Arrays.stream(PathSearch.shorten(legs(places, cell.level[driver])), 1, places.length - 1)
                    .map(at -> cell.stops[at - 1])
                    .toArray();
        }
        int entry = bestExit(before, arrivalLevel, day.placeOf(path[0]));
        // The only exit: later stages compare nothing with its cost, so the path's own length is left out.
        return new Exit[] {new Exit(0, path, day.placeOf(path[path.length - 1]), entry)};
    }

    private int bestExit(Exit[] exits, double level, int place) {
        int best = 0;
        for (int exit = 1; exit < exits.length; exit++) {
            best = arriving(exits[exit], level, place) < arriving(exits[best], level, place) ? exit : best;
        }
        return best;
    }

    private double arriving(Exit exit, double level, int place) {
        return exit.cost() + leg(exit.place(), place, level);
    }

    private double[][] legs(int[] places, double level) {
        double[][] legs = new double[places.length][places.length];
        for (int from = 0; from < places.length; from++) {
            for (int to = 0; to < places.length; to++) {
                legs[from][to] = leg(places[from], places[to], level);
            }
        }
        return legs;
    }

    private double leg(int from, int to, double level) {
        if (to == Day.NOWHERE) {
            return 0;
        }
        Driver own = day.drivers().get(driver);
        double minutes = day.travel().minutes(from, to) / own.vehicle().speedFactor();
        double perKm = day.costs().forDriver(own).minutesPerKm();
        return Double.isInfinite(minutes)
                ? NO_LEG
                : level * minutes + (perKm > 0 ? perKm * day.travel().kilometres(from, to) : 0);
    }
}
