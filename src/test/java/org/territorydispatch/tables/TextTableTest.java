package org.territorydispatch.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.tables.Columns.CELL;
import static org.territorydispatch.tables.Columns.DRIVER;
import static org.territorydispatch.tables.Columns.LAT;
import static org.territorydispatch.tables.Columns.LON;
import static org.territorydispatch.tables.Columns.SERVICE_MINUTES;
import static org.territorydispatch.tables.Columns.STOP_ID;
import static org.territorydispatch.tables.Uploads.refusal;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.TableReport.TableColumn;
import org.territorydispatch.tables.Uploads.Read;

class TextTableTest {
    private static final String CLEAN = "id,lat,lon\nZoë,52.52,13.405\n02134,-1.5,-0.25\n";
    private static final List<String> ROWS = List.of("Zoë | 52.52 | 13.405", "02134 | -1.5 | -0.25");

    private static Read read(String text) {
        return read(text.getBytes(UTF_8), "");
    }

    private static Read read(byte[] bytes, String query) {
        return Uploads.read(bytes, query, Limits.DEFAULTS, STOP_ID, LAT, LON);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;lat;lon\r\nZoë;52,52;13,405\r\n02134;-1,5;-0,25",
                "id\tlat\tlon\rZoë\t52.52\t13.405\r02134\t-1.5\t-0.25\r",
                "```csv\nid,lat,lon\nZoë,52.52,13.405\n02134,-1.5,-0.25\n```\n",
                "sep=|\nid|lat|lon\nZoë|52.52|13.405\n02134|-1.5|-0.25",
                "[Report] of \"March\", by id\n\n,,,\n,Stop ID,Latitude (deg),LNG\n,Zoë,52.52,13.405\n \n,02134,-1.5,-0.25",
                "\"id\", \"lat\", \"lon\",\n\"Zoë\", \"52,52\", 13.405,\n=\"02134\", \u22121.5, -2.5e-1,\n",
                "lon,lat,id\n13.405 E,52.52°N, Zoë\u00a0\nlon,lat,id\n0.25°W,1.5 S,02134\n",
                "id,lat,lon\nZoë,52.52,13.405\n02134,-1.5,-0.25\nTotal,51.02,13.155\n",
                "[{\"id\":\"Zoë\",\"lat\":52.52,\"lon\":\"13.405\"},{\"lon\":-0.25,\"lat\":-15e-1,\"id\":\"02134\"}]"
            })
    void everySpellingReadsAsTheCleanFile(String text) {
        assertThat(read(text).rows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void byteOrderMarksAreHonoured(String charset) {
        assertThat(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)), "")
                        .rows())
                .isEqualTo(ROWS);
    }

    @Test
    void unmarkedEncodingsAreFoundOrNamed() {
        Read western = read(CLEAN.getBytes(Charset.forName("windows-1252")), "");
        byte[] polish = "id,lat,lon\nŁódź,1,2".getBytes(Charset.forName("windows-1250"));
        byte[] mixed = (CLEAN + "x,1,2").getBytes(UTF_8);
        mixed[mixed.length - 5] = (byte) 0xE9;

        assertThat(western.rows()).isEqualTo(ROWS);
        assertThat(western.report().warnings()).extracting(Warning::code).containsExactly("assumed-encoding");
        assertThat(read(CLEAN.getBytes(Charset.forName("UTF-16LE")), "").rows()).isEqualTo(ROWS);
        assertThat(read(polish, "charset=windows-1250").rows()).containsExactly("Łódź | 1.0 | 2.0");
        assertThat(refusal(() -> read(mixed, ""))).startsWith("400 line 4").contains("?charset=");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Москва", "GBK, 吉林市", "Shift_JIS, 東京都"})
    void otherScriptsAreNeverReadAsWesternLetters(String charset, String id) {
        byte[] file = ("id,lat,lon\n" + id + ",1,2").getBytes(Charset.forName(charset));

        assertThat(refusal(() -> read(file, ""))).contains("400 line 2", "?charset=");
        assertThat(read(file, "charset=" + charset).rows()).containsExactly(id + " | 1.0 | 2.0");
    }

    @Test
    void theReportShowsHowEachColumnWasUnderstood() {
        String text = "Monday\nZIP;Courier;Service (min);Notes;Service Time (s)\n02134;a/b;4,5 min;ring twice;270";
        TableReport report =
                Uploads.read(text, "", CELL, DRIVER, SERVICE_MINUTES).report();

        assertThat(report.headerRow()).isEqualTo(2);
        assertThat(report.columns())
                .containsExactly(
                        new TableColumn("ZIP", "cell", List.of("02134")),
                        new TableColumn("Courier", "driver", List.of("a/b")),
                        new TableColumn("Service (min)", "serviceMinutes", List.of("4.5")),
                        new TableColumn("Notes", null, List.of("ring twice")),
                        new TableColumn("Service Time (s)", null, List.of("270")));
        assertThat(report.warnings()).extracting(Warning::code).containsExactly("ignored-column", "ignored-column");
    }

    @Test
    void errorsNameTheRowAndColumnAsASpreadsheetShowsThem() {
        String text = "Title\n\nid,Latitude,lng\n\"two\nlines\",91,NaN\nb,,1\nc\0,1,1\nd,52,5,13,4\n";

        assertThat(refusal(() -> read(text)).lines())
                .satisfiesExactly(
                        e -> assertThat(e).contains("422 row 4, column Latitude", "\"91\"", "-90 to 90"),
                        e -> assertThat(e).contains("row 4, column lng", "\"NaN\" is not a number"),
                        e -> assertThat(e).contains("row 5, column Latitude", "missing"),
                        e -> assertThat(e).contains("row 6, column id", "U+0000"),
                        e -> assertThat(e).contains("row 7", "5 values"));
    }

    @Test
    void aHeaderNeedsOneCandidateForEachRequiredField() {
        String twice = "lat,Latitude,lon\n1,2,3";

        assertThat(refusal(() -> read(twice))).contains("422 row 1", "\"lat\" and \"Latitude\"");
        assertThat(read(twice.getBytes(UTF_8), "ignoreColumns=lat").rows()).containsExactly("null | 2.0 | 3.0");
        assertThat(refusal(() -> read("id;lat;x\n1;2;3"))).contains("lon", "missing", "\"x\"");
    }

    @Test
    void aStopCalledTotalIsAStop() {
        assertThat(read(CLEAN + "Total,52.6,13.5").rows()).hasSize(3);
    }

    @Test
    void filesThatAreNoTablesAreNamed() {
        assertThat(refusal(() -> read(""))).startsWith("400");
        assertThat(refusal(() -> read("\uFEFF\n \n"))).startsWith("400");
        assertThat(refusal(() -> read("%PDF-1.7"))).contains("400", "PDF");
        assertThat(refusal(() -> read(CLEAN + "\"open,1,2\nx,1,2"))).contains("400 row 4", "quote");
    }

    @Test
    void limitsHoldAtTheirValue() {
        byte[] bytes = CLEAN.getBytes(UTF_8);
        Limits exact = Limits.DEFAULTS.with(Limit.ROWS, 2).with(Limit.BODY_BYTES, bytes.length);

        assertThat(Uploads.read(bytes, "", exact, LAT).rows()).hasSize(2);
        assertThat(refusal(() -> Uploads.read(bytes, "", exact.with(Limit.ROWS, 1), LAT)))
                .contains("413", Limit.ROWS.setting());
        assertThat(refusal(() -> Uploads.read(bytes, "", exact.with(Limit.BODY_BYTES, 9), LAT)))
                .contains("413", Limit.BODY_BYTES.setting());
        assertThat(refusal(() -> read("lat,lon\n" + "x,1\n".repeat(5000))).lines())
                .hasSize(100);
    }
}
