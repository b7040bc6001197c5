package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.RouteCost;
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
                int[] stops = route.stops().stream()
                        .map(stopIndex::remove)
                        .filter(Objects::nonNull)
                        .mapToInt(Integer::intValue)
                        .filter(stop -> problem.groupOf[stop] >= 0 && claim(problem, holder, stop, driver))
                        .toArray();
                routes[driver] = withReloads(problem.day, problem.day.drivers().get(driver), stops, route);
            }
        }
        return routes;
    }

    /** Where the stop that began a trip has gone, the next one that is left begins it. */
    private static int[] withReloads(Day day, Driver driver, int[] stops, Itinerary route) {
        if (driver.vehicle().maxTrips() == 1) {
            return stops;
        }
        Set<String> kept = Arrays.stream(stops)
                .mapToObj(stop -> day.stops().get(stop).id())
                .collect(Collectors.toSet());
        Set<String> tripStarts = new HashSet<>();
        boolean reload = false;
        for (String id : route.stops()) {
            reload |= route.tripStarts().contains(id);
            if (reload && kept.contains(id)) {
                tripStarts.add(id);
                reload = false;
            }
        }
        return RouteCost.withReloads(day, driver, stops, tripStarts);
    }

    private static boolean claim(Problem problem, int[] holder, int stop, int driver) {
        int group = problem.groupOf[stop];
        if (holder[group] == Group.FREE && problem.groupAt(stop).allows(driver)) {
            holder[group] = driver;
        }
        return holder[group] == driver;
    }
}
