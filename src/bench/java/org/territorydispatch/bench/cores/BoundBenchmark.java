package org.territorydispatch.bench.cores;

import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.cores.CoreArea;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.support.Progress;

/** Designs against their lower bound on ten generated depots, with the usual shift and with shorter ones. */
public final class BoundBenchmark implements Benchmark {
    private static final int CUSTOMERS = 500;
    private static final double[] SHORTER_SHIFTS = {480, 360};
    /** A core counts as held by its limit when its busy day is within this share of the shift. */
    private static final double FULL = 0.95;

    @Override
    public void run(Settings settings) {
        var table = new Table(
                "Designs against their bound",
                "shift",
                "core areas",
                "full cores",
                "core share",
                "above the bound",
                "worst");
        int depots = settings.quick() ? 3 : 10;
        List<Design> usual = IntStream.rangeClosed(1, depots)
                .parallel()
                .mapToObj(seed -> design(seed, GeneratedDepot.SHIFT_MINUTES, DesignOptions.defaults(1)))
                .toList();
        row(table, GeneratedDepot.SHIFT_MINUTES, usual);
        for (double shift : SHORTER_SHIFTS) {
            // With no more core areas than before, the work no longer fits them.
            row(
                    table,
                    shift,
                    IntStream.rangeClosed(1, depots)
                            .parallel()
                            .mapToObj(seed -> design(
                                    seed,
                                    shift,
                                    Problems.options(
                                            usual.get(seed - 1).coreAreas().size())))
                            .toList());
        }
    }

    private static Design design(int seed, double shift, DesignOptions options) {
        return CoreDesigner.design(Problems.generated(CUSTOMERS, seed, shift), options, Progress.NONE);
    }

    private static void row(Table table, double shift, List<Design> designs) {
        List<CoreArea> cores =
                designs.stream().flatMap(design -> design.coreAreas().stream()).toList();
        long full = cores.stream()
                .filter(core -> core.meanMinutes() + DesignOptions.DEFAULT_TAU * core.stdDevMinutes() >= FULL * shift)
                .count();
        var gaps = designs.stream().mapToDouble(Problems::aboveBound).summaryStatistics();
        table.row(
                "%.0f | %.1f | %.0f%% | %.0f%% | %.2f%% | %.2f%%",
                shift,
                (double) cores.size() / designs.size(),
                100.0 * full / cores.size(),
                100 * designs.stream().mapToDouble(Design::coreShare).average().orElseThrow(),
                gaps.getAverage(),
                gaps.getMax());
    }
}
