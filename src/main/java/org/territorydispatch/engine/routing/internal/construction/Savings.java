package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Problem;

/**
 * Clarke and Wright's savings method: every stop starts on a route of its own, and routes are joined end to end where
 * that saves the most. It tells no drivers apart and knows no windows, but it is quick on the largest days and fills
 * the far routes well.
 */
public final class Savings {
    private static final int NONE = -1;

    private final Problem problem;
    private final Day day;
    private final Driver driver;
    private final double level;
    private final int stops;

    /** By stop: the mean minutes between it and the depot. */
    private final double[] radius;

    /** Entries {@code 2s} and {@code 2s + 1}: the stops beside stop {@code s}, or {@link #NONE} for the depot. */
    private final int[] beside;

    // By the stops at the ends of routes.
    private final int[] otherEnd;
    private final double[] load;
    private final double[] busy;

    private Savings(Problem cells) {
        problem = cells;
        day = cells.day;
        driver = day.drivers().get(0);
        level = cells.groups.get(0).level[0];
        stops = day.stops().size();
        radius = new double[stops];
        Arrays.setAll(radius, stop -> (day.minutesFromDepot(stop) + day.minutesToDepot(stop)) / 2);
        beside = new int[2 * stops];
        Arrays.fill(beside, NONE);
        otherEnd = IntStream.range(0, stops).toArray();
        load = new double[stops];
        Arrays.setAll(load, cells.loads::of);
        busy = new double[stops];
        Arrays.setAll(busy, stop -> level * (2 * radius[stop] + cells.stop(stop).serviceMinutes()));
    }

    /** By driver, the {@link SuperStops} in the order driven. Those that the fleet cannot take are left out. */
    public static int[][] route(Problem cells) {
        var savings = new Savings(cells);
        savings.joinAll(IntStream.range(0, savings.stops).toArray(), stop -> cells.neighbours[stop]);
        // The ends that are left have no partner among their nearest stops.
        int[] ends = savings.ends().toArray();
        if (ends.length <= Tuning.MOST_ENDS_FOR_ALL_PAIRS) {
            savings.joinAll(ends, stop -> ends);
        }
        return savings.routes();
    }

    private void joinAll(int[] from, IntFunction<int[]> partnersOf) {
        // Each key holds a saving above the number of its pair, so that one sort of primitives orders them.
        LongStream.Builder keys = LongStream.builder();
        int width = Arrays.stream(from)
                .map(stop -> partnersOf.apply(stop).length)
                .max()
                .orElse(0);
        for (int at = 0; at < from.length; at++) {
            int[] partners = partnersOf.apply(from[at]);
            for (int partner = 0; partner < partners.length; partner++) {
                double saving = mayJoin(from[at], partners[partner]) ? saving(from[at], partners[partner]) : -1;
                if (saving >= 0 && saving < Double.POSITIVE_INFINITY) {
                    keys.add((long) Float.floatToIntBits((float) saving) << 32 | at * width + partner);
                }
            }
        }
        long[] sorted = keys.build().sorted().toArray();
        for (int at = sorted.length - 1; at >= 0; at--) {
            int one = from[(int) sorted[at] / width];
            join(one, partnersOf.apply(one)[(int) sorted[at] % width]);
        }
    }

    private double saving(int one, int other) {
        double leg = day.travel().symmetric()
                ? day.minutesBetween(one, other)
                : (day.minutesBetween(one, other) + day.minutesBetween(other, one)) / 2;
        return radius[one] + radius[other] - leg;
    }

    private boolean mayJoin(int one, int other) {
        return isEnd(one)
                && isEnd(other)
                && one != other
                && otherEnd[one] != other
                && problem.loads.fits(0, load[one] + load[other]);
    }

    private void join(int one, int other) {
        if (!mayJoin(one, other)) {
            return;
        }
        double minutes = busy[one] + busy[other] - level * saving(one, other);
        Break rest = driver.rest();
        if (minutes + (rest == null ? 0 : rest.minutes()) <= driver.longestMinutes()) {
            int first = otherEnd[one];
            int last = otherEnd[other];
            load[first] = load[one] + load[other];
            load[last] = load[first];
            busy[first] = minutes;
            busy[last] = minutes;
            otherEnd[first] = last;
            otherEnd[last] = first;
            beside[beside[2 * one] == NONE ? 2 * one : 2 * one + 1] = other;
            beside[beside[2 * other] == NONE ? 2 * other : 2 * other + 1] = one;
        }
    }

    private boolean isEnd(int stop) {
        return beside[2 * stop + 1] == NONE;
    }

    private IntStream ends() {
        return IntStream.range(0, stops).filter(this::isEnd);
    }

    /** The busiest routes, as many as there are drivers. */
    private int[][] routes() {
        List<int[]> found = ends().filter(end -> end <= otherEnd[end])
                .boxed()
                .sorted(Comparator.comparingDouble(end -> -busy[end]))
                .map(this::walkFrom)
                .toList();
        int[][] routes = new int[problem.drivers()][];
        Arrays.setAll(routes, index -> index < found.size() ? found.get(index) : new int[0]);
        return routes;
    }

    private int[] walkFrom(int end) {
        IntStream.Builder route = IntStream.builder();
        for (int from = NONE, stop = end; stop != NONE; ) {
            route.add(stop);
            int following = beside[2 * stop] == from ? beside[2 * stop + 1] : beside[2 * stop];
            from = stop;
            stop = following;
        }
        return route.build().toArray();
    }

    /** Whether routes are plain round trips from the depot, whose load is one sum. */
    public static boolean suits(Problem problem) {
        Day day = problem.day;
        return problem.loads.cargo == null
                && day.drivers().stream().allMatch(one -> day.startOf(one) == Day.DEPOT && day.endOf(one) == Day.DEPOT);
    }
}
