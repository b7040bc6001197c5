package org.territorydispatch.engine.routing.internal.consistency;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Rota;
import org.territorydispatch.engine.routing.Territories;

/** Who drove on each recent day, and which weekdays are a driver's days off. Days are indexes of the recent days. */
final class Attendance {
    /** A driver without a calendar has a weekday off once they have missed it this often and never driven on it. */
    private static final int WEEKS_FOR_A_PATTERN = 2;

    private final Rota rota;
    private final List<Set<String>> driversByDay;
    private final Map<String, Set<DayOfWeek>> daysOffByDriver = new HashMap<>();

    Attendance(Territories territories) {
        rota = territories.rota();
        driversByDay = territories.recentDays().stream()
                .map(day -> day.stream().map(Visit::driver).collect(Collectors.toSet()))
                .toList();
    }

    boolean drove(String driver, int day) {
        return driversByDay.get(day).contains(driver);
    }

    /** Null for a day without a date. */
    @Nullable
    DayOfWeek weekday(int day) {
        return rota.weekday(driversByDay.size() - day);
    }

    boolean wasDayOff(String driver, int day) {
        DayOfWeek weekday = weekday(day);
        return weekday != null && daysOff(driver).contains(weekday);
    }

    /** By the driver's calendar, or else by the weekly pattern of the record. */
    Set<DayOfWeek> daysOff(String driver) {
        return daysOffByDriver.computeIfAbsent(driver, this::findDaysOff);
    }

    /** The first of the days on which the driver has not driven since; the number of days if they drove on the last. */
    int awaySince(String driver) {
        int day = driversByDay.size();
        while (day > 0 && !drove(driver, day - 1)) {
            day--;
        }
        return day;
    }

    private Set<DayOfWeek> findDaysOff(String driver) {
        Set<DayOfWeek> off = EnumSet.allOf(DayOfWeek.class);
        Set<DayOfWeek> workdays = rota.workdays().get(driver);
        if (workdays != null) {
            off.removeAll(workdays);
            return off;
        }
        Map<DayOfWeek, Integer> missed = new EnumMap<>(DayOfWeek.class);
        boolean started = false;
        for (int day = 0; day < driversByDay.size(); day++) {
            DayOfWeek weekday = weekday(day);
            started |= drove(driver, day);
            if (weekday != null && drove(driver, day)) {
                off.remove(weekday);
            } else if (weekday != null && started) {
                missed.merge(weekday, 1, Integer::sum);
            }
        }
        off.removeIf(weekday -> missed.getOrDefault(weekday, 0) < WEEKS_FOR_A_PATTERN);
        return off;
    }
}
