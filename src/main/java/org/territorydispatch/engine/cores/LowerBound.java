package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Lagrangian bound. With a price on each {@link LinearLimit}, every cell goes to its cheapest owner, charges
 * included, and the price of the limits is paid back. No assignment that fits costs less, whatever the prices; they are
 * found by sharing each cell among its owners at a falling temperature.
 */
final class LowerBound {
    private static final int ROUNDS = 300;
    private static final int ROUNDS_PER_TIGHTENING = 3;
    /** The last temperature over the first. */
    private static final double COOLING = 0.01;

    private final AssignmentProblem problem;
    /** By core, the cells that are cheaper in it than out. */
    private final int[][] wanted;

    private final LinearLimit[][] limits;
    private final double[][] shares;

    private LowerBound(AssignmentProblem problem) {
        this.problem = problem;
        wanted = new int[problem.cores()][];
        limits = new LinearLimit[problem.cores()][];
        shares = new double[problem.cores()][];
        for (int core = 0; core < problem.cores(); core++) {
            int own = core;
            wanted[core] = IntStream.range(0, problem.cells())
                    .filter(cell -> problem.cost()[cell][own] < problem.cost()[cell][problem.out()])
                    .toArray();
            limits[core] = problem.resources().stream()
                    .filter(resource -> Double.isFinite(resource.limit()[own]))
                    .map(resource -> new LinearLimit(resource, own, wanted[own]))
                    .toArray(LinearLimit[]::new);
            shares[core] = new double[wanted[core].length];
        }
    }

    static double of(AssignmentProblem problem) {
        var bound = new LowerBound(problem);
        double unpriced = bound.value();
        bound.findPrices();
        return Math.max(unpriced, bound.value());
    }

    private void findPrices() {
        double typicalGain = IntStream.range(0, problem.cells())
                .mapToDouble(cell -> problem.cost()[cell][problem.out()] - problem.cost()[cell][problem.cheapest(cell)])
                .filter(gain -> gain > 0 && Double.isFinite(gain))
                .average()
                .orElse(0);
        for (int round = 0; round < ROUNDS && typicalGain > 0; round++) {
            double temperature = 0.3 * typicalGain * StrictMath.pow(COOLING, (double) round / ROUNDS);
            share(temperature);
            for (int core = 0; core < limits.length; core++) {
                for (LinearLimit limit : limits[core]) {
                    limit.reprice(shares[core], temperature);
                    if (round % ROUNDS_PER_TIGHTENING == 0) {
                        limit.tighten(shares[core], Math.min(0.5, 4 * temperature / typicalGain / 3));
                    }
                }
            }
        }
    }

    /** Shares each cell among its owners, the more to one the cheaper it is. */
    private void share(double temperature) {
        double[] least = outCosts();
        for (int core = 0; core < shares.length; core++) {
            for (int at = 0; at < shares[core].length; at++) {
                shares[core][at] = charged(core, at);
                least[wanted[core][at]] = Math.min(least[wanted[core][at]], shares[core][at]);
            }
        }
        double[] total = outCosts();
        Arrays.setAll(total, cell -> odds(total[cell] - least[cell], temperature));
        for (int core = 0; core < shares.length; core++) {
            for (int at = 0; at < shares[core].length; at++) {
                shares[core][at] = odds(shares[core][at] - least[wanted[core][at]], temperature);
                total[wanted[core][at]] += shares[core][at];
            }
        }
        for (int core = 0; core < shares.length; core++) {
            for (int at = 0; at < shares[core].length; at++) {
                shares[core][at] /= total[wanted[core][at]];
            }
        }
    }

    /** The bound at the present prices. It weighs every cell in every core, since a charge can be negative. */
    private double value() {
        double[] least = outCosts();
        double credit = 0;
        for (int core = 0; core < limits.length; core++) {
            int at = 0;
            for (int cell = 0; cell < least.length; cell++) {
                boolean own = at < wanted[core].length && wanted[core][at] == cell;
                least[cell] = Math.min(least[cell], own ? charged(core, at++) : chargedOutsider(core, cell));
            }
            credit +=
                    Arrays.stream(limits[core]).mapToDouble(LinearLimit::credit).sum();
        }
        return Arrays.stream(least).sum() - credit;
    }

    private double charged(int core, int at) {
        double cost = problem.cost()[wanted[core][at]][core];
        for (LinearLimit limit : limits[core]) {
            cost += limit.charge(at);
        }
        return cost;
    }

    private double chargedOutsider(int core, int cell) {
        double cost = problem.cost()[cell][core];
        for (LinearLimit limit : limits[core]) {
            cost += Double.isFinite(cost) ? limit.chargeOutsider(cell) : 0;
        }
        return cost;
    }

    private double[] outCosts() {
        return Arrays.stream(problem.cost())
                .mapToDouble(row -> row[problem.out()])
                .toArray();
    }

    private static double odds(double extraCost, double temperature) {
        return extraCost > 30 * temperature ? 0 : StrictMath.exp(-extraCost / temperature);
    }
}
