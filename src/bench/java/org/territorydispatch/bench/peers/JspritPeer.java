package org.territorydispatch.bench.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;

/**
 * jsprit's standard ruin and recreate, with fast regret insertion and its fast matrix. Its acceptance threshold cools
 * over a number of iterations, not a time, so a short first run measures how many fit into the time that is left.
 */
final class JspritPeer implements Peer {
    private static final int FIRST_ITERATIONS = 30;

    @Override
    public String name() {
        return "jsprit";
    }

    @Override
    public List<int[]> solve(PlainDay day, double seconds) {
        VehicleRoutingProblem problem = problemOf(day);
        var random = new Random(1);
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        VehicleRoutingProblemSolution best = null;
        int iterations = FIRST_ITERATIONS;
        do {
            var clock = new LongSummaryStatistics();
            VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(problem)
                    .setRandom(random)
                    .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                    .buildAlgorithm();
            algorithm.setMaxIterations(iterations);
            algorithm.setPrematureAlgorithmTermination(found -> {
                clock.accept(System.nanoTime());
                return clock.getMax() > deadline;
            });
            if (best != null) {
                algorithm.addInitialSolution(best);
            }
            best = Solutions.bestOf(algorithm.searchSolutions());
            // The clock is read after each iteration, so building the first solution does not count against the pace.
            double nanosEach = (clock.getMax() - clock.getMin()) / Math.max(1.0, clock.getCount() - 1);
            iterations = (int) Math.max(FIRST_ITERATIONS, (deadline - System.nanoTime()) / nanosEach);
        } while (System.nanoTime() < deadline);
        return best.getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .mapToInt(activity -> activity.getLocation().getIndex() - 1)
                        .toArray())
                .toList();
    }

    private static VehicleRoutingProblem problemOf(PlainDay day) {
        var problem = VehicleRoutingProblem.Builder.newInstance().setFleetSize(VehicleRoutingProblem.FleetSize.FINITE);
        var van = VehicleTypeImpl.Builder.newInstance("van")
                .addCapacityDimension(0, day.capacity())
                .setFixedCost(day.driverMinutes())
                .build();
        for (int driver = 0; driver < day.drivers(); driver++) {
            problem.addVehicle(VehicleImpl.Builder.newInstance("d" + driver)
                    .setType(van)
                    .setStartLocation(Location.newInstance(0))
                    .setLatestArrival(day.shiftMinutes())
                    .build());
        }
        // jsprit finds neighbours and sets its noise by travel costs, so service is taken out of the legs again.
        var legs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(day.places(), false);
        for (int from = 0; from < day.places(); from++) {
            double service = day.minutes()[from][from];
            for (int to = 0; to < day.places(); to++) {
                double drive = day.minutes()[from][to] - service;
                legs.addTransportTimeAndDistance(from, to, drive, drive);
            }
            if (from > 0) {
                problem.addJob(Service.Builder.newInstance("s" + from)
                        .setLocation(Location.newInstance(from))
                        .setServiceTime(service)
                        .addSizeDimension(0, day.sizes()[from])
                        .build());
            }
        }
        return problem.setRoutingCost(legs.build()).build();
    }
}
