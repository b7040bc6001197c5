package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.simulation.RunResult;
import org.territorydispatch.engine.studies.Comparison.Outcome;

/** One policy's daily means. Shares run from 0 to 1. */
record SimulatedRun(
        @Schema(example = "adaptive") String policy,
        boolean improve,
        double drivers,
        double durationMinutes,
        double distanceKm,

        @Schema(description = "Overtime over the shift time of the drivers used")
        double overage,

        @Schema(description = "Stops in core areas; 0 under a policy that has none")
        double coreShare,

        @Schema(description = "Stops served by their core's driver")
        double coreDriverShare,

        @Schema(description = "Stops served by a driver who knew the cell")
        double familiarShare,

        @Schema(description = "The share of a cell's days on which its most frequent driver came, averaged over cells")
        double consistency,

        @Schema(description = "Stops served") double stops,
        double unassigned,

        @Schema(description = "How many days were simulated")
        int days,

        List<SimulatedDay> daily,

        @Schema(description = "Consistency for each cell's two most frequent drivers together") @Nullable
        Double twoFaces,

        @Schema(description = "How far a cell's time of day lies from its median; null until a cell has five days")
        @Nullable
        Double hourDriftMinutes,

        @Schema(description = "Time after the shifts' ends, of all drivers together") @Nullable
        Double overtimeMinutes) {

    /** One day of a run. */
    record SimulatedDay(
            @Schema(description = "From 1") int day,

            @Schema(description = "Null for a generated depot") @Nullable
            LocalDate date,

            int drivers,
            double durationMinutes,
            double distanceKm,
            double overage,
            double coreShare,
            double coreDriverShare,
            double familiarShare,
            @Schema(description = "Over the days so far") double consistency,
            int stops,
            int unassigned,

            @Schema(description = "Over the days so far") @Nullable
            Double twoFaces,

            @Schema(description = "Over the days so far") @Nullable
            Double hourDriftMinutes) {}

    static SimulatedRun of(Outcome outcome, List<LocalDate> dates) {
        RunResult result = outcome.result();
        List<SimulatedDay> daily = IntStream.range(0, result.days().size())
                .mapToObj(at -> day(
                        at + 1,
                        dates.isEmpty() ? null : dates.get(at),
                        result.days().get(at)))
                .toList();
        return new SimulatedRun(
                PolicyNames.of(outcome.way()),
                result.strategy().improve(),
                result.mean(DayMeasures::drivers),
                result.mean(DayMeasures::durationMinutes),
                result.mean(DayMeasures::distanceKm),
                result.mean(DayMeasures::overage),
                result.mean(DayMeasures::coreShare),
                result.mean(DayMeasures::coreDriverShare),
                result.mean(DayMeasures::familiarShare),
                result.consistency(),
                result.mean(DayMeasures::stops),
                result.mean(DayMeasures::unassigned),
                daily.size(),
                daily,
                result.twoFaces(),
                known(result.hourDriftMinutes()),
                outcome.overtimeMinutes());
    }

    private static SimulatedDay day(int number, @Nullable LocalDate date, DayMeasures day) {
        return new SimulatedDay(
                number,
                date,
                day.drivers(),
                day.durationMinutes(),
                day.distanceKm(),
                day.overage(),
                day.coreShare(),
                day.coreDriverShare(),
                day.familiarShare(),
                day.consistency(),
                day.stops(),
                day.unassigned(),
                day.twoFaces(),
                known(day.hourDriftMinutes()));
    }

    private static @Nullable Double known(double figure) {
        return Double.isNaN(figure) ? null : figure;
    }
}
