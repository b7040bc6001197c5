package org.territorydispatch.engine.routing;

import java.util.Arrays;
import org.territorydispatch.engine.support.Workers;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Travel;

/** Each stop's nearest others by travel time there and back. */
final class Neighbours {
    static final int COUNT = 48;
    /** Up to here every pair is compared, so a matrix that has little to do with the map is followed too. */
    private static final int ALL_PAIRS = 1200;

    private Neighbours() {}

    static int[][] of(Day day, Workers workers) {
        int count = day.stops().size();
        int[][] lists = new int[count][];
        if (count <= ALL_PAIRS) {
            // A stride spreads the early candidates over the day, so that few later ones enter the list.
            int[] all = new int[count];
            Arrays.setAll(all, index -> (int) (index * 7919L % count));
            workers.forEach(count, stop -> lists[stop] = nearest(day.travel(), stop, all));
        } else {
            var points = new NearestPoints(day.stops().stream().map(Stop::place).toList());
            workers.forEach(count, stop -> {
                int[] near = points.nearest(day.stops().get(stop).place(), COUNT + 1);
                lists[stop] = nearest(day.travel(), stop, near);
            });
        }
        return lists;
    }

    private static int[] nearest(Travel travel, int stop, int[] candidates) {
        int[] found = new int[COUNT];
        double[] minutes = new double[COUNT];
        boolean symmetric = travel.symmetric();
        int size = 0;
        for (int other : candidates) {
            double there = travel.minutes(stop + 1, other + 1);
            double back = symmetric ? there : travel.minutes(other + 1, stop + 1);
            // Where one direction is missing, the other still makes them neighbours.
            double apart = Double.isInfinite(there + back) ? 2 * Math.min(there, back) : there + back;
            if (other == stop || size == COUNT && apart >= minutes[COUNT - 1]) {
                continue;
            }
            int at = size < COUNT ? size++ : COUNT - 1;
            for (; at > 0 && minutes[at - 1] > apart; at--) {
                minutes[at] = minutes[at - 1];
                found[at] = found[at - 1];
            }
            minutes[at] = apart;
            found[at] = other;
        }
        return Arrays.copyOf(found, size);
    }
}
