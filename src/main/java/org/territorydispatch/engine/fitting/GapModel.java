package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.LearningCurve;

/**
 * How gaps are explained. The log of a gap is the log of its expected minutes at the driver's levels, plus effects of
 * its cell, its driver and its band of distance, plus the luck of its week, its day and its route, plus noise.
 */
final class GapModel {
    /** An effect that is left free, so that easy cells or quick drivers cannot pass for learning. */
    private static final double FREE = 0.01;
    /** For predicting, a cell seen once or twice is better taken as nearly average. */
    private static final double FOR_PREDICTING = 2;

    private static final double NO_LUCK = 1e5;
    private static final int DAYS_A_WEEK = 5;
    private static final double SHORTEST_BAND_MINUTES = 0.05;
    private static final double BANDS_PER_E_FOLD = 3;

    private final List<Gap> gaps;
    private final Pasts pasts;
    private final int[] neededPasts;
    private final List<Factor> lasting;

    GapModel(List<Gap> gaps, Pasts pasts) {
        this.gaps = gaps;
        this.pasts = pasts;
        neededPasts = pasts.behind(gaps);
        lasting = List.of(
                Factor.of(gaps, Gap::cell, FREE),
                Factor.of(gaps, Gap::driver, FREE),
                Factor.of(gaps, gap -> List.of(band(gap.legMinutes()), gap.withinCell()), FREE),
                Factor.of(gaps, gap -> band(gap.serviceMinutes()), FREE));
    }

    private static int band(double minutes) {
        return (int) (BANDS_PER_E_FOLD * StrictMath.log1p(minutes / SHORTEST_BAND_MINUTES));
    }

    List<Gap> gaps() {
        return gaps;
    }

    int[] rows(Predicate<Gap> wanted) {
        return IntStream.range(0, gaps.size())
                .filter(i -> wanted.test(gaps.get(i)))
                .toArray();
    }

    /** For each gap, the log of its minutes over those that this curve expects. */
    double[] excess(LearningCurve curve) {
        double[] levels = pasts.levels(neededPasts, curve);
        double[] excess = new double[gaps.size()];
        Arrays.setAll(
                excess, i -> StrictMath.log(gaps.get(i).minutes() / gaps.get(i).expectedMinutes(levels)));
        return excess;
    }

    /** For each gap, the log of its minutes over those predicted from the given rows. */
    double[] predictionErrors(LearningCurve curve, int[] rows) {
        List<Factor> factors =
                lasting.stream().map(factor -> factor.shrunkBy(FOR_PREDICTING)).toList();
        double[] excess = excess(curve);
        double mean = Arrays.stream(rows).mapToDouble(i -> excess[i]).average().orElse(0);
        Arrays.setAll(excess, i -> excess[i] - mean);
        var effects = new Effects(factors, rows);
        effects.fit(excess);
        return effects.residuals(excess);
    }

    List<Factor> lastingFactors() {
        return lasting;
    }

    /**
     * The lasting factors and those of luck. Gaps that share a rainy day or a heavy van are not independent, and
     * taking them to be would find learning in the weather. Each kind of luck is given the variance that the residuals
     * under {@code curve} show for it.
     */
    List<Factor> factorsWithLuck(LearningCurve curve) {
        double[] excess = excess(curve);
        var effects = new Effects(lasting, rows(gap -> true));
        double variance = effects.fit(excess) / Math.max(effects.degreesOfFreedom(), 1);
        double[] residuals = effects.residuals(excess);
        List<Factor> nested = List.of(
                Factor.of(gaps, Gap::route, 0),
                Factor.of(gaps, Gap::day, 0),
                Factor.of(gaps, gap -> gap.day() / DAYS_A_WEEK, 0));
        // shared[k]: the covariance of two gaps whose narrowest common group is of the k-th kind.
        double[] shared = new double[nested.size() + 1];
        var narrower = new Pairs(Arrays.stream(residuals).map(e -> e * e).sum(), residuals.length);
        for (int k = 0; k < nested.size(); k++) {
            Pairs pairs = Pairs.within(nested.get(k), residuals);
            shared[k] = (pairs.products() - narrower.products()) / Math.max(pairs.count() - narrower.count(), 1);
            narrower = pairs;
        }
        var factors = new ArrayList<>(lasting);
        double noise = Math.max(variance - shared[0], variance / 10);
        for (int k = 0; k < nested.size(); k++) {
            double luck = shared[k] - Math.max(shared[k + 1], 0);
            if (luck * NO_LUCK > noise) {
                factors.add(nested.get(k).shrunkBy(Math.max(noise / luck, 1)));
            }
        }
        return factors;
    }

    /** The ordered pairs of gaps that share a group, each gap with itself included, and their residuals' products. */
    private record Pairs(double products, double count) {
        static Pairs within(Factor factor, double[] residuals) {
            double[] sums = new double[factor.groups()];
            double[] sizes = new double[factor.groups()];
            for (int i = 0; i < residuals.length; i++) {
                sums[factor.groupOf()[i]] += residuals[i];
                sizes[factor.groupOf()[i]]++;
            }
            return new Pairs(
                    Arrays.stream(sums).map(sum -> sum * sum).sum(),
                    Arrays.stream(sizes).map(size -> size * size).sum());
        }
    }
}
