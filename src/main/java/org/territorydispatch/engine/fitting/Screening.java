package org.territorydispatch.engine.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaps without those that are far from what gaps like them took. They are judged with no learning assumed, so the
 * choice cannot favour a curve.
 */
record Screening(List<Gap> kept, int tooLong, int tooShort) {
    private static final int ROUNDS = 3;
    private static final double DEVIATIONS = 3;
    private static final double DEVIATION_PER_MEDIAN = 1.4826;
    /** In very regular times, a stranger among familiar drivers stands out too; but not by this much. */
    private static final double LEAST_LOG_RATIO = StrictMath.log(2);

    private static final double LEAST_BREAK_MINUTES = 20;

    static Screening of(GapModel model) {
        List<Gap> gaps = model.gaps();
        int[] rows = model.rows(gap -> true);
        int tooLong = 0;
        for (int round = 0; round < ROUNDS && rows.length > 0; round++) {
            double[] errors = model.predictionErrors(CurveSearch.NO_LEARNING, rows);
            double[] sizes = Arrays.stream(errors).map(Math::abs).sorted().toArray();
            double far = DEVIATIONS * DEVIATION_PER_MEDIAN * sizes[sizes.length / 2];
            rows = IntStream.range(0, errors.length)
                    .filter(i -> !isOutlier(gaps.get(i), errors[i], far))
                    .toArray();
            tooLong = (int) IntStream.range(0, errors.length)
                    .filter(i -> errors[i] > 0 && isOutlier(gaps.get(i), errors[i], far))
                    .count();
        }
        return new Screening(
                Arrays.stream(rows).mapToObj(gaps::get).toList(), tooLong, gaps.size() - rows.length - tooLong);
    }

    private static boolean isOutlier(Gap gap, double error, double far) {
        double extraMinutes = gap.minutes() * (1 - StrictMath.exp(-error));
        return Math.abs(error) > far && (Math.abs(error) > LEAST_LOG_RATIO || extraMinutes > LEAST_BREAK_MINUTES);
    }
}
