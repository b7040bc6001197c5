package org.territorydispatch.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * OR-Tools' routing library as its guide sets it up: a cheapest-arc start and guided local search. The matrix is handed
 * over whole, so that no leg costs a call back into Java.
 */
final class OrToolsPeer implements Peer {
    OrToolsPeer() {
        Loader.loadNativeLibraries();
    }

    @Override
    public String name() {
        return "OR-Tools";
    }

    @Override
    public List<int[]> solve(PlainDay day, double seconds) {
        var indexes = new RoutingIndexManager(day.places(), day.drivers(), 0);
        var model = new RoutingModel(indexes);
        int legs = model.registerTransitMatrix(day.legTicks());
        model.setArcCostEvaluatorOfAllVehicles(legs);
        model.setFixedCostOfAllVehicles(PlainDay.ticks(day.driverMinutes()));
        model.addDimension(legs, 0, PlainDay.ticks(day.shiftMinutes()), true, "time");
        if (day.capacityBinds()) {
            int sizes = model.registerUnaryTransitVector(
                    Arrays.stream(day.sizes()).asLongStream().toArray());
            model.addDimension(sizes, 0, day.capacity(), true, "load");
        }
        Assignment solution = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds((long) Math.ceil(seconds)))
                .build());
        List<int[]> routes = new ArrayList<>();
        for (int vehicle = 0; solution != null && vehicle < day.drivers(); vehicle++) {
            IntStream.Builder stops = IntStream.builder();
            long at = solution.value(model.nextVar(model.start(vehicle)));
            for (; !model.isEnd(at); at = solution.value(model.nextVar(at))) {
                stops.add(indexes.indexToNode(at) - 1);
            }
            routes.add(stops.build().toArray());
        }
        // The native model reads the index manager, so that must be freed last.
        model.delete();
        indexes.delete();
        return routes;
    }
}
