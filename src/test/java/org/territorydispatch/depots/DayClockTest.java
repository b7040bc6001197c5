package org.territorydispatch.depots;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.routing.Window;

class DayClockTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final WorkingHours DAY = WorkingHours.of(LocalTime.of(8, 0), 480);
    private static final WorkingHours NIGHT = WorkingHours.of(LocalTime.of(22, 0), 480);
    private static final double OPEN = Double.POSITIVE_INFINITY;

    @Test
    void aDayShiftKeepsEveryWindowOnItsDate() {
        DayClock clock = clock("2025-03-03", DAY);
        assertThat(window(clock, "09:00", "12:30")).isEqualTo(new Window(540, 750));
        assertThat(window(clock, "01:00", "02:00")).isEqualTo(new Window(60, 120));
        assertThat(window(clock, "18:00", "00:00")).isEqualTo(new Window(1080, 1440));
        assertThat(window(clock, null, null)).isEqualTo(Window.ANY_TIME);
        assertThat(DAY.admits(LocalTime.of(12, 0), LocalTime.of(9, 0))).isFalse();
    }

    @Test
    void onANightShiftTheSmallHoursAreThoseOfTheNextDate() {
        DayClock clock = clock("2025-03-03", NIGHT);
        assertThat(window(clock, "23:00", "01:00")).isEqualTo(new Window(1380, 1500));
        assertThat(window(clock, "01:00", "02:00")).isEqualTo(new Window(1500, 1560));
        assertThat(window(clock, "20:00", "23:00")).isEqualTo(new Window(1200, 1380));
        assertThat(window(clock, "05:00", "09:00")).isEqualTo(new Window(1740, 1980));
        assertThat(window(clock, "01:00", null)).isEqualTo(new Window(1500, OPEN));
        assertThat(window(clock, "09:00", null)).isEqualTo(new Window(540, OPEN));
        assertThat(window(clock, null, "09:00")).isEqualTo(new Window(-OPEN, 1980));
        assertThat(clock.instantOf(LocalTime.of(2, 15))).isEqualTo(Instant.parse("2025-03-04T01:15:00Z"));
        assertThat(clock.timeAt(1500)).hasToString("2025-03-04T01:00+01:00");
    }

    @Test
    void aFleetOfDayAndNightShiftsServesBoth() {
        DayClock clock = clock("2025-03-03", DAY.with(NIGHT));
        assertThat(window(clock, "09:00", "10:00")).isEqualTo(new Window(540, 600));
        assertThat(window(clock, "02:00", "03:00")).isEqualTo(new Window(1560, 1620));
    }

    @Test
    void minutesAreThoseThatPassWhenTheClocksChange() {
        DayClock spring = clock("2025-03-30", DAY);
        assertThat(window(spring, "08:00", "09:00")).isEqualTo(new Window(420, 480));
        assertThat(window(spring, "02:30", "03:00")).isEqualTo(new Window(120, 120));
        assertThat(spring.timeAt(420)).hasToString("2025-03-30T08:00+02:00");

        DayClock autumnNight = clock("2025-10-25", NIGHT);
        assertThat(window(autumnNight, "23:00", "04:00")).isEqualTo(new Window(1380, 1740));
        assertThat(autumnNight.timeAt(1320 + 480)).hasToString("2025-10-26T05:00+01:00");
    }

    @Test
    void aDayWithoutAMidnightStartsAtItsFirstMoment() {
        var clock = new DayClock(LocalDate.parse("2025-09-07"), ZoneId.of("America/Santiago"), DAY);
        assertThat(clock.timeAt(0)).hasToString("2025-09-07T01:00-03:00");
        assertThat(window(clock, "08:00", "09:00")).isEqualTo(new Window(420, 480));
    }

    private static DayClock clock(String date, WorkingHours hours) {
        return new DayClock(LocalDate.parse(date), BERLIN, hours);
    }

    private static Window window(DayClock clock, String start, String end) {
        return clock.window(start == null ? null : LocalTime.parse(start), end == null ? null : LocalTime.parse(end));
    }
}
