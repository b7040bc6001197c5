package org.territorydispatch.plans;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.platform.Problem;

/** Dates from one to another, both included. */
record DateRange(LocalDate from, LocalDate to) {
    /** The range of a query, either end of which may be open. */
    static DateRange of(@Nullable LocalDate from, @Nullable LocalDate to) {
        var range = new DateRange(
                from == null ? Calendar.FIRST : Calendar.require("from", from),
                to == null ? Calendar.LAST : Calendar.require("to", to));
        if (range.to.isBefore(range.from)) {
            throw Problem.invalid("to", "%s is before from, %s. Swap the two.".formatted(to, from));
        }
        return range;
    }

    /** One date, or with none every date. */
    static DateRange only(@Nullable LocalDate date) {
        return date == null ? of(null, null) : of(Calendar.require("date", date), date);
    }
}
