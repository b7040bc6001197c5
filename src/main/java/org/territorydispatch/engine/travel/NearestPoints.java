package org.territorydispatch.engine.travel;

import java.util.Arrays;
import java.util.List;

/** Finds the points nearest to a place, by a k-d tree on the unit sphere. Immutable, so threads may share one. */
public final class NearestPoints {
    private static final int LEAF = 8;

    private final double[][] vectors;
    /** The tree: the middle entry of each range splits it, along {@code axes[middle]}. */
    private final int[] order;

    private final byte[] axes;

    public NearestPoints(List<Point> points) {
        vectors = points.stream().map(Point::unitVector).toArray(double[][]::new);
        order = new int[vectors.length];
        Arrays.setAll(order, index -> index);
        axes = new byte[vectors.length];
        build(0, order.length);
    }

    /** The index of the nearest point. Of equally near ones, always the same. There must be at least one. */
    public int nearest(Point place) {
        return nearest(place, 1)[0];
    }

    /** The indexes of up to {@code count} points, nearest first. A point at the place itself is among them. */
    public int[] nearest(Point place, int count) {
        var query = new Query(place.unitVector(), Math.min(count, order.length));
        if (query.found.length > 0) {
            query.search(0, order.length);
        }
        return query.found;
    }

    /** Every index once, in an order that keeps near points near each other. */
    public int[] spatialOrder() {
        return order.clone();
    }

    private void build(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int middle = (from + to) >>> 1;
        int axis = widestAxis(from, to);
        axes[middle] = (byte) axis;
        select(from, to - 1, middle, axis);
        build(from, middle);
        build(middle + 1, to);
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double width = -1;
        for (int axis = 0; axis < 3; axis++) {
            double low = 1;
            double high = -1;
            for (int at = from; at < to; at++) {
                low = Math.min(low, vectors[order[at]][axis]);
                high = Math.max(high, vectors[order[at]][axis]);
            }
            if (high - low > width) {
                width = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    private void select(int first, int last, int wanted, int axis) {
        while (first < last) {
            double pivot = vectors[order[wanted]][axis];
            int left = first;
            int right = last;
            while (left <= right) {
                while (vectors[order[left]][axis] < pivot) {
                    left++;
                }
                while (vectors[order[right]][axis] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = order[left];
                    order[left++] = order[right];
                    order[right--] = swapped;
                }
            }
            first = right < wanted ? left : first;
            last = wanted < left ? right : last;
        }
    }

    private final class Query {
        private final double[] target;
        private final int[] found;
        private final double[] squared;

        Query(double[] target, int count) {
            this.target = target;
            found = new int[count];
            squared = new double[count];
            Arrays.fill(squared, Double.POSITIVE_INFINITY);
        }

        void search(int from, int to) {
            if (to - from <= LEAF) {
                for (int at = from; at < to; at++) {
                    offer(order[at]);
                }
                return;
            }
            int middle = (from + to) >>> 1;
            double gap = target[axes[middle]] - vectors[order[middle]][axes[middle]];
            search(gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
            if (gap * gap < squared[found.length - 1]) {
                offer(order[middle]);
                search(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
            }
        }

        private void offer(int index) {
            double x = vectors[index][0] - target[0];
            double y = vectors[index][1] - target[1];
            double z = vectors[index][2] - target[2];
            double distance = x * x + y * y + z * z;
            int at = found.length - 1;
            if (distance >= squared[at]) {
                return;
            }
            for (; at > 0 && squared[at - 1] > distance; at--) {
                squared[at] = squared[at - 1];
                found[at] = found[at - 1];
            }
            squared[at] = distance;
            found[at] = index;
        }
    }
}
