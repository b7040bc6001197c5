package org.territorydispatch.engine.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.engine.cells.Drawing.box;
import static org.territorydispatch.engine.cells.Drawing.polygon;
import static org.territorydispatch.engine.cells.Drawing.stop;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

class CellOutlinesTest {
    private static final Point DEPOT = new Point(52.52, 13.405);

    @Test
    void everyStopLiesInTheOutlineOfItsCell() {
        for (long seed = 0; seed < 60; seed++) {
            var random = new SplittableRandom(seed);
            Point depot = seed % 2 == 0 ? DEPOT : new Point(70, 179.99);
            var plane = new Plane(depot);
            List<Stop> stops = IntStream.range(0, 100)
                    .mapToObj(
                            n -> stop("s" + n, plane.pointAt(random.nextDouble(-9, 9), random.nextDouble(-2, 2)), null))
                    .toList();
            List<Cell> cells = stops.stream()
                    .limit(1 + seed / 3)
                    .map(stop -> new Cell(stop.id(), stop.place()))
                    .toList();
            Map<String, Shape> shapes = CellOutlines.of(cells, stops, depot);
            for (Stop stop : new CellLocator(cells).assign(stops)) {
                assertThat(shapes.get(stop.cell()).holds(stop.place()))
                        .as("seed %d, %s", seed, stop.id())
                        .isTrue();
            }
        }
    }

    @Test
    void cellsOnAGridOrALineUniteWithoutSlits() {
        for (int columns : new int[] {1, 6}) {
            List<Cell> grid = IntStream.range(0, 36)
                    .mapToObj(n -> new Cell("g" + n, new Point(n / columns * 0.01, n % columns * 0.01)))
                    .toList();
            Map<String, Shape> shapes = CellOutlines.of(grid, List.of(), new Point(0, 0));
            assertThat(grid).allMatch(cell -> shapes.get(cell.id()).holds(cell.location()));
            assertThat(Shape.union(shapes.values()).orElseThrow().parts())
                    .singleElement()
                    .matches(part -> part.holes().isEmpty());
        }
    }

    @Test
    void aFarVillageStandsAlone() {
        var plane = new Plane(DEPOT);
        List<Cell> cells = IntStream.range(0, 10)
                .mapToObj(n -> new Cell("c" + n, plane.pointAt(n < 9 ? n % 3 : 30, n / 3)))
                .toList();
        Map<String, Shape> shapes = CellOutlines.of(cells, List.of(), DEPOT);
        assertThat(Shape.union(shapes.values()).orElseThrow().parts()).hasSize(2);
    }

    @Test
    void ownPolygonsAreKeptAndEveryOtherCellStillShows() {
        Cell drawn = polygon("drawn", box(52.5, 13.3, 52.6, 13.4));
        List<Cell> cells = List.of(
                drawn, new Cell("beside", DEPOT), new Cell("twin", DEPOT), new Cell("under", new Point(52.55, 13.33)));
        Map<String, Shape> shapes = CellOutlines.of(cells, List.of(), DEPOT);
        assertThat(shapes.get("drawn")).isSameAs(drawn.shape());
        assertThat(shapes.get("beside").holds(new Point(52.52, 13.399))).isFalse();
        assertThat(cells).allMatch(cell -> shapes.get(cell.id()).holds(cell.location()));
    }
}
