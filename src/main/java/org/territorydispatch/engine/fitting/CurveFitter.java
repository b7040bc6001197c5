package org.territorydispatch.engine.fitting;

import java.util.Arrays;
import java.util.List;
import org.territorydispatch.engine.fitting.CurveFit.Counts;
import org.territorydispatch.engine.fitting.CurveFit.Estimates;
import org.territorydispatch.engine.fitting.CurveFit.Evidence;
import org.territorydispatch.engine.fitting.CurveFit.Verdict;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.support.Progress;

/** Fits the learning curve to the gaps between served times, and says whether they show any learning at all. */
public final class CurveFitter {
    public static final int LEAST_GAPS = 200;
    public static final int LEAST_DAYS = 8;

    private static final int MOST_GAPS = 30_000;
    private static final int FOLDS = 4;
    /** The 95% points of chi-squared with one and three degrees of freedom. */
    private static final double ONE_FIGURE_BOUND = 3.84;

    private static final double WHOLE_CURVE_BOUND = 7.81;
    /** The 99% point with two: at no learning the three figures are far from free, so this errs toward finding none. */
    private static final double LEARNING_BOUND = 9.21;
    /** Times are never so exact that a curve could be told from its neighbour on the search's lattice. */
    private static final double LEAST_VARIANCE = 1e-3;

    private final GapModel model;
    private final Progress progress;
    private double done;

    private CurveFitter(GapModel model, Progress progress) {
        this.model = model;
        this.progress = progress;
    }

    /** @param days the recorded days, oldest first; each is let go of once it has been read */
    public static CurveFit fit(Iterable<List<Delivery>> days, FitOptions options, Progress progress) {
        var log = new GapLog(options);
        for (List<Delivery> day : days) {
            progress.report(0);
            log.addDay(day);
        }
        Screening screening = Screening.of(new GapModel(log.sample(MOST_GAPS), log.pasts()));
        Counts counts = log.counts(screening);
        if (counts.used() < LEAST_GAPS || counts.days() < LEAST_DAYS) {
            return new CurveFit(Verdict.TOO_LITTLE_DATA, counts, null, null);
        }
        return new CurveFitter(new GapModel(screening.kept(), log.pasts()), progress).fit(counts, options.current());
    }

    private CurveFit fit(Counts counts, LearningCurve current) {
        int[] all = model.rows(gap -> true);
        double[] pilot = search(new Effects(model.lastingFactors(), all)).best();
        List<Factor> factors = model.factorsWithLuck(CurveSearch.curve(pilot));
        var effects = new Effects(factors, all);
        if (effects.degreesOfFreedom() < LEAST_GAPS / 2.0) {
            return new CurveFit(Verdict.TOO_LITTLE_DATA, counts, null, null);
        }
        CurveSearch search = search(effects);
        double[] best = search.best();
        double least = search.loss(CurveSearch.curve(best));
        double variance = Math.max(least / effects.degreesOfFreedom(), LEAST_VARIANCE);
        double ratio = (search.loss(CurveSearch.NO_LEARNING) - least) / variance;

        var fitted = new HeldOutError();
        var noLearning = new HeldOutError();
        var inUse = new HeldOutError();
        int[] days = model.gaps().stream().mapToInt(Gap::day).distinct().toArray();
        for (int fold = 0; fold < FOLDS; fold++) {
            int held = fold;
            int[] seen = model.rows(gap -> Arrays.binarySearch(days, gap.day()) % FOLDS != held);
            int[] unseen = model.rows(gap -> Arrays.binarySearch(days, gap.day()) % FOLDS == held);
            fitted.add(CurveSearch.curve(search(new Effects(factors, seen)).best()), seen, unseen);
            noLearning.add(CurveSearch.NO_LEARNING, seen, unseen);
            inUse.add(current, seen, unseen);
        }
        var evidence = new Evidence(
                fitted.meanMinutes(),
                noLearning.meanMinutes(),
                inUse.meanMinutes(),
                ratio,
                search.loss(current) <= least + WHOLE_CURVE_BOUND * variance,
                largestSaving(search, variance));
        if (ratio < LEARNING_BOUND || fitted.meanMinutes() >= noLearning.meanMinutes()) {
            return new CurveFit(Verdict.NO_LEARNING_FOUND, counts, null, evidence);
        }
        double bound = least + ONE_FIGURE_BOUND * variance;
        var estimates = new Estimates(
                search.interval(best, CurveSearch.LIMIT, bound),
                search.interval(best, CurveSearch.RATE, bound),
                search.interval(best, CurveSearch.FORGETTING_RATE, bound));
        return new CurveFit(Verdict.LEARNING_FOUND, counts, estimates, evidence);
    }

    private CurveSearch search(Effects effects) {
        return new CurveSearch(curve -> {
            // The number of curves to try is not known beforehand; a thousand is usual.
            done += (1 - done) / 500;
            progress.report(done);
            return effects.fit(model.excess(curve));
        });
    }

    /** Among curves of the default shape, on which a first visit brings half the gain and a first miss takes half. */
    private static double largestSaving(CurveSearch search, double variance) {
        double bestLimit = 1;
        for (int percent = 98; percent >= 100 * CurveSearch.FLOOR; percent -= 2) {
            if (search.loss(defaultShape(percent / 100.0)) >= search.loss(defaultShape(bestLimit))) {
                break;
            }
            bestLimit = percent / 100.0;
        }
        double bound = search.loss(defaultShape(bestLimit)) + WHOLE_CURVE_BOUND * variance;
        return 1 - CurveSearch.end(bestLimit, CurveSearch.FLOOR, limit -> search.loss(defaultShape(limit)) <= bound);
    }

    private static LearningCurve defaultShape(double limit) {
        return new LearningCurve(limit, (1 + limit) / 2, (1 + limit) / 2, false);
    }

    /** The error of predicting gaps from other days' gaps, summed over the folds. */
    private final class HeldOutError {
        private double minutes;

        void add(LearningCurve curve, int[] seen, int[] unseen) {
            double[] errors = model.predictionErrors(curve, seen);
            for (int row : unseen) {
                minutes += model.gaps().get(row).minutes() * Math.abs(1 - StrictMath.exp(-errors[row]));
            }
        }

        double meanMinutes() {
            return minutes / model.gaps().size();
        }
    }
}
