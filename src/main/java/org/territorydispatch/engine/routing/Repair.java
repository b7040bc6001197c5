package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes routes keep every limit, on real stops and exact times, and finds a place for the stops that are on none. */
final class Repair {
    private static final int TRIED_ROUTES = 8;
    /** Far more than any detour, so that a core cell is served by another only for want of room. */
    private static final double RELEASE_SHIFTS = 0.2;

    private final Model model;
    private final Tours tours;
    private final Insertion insertion;

    private Repair(Problem problem, int[][] stopsByDriver) {
        model = Model.whole(problem);
        tours = new Tours(model).fill(stopsByDriver);
        insertion = new Insertion(tours, new SplittableRandom(0), 0);
    }

    static Solution of(Solution solution) {
        return of(solution.problem, solution.stopsByDriver);
    }

    /** Releases the tied groups of the problem that turn out not to fit their driver. */
    static Solution of(Problem problem, int[][] stopsByDriver) {
        var repair = new Repair(problem, stopsByDriver);
        repair.run();
        int[][] repaired = new int[problem.drivers()][];
        repair.tours.export(repair.tours.next, repaired);
        return new Solution(problem, repaired);
    }

    private void run() {
        insertion.use(new Penalties(1, 0));
        for (int stop = 0; stop < model.stops; stop++) {
            int tiedTo = model.groups[model.groupOf[stop]].tiedTo();
            if (tiedTo != Group.FREE && tours.routeOf[stop] == Tours.NOWHERE) {
                insertion.insertOn(tiedTo, stop);
            }
        }
        insertion.use(Penalties.HARD);
        shed();
        fill(model.ranks - 1);
        int shortRank = IntStream.range(0, model.ranks)
                .filter(rank -> tours.missing[rank] > 0)
                .findFirst()
                .orElse(model.ranks);
        if (shortRank < model.ranks - 1) {
            // Stops were left out while less important ones are served: those give way, and come back in order.
            IntStream.range(0, model.stops)
                    .filter(stop -> model.rank[stop] > shortRank && tours.routeOf[stop] != Tours.NOWHERE)
                    .forEach(tours::remove);
            tours.reprice();
            shed();
            IntStream.range(shortRank, model.ranks).forEach(this::fill);
        }
    }

    private void shed() {
        var shedding = new Shedding(tours, insertion);
        IntStream.range(0, model.routes).filter(route -> !tours.fits(route)).forEach(shedding::shed);
    }

    /** Inserts the missing stops down to this rank: whole groups while any fit, then whatever single stops do. */
    private void fill(int lowestRank) {
        new Sharing(tours, insertion).placeDownTo(lowestRank);
        List<Integer> groups = IntStream.range(0, model.groups.length)
                .filter(group -> missingOf(group, lowestRank).length > 0)
                .boxed()
                .sorted(Comparator.comparing((Integer group) -> model.groups[group].tiedTo() == Group.FREE)
                        .thenComparingInt(group -> model.firstOf[group] - model.firstOf[group + 1])
                        .thenComparingDouble(group -> -model.minutes.out(model.firstOf[group], model.depot(0))))
                .toList();
        for (int group : groups) {
            Group tied = model.groups[group];
            if (!placeWhole(group, lowestRank) && tied.tiedTo() != Group.FREE && !tied.pinned()) {
                tied.release(RELEASE_SHIFTS * model.drivers[tied.tiedTo()].longestMinutes());
                placeWhole(group, lowestRank);
            }
        }
        for (int group : groups) {
            for (int stop : missingOf(group, lowestRank)) {
                insertion.begin(stop, 0, 0);
                insertion.scanLikelyPlaces();
                insertion.insertAtBest();
            }
        }
    }

    /** Completes the group on its route, or else moves all of it. If neither works, nothing changes. */
    private boolean placeWhole(int group, int lowestRank) {
        int present = tours.routeOfGroup[group];
        if (present != Tours.NOWHERE && placeOn(present, group, lowestRank)) {
            return true;
        }
        tours.mark();
        tours.removeGroup(group);
        tours.reprice();
        int[] routes = likelyRoutes(missingOf(group, lowestRank));
        tours.undo();
        return Arrays.stream(routes).anyMatch(route -> route != present && placeOn(route, group, lowestRank));
    }

    /** The most promising routes, then one idle driver of each kind. */
    private int[] likelyRoutes(int[] stops) {
        double restMinutes = Arrays.stream(stops, 1, stops.length)
                .mapToDouble(stop -> model.service[stop])
                .sum();
        double restSize = Arrays.stream(stops, 1, stops.length)
                .mapToDouble(stop -> model.size[stop])
                .sum();
        insertion.begin(stops[0], restMinutes, restSize);
        if (stops.length == 1) {
            insertion.scanLikelyPlaces();
            int after = insertion.bestAfter();
            IntStream idle = IntStream.range(0, model.routes).filter(route -> tours.count[route] == 0);
            return after == Tours.NOWHERE
                    ? new int[0]
                    : IntStream.concat(IntStream.of(tours.routeOf[after]), idle).toArray();
        }
        double[] delta = new double[model.routes];
        int[] roomy =
                IntStream.range(0, model.routes).filter(insertion::hasRoom).toArray();
        for (int route : roomy) {
            insertion.forget();
            insertion.scanRoute(route);
            delta[route] = insertion.bestDelta();
        }
        IntStream promising = Arrays.stream(roomy)
                .filter(route -> delta[route] < Double.POSITIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> delta[route]))
                .limit(TRIED_ROUTES)
                .mapToInt(Integer::intValue);
        return IntStream.concat(promising, Arrays.stream(roomy).filter(route -> tours.count[route] == 0))
                .toArray();
    }

    private boolean placeOn(int route, int group, int lowestRank) {
        tours.mark();
        int from = tours.routeOfGroup[group];
        if (from != route) {
            tours.removeGroup(group);
            tours.reprice();
        }
        int[] stops = missingOf(group, lowestRank);
        boolean idle = tours.count[route] == 0;
        boolean placed = Arrays.stream(stops).allMatch(stop -> insertion.insertOn(route, stop));
        if (!placed && idle && model.groups[group].allows(route)) {
            // The group's own order is known to fit some driver, even where insertion misses it.
            tours.removeGroup(group);
            Arrays.stream(stops).sorted().forEach(stop -> tours.insert(stop, tours.previous[model.depot(route)]));
            placed = tours.fits(route);
        }
        if (!placed || from != Tours.NOWHERE && !tours.fits(from)) {
            tours.undo();
            return false;
        }
        return true;
    }

    /** Those whose windows close first, first. */
    private int[] missingOf(int group, int lowestRank) {
        return IntStream.range(model.firstOf[group], model.firstOf[group + 1])
                .filter(stop -> tours.routeOf[stop] == Tours.NOWHERE && model.rank[stop] <= lowestRank)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> model.closes[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
