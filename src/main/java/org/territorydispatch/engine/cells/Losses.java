package org.territorydispatch.engine.cells;

/** A number for each of some slots, in a tournament tree that always knows the least. */
final class Losses {
    private final long[] loss;
    /** Invariant: node n holds the lesser slot of nodes 2n and 2n + 1. The second half are the slots themselves. */
    private final int[] winner;

    /** Every number starts at zero. */
    Losses(int slots) {
        loss = new long[slots];
        winner = new int[2 * slots];
        for (int node = 2 * slots - 1; node > 0; node--) {
            winner[node] = node >= slots ? node - slots : winner[2 * node];
        }
    }

    long of(int slot) {
        return loss[slot];
    }

    int leastSlot() {
        return winner[1];
    }

    void add(int slot, long amount) {
        loss[slot] += amount;
        for (int node = (loss.length + slot) / 2; node > 0; node /= 2) {
            int left = winner[2 * node];
            int right = winner[2 * node + 1];
            int least = loss[right] < loss[left] ? right : left;
            if (least == winner[node] && least != slot) {
                return;
            }
            winner[node] = least;
        }
    }
}
