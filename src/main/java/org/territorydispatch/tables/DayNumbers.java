package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column.Kind;

/** Reads the dates and times of a spreadsheet that has lost its formats: 45701 is a day, and 0.375 is 09:00. */
final class DayNumbers {
    private static final Pattern DAYS = Pattern.compile("\\d{5}([.,]\\d{1,20})?");
    private static final Pattern FRACTION = Pattern.compile("0\\.\\d{1,20}");
    private static final int SECONDS_A_DAY = 86_400;
    /** Outside these years, five digits are more likely a postcode or an id. */
    private static final int FIRST_YEAR = 2000;

    private static final int LAST_YEAR = 2099;

    private final @Nullable LocalDate dayZero;
    private final Map<String, Warning> byColumn = new LinkedHashMap<>();

    /** @param dayZero null if the format has no such numbers */
    DayNumbers(@Nullable LocalDate dayZero) {
        this.dayZero = dayZero;
    }

    /** The value's text, or the date or time that it stands for if it is such a number. */
    String spelledOut(Value value, Column<?> column) {
        String text = Numbers.tidy(value.text());
        boolean dateAlone = column.kind() == Kind.DATE || column.kind() == Kind.DATE_SPANS;
        boolean timeAlone = value.type() == Value.Type.NUMBER
                && !dateAlone
                && FRACTION.matcher(text).matches();
        if (dayZero == null || !timeAlone && !DAYS.matcher(text).matches()) {
            return text;
        }
        double days = Double.parseDouble(text.replace(',', '.'));
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
        boolean lacksTime = !dateAlone && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        if (lacksTime || !timeAlone && (moment.getYear() < FIRST_YEAR || moment.getYear() > LAST_YEAR)) {
            return text;
        }
        String spelled =
                dateAlone ? moment.toLocalDate().toString() : (timeAlone ? moment.toLocalTime() : moment).toString();
        byColumn.computeIfAbsent(
                column.name(),
                field -> new Warning(
                        "day-numbers",
                        "Numbers in %s were read as a spreadsheet counts days: %s is %s. Check that this is right."
                                .formatted(field, text, spelled)));
        return spelled;
    }

    Stream<Warning> warnings() {
        return byColumn.values().stream();
    }
}
