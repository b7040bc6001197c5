package org.territorydispatch.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

/**
 * Road travel for pricing given routes, whose work and memory grow with their length and not with its square. Legs among
 * a few chosen places are computed at once. Any other is computed when its path is settled, or else when it is read.
 */
final class LegsOnDemand implements Travel {
    /** How many places of the paths a source is given at a time. */
    static final int BATCH = 250;
    /** What is kept for a place and the leg that leads to it. */
    static final long BYTES_PER_PLACE = 200;

    /** So many consecutive legs share a table, which costs a source far less than a request for each. */
    private static final int LEGS_PER_TABLE = 25;

    private static final Leg MISSING = new Leg(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final RoadModel model;
    private final List<Point> places;
    private final Travel amongChosen;
    /** By place, its number in {@link #amongChosen}, or -1. */
    private final int[] slots;

    private final Map<Ends, Leg> computed = new HashMap<>();
    private final Map<Integer, Double> metresFromRoad = new HashMap<>();

    private record Ends(int from, int to) {}

    private record Leg(double minutes, double kilometres) {}

    LegsOnDemand(RoadModel model, List<Point> places, int[] together) {
        this.model = model;
        this.places = places;
        int[] chosen = IntStream.concat(IntStream.of(0), Arrays.stream(together))
                .distinct()
                .toArray();
        amongChosen = model.between(pointsOf(chosen));
        slots = new int[places.size()];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < chosen.length; slot++) {
            slots[chosen[slot]] = slot;
        }
    }

    @Override
    public double minutes(int from, int to) {
        return chosen(from, to)
                ? amongChosen.minutes(slots[from], slots[to])
                : leg(from, to).minutes();
    }

    @Override
    public double kilometres(int from, int to) {
        return chosen(from, to)
                ? amongChosen.kilometres(slots[from], slots[to])
                : leg(from, to).kilometres();
    }

    @Override
    public synchronized double metresFromRoad(int place) {
        if (slots[place] >= 0) {
            return amongChosen.metresFromRoad(slots[place]);
        }
        if (!metresFromRoad.containsKey(place)) {
            compute(new int[] {0, place});
        }
        return metresFromRoad.getOrDefault(place, 0.0);
    }

    @Override
    public synchronized boolean settle(List<int[]> paths) {
        List<int[]> chosenLegs = new ArrayList<>();
        // The open legs, strung together. A leg that only joins two of them is computed too, which does no harm.
        List<Integer> walk = new ArrayList<>();
        for (int[] path : paths) {
            for (int at = 1; at < path.length; at++) {
                int from = path[at - 1];
                int to = path[at];
                if (chosen(from, to)) {
                    chosenLegs.add(new int[] {slots[from], slots[to]});
                } else if (!computed.containsKey(new Ends(from, to))) {
                    if (walk.isEmpty() || walk.get(walk.size() - 1) != from) {
                        walk.add(from);
                    }
                    walk.add(to);
                }
            }
        }
        for (int first = 0; first + 1 < walk.size(); first += BATCH) {
            compute(walk.subList(first, Math.min(walk.size(), first + BATCH + 1)).stream()
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
        return amongChosen.settle(chosenLegs);
    }

    private boolean chosen(int from, int to) {
        return (slots[from] | slots[to]) >= 0;
    }

    private synchronized Leg leg(int from, int to) {
        var ends = new Ends(from, to);
        if (!computed.containsKey(ends)) {
            compute(new int[] {from, to});
        }
        return computed.getOrDefault(ends, MISSING);
    }

    /** Computes the legs between consecutive places of the walk. */
    private void compute(int[] walk) {
        // The depot is number 0 and in every table, which so tells whether a round trip reaches a place.
        int[] numbered = IntStream.concat(IntStream.of(0), Arrays.stream(walk)).toArray();
        List<Block> tables = new ArrayList<>();
        for (int first = 1; first < walk.length; first += LEGS_PER_TABLE) {
            int[] side = IntStream.concat(
                            IntStream.of(0),
                            IntStream.rangeClosed(first, Math.min(walk.length, first + LEGS_PER_TABLE)))
                    .toArray();
            tables.add(new Block(side, side));
        }
        RoadSource.Legs legs = model.source().locate(pointsOf(numbered), Progress.NONE);
        legs.fill(tables, Progress.NONE);
        for (Block table : tables) {
            int[] side = table.from();
            for (int at = 1; at < side.length; at++) {
                metresFromRoad.put(numbered[side[at]], reached(table, at) ? legs.metresFromRoad(side[at]) : 0);
                if (at > 1) {
                    var ends = new Ends(numbered[side[at - 1]], numbered[side[at]]);
                    computed.put(ends, ends.from() == ends.to() ? new Leg(0, 0) : legTo(table, at));
                }
            }
        }
    }

    private Leg legTo(Block table, int at) {
        return reached(table, at - 1) && reached(table, at)
                ? new Leg(model.timeFactor() * table.minutes(at - 1, at), table.kilometres(at - 1, at))
                : MISSING;
    }

    private static boolean reached(Block table, int at) {
        return table.minutes(0, at) + table.minutes(at, 0) < Block.NO_LEG;
    }

    private List<Point> pointsOf(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(places::get).toList();
    }
}
