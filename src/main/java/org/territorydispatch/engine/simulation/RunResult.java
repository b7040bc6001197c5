package org.territorydispatch.engine.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** One strategy's days, of which there is at least one. */
public record RunResult(Strategy strategy, List<DayMeasures> days) {
    public RunResult {
        days = List.copyOf(days);
    }

    /** A daily mean, such as {@code mean(DayMeasures::drivers)}. */
    public double mean(ToDoubleFunction<DayMeasures> measure) {
        return days.stream().mapToDouble(measure).average().orElseThrow();
    }

    /** Over all the days. */
    public double consistency() {
        return days.get(days.size() - 1).consistency();
    }

    /** Over all the days. */
    public double twoFaces() {
        return days.get(days.size() - 1).twoFaces();
    }

    /** Over all the days; NaN if no cell has five of them. */
    public double hourDriftMinutes() {
        return days.get(days.size() - 1).hourDriftMinutes();
    }
}
