package org.territorydispatch.engine.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Cuts a solution into parts of neighbouring routes that share no driver and no stop, differently each time. */
final class Decomposition {
    private final Problem problem;
    private final double[] east;
    private final double[] north;

    /** Some groups, with the drivers who may serve them. */
    record Part(int[] groups, int[] drivers, int stops) {}

    private record Centre(int driver, int stops, double east, double north) {}

    Decomposition(Problem problem) {
        this.problem = problem;
        List<Stop> stops = problem.day.stops();
        east = new double[stops.size()];
        north = new double[stops.size()];
        Point origin = problem.stop(problem.groups.get(0).stops[0]).place();
        var plane = new Plane(origin);
        for (int stop = 0; stop < stops.size(); stop++) {
            Plane.Offset offset = plane.offsetOf(stops.get(stop).place());
            east[stop] = offset.eastKm();
            north[stop] = offset.northKm();
        }
    }

    /** @param count at most the number of routes, or 1 */
    List<Part> of(Solution solution, int count, SplittableRandom random) {
        List<Centre> centres = new ArrayList<>();
        for (int driver : solution.usedDrivers()) {
            int[] stops = solution.stopsByDriver[driver];
            centres.add(new Centre(driver, stops.length, mean(east, stops), mean(north, stops)));
        }
        List<Draft> drafts = new ArrayList<>();
        bisect(centres, count, random, drafts);
        Draft[] draftOfDriver = new Draft[problem.drivers()];
        boolean[] taken = new boolean[problem.groups.size()];
        for (Draft draft : drafts) {
            for (Centre centre : draft.centres) {
                draftOfDriver[centre.driver()] = draft;
                draft.drivers.add(centre.driver());
                for (int stop : solution.stopsByDriver[centre.driver()]) {
                    draft.add(problem.groupOf[stop], taken);
                }
            }
            draft.room = draft.stops + Tuning.UNASSIGNED_STOPS_PER_PART;
        }
        for (int stop : shuffled(solution.unassigned, random)) {
            int tiedTo = problem.groupAt(stop).tiedTo();
            Draft draft = tiedTo == Group.FREE ? null : draftOfDriver[tiedTo];
            draft = draft == null ? draftFor(stop, drafts, random) : draft;
            if (draft.stops < draft.room) {
                draft.add(problem.groupOf[stop], taken);
                if (tiedTo != Group.FREE && draftOfDriver[tiedTo] == null) {
                    draftOfDriver[tiedTo] = draft;
                    draft.drivers.add(tiedTo);
                }
            }
        }
        int[] idle = IntStream.range(0, problem.drivers())
                .filter(driver -> draftOfDriver[driver] == null)
                .toArray();
        idle = shuffled(idle, random);
        for (int at = 0, first = random.nextInt(count);
                at
                        < Math.min(
                                idle.length,
                                (problem.mixedFleet
                                                ? Tuning.IDLE_DRIVERS_OF_MIXED_FLEETS
                                                : Tuning.IDLE_DRIVERS_PER_PART)
                                        * count);
                at++) {
            drafts.get((first + at) % count).drivers.add(idle[at]);
        }
        return drafts.stream().map(Draft::part).toList();
    }

    private void bisect(List<Centre> centres, int count, SplittableRandom random, List<Draft> drafts) {
        if (count == 1) {
            drafts.add(new Draft(centres));
            return;
        }
        double angle = random.nextDouble(2 * Math.PI);
        double x = StrictMath.cos(angle);
        double y = StrictMath.sin(angle);
        List<Centre> sorted = new ArrayList<>(centres);
        sorted.sort(Comparator.comparingDouble(centre -> centre.east() * x + centre.north() * y));
        int left = count / 2;
        double wanted = centres.stream().mapToInt(Centre::stops).sum() * (double) left / count;
        int cut = 0;
        for (int stops = 0; cut < left || stops + sorted.get(cut).stops() / 2.0 < wanted; cut++) {
            stops += sorted.get(cut).stops();
        }
        cut = Math.min(cut, sorted.size() - (count - left));
        bisect(sorted.subList(0, cut), left, random, drafts);
        bisect(sorted.subList(cut, sorted.size()), count - left, random, drafts);
    }

    /** Mostly the part with the nearest route; now and then any, since room may be anywhere. */
    private Draft draftFor(int stop, List<Draft> drafts, SplittableRandom random) {
        Draft best = drafts.get(random.nextInt(drafts.size()));
        if (random.nextInt(4) > 0) {
            double least = Double.POSITIVE_INFINITY;
            for (Draft draft : drafts) {
                for (Centre centre : draft.centres) {
                    double x = centre.east() - east[stop];
                    double y = centre.north() - north[stop];
                    if (x * x + y * y < least) {
                        least = x * x + y * y;
                        best = draft;
                    }
                }
            }
        }
        return best;
    }

    private static double mean(double[] values, int[] stops) {
        double sum = 0;
        for (int stop : stops) {
            sum += values[stop];
        }
        return sum / stops.length;
    }

    private static int[] shuffled(int[] values, SplittableRandom random) {
        int[] result = Arrays.copyOf(values, values.length);
        for (int at = 1; at < result.length; at++) {
            int other = random.nextInt(at + 1);
            result[at] = result[other];
            result[other] = values[at];
        }
        return result;
    }

    private final class Draft {
        private final List<Centre> centres;
        private final IntStream.Builder groups = IntStream.builder();
        private final IntStream.Builder drivers = IntStream.builder();
        private int stops;
        private int room;

        Draft(List<Centre> centres) {
            this.centres = centres;
        }

        void add(int group, boolean[] taken) {
            if (!taken[group]) {
                taken[group] = true;
                groups.add(group);
                stops += problem.groups.get(group).stops.length;
            }
        }

        Part part() {
            return new Part(groups.build().toArray(), drivers.build().toArray(), stops);
        }
    }
}
