package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.cores.DesignProblem.PastDay;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Driver;

/**
 * What days off do to learning. An owner forgets a little on each, and a relief driver never learns the area fully, so
 * routes take longer than the curve's limit says. And the present levels only show who drove in the last few days.
 */
final class RotaLearning {
    /** Levels repeat from week to week after this many. */
    private static final int WEEKS_TO_SETTLE = 6;
    /** Who knows a cell is judged on this many of the latest days that name their drivers. */
    private static final int RECENT_DAYS = 28;

    private RotaLearning() {}

    /**
     * The problem of an average day. Its curve ends at the mean level at which a core area is driven over a week, and
     * its levels are those that each driver's share of the recent visits leads to. Without a rota, nothing changes.
     */
    static DesignProblem averaged(DesignProblem problem) {
        var week = new Week(problem);
        if (!week.hasRota()) {
            return problem;
        }
        LearningCurve real = problem.curve();
        double limit = problem.drivers().stream()
                .sorted(Comparator.comparingDouble(driver -> -week.attendance(driver)))
                .limit(week.usuallyOnDuty())
                .mapToDouble(owner -> meanLevel(problem, week.fullDays(), owner))
                .average()
                .orElseThrow();
        var curve = new LearningCurve(Math.min(1, limit), real.rate(), real.forgettingRate(), real.forgetIdleCells());
        return problem.withLearning(curve, lastingLevels(problem, curve));
    }

    /** Of a cell with demand on each of these days, which one relief driver serves whenever its owner is off. */
    private static double meanLevel(DesignProblem problem, List<DayOfWeek> days, Driver owner) {
        LearningCurve curve = problem.curve();
        double[] levels = {1, 1};
        double sum = 0;
        for (int week = 0; week < WEEKS_TO_SETTLE; week++) {
            sum = 0;
            for (DayOfWeek day : days) {
                int driving = problem.worksOn(owner.id(), day) ? 0 : 1;
                sum += levels[driving];
                levels[driving] = curve.afterVisit(levels[driving]);
                levels[1 - driving] = curve.afterMiss(levels[1 - driving]);
            }
        }
        boolean everyDay = days.stream().allMatch(day -> problem.worksOn(owner.id(), day));
        return everyDay ? curve.limit() : sum / days.size();
    }

    private static PerformanceMatrix lastingLevels(DesignProblem problem, LearningCurve curve) {
        List<PastDay> named = problem.history().stream()
                .filter(day -> !day.visits().isEmpty())
                .toList();
        if (named.isEmpty()) {
            return PerformanceMatrix.of(problem.levels().levels().stream()
                    .map(level -> new Level(level.cell(), level.driver(), Math.max(level.level(), curve.limit())))
                    .toList());
        }
        Map<Visit, Integer> visits = new HashMap<>();
        Map<String, Integer> daysByCell = new HashMap<>();
        for (PastDay day : named.subList(Math.max(0, named.size() - RECENT_DAYS), named.size())) {
            day.visits().forEach(visit -> visits.merge(visit, 1, Integer::sum));
            day.visits().stream().map(Visit::cell).distinct().forEach(cell -> daysByCell.merge(cell, 1, Integer::sum));
        }
        Map<Double, Double> levelByShare = new HashMap<>();
        List<Level> levels = new ArrayList<>();
        visits.forEach((visit, count) -> {
            double share = (double) count / daysByCell.getOrDefault(visit.cell(), count);
            levels.add(
                    new Level(visit.cell(), visit.driver(), levelByShare.computeIfAbsent(share, curve::longRunLevel)));
        });
        return PerformanceMatrix.of(levels);
    }
}
