package org.territorydispatch.bench.cores;

import java.util.List;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Quickest;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.support.Progress;

/** How the time for cells and a design grows with the depot. */
public final class DesignScaleBenchmark implements Benchmark {
    private static final int CUSTOMERS_PER_CELL = 5;
    private static final int CELLS_PER_DRIVER = 20;

    @Override
    public void run(Settings settings) {
        // The first runs warm the compiler up, which would otherwise slow the small depot alone.
        measure(400);
        measure(200);
        var table = new Table(
                "Cells and a design, by size",
                "cells",
                "drivers",
                "core areas",
                "cells, s",
                "design, s",
                "above the bound",
                "times the first");
        double first = 0;
        for (int cells : settings.quick() ? List.of(200, 1_000) : List.of(200, 2_000)) {
            Run run = Quickest.ofThree(() -> measure(cells), Run::seconds);
            first = first == 0 ? run.seconds() : first;
            table.row(
                    "%d | %d | %d | %.2f | %.2f | %.2f%% | %.1f",
                    cells,
                    run.drivers,
                    run.design.coreAreas().size(),
                    run.cellSeconds,
                    run.designSeconds,
                    Problems.aboveBound(run.design),
                    run.seconds() / first);
        }
    }

    private record Run(int drivers, Design design, double cellSeconds, double designSeconds) {
        double seconds() {
            return cellSeconds + designSeconds;
        }
    }

    private static Run measure(int cells) {
        long start = System.nanoTime();
        DesignProblem problem = Problems.generated(CUSTOMERS_PER_CELL * cells, 1, GeneratedDepot.SHIFT_MINUTES);
        long middle = System.nanoTime();
        Design design = CoreDesigner.design(problem, Problems.options(cells / CELLS_PER_DRIVER), Progress.NONE);
        return new Run(problem.drivers().size(), design, (middle - start) / 1e9, (System.nanoTime() - middle) / 1e9);
    }
}
