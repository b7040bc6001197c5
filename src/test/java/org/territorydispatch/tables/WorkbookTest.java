package org.territorydispatch.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.tables.Columns.CELL;
import static org.territorydispatch.tables.Columns.DATE;
import static org.territorydispatch.tables.Columns.LAT;
import static org.territorydispatch.tables.Columns.SERVED_AT;
import static org.territorydispatch.tables.Columns.STOP_ID;
import static org.territorydispatch.tables.Columns.WINDOW_START;
import static org.territorydispatch.tables.Uploads.read;
import static org.territorydispatch.tables.Uploads.refusal;
import static org.territorydispatch.tables.Uploads.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.tables.TableWriter.Sheet;

class WorkbookTest {
    private static final List<String> AWKWARD_IDS = List.of(
            "007",
            "1E5",
            "=SUM(A1)",
            "+49",
            "-1",
            "@a",
            "'=x",
            "'t Hof",
            "=\"7\"",
            "<script>",
            "a,\"b\"\nc",
            "Zoë 🚚",
            "_x0041_",
            "#1",
            "TRUE");

    private static Sheet sheet(String name, double lat) {
        return new Sheet(name, List.of("lat"), List.of(List.of(lat)));
    }

    @Test
    void cellsAreReadAsTheSpreadsheetShowsThem() {
        byte[] file = workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "Exported on Monday");
            Worksheet sheet = book.newWorksheet("Stops");
            List<String> header = List.of("id", "ZIP", "date", "window start", "served at", "lat");
            List<Number> values = List.of(1234567890123L, 2134, 45701, 0.375, 45701.6041666667, 0.1 + 0.2);
            List<String> formats =
                    List.of("General", "00000", "dd/mm/yyyy", "h:mm AM/PM", "m/d/yy h:mm", "0.0\" deg\"");
            for (int c = 0; c < header.size(); c++) {
                sheet.value(2, c + 1, header.get(c));
                sheet.value(3, c + 1, values.get(c));
                sheet.style(3, c + 1).format(formats.get(c)).set();
            }
        });

        assertThat(read(file, "", Limits.DEFAULTS, STOP_ID, CELL, DATE, WINDOW_START, SERVED_AT, LAT)
                        .rows())
                .containsExactly("1234567890123 | 02134 | 2025-02-13 | 09:00 | 2025-02-13T14:30 | 0.3");
    }

    @Test
    void severalSheetsWithTheColumnsNeedAChoice() {
        byte[] file = TableWriter.xlsx(List.of(sheet("May", 1), sheet("June", 2), sheet("Bad", 91)));

        assertThat(refusal(() -> read(file, "", Limits.DEFAULTS, LAT))).contains("422", "\"June\"", "?sheet=");
        assertThat(read(file, "sheet=june", Limits.DEFAULTS, LAT).rows()).containsExactly("2.0");
        assertThat(refusal(() -> read(file, "sheet=*", Limits.DEFAULTS, LAT))).contains("sheet Bad, row 2, column lat");
    }

    @Test
    void aFormulaWithoutAResultIsNotAnEmptyCell() {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Stops");
            sheet.value(0, 0, "id");
            sheet.formula(1, 0, "1+1");
        });

        assertThat(refusal(() -> read(file, "", Limits.DEFAULTS, STOP_ID))).contains("row 2", "no saved result");
    }

    /** A workbook whose column id holds this cell, as another program might write it. */
    private static List<String> readCell(String xml, Column<?> column) throws IOException {
        byte[] plain = TableWriter.xlsx(List.of(new Sheet("x", List.of(column.name()), List.of(List.of(1)))));
        byte[] file = Uploads.withPart(
                plain,
                "sheet1.xml",
                part -> new String(part, UTF_8)
                        .replaceFirst("<c r=\"A2\".*?</c>", xml.replace('\'', '"'))
                        .getBytes(UTF_8));
        return read(file, "", Limits.DEFAULTS, column).rows();
    }

    @Test
    void formulasGiveTheirSavedResults() throws IOException {
        assertThat(readCell("<c r='A2'><f>1+1</f><v>2</v></c>", LAT)).containsExactly("2.0");
        assertThat(readCell("<c r='A2' t='str'><f>B2</f><v>007</v></c>", STOP_ID))
                .containsExactly("007");
        assertThat(readCell("<c r='A2' t='str'><f>IF(B2,1,'')</f><v></v></c>", LAT))
                .isEmpty();
        assertThat(refusal(() -> readCell("<c r='A2'><f>1+1</f><v></v></c>", LAT)))
                .contains("no saved result");
        assertThat(refusal(() -> readCell("<c r='A2' t='e'><f>1/0</f><v>#DIV/0!</v></c>", STOP_ID)))
                .contains("#DIV/0!");
    }

    @Test
    void aDamagedAddressCostsNoMemory() {
        assertThat(refusal(() -> readCell("<c r='ZZZZZZ2'><v>1</v></c>", LAT))).contains("400", "damaged");
    }

    @Test
    void damagedAndSwollenWorkbooksAreRefused() {
        byte[] file = TableWriter.xlsx(List.of(sheet("x", 1)));

        assertThat(refusal(() -> read(Arrays.copyOf(file, file.length / 2), "", Limits.DEFAULTS, LAT)))
                .contains("400", "cut off");
        assertThat(refusal(() -> read(file, "", Limits.DEFAULTS.with(Limit.WORKBOOK_BYTES, 1000), LAT)))
                .contains("413", Limit.WORKBOOK_BYTES.setting());
    }

    @Test
    void writtenTablesReadBackTheSame() {
        List<String> header = List.of("id", "lat", "date", "servedAt");
        List<List<Object>> rows = AWKWARD_IDS.stream()
                .map(id ->
                        List.<Object>of(id, -1.234, LocalDate.of(2025, 3, 4), LocalDateTime.of(2025, 3, 4, 8, 14, 9)))
                .toList();

        for (byte[] file :
                List.of(TableWriter.csv(header, rows), TableWriter.xlsx(List.of(new Sheet("x", header, rows))))) {
            assertThat(read(file, "", Limits.DEFAULTS, STOP_ID, LAT, DATE, SERVED_AT)
                            .rows())
                    .isEqualTo(AWKWARD_IDS.stream()
                            .map(id -> id + " | -1.234 | 2025-03-04 | 2025-03-04T08:14:09")
                            .toList());
        }
    }

    @Test
    void noTextInACsvFileStartsAFormula() {
        assertThat(TableWriter.csv(List.of("id", "n"), List.of(List.of("=SUM(A1)", -1), List.of("-1", 1e-7))))
                .asString()
                .isEqualTo("id,n\r\n'=SUM(A1),-1\r\n'-1,0.0000001\r\n");
    }

    @Test
    void sheetNamesAreMadeSafeAndDistinct() {
        List<Sheet> sheets = List.of("a/b", "A:B", "History", "'", "x".repeat(40), "x".repeat(41), "<b>&").stream()
                .map(name -> sheet(name, 1))
                .toList();

        assertThat(read(TableWriter.xlsx(sheets), "sheet=*", Limits.DEFAULTS, LAT)
                        .report()
                        .sheets())
                .containsExactly("a_b", "A_B (2)", "History (2)", "_", "x".repeat(31), "x".repeat(27) + " (2)", "<b>&");
    }
}
