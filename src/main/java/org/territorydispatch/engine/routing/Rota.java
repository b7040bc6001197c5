package org.territorydispatch.engine.routing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a day stands in the drivers' week. It tells a day off from an absence; who is on duty is up to {@link Day}.
 *
 * @param today null if the day has no date
 * @param recentDates those of the last of {@link Territories#recentDays}, oldest first; earlier days have no date
 * @param workdays by driver, for those whose calendar names weekdays
 */
public record Rota(@Nullable LocalDate today, List<LocalDate> recentDates, Map<String, Set<DayOfWeek>> workdays) {
    public static final Rota NONE = new Rota(null, List.of(), Map.of());

    public Rota {
        recentDates = List.copyOf(recentDates);
        workdays = Map.copyOf(workdays);
    }

    public Rota on(@Nullable LocalDate date) {
        return new Rota(date, recentDates, workdays);
    }

    /** The weekday so many recorded days ago, where 0 is today; null if that day has no date. */
    public @Nullable DayOfWeek weekday(int daysAgo) {
        if (daysAgo == 0) {
            return today == null ? null : today.getDayOfWeek();
        }
        int index = recentDates.size() - daysAgo;
        return index < 0 ? null : recentDates.get(index).getDayOfWeek();
    }

    /** With today among the recent days, and the next day's date still open. */
    Rota afterToday() {
        if (today == null) {
            return new Rota(null, List.of(), workdays);
        }
        int dropped = Math.max(0, recentDates.size() + 1 - Territories.RECENT_DAYS);
        return new Rota(
                null,
                Stream.concat(recentDates.stream().skip(dropped), Stream.of(today))
                        .toList(),
                workdays);
    }
}
