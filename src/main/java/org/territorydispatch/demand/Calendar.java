package org.territorydispatch.demand;

import java.time.LocalDate;
import org.territorydispatch.platform.Problem;

/** The dates that a day can have: the same as a table may hold. */
public final class Calendar {
    public static final LocalDate FIRST = LocalDate.of(1970, 1, 1);
    public static final LocalDate LAST = LocalDate.of(2199, 12, 31);

    private Calendar() {}

    /** The date, or a 422. */
    public static LocalDate require(String where, LocalDate date) {
        if (date.isBefore(FIRST) || date.isAfter(LAST)) {
            throw Problem.invalid(where, "%s is out of range. Give a date from %s to %s.".formatted(date, FIRST, LAST));
        }
        return date;
    }

    /** The end of a range, brought close enough for the database without changing which days it holds. */
    static LocalDate clamp(LocalDate date) {
        if (date.isBefore(FIRST)) {
            return FIRST.minusDays(1);
        }
        return date.isAfter(LAST) ? LAST.plusDays(1) : date;
    }
}
