package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The best plan of a tiny day, by trying every assignment and every order. */
public final class BruteForce {
    private final Day day;
    /** By driver and set of stops: the cost of the best order that keeps every limit. */
    private final double[][] cost;

    /** @param missingPriorities highest first */
    record Outcome(int[] missingPriorities, int splitCells, double cost) {
        static Outcome of(Plan plan) {
            return new Outcome(
                    descending(plan.unassigned().stream().map(Unassigned::stop).toList()),
                    plan.splitCells().size(),
                    plan.cost());
        }

        boolean isBetterThan(Outcome other) {
            int served = Arrays.compare(other.missingPriorities, missingPriorities);
            return served != 0
                    ? served > 0
                    : splitCells != other.splitCells ? splitCells < other.splitCells : cost < other.cost;
        }
    }

    BruteForce(Day day) {
        this.day = day;
        int count = day.stops().size();
        cost = new double[day.drivers().size()][1 << count];
        for (int driver = 0; driver < cost.length; driver++) {
            double[] own = cost[driver];
            Driver who = day.drivers().get(driver);
            Arrays.fill(own, Double.POSITIVE_INFINITY);
            for (int set = 0; set < own.length; set++) {
                int members = set;
                permute(
                        IntStream.range(0, count)
                                .filter(stop -> (members >> stop & 1) == 1)
                                .toArray(),
                        0,
                        order -> own[members] = Math.min(own[members], cheapest(who, order)));
            }
        }
    }

    /** With reloads before every choice of stops that the van may make. */
    private double cheapest(Driver driver, int[] order) {
        double least = Double.POSITIVE_INFINITY;
        for (int reloads = 0;
                reloads < 1 << order.length;
                reloads += driver.vehicle().underWay() == null ? 2 : 1) {
            if (Integer.bitCount(reloads) < driver.vehicle().maxTrips()) {
                int chosen = reloads;
                int[] visits = IntStream.range(0, order.length)
                        .flatMap(at -> (chosen >> at & 1) == 1
                                ? IntStream.of(RouteCost.RELOAD, order[at])
                                : IntStream.of(order[at]))
                        .toArray();
                Route route = RouteCost.driveAsGiven(day, driver, visits);
                least = route.violations().isEmpty() ? Math.min(least, route.cost()) : least;
            }
        }
        return least;
    }

    public static void permute(int[] items, int from, Consumer<int[]> visit) {
        if (from == items.length) {
            visit.accept(items);
        }
        for (int at = from; at < items.length; at++) {
            int[] swapped = items.clone();
            swapped[from] = items[at];
            swapped[at] = items[from];
            permute(swapped, from + 1, visit);
        }
    }

    /** Whether some driver could serve all the stops of this cell alone. */
    boolean fitsOneDriver(String cell) {
        int set = IntStream.range(0, day.stops().size())
                .filter(stop -> cell.equals(day.stops().get(stop).cell()))
                .map(stop -> 1 << stop)
                .sum();
        return Arrays.stream(cost).anyMatch(own -> own[set] < Double.POSITIVE_INFINITY);
    }

    /** The most stops served by priority, then the fewest cells split, then the least cost. */
    public Outcome best() {
        int count = day.stops().size();
        int choices = cost.length + 1;
        Outcome best = null;
        for (int code = 0; code < Math.pow(choices, count); code++) {
            int[] holder = new int[count];
            int[] sets = new int[choices];
            List<Stop> missing = new ArrayList<>();
            for (int stop = 0, rest = code; stop < count; stop++, rest /= choices) {
                holder[stop] = rest % choices;
                sets[holder[stop]] |= 1 << stop;
                if (holder[stop] == cost.length) {
                    missing.add(day.stops().get(stop));
                }
            }
            double total = IntStream.range(0, cost.length)
                    .mapToDouble(driver -> cost[driver][sets[driver]])
                    .sum();
            if (total < Double.POSITIVE_INFINITY) {
                var outcome = new Outcome(descending(missing), splitCells(holder), total);
                best = best == null || outcome.isBetterThan(best) ? outcome : best;
            }
        }
        return best;
    }

    private int splitCells(int[] holder) {
        Set<String> split = new HashSet<>();
        for (int a = 0; a < holder.length; a++) {
            for (int b = 0; b < a; b++) {
                String cell = day.stops().get(a).cell();
                boolean bothServed = holder[a] < cost.length && holder[b] < cost.length;
                if (bothServed
                        && holder[a] != holder[b]
                        && cell != null
                        && cell.equals(day.stops().get(b).cell())) {
                    split.add(cell);
                }
            }
        }
        return split.size();
    }

    private static int[] descending(List<Stop> stops) {
        return stops.stream()
                .mapToInt(stop -> -stop.priority())
                .sorted()
                .map(priority -> -priority)
                .toArray();
    }
}
