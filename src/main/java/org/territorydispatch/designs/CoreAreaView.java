package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cores.CoreArea;
import org.territorydispatch.platform.Figures;

/** One driver's core area. */
@Schema(description = "Workloads are those of a driver who knows the area well")
public record CoreAreaView(
        String driver,
        String seedCell,
        List<String> cells,
        double meanStops,

        @Schema(description = "Service, travel and waiting, from the depot and back")
        double meanMinutes,

        double stdDevMinutes,

        @Schema(description = "The part of meanMinutes spent waiting for windows to open")
        double waitingMinutes,

        @Schema(description = "The driver's shift, less the break")
        double shiftMinutes,

        double meanSize,
        double stdDevSize,
        @Nullable Double capacity,

        @Schema(description = "The mean share of the shift or of the van in use, whichever is larger")
        double utilisation,

        @Schema(description = "The chance of a day that passes the shift or the van, whichever is likelier")
        double overloadProbability,

        @Schema(description = "How many separate patches of the map it covers")
        int pieces) {

    static CoreAreaView of(CoreArea core) {
        return new CoreAreaView(
                core.territory().driver(),
                core.territory().seedCell(),
                core.territory().cells(),
                Figures.amount(core.meanStops()),
                Figures.amount(core.meanMinutes()),
                Figures.amount(core.stdDevMinutes()),
                Figures.amount(core.waitingMinutes()),
                Figures.amount(core.shiftMinutes()),
                Figures.amount(core.meanSize()),
                Figures.amount(core.stdDevSize()),
                Double.isFinite(core.capacity()) ? Double.valueOf(core.capacity()) : null,
                Figures.fine(core.utilisation()),
                Figures.fine(core.overloadProbability()),
                core.pieces());
    }

    CoreAreaView with(String owner, String seed, List<String> ids) {
        return new CoreAreaView(
                owner,
                ids.isEmpty() || ids.contains(seed) ? seed : ids.get(0),
                ids,
                meanStops,
                meanMinutes,
                stdDevMinutes,
                waitingMinutes,
                shiftMinutes,
                meanSize,
                stdDevSize,
                capacity,
                utilisation,
                overloadProbability,
                pieces);
    }

    /** Both areas as this one's driver's. The figures are estimates, and the overload probability is a lower bound. */
    CoreAreaView plus(CoreAreaView other) {
        return new CoreAreaView(
                driver,
                seedCell,
                Stream.concat(cells.stream(), other.cells.stream()).sorted().toList(),
                Figures.amount(meanStops + other.meanStops),
                Figures.amount(meanMinutes + other.meanMinutes),
                Figures.amount(Math.hypot(stdDevMinutes, other.stdDevMinutes)),
                Figures.amount(waitingMinutes + other.waitingMinutes),
                shiftMinutes,
                Figures.amount(meanSize + other.meanSize),
                Figures.amount(Math.hypot(stdDevSize, other.stdDevSize)),
                capacity,
                Figures.fine(utilisation + other.utilisation),
                Math.max(overloadProbability, other.overloadProbability),
                pieces + other.pieces);
    }
}
