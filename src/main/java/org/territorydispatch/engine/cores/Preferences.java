package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a good design has beyond a low cost: short borders, cores in one piece, and even workloads. The prices are
 * small shares of the depot's work. They steer the search and are no part of the objective that is reported.
 */
final class Preferences {
    /** Of a mean cell's work. */
    private static final double BORDER_SHARE = 0.015;
    /** Of a mean core's work. */
    private static final double PIECE_SHARE = 0.005;
    /** Of the work that a core lacks to be as full as the mean. */
    private static final double IMBALANCE_SHARE = 0.1;

    private final Borders borders;
    private final BorderPrice borderPrice;
    private final double workPerCore;

    Preferences(Region region, Borders borders, int cores) {
        this.borders = borders;
        var work = Arrays.stream(region.select(region::isOpen))
                .mapToDouble(region::work)
                .summaryStatistics();
        borderPrice = borders.priced(BORDER_SHARE * work.getAverage());
        workPerCore = work.getSum() / cores;
    }

    Borders borders() {
        return borders;
    }

    BorderPrice borderPrice() {
        return borderPrice;
    }

    double piecePrice() {
        return PIECE_SHARE * workPerCore;
    }

    /** The assignment's score with the price of its borders and pieces. */
    double shapedScore(Assignment assignment) {
        int[] owners = assignment.owners();
        int pieces = borders.pieces(owners, assignment.problem().out()).size();
        return assignment.score() + borderPrice.of(owners) + piecePrice() * pieces;
    }

    double imbalanceCost(Assignment assignment) {
        double[] fullness = IntStream.range(0, assignment.problem().cores())
                .mapToDouble(assignment::fullness)
                .toArray();
        double mean = Arrays.stream(fullness).average().orElse(0);
        return IMBALANCE_SHARE
                * workPerCore
                * Arrays.stream(fullness).map(own -> Math.max(0, mean - own)).sum();
    }
}
