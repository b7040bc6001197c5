package org.territorydispatch.bench.policies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.simulation.RunResult;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** Every policy, and the dial from end to end, on 30 days of several kinds of depot. The time of day is left free, as in the paper. Also draws the result. */
public final class PoliciesBenchmark implements Benchmark {
    private static final List<String> CASES = List.of("rc-2000-1", "brasilia", "brasilia-vans", "jilin-53");
    private static final int ITERATIONS_PER_STOP = 100;
    private static final Path CHART = Path.of("target", "policies.svg");

    private record Trial(Strategy strategy, double dial) {
        Trial(SimulatedPolicy policy, boolean improve) {
            this(new Strategy(policy, improve), Territories.DEFAULT_CONSISTENCY);
        }
    }

    @Override
    public void run(Settings settings) throws IOException {
        var table = new Table(
                "Policies", "case", "policy", "drivers", "minutes", "above all-familiar", "consistency", "unassigned");
        List<PolicyChart.Panel> panels = new ArrayList<>();
        for (String name : CASES.stream().filter(settings::includes).toList()) {
            Scenario scenario = CaseScenario.of(
                            Case.load(settings.data(), name),
                            settings.quick() ? 5 : 30,
                            LearningCurve.DEFAULT,
                            settings.seed())
                    .withHourConsistency(0);
            List<Trial> trials = trials();
            List<RunResult> results = trials.parallelStream()
                    .map(trial -> simulate(scenario, trial, settings.seed()))
                    .toList();
            double bound = results.get(results.size() - 1).mean(DayMeasures::durationMinutes);
            List<PolicyChart.Mark> marks = new ArrayList<>();
            for (int at = 0; at < trials.size(); at++) {
                RunResult result = results.get(at);
                double minutes = result.mean(DayMeasures::durationMinutes);
                var mark = new PolicyChart.Mark(
                        result.strategy(),
                        trials.get(at).dial(),
                        100 * (minutes / bound - 1),
                        100 * result.consistency());
                marks.add(mark);
                table.row(
                        "%s | %s | %.2f | %.0f | %.1f%% | %.1f%% | %.2f",
                        name,
                        mark.label(),
                        result.mean(DayMeasures::drivers),
                        minutes,
                        mark.percentAbove(),
                        mark.percentConsistent(),
                        result.mean(DayMeasures::unassigned));
            }
            panels.add(new PolicyChart.Panel(name, marks.subList(0, marks.size() - 1)));
        }
        Files.createDirectories(CHART.getParent());
        Files.writeString(CHART, PolicyChart.svg(panels));
        System.out.printf("%nThe chart is in %s.%n", CHART);
    }

    /** The bound comes last. */
    private static List<Trial> trials() {
        Stream<Trial> others = Stream.of(
                new Trial(SimulatedPolicy.NO_CORE, false),
                new Trial(SimulatedPolicy.CORE, false),
                new Trial(SimulatedPolicy.NO_CORE, true),
                new Trial(SimulatedPolicy.CORE, true));
        Stream<Trial> dial = DoubleStream.of(0, 0.5, 0.8, 1)
                .mapToObj(setting -> new Trial(new Strategy(SimulatedPolicy.ADAPTIVE, true), setting));
        return Stream.concat(Stream.concat(others, dial), Stream.of(new Trial(SimulatedPolicy.ALL_FAMILIAR, true)))
                .toList();
    }

    private static RunResult simulate(Scenario scenario, Trial trial, long seed) {
        return Simulation.run(
                        scenario.withConsistency(trial.dial()),
                        List.of(trial.strategy()),
                        seed,
                        day -> Budget.ofIterations(
                                (long) ITERATIONS_PER_STOP * day.stops().size(), 1),
                        Progress.NONE)
                .get(0);
    }
}
