package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned;

/** Turns a solution into a plan, with drivers and stops in the order in which the day gave them. */
public record PlanAssembly(Day given, Problem problem, Solution solution, Reach reach) {
    public Plan plan(PlanOptions options, Map<String, String> covers, long iterations) {
        List<Route> routes = Arrays.stream(solution.usedDrivers())
                .mapToObj(driver -> solution.routes[driver])
                .sorted(Comparator.comparingInt(route -> given.drivers().indexOf(route.driver())))
                .toList();
        Set<String> onDuty = given.drivers().stream().map(Driver::id).collect(Collectors.toSet());
        Map<String, String> covering = new TreeMap<>();
        Set<String> released = new TreeSet<>();
        for (Route route : routes) {
            for (Route.Call call : route.calls()) {
                String cell = call.stop().cell();
                String owner =
                        cell == null ? null : options.territories().coreOwners().get(cell);
                if (cell == null || owner == null) {
                    continue;
                }
                String holder = covers.getOrDefault(owner, owner);
                if (holder.equals(route.driver().id())) {
                    covering.put(owner, holder);
                } else if (options.policy() == Policy.CORE && onDuty.contains(holder)) {
                    released.add(cell);
                }
            }
        }
        covering.keySet().retainAll(covers.keySet());
        released.removeAll(pinnedCells(options.pins()));
        return new Plan(routes, unassigned(options.pins()), covering, List.copyOf(released), iterations);
    }

    private Set<String> pinnedCells(Pins pins) {
        Set<String> cells = new TreeSet<>(pins.driverByCell().keySet());
        for (Stop stop : given.stops()) {
            if (stop.cell() != null && pins.driverByStop().containsKey(stop.id())) {
                cells.add(stop.cell());
            }
        }
        return cells;
    }

    private List<Unassigned> unassigned(Pins pins) {
        Map<String, Integer> left = new HashMap<>();
        IntStream.concat(
                        Arrays.stream(solution.unassigned),
                        IntStream.range(0, problem.groupOf.length).filter(stop -> problem.groupOf[stop] < 0))
                .forEach(stop -> left.put(problem.stop(stop).id(), stop));
        return given.stops().stream()
                .filter(stop -> left.containsKey(stop.id()))
                .map(stop -> new Unassigned(stop, reach.reason(left.getOrDefault(stop.id(), -1), pins.driverOf(stop))))
                .toList();
    }
}
