package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.simulations.Replay.Cores;
import org.territorydispatch.simulations.Replay.Crew;

/** A fleet sizing or a ranking of absences, as it is asked for. */
@Schema(name = "QuestionRequest")
record Question(
        @Schema(
                description =
                        "Multiplies each recorded day's number of stops; further ones are drawn from the other days",
                defaultValue = "1")
        @Nullable
        Double demandFactor,

        @Schema(description = "The first recorded day. By default a sizing takes the last 60, and absences the last 5")
        @Nullable
        LocalDate from,

        @Schema(description = "The last recorded day") @Nullable
        LocalDate to,

        @Schema(
                description =
                        "The search time for each plan of a day. By default 0.4 for each 1,000 stops, and at least 0.1")
        @Nullable
        Double secondsPerDay,

        @Schema(description = "Instead of a time: the same result on any machine") @Nullable
        Long iterationsPerDay,

        @Schema(description = "For the drawing of stops and the searches", defaultValue = "1") @Nullable
        Long seed) {

    static final Question DEFAULTS = new Question(null, null, null, null, null, null);

    private static final double SECONDS_PER_STOP = 0.0004;
    private static final double LEAST_SECONDS = 0.1;

    /** The job's payload. */
    record Asked(String depot, Question question) {}

    Replay replay(String depot, int usualDays, Crew crew) {
        return new Replay(
                depot,
                from,
                to,
                usualDays,
                crew,
                Cores.IF_DESIGNED,
                Objects.requireNonNullElse(demandFactor, 1.0),
                null,
                Objects.requireNonNullElse(seed, 1L));
    }

    Effort effort(double stopsPerDay) {
        return new Effort(
                Objects.requireNonNullElse(secondsPerDay, Math.max(LEAST_SECONDS, SECONDS_PER_STOP * stopsPerDay)),
                iterationsPerDay);
    }
}
