package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.studies.Comparison.Outcome;
import org.territorydispatch.platform.Warning;

/** A finished simulation, as it is stored and shown. */
record SimulationView(
        UUID id,
        Instant createdAt,
        @Nullable GeneratedSubject generate,
        @Nullable String depot,
        @Nullable LocalDate from,
        @Nullable LocalDate to,

        @Schema(description = "The depot's design that gave the core areas; null if they were made for this simulation")
        @Nullable
        String design,

        @Schema(description = "The dial that adaptive ran with")
        double consistency,

        List<SimulatedRun> runs,
        List<Warning> warnings,

        @Schema(description = "The time fit that all runs used; null for the depot's settings") @Nullable
        String timeFit,

        @Schema(description = "The dial for the time of day that the planned runs had") @Nullable
        Double hourConsistency,

        @Schema(description = "What each day's number of stops was multiplied by") @Nullable
        Double demandFactor,

        @Schema(description = "With an as-driven run: what the first planned run saves on it") @Nullable
        Saving saving,

        @Schema(description = "With absentDrivers: what their absence costs the first run") @Nullable
        AbsenceEffect absence) {

    /**
     * @param outcomes one for each of {@link Study#ways}
     * @param names by id, what to call each driver
     */
    static SimulationView of(
            UUID id,
            Study study,
            Prepared prepared,
            Territories territories,
            List<Outcome> outcomes,
            Map<String, String> names) {
        int days = outcomes.get(0).result().days().size();
        List<Warning> warnings = prepared.warningsAfter(days);
        List<LocalDate> dates = prepared.dates();
        List<Outcome> shown = outcomes.subList(0, study.runs());
        List<SimulatedRun> runs =
                shown.stream().map(outcome -> SimulatedRun.of(outcome, dates)).toList();
        if (runs.stream().mapToDouble(SimulatedRun::unassigned).distinct().count() > 1) {
            warnings.add(
                    new Warning(
                            "stops-unassigned",
                            "The runs leave different numbers of stops unserved, so their minutes do not compare. "
                                    + (study.asDrivenAt() == null
                                            ? "Add drivers."
                                            : "Plans keep limits that the real routes exceeded: set the shift, overtime and capacity as they really are.")));
        }
        Saving.unorderedRoutes(prepared.deliveries().stream().limit(days).toList())
                .ifPresent(warnings::add);
        return new SimulationView(
                id,
                Instant.now(),
                study.generate(),
                study.depot(),
                dates.isEmpty() ? null : dates.get(0),
                dates.isEmpty() ? null : dates.get(days - 1),
                prepared.design(),
                territories.consistency(),
                runs,
                warnings,
                prepared.timeFit(),
                territories.usualHours().consistency(),
                study.factor(),
                Saving.among(shown),
                study.absent().isEmpty()
                        ? null
                        : AbsenceEffect.of(study.absent(), names, outcomes.get(0), outcomes.get(study.runs())));
    }
}
