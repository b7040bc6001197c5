package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.studies.Comparison.Way;
import org.territorydispatch.simulations.Replay.Cores;
import org.territorydispatch.simulations.Replay.Crew;

/**
 * A sound request with its defaults: the job's payload. It has either {@code generate} or {@code depot}.
 *
 * @param strategies of the runs that are planned
 * @param iterationsPerDay outranks {@code secondsPerDay}
 * @param consistency null for the depot's own, like {@code hourConsistency}
 * @param asDrivenAt the position among the runs of the one that follows the record, if there is one
 */
record Study(
        @Nullable GeneratedSubject generate,
        @Nullable String depot,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        List<Strategy> strategies,
        double secondsPerDay,
        @Nullable Long iterationsPerDay,
        @Nullable Double consistency,
        long seed,
        @Nullable Integer asDrivenAt,
        @Nullable Double hourConsistency,
        @Nullable Double demandFactor,
        @Nullable List<String> absentDrivers) {

    Effort effort() {
        return new Effort(secondsPerDay, iterationsPerDay);
    }

    double factor() {
        return Objects.requireNonNullElse(demandFactor, 1.0);
    }

    List<String> absent() {
        return Objects.requireNonNullElse(absentDrivers, List.of());
    }

    /** How many runs were asked for. */
    int runs() {
        return strategies.size() + (asDrivenAt == null ? 0 : 1);
    }

    /** The runs that were asked for. Where drivers are absent, the first follows once more with everybody there. */
    List<Way> ways() {
        List<Way> ways = new ArrayList<>();
        strategies.forEach(strategy -> ways.add(new Way(strategy, Set.copyOf(absent()))));
        if (asDrivenAt != null) {
            ways.add(asDrivenAt, Way.AS_DRIVEN);
        }
        if (!absent().isEmpty()) {
            ways.add(new Way(strategies.get(0), Set.of()));
        }
        return ways;
    }

    long searchesPerDay() {
        return ways().stream()
                .filter(way -> way.strategy() != null && way.strategy().improve())
                .count();
    }

    Replay replay(String depotId) {
        boolean needsCores =
                strategies.stream().anyMatch(strategy -> strategy.policy().usesCores());
        return new Replay(
                depotId,
                from,
                to,
                RequestCheck.USUAL_DAYS,
                asDrivenAt == null ? Crew.BY_CALENDAR : Crew.AS_RECORDED,
                needsCores ? Cores.ALWAYS : Cores.NONE,
                factor(),
                hourConsistency,
                seed);
    }
}
