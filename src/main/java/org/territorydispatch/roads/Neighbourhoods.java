package org.territorydispatch.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Plane.Offset;
import org.territorydispatch.engine.travel.Point;

/** Places cut into compact groups of a few dozen, each with a central member and with the groups that adjoin it. */
final class Neighbourhoods {
    private static final int GROUP_SIZE = 32;
    private static final int NEAREST = 24;

    private final List<Offset> offsets;
    private final List<int[]> groups = new ArrayList<>();
    private final int[] groupOf;
    private final List<BitSet> adjoining;

    Neighbourhoods(List<Point> places) {
        offsets = places.stream().map(new Plane(places.get(0))::offsetOf).toList();
        groupOf = new int[places.size()];
        cut(IntStream.range(0, places.size()).boxed().toList());
        adjoining = groups.stream().map(group -> new BitSet()).toList();
        var index = new NearestPoints(places);
        for (int place = 0; place < places.size(); place++) {
            for (int near : index.nearest(places.get(place), NEAREST + 1)) {
                adjoining.get(groupOf[place]).set(groupOf[near]);
                adjoining.get(groupOf[near]).set(groupOf[place]);
            }
        }
    }

    int count() {
        return groups.size();
    }

    int[] members(int group) {
        return groups.get(group);
    }

    /** The group itself, and those that hold one of a member's nearest places, or the other way round. */
    int[] adjoining(int group) {
        return adjoining.get(group).stream().toArray();
    }

    /** The member nearest to the group's centre. */
    int hub(int group) {
        List<Integer> members = Arrays.stream(members(group)).boxed().toList();
        double east = spread(members, Offset::eastKm).getAverage();
        double north = spread(members, Offset::northKm).getAverage();
        return members.stream()
                .min(by(offset -> StrictMath.hypot(offset.eastKm() - east, offset.northKm() - north)))
                .orElseThrow();
    }

    private void cut(List<Integer> places) {
        int pieces = (places.size() + GROUP_SIZE - 1) / GROUP_SIZE;
        if (pieces == 1) {
            places.forEach(place -> groupOf[place] = groups.size());
            groups.add(places.stream().mapToInt(Integer::intValue).toArray());
            return;
        }
        DoubleSummaryStatistics east = spread(places, Offset::eastKm);
        DoubleSummaryStatistics north = spread(places, Offset::northKm);
        boolean wide = east.getMax() - east.getMin() > north.getMax() - north.getMin();
        List<Integer> sorted = places.stream()
                .sorted(by(wide ? Offset::eastKm : Offset::northKm))
                .toList();
        int middle = (int) ((long) sorted.size() * (pieces / 2) / pieces);
        cut(sorted.subList(0, middle));
        cut(sorted.subList(middle, sorted.size()));
    }

    private Comparator<Integer> by(ToDoubleFunction<Offset> measure) {
        return Comparator.comparingDouble(place -> measure.applyAsDouble(offsets.get(place)));
    }

    private DoubleSummaryStatistics spread(List<Integer> places, ToDoubleFunction<Offset> axis) {
        return places.stream().map(offsets::get).mapToDouble(axis).summaryStatistics();
    }
}
