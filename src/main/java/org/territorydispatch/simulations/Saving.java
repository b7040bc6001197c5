package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.studies.AsDriven;
import org.territorydispatch.engine.studies.Comparison.Outcome;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;

/** What a policy saves a day on the routes that were driven. A figure under zero is a loss. */
record Saving(
        @Schema(description = "The run that is compared", example = "adaptive")
        String policy,

        @Schema(description = "Route minutes a day") double minutes,
        @Schema(description = "Of the minutes as driven") double share,

        @Schema(description = "The part of the minutes that rests on the learning curve; the rest is shorter routes")
        double minutesFromLearning,

        @Schema(description = "Kilometres a day") double distanceKm,
        @Schema(description = "Drivers a day") double drivers,

        @Schema(description = "The policy's consistency, less that as driven")
        double consistency,

        @Schema(description = "The same in words") String message) {

    /** Null unless the runs hold the recorded routes and a planned run. */
    static @Nullable Saving among(List<Outcome> runs) {
        Optional<Outcome> driven =
                runs.stream().filter(run -> run.way().strategy() == null).findFirst();
        Optional<Outcome> planned =
                runs.stream().filter(run -> run.way().strategy() != null).findFirst();
        return driven.isPresent() && planned.isPresent() ? of(driven.get(), planned.get()) : null;
    }

    private static Saving of(Outcome driven, Outcome planned) {
        double minutes = driven.minutes() - planned.minutes();
        double share = driven.minutes() > 0 ? minutes / driven.minutes() : 0;
        double fromLearning = planned.savedByLearning(driven);
        double kilometres =
                driven.result().mean(DayMeasures::distanceKm) - planned.result().mean(DayMeasures::distanceKm);
        double drivers = driven.result().mean(DayMeasures::drivers);
        double plannedDrivers = planned.result().mean(DayMeasures::drivers);
        double unassigned = planned.result().mean(DayMeasures::unassigned);
        String message = ("Plans would have taken %s a day (%s%%) and %s. Drivers a day go from %s to %s, and"
                        + " consistency from %d%% to %d%%. %s%s")
                .formatted(
                        Wording.lessOrMore(minutes, "minutes"),
                        Figures.plain(Math.round(1000 * Math.abs(share)) / 10.0),
                        Wording.lessOrMore(kilometres, "km"),
                        Figures.plain(drivers),
                        Figures.plain(plannedDrivers),
                        Math.round(100 * driven.result().consistency()),
                        Math.round(100 * planned.result().consistency()),
                        Math.abs(fromLearning) < 0.05
                                ? "None of that rests on the learning curve."
                                : "By the assumed learning curve, familiarity accounts for %s."
                                        .formatted(Wording.lessOrMore(fromLearning, "minutes")),
                        unassigned > 0
                                ? " But plans leave %s stops a day unserved, so the figures do not compare."
                                        .formatted(Figures.plain(unassigned))
                                : "");
        return new Saving(
                PolicyNames.of(planned.way()),
                Figures.amount(minutes),
                Figures.fine(share),
                Figures.amount(fromLearning),
                Figures.amount(kilometres),
                Figures.amount(drivers - plannedDrivers),
                Figures.fine(planned.result().consistency() - driven.result().consistency()),
                message);
    }

    /** A warning if the times of some recorded routes give no order. */
    static Optional<Warning> unorderedRoutes(List<List<Delivery>> days) {
        List<Boolean> ordered = days.stream()
                .flatMap(day -> day.stream()
                        .flatMap(delivery -> Stream.ofNullable(delivery.driver()))
                        .distinct()
                        .map(driver -> AsDriven.hasOrder(driver, day)))
                .toList();
        long unknown = ordered.stream().filter(known -> !known).count();
        return unknown == 0
                ? Optional.empty()
                : Optional.of(new Warning(
                        "order-unknown",
                        ("For %d of %d recorded routes servedAt gives no order, so as-driven takes the best one that the"
                                        + " planner finds. The real routes were probably longer.")
                                .formatted(unknown, ordered.size())));
    }
}
