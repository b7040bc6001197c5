package org.territorydispatch.engine.cells;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A p-median problem in which every site is both a customer and a candidate, and knows only its cheapest candidates.
 * Costs are weighted and rounded to integers, so that a search's running sums never drift.
 */
final class NearCosts {
    private static final double LARGEST = 1 << 30;

    /** By customer: its candidates, cheapest first, and what each costs. */
    final int[][] candidates;

    final int[][] candidateCosts;
    /** By customer: the cost when none of its candidates is open. No listed cost is higher. */
    final int[] ceiling;
    /** The same entries by candidate. */
    final int[][] customers;

    final int[][] customerCosts;

    /** The cost of serving one unit of a customer's weight from a candidate; infinite where that cannot be done. */
    interface Cost {
        double of(int customer, int candidate);
    }

    /**
     * @param offered the candidates to consider for a customer
     * @param kept how many of the cheapest of them to keep
     */
    NearCosts(double[] weights, IntFunction<int[]> offered, Cost cost, int kept) {
        int sites = weights.length;
        candidates = new int[sites][];
        float[][] unitCosts = new float[sites][];
        double dearest = 0;
        for (int customer = 0; customer < sites; customer++) {
            long[] keys = cheapest(customer, offered.apply(customer), cost, kept);
            candidates[customer] = new int[keys.length];
            unitCosts[customer] = new float[keys.length];
            for (int at = 0; at < keys.length; at++) {
                candidates[customer][at] = (int) keys[at];
                unitCosts[customer][at] = Float.intBitsToFloat((int) (keys[at] >> 32));
                dearest = Math.max(dearest, unitCosts[customer][at]);
            }
        }
        double[] ceilings = new double[sites];
        for (int customer = 0; customer < sites; customer++) {
            int listed = unitCosts[customer].length;
            // A list that ran short leaves out only candidates that cannot serve at all.
            double unit = listed < kept ? 4 * dearest + 1 : 2 * unitCosts[customer][listed - 1];
            ceilings[customer] = weights[customer] * unit;
        }
        double highest = Arrays.stream(ceilings).max().orElse(0);
        double scale = highest > 0 ? LARGEST / highest : 0;
        ceiling = new int[sites];
        candidateCosts = new int[sites][];
        for (int customer = 0; customer < sites; customer++) {
            float[] row = unitCosts[customer];
            double factor = weights[customer] * scale;
            ceiling[customer] = (int) Math.ceil(ceilings[customer] * scale);
            candidateCosts[customer] = new int[row.length];
            Arrays.setAll(candidateCosts[customer], at -> (int) (row[at] * factor));
        }
        customers = new int[sites][];
        customerCosts = new int[sites][];
        indexByCandidate();
    }

    int sites() {
        return ceiling.length;
    }

    long entries() {
        return Arrays.stream(candidates).mapToLong(row -> row.length).sum();
    }

    /** Each key holds a cost above its candidate. The bits of floats that are not negative sort as the floats do. */
    private static long[] cheapest(int customer, int[] offered, Cost cost, int kept) {
        long[] keys = new long[offered.length];
        int count = 0;
        for (int candidate : offered) {
            float unit = (float) Math.max(0, cost.of(customer, candidate));
            if (Float.isFinite(unit)) {
                keys[count++] = (long) Float.floatToIntBits(unit) << 32 | candidate;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, Math.min(count, kept));
    }

    private void indexByCandidate() {
        int[] filled = new int[sites()];
        for (int[] row : candidates) {
            for (int candidate : row) {
                filled[candidate]++;
            }
        }
        Arrays.setAll(customers, candidate -> new int[filled[candidate]]);
        Arrays.setAll(customerCosts, candidate -> new int[filled[candidate]]);
        Arrays.fill(filled, 0);
        for (int customer = 0; customer < sites(); customer++) {
            for (int at = 0; at < candidates[customer].length; at++) {
                int candidate = candidates[customer][at];
                customers[candidate][filled[candidate]] = customer;
                customerCosts[candidate][filled[candidate]++] = candidateCosts[customer][at];
            }
        }
    }
}
