package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.studies.AbsenceCosts.Cost;
import org.territorydispatch.engine.studies.AbsenceCosts.Ranking;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** A finished ranking of absences, as it is stored and shown. */
@Schema(name = "AbsenceCosts")
record AbsenceCostsView(
        UUID id,
        Instant createdAt,

        @Schema(description = "What each day's number of stops was multiplied by")
        double demandFactor,

        LocalDate from,
        LocalDate to,
        @Schema(description = "How many days were played") int days,

        @Schema(description = "The time fit that was used; null for the depot's settings") @Nullable
        String timeFit,

        @Schema(description = "Those who had a route, by extraUnassigned and then extraCost, the dearest first")
        List<AbsenceCost> drivers,

        @Schema(description = "The first of them in words") String message,
        List<Warning> warnings) {

    @Schema(description = "What one day without this driver adds, as a mean over the days on which they had a route")
    record AbsenceCost(
            String driver,

            @Schema(description = "Their name, else their id")
            String name,

            @Schema(description = "How many days the means rest on")
            int days,

            @Schema(description = "Minutes, with the depot's costs of drivers, overtime and kilometres")
            double extraCost,

            @Schema(description = "Route minutes. They fall where stops are left over")
            double extraMinutes,

            @Schema(description = "Of all drivers together") double extraOvertimeMinutes,
            @Schema(description = "Stops left over") double extraUnassigned,

            @Schema(description = "Routes: -1 if the others share the work, 0 if somebody steps in")
            double extraDrivers) {

        static AbsenceCost of(Cost cost, Map<String, String> names) {
            return new AbsenceCost(
                    cost.driver(),
                    names.getOrDefault(cost.driver(), cost.driver()),
                    cost.days(),
                    Figures.amount(cost.cost()),
                    Figures.amount(cost.minutes()),
                    Figures.amount(cost.overtimeMinutes()),
                    Figures.amount(cost.unassigned()),
                    Figures.amount(cost.drivers()));
        }
    }

    static AbsenceCostsView of(UUID id, Replay replay, Prepared prepared, Ranking ranking, Map<String, String> names) {
        List<AbsenceCost> drivers = ranking.costs().stream()
                .map(cost -> AbsenceCost.of(cost, names))
                .toList();
        String message = drivers.stream()
                .findFirst()
                .map(first -> "The dearest absence is that of %s: %s."
                        .formatted(
                                Problem.quote(first.name()),
                                Wording.absence(
                                        first.extraMinutes(), first.extraOvertimeMinutes(), first.extraUnassigned())))
                .orElse("Nobody had a route on these days. Check the drivers' calendars.");
        return new AbsenceCostsView(
                id,
                Instant.now(),
                replay.demandFactor(),
                prepared.dates().get(0),
                prepared.dates().get(ranking.days() - 1),
                ranking.days(),
                prepared.timeFit(),
                drivers,
                message,
                prepared.warningsAfter(ranking.days()));
    }
}
