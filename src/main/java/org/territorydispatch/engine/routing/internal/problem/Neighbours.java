package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.support.Workers;
import org.territorydispatch.engine.travel.NearestPoints;

/** Each stop's nearest others by travel time there and back. */
public final class Neighbours {
    private Neighbours() {}

    public static int[][] of(Day day, Workers workers) {
        int count = day.stops().size();
        int[][] lists = new int[count][];
        if (count <= Tuning.MOST_STOPS_FOR_ALL_PAIRS) {
            // A stride spreads the early candidates over the day, so that few later ones enter the list.
            int[] all = new int[count];
            Arrays.setAll(all, index -> (int) (index * 7919L % count));
            workers.forEach(count, stop -> lists[stop] = nearest(day, stop, all));
        } else {
            var points = new NearestPoints(day.stops().stream().map(Stop::place).toList());
            workers.forEach(count, stop -> {
                int[] near = points.nearest(day.stops().get(stop).place(), Tuning.NEIGHBOURS + 1);
                lists[stop] = nearest(day, stop, near);
            });
        }
        return lists;
    }

    private static int[] nearest(Day day, int stop, int[] candidates) {
        int[] found = new int[Tuning.NEIGHBOURS];
        double[] minutes = new double[Tuning.NEIGHBOURS];
        boolean symmetric = day.travel().symmetric();
        int size = 0;
        for (int other : candidates) {
            double there = day.minutesBetween(stop, other);
            double back = symmetric ? there : day.minutesBetween(other, stop);
            // Where one direction is missing, the other still makes them neighbours.
            double apart = Double.isInfinite(there + back) ? 2 * Math.min(there, back) : there + back;
            if (other == stop || size == Tuning.NEIGHBOURS && apart >= minutes[Tuning.NEIGHBOURS - 1]) {
                continue;
            }
            int at = size < Tuning.NEIGHBOURS ? size++ : Tuning.NEIGHBOURS - 1;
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
