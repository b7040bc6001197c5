package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

class NearLegsTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Point> places = TinyMap.scatter(4_000, 20, random);
    private final Hillside source = new Hillside();
    private final Travel travel = new RoadModel(source, 500, 1, Progress.NONE).between(places);

    /** Straight lines on which going north is slower than coming back. */
    private static final class Hillside implements RoadSource {
        private long legsComputed;

        static double minutes(Point from, Point to) {
            return 2 * from.kilometresTo(to) + 100 * Math.max(0, to.lat() - from.lat());
        }

        @Override
        public int fullMatrixPlaces() {
            return 100;
        }

        @Override
        public Legs locate(List<Point> points, Progress ignored) {
            return (blocks, progress) -> blocks.forEach(block -> {
                for (int row = 0; row < block.from().length; row++) {
                    for (int column = 0; column < block.to().length; column++, legsComputed++) {
                        Point from = points.get(block.from()[row]);
                        Point to = points.get(block.to()[column]);
                        block.minutes()[row][column] = (float) minutes(from, to);
                        block.kilometres()[row][column] = (float) from.kilometresTo(to);
                    }
                }
            });
        }

        @Override
        public List<Point> line(List<Point> points) {
            return points;
        }
    }

    @Test
    void depotAndNearLegsAreExactAtATenthOfTheWork() {
        var index = new NearestPoints(places);
        for (int place = 0; place < places.size(); place += 7) {
            assertExact(0, place);
            assertExact(place, 0);
            for (int near : index.nearest(places.get(place), 20)) {
                assertExact(place, near);
                assertExact(near, place);
            }
        }
        assertThat(source.legsComputed).isLessThan((long) places.size() * places.size() / 10);
    }

    @Test
    void farLegsErrOnTheLongSideUntilTheyAreSettled() {
        List<int[]> earlier = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            int[] path = random.ints(130, 0, places.size()).toArray();
            for (int at = 1; at < path.length; at++) {
                double exact = Hillside.minutes(places.get(path[at - 1]), places.get(path[at]));
                assertThat(travel.minutes(path[at - 1], path[at])).isBetween(exact - 1e-4, exact + 5);
            }
            assertThat(travel.settle(List.of(path))).isTrue();
            earlier.add(path);
            assertThat(travel.settle(earlier)).isFalse();
            earlier.forEach(settled ->
                    IntStream.range(1, settled.length).forEach(at -> assertExact(settled[at - 1], settled[at])));
        }
    }

    @Test
    void theOrderOfTheRowsChangesNoEstimate() {
        List<Point> reordered = new ArrayList<>(places);
        Collections.reverse(reordered.subList(1, places.size()));
        Travel other = new RoadModel(source, 500, 1, Progress.NONE).between(reordered);
        for (int pair = 0; pair < 2_000; pair++) {
            int from = random.nextInt(1, places.size());
            int to = random.nextInt(1, places.size());
            assertThat(other.minutes(places.size() - from, places.size() - to)).isEqualTo(travel.minutes(from, to));
        }
    }

    private void assertExact(int from, int to) {
        assertThat(travel.minutes(from, to))
                .isCloseTo(Hillside.minutes(places.get(from), places.get(to)), within(1e-4));
        assertThat(travel.kilometres(from, to)).isCloseTo(places.get(from).kilometresTo(places.get(to)), within(1e-4));
    }
}
