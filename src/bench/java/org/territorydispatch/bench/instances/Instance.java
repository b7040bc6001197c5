package org.territorydispatch.bench.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

/**
 * A public routing instance, whose cost is its total distance. A unit of distance takes a unit of time.
 *
 * @param nodes the depot, then the customers
 * @param horizon when every vehicle must be back
 */
public record Instance(
        String name,
        List<Node> nodes,
        int vehicles,
        double capacity,
        double horizon,
        Rounding rounding,
        double bestKnown) {
    /** Sums of tenths are inexact in binary, and an arrival exactly on time must count as on time. */
    private static final double SLACK = 1e-7;

    private static final double KM_PER_UNIT = 0.05;

    /** A customer, or the depot. */
    public record Node(double x, double y, double demand, double service, Window window) {}

    /** What an instance set does to each distance. */
    public enum Rounding {
        NONE,
        NEAREST_INTEGER,
        TRUNCATE_1_DECIMAL,
        ROUND_3_DECIMALS;

        /** @param name as {@code best-known.csv} spells it */
        static Rounding named(String name) {
            return switch (name) {
                case "none", "explicit-matrix" -> NONE;
                case "nearest-integer" -> NEAREST_INTEGER;
                case "truncate-1-decimal" -> TRUNCATE_1_DECIMAL;
                case "round-3-decimals" -> ROUND_3_DECIMALS;
                default -> throw new IllegalArgumentException("The rounding \"%s\" is unknown".formatted(name));
            };
        }

        double of(double exact) {
            return switch (this) {
                case NONE -> exact;
                case NEAREST_INTEGER -> Math.floor(exact + 0.5);
                case TRUNCATE_1_DECIMAL -> Math.floor(exact * 10) / 10;
                case ROUND_3_DECIMALS -> Math.floor(exact * 1000 + 0.5) / 1000;
            };
        }
    }

    public int customers() {
        return nodes.size() - 1;
    }

    /** The instance as a day without learning. A stop's id is its node's number. */
    public Day day() {
        var plane = new Plane(new Point(0, 0));
        Node depot = nodes.get(0);
        List<Stop> stops = new ArrayList<>();
        for (int number = 1; number < nodes.size(); number++) {
            Node node = nodes.get(number);
            Point place = plane.pointAt(KM_PER_UNIT * (node.x() - depot.x()), KM_PER_UNIT * (node.y() - depot.y()));
            var window = new Window(node.window().startMinute(), node.window().endMinute() + SLACK);
            stops.add(new Stop(Integer.toString(number), place, null, node.service(), node.demand(), window, 0));
        }
        List<Driver> drivers = IntStream.range(0, vehicles)
                .mapToObj(number -> new Driver("v" + number, 0, horizon + SLACK, capacity))
                .toList();
        // Without windows the duration is the distance plus a constant. With them, distance must outweigh waiting.
        double minutesPerKm = stops.stream().anyMatch(stop -> stop.window().binds()) ? 1000 : 0;
        return new Day(
                stops,
                drivers,
                new Distances(
                        nodes.stream().mapToDouble(Node::x).toArray(),
                        nodes.stream().mapToDouble(Node::y).toArray(),
                        rounding),
                new Costs(0, 0, minutesPerKm),
                PerformanceMatrix.STRANGERS);
    }

    /**
     * The cost of routes given as node numbers, by the instance's own rules and none of the engine's code.
     *
     * @throws IllegalStateException if they are no solution
     */
    public double costOf(List<int[]> routes) {
        int[] served = routes.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        require(Arrays.equals(served, IntStream.range(1, nodes.size()).toArray()), "serves each customer once");
        require(routes.size() <= vehicles, "keeps within the fleet");
        return routes.stream().mapToDouble(this::lengthOf).sum();
    }

    private double lengthOf(int[] route) {
        double length = 0;
        double time = 0;
        double load = 0;
        int previous = 0;
        for (int number : route) {
            Node node = nodes.get(number);
            length += distance(previous, number);
            time = Math.max(time + distance(previous, number), node.window().startMinute());
            require(time <= node.window().endMinute() + 1e-4, "keeps the window of customer " + number);
            time += node.service();
            load += node.demand();
            previous = number;
        }
        require(load <= capacity, "keeps the capacity");
        require(time + distance(previous, 0) <= horizon + 1e-4, "returns in time");
        return length + distance(previous, 0);
    }

    private double distance(int from, int to) {
        double east = nodes.get(from).x() - nodes.get(to).x();
        double north = nodes.get(from).y() - nodes.get(to).y();
        return rounding.of(Math.sqrt(east * east + north * north));
    }

    /** Worked out when asked for, since the largest instances have no room for a matrix. */
    private record Distances(double[] x, double[] y, Rounding rounding) implements Travel {
        @Override
        public double minutes(int from, int to) {
            double east = x[from] - x[to];
            double north = y[from] - y[to];
            return rounding.of(Math.sqrt(east * east + north * north));
        }

        @Override
        public double kilometres(int from, int to) {
            return minutes(from, to);
        }

        @Override
        public boolean symmetric() {
            return true;
        }
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalStateException("A solution of %s %s, and this one does not".formatted(name, rule));
        }
    }
}
