package org.territorydispatch.bench.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelMatrix;

/**
 * A public instance with pickups, skills, several depots, trips, a mixed fleet or open routes. Its cost is each used
 * vehicle's fixed cost and its cost for each unit of distance, and a unit of distance takes a unit of time.
 *
 * @param nodes depots and customers, in the file's order
 * @param open whether routes end at their last customer
 */
record FleetInstance(
        String name, List<Node> nodes, List<Van> vans, double[][] distances, boolean open, double bestKnown) {
    /** Among a route's nodes: back to the depot to load again. */
    static final int RELOAD = -1;

    /** Sums of tenths are inexact in binary, and an arrival exactly on time must count as on time. */
    private static final double SLACK = 1e-7;

    /** The engine always counts minutes. Distance gets this much more weight, so that they make no difference. */
    private static final double DISTANCE_WEIGHT = 1000;

    record Node(
            double x,
            double y,
            boolean depot,
            double delivery,
            double pickup,
            double service,
            double opens,
            double closes,
            double release) {}

    /** @param allowed the only customers that it may serve; empty for all */
    record Van(
            int depot,
            double capacity,
            double fixedCost,
            double unitCost,
            double maxDuration,
            boolean reloads,
            Set<Integer> allowed) {}

    /** The instance as a day without learning. Stops have their nodes' numbers as ids, and drivers their vans'. */
    Day day() {
        int main = vans.get(0).depot();
        List<Integer> customers = IntStream.range(0, nodes.size())
                .filter(node -> !nodes.get(node).depot())
                .boxed()
                .toList();
        List<Driver> drivers = IntStream.range(0, vans.size())
                .mapToObj(van -> driver(van, main, customers.size()))
                .toList();
        List<Integer> places = new ArrayList<>(List.of(main));
        places.addAll(customers);
        for (Point own : Day.ownPlacesOf(drivers)) {
            places.add(vans.stream()
                    .map(Van::depot)
                    .filter(depot -> placeOf(depot).equals(own))
                    .findFirst()
                    .orElseThrow());
        }
        double[][] legs = places.stream()
                .map(from ->
                        places.stream().mapToDouble(to -> distances[from][to]).toArray())
                .toArray(double[][]::new);
        return new Day(
                customers.stream().map(this::stop).toList(),
                drivers,
                new TravelMatrix(legs, legs),
                new Costs(0, 0, DISTANCE_WEIGHT),
                PerformanceMatrix.STRANGERS);
    }

    private Stop stop(int number) {
        Node node = nodes.get(number);
        Window window =
                Double.isInfinite(node.closes()) ? Window.ANY_TIME : new Window(node.opens(), node.closes() + SLACK);
        boolean restricted = vans.stream().anyMatch(van -> !van.allowed().isEmpty());
        return new Stop(Integer.toString(number), placeOf(number), null, node.service(), node.delivery(), window, 0)
                .withNeeds(Needs.NONE
                        .withPickupSize(node.pickup())
                        .withSkills(restricted ? Set.of(Integer.toString(number)) : Set.of())
                        .withReadyMinute(node.release() > 0 ? node.release() : Double.NEGATIVE_INFINITY));
    }

    private Driver driver(int number, int main, int customers) {
        Van van = vans.get(number);
        Node depot = nodes.get(van.depot());
        Point own = van.depot() == main ? null : placeOf(van.depot());
        double horizon = Double.isInfinite(depot.closes()) ? Math.min(1e6, van.maxDuration()) : depot.closes();
        return new Driver(Integer.toString(number), 0, horizon + SLACK, van.capacity())
                .withVehicle(Vehicle.PLAIN
                        .withStart(own)
                        .withEnd(own)
                        .withReturns(!open)
                        .withMaxTrips(van.reloads() ? customers : 1)
                        .withReloadMinutes(0)
                        .withMaxRouteMinutes(van.maxDuration() + SLACK)
                        .withSkills(van.allowed().stream().map(Object::toString).collect(Collectors.toSet()))
                        .withDriverMinutes(DISTANCE_WEIGHT * van.fixedCost())
                        .withMinutesPerKm(DISTANCE_WEIGHT * van.unitCost()));
    }

    private Point placeOf(int node) {
        return new Plane(new Point(0, 0))
                .pointAt(0.05 * nodes.get(node).x(), 0.05 * nodes.get(node).y());
    }

    /**
     * The cost of routes by van, by the instance's own rules and none of the engine's code.
     *
     * @throws IllegalStateException if they are no solution
     */
    double costOf(Map<Integer, List<Integer>> routes) {
        List<Integer> served = routes.values().stream()
                .flatMap(List::stream)
                .filter(node -> node != RELOAD)
                .sorted()
                .toList();
        require(
                served.equals(IntStream.range(0, nodes.size())
                        .filter(node -> !nodes.get(node).depot())
                        .boxed()
                        .toList()),
                "serves each customer once");
        return routes.entrySet().stream()
                .mapToDouble(route -> costOf(vans.get(route.getKey()), route.getValue()))
                .sum();
    }

    private double costOf(Van van, List<Integer> route) {
        List<List<Integer>> trips = new ArrayList<>(List.of(new ArrayList<>()));
        for (int node : route) {
            if (node == RELOAD) {
                trips.add(new ArrayList<>());
            } else {
                require(van.allowed().isEmpty() || van.allowed().contains(node), "uses an allowed vehicle");
                trips.get(trips.size() - 1).add(node);
            }
        }
        require(van.reloads() || trips.size() == 1, "makes one trip");
        double length = 0;
        double time = 0;
        double waiting = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (List<Integer> trip : trips) {
            double release = trip.stream()
                    .mapToDouble(node -> nodes.get(node).release())
                    .max()
                    .orElse(0);
            waiting += Math.max(0, release - time);
            time = Math.max(time, release);
            double load = trip.stream()
                    .mapToDouble(node -> nodes.get(node).delivery())
                    .sum();
            int previous = van.depot();
            for (int number : trip) {
                Node node = nodes.get(number);
                require(Math.max(load, load - node.delivery() + node.pickup()) <= van.capacity(), "keeps the capacity");
                load += node.pickup() - node.delivery();
                length += distances[previous][number];
                time += distances[previous][number];
                require(time <= node.closes() + 1e-4, "keeps the window of customer " + number);
                slack = Math.min(slack, waiting + node.closes() - time);
                waiting += Math.max(0, node.opens() - time);
                time = Math.max(time, node.opens()) + node.service();
                previous = number;
            }
            length += open ? 0 : distances[previous][van.depot()];
            time += open ? 0 : distances[previous][van.depot()];
        }
        require(time <= nodes.get(van.depot()).closes() + 1e-4, "returns in time");
        require(time - Math.min(waiting, slack) <= van.maxDuration() + 1e-4, "keeps the longest duration");
        return van.fixedCost() + van.unitCost() * length;
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalStateException("A solution of %s %s, and this one does not".formatted(name, rule));
        }
    }
}
