package org.territorydispatch.designs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.territorydispatch.engine.cores.DesignProblem.PastDay;

/** Reads a rota from the record, for a depot that has given no workdays. */
final class WeeklyPatterns {
    private static final int WEEKS = 8;
    /** A weekday tells nothing until it has come round this often in a driver's time. */
    private static final int LEAST_WEEKS = 3;
    /** A driver works on a weekday if they drove on at least this share of them, which leaves room for a holiday. */
    private static final double WORKDAY_SHARE = 0.6;
    /** It is their day off if they drove on at most this share. */
    private static final double DAY_OFF_SHARE = 0.2;

    private WeeklyPatterns() {}

    /**
     * The workdays of each driver whose record shows the same days off every week. A driver with a weekday that is
     * neither clearly worked nor clearly off is left out.
     */
    static Map<String, Set<DayOfWeek>> workdays(List<PastDay> history) {
        NavigableSet<LocalDate> named = new TreeSet<>();
        Map<String, NavigableSet<LocalDate>> driven = new HashMap<>();
        for (PastDay day : history) {
            LocalDate date = day.date();
            if (date != null && day.driversUsed() > 0) {
                named.add(date);
                day.visits()
                        .forEach(visit -> driven.computeIfAbsent(visit.driver(), driver -> new TreeSet<>())
                                .add(date));
            }
        }
        Map<String, Set<DayOfWeek>> workdays = new HashMap<>();
        driven.forEach((driver, dates) -> pattern(named.tailSet(named.last().minusWeeks(WEEKS), false), dates)
                .ifPresent(days -> workdays.put(driver, days)));
        return workdays;
    }

    private static Optional<Set<DayOfWeek>> pattern(NavigableSet<LocalDate> open, NavigableSet<LocalDate> driven) {
        Set<DayOfWeek> worked = EnumSet.noneOf(DayOfWeek.class);
        boolean hasDayOff = false;
        for (DayOfWeek weekday : DayOfWeek.values()) {
            // The weeks before they joined or after they left say nothing.
            List<LocalDate> chances = open.stream()
                    .filter(date -> date.getDayOfWeek() == weekday)
                    .filter(date -> date.isAfter(driven.first().minusWeeks(1))
                            && date.isBefore(driven.last().plusWeeks(1)))
                    .toList();
            double times = (double) chances.stream().filter(driven::contains).count();
            if (times > 0 && times >= WORKDAY_SHARE * chances.size()) {
                worked.add(weekday);
            } else if (times > DAY_OFF_SHARE * chances.size()) {
                return Optional.empty();
            } else if (chances.size() >= LEAST_WEEKS) {
                hasDayOff = true;
            } else if (!chances.isEmpty()) {
                worked.add(weekday);
            }
        }
        return hasDayOff && driven.stream().anyMatch(open::contains) && !worked.isEmpty()
                ? Optional.of(worked)
                : Optional.empty();
    }
}
