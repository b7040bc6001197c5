package org.territorydispatch.engine.cores;

/** Every core's use of one resource, kept as sums so that an exchange of cells is priced without making it. */
final class Usage {
    /** In place of a cell: nothing enters, or nothing leaves. */
    static final int NONE = -1;

    private final Resource resource;
    private final double[] mean;
    private final double[] variance;
    private final double[][] swings;
    private final double[] still;

    Usage(Resource resource) {
        this.resource = resource;
        mean = resource.base().clone();
        variance = new double[mean.length];
        swings = new double[mean.length][resource.days()];
        still = new double[resource.days()];
    }

    /** Adds a cell to a core with sign 1, and takes it away with -1. */
    void change(int core, int cell, int sign) {
        mean[core] += sign * resource.mean()[cell][core];
        variance[core] += sign * resource.variance()[cell];
        double[] row = resource.swings()[cell];
        for (int day = 0; day < row.length; day++) {
            swings[core][day] += sign * row[day];
        }
    }

    double mean(int core, int entering, int leaving) {
        return mean[core]
                + (entering == NONE ? 0 : resource.mean()[entering][core])
                - (leaving == NONE ? 0 : resource.mean()[leaving][core]);
    }

    double deviation(int core, int entering, int leaving) {
        double independent = variance[core]
                + (entering == NONE ? 0 : resource.variance()[entering])
                - (leaving == NONE ? 0 : resource.variance()[leaving]);
        double[] sum = swings[core];
        double[] plus = entering == NONE ? still : resource.swings()[entering];
        double[] minus = leaving == NONE ? still : resource.swings()[leaving];
        double observed = 0;
        for (int day = 0; day < sum.length; day++) {
            double swing = sum[day] + plus[day] - minus[day];
            observed += swing * swing;
        }
        return resource.spread()[core] * Math.sqrt(Math.max(independent, observed));
    }

    /** The mean use plus the margin for busy days. */
    double need(int core, int entering, int leaving) {
        double use = mean(core, entering, leaving);
        return resource.tau() == 0 ? use : use + resource.tau() * deviation(core, entering, leaving);
    }

    /** By how many minutes, or their like, the core would exceed its limit. */
    double overload(int core, int entering, int leaving) {
        double excess = need(core, entering, leaving) - resource.limit()[core];
        // Running sums drift by rounding, which must not make a core that is exactly full overloaded.
        return excess > 1e-6 ? excess * resource.minutesPerUnit() : 0;
    }
}
