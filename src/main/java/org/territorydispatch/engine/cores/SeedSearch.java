package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Progress;

/**
 * Moves the seeds while a quick assignment says that it helps: each to the middle of its own ground, and those of light
 * cores to where most work is left out. The m-median alone gives a dense town too few cores and the country too many.
 */
final class SeedSearch {
    private static final int ROUNDS = 80;
    private static final int RECENTRINGS = 2;
    /** One seed in this many leaps in a round, so that a large depot needs no more rounds than a small one. */
    private static final int CORES_PER_LEAP = 25;
    /** A middle is sought among this many cells at most. */
    private static final int MOST_CANDIDATES = 60;

    /** A seed is left behind if its piece has under this share of the work of its core's main piece. */
    private static final double LEFT_BEHIND_SHARE = 0.3;

    private record Trial(List<Anchor> anchors, Assignment assignment, double score) {}

    private final CoreModel model;
    private final Region region;
    private final Preferences preferences;
    private final SplittableRandom random;
    private final List<Anchor> start;
    /** By cell, the cost of leaving it out with the seeds as they start. */
    private final double[] firstOutCosts;

    SeedSearch(CoreModel model, Preferences preferences, List<Anchor> start, SplittableRandom random) {
        this.start = start;
        firstOutCosts = Arrays.stream(model.searched(start).cost())
                .mapToDouble(row -> row[start.size()])
                .toArray();
        this.preferences = preferences;
        this.model = model;
        this.region = model.region();
        this.random = random;
    }

    /** Of the candidates, the one with the least travel to the cells, each weighted by its work. */
    static int middle(Region region, int[] candidates, int[] cells) {
        int best = candidates[0];
        double least = Double.POSITIVE_INFINITY;
        int stride = 1 + (candidates.length - 1) / MOST_CANDIDATES;
        for (int at = 0; at < candidates.length; at += stride) {
            double sum = 0;
            for (int cell : cells) {
                sum += (region.work(cell) + 1e-6) * region.between(cell, candidates[at]);
            }
            if (sum < least) {
                least = sum;
                best = candidates[at];
            }
        }
        return best;
    }

    List<Anchor> improve(Progress progress) {
        Trial best = settle(start);
        for (int round = 0; round < ROUNDS && !progress.finishRequested(); round++) {
            progress.report((double) round / ROUNDS);
            List<Anchor> leapt = leap(best);
            if (!leapt.equals(best.anchors)) {
                Trial trial = settle(leapt);
                best = trial.score < best.score ? trial : best;
            }
        }
        return best.anchors;
    }

    /** Moves each seed that its core has left behind, with few cells or none around it, to the edge of the main piece. */
    List<Anchor> reseat(List<Anchor> anchors, int[] owners) {
        List<Anchor> seated = new ArrayList<>();
        List<int[]> pieces = preferences.borders().pieces(owners, anchors.size());
        for (Anchor anchor : anchors) {
            int seed = anchor.seed();
            int[] home = pieces.stream()
                    .filter(piece -> Arrays.stream(piece).anyMatch(cell -> cell == seed))
                    .findFirst()
                    .orElseThrow();
            int[] main = pieces.stream()
                    .filter(piece -> owners[piece[0]] == owners[seed])
                    .max(Comparator.comparingDouble(this::work))
                    .orElseThrow();
            seated.add(
                    work(home) < LEFT_BEHIND_SHARE * work(main) ? anchor.at(main[region.nearest(seed, main)]) : anchor);
        }
        return seated;
    }

    private double work(int[] cells) {
        return Arrays.stream(cells).mapToDouble(region::work).sum();
    }

    /** The best of these seeds and of a few moves of them all to their middles. */
    private Trial settle(List<Anchor> anchors) {
        Trial latest = solve(anchors);
        Trial best = latest;
        for (int step = 0; step < RECENTRINGS; step++) {
            List<Anchor> moved = recentred(latest);
            if (moved.equals(latest.anchors)) {
                break;
            }
            latest = solve(moved);
            best = latest.score < best.score ? latest : best;
        }
        return best;
    }

    private Trial solve(List<Anchor> anchors) {
        AssignmentProblem plain = model.plain(anchors);
        Assignment assignment = Greedy.solve(model.searched(anchors, plain));
        double score = preferences.shapedScore(assignment)
                + preferences.imbalanceCost(assignment)
                + excess(plain, assignment.problem())
                + flattery(assignment);
        return new Trial(anchors, assignment, score);
    }

    /**
     * A cell that is left out looks cheapest between two seeds that are equally far, so seeds would huddle in pairs if
     * they were credited with making such cells cheaper. This takes that credit back.
     */
    private double flattery(Assignment assignment) {
        AssignmentProblem problem = assignment.problem();
        double sum = 0;
        for (int cell = 0; cell < firstOutCosts.length; cell++) {
            if (assignment.owner(cell) == problem.out() && Double.isFinite(firstOutCosts[cell])) {
                sum += Math.max(0, firstOutCosts[cell] - problem.cost()[cell][problem.out()]);
            }
        }
        return sum;
    }

    /** A seed that overloads its core by itself has had the limit raised for it, and must not gain by that. */
    private static double excess(AssignmentProblem plain, AssignmentProblem searched) {
        double sum = 0;
        for (int kind = 0; kind < plain.resources().size(); kind++) {
            Resource given = plain.resources().get(kind);
            double[] raised = searched.resources().get(kind).limit();
            for (int core = 0; core < raised.length; core++) {
                if (raised[core] > given.limit()[core]) {
                    sum += (raised[core] - given.limit()[core]) * given.minutesPerUnit();
                }
            }
        }
        return sum;
    }

    /** A core's ground is its cells, and those left out to which its seed is the nearest. */
    private List<Anchor> recentred(Trial trial) {
        int[] seeds = Anchor.seeds(trial.anchors);
        List<IntStream.Builder> grounds = new ArrayList<>();
        trial.anchors.forEach(anchor -> grounds.add(IntStream.builder()));
        for (int cell : region.select(region::isOpen)) {
            int owner = trial.assignment.owner(cell);
            grounds.get(owner < seeds.length ? owner : region.nearest(cell, seeds))
                    .add(cell);
        }
        List<Anchor> moved = new ArrayList<>();
        for (int core = 0; core < seeds.length; core++) {
            int own = core;
            int[] ground = grounds.get(core).build().toArray();
            int[] cells = Arrays.stream(ground)
                    .filter(cell -> trial.assignment.owner(cell) == own)
                    .toArray();
            Anchor anchor = trial.anchors.get(core);
            moved.add(cells.length == 0 ? anchor : anchor.at(middle(region, cells, ground)));
        }
        return moved;
    }

    /** Only a core that continues none and has no fixed cells may leap. */
    private List<Anchor> leap(Trial trial) {
        List<Anchor> anchors = new ArrayList<>(trial.anchors);
        List<Integer> lightFirst = new ArrayList<>(IntStream.range(0, anchors.size())
                .filter(core -> !anchors.get(core).bound() && anchors.get(core).earlier() == null)
                .boxed()
                .sorted(Comparator.comparingDouble(core -> trial.assignment.fullness(core)))
                .toList());
        int[] seeds = Anchor.seeds(anchors);
        double[] pull = new double[region.size()];
        for (int cell : region.select(region::isOpen)) {
            int owner = trial.assignment.owner(cell);
            boolean taken = trial.assignment.problem().mustBeInCore(cell);
            double crowding = trial.assignment.fullness(owner < seeds.length ? owner : region.nearest(cell, seeds));
            pull[cell] = taken ? 0 : region.work(cell) * crowding * crowding * (owner < seeds.length ? 0.1 : 1);
        }
        for (int leaps = 1 + random.nextInt(1 + anchors.size() / CORES_PER_LEAP); leaps > 0; leaps--) {
            int cell = draw(pull);
            if (cell != NONE && !lightFirst.isEmpty()) {
                double skew = random.nextDouble();
                int core = lightFirst.remove((int) (skew * skew * skew * lightFirst.size()));
                if (region.skills().suits(anchors.get(core).driver(), cell)) {
                    anchors.set(core, anchors.get(core).at(cell));
                    pull[cell] = 0;
                }
            }
        }
        return anchors;
    }

    /** An index with a chance in proportion to its weight; {@code NONE} if all are zero. */
    private int draw(double[] weights) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        for (int at = 0; at < weights.length; at++) {
            left -= weights[at];
            if (left < 0) {
                return at;
            }
        }
        return NONE;
    }
}
