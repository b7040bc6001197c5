package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/** Gives work to idle drivers until a plan has its least number of routes. Cells stay whole, and ties hold. */
public final class RouteSplitting {
    private RouteSplitting() {}

    /** The solution itself if it has enough routes. */
    public static Solution of(Solution start) {
        Solution solution = start;
        while (solution.usedDrivers().length < solution.problem.leastRoutes()) {
            Solution present = solution;
            Optional<Solution> split = Arrays.stream(present.usedDrivers())
                    .boxed()
                    .sorted(Comparator.comparingDouble(driver -> -present.routes[driver].durationMinutes()))
                    .map(driver -> split(present, driver))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (split.isEmpty()) {
                break;
            }
            solution = split.get();
        }
        return solution;
    }

    /** Tries to hand over the later half of the route's groups, and then each group alone. */
    private static Optional<Solution> split(Solution solution, int holder) {
        Problem problem = solution.problem;
        int[] groups = problem.groupsOn(solution.stopsByDriver[holder]);
        int[] free = Arrays.stream(groups)
                .filter(group -> problem.groups.get(group).tiedTo() == Group.FREE)
                .toArray();
        int[] half = Arrays.copyOfRange(free, Math.max(0, free.length - groups.length / 2), free.length);
        Stream<int[]> pieces =
                Stream.concat(Stream.of(half), Arrays.stream(free).mapToObj(group -> new int[] {group}));
        return groups.length < 2
                ? Optional.empty()
                : pieces.filter(piece -> piece.length > 0)
                        .map(piece -> handOver(solution, holder, piece))
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    private static Optional<Solution> handOver(Solution solution, int holder, int[] groups) {
        Problem problem = solution.problem;
        Set<Integer> moving = Arrays.stream(groups).boxed().collect(Collectors.toSet());
        int[] stops = solution.stopsByDriver[holder];
        int[] moved = Arrays.stream(stops)
                .filter(stop -> moving.contains(problem.groupOf[stop]))
                .toArray();
        int[] kept = Arrays.stream(stops)
                .filter(stop -> !moving.contains(problem.groupOf[stop]))
                .toArray();
        Route rest = RouteCost.drive(problem.day, problem.day.drivers().get(holder), kept);
        int[][] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int driver = 0; driver < problem.drivers() && rest.violations().isEmpty(); driver++) {
            if (solution.stopsByDriver[driver].length == 0) {
                Route route = RouteCost.drive(problem.day, problem.day.drivers().get(driver), moved);
                double value = route.cost() + problem.price(driver, groups);
                if (route.violations().isEmpty() && value < least) {
                    least = value;
                    best = solution.visitsByDriver.clone();
                    best[holder] = visitsOf(problem, rest, kept);
                    best[driver] = visitsOf(problem, route, moved);
                }
            }
        }
        return Optional.ofNullable(best).map(visits -> new Solution(problem, visits));
    }

    private static int[] visitsOf(Problem problem, Route route, int[] stops) {
        return RouteCost.withReloads(
                problem.day, route.driver(), stops, route.itinerary().tripStarts());
    }
}
