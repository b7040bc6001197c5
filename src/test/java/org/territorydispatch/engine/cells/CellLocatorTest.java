package org.territorydispatch.engine.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.engine.cells.Drawing.box;
import static org.territorydispatch.engine.cells.Drawing.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.travel.Point;

class CellLocatorTest {
    @Test
    void aPolygonKeepsItsStopsEvenWhereAnotherCentreIsNearer() {
        var locator = new CellLocator(List.of(polygon("long", box(0, 0, 1, 9)), polygon("short", box(0, 9, 1, 10))));
        assertThat(locator.locate(new Point(0.5, 8.9))).isEqualTo("long");
        assertThat(locator.locate(new Point(1.1, 8.5))).as("outside, by edge").isEqualTo("long");
    }

    @Test
    void aHoleBelongsToTheNearestCell() {
        Cell ring = polygon("ring", box(0, 0, 9, 9), box(2, 2, 7, 7));
        var locator = new CellLocator(List.of(ring, polygon("island", box(4, 4, 5, 5))));
        assertThat(locator.locate(new Point(2.5, 4.5))).isEqualTo("ring");
        assertThat(locator.locate(new Point(3.5, 4.5))).isEqualTo("island");
        assertThat(new CellLocator(List.of(ring, new Cell("dot", new Point(4.5, 4.5)))).locate(new Point(4, 4)))
                .isEqualTo("dot");
    }

    @Test
    void tiesDoNotDependOnTheOrderOfTheCells() {
        List<Cell> cells = new ArrayList<>(List.of(
                polygon("west", box(0, 0, 1, 1)),
                polygon("east", box(0, 1, 1, 2)),
                new Cell("twin b", new Point(5, 5)),
                new Cell("twin a", new Point(5, 5))));
        for (int seed = 0; seed < 8; seed++) {
            Collections.shuffle(cells, new Random(seed));
            var locator = new CellLocator(cells);
            assertThat(locator.locate(new Point(0.5, 1))).isEqualTo("east");
            assertThat(locator.locate(new Point(1.5, 1))).isEqualTo("east");
            assertThat(locator.locate(new Point(5, 5.1))).isEqualTo("twin a");
        }
    }

    @Test
    void theSmallerOfTwoOverlappingPolygonsWins() {
        var locator = new CellLocator(List.of(polygon("district", box(0, 0, 9, 9)), polygon("mall", box(1, 1, 2, 2))));
        assertThat(locator.locate(new Point(1.5, 1.5))).isEqualTo("mall");
    }

    @Test
    void aPolygonMaySpanTheDateLine() {
        Cell across = polygon("across", box(-17, 179.9, -16, -179.7));
        var locator = new CellLocator(List.of(across, polygon("east", box(-17, -179.7, -16, -179))));
        assertThat(locator.locate(new Point(-16.5, 179.95))).isEqualTo("across");
        assertThat(locator.locate(new Point(-16.5, -179.8))).isEqualTo("across");
        assertThat(locator.locate(new Point(-16.5, -179.6))).isEqualTo("east");
        assertThat(locator.locate(new Point(-16.5, 179))).isEqualTo("across");
        assertThat(across.location().lon()).isCloseTo(-179.9, within(1e-9));
        assertThat(across.shape().parts()).as("cut for GeoJSON").hasSize(2);
    }

    @Test
    void aBowTieIsMendedAndKeepsBothHalves() {
        Cell tie = polygon("tie", List.of(new Point(0, 0), new Point(2, 2), new Point(0, 2), new Point(2, 0)));
        assertThat(tie.shape().repaired()).isTrue();
        assertThat(Shape.fromBytes(tie.shape().toBytes()).parts()).hasSize(2);
        var line = List.of(new Point(0, 0), new Point(1, 1), new Point(2, 2));
        assertThat(Shape.of(List.of(new Shape.Part(line, List.of())))).isEmpty();
    }

    @Test
    void plainCellsAgreeWithTheHaversineDistanceInTheFarNorth() {
        var random = new Random(1);
        List<Cell> cells = new ArrayList<>();
        for (int n = 0; n < 60; n++) {
            cells.add(new Cell("c" + n, nearTheDateLine(random)));
        }
        var locator = new CellLocator(cells);
        for (int n = 0; n < 300; n++) {
            Point place = nearTheDateLine(random);
            Cell nearest = Collections.min(cells, Comparator.comparingDouble(c -> place.kilometresTo(c.location())));
            assertThat(locator.locate(place)).isEqualTo(nearest.id());
        }
        assertThat(new CellLocator(List.of()).locate(new Point(0, 0))).isNull();
    }

    private static Point nearTheDateLine(Random random) {
        return new Point(70 + random.nextDouble(), (179 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
    }
}
