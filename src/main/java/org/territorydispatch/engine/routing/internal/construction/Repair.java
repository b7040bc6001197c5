package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Insertion;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/** Makes routes keep every limit, on real stops and exact times, and finds a place for the stops that are on none. */
public final class Repair {
    private final Subproblem subproblem;
    private final SearchState state;
    private final Insertion insertion;

    private Repair(Problem problem, int[][] visitsByDriver) {
        subproblem = Subproblem.whole(problem);
        state = new SearchState(subproblem).fill(visitsByDriver);
        insertion = new Insertion(state, new SplittableRandom(0), 0);
    }

    public static Solution of(Solution solution) {
        return of(solution.problem, solution.visitsByDriver);
    }

    /** Releases the tied groups of the problem that turn out not to fit their driver. */
    public static Solution of(Problem problem, int[][] visitsByDriver) {
        var repair = new Repair(problem, visitsByDriver);
        repair.run();
        int[][] repaired = new int[problem.drivers()][];
        repair.state.export(repair.state.links, repaired);
        return new Solution(problem, repaired);
    }

    private void run() {
        insertion.use(new Penalties(1, 0));
        for (int stop = 0; stop < subproblem.stops; stop++) {
            int tiedTo = subproblem.groups[subproblem.groupOf[stop]].tiedTo();
            if (tiedTo != Group.FREE && state.routeOf[stop] == SearchState.NOWHERE) {
                insertion.insertOn(tiedTo, stop);
            }
        }
        insertion.use(Penalties.HARD);
        eject();
        fill(subproblem.ranks - 1);
        int shortRank = IntStream.range(0, subproblem.ranks)
                .filter(rank -> state.unassigned[rank] > 0)
                .findFirst()
                .orElse(subproblem.ranks);
        if (shortRank < subproblem.ranks - 1) {
            // Stops were left out while less important ones are served: those give way, and come back in order.
            IntStream.range(0, subproblem.stops)
                    .filter(stop -> subproblem.rank[stop] > shortRank && state.routeOf[stop] != SearchState.NOWHERE)
                    .forEach(state::remove);
            state.reprice();
            eject();
            IntStream.range(shortRank, subproblem.ranks).forEach(this::fill);
        }
    }

    private void eject() {
        var ejection = new Ejection(state, insertion);
        IntStream.range(0, subproblem.routes)
                .filter(route -> !state.routes[route].fits())
                .forEach(ejection::eject);
    }

    /** Inserts the missing stops down to this rank: whole groups while any fit, then whatever single stops do. */
    private void fill(int lowestRank) {
        new SplitInsertion(state, insertion).placeDownTo(lowestRank);
        List<Integer> groups = IntStream.range(0, subproblem.groups.length)
                .filter(group -> unassignedOf(group, lowestRank).length > 0)
                .boxed()
                .sorted(Comparator.comparing((Integer group) -> subproblem.groups[group].tiedTo() == Group.FREE)
                        .thenComparingInt(group -> subproblem.firstOf[group] - subproblem.firstOf[group + 1])
                        .thenComparingDouble(group -> -subproblem.minutesToDepot(subproblem.firstOf[group])))
                .toList();
        for (int group : groups) {
            Group tied = subproblem.groups[group];
            if (!placeWhole(group, lowestRank) && tied.tiedTo() != Group.FREE && !tied.pinned()) {
                tied.release(Tuning.RELEASE_SHIFTS * subproblem.drivers[tied.tiedTo()].longestMinutes());
                placeWhole(group, lowestRank);
            }
        }
        for (int group : groups) {
            for (int stop : unassignedOf(group, lowestRank)) {
                insertion.begin(stop, 0, 0);
                insertion.scanLikelyPlaces();
                insertion.insertAtBest();
            }
        }
    }

    /** Completes the group on its route, or else moves all of it. If neither works, nothing changes. */
    private boolean placeWhole(int group, int lowestRank) {
        int present = state.routeOfGroup(group);
        if (present != SearchState.NOWHERE && placeOn(present, group, lowestRank)) {
            return true;
        }
        state.mark();
        state.removeGroup(group);
        state.reprice();
        int[] routes = likelyRoutes(unassignedOf(group, lowestRank));
        state.undo();
        return Arrays.stream(routes).anyMatch(route -> route != present && placeOn(route, group, lowestRank));
    }

    /** The most promising routes, then one idle driver of each kind. */
    private int[] likelyRoutes(int[] stops) {
        double restMinutes = Arrays.stream(stops, 1, stops.length)
                .mapToDouble(stop -> subproblem.service[stop])
                .sum();
        double restSize = Arrays.stream(stops, 1, stops.length)
                .mapToDouble(stop -> subproblem.loads.of(stop))
                .sum();
        insertion.begin(stops[0], restMinutes, restSize);
        if (stops.length == 1) {
            insertion.scanLikelyPlaces();
            int after = insertion.bestAfter();
            IntStream idle = IntStream.range(0, subproblem.routes).filter(route -> state.routes[route].stops == 0);
            return after == SearchState.NOWHERE
                    ? new int[0]
                    : IntStream.concat(IntStream.of(state.routeOf[after]), idle).toArray();
        }
        double[] delta = new double[subproblem.routes];
        int[] roomy =
                IntStream.range(0, subproblem.routes).filter(insertion::hasRoom).toArray();
        for (int route : roomy) {
            insertion.forget();
            insertion.scanRoute(route);
            delta[route] = insertion.bestDelta();
        }
        IntStream promising = Arrays.stream(roomy)
                .filter(route -> delta[route] < Double.POSITIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> delta[route]))
                .limit(Tuning.TRIED_ROUTES)
                .mapToInt(Integer::intValue);
        return IntStream.concat(promising, Arrays.stream(roomy).filter(route -> state.routes[route].stops == 0))
                .toArray();
    }

    private boolean placeOn(int route, int group, int lowestRank) {
        state.mark();
        int from = state.routeOfGroup(group);
        if (from != route) {
            state.removeGroup(group);
            state.reprice();
        }
        int[] stops = unassignedOf(group, lowestRank);
        boolean idle = state.routes[route].stops == 0;
        boolean placed = Arrays.stream(stops).allMatch(stop -> insertion.insertOn(route, stop));
        if (!placed && idle && subproblem.groups[group].allows(route)) {
            // The group's own order is known to fit some driver, even where insertion misses it.
            state.removeGroup(group);
            Arrays.stream(stops).sorted().forEach(stop -> state.insert(stop, state.previous[subproblem.depot(route)]));
            placed = state.routes[route].fits();
        }
        if (!placed || from != SearchState.NOWHERE && !state.routes[from].fits()) {
            state.undo();
            return false;
        }
        return true;
    }

    /** The group's unassigned stops, in order of their windows' end. */
    private int[] unassignedOf(int group, int lowestRank) {
        return IntStream.range(subproblem.firstOf[group], subproblem.firstOf[group + 1])
                .filter(stop -> state.routeOf[stop] == SearchState.NOWHERE && subproblem.rank[stop] <= lowestRank)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> subproblem.closes[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
