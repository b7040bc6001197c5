package org.territorydispatch.roads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelModel;
import org.territorydispatch.platform.Problem;

/** Travel on roads: the whole matrix for an ordinary day, and {@link NearLegs} for a large one. */
record RoadModel(RoadSource source, double snapMetres, double timeFactor, Progress progress) implements TravelModel {
    private static final int[] DEPOT = {0};

    @Override
    public Travel between(List<Point> places) {
        return between(places, source.fullMatrixPlaces());
    }

    Travel between(List<Point> places, int fullMatrixPlaces) {
        // Each address counts once, and in a fixed order, so that the order of a day's rows changes no estimate.
        Stream<Point> others =
                places.stream().sorted(Comparator.comparingDouble(Point::lat).thenComparingDouble(Point::lon));
        List<Point> addresses =
                Stream.concat(Stream.of(places.get(0)), others).distinct().toList();
        RoadSource.Legs legs = source.locate(addresses, progress.between(0, 0.05));
        int[] all = IntStream.range(0, addresses.size()).toArray();
        var out = new Block(DEPOT, all);
        var back = new Block(all, DEPOT);
        legs.fill(List.of(out, back), progress.between(0.05, 0.25));
        if (out.minutes(0, 0) == Block.NO_LEG) {
            throw offRoad(places.get(0));
        }
        int[] reached = Arrays.stream(all)
                .filter(address -> out.minutes(0, address) + back.minutes(address, 0) < Block.NO_LEG)
                .toArray();
        Travel travel;
        if (reached.length <= fullMatrixPlaces) {
            var whole = new Block(reached, reached);
            legs.fill(List.of(whole), progress.between(0.25, 1));
            travel = whole;
        } else {
            travel = new NearLegs(legs, addresses, reached, out, back, progress.between(0.25, 1));
        }
        Map<Point, Integer> slots = new HashMap<>();
        for (int address : reached) {
            slots.put(addresses.get(address), slots.size());
        }
        return new Renumbered(
                places.stream().mapToInt(place -> slots.getOrDefault(place, -1)).toArray(),
                travel,
                Arrays.stream(reached).mapToDouble(legs::metresFromRoad).toArray(),
                timeFactor);
    }

    private Problem offRoad(Point depot) {
        return Problem.conflict(String.format(
                Locale.ROOT,
                "The depot at lat %s, lon %s is more than %.0f m from any road of the operator's map. Correct its"
                        + " location, set travel.model to \"straight-line\", or have the operator load a map that"
                        + " covers it.",
                depot.lat(),
                depot.lon(),
                snapMetres));
    }

    /**
     * @param slots each place's number in {@code travel}; negative if no round trip from the depot reaches it
     * @param metresBySlot how far each lies from its road
     */
    private record Renumbered(int[] slots, Travel travel, double[] metresBySlot, double timeFactor) implements Travel {
        @Override
        public double minutes(int from, int to) {
            return (slots[from] | slots[to]) < 0
                    ? missing(from, to)
                    : timeFactor * travel.minutes(slots[from], slots[to]);
        }

        @Override
        public double kilometres(int from, int to) {
            return (slots[from] | slots[to]) < 0 ? missing(from, to) : travel.kilometres(slots[from], slots[to]);
        }

        @Override
        public double metresFromRoad(int place) {
            return slots[place] < 0 ? 0 : metresBySlot[slots[place]];
        }

        @Override
        public boolean settle(List<int[]> paths) {
            return travel.settle(paths.stream()
                    .map(path -> Arrays.stream(path)
                            .map(place -> slots[place])
                            .filter(slot -> slot >= 0)
                            .toArray())
                    .toList());
        }

        private static double missing(int from, int to) {
            return from == to ? 0 : Double.POSITIVE_INFINITY;
        }
    }
}
