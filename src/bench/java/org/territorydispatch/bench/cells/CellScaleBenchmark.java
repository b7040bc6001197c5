package org.territorydispatch.bench.cells;

import java.util.List;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Quickest;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.CellGenerator;
import org.territorydispatch.engine.cells.CellLocator;
import org.territorydispatch.engine.cells.CellOutlines;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.simulation.Layout;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Point;

/** How the time to make, measure and draw cells grows with a history of which every stop is at a place of its own. */
public final class CellScaleBenchmark implements Benchmark {
    private static final int STOPS_PER_CELL = 50;

    private record Timing(double generating, double measuring, double drawing, double metresToMedian) {}

    @Override
    public void run(Settings settings) {
        int large = settings.quick() ? 500 : 2000;
        // This pass only warms the compiler, which would otherwise slow the small case and flatter the ratio.
        time(large);
        var table = new Table(
                "Making cells, quickest of three",
                "stops",
                "cells",
                "p-median, s",
                "against the first",
                "statistics, s",
                "outlines, s",
                "mean metres to the median");
        double first = 0;
        for (int cells : new int[] {200, large}) {
            Timing timing = Quickest.ofThree(() -> time(cells), Timing::generating);
            first = first == 0 ? timing.generating() : first;
            table.row(
                    "%,d | %,d | %.2f | %.1f | %.2f | %.2f | %.1f",
                    cells * STOPS_PER_CELL,
                    cells,
                    timing.generating(),
                    timing.generating() / first,
                    timing.measuring(),
                    timing.drawing(),
                    timing.metresToMedian());
        }
    }

    private static Timing time(int count) {
        // About 38% of the customers order on a day, which is then trimmed to the exact number of stops.
        var depot = new GeneratedDepot(count * STOPS_PER_CELL * 27 / 10, Layout.RC, 1);
        List<Stop> day = depot.days(0, 1).get(0);
        List<Stop> stops = day.subList(day.size() - count * STOPS_PER_CELL, day.size());
        Point origin = depot.location();
        long start = System.nanoTime();
        List<Cell> cells =
                CellGenerator.generate(List.of(stops), origin, GeneratedDepot.TRAVEL, count, 1, Progress.NONE);
        long generated = System.nanoTime();
        DemandStatistics.of(cells, List.of(new CellLocator(cells).assign(stops)), origin, GeneratedDepot.TRAVEL, 4);
        long measured = System.nanoTime();
        CellOutlines.of(cells, stops, origin);
        long drawn = System.nanoTime();
        var nearest = new NearestPoints(cells.stream().map(Cell::location).toList());
        double km = stops.stream()
                .map(Stop::place)
                .mapToDouble(place ->
                        place.kilometresTo(cells.get(nearest.nearest(place)).location()))
                .average()
                .orElseThrow();
        return new Timing((generated - start) / 1e9, (measured - generated) / 1e9, (drawn - measured) / 1e9, 1000 * km);
    }
}
