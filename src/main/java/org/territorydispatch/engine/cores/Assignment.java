package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.Arrays;

/** An owner for every cell, changed in place, with each core's use of the resources. It may be overloaded. */
final class Assignment {
    private final AssignmentProblem problem;
    private final int[] owners;
    private final Usage[] usages;

    Assignment(AssignmentProblem problem, int[] owners) {
        this.problem = problem;
        this.owners = new int[owners.length];
        usages = problem.resources().stream().map(Usage::new).toArray(Usage[]::new);
        Arrays.fill(this.owners, problem.out());
        for (int cell = 0; cell < owners.length; cell++) {
            move(cell, owners[cell]);
        }
    }

    /** Only the cells that must be in a core, each in its cheapest. */
    static Assignment minimal(AssignmentProblem problem) {
        int[] owners = new int[problem.cells()];
        Arrays.setAll(owners, cell -> problem.mustBeInCore(cell) ? problem.cheapest(cell) : problem.out());
        return new Assignment(problem, owners);
    }

    AssignmentProblem problem() {
        return problem;
    }

    int owner(int cell) {
        return owners[cell];
    }

    int[] owners() {
        return owners.clone();
    }

    Usage usage(int resource) {
        return usages[resource];
    }

    void move(int cell, int to) {
        for (Usage usage : usages) {
            if (owners[cell] != problem.out()) {
                usage.change(owners[cell], cell, -1);
            }
            if (to != problem.out()) {
                usage.change(to, cell, 1);
            }
        }
        owners[cell] = to;
    }

    /** The core's overload, summed over the resources, if one cell entered and another left. */
    double overload(int core, int entering, int leaving) {
        double sum = 0;
        for (Usage usage : usages) {
            sum += usage.overload(core, entering, leaving);
        }
        return sum;
    }

    /** What the core would pay for being nearly empty, if one cell entered and another left. */
    double shortfallCost(int core, int entering, int leaving) {
        double missing = problem.floor()[core] - usages[0].mean(core, entering, leaving);
        return missing > 0 ? AssignmentProblem.SHORTFALL_PRICE * missing : 0;
    }

    /** The largest share of any of its limits that the core needs on a busy day. */
    double fullness(int core) {
        double share = 0;
        for (int kind = 0; kind < usages.length; kind++) {
            double need = usages[kind].need(core, NONE, NONE);
            share = Math.max(
                    share, need / Math.max(1e-9, problem.resources().get(kind).limit()[core]));
        }
        return share;
    }

    double cost() {
        double sum = 0;
        for (int cell = 0; cell < owners.length; cell++) {
            sum += problem.cost()[cell][owners[cell]];
        }
        return sum;
    }

    /** What the search minimises: the cost, and the price of nearly empty cores. */
    double score() {
        double sum = cost();
        for (int core = 0; core < problem.cores(); core++) {
            sum += shortfallCost(core, NONE, NONE);
        }
        return sum;
    }
}
