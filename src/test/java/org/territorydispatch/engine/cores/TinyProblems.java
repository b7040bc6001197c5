package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Random problems small enough to enumerate, and the slow, plain reading of their limits. */
final class TinyProblems {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private TinyProblems() {}

    /** Up to seven cells, three cores and two resources, with correlated days and some forbidden owners. */
    static AssignmentProblem random(SplittableRandom random) {
        int cells = random.nextInt(1, 8);
        int cores = random.nextInt(1, 4);
        double[][] cost = new double[cells][cores + 1];
        for (double[] row : cost) {
            Arrays.setAll(row, owner -> random.nextInt(8) == 0 ? NEVER : random.nextDouble(5, 15));
            row[cores] = random.nextDouble(10, 20);
        }
        List<Resource> resources = Stream.generate(() -> resource(cells, cores, random))
                .limit(random.nextInt(1, 3))
                .toList();
        return new AssignmentProblem(cost, resources, new double[cores]);
    }

    /** The least of {@code cost} over all owners that fit. */
    static double optimum(AssignmentProblem problem, ToDoubleFunction<int[]> cost) {
        double best = NEVER;
        int choices = problem.cores() + 1;
        int[] owners = new int[problem.cells()];
        for (int code = 0; code < Math.pow(choices, owners.length); code++) {
            for (int cell = 0, rest = code; cell < owners.length; cell++, rest /= choices) {
                owners[cell] = rest % choices;
            }
            double value = cost.applyAsDouble(owners);
            best = value < best && fits(problem, owners) ? value : best;
        }
        return best;
    }

    static double cost(AssignmentProblem problem, int[] owners) {
        double sum = 0;
        for (int cell = 0; cell < owners.length; cell++) {
            sum += problem.cost()[cell][owners[cell]];
        }
        return sum;
    }

    static boolean fits(AssignmentProblem problem, int[] owners) {
        for (Resource resource : problem.resources()) {
            for (int core = 0; core < problem.cores(); core++) {
                double mean = resource.base()[core];
                double variance = 0;
                double[] totals = new double[resource.days()];
                for (int cell = 0; cell < owners.length; cell++) {
                    if (owners[cell] == core) {
                        mean += resource.mean()[cell][core];
                        variance += resource.variance()[cell];
                        for (int day = 0; day < totals.length; day++) {
                            totals[day] += resource.swings()[cell][day];
                        }
                    }
                }
                double observed =
                        Arrays.stream(totals).map(total -> total * total).sum();
                if (mean + resource.tau() * Math.sqrt(Math.max(variance, observed)) > resource.limit()[core] + 1e-6) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Resource resource(int cells, int cores, SplittableRandom random) {
        double[] busy = random.doubles(random.nextInt(5), -1, 1).toArray();
        double[][] mean = new double[cells][];
        double[][] swings = new double[cells][];
        for (int cell = 0; cell < cells; cell++) {
            mean[cell] = random.doubles(cores, 0.5, 6).toArray();
            double pull = random.nextDouble(-1, 2);
            swings[cell] = Arrays.stream(busy)
                    .map(day -> pull * day + random.nextDouble(-0.5, 0.5))
                    .toArray();
        }
        return new Resource(
                mean,
                random.doubles(cells, 0, 2).toArray(),
                swings,
                random.doubles(cores, 0, 2).toArray(),
                random.doubles(cores, 6, 18).toArray(),
                random.nextInt(3),
                1);
    }
}
