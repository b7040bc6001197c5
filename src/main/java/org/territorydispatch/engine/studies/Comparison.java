package org.territorydispatch.engine.studies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.simulation.RunResult;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Progress;

/** Runs the same days in several ways: planned, planned without some drivers, or as they were really driven. */
public final class Comparison {
    /**
     * One run.
     *
     * @param strategy null for the routes as they were driven
     * @param absent the drivers who are away on all its days
     */
    public record Way(@Nullable Strategy strategy, Set<String> absent) {
        public static final Way AS_DRIVEN = new Way(null, Set.of());
    }

    /**
     * What a run came to.
     *
     * @param overtimeMinutes a daily mean
     * @param strangerMinutes the daily mean of what the same routes would take if nobody knew any cell
     */
    public record Outcome(Way way, RunResult result, double overtimeMinutes, double strangerMinutes) {
        public double minutes() {
            return result.mean(DayMeasures::durationMinutes);
        }

        /**
         * The minutes that this run saves on another because its drivers know their cells better: what its routes
         * would take at the other's mean level, less what they take. All of it rests on the learning curve.
         */
        public double savedByLearning(Outcome other) {
            return other.strangerMinutes > 0
                    ? strangerMinutes * other.minutes() / other.strangerMinutes - minutes()
                    : 0;
        }
    }

    /** Real drivers learn like any others, and have no core areas of ours. */
    private static final Strategy RECORDED = new Strategy(SimulatedPolicy.NO_CORE, false);

    private final List<Way> ways;
    private final List<List<Delivery>> record;
    private final Planning planning;
    /** By run and day. */
    private final double[][] overtime;

    private final double[][] asStrangers;

    private Comparison(List<Way> ways, List<List<Delivery>> record, Planning planning, int days) {
        this.ways = ways;
        this.record = record;
        this.planning = planning;
        overtime = new double[ways.size()][days];
        asStrangers = new double[ways.size()][days];
    }

    /** @param record by day, the delivery of each of its stops; needed only for {@link Way#AS_DRIVEN} */
    public static List<Outcome> run(
            Scenario scenario,
            List<Way> ways,
            List<List<Delivery>> record,
            long seed,
            Planning planning,
            Progress progress) {
        var comparison = new Comparison(ways, record, planning, scenario.days().size());
        List<Strategy> strategies = ways.stream()
                .map(way -> way.strategy() == null ? RECORDED : way.strategy())
                .toList();
        List<RunResult> results = Simulation.run(scenario, strategies, seed, comparison::plan, progress);
        return IntStream.range(0, ways.size())
                .mapToObj(run -> comparison.outcome(run, results.get(run)))
                .toList();
    }

    private Plan plan(int run, int dayIndex, Day day, PlanOptions options, Progress progress) {
        Way way = ways.get(run);
        Plan plan = way.strategy() == null
                ? AsDriven.plan(day, record.get(dayIndex), progress)
                : planning.plan(AbsenceCosts.without(day, way.absent()), options, progress);
        overtime[run][dayIndex] = plan.overtimeMinutes();
        asStrangers[run][dayIndex] = strangerMinutes(day, plan);
        return plan;
    }

    private static double strangerMinutes(Day day, Plan plan) {
        Map<String, Integer> indexes = new HashMap<>();
        day.stops().forEach(stop -> indexes.put(stop.id(), indexes.size()));
        Day unknown = day.withLevels(PerformanceMatrix.STRANGERS);
        double minutes = 0;
        for (Route route : plan.routes()) {
            int[] stops = route.calls().stream()
                    .mapToInt(call -> indexes.getOrDefault(call.stop().id(), -1))
                    .toArray();
            minutes += RouteCost.drive(unknown, route.driver(), stops).durationMinutes();
        }
        return minutes;
    }

    private Outcome outcome(int run, RunResult result) {
        int days = result.days().size();
        return new Outcome(ways.get(run), result, mean(overtime[run], days), mean(asStrangers[run], days));
    }

    private static double mean(double[] daily, int days) {
        return IntStream.range(0, days).mapToDouble(day -> daily[day]).sum() / days;
    }
}
