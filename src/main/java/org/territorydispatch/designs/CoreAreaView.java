package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cores.CoreArea;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.platform.Figures;

/** One driver's core area. */
@Schema(description = "Workloads are those of a driver who knows the area well")
public record CoreAreaView(
        String driver,
        String seedCell,
        List<String> cells,
        double meanStops,

        @Schema(description = "Service, travel and waiting, from the driver's start to their end")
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

        @Schema(description = "The chance of a day that exceeds the shift or the van, whichever is likelier")
        double overloadProbability,

        @Schema(description = "How many separate patches of the map it covers")
        int pieces,

        @Schema(description = "Who has it on its owner's days off; whoever has most days is first")
        List<ReliefView> relief,

        @Schema(description = "How often the van is loaded on a busy day. meanMinutes includes these reloads")
        Integer trips,

        @Schema(description = "The van's limits beside capacity")
        List<Load> loads) {

    /** A day's use of one of the van's limits. */
    @Schema(name = "CoreAreaLoad")
    public record Load(
            @Schema(
                    description = "pickupSize, stops, or a capacity's name after loads. or pickupLoads.",
                    example = "loads.kg")
            String name,

            @Schema(description = "Of a day's total") double mean,
            @Schema(description = "Of a day's total") double stdDev,

            @Schema(description = "What the van takes over all its trips")
            double capacity) {}

    /** A stored design may lack the last three. */
    public CoreAreaView {
        relief = Objects.requireNonNullElse(relief, List.of());
        trips = Objects.requireNonNullElse(trips, 1);
        loads = Objects.requireNonNullElse(loads, List.of());
    }

    /** A core area of one trip, without relief drivers or further limits. */
    public CoreAreaView(
            String driver,
            String seedCell,
            List<String> cells,
            double meanStops,
            double meanMinutes,
            double stdDevMinutes,
            double waitingMinutes,
            double shiftMinutes,
            double meanSize,
            double stdDevSize,
            @Nullable Double capacity,
            double utilisation,
            double overloadProbability,
            int pieces) {
        this(
                driver,
                seedCell,
                cells,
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
                pieces,
                List.of(),
                1,
                List.of());
    }

    static CoreAreaView of(CoreArea core, List<Relief> relief) {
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
                core.pieces(),
                ReliefView.all(relief),
                core.trips(),
                core.loads().stream()
                        .map(load -> new Load(
                                load.name(),
                                Figures.amount(load.mean()),
                                Figures.amount(load.stdDev()),
                                load.capacity()))
                        .toList());
    }

    CoreAreaView with(String owner, String seed, List<String> ids, List<Relief> others) {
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
                pieces,
                ReliefView.all(others),
                trips,
                loads);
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
                pieces + other.pieces,
                relief,
                Math.max(trips, other.trips),
                loads.stream().map(other::addedTo).toList());
    }

    private Load addedTo(Load load) {
        return loads.stream()
                .filter(own -> own.name().equals(load.name()))
                .findFirst()
                .map(own -> new Load(
                        load.name(),
                        Figures.amount(load.mean() + own.mean()),
                        Figures.amount(Math.hypot(load.stdDev(), own.stdDev())),
                        load.capacity()))
                .orElse(load);
    }
}
