package org.territorydispatch.engine.cells;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.territorydispatch.engine.support.Progress;

/**
 * Iterated local search for the p-median: disturb a few medians in one neighbourhood, swap while that helps, and keep
 * the outcome unless it is worse. Only candidates near a change are priced again, so a step's time does not grow with
 * the problem.
 */
final class SwapSearch {
    private static final int LARGEST_KICK = 4;
    private static final int KICKS_PER_SITE = 10;
    private static final IntConsumer UNHEARD = site -> {};

    private final NearCosts costs;
    private final SplittableRandom random;
    private final OpenMedians open;
    /** The swaps since the last choice that was kept, newest first. */
    private final Deque<Swap> trail = new ArrayDeque<>();
    // The candidates still to price, in no order.
    private final int[] waiting;
    private final boolean[] isWaiting;
    private int waitingCount;

    private record Swap(int opened, int closed) {}

    private SwapSearch(NearCosts costs, int count, long seed) {
        this.costs = costs;
        random = new SplittableRandom(seed);
        waiting = new int[costs.sites()];
        isWaiting = new boolean[costs.sites()];
        wakeAll();
        int[] start = new int[count];
        Arrays.setAll(start, at -> takeWaiting());
        open = new OpenMedians(costs, start);
    }

    /**
     * The medians, sorted.
     *
     * @param count from 1 to the number of sites
     * @param work how many list entries the search may read after its first descent
     */
    static int[] solve(NearCosts costs, int count, long seed, long work, Progress progress) {
        return new SwapSearch(costs, count, seed).run(work, progress);
    }

    private int[] run(long work, Progress progress) {
        descendEverywhere(progress, 0);
        long start = open.work();
        long kicks = (long) KICKS_PER_SITE * costs.sites();
        for (long kick = 0; kick < kicks && open.work() - start < work && !progress.finishRequested(); kick++) {
            progress.report((double) (open.work() - start) / work);
            long before = open.total();
            trail.clear();
            kick();
            descend();
            if (open.total() > before) {
                trail.forEach(swap -> open.swap(swap.closed(), swap.opened(), UNHEARD));
            }
        }
        descendEverywhere(progress, 1);
        return open.sorted();
    }

    private void kick() {
        int[] around = costs.candidates[random.nextInt(costs.sites())];
        for (int left = random.nextInt(LARGEST_KICK); left >= 0 && around.length > 0; left--) {
            int candidate = around[random.nextInt(around.length)];
            if (!open.isOpen(candidate)) {
                swap(candidate, random.nextBoolean() ? open.medianOf(candidate) : open.bestToClose(candidate));
            }
        }
    }

    /** A change can make a far median cheaper to close, which only a pass over every candidate is sure to notice. */
    private void descendEverywhere(Progress progress, double share) {
        long before;
        do {
            progress.report(share);
            before = open.total();
            wakeAll();
            descend();
        } while (open.total() < before);
    }

    private void descend() {
        while (waitingCount > 0) {
            int candidate = takeWaiting();
            if (!open.isOpen(candidate)) {
                int closed = open.bestToClose(candidate);
                if (open.change() < 0) {
                    swap(candidate, closed);
                }
            }
        }
    }

    private void swap(int opened, int closed) {
        open.swap(opened, closed, this::wake);
        trail.push(new Swap(opened, closed));
    }

    private void wakeAll() {
        for (int site = 0; site < waiting.length; site++) {
            wake(site);
        }
    }

    private void wake(int site) {
        if (!isWaiting[site]) {
            isWaiting[site] = true;
            waiting[waitingCount++] = site;
        }
    }

    private int takeWaiting() {
        int at = random.nextInt(waitingCount);
        int site = waiting[at];
        waiting[at] = waiting[--waitingCount];
        isWaiting[site] = false;
        return site;
    }
}
