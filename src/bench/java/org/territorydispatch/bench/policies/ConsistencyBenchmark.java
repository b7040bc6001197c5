package org.territorydispatch.bench.policies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Rota;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.simulation.RunResult;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** What the two dials, a rota and learning do to minutes and consistency. The dials run on cases not tuned on. */
public final class ConsistencyBenchmark implements Benchmark {
    private static final int ITERATIONS_PER_STOP = 40;
    private static final LearningCurve NO_LEARNING = new LearningCurve(1, 0.95, 0.95, false);

    private static final Trial DEFAULTS = new Trial("defaults", SimulatedPolicy.ADAPTIVE, same -> same);
    private static final Trial PLAIN_SOLVER =
            new Trial("no-core, hourConsistency 0", SimulatedPolicy.NO_CORE, given -> given.withHourConsistency(0));

    /** The design still has the owners that suit the rota, but plans know neither workdays nor relief drivers. */
    private static final Trial NO_CALENDARS = new Trial(
            "no calendars",
            SimulatedPolicy.ADAPTIVE,
            given -> given.withRota(Rota.NONE)
                    .withDesign(given.coreOwners(), given.outlook().withRelief(Map.of())));

    private record Trial(String label, SimulatedPolicy policy, UnaryOperator<Territories> change) {}

    @Override
    public void run(Settings settings) throws IOException {
        List<Trial> dial = List.of(DEFAULTS, consistency(0), consistency(0.5));
        List<Trial> both = new ArrayList<>(dial);
        both.addAll(List.of(consistency(1), hours(0), hours(0.25), hours(0.75), hours(1)));
        var table = new Table(
                "Consistency",
                "case",
                "settings",
                "drivers",
                "minutes",
                "consistency",
                "two faces",
                "hour drift",
                "unassigned");
        compare(settings, table, "brasilia+later", LearningCurve.DEFAULT, both);
        compare(settings, table, "rc-2000-2", LearningCurve.DEFAULT, both);
        for (String name : List.of("brasilia+rota", "rc-2000-1+rota")) {
            compare(settings, table, name, LearningCurve.DEFAULT, List.of(DEFAULTS, NO_CALENDARS, PLAIN_SOLVER));
        }
        compare(settings, table, "brasilia", NO_LEARNING, List.of(DEFAULTS, PLAIN_SOLVER));
        compare(settings, table, "rio", LearningCurve.DEFAULT, dial);
    }

    private static Trial consistency(double dial) {
        return new Trial("consistency " + dial, SimulatedPolicy.ADAPTIVE, given -> given.withConsistency(dial));
    }

    private static Trial hours(double dial) {
        return new Trial("hourConsistency " + dial, SimulatedPolicy.ADAPTIVE, given -> given.withHourConsistency(dial));
    }

    private static void compare(Settings settings, Table table, String name, LearningCurve curve, List<Trial> trials)
            throws IOException {
        String label = name + (curve.equals(NO_LEARNING) ? ", learning off" : "");
        if (!settings.includes(label)) {
            return;
        }
        Scenario scenario = CaseScenario.of(Case.load(settings.data(), name), settings.quick() ? 5 : 30, curve);
        for (Trial trial : trials) {
            RunResult result = Simulation.run(
                            scenario.withTerritories(trial.change().apply(scenario.territories())),
                            List.of(new Strategy(trial.policy(), true)),
                            1,
                            day -> Budget.ofIterations(
                                    (long) ITERATIONS_PER_STOP * day.stops().size(), 1),
                            Progress.NONE)
                    .get(0);
            table.row(
                    "%s | %s | %.2f | %.0f | %.1f%% | %.1f%% | %.0f | %.2f",
                    label,
                    trial.label(),
                    result.mean(DayMeasures::drivers),
                    result.mean(DayMeasures::durationMinutes),
                    100 * result.consistency(),
                    100 * result.twoFaces(),
                    result.hourDriftMinutes(),
                    result.mean(DayMeasures::unassigned));
        }
    }
}
