package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.List;
import org.territorydispatch.engine.support.Progress;

/**
 * Trades a little cost for cores in one piece. A core in several is searched again, with a surcharge on every cell that
 * does not touch the piece around its seed, and the outcome is kept if it pays at the price of a piece.
 */
final class PieceMender {
    private static final int ROUNDS = 4;
    private static final int ITERATIONS = 40;

    private final Preferences preferences;
    private final Borders borders;
    private final GroupSearch search;
    private final int[] seeds;
    private final AssignmentProblem problem;

    private final Assignment best;

    PieceMender(Preferences preferences, GroupSearch search, int[] seeds, Assignment start) {
        this.preferences = preferences;
        borders = preferences.borders();
        this.search = search;
        this.seeds = seeds;
        problem = start.problem();

        best = start;
    }

    /** The owners. */
    int[] mend(Progress progress) {
        for (int round = 0; round < ROUNDS && !progress.finishRequested(); round++) {
            progress.report((double) round / ROUNDS);
            AssignmentProblem surcharged = surcharged(best.owners());
            var trial = new Assignment(surcharged, best.owners());
            for (int core = 0; core < seeds.length; core++) {
                mendCore(trial, core);
            }
        }
        return best.owners();
    }

    /** {@code trial} has the owners of {@code best} before and after. */
    private void mendCore(Assignment trial, int core) {
        int[] before = best.owners();
        List<int[]> pieces = borders.pieces(before, problem.out());
        if (pieces.stream().filter(piece -> before[piece[0]] == core).count() < 2) {
            return;
        }
        double worth = preferences.shapedScore(best);
        search.improveAround(trial, core, ITERATIONS);
        copy(trial.owners(), best);
        if (preferences.shapedScore(best) >= worth) {
            copy(before, best);
            copy(before, trial);
        }
    }

    private AssignmentProblem surcharged(int[] owners) {
        boolean[] inMainPiece = new boolean[owners.length];
        for (int[] piece : borders.pieces(owners, problem.out())) {
            if (Arrays.stream(piece).anyMatch(cell -> cell == seeds[owners[cell]])) {
                Arrays.stream(piece).forEach(cell -> inMainPiece[cell] = true);
            }
        }
        double[][] cost = new double[owners.length][];
        for (int cell = 0; cell < owners.length; cell++) {
            cost[cell] = problem.cost()[cell].clone();
            for (int core = 0; core < seeds.length; core++) {
                cost[cell][core] += preferences.piecePrice();
            }
            for (int neighbour : borders.neighbours(cell)) {
                if (inMainPiece[neighbour]) {
                    cost[cell][owners[neighbour]] = problem.cost()[cell][owners[neighbour]];
                }
            }
        }
        return new AssignmentProblem(cost, problem.resources(), problem.floor());
    }

    private static void copy(int[] owners, Assignment to) {
        for (int cell = 0; cell < owners.length; cell++) {
            if (to.owner(cell) != owners[cell]) {
                to.move(cell, owners[cell]);
            }
        }
    }
}
