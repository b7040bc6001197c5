package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/**
 * The skills that each cell asked of its driver on each day of the history. One driver serves a whole cell, so one stop
 * that needs a skill is enough. A skill that nobody has asks nothing, since its stops are left out. Where the drivers
 * with a skill could not do all the cells that usually need it, plans must split those cells, and it then counts only
 * on a day when most of a cell's stops need it.
 */
final class SkillNeeds {
    /** By cell and day with demand. All are empty if no driver has a skill. */
    private final List<Map<Integer, Set<String>>> needs = new ArrayList<>();

    /** By cell, the mean over the drivers of the share of its days that they lack a skill for. */
    private final double[] rarity;

    private final Map<Set<String>, double[]> sharesBySkills = new HashMap<>();

    /** @param numbers gives a cell's place among the problem's, or {@link Region#UNKNOWN} */
    SkillNeeds(DesignProblem problem, ToIntFunction<String> numbers) {
        problem.cells().forEach(cell -> needs.add(new HashMap<>()));
        Map<String, Double> minutesBySkill = new HashMap<>();
        for (Driver driver : problem.drivers()) {
            driver.vehicle()
                    .skills()
                    .forEach(skill -> minutesBySkill.merge(skill, Region.workingMinutes(driver), Double::sum));
        }
        Set<String> held = Set.copyOf(minutesBySkill.keySet());
        if (!held.isEmpty()) {
            read(problem, numbers, held, Set.of());
            for (int cell = 0; cell < needs.size(); cell++) {
                double minutes = problem.cells().get(cell).meanMinutes();
                usual(cell).forEach(skill -> minutesBySkill.merge(skill, -minutes, Double::sum));
            }
            minutesBySkill.values().removeIf(spare -> spare >= 0);
            if (!minutesBySkill.isEmpty()) {
                read(problem, numbers, held, minutesBySkill.keySet());
            }
        }
        problem.drivers()
                .forEach(driver ->
                        sharesBySkills.computeIfAbsent(driver.vehicle().skills(), this::shares));
        rarity = new double[needs.size()];
        for (Driver driver : problem.drivers()) {
            double[] served = sharesServedBy(driver);
            Arrays.setAll(
                    rarity,
                    cell -> rarity[cell]
                            + (1 - served[cell]) / problem.drivers().size());
        }
    }

    /** The chance that a driver picked at random lacks a skill that the cell needs that day. */
    double rarity(int cell) {
        return rarity[cell];
    }

    /** By cell, the share of its days with demand on which one of the problem's drivers has all the skills needed. */
    double[] sharesServedBy(Driver driver) {
        double[] shares = sharesBySkills.get(driver.vehicle().skills());
        return shares == null ? shares(driver.vehicle().skills()) : shares;
    }

    /** Whether a driver who can serve a cell on this share of its days may have it in their core area. */
    static boolean isEnough(double shareOfDays) {
        return shareOfDays >= 0.5;
    }

    boolean suits(Driver driver, int cell) {
        return isEnough(sharesServedBy(driver)[cell]);
    }

    Set<String> onDay(int cell, int day) {
        return needs.get(cell).getOrDefault(day, Set.of());
    }

    /** Those needed on most of the cell's days. */
    Set<String> usual(int cell) {
        Map<String, Long> days = needs.get(cell).values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(skill -> skill, Collectors.counting()));
        days.values().removeIf(count -> 2 * count <= needs.get(cell).size());
        return Set.copyOf(days.keySet());
    }

    /** The skills, in order, that the driver lacks for those of these cells that they do not suit. */
    List<String> missing(Driver driver, int[] cells) {
        return Arrays.stream(cells)
                .filter(cell -> !suits(driver, cell))
                .boxed()
                .flatMap(cell -> needs.get(cell).values().stream().flatMap(Set::stream))
                .filter(skill -> !driver.vehicle().skills().contains(skill))
                .distinct()
                .sorted()
                .toList();
    }

    private void read(DesignProblem problem, ToIntFunction<String> numbers, Set<String> held, Set<String> scarce) {
        for (int day = 0; day < problem.history().size(); day++) {
            Map<Integer, List<Stop>> byCell = problem.history().get(day).stops().stream()
                    .collect(Collectors.groupingBy(
                            stop -> stop.cell() == null ? Region.UNKNOWN : numbers.applyAsInt(stop.cell())));
            byCell.remove(Region.UNKNOWN);
            for (Map.Entry<Integer, List<Stop>> cell : byCell.entrySet()) {
                List<Stop> stops = cell.getValue();
                Set<String> skills = new HashSet<>();
                stops.forEach(stop -> skills.addAll(stop.needs().skills()));
                skills.retainAll(held);
                skills.removeIf(skill -> scarce.contains(skill)
                        && 2
                                        * stops.stream()
                                                .filter(stop ->
                                                        stop.needs().skills().contains(skill))
                                                .count()
                                <= stops.size());
                needs.get(cell.getKey()).put(day, Set.copyOf(skills));
            }
        }
    }

    private double[] shares(Set<String> skills) {
        return IntStream.range(0, needs.size())
                .mapToDouble(cell -> needs.get(cell).values().stream()
                        .mapToDouble(needed -> skills.containsAll(needed) ? 1 : 0)
                        .average()
                        .orElse(1))
                .toArray();
    }
}
