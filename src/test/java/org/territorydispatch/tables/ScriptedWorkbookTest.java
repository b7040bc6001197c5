package org.territorydispatch.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.tables.Uploads.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Uploads.Read;

/** Workbooks with the fewest parts that the standard allows, as scripts write them. None has a styles.xml. */
class ScriptedWorkbookTest {
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

    /** A workbook with one column, whose cells are given from the second row on, without their "c" and address. */
    private static Read read(boolean strict, String settings, Column<?> column, String... cells) throws IOException {
        String main = strict
                ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
                : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        String links = strict
                ? WorkbookRewriter.STRICT
                : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var rows = new StringBuilder(
                "<row r='1'><c r='A1' t='inlineStr'><is><t>%s</t></is></c></row>".formatted(column.name()));
        for (int at = 0; at < cells.length; at++) {
            rows.append("<row r='%1$d'><c r='A%1$d' %2$s</c></row>".formatted(at + 2, cells[at]));
        }
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='x' sheetId='1' r:id='one'/></sheets>%s</workbook>"
                        .formatted(main, links, settings),
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='one' Type='%s/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"
                        .formatted(links),
                "xl/worksheets/sheet1.xml",
                "<worksheet xmlns='%s'><sheetData>%s</sheetData></worksheet>".formatted(main, rows));
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().replace('\'', '"').getBytes(UTF_8));
            }
        }
        return Uploads.read(file.toByteArray(), "", Limits.DEFAULTS, column);
    }

    @Test
    void aStoredZeroOfAFormulaThatWasNeverCalculatedIsRefused() throws IOException {
        String zero = "><f>2*10</f><v>0</v>";

        assertThat(refusal(() -> read(false, RECALCULATE, Columns.SIZE, "><v>3</v>", zero)))
                .contains("422 sheet x, row 3", "never calculated");
        assertThat(read(false, "", Columns.SIZE, zero).rows()).containsExactly("0.0");
        assertThat(read(false, RECALCULATE, Columns.SIZE, "><v>0</v>").rows()).containsExactly("0.0");
        assertThat(read(false, RECALCULATE, Columns.SIZE, "><f>1-1</f><v>0</v>", "><f>1+1</f><v>2</v>")
                        .rows())
                .containsExactly("0.0", "2.0");
    }

    @Test
    void strictOpenXmlIsRead() throws IOException {
        assertThat(read(true, "", Columns.STOP_ID, "t='inlineStr'><is><t>Zoë &amp; 🚚</t></is>", "><v>7</v>")
                        .rows())
                .containsExactly("Zoë & 🚚", "7");
    }

    @ParameterizedTest
    @CsvSource({
        "date, 2025-02-13, 2025-02-13",
        "date, 2025-02-13T00:00:00.000Z, 2025-02-13",
        "clock, 08:59:59.99999999999680, 09:00",
        "clock, 1899-12-30T14:30:00, 14:30",
        "moment, 2025-02-13T14:30:05, 2025-02-13T14:30:05",
        "minutes, 00:15:00, 15.0"
    })
    void datesAsTextAreRead(String kind, String stored, String expected) throws IOException {
        Column<?> column = Map.of(
                        "date",
                        Columns.DATE,
                        "clock",
                        Columns.WINDOW_START,
                        "moment",
                        Columns.SERVED_AT,
                        "minutes",
                        Columns.SERVICE_MINUTES)
                .get(kind);

        for (boolean strict : List.of(false, true)) {
            assertThat(read(strict, "", column, "t='d'><v>" + stored + "</v>").rows())
                    .containsExactly(expected);
        }
    }

    @Test
    void withoutStylesDatesAndTimesAreReadFromTheirNumbers() throws IOException {
        Read dates = read(false, "", Columns.DATE, "s='1'><v>45701</v>");

        assertThat(dates.rows()).containsExactly("2025-02-13");
        assertThat(dates.report().warnings()).extracting(Warning::code).containsExactly("day-numbers");
        assertThat(read(false, "", Columns.WINDOW_START, "><v>0.375</v>").rows())
                .containsExactly("09:00");
        assertThat(read(false, "", Columns.SERVED_AT, "><v>45701.5</v>").rows()).containsExactly("2025-02-13T12:00");
    }
}
