package org.territorydispatch.engine.routing.internal.consistency;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Hungarian;

/**
 * Chooses who stands in for each regular driver who is not on duty. A regular driver owns a core area, or has a route
 * on busy days. The cover is a driver without a core area, and in order of preference:
 *
 * <ol>
 *   <li>the relief driver for this weekday;
 *   <li>another of their relief drivers;
 *   <li>whoever has covered since they were last here;
 *   <li>whoever knows the area best, by level and by recent visits;
 *   <li>whoever is free on most of the weekdays that need cover.
 * </ol>
 */
public final class Covers {
    // The scores of the preferences above. Each outweighs those below it.
    private static final double DUE_RELIEF = 1000;
    private static final double OTHER_RELIEF = 100;
    private static final double COVERING_ALREADY = 10;
    private static final double EACH_VISIT = 0.02;
    private static final double FREE_ALL_WEEK = 0.005;
    private static final double ANY_COVER = 0.01;

    private static final double CORE_COVERED = 10_000;
    private static final double BUSY_ROUTE_WEIGHT = 0.01;

    private final Day day;
    private final Territories territories;
    private final Attendance attendance;
    private final @Nullable DayOfWeek today;
    private final Set<String> owners;
    /** By regular driver, their core cells, or else the cells where the outlook expects them most. */
    private final Map<String, List<String>> areas = new HashMap<>();
    /** By cell, its recent visits. */
    private final Map<String, List<PastVisit>> visits = new HashMap<>();
    /** By relief driver, the weekdays on which they are due somewhere. */
    private final Map<String, Set<DayOfWeek>> reliefDays = new HashMap<>();

    private record PastVisit(int day, String driver) {}

    /** By regular driver who is away, the cover. A driver is left out when nobody is free. */
    public static Map<String, String> choose(Day day, Territories territories) {
        Set<String> owners = Set.copyOf(territories.coreOwners().values());
        Set<String> away = new TreeSet<>(owners);
        away.addAll(territories.outlook().relief().keySet());
        day.drivers().forEach(driver -> away.remove(driver.id()));
        // A cover is sure to get a route, so a reserve is never one. They still drive if the others cannot do it all.
        List<Driver> free = day.drivers().stream()
                .filter(driver -> !owners.contains(driver.id()))
                .filter(driver -> !territories.reserves().contains(driver.id()))
                .toList();
        return away.isEmpty() || free.isEmpty()
                ? Map.of()
                : new Covers(day, territories, owners).match(List.copyOf(away), free);
    }

    private Covers(Day day, Territories territories, Set<String> owners) {
        this.day = day;
        this.territories = territories;
        this.owners = owners;
        attendance = new Attendance(territories);
        today = territories.rota().weekday(0);
        new TreeMap<>(territories.coreOwners()).forEach((cell, owner) -> addToArea(owner, cell));
        new TreeMap<>(territories.outlook().usualDrivers())
                .forEach((cell, shares) -> shares.forEach((driver, share) -> {
                    if (!owners.contains(driver) && shares.values().stream().allMatch(other -> other <= share)) {
                        addToArea(driver, cell);
                    }
                }));
        for (int index = 0; index < territories.recentDays().size(); index++) {
            for (Visit visit : territories.recentDays().get(index)) {
                visits.computeIfAbsent(visit.cell(), cell -> new ArrayList<>())
                        .add(new PastVisit(index, visit.driver()));
            }
        }
        territories.outlook().relief().values().stream()
                .flatMap(List::stream)
                .forEach(relief -> reliefDays
                        .computeIfAbsent(relief.driver(), driver -> EnumSet.noneOf(DayOfWeek.class))
                        .addAll(relief.days()));
    }

    private void addToArea(String driver, String cell) {
        areas.computeIfAbsent(driver, same -> new ArrayList<>()).add(cell);
    }

    private Map<String, String> match(List<String> away, List<Driver> free) {
        double longest = free.stream().mapToDouble(Driver::shiftMinutes).max().orElseThrow();
        // Each row has a further column, of cost 0, that stands for no cover.
        double[][] cost = new double[away.size()][free.size() + away.size()];
        for (int row = 0; row < away.size(); row++) {
            String regular = away.get(row);
            Map<String, Double> experience = experienceOf(regular);
            for (int column = 0; column < free.size(); column++) {
                Driver driver = free.get(column);
                // A short shift covers only part of an area, however well its driver knows it.
                double merit = reliefScore(regular, driver.id())
                        + (experience.getOrDefault(driver.id(), 0.0) + availability(regular, driver.id()))
                                * driver.shiftMinutes()
                                / longest;
                cost[row][column] = -score(regular, driver.id(), merit);
            }
        }
        int[] chosen = Hungarian.assign(cost);
        Map<String, String> covers = new TreeMap<>();
        for (int row = 0; row < chosen.length; row++) {
            if (chosen[row] < free.size()) {
                covers.put(away.get(row), free.get(chosen[row]).id());
            }
        }
        return covers;
    }

    /** Core areas are covered first. A driver with a busy-day route of their own covers nothing else, and comes last. */
    private double score(String regular, String driver, double merit) {
        boolean hasBusyRoute = territories.outlook().relief().containsKey(driver);
        if (owners.contains(regular)) {
            return CORE_COVERED + (hasBusyRoute ? BUSY_ROUTE_WEIGHT : 1) * merit;
        }
        return hasBusyRoute ? -1 : BUSY_ROUTE_WEIGHT * merit;
    }

    private double reliefScore(String regular, String driver) {
        double score = 0;
        for (Relief relief : territories.outlook().reliefOf(regular)) {
            if (relief.driver().equals(driver)) {
                score = Math.max(score, today != null && relief.days().contains(today) ? DUE_RELIEF : OTHER_RELIEF);
            }
        }
        return score;
    }

    /** By driver, their score for having served this driver's area: the mean over its cells. */
    private Map<String, Double> experienceOf(String regular) {
        List<String> area = areas.getOrDefault(regular, List.of());
        int awaySince = attendance.awaySince(regular);
        Map<String, Double> scores = new HashMap<>();
        List<String> whileAway = new ArrayList<>();
        for (String cell : area) {
            day.levels()
                    .knownIn(cell)
                    .forEach((driver, level) -> scores.merge(driver, (1 - level) / area.size(), Double::sum));
            for (PastVisit visit : visits.getOrDefault(cell, List.of())) {
                // Counting this weekday twice follows a weekly pattern that no calendar states.
                int weight = today != null && today == attendance.weekday(visit.day()) ? 2 : 1;
                scores.merge(visit.driver(), EACH_VISIT * weight / area.size(), Double::sum);
                if (visit.day() >= awaySince) {
                    whileAway.add(visit.driver());
                }
            }
        }
        whileAway.stream()
                .collect(Collectors.groupingBy(driver -> driver, Collectors.counting()))
                .forEach((driver, count) -> {
                    // A neighbour who took a few cells was not the cover.
                    double share = (double) count / whileAway.size();
                    scores.merge(driver, COVERING_ALREADY * share * share, Double::sum);
                });
        return scores;
    }

    /** A day off comes back every week, and an absence may last all week. */
    private double availability(String regular, String driver) {
        Set<DayOfWeek> daysOff = attendance.daysOff(regular);
        Set<DayOfWeek> needed = today != null && daysOff.contains(today) ? daysOff : EnumSet.allOf(DayOfWeek.class);
        long free = needed.stream()
                .filter(weekday -> !attendance.daysOff(driver).contains(weekday))
                .filter(weekday -> !reliefDays.getOrDefault(driver, Set.of()).contains(weekday))
                .count();
        return ANY_COVER + FREE_ALL_WEEK * free / needed.size();
    }
}
