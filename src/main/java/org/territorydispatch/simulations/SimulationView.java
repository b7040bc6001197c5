package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.simulation.RunResult;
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
        List<Warning> warnings) {

    static SimulationView of(
            UUID id, Instant now, Study study, Prepared prepared, double dial, List<RunResult> results) {
        int days = results.get(0).days().size();
        List<Warning> warnings = new ArrayList<>(prepared.warnings());
        if (days < prepared.scenario().days().size()) {
            warnings.add(new Warning(
                    "finished-early",
                    "The job was finished early, after %d of %d days."
                            .formatted(days, prepared.scenario().days().size())));
        }
        List<LocalDate> dates = prepared.dates();
        List<SimulatedRun> runs =
                results.stream().map(result -> SimulatedRun.of(result, dates)).toList();
        if (runs.stream().mapToDouble(SimulatedRun::unassigned).distinct().count() > 1) {
            warnings.add(
                    new Warning(
                            "stops-unassigned",
                            "The runs leave different numbers of stops unserved, so their minutes do not compare. Add drivers."));
        }
        return new SimulationView(
                id,
                now,
                study.generate(),
                study.depot(),
                dates.isEmpty() ? null : dates.get(0),
                dates.isEmpty() ? null : dates.get(days - 1),
                prepared.design(),
                dial,
                runs,
                warnings);
    }
}
