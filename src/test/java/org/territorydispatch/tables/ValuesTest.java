package org.territorydispatch.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.tables.Columns.DATE;
import static org.territorydispatch.tables.Columns.LAT;
import static org.territorydispatch.tables.Columns.SERVED_AT;
import static org.territorydispatch.tables.Columns.SIZE;
import static org.territorydispatch.tables.Uploads.read;
import static org.territorydispatch.tables.Uploads.refusal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final Map<String, Column<?>> KINDS = Map.of(
            "date", Column.date("v"),
            "clock", Column.clock("v"),
            "moment", Column.moment("v"),
            "decimal", Column.decimal("v"),
            "whole", Column.whole("v"),
            "id", Column.id("v"));

    private static String value(String kind, String text) {
        return read("v\tother\n" + text, "", KINDS.get(kind)).rows().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date    | 13/02/2025                     | 2025-02-13
            date    | 2/13/25                        | 2025-02-13
            date    | 13.02.2025                     | 2025-02-13
            date    | 03/03/2025                     | 2025-03-03
            date    | 13 Feb 2025                    | 2025-02-13
            date    | 3-Feb-25                       | 2025-02-03
            date    | Thursday, February 13th, 2025  | 2025-02-13
            date    | 3. März 2025                   | 2025-03-03
            date    | 2025/2/3                       | 2025-02-03
            date    | 20250213                       | 2025-02-13
            date    | 2025-02-13T00:00:00.000Z       | 2025-02-13
            date    | 2/13/2025 12:00:00 AM          | 2025-02-13
            clock   | 9:00 AM                        | 09:00
            clock   | 12:30 a.m.                     | 00:30
            clock   | 12 pm                          | 12:00
            clock   | 9h30                           | 09:30
            clock   | 17:05:09                       | 17:05:09
            clock   | 24:00                          | 23:59:59
            moment  | 9:05                           | 09:05
            moment  | 13.02.2025, 14:30              | 2025-02-13T14:30
            moment  | 2025-02-13T14:30:05-0330       | 2025-02-13T14:30:05-03:30
            moment  | 2025-02-13 14:30:00 +01:00     | 2025-02-13T14:30+01:00
            moment  | 2025-02-13 14:30:00.25+01      | 2025-02-13T14:30+01:00
            decimal | 1,234.5                        | 1234.5
            decimal | 1.234,5                        | 1234.5
            decimal | 1 234,5                        | 1234.5
            decimal | 0,125                          | 0.125
            decimal | １２.５                         | 12.5
            whole   | 12.0                           | 12
            id      | 1E5                            | 1E5
            id      | OX1 2JD                        | OX1 2JD
            id      | =SUM(A1)                       | =SUM(A1)
            """)
    void valuesAreReadAsTheirWriterMeantThem(String kind, String text, String expected) {
        assertThat(value(kind, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date    | 03/04/2025           | ?dateOrder=dmy
            date    | 30/02/2025           | no day of the calendar
            date    | 12345                | day number
            date    | 0025-02-13           | the year 25
            date    | 2025-02-13T23:00Z    | another day
            clock   | 25:00                | no time of day
            clock   | 13:00 AM             | no time of day
            clock   | 9.50                 | not a clock time
            clock   | 09:00Z               | offset
            moment  | 2025-02-13           | not a time
            decimal | 1,234                | ?decimal=
            decimal | 1e300                | out of range
            decimal | Infinity             | not a number
            decimal | 4d                   | not a number
            decimal | 10²                  | not a number
            decimal | 1,2,3                | not a number
            whole   | 2.5                  | fraction
            """)
    void doubtfulValuesAreRefusedWithTheirMend(String kind, String text, String mend) {
        assertThat(refusal(() -> value(kind, text))).contains("422 row 2, column v", text, mend);
    }

    @Test
    void anyDateInTheFileSettlesTheOrderOfAll() {
        assertThat(read("date\n03/04/2025\n13/04/2025", "", DATE).rows()).containsExactly("2025-04-03", "2025-04-13");
        assertThat(read("date,served at\n03/04/2025,\n03/04/2025,3/14/2025 9:00", "", DATE, SERVED_AT)
                        .rows())
                .first()
                .isEqualTo("2025-03-04 | null");
        assertThat(read("date\n03/04/2025", "dateOrder=mdy", DATE).rows()).containsExactly("2025-03-04");
        assertThat(refusal(() -> read("date\n13/04/2025\n04/14/2025", "", DATE)))
                .contains("row 3", "read as day, month, year");
    }

    @Test
    void otherNumbersSettleTheDecimalMark() {
        assertThat(read("lat;size\n52,5;1.234\n52,5;1,234", "", LAT, SIZE).rows())
                .containsExactly("52.5 | 1234.0", "52.5 | 1.234");
        assertThat(read("lat,size\n52.5,1.234\n52.5,\"1,234\"", "", LAT, SIZE).rows())
                .containsExactly("52.5 | 1.234", "52.5 | 1234.0");
        assertThat(refusal(() -> read("lat;size\n52.5;1,234", "", LAT, SIZE))).contains("?decimal=");
        assertThat(read("lat;size\n52.5;1,234", "decimal=comma", LAT, SIZE).rows())
                .containsExactly("52.5 | 1.234");
    }

    @Test
    void aMomentTakesWhatItLacksFromItsDay() {
        LocalDate day = LocalDate.of(2025, 3, 30);
        ZoneId berlin = ZoneId.of("Europe/Berlin");

        assertThat(new Moment(null, LocalTime.NOON, null).on(day, berlin)).hasToString("2025-03-30T10:00:00Z");
        assertThat(new Moment(day.minusDays(1), LocalTime.NOON, ZoneOffset.UTC).on(day, berlin))
                .hasToString("2025-03-29T12:00:00Z");
    }
}
