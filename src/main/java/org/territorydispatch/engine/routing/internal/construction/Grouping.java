package org.territorydispatch.engine.routing.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.consistency.ConsistencyCosts;
import org.territorydispatch.engine.routing.internal.problem.Deviation;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Reach;
import org.territorydispatch.engine.routing.internal.problem.Steering;

/** Turns a day's cells, pins and policy into the groups that the solvers move. */
public final class Grouping {
    private final Day day;
    private final PlanOptions options;
    private final Map<String, String> covers;
    private final Map<String, Integer> driverIndex = new HashMap<>();
    private final int[][] neighbours;
    private final ConsistencyCosts prices;
    private final CellSplitter splitter;
    private final double[] strangers;

    /** Whether some driver may be unable to serve some stop. */
    private final boolean restricted;

    private final List<Group> groups = new ArrayList<>();

    public Grouping(Day day, PlanOptions options, Map<String, String> covers, int[][] neighbours) {
        this.day = day;
        this.options = options;
        this.covers = covers;
        this.neighbours = neighbours;
        day.drivers().forEach(driver -> driverIndex.put(driver.id(), driverIndex.size()));
        prices = new ConsistencyCosts(day, options, covers, driverIndex, neighbours);
        splitter = new CellSplitter(day, neighbours);
        restricted = day.stops().stream()
                        .anyMatch(stop -> !stop.needs().skills().isEmpty())
                || day.drivers().stream().anyMatch(driver -> driver.vehicle().sealed());
        strangers = new double[day.drivers().size()];
        Arrays.fill(strangers, day.levels().base());
    }

    public Problem problem(Reach reach) {
        Map<String, List<Integer>> byCell = new LinkedHashMap<>();
        for (int stop = 0; stop < day.stops().size(); stop++) {
            if (reach.mayBeServed(stop) && pinAllows(day.stops().get(stop))) {
                String cell = day.stops().get(stop).cell();
                if (cell == null) {
                    addCell(null, List.of(stop));
                } else {
                    byCell.computeIfAbsent(cell, same -> new ArrayList<>()).add(stop);
                }
            }
        }
        byCell.forEach(this::addCell);
        Set<String> promised = options.earlier().stream()
                .flatMap(route -> route.stops().stream())
                .collect(Collectors.toSet());
        return new Problem(
                day,
                groups,
                neighbours,
                new Steering(
                        promised,
                        options.territories().reserves(),
                        0,
                        options.balance(),
                        options.minDrivers(),
                        Deviation.of(day, options, neighbours)));
    }

    /** A stop that is pinned to a driver who is not able to serve it stays out, and the rest of its cell is served. */
    private boolean pinAllows(Stop stop) {
        String pin = restricted ? options.pins().driverOf(stop) : null;
        return pin == null || Group.isAble(day.drivers().get(pinnedDriver(pin)), stop);
    }

    private void addCell(@Nullable String cell, List<Integer> stops) {
        double[] level = levelsIn(cell);
        Map<Integer, List<Integer>> pinned = new TreeMap<>();
        List<Integer> loose = new ArrayList<>();
        for (int stop : stops) {
            String pin = options.pins().driverOf(day.stops().get(stop));
            (pin == null ? loose : pinned.computeIfAbsent(pinnedDriver(pin), same -> new ArrayList<>())).add(stop);
        }
        pinned.forEach((driver, own) ->
                add(cell, splitter.nearestFirst(toArray(own)), level).tie(driver, true));
        int leader = pinned.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .map(Map.Entry::getKey)
                .orElseGet(() -> bindingOwner(cell));
        for (int[] piece : splitter.pieces(toArray(loose), level)) {
            Group group = add(cell, piece, level);
            if (leader != Group.FREE) {
                group.tie(leader, false);
            }
        }
    }

    private Group add(@Nullable String cell, int[] stops, double[] level) {
        var group = new Group(stops, level, prices.of(cell, stops));
        groups.add(restricted ? group.onlyForAbleDrivers(day) : group);
        return group;
    }

    private int pinnedDriver(String id) {
        Integer driver = driverIndex.get(id);
        if (driver == null) {
            throw new IllegalArgumentException("A pin names driver \"%s\", who is not on duty".formatted(id));
        }
        return driver;
    }

    private int bindingOwner(@Nullable String cell) {
        String owner = cell == null || options.policy() != Policy.CORE
                ? null
                : options.territories().coreOwners().get(cell);
        return owner == null ? Group.FREE : driverIndex.getOrDefault(covers.getOrDefault(owner, owner), Group.FREE);
    }

    private double[] levelsIn(@Nullable String cell) {
        Map<String, Double> known = day.levels().knownIn(cell);
        double[] level = known.isEmpty() ? strangers : strangers.clone();
        known.forEach((id, own) -> {
            Integer driver = driverIndex.get(id);
            if (driver != null) {
                level[driver] = own;
            }
        });
        return level;
    }

    private static int[] toArray(List<Integer> stops) {
        return stops.stream().mapToInt(Integer::intValue).toArray();
    }
}
