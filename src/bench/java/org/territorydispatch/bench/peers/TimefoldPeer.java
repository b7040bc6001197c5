package org.territorydispatch.bench.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Timefold Solver's community edition, modelled as its vehicle routing guide does: a list variable for each vehicle,
 * constraint streams, and the default construction and local search. Its reflection needs these classes public.
 */
public final class TimefoldPeer implements Peer {
    /** A stop, with the ticks from it to each place. */
    public record Call(int place, int size, long[] ticksTo) {
        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return place;
        }
    }

    /** A driver and their route. */
    @PlanningEntity
    public static class Van {
        private PlainDay day;
        private Call depot;

        @PlanningListVariable
        private List<Call> calls = new ArrayList<>();

        long ticks() {
            long sum = 0;
            Call previous = depot;
            for (Call call : calls) {
                sum += previous.ticksTo()[call.place()];
                previous = call;
            }
            return sum + previous.ticksTo()[0];
        }

        HardSoftLongScore penalty() {
            long ticks = ticks();
            long load = 0;
            for (Call call : calls) {
                load += call.size();
            }
            long excess = Math.max(0, ticks - PlainDay.ticks(day.shiftMinutes()))
                    + PlainDay.ticks(Math.max(0, load - day.capacity()));
            return HardSoftLongScore.of(excess, ticks + PlainDay.ticks(day.driverMinutes()));
        }
    }

    /** All routes. */
    @PlanningSolution
    public static class Fleet {
        @PlanningEntityCollectionProperty
        private List<Van> vans = new ArrayList<>();

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        private List<Call> calls = new ArrayList<>();

        @PlanningScore
        private HardSoftLongScore score;
    }

    /** Shift and capacity are hard; minutes and drivers are soft. Each changed route is summed once for both. */
    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var penalties = factory.forEach(Van.class)
                    .filter(van -> !van.calls.isEmpty())
                    .map(Van::penalty);
            return new Constraint[] {
                penalties
                        .filter(penalty -> penalty.hardScore() > 0)
                        .penalizeLong(HardSoftLongScore.ONE_HARD, HardSoftLongScore::hardScore)
                        .asConstraint("limits"),
                penalties
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, HardSoftLongScore::softScore)
                        .asConstraint("cost")
            };
        }
    }

    @Override
    public String name() {
        return "Timefold";
    }

    @Override
    public List<int[]> solve(PlainDay day, double seconds) {
        long[][] ticks = day.legTicks();
        var fleet = new Fleet();
        for (int place = 1; place < day.places(); place++) {
            fleet.calls.add(new Call(place, day.sizes()[place], ticks[place]));
        }
        for (int driver = 0; driver < day.drivers(); driver++) {
            var van = new Van();
            van.day = day;
            van.depot = new Call(0, 0, ticks[0]);
            fleet.vans.add(van);
        }
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Fleet.class)
                .withEntityClasses(Van.class)
                .withConstraintProviderClass(Rules.class)
                .withTerminationSpentLimit(Duration.ofMillis((long) (seconds * 1000)));
        return SolverFactory.<Fleet>create(config).buildSolver().solve(fleet).vans.stream()
                .map(van ->
                        van.calls.stream().mapToInt(call -> call.place() - 1).toArray())
                .toList();
    }
}
