package org.territorydispatch.engine.cells;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A choice of medians, with what it takes to price a swap in one pass over a candidate's customers (the fast
 * interchange of Whitaker, on sparse lists as in Resende and Werneck).
 */
final class OpenMedians {
    private final NearCosts costs;
    /** Stands for "no open candidate in the list". It indexes a spare last entry of {@link #saved}. */
    private final int nobody;

    private final int[] medians;
    /** By site: its index in {@link #medians}, or -1 while it is closed. */
    private final int[] slot;
    // By customer: its cheapest two open candidates and their costs.
    private final int[] first;
    private final int[] second;
    private final int[] firstCost;
    private final int[] secondCost;
    /** By slot: what closing its median, and opening nothing, would add. */
    private final Losses losses;
    // Scratch space of bestToClose; saved is all zero between calls.
    private final long[] saved;
    private final int[] touched;

    private long total;
    private long change;
    private long work;

    OpenMedians(NearCosts costs, int[] start) {
        this.costs = costs;
        nobody = costs.sites();
        medians = start.clone();
        slot = new int[nobody];
        Arrays.fill(slot, -1);
        for (int at = 0; at < medians.length; at++) {
            slot[medians[at]] = at;
        }
        first = new int[nobody];
        second = new int[nobody];
        firstCost = new int[nobody];
        secondCost = new int[nobody];
        losses = new Losses(medians.length);
        saved = new long[nobody + 1];
        touched = new int[nobody + 1];
        for (int customer = 0; customer < nobody; customer++) {
            attach(customer);
        }
    }

    long total() {
        return total;
    }

    /** List entries read so far: a measure of time that is the same on every machine. */
    long work() {
        return work;
    }

    boolean isOpen(int site) {
        return slot[site] >= 0;
    }

    /** The median that serves a site, or any median if none is near. */
    int medianOf(int site) {
        return first[site] == nobody ? medians[losses.leastSlot()] : first[site];
    }

    int[] sorted() {
        return Arrays.stream(medians).sorted().toArray();
    }

    /** The best median to give up for a closed candidate. {@link #change} then tells what that swap would add. */
    int bestToClose(int candidate) {
        int[] customers = costs.customers[candidate];
        int[] offers = costs.customerCosts[candidate];
        long gain = 0;
        int count = 0;
        for (int at = 0; at < customers.length; at++) {
            int customer = customers[at];
            if (offers[at] < secondCost[customer]) {
                gain += Math.max(0, firstCost[customer] - offers[at]);
                int spared = secondCost[customer] - Math.max(offers[at], firstCost[customer]);
                if (spared > 0 && saved[first[customer]] == 0) {
                    touched[count++] = first[customer];
                }
                saved[first[customer]] += spared;
            }
        }
        work += customers.length;
        int best = medians[losses.leastSlot()];
        long least = losses.of(slot[best]) - saved[best];
        for (int at = 0; at < count; at++) {
            int median = touched[at];
            long left = losses.of(slot[median]) - saved[median];
            if (left < least) {
                least = left;
                best = median;
            }
            saved[median] = 0;
        }
        change = least - gain;
        return best;
    }

    long change() {
        return change;
    }

    /** @param affected hears of each candidate whose price may have fallen, often more than once */
    void swap(int opened, int closed, IntConsumer affected) {
        medians[slot[closed]] = opened;
        slot[opened] = slot[closed];
        slot[closed] = -1;
        losses.add(slot[opened], -losses.of(slot[opened]));
        for (int customer : costs.customers[closed]) {
            if (first[customer] == closed || second[customer] == closed) {
                reattach(customer, affected);
            }
        }
        int[] customers = costs.customers[opened];
        for (int at = 0; at < customers.length; at++) {
            if (costs.customerCosts[opened][at] < secondCost[customers[at]]) {
                reattach(customers[at], affected);
            }
        }
    }

    private void reattach(int customer, IntConsumer affected) {
        int before = first[customer];
        total -= firstCost[customer];
        addLoss(before, firstCost[customer] - secondCost[customer]);
        int passed = attach(customer);
        if (first[customer] != before) {
            for (int at = 0; at < passed; at++) {
                affected.accept(costs.candidates[customer][at]);
            }
        }
    }

    /** Returns how many of the customer's candidates come before its second median. */
    private int attach(int customer) {
        int[] candidates = costs.candidates[customer];
        int one = nextOpen(candidates, 0);
        int two = nextOpen(candidates, Math.min(one + 1, candidates.length));
        first[customer] = one < candidates.length ? candidates[one] : nobody;
        second[customer] = two < candidates.length ? candidates[two] : nobody;
        firstCost[customer] = one < candidates.length ? costs.candidateCosts[customer][one] : costs.ceiling[customer];
        secondCost[customer] = two < candidates.length ? costs.candidateCosts[customer][two] : costs.ceiling[customer];
        total += firstCost[customer];
        addLoss(first[customer], secondCost[customer] - firstCost[customer]);
        work += two + 1;
        return two;
    }

    private int nextOpen(int[] candidates, int from) {
        int at = from;
        while (at < candidates.length && slot[candidates[at]] < 0) {
            at++;
        }
        return at;
    }

    private void addLoss(int median, int amount) {
        if (amount != 0 && isOpen(median)) {
            losses.add(slot[median], amount);
        }
    }
}
