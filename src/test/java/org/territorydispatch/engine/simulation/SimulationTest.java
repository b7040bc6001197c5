package org.territorydispatch.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

class SimulationTest {
    private static final Point DEPOT = new Point(0, 0);
    /** 100 minutes of a stranger's service at the depot's door, for one driver whose overtime starts after 80. */
    private static final Workday DAY = new Workday(
            List.of(
                    new Stop("a", DEPOT, "A", 60, 1),
                    new Stop("b", DEPOT, "B", 40, 1),
                    new Stop("far", new Point(50, 50), null, 1, 1)),
            List.of(new Driver("d1", 480, 80, 30, 10, null)));

    private static final Scenario FIVE_DAYS = new Scenario(
            DEPOT,
            GeneratedDepot.TRAVEL,
            Costs.DEFAULT,
            LearningCurve.DEFAULT,
            Collections.nCopies(5, DAY),
            PerformanceMatrix.STRANGERS,
            new Territories(Map.of("A", "d1"), List.of(), 0.5));
    private static final List<Strategy> STRATEGIES =
            List.of(new Strategy(SimulatedPolicy.CORE, false), new Strategy(SimulatedPolicy.ALL_FAMILIAR, true));

    @Test
    void eachDayIsDrivenAtTheLevelsThatTheDaysBeforeLeft() {
        List<RunResult> results = run(Progress.NONE);
        assertThat(minutes(results.get(0))).containsExactly(new double[] {100, 95, 92.1919, 90.25, 90}, within(1e-3));
        assertThat(minutes(results.get(1))).containsExactly(new double[] {90, 90, 90, 90, 90}, within(1e-9));
    }

    @Test
    void aDayIsMeasuredOverTheStopsServed() {
        List<RunResult> results = run(Progress.NONE);
        assertThat(results.get(0).days().get(0)).isEqualTo(new DayMeasures(2, 1, 1, 100, 0, 0.25, 0.5, 0.5, 0, 1));
        assertThat(results.get(0).mean(DayMeasures::familiarShare)).isEqualTo(0.8);
        assertThat(results.get(1).mean(DayMeasures::coreShare)).isZero();
    }

    @Test
    void finishingEarlyKeepsTheDaysThatEveryRunCompleted() {
        assertThat(run(finishingAt(0.5))).allMatch(result -> result.days().size() == 2);
        assertThat(run(finishingAt(0))).allMatch(result -> result.days().size() == 1);
    }

    @Test
    void consistencyCountsOnlyTheDaysWithAVisit() {
        var consistency = new Consistency();
        consistency.add(Set.of(new Visit("A", "d1"), new Visit("B", "d1")));
        consistency.add(Set.of(new Visit("A", "d2")));
        consistency.add(Set.of(new Visit("A", "d1"), new Visit("A", "d3")));
        consistency.add(Set.of(new Visit("A", "d1")));
        assertThat(consistency.share()).isEqualTo((3.0 / 4 + 1) / 2);
    }

    @Test
    void twoFacesAddsUpEachCellsTwoMostFrequentDrivers() {
        var consistency = new Consistency();
        for (String driver : List.of("d1", "d1", "d2", "d2", "d3")) {
            consistency.add(Set.of(new Visit("A", driver), new Visit("split", "d1"), new Visit("split", "d2")));
        }
        assertThat(consistency.twoFaces()).isEqualTo((4.0 / 5 + 1) / 2);
    }

    @Test
    void hourDriftIsTheMeanDistanceFromTheMedianInCellsWithFiveDays() {
        var drift = new HourDrift();
        for (double minute : new double[] {600, 900, 610, 590}) {
            drift.add(Map.of("A", minute, "seldom", 2 * minute));
        }
        assertThat(drift.minutes()).isNaN();
        drift.add(Map.of("A", 580.0));
        assertThat(drift.minutes()).isEqualTo((0 + 300 + 10 + 10 + 20) / 5.0);
    }

    @Test
    void aDayWithNobodyOnDutyLeavesEveryStopOver() {
        Scenario scenario = FIVE_DAYS.withDays(List.of(DAY.withDrivers(List.of()), DAY));
        for (RunResult result :
                Simulation.run(scenario, STRATEGIES, 1, day -> Budget.ofIterations(20, 1), Progress.NONE)) {
            assertThat(result.days()).extracting(DayMeasures::unassigned).containsExactly(3, 1);
        }
    }

    @Test
    void aGeneratedDepotOrdersAsItsCustomersShould() {
        for (Layout layout : Layout.values()) {
            var depot = new GeneratedDepot(1000, layout, 7, new Point(70, 179.99), 40);
            List<Stop> stops = depot.days(0, 50).stream().flatMap(List::stream).toList();
            assertThat(stops.stream().filter(stop -> stop.serviceMinutes() == 8).count() / 50.0)
                    .isCloseTo(700 * 0.2, within(6.0));
            assertThat(stops.stream()
                                    .filter(stop -> stop.serviceMinutes() == 11)
                                    .count()
                            / 50.0)
                    .isCloseTo(300 * 0.8, within(4.0));
            assertThat(stops).allMatch(stop -> stop.place().kilometresTo(depot.location()) < 28.3);
            assertThat(depot.days(3, 1).get(0))
                    .isEqualTo(depot.days(0, 4).get(3))
                    .isNotEqualTo(depot.days(4, 1).get(0));
        }
    }

    private static Progress finishingAt(double share) {
        return new Progress() {
            private double done;

            @Override
            public void report(double reported) {
                done = reported;
            }

            @Override
            public boolean finishRequested() {
                return done >= share;
            }
        };
    }

    private static List<RunResult> run(Progress progress) {
        return Simulation.run(FIVE_DAYS, STRATEGIES, 1, day -> Budget.ofIterations(20, 1), progress);
    }

    private static double[] minutes(RunResult result) {
        return result.days().stream().mapToDouble(DayMeasures::durationMinutes).toArray();
    }
}
