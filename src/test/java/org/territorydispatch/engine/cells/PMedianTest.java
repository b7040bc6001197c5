package org.territorydispatch.engine.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.engine.cells.Drawing.stop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.TravelMatrix;
import org.territorydispatch.engine.travel.TravelModel;

class PMedianTest {
    private static final Point DEPOT = new Point(70, 179.99);
    private static final Plane PLANE = new Plane(DEPOT);
    private static final StraightLine STRAIGHT = new StraightLine(30, 1.3);

    @Test
    void findsTheOptimumOfTinyOneWayTables() {
        for (long seed = 0; seed < 200; seed++) {
            var random = new SplittableRandom(seed);
            int sites = random.nextInt(1, 11);
            int count = random.nextInt(1, sites + 1);
            double[] weights = random.ints(sites, 0, 5).asDoubleStream().toArray();
            double[][] cost = new double[sites][];
            Arrays.setAll(
                    cost, site -> random.ints(sites, 0, 50).asDoubleStream().toArray());
            double optimum = IntStream.range(0, 1 << sites)
                    .filter(set -> Integer.bitCount(set) == count)
                    .mapToObj(set -> IntStream.range(0, sites)
                            .filter(site -> (set >> site & 1) == 1)
                            .toArray())
                    .mapToDouble(medians -> total(cost, weights, medians))
                    .min()
                    .orElseThrow();
            int[] found = PMedian.of(cost, weights, count, seed);
            assertThat(found).hasSize(count).doesNotHaveDuplicates();
            assertThat(total(cost, weights, found)).as("seed " + seed).isCloseTo(optimum, within(1e-9));
        }
    }

    @Test
    void givesAMedianToASiteThatNoOtherCanServe() {
        double none = Double.POSITIVE_INFINITY;
        double[][] cost = {{0, 9, none}, {8, 0, none}, {none, none, 0}};
        assertThat(PMedian.of(cost, new double[] {1, 1, 1}, 2, 1)).containsExactly(0, 2);
    }

    @Test
    void findsEveryVillageWhateverTheRowOrder() {
        var random = new Random(3);
        List<Stop> stops = new ArrayList<>();
        for (int n = 0; n < 3000; n++) {
            int village = n % 25;
            double east = village % 5 * 4 - 8 + random.nextGaussian() * 0.2;
            stops.add(stop("s" + n, PLANE.pointAt(east, village / 5 * 4 + random.nextGaussian() * 0.2), null));
        }
        List<Cell> cells = generate(stops, STRAIGHT, 25);
        var locator = new CellLocator(cells);
        assertThat(stops.subList(0, 25).stream().map(stop -> locator.locate(stop.place())))
                .doesNotHaveDuplicates();
        assertThat(cells).extracting(Cell::id).startsWith("G01").endsWith("G25");
        Collections.shuffle(stops, random);
        assertThat(generate(stops, STRAIGHT, 25)).isEqualTo(cells);
    }

    @Test
    void aTownGetsMoreCellsThanDistanceAloneWouldGiveIt() {
        var random = new Random(5);
        List<Stop> stops = new ArrayList<>();
        for (int n = 0; n < 4000; n++) {
            double side = n % 2 == 0 ? 2 : 16;
            double east = (n % 2 == 0 ? -20 : 0) + side * random.nextDouble();
            stops.add(stop("s" + n, PLANE.pointAt(east, side * random.nextDouble()), null));
        }

        // With equal demand and sides of 1 to 8, the plain p-median splits its cells 1 to 4, and even demand 1 to 1.
        assertThat(generate(stops, STRAIGHT, 100))
                .filteredOn(cell -> PLANE.offsetOf(cell.location()).eastKm() < -10)
                .hasSizeBetween(27, 45);
    }

    @Test
    void makesNoMoreCellsThanPlaces() {
        List<Stop> oneAddress = IntStream.range(0, 200)
                .mapToObj(n -> stop("s" + n, DEPOT, null))
                .toList();
        assertThat(generate(oneAddress, STRAIGHT, 5)).containsExactly(new Cell("G1", DEPOT));
    }

    @Test
    void onRoadsEachBankOfARiverGetsACellAndAnIslandNone() {
        List<Stop> stops = new ArrayList<>(List.of(stop("island", PLANE.pointAt(0, 50), null)));
        for (int n = 0; n < 21; n++) {
            stops.add(stop("west" + n, PLANE.pointAt(-0.1, n), null));
            stops.add(stop("east" + n, PLANE.pointAt(0.1, n), null));
        }
        TravelModel river = places -> {
            double[][] minutes = places.stream()
                    .map(from -> places.stream()
                            .mapToDouble(to -> overTheBridge(from, to))
                            .toArray())
                    .toArray(double[][]::new);
            return new TravelMatrix(minutes, minutes);
        };
        assertThat(generate(stops, river, 2))
                .extracting(Cell::location)
                .containsExactlyInAnyOrder(PLANE.pointAt(-0.1, 10), PLANE.pointAt(0.1, 10));
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = share -> {
            throw new CancellationException();
        };
        List<List<Stop>> days = List.of(List.of(stop("s", DEPOT, null)));
        assertThatThrownBy(() -> CellGenerator.generate(days, DEPOT, STRAIGHT, 1, 1, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static double overTheBridge(Point from, Point to) {
        Plane.Offset a = PLANE.offsetOf(from);
        Plane.Offset b = PLANE.offsetOf(to);
        if (a.northKm() > 40 != b.northKm() > 40) {
            return Double.POSITIVE_INFINITY;
        }
        return from.kilometresTo(to) + (a.eastKm() * b.eastKm() < 0 ? 100 : 0);
    }

    private static List<Cell> generate(List<Stop> stops, TravelModel travel, int count) {
        return CellGenerator.generate(List.of(stops), DEPOT, travel, count, 1, Progress.NONE);
    }

    private static double total(double[][] cost, double[] weights, int[] medians) {
        return IntStream.range(0, weights.length)
                .mapToDouble(site -> weights[site]
                        * Arrays.stream(medians)
                                .mapToDouble(m -> cost[site][m])
                                .min()
                                .orElseThrow())
                .sum();
    }
}
