package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Distinct weighted places on a flat map, numbered in an order that does not depend on how they came in. */
final class Places {
    private static final int WEISZFELD_STEPS = 12;

    private final List<Point> points;
    private final double[] weight;
    private final double[] east;
    private final double[] north;

    /** Some of the places, with their weighted mean, and the weighted sum of their distances from it. */
    private record Group(int[] members, double east, double north, double spread) {}

    Places(Map<Point, Double> weights, Plane plane) {
        points = weights.keySet().stream()
                .sorted(Comparator.comparingDouble(Point::lat).thenComparingDouble(Point::lon))
                .toList();
        weight = new double[points.size()];
        east = new double[points.size()];
        north = new double[points.size()];
        for (int place = 0; place < weight.length; place++) {
            Plane.Offset offset = plane.offsetOf(points.get(place));
            weight[place] = weights.getOrDefault(points.get(place), 0.0);
            east[place] = offset.eastKm();
            north[place] = offset.northKm();
        }
    }

    int size() {
        return weight.length;
    }

    Point point(int place) {
        return points.get(place);
    }

    double weightOf(int[] members) {
        return Arrays.stream(members).mapToDouble(place -> weight[place]).sum();
    }

    /**
     * Divides the places into at most this many groups, always cutting the one that a single median serves worst.
     * Groups then lie as thickly as medians will, in town and country alike.
     */
    List<int[]> groups(int most) {
        var queue = new PriorityQueue<>(
                Comparator.comparingDouble(Group::spread).reversed().thenComparingInt(group -> group.members()[0]));
        List<int[]> groups = new ArrayList<>();
        queue.add(group(IntStream.range(0, size()).toArray()));
        while (!queue.isEmpty() && queue.size() + groups.size() < most) {
            Group widest = queue.remove();
            boolean eastward = variance(widest, east, widest.east()) >= variance(widest, north, widest.north());
            double[] axis = eastward ? east : north;
            double cut = eastward ? widest.east() : widest.north();
            int[] low = Arrays.stream(widest.members())
                    .filter(place -> axis[place] < cut)
                    .toArray();
            if (low.length == 0 || low.length == widest.members().length) {
                groups.add(widest.members());
            } else {
                queue.add(group(low));
                queue.add(group(Arrays.stream(widest.members())
                        .filter(place -> axis[place] >= cut)
                        .toArray()));
            }
        }
        queue.forEach(group -> groups.add(group.members()));
        groups.sort(Comparator.comparingInt(members -> members[0]));
        return groups;
    }

    /** The member nearest to the members' geometric median. */
    int middleOf(int[] members) {
        Group group = group(members);
        double x = group.east();
        double y = group.north();
        for (int step = 0; step < WEISZFELD_STEPS; step++) {
            double sumX = 0;
            double sumY = 0;
            double sum = 0;
            for (int place : members) {
                double pull = weight[place] / Math.max(1e-6, distance(place, x, y));
                sumX += pull * east[place];
                sumY += pull * north[place];
                sum += pull;
            }
            x = sumX / sum;
            y = sumY / sum;
        }
        int nearest = members[0];
        for (int place : members) {
            nearest = distance(place, x, y) < distance(nearest, x, y) ? place : nearest;
        }
        return nearest;
    }

    /** The weighted kilometres from the members to one place. */
    double cost(int[] members, int median) {
        return spread(members, east[median], north[median]);
    }

    private Group group(int[] members) {
        double x = 0;
        double y = 0;
        for (int place : members) {
            x += weight[place] * east[place];
            y += weight[place] * north[place];
        }
        double total = weightOf(members);
        return new Group(members, x / total, y / total, spread(members, x / total, y / total));
    }

    private double spread(int[] members, double x, double y) {
        double sum = 0;
        for (int place : members) {
            sum += weight[place] * distance(place, x, y);
        }
        return sum;
    }

    private double variance(Group group, double[] axis, double mean) {
        double sum = 0;
        for (int place : group.members()) {
            sum += weight[place] * (axis[place] - mean) * (axis[place] - mean);
        }
        return sum;
    }

    private double distance(int place, double x, double y) {
        return Math.sqrt((east[place] - x) * (east[place] - x) + (north[place] - y) * (north[place] - y));
    }
}
