package org.territorydispatch.engine.travel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TravelTest {
    private static final List<Point> ORIGINS = List.of(new Point(0, 0), new Point(70, 20), new Point(-16, 179.99));

    @Test
    void aDegreeOfTheEquatorHasItsKnownLength() {
        assertEquals(111.19508, new Point(0, 179.5).kilometresTo(new Point(0, -179.5)), 1e-5);
    }

    @Test
    void straightLinesMatchTheHaversineNearAndFar() {
        var random = new SplittableRandom(1);
        for (Point origin : ORIGINS) {
            List<Point> places = around(origin, 300, 40, random);
            Travel travel = new StraightLine(30, 1.3).between(places);
            for (int to = 0; to < places.size(); to++) {
                double km = 1.3 * places.get(0).kilometresTo(places.get(to));
                assertEquals(km, travel.kilometres(0, to), 1e-8);
                assertEquals(2 * km, travel.minutes(0, to), 1e-8);
            }
        }
    }

    @Test
    void thePlaneKeepsDistancesFromItsOriginAndCanBeUndone() {
        for (Point origin : ORIGINS) {
            var plane = new Plane(origin);
            Point point = plane.pointAt(30, -40);
            assertEquals(50, origin.kilometresTo(point), 1e-6);
            assertEquals(30, plane.offsetOf(point).eastKm(), 1e-6);
            assertEquals(-40, plane.offsetOf(point).northKm(), 1e-6);
        }
    }

    @Test
    void theTreeFindsWhatSortingFinds() {
        for (long seed = 0; seed < 60; seed++) {
            var random = new SplittableRandom(seed);
            List<Point> points = around(ORIGINS.get((int) seed % 3), 20, random.nextInt(1, 200), random);
            Point place = points.get(0);
            double[] expected = points.stream()
                    .mapToDouble(place::kilometresTo)
                    .sorted()
                    .limit(7)
                    .toArray();
            double[] found = Arrays.stream(new NearestPoints(points).nearest(place, 7))
                    .mapToDouble(index -> place.kilometresTo(points.get(index)))
                    .toArray();
            assertArrayEquals(expected, found, 1e-9, "seed " + seed);
        }
    }

    /** On a grid, so that some coincide. */
    private static List<Point> around(Point origin, int km, int count, SplittableRandom random) {
        var plane = new Plane(origin);
        return Stream.generate(() -> plane.pointAt(random.nextInt(-km, km), random.nextInt(-km, km)))
                .limit(count)
                .toList();
    }
}
