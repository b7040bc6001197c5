package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;

/** The routes of an earlier plan, as far as they still apply to the problem. */
public final class EarlierRoutes {
    private EarlierRoutes() {}

    /** By driver. A group stays with one driver only, and a tied one only with its own. */
    public static int[][] of(Problem problem, List<Itinerary> earlier) {
        Map<String, Integer> stopIndex = new HashMap<>();
        problem.day.stops().forEach(stop -> stopIndex.put(stop.id(), stopIndex.size()));
        List<String> drivers = problem.day.drivers().stream().map(Driver::id).toList();
        int[][] routes = new int[problem.drivers()][0];
        int[] holder = new int[problem.groups.size()];
        Arrays.fill(holder, Group.FREE);
        for (Itinerary route : earlier) {
            int driver = drivers.indexOf(route.driver());
            if (driver >= 0) {
                routes[driver] = route.stops().stream()
                        .map(stopIndex::remove)
                        .filter(Objects::nonNull)
                        .mapToInt(Integer::intValue)
                        .filter(stop -> problem.groupOf[stop] >= 0 && claim(problem, holder, stop, driver))
                        .toArray();
            }
        }
        return routes;
    }

    private static boolean claim(Problem problem, int[] holder, int stop, int driver) {
        int group = problem.groupOf[stop];
        if (holder[group] == Group.FREE && problem.groupAt(stop).allows(driver)) {
            holder[group] = driver;
        }
        return holder[group] == driver;
    }
}
