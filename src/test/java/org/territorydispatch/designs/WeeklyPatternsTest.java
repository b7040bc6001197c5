package org.territorydispatch.designs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.cores.DesignProblem.PastDay;
import org.territorydispatch.engine.learning.Visit;

class WeeklyPatternsTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);
    private static final Map<String, Set<DayOfWeek>> WEEKDAYS =
            Map.of("ann", EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    @Test
    void theSameDaysOffEveryWeekAreAPattern() {
        assertThat(workdays(28, day -> day % 7 < 5)).isEqualTo(WEEKDAYS);
    }

    @Test
    void aHolidayAnExtraShiftAndALateStartDoNotHideIt() {
        assertThat(workdays(42, day -> day == 5 || (day % 7 < 5 && day / 7 != 2)))
                .isEqualTo(WEEKDAYS);
        assertThat(workdays(56, day -> day >= 35 && day % 7 < 5)).isEqualTo(WEEKDAYS);
    }

    @Test
    void twoWeeksAreTooFewAndDaysOffThatWanderAreNone() {
        assertThat(workdays(14, day -> day % 7 < 5)).isEmpty();
        assertThat(workdays(28, day -> day % 2 == 0)).isEmpty();
        assertThat(workdays(28, day -> day % 6 != 0)).isEmpty();
    }

    /** Bob drives every day, and Ann on these. */
    private static Map<String, Set<DayOfWeek>> workdays(int days, IntPredicate annDrives) {
        var bob = new Visit("A", "bob");
        return WeeklyPatterns.workdays(IntStream.range(0, days)
                .mapToObj(day -> annDrives.test(day)
                        ? new PastDay(List.of(), 2, MONDAY.plusDays(day), Set.of(bob, new Visit("B", "ann")))
                        : new PastDay(List.of(), 1, MONDAY.plusDays(day), Set.of(bob)))
                .toList());
    }
}
