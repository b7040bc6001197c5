package org.territorydispatch.engine.routing.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.routing.internal.problem.Deviation;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Loads;
import org.territorydispatch.engine.routing.internal.problem.Neighbours;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.support.Workers;

/** The day as the paper's insertion sees it: each group is one stop at its centre, with its estimated time. */
public final class SuperStops {

    private SuperStops() {}

    /** A problem whose stop {@code g} stands for group {@code g}. It has no windows. */
    public static Problem of(Problem problem, Workers workers) {

        int[] centres = problem.groups.stream()
                .mapToInt(group -> centre(problem.day, group.stops))
                .toArray();
        double parking = problem.day.drivers().stream()
                .mapToDouble(driver -> driver.vehicle().parkingMinutes())
                .average()
                .orElse(0);
        List<Stop> stops = new ArrayList<>();
        List<Group> groups = new ArrayList<>();

        for (int index = 0; index < centres.length; index++) {
            Group group = problem.groups.get(index);
            Stop centre = problem.stop(centres[index]);
            double minutes = innerTravel(problem.day, group.stops, centres[index]);
            for (int stop : group.stops) {
                minutes += problem.stop(stop).serviceMinutes();
            }
            List<Stop> members =
                    Arrays.stream(group.stops).mapToObj(problem::stop).toList();
            minutes += parking == 0
                    ? 0
                    : parking * (members.stream().map(Stop::place).distinct().count() - 1);
            stops.add(centre.withWork(minutes, problem.loads.of(group.stops))
                    .withNeeds(needsOf(members))
                    .withWindow(Window.ANY_TIME)
                    .withPriority(0));
            groups.add(group.with(new int[] {index}, group.level));
        }
        Day cells = problem.day.withStops(stops, problem.day.travelAmong(centres));
        Deviation deviation = problem.steering.deviation();
        return new Problem(
                cells,
                new Loads(cells)
                        .withStopCounts(problem.groups.stream()
                                .mapToInt(group -> group.stops.length)
                                .toArray()),
                groups,
                standAlone(problem) ? neighboursByGroup(problem) : Neighbours.of(cells, workers),
                problem.steering.withDeviation(deviation == null ? null : deviation.ofGroups(problem.groups, stops)));
    }

    /** All that the stops deliver and collect, ready when the last parcel is. Their group knows who has the skills. */
    private static Needs needsOf(List<Stop> stops) {
        if (stops.stream().allMatch(stop -> stop.needs() == Needs.NONE)) {
            return Needs.NONE;
        }
        Map<String, Double> loads = new HashMap<>();
        Map<String, Double> pickups = new HashMap<>();
        List<Needs> all = stops.stream().map(Stop::needs).toList();
        for (Needs needs : all) {
            needs.loads().forEach((name, load) -> loads.merge(name, load, Double::sum));
            needs.pickupLoads().forEach((name, load) -> pickups.merge(name, load, Double::sum));
        }
        return Needs.NONE
                .withLoads(loads)
                .withPickupLoads(pickups)
                .withPickupSize(all.stream().mapToDouble(Needs::pickupSize).sum())
                .withReadyMinute(
                        all.stream().mapToDouble(Needs::readyMinute).max().orElseThrow())
                .withAboard(all.stream().anyMatch(Needs::aboard));
    }

    private static boolean standAlone(Problem problem) {
        return problem.groups.stream().allMatch(group -> group.stops.length == 1);
    }

    private static int[][] neighboursByGroup(Problem problem) {
        return problem.groups.stream()
                .map(group -> Arrays.stream(problem.neighbours[group.stops[0]])
                        .map(stop -> problem.groupOf[stop])
                        .filter(other -> other >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The stop nearest to the others. Roads and matrices know only real places, so a mean position would not do. */
    private static int centre(Day day, int[] stops) {
        int best = stops[0];
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < stops.length; at += 1 + stops.length / 50) {
            double sum = 0;
            for (int other : stops) {
                sum += day.minutesBetween(stops[at], other) + day.minutesBetween(other, stops[at]);
            }
            if (sum < least) {
                least = sum;
                best = stops[at];
            }
        }
        return best;
    }

    /** The path through the stops, less what its ends save on the legs that are counted from the centre. */
    private static double innerTravel(Day day, int[] stops, int centre) {
        double minutes = 0;
        for (int at = 1; at < stops.length; at++) {
            minutes += day.minutesBetween(stops[at - 1], stops[at]);
        }
        double ends = day.minutesBetween(stops[0], centre) + day.minutesBetween(centre, stops[stops.length - 1]);
        return Double.isFinite(minutes + ends) ? Math.max(0, minutes - ends / 2) : 0;
    }
}
