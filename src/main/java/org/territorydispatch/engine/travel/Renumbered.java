package org.territorydispatch.engine.travel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Travel among the depot and some of a source's stops, under new numbers. Stop {@code n} is place {@code n + 1}. */
public final class Renumbered {
    private Renumbered() {}

    /** Settling a path makes its legs exact in the source. */
    public static Travel among(Travel source, int[] stops) {
        return new View(source, places(stops), true);
    }

    /** It never changes the source, so estimated legs stay estimates, and others may read the source meanwhile. */
    public static Travel readOnly(Travel source, int[] stops) {
        return new View(source, places(stops), false);
    }

    /** The depot, and then these stops, as places of the source. */
    public static int[] places(int[] stops) {
        return IntStream.concat(IntStream.of(0), Arrays.stream(stops).map(stop -> stop + 1))
                .toArray();
    }

    /** @param place by new number, the number in the source */
    private record View(Travel source, int[] place, boolean settles) implements Travel {
        @Override
        public double minutes(int from, int to) {
            return source.minutes(place[from], place[to]);
        }

        @Override
        public double kilometres(int from, int to) {
            return source.kilometres(place[from], place[to]);
        }

        @Override
        public boolean symmetric() {
            return source.symmetric();
        }

        @Override
        public double metresFromRoad(int number) {
            return source.metresFromRoad(place[number]);
        }

        @Override
        public boolean settle(List<int[]> paths) {
            return settles
                    && source.settle(paths.stream()
                            .map(path -> Arrays.stream(path)
                                    .map(number -> place[number])
                                    .toArray())
                            .toList());
        }
    }
}
