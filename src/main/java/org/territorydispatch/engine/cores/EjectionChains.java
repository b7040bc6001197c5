package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.Arrays;

/**
 * The neighbourhood of the tabu search, over some of the cells and cores: a cell moves (single), moves in and pushes
 * another on to a third owner (double), or swaps with another (circular).
 *
 * <p>Cells and owners are numbered here by their place in the lists given; the last owner is "out". A penalty is never
 * negative, so a chain that loses even with its cores' penalties gone is dropped before they are computed.
 *
 * <p>A cell's costs hold the price of its borders as its neighbours stand. That misjudges a chain of two neighbours by
 * their shared border, which only steers the search: {@link #score} is exact.
 */
final class EjectionChains {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Which moves the search allows. */
    interface Rules {
        boolean isTabu(int cell, int owner);

        /** The price of a minute of overload in this core. */
        double weight(int core);
    }

    /** {@code cell} goes to {@code to}; {@code pushed}, unless it is {@code NONE}, leaves there for {@code onward}. */
    record Chain(int cell, int to, int pushed, int onward) {}

    private final Assignment assignment;
    private final int[] cells;
    private final int[] cores;
    private final int out;
    private final double[][] cost;
    private final int[] owners;
    private final BorderPrice borders;
    /** By cell, its neighbours among these cells. */
    private final int[][] neighbours;

    private double costChange;

    private final double[] penalty;
    private final int[][] members;
    private final int[] memberCount;
    /** By cell, the change in cost and penalty where it leaves. */
    private final double[] leaving;
    /** By cell, its two best allowed destinations, and the change in its cost and in their penalty. */
    private final int[][] onward;

    private final double[][] onwardChange;
    /** By owner, the least {@code onwardChange} of its cells. */
    private final double[] leastPush;
    /** By two owners, the least change in cost of a cell that goes from the first to the second. */
    private final double[][] leastShift;

    private double bestChange;
    private final int[] best = new int[4];

    /** Each of {@code cells} is in one of {@code cores}, or out. */
    EjectionChains(Assignment assignment, BorderPrice borders, int[] cells, int[] cores) {
        this.borders = borders;
        this.assignment = assignment;
        this.cells = cells;
        out = cores.length;
        this.cores = Arrays.copyOf(cores, out + 1);
        this.cores[out] = assignment.problem().out();
        cost = new double[cells.length][out + 1];
        owners = new int[cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            for (int owner = 0; owner <= out; owner++) {
                cost[cell][owner] = assignment.problem().cost()[cells[cell]][this.cores[owner]];
                for (int neighbour : borders.neighbours()[cells[cell]]) {
                    cost[cell][owner] += assignment.owner(neighbour) == this.cores[owner] ? 0 : borders.minutes();
                }
                owners[cell] = assignment.owner(cells[cell]) == this.cores[owner] ? owner : owners[cell];
            }
        }
        int[] placeOf = new int[assignment.problem().cells()];
        Arrays.fill(placeOf, NONE);
        for (int cell = 0; cell < cells.length; cell++) {
            placeOf[cells[cell]] = cell;
        }
        neighbours = Arrays.stream(cells)
                .mapToObj(cell -> Arrays.stream(borders.neighbours()[cell])
                        .map(neighbour -> placeOf[neighbour])
                        .filter(place -> place != NONE)
                        .toArray())
                .toArray(int[][]::new);
        penalty = new double[out + 1];
        members = new int[out + 1][cells.length];
        memberCount = new int[out + 1];
        leaving = new double[cells.length];
        onward = new int[cells.length][2];
        onwardChange = new double[cells.length][2];
        leastPush = new double[out + 1];
        leastShift = new double[out + 1][out + 1];
    }

    int owner(int cell) {
        return owners[cell];
    }

    void move(int cell, int to) {
        costChange += cost[cell][to] - cost[cell][owners[cell]];
        for (int neighbour : neighbours[cell]) {
            cost[neighbour][owners[cell]] += borders.minutes();
            cost[neighbour][to] -= borders.minutes();
        }
        owners[cell] = to;
        assignment.move(cells[cell], cores[to]);
    }

    double overload(int core) {
        return assignment.overload(cores[core], NONE, NONE);
    }

    /** {@link Assignment#score} and the price of the borders, less an amount that no move changes. */
    double score() {
        double sum = costChange;
        for (int core = 0; core < out; core++) {
            sum += assignment.shortfallCost(cores[core], NONE, NONE);
        }
        return sum;
    }

    /** The allowed chain that leaves the least cost and penalty; its cell is {@code NONE} if none is allowed. */
    Chain best(Rules rules) {
        bestChange = NEVER;
        best[0] = NONE;
        Arrays.fill(memberCount, 0);
        Arrays.fill(leastPush, NEVER);
        for (int owner = 0; owner <= out; owner++) {
            penalty[owner] = penaltyAfter(rules, owner, NONE, NONE);
            Arrays.fill(leastShift[owner], NEVER);
        }
        for (int cell = 0; cell < cells.length; cell++) {
            trySingle(rules, cell);
        }
        for (int cell = 0; cell < cells.length; cell++) {
            for (int to = 0; to < out; to++) {
                if (to != owners[cell] && cost[cell][to] < NEVER && !rules.isTabu(cell, to)) {
                    tryDouble(rules, cell, to);
                    if (to < owners[cell]) {
                        tryCircular(rules, cell, to);
                    }
                }
            }
        }
        return new Chain(best[0], best[1], best[2], best[3]);
    }

    private void trySingle(Rules rules, int cell) {
        int from = owners[cell];
        members[from][memberCount[from]++] = cell;
        leaving[cell] = penaltyAfter(rules, from, NONE, cell) - penalty[from];
        double[] changes = onwardChange[cell];
        changes[0] = NEVER;
        changes[1] = NEVER;
        // From "out" downward: it has no penalty to compute, and rules out most far cores.
        for (int to = out; to >= 0; to--) {
            double shift = cost[cell][to] - cost[cell][from];
            if (to == from || shift == NEVER || rules.isTabu(cell, to)) {
                continue;
            }
            leastShift[from][to] = Math.min(leastShift[from][to], shift);
            if (shift - penalty[to] < changes[1]) {
                rankOnward(cell, to, shift - penalty[to] + penaltyAfter(rules, to, cell, NONE));
            }
        }
        leastPush[from] = Math.min(leastPush[from], changes[0]);
        offer(leaving[cell] + changes[0], cell, onward[cell][0], NONE, NONE);
    }

    private void rankOnward(int cell, int to, double change) {
        double[] changes = onwardChange[cell];
        if (change < changes[0]) {
            changes[1] = changes[0];
            onward[cell][1] = onward[cell][0];
            changes[0] = change;
            onward[cell][0] = to;
        } else if (change < changes[1]) {
            changes[1] = change;
            onward[cell][1] = to;
        }
    }

    private void tryDouble(Rules rules, int cell, int to) {
        int from = owners[cell];
        double head = leaving[cell] + cost[cell][to] - cost[cell][from] - penalty[to];
        for (int at = 0; at < memberCount[to] && head + leastPush[to] < bestChange; at++) {
            int pushed = members[to][at];
            int rank = onward[pushed][0] == from ? 1 : 0;
            double change = head + onwardChange[pushed][rank];
            if (change < bestChange) {
                offer(change + penaltyAfter(rules, to, cell, pushed), cell, to, pushed, onward[pushed][rank]);
            }
        }
    }

    private void tryCircular(Rules rules, int cell, int to) {
        int from = owners[cell];
        double head = cost[cell][to] - cost[cell][from] - penalty[to] - penalty[from];
        for (int at = 0; at < memberCount[to] && head + leastShift[to][from] < bestChange; at++) {
            int pushed = members[to][at];
            double change = head + cost[pushed][from] - cost[pushed][to];
            if (change < bestChange && !rules.isTabu(pushed, from)) {
                change += penaltyAfter(rules, to, cell, pushed);
                if (change < bestChange) {
                    offer(change + penaltyAfter(rules, from, pushed, cell), cell, to, pushed, from);
                }
            }
        }
    }

    private void offer(double change, int cell, int to, int pushed, int pushedTo) {
        if (change < bestChange) {
            bestChange = change;
            best[0] = cell;
            best[1] = to;
            best[2] = pushed;
            best[3] = pushedTo;
        }
    }

    private double penaltyAfter(Rules rules, int owner, int entering, int departing) {
        if (owner == out) {
            return 0;
        }
        int in = entering == NONE ? NONE : cells[entering];
        int away = departing == NONE ? NONE : cells[departing];
        return rules.weight(owner) * assignment.overload(cores[owner], in, away)
                + assignment.shortfallCost(cores[owner], in, away);
    }
}
