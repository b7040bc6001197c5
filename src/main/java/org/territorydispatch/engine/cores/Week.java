package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.territorydispatch.engine.cores.DesignProblem.PastDay;
import org.territorydispatch.engine.routing.Driver;

/**
 * A depot's week: which weekdays have work, and who is on duty on each. The history tells which are full days and which
 * are light. Without dates in it, the number of drivers on duty does.
 */
final class Week {
    /** A weekday with under this share of a usual day's stops, or of its drivers, is light. */
    private static final double LIGHT_SHARE = 0.5;
    /** What a light day counts for, beside a full day's 1. */
    private static final double LIGHT_WEIGHT = 0.3;

    private final DesignProblem problem;
    /** By weekday on which the depot usually delivers, the day of the history with the median number of stops. */
    private final Map<DayOfWeek, PastDay> usualDays = new EnumMap<>(DayOfWeek.class);

    private final double[] weights = new double[DayOfWeek.values().length];

    Week(DesignProblem problem) {
        this.problem = problem;
        List<PastDay> dated = problem.history().stream()
                .filter(day -> day.date() != null && !day.stops().isEmpty())
                .sorted(Comparator.comparingInt(day -> day.stops().size()))
                .toList();
        Map<DayOfWeek, List<PastDay>> byWeekday = dated.stream()
                .collect(Collectors.groupingBy(
                        day -> Objects.requireNonNull(day.date()).getDayOfWeek()));
        int weeks = byWeekday.values().stream().mapToInt(List::size).max().orElse(0);
        byWeekday.forEach((weekday, days) -> {
            if (2 * days.size() >= weeks) {
                usualDays.put(weekday, days.get(days.size() / 2));
            }
        });
        int mostOnDuty = Arrays.stream(DayOfWeek.values())
                .mapToInt(day -> onDuty(day).size())
                .max()
                .orElseThrow();
        for (DayOfWeek day : DayOfWeek.values()) {
            PastDay usual = usualDays.get(day);
            boolean listed = problem.workdays().values().stream()
                    .anyMatch(days -> days.size() < weights.length && days.contains(day));
            boolean full = dated.isEmpty()
                    ? (listed || problem.workdays().isEmpty()) && onDuty(day).size() >= LIGHT_SHARE * mostOnDuty
                    : usual != null
                            && usual.stops().size()
                                    >= LIGHT_SHARE
                                            * dated.get(dated.size() / 2)
                                                    .stops()
                                                    .size();
            weights[day.ordinal()] = full ? 1 : usual != null || listed ? LIGHT_WEIGHT : 0;
        }
    }

    /** 1 for a full day, less for a light one, and 0 if the depot is closed. */
    double weight(DayOfWeek day) {
        return weights[day.ordinal()];
    }

    List<DayOfWeek> openDays() {
        return Arrays.stream(DayOfWeek.values()).filter(day -> weight(day) > 0).toList();
    }

    List<DayOfWeek> fullDays() {
        return Arrays.stream(DayOfWeek.values()).filter(day -> weight(day) == 1).toList();
    }

    /** A typical day of the history on this weekday, if the depot usually delivers then. */
    Optional<PastDay> usualDay(DayOfWeek day) {
        return Optional.ofNullable(usualDays.get(day));
    }

    /** Whether some driver is off on a day when the depot is open. */
    boolean hasRota() {
        return openDays().stream()
                .anyMatch(day -> onDuty(day).size() < problem.drivers().size());
    }

    List<Driver> onDuty(DayOfWeek day) {
        return problem.drivers().stream()
                .filter(driver -> problem.worksOn(driver.id(), day))
                .toList();
    }

    /** The median number of drivers on duty on a full day, and at least one. More core areas could not be staffed. */
    int usuallyOnDuty() {
        int[] counts = fullDays().stream()
                .mapToInt(day -> onDuty(day).size())
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return counts.length == 0 ? problem.drivers().size() : counts[(counts.length - 1) / 2];
    }

    /** The share of the week's work days on which this driver is on duty, a light day counting for less. */
    double attendance(Driver driver) {
        double off = openDays().stream()
                .filter(day -> !problem.worksOn(driver.id(), day))
                .mapToDouble(this::weight)
                .sum();
        return off == 0 ? 1 : 1 - off / Arrays.stream(weights).sum();
    }
}
