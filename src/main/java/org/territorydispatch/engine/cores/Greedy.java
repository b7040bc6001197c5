package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A quick assignment that fits: cells join cores in the order of what they save for the room that they take. */
final class Greedy {
    private record Option(int cell, int core, double gainPerRoom) {}

    private Greedy() {}

    static Assignment solve(AssignmentProblem problem) {
        List<Option> options = new ArrayList<>();
        for (int cell = 0; cell < problem.cells(); cell++) {
            double[] cost = problem.cost()[cell];
            for (int core = 0; core < problem.cores() && !problem.mustBeInCore(cell); core++) {
                double gain = cost[problem.out()] - cost[core];
                if (gain >= 0) {
                    options.add(new Option(cell, core, gain / room(problem, cell, core)));
                }
            }
        }
        options.sort(Comparator.comparingDouble(option -> -option.gainPerRoom));
        Assignment assignment = Assignment.minimal(problem);
        for (Option option : options) {
            if (assignment.owner(option.cell) == problem.out()
                    && assignment.overload(option.core, option.cell, NONE) == 0) {
                assignment.move(option.cell, option.core);
            }
        }
        return assignment;
    }

    /** The largest share of any of the core's limits. */
    private static double room(AssignmentProblem problem, int cell, int core) {
        double share = 1e-9;
        for (Resource resource : problem.resources()) {
            share = Math.max(share, resource.mean()[cell][core] / Math.max(1e-9, resource.limit()[core]));
        }
        return share;
    }
}
