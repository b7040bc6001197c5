package org.territorydispatch.engine.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.CurveFit.Estimate;
import org.territorydispatch.engine.fitting.CurveFit.Verdict;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

class CurveFitterTest {
    private static final FitOptions OPTIONS =
            new FitOptions(LearningCurve.DEFAULT, TimedDepot.ASSUMED_TRAVEL, false, 0);
    private static final LearningCurve STRONG = new LearningCurve(0.7, 0.87, 0.93, false);

    private static CurveFit fit(List<List<Delivery>> days) {
        return CurveFitter.fit(days, OPTIONS, Progress.NONE);
    }

    @Test
    void recoversAKnownCurveFromNoisyTimes() {
        for (long seed = 1; seed <= 2; seed++) {
            CurveFit fit = fit(TimedDepot.days(STRONG, 40, 0.2, seed));

            assertThat(fit.verdict()).as("seed %d", seed).isEqualTo(Verdict.LEARNING_FOUND);
            assertNear(fit.estimates().limit(), STRONG.limit());
            assertNear(fit.estimates().rate(), STRONG.rate());
            assertNear(fit.estimates().forgettingRate(), STRONG.forgettingRate());
            assertThat(fit.evidence().errorFitted()).isLessThan(fit.evidence().errorCurrent());
            assertThat(fit.evidence().errorCurrent()).isLessThan(fit.evidence().errorNoLearning());
            assertThat(fit.evidence().currentCurveFits()).isFalse();
            // Four drivers take lunch on each of 40 days, unless their route ends first.
            assertThat(fit.counts().breaks()).isBetween(140, 175);
        }
    }

    /** A 95% interval misses now and then, so the truth need only lie within twice its reach. */
    private static void assertNear(Estimate estimate, double truth) {
        assertThat(estimate.value()).isCloseTo(truth, within(0.035)).isBetween(estimate.low(), estimate.high());
        assertThat(estimate.high() - estimate.low()).isBetween(0.005, 0.1);
        assertThat(truth).isBetween(2 * estimate.low() - estimate.value(), 2 * estimate.high() - estimate.value());
    }

    @Test
    void findsNoLearningWhereThereIsNone() {
        for (long seed = 1; seed <= 4; seed++) {
            CurveFit fit = fit(TimedDepot.days(CurveSearch.NO_LEARNING, 30, 0.2, seed));

            assertThat(fit.verdict()).as("seed %d", seed).isEqualTo(Verdict.NO_LEARNING_FOUND);
            assertThat(fit.estimates()).isNull();
            assertThat(fit.evidence().largestSaving()).isLessThan(0.1);
            assertThat(fit.evidence().currentCurveFits()).isFalse();
        }
    }

    @Test
    void rowOrderChangesNothing() {
        List<List<Delivery>> days = TimedDepot.days(STRONG, 9, 0.2, 3);
        CurveFit before = fit(days);
        days.forEach(day -> Collections.shuffle(day, new Random(1)));

        assertThat(fit(days)).isEqualTo(before);
    }

    @Test
    void saysSoWhenThereAreTooFewTimes() {
        List<List<Delivery>> untimed = TimedDepot.days(STRONG, 20, 0.2, 1).stream()
                .map(day -> day.stream()
                        .map(one -> new Delivery(one.stop(), one.driver(), null))
                        .toList())
                .toList();

        assertThat(List.of(fit(List.of()), fit(untimed), fit(TimedDepot.days(STRONG, 5, 0.2, 1))))
                .allMatch(fit -> fit.verdict() == Verdict.TOO_LITTLE_DATA && fit.evidence() == null);
    }

    @Test
    void leavesOutWaitsAndStopsScannedTogether() {
        var place = new Point(52.5, 13.4);
        List<Delivery> day = List.of(
                new Delivery(new Stop("a", place, "A", 4, 1), "d1", 500.0),
                new Delivery(new Stop("b", place, "A", 4, 1), "d1", 500.0),
                new Delivery(new Stop("c", place, "A", 4, 1, new Window(540, 600), 0), "d1", 540.0),
                new Delivery(new Stop("d", place, "A", 4, 1), "d1", 545.0),
                new Delivery(new Stop("e", place, "A", 4, 1), "d1", 800.0));

        assertThat(fit(List.of(day)).counts()).isEqualTo(new CurveFit.Counts(1, 1, 1, 1, 1));
    }

    @Test
    void pastsGiveTheLevelsOfThePerformanceMatrix() {
        for (long seed = 0; seed < 40; seed++) {
            var random = new SplittableRandom(seed);
            var curve = new LearningCurve(
                    random.nextDouble(0.5, 1), random.nextDouble(0.7, 1), random.nextDouble(0.7, 1), seed % 2 == 0);
            var pasts = new Pasts(curve.forgetIdleCells());
            PerformanceMatrix matrix = PerformanceMatrix.STRANGERS;
            var gaps = new ArrayList<Gap>();
            var expected = new ArrayList<Double>();
            for (int day = 0; day < 30; day++) {
                var driversByCell = new TreeMap<String, Set<String>>();
                for (int draw = 0; draw < 4; draw++) {
                    Set<String> drivers = driversByCell.computeIfAbsent("c" + random.nextInt(3), c -> new HashSet<>());
                    random.ints(random.nextInt(2), 0, 3).forEach(driver -> drivers.add("d" + driver));
                }
                var visits = new ArrayList<Visit>();
                for (var entry : pasts.addDay(driversByCell).entrySet()) {
                    Visit visit = entry.getKey();
                    visits.add(visit);
                    gaps.add(new Gap(day, 0, "", "", true, entry.getValue(), entry.getValue(), 0, 1, 1));
                    expected.add(matrix.level(visit.cell(), visit.driver()));
                }
                matrix = matrix.after(visits, driversByCell.keySet(), curve);
            }
            double[] levels = pasts.levels(pasts.behind(gaps), curve);
            assertThat(IntStream.range(0, gaps.size()))
                    .as("seed %d", seed)
                    .allMatch(i -> Math.abs(gaps.get(i).expectedMinutes(levels) - expected.get(i)) < 1e-9);
        }
    }
}
